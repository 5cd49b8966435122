#block(breakable: false, above: 10mm)[
  #{{ heading(1, t("signatures-title")) }}

  #{{ introduction }}

  #for person in {{ signatories }} {
    block(spacing: 3mm, stroke: (top: hairline), inset: (top: 3mm), grid(
      columns: (1fr, 80mm),
      column-gutter: 6mm,
      {
        small(person.title)
        linebreak()
        text(size: 10.5pt, weight: "semibold", person.name)
        for detail in person.details { linebreak() + detail }
      },
      {
        signature-space(person.role, 80mm, 20mm)
        block(above: 1.3mm, text(size: 7pt, fill: muted, {{ t("signatures-space") }}))
      },
    ))
  }
]
