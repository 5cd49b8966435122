#let widths = (number: 6.5mm, limit: 41mm, measured: 24mm, box: 13mm)
#let tick = box(width: 3.2mm, height: 3.2mm, baseline: 15%, stroke: 0.5pt + black)
#let blank(body) = box(width: 100%, outset: (bottom: 0.7mm), stroke: (bottom: (thickness: 0.4pt, dash: "dotted")), body)

#let row(above: 0mm, ..cells) = liftdossier.row(
  block(above: above),
  align: top,
  ..cells.pos().map(((width, side, body)) => (width, if body != none { align(side, body) })),
)
#let ticked(number, body, yes: tick, no: tick) = row(
  (widths.number, left, number),
  (text-width - 2mm - widths.number - 2 * widths.box, left, body),
  (widths.box, center, yes),
  (widths.box, center, no),
)

#let reading(it) = row(
  above: 2.2mm,
  (widths.number + 3mm, left, none),
  (text-width - 5mm - widths.number - widths.limit - widths.measured - 2 * widths.box, left, it.label),
  (widths.limit, right, it.limits.join([;#h(1.5mm)]) + h(4mm)),
  (widths.measured, right, if it.measured == none { blank(text(fill: muted, it.unit)) } else { semibold(it.measured) }),
  (2 * widths.box, right, if it.verdict != none { badge(it.verdict) }),
)

#let test(number, it) = {
  let clause = if it.clause != none [ #box(text(size: 7pt, fill: muted, it.clause))]
  ticked(str(number), [#semibold(it.title + ".") #it.procedure#clause])
  for it in it.readings { reading(it) }
}

#let form(title, rows) = {
  set text(size: 8.5pt)
  set par(leading: 0.42em, spacing: 0mm)
  set block(spacing: 0mm)
  set table.cell(breakable: false)
  let head = ticked({{ t("label-number") }}, title, yes: {{ t("record-yes") }}, no: {{ t("record-no") }})
  table(
    columns: text-width,
    inset: (x: 1mm, y: 1.4mm),
    stroke: (_, y) => (bottom: if y == 0 { rule } else { hairline }),
    fill: (_, y) => if y == 0 { tint },
    table.header(text(size: small-size, semibold(head))),
    ..rows,
  )
}

// A framed space to write in, under its caption.
#let field(caption, value: none, height: 5mm) = grid.cell(stroke: hairline, inset: 1.5mm, {
  block(below: 1.5mm, text(size: 7pt, fill: muted, caption))
  if value != none { block(below: 0mm, value) }
  block(spacing: 0mm, height: if value == none { height } else { height - 4mm })
})
#let fields(..cells) = block(spacing: 3mm, grid(columns: (1fr,) * cells.pos().len(), ..cells))

{% for record in records %}
#pagebreak(weak: true)
{% if loop.first %}
#{{ heading(1, t("record-title")) }}
{% endif %}
{% if records | length > 1 %}
#{{ heading(2, t("label-lift-named", id=record.lift)) }}
{% endif %}
#let record = {{ record }}
#text(size: 8.5pt, record.introduction)

#fields(
  field({{ t("label-lift") }}, value: record.lift, height: 4mm),
  field({{ t("label-serial-number") }}, value: record.serial_number, height: 4mm),
  field({{ t("record-date") }}, value: record.date, height: 4mm),
)

#form({{ t("record-tests") }}, record.tests.enumerate(start: 1).map(((number, it)) => test(number, it)))

#if record.conditions.len() > 0 {
  let numbered = record.conditions.enumerate(start: record.tests.len() + 1)
  block(above: 4mm, form({{ t("record-conditions") }}, numbered.map(((number, it)) => ticked(str(number), it))))
}

#block(breakable: false, above: 4mm, {
  fields(field({{ t("record-remarks") }}, height: 12mm))
  block(spacing: 3.5mm, [#tick #h(1mm) #{{ t("record-fit") }} #h(8mm) #tick #h(1mm) #{{ t("record-unfit") }}])
  fields(
    field({{ t("record-tester") }}, value: record.tested_by, height: 15mm),
    field({{ t("record-inspector") }}, height: 15mm),
    field({{ t("record-owner") }}, height: 15mm),
  )
})
{% endfor %}
