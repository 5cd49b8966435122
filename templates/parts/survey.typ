// The pieces of the survey to EN 81-80. A line has a number, a hazard, a priority and a note.
#import "/style.typ": *

#let priority(line) = if line.is_high { semibold(line.priority) } else { line.priority }

// The counts by priority and answer; the first row is the head.
#let tally(rows) = block(breakable: false, data-table(
  (30mm, ..(1fr,) * (rows.first().len() - 1)),
  rows.first(),
  rows.slice(1).map(row => row.map(it => if it == "0" { none } else { it })),
  align: (x, _) => if x == 0 { left } else { center },
))

#let hazard-table(head, lines) = data-table(
  (12mm, 68mm, 22mm, 1fr),
  head,
  lines.map(it => (it.number, it.hazard, priority(it), it.note)),
)

// Lines that need no action, two abreast.
#let hazard-list(lines) = {
  set text(size: 8.5pt)
  let entry(it) = (text(fill: muted, it.number), {
    it.hazard
    if it.note != none { linebreak() + small(it.note) }
  })
  let half = calc.ceil(lines.len() / 2)
  let rows = range(half).map(row => {
    entry(lines.at(row)) + if row + half < lines.len() { entry(lines.at(row + half)) } else { ("", "") }
  })
  set table.cell(breakable: has-long-text(rows))
  table(
    columns: (10mm, 1fr, 10mm, 1fr),
    inset: (x: 1.6mm, y: 1.2mm),
    stroke: (_, y) => (top: if y == 0 { rule }, bottom: hairline),
    ..rows.flatten(),
  )
}

// A box for each choice, and room for a note. `parts` are (title, lines).
#let hazard-form(head, choices, parts) = {
  set text(size: 8.5pt)
  set table.cell(breakable: has-long-text(parts))
  let tick = square(size: 3.2mm, stroke: 0.5pt)
  let title(body) = text(size: small-size, semibold(body))
  table(
    columns: (11mm, 62mm, 20mm, ..(8mm,) * choices.len(), 1fr),
    align: (x, y) => (if x in range(3, 3 + choices.len()) { center } else { left })
      + (if y == 0 { bottom } else { horizon }),
    inset: (x: 1.6mm, y: 1.7mm),
    stroke: (_, y) => (bottom: if y == 0 { rule } else { hairline }),
    fill: (_, y) => if y == 0 { tint },
    table.header(
      ..head.slice(0, 3).map(title),
      ..choices.map(it => rotate(-90deg, reflow: true, box(title(it.replace(" ", "\u{a0}"))))),
      title(head.last()),
    ),
    ..parts.map(((name, lines)) => (
      table.header(level: 2, table.cell(colspan: 4 + choices.len(), text(fill: accent, semibold(name)))),
      ..lines.map(it => (it.number, it.hazard, priority(it), ..(tick,) * choices.len(), [#it.note])),
    )).flatten(),
  )
}

// Dotted lines to write on, each with its caption.
#let form-foot(..captions) = block(above: 13mm, breakable: false, grid(
  columns: (1fr,) * captions.pos().len(),
  column-gutter: 6mm,
  ..captions.pos().map(caption => {
    line(length: 100%, stroke: (thickness: 0.5pt, dash: "dotted"))
    block(above: 1.6mm, small(caption))
  }),
))
