// The pieces of the summary, the input data and the calculations.
#import "/style.typ": *

#let description-width = 47mm
// Formulas are broken into lines for this width, at this size, before they arrive here.
#let formula-width = 107mm
#let formula-size = 9pt
#let band = luma(95%)

#let worked(body) = {
  set text(size: 8.5pt)
  set par(leading: 0.42em)
  show math.equation: set text(size: formula-size)
  show math.equation.where(block: true): set align(left)
  show math.equation.where(block: true): set par(leading: 0.6em)
  body
}

// Stands in the margin beside what differs from the earlier revision.
#let change-bar(changed, body, inset: 0mm) = if changed {
  block(width: 100%, spacing: 0mm, outset: (left: 4mm + inset), stroke: (left: 2.2pt + black), body)
} else { body }

// A row of cells, for a firm's own pieces. The built-in ones take `liftdossier.row`, which is faster.
#let side-by-side = stack.with(dir: ltr)
#let cell(width, body) = align(horizon, block(width: width, body))

#let citation(clause) = if clause != none { text(size: 7pt, fill: muted, clause) }

#let row-block = block.with(width: 100%, spacing: 0mm, breakable: false)

// One row as a table would set it, but faster. `look` is its empty block, with the padding as its inset.
#let padded-row(look, columns, sides, padding, cells) = {
  let cell((width, side, body)) = (
    if type(width) == fraction { width } else { width - 2 * padding },
    if side == left { body } else { align(side, body) },
  )
  liftdossier.row(look, ..columns.zip(sides, cells).map(cell).intersperse(2 * padding))
}

#let step-blocks = (false, true).map(it => row-block(sticky: it, inset: (y: 1.55mm), stroke: (top: hairline)))
#let step(description, formula, clause, is-checked) = liftdossier.row(
  step-blocks.at(int(is-checked)),
  1.5mm,
  (description-width - 3.5mm, description),
  2mm,
  (formula-width, formula),
  (21mm, if clause != none { align(right, citation(clause)) }),
)

#let band-block(verdict, ..body) = row-block(
  fill: band,
  inset: 1.5mm,
  stroke: if verdict == "fail" { 1.2pt + alarm } else { (top: hairline) },
  ..body,
)
#let verdict-band(changed, verdict, body) = change-bar(changed, band-block(verdict, body))

#let check(it) = change-bar(it.changed, liftdossier.row(
  band-block(it.verdict),
  (description-width - 3.5mm, {
    semibold(it.description)
    if it.clause != none [#h(1mm) #box(citation(it.clause))]
  }),
  2mm,
  (text-width - description-width - 40.5mm, if it.remarks == () { it.condition } else {
    set block(spacing: 1.8mm)
    set par(spacing: 1.8mm)
    it.condition
    for remark in it.remarks { par(remark) }
  }),
  (12mm, if it.utilisation != none { align(right, it.utilisation) }),
  (27mm, align(right, badge(it.verdict))),
))

#let unassessed(it) = verdict-band(it.changed, "not_assessed", grid(
  columns: (1fr, 30mm),
  align: (horizon, horizon + right),
  [#semibold(it.checks) \ #it.remedy],
  badge("not_assessed"),
))

#let case-title(title) = block(sticky: true, above: 3.5mm, below: 1.8mm, emph(title))
#let remark(body) = block(spacing: 3mm, note(body))
#let illustration(body) = block(spacing: 4mm, breakable: false, body)

