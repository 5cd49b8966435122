// The tables of the chapter on the changes since an earlier revision.
#import "/style.typ": *

// A check that no longer applies has no name, only its id, which may break behind any of its dots.
#let named(row) = if row.name != none { row.name } else { row.key.split(".").map(box).join([.#sym.zws]) }

#let verdict-shift(title, revisions, verdicts) = block(
  width: 100%,
  inset: (x: 1.6mm, y: 2.4mm),
  stroke: (y: hairline),
  grid(
    columns: (1fr, 52mm, 48.8mm),
    align: bottom,
    semibold(title),
    ..revisions.zip(verdicts).map(((name, verdict)) => [#name: #h(1mm) #badge(verdict)]),
  ),
)

#let head-cell(title, ..place) = table.cell(
  fill: tint,
  text(size: small-size, weight: "semibold", title),
  ..place,
)

// Each group's title is a subheader, which stays with its rows and repeats on a new page.
#let changed-inputs(title, revisions, groups) = {
  set text(size: 9pt)
  set par(leading: 0.45em)
  set table.cell(breakable: false)
  let group-rows(group) = (
    table.header(level: 2, table.cell(colspan: 3, text(fill: accent, semibold(group.title)))),
    ..group.rows.map(row => (named(row), ..row.values.map(table-cell))).flatten(),
  )
  table(
    columns: (1fr, 52mm, 52mm),
    inset: 1.6mm,
    stroke: (_, y) => (bottom: if y == 0 { rule } else { hairline }),
    table.header(..(title, ..revisions).map(head-cell)),
    ..groups.map(group-rows).flatten(),
  )
}

// Where the verdicts differ they stand in words; elsewhere their sign is enough.
#let changed-checks(head, revisions, rows, in-words) = {
  set text(size: 8pt)
  set par(leading: 0.45em)
  set table.cell(breakable: false)
  let outcome(side) = if in-words {
    if side.utilisation != none [#side.utilisation\ ]
    badge(side.verdict)
  } else [#side.utilisation #h(1mm) #verdict-mark(side.verdict, size: 2.6mm)]
  let cells(side) = if side == none { table.cell(colspan: 2, text(fill: muted, head.absent)) } else {
    (table-cell(side.figures), outcome(side))
  }
  table(
    columns: (1fr, 31mm, 23mm, 34mm, 23mm),
    align: (left, left, right, left, right),
    inset: (x, _) => (left: if x == 3 { 4.6mm } else { 1.6mm }, right: 1.6mm, y: 1.3mm),
    stroke: (_, y) => (bottom: if y == 1 { rule } else if y > 1 { hairline }),
    table.header(
      head-cell(head.check, rowspan: 2, stroke: (bottom: rule)),
      ..revisions.map(name => head-cell(name, colspan: 2)),
      ..((head.figures, head.utilisation) * 2).map(name => table.cell(fill: tint, small(name))),
    ),
    ..rows.map(row => (named(row), row.sides.map(cells))).flatten(),
  )
}
