#let signatories = {{ signatories }}
#block(breakable: has-long-text(signatories), above: 10mm)[
  #{{ heading(1, t("signatures-title")) }}

  #{{ introduction }}

  #for pair in signatories.chunks(2) {
    block(above: 4.5mm, grid(
      columns: (1fr, 1fr),
      column-gutter: 7mm,
      row-gutter: 2.2mm,
      ..pair.enumerate().map(((x, person)) => (
        grid.cell(x: x, y: 0, {
          small(person.title)
          linebreak()
          semibold(person.name)
          for detail in person.details { linebreak() + detail }
        }),
        grid.cell(x: x, y: 1, signature-space(person.role, 84mm, 19mm, {{ t("signatures-space") }})),
      )).flatten(),
    ))
  }
]