#let figures-table(it) = block(spacing: 3.5mm, breakable: false, sticky: it.is_checked, {
  let number-width = if it.columns.len() > 6 { 13.5mm } else { 24mm }
  let widths = (mark: 12mm, words: 1fr, number: number-width, verdict: 21mm)
  let head(column) = if column.symbol == none {
    text(size: 7.5pt, weight: "semibold", column.title)
  } else {
    column.symbol
    if column.unit != none { text(size: 7pt)[\ #column.unit] }
  }
  let columns = it.columns.map(column => widths.at(column.holds))
  let sides = it.columns.map(column => if column.holds in ("mark", "words") { left } else { right })
  let table-row(look, cells) = padded-row(look, columns, sides, 1.5mm, cells)

  table-row(row-block(inset: 1.5mm, fill: tint), it.columns.map(head))
  for (index, line) in it.lines.enumerate() {
    let cells = line.cells.map(table-cell)
    if line.verdict != none { cells.last() = [#cells.last()#h(1.5mm)#verdict-mark(line.verdict)] }
    cells.first() = change-bar(line.changed, cells.first(), inset: 1.5mm)
    table-row(row-block(inset: 1.5mm, stroke: (top: if index == 0 { rule }, bottom: hairline)), cells)
  }
})

// The entries of one component, in two columns that are read downwards.
#let input-group(title, entries) = block(above: 4mm, below: 0mm, breakable: entries.len() > 40, {
  let half = calc.ceil(entries.len() / 2)
  let cells(entry, offset) = {
    let value = if entry.is_default [#entry.value#place(top + right, dx: 1.6mm)[\*]] else { entry.value }
    let description = change-bar(entry.changed, entry.description, inset: offset)
    if entry.symbol == none { ((36mm, description), (48mm, align(right, value))) } else {
      ((48mm, description), (13mm, entry.symbol), (23mm, align(right, value)))
    }
  }
  // The dash leaves the gap between the two columns open.
  let pen = stroke(hairline)
  let underlined(width) = row-block(
    width: width,
    inset: (y: 1.35mm),
    stroke: (bottom: (paint: pen.paint, thickness: pen.thickness, dash: (84mm, 5.4mm))),
  )
  block(sticky: true, width: 100%, below: 0mm, inset: (bottom: 1.4mm), stroke: (bottom: rule), semibold(title))
  for index in range(half) {
    let (first, second) = (cells(entries.at(index), 0mm), entries.at(half + index, default: none))
    if second == none { liftdossier.row(underlined(84mm), ..first) } else {
      liftdossier.row(underlined(173.4mm), ..first, 5.4mm, ..cells(second, -2mm))
    }
  }
})

// A bar that is full at the limit.
#let utilisation-bar(share, verdict) = box(width: 10mm, height: 2mm, stroke: 0.4pt + muted, {
  let colour = if verdict in ("fail", "deviation") { verdict-colour(verdict) } else { accent }
  place(rect(width: share * 100%, height: 100%, fill: colour))
})

#let summary-table(head, sheets, is-roomy) = {
  set text(size: if is-roomy { 8pt } else { 7.5pt })
  set par(leading: 0.36em)
  set table.cell(breakable: false)
  let cells(row) = (
    change-bar(row.changed, link-to(row.anchor, row.topic), inset: 1mm),
    table-cell(row.check) + if row.reason != none { linebreak() + emph(row.reason) },
    table-cell(row.value),
    table-cell(row.limit),
    if row.share != none [#row.utilisation #utilisation-bar(row.share, row.verdict)],
    badge(row.verdict),
    page-of(row.anchor),
  )
  let look = row-block(inset: (x: 1mm, y: if is-roomy { 2mm } else { 1.1mm }))
  let (columns, sides) = ((35mm, 1fr, 16.5mm, 19mm, 21.5mm, 26mm, 9mm), (left, left, right, right, right, left, right))
  let table-row = padded-row.with(look, columns, sides, 1mm)
  // The table only rules the rows and repeats their heads.
  table(
    columns: 1fr,
    inset: 0mm,
    stroke: (_, y) => (bottom: if y == 0 { rule } else { hairline }),
    fill: (_, y) => if y == 0 { tint },
    table.header(table-row(head.map(title => text(size: 7pt, weight: "semibold", title)))),
    ..for sheet in sheets {
      if sheets.len() > 1 {
        (table.header(level: 2, table.cell(fill: band, liftdossier.row(look, (1fr, semibold(sheet.title))))),)
      }
      sheet.rows.map(cells).map(table-row)
    },
  )
}

#let summary-remarks(title, remarks, is-roomy) = if remarks.len() > 0 {
  let (size, gap) = if is-roomy { (9pt, 2.4mm) } else { (7.5pt, 1.5mm) }
  let title = text(size: size + 1.5pt, fill: accent, semibold(title))
  block(sticky: true, above: 2.6 * gap, below: 1.2 * gap, title)
  set text(size: size)
  set par(leading: 0.48em, spacing: gap)
  for it in remarks {
    par({
      if it.lifts != none [#semibold(it.lifts) – ]
      if it.lead != none [#semibold(it.lead): ]
      it.text
    })
  }
}
