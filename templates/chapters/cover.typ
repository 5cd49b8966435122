#page(header: none, margin: (top: 18mm), {
  grid(
    columns: (if theme.logo == none { 0mm } else { 65mm }, 1fr),
    align: (left + horizon, (if theme.logo == none { left } else { right }) + horizon),
    logo(60mm, 18mm),
    {
      {% if company %}
      text(size: 12pt, weight: "semibold", {{ company }})
      {% endif %}
      {% if company_address %}
      linebreak()
      text(fill: muted, {{ company_address }})
      {% endif %}
    },
  )
  block(above: 4mm, line(length: 100%, stroke: 1.6pt + accent))

  v(2fr)
  block(above: 8mm, text(size: 12pt, fill: muted, {{ subject }}))
  let size = {% if title | length > 130 %}15pt{% else %}25pt{% endif %}

  block(above: 5mm, below: 9mm, {
    set par(leading: 0.45em)
    text(size: size, weight: "semibold", fill: accent, {{ title }})
  })
  facts({{ parties }}, name-width: 42mm)
  {% if lifts %}
  v(3mm)
  data-table(
    (lift-width, 1fr, 22mm, 31mm, 23mm, 21mm),
    (
      {{ t("label-lift") }},
      {{ t("label-kind") }},
      {{ t("label-rated-load") }},
      {{ t("label-rated-speed") }},
      {{ t("label-travel") }},
      {{ t("label-stops") }},
    ),
    {{ lifts }},
    align: (left, left, right, right, right, right),
  )
  {% endif %}
  v(3mm)
  verdict-panel({{ verdict }}, {{ finding }})

  v(3fr)
  block(above: 6mm, breakable: false, grid(
    columns: (1fr, 88mm),
    column-gutter: 8mm,
    align(bottom, facts({{ issue }}, name-width: 36mm)),
    rect(width: 100%, height: 52mm, stroke: 0.6pt + muted, inset: 2.5mm, {
      small({{ t("cover-stamp") }})
      {% if authority %}
      linebreak()
      small({{ authority }})
      {% endif %}
    }),
  ))
})
