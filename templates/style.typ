// The look of the dossier, and the pieces that the chapters are made of.
// This file is plain Typst. `theme` holds the language, accent, logo, company, title, the
// words for the verdicts and the length of the longest id of a lift.
#import "/theme.typ": theme

#let accent = rgb(theme.accent)
#let tint = accent.lighten(92%)
#let muted = luma(36%)
#let alarm = rgb("#a4161a")
#let hairline = 0.4pt + luma(72%)
#let rule = 0.7pt + accent
#let text-width = 175mm
// A column that holds the name of a lift.
#let lift-width = calc.clamp(theme.longest_id * 2.1 + 4, 15, 38) * 1mm
#let text-size = 9.5pt
#let small-size = 8pt

#let small(body) = text(size: small-size, fill: muted, body)
// A class of all letters would take longer to compile than a chapter to lay out.
#let long-word = regex("[A-Za-zÀ-ž]{14,}")
// For a narrow column: only a word that might not fit is hyphenated.
#let narrow(body) = {
  show long-word: set text(hyphenate: true)
  body
}
#let semibold(body) = text(weight: "semibold", body)

// A logo or a page of an annex, as large as fits the given space.
#let picture(it, width, height) = {
  let size = calc.min(width / it.width, height / it.height)
  block(width: it.width * size, height: it.height * size, include it.path)
}
#let logo(width, height) = if theme.logo != none { picture(theme.logo, width, height) }

#let head-line(columns, start, end) = block(stroke: (bottom: hairline), inset: (bottom: 1.8mm), {
  set text(size: 7.5pt, fill: muted)
  if auto in columns {
    grid(columns: columns, column-gutter: 4mm, align: (left + bottom, right + bottom), start, end)
  } else {
    liftdossier.row(block(), align: bottom, (columns.first(), start), 4mm, (columns.last(), align(right, end)))
  }
})
#let running-head = head-line(
  (62mm, 1fr),
  if theme.logo != none { logo(40mm, 6mm) } else { theme.company },
  theme.title,
)

#let dossier(body) = {
  // The foot is stamped over the bottom 15 mm of every page.
  set page(
    paper: "a4",
    margin: (left: 20mm, right: 15mm, top: 24mm, bottom: 19mm),
    header: running-head,
    header-ascent: 7mm,
  )
  set text(font: ("Source Sans 3", "Libertinus Serif"), size: text-size, lang: theme.language)
  set text(ligatures: false)
  set par(leading: 0.58em, spacing: 1em)
  show math.equation: set text(font: ("New Computer Modern Math", "Source Sans 3"), weight: 450)
  show heading: set text(weight: "semibold", size: text-size)
  show heading: set block(above: 5mm, below: 2.6mm)
  show heading.where(level: 1): set text(size: 15pt, fill: accent)
  show heading.where(level: 1): set block(above: 10mm, below: 4.5mm)
  show heading.where(level: 2): set text(size: 11.5pt, fill: accent)
  show heading.where(level: 2): set block(above: 7mm, below: 3.2mm)
  show heading.where(level: 3): set text(size: 10pt)
  // A numbered heading is made of its number, a space and its title.
  show heading: it => block(sticky: true, {
    let parts = it.body.at("children", default: ())
    if parts.len() != 3 or not parts.first().has("text") { it.body } else {
      let (number, _, title) = parts
      liftdossier.row(block(), align: top, (calc.max(10mm, number.text.len() * 1.9mm + 2mm), number), (1fr, title))
    }
  })
  // Each page's chapter and section are printed here, once the pages are finished.
  [#metadata((top: 18.4mm, right: 15mm)) <running-topic>]
  body
}

// Headings. A template calls `section` through `heading(level, title, label)`, which counts.
#let section(level, number, title, name) = [#heading(level: level, [#number#" "#title])#label(name)]
#let unnumbered(title) = heading(level: 1, outlined: false, bookmarked: true, title)
#let subhead(title) = block(sticky: true, above: 5mm, below: 2.8mm, semibold(title))

// Cross-references, by the label of a heading or an anchor. A missing target gives no link.
#let anchor(name) = [#metadata(none)#label(name)]
#let link-to(name, body) = context {
  let found = query(label(name))
  if found.len() > 0 { link(found.first().location(), body) } else { body }
}
#let page-of(name) = context {
  let found = query(label(name))
  if found.len() > 0 { link(found.first().location(), str(found.first().location().page())) }
}

// The number, the title and the page of the first numbered heading from a label on.
#let reference(name) = context if query(label(name)).len() > 0 {
  let found = query(heading.where(outlined: true).after(label(name))).at(0, default: none)
  if found != none {
    let (number, .., title) = found.body.at("children", default: (none, found.body))
    let cells = (text(fill: accent, semibold(number)), title, str(found.location().page()))
    link(found.location(), grid(columns: (7mm, 1fr, 10mm), align: (left, left, right), ..cells))
  }
}

// A verdict is told by its shape and its word; the colour only repeats them.
#let verdict-colour(verdict) = (
  pass: rgb("#1b6b3a"),
  fail: alarm,
  deviation: rgb("#8a5a00"),
).at(verdict, default: muted)

#let verdict-mark(verdict, size: 3.1mm) = box(width: size, height: size, baseline: 15%, {
  let colour = verdict-colour(verdict)
  let pen(paint) = (paint: paint, thickness: size * 0.12, cap: "round", join: "round")
  let trace(paint, first, ..rest) = place(curve(
    stroke: pen(paint),
    curve.move(first),
    ..rest.pos().map(point => curve.line(point)),
  ))
  if verdict == "pass" {
    trace(colour, (10%, 55%), (38%, 85%), (90%, 15%))
  } else if verdict == "fail" {
    place(square(size: size, fill: colour))
    trace(white, (27%, 27%), (73%, 73%))
    trace(white, (73%, 27%), (27%, 73%))
  } else if verdict == "deviation" {
    trace(colour, (50%, 10%), (94%, 88%), (6%, 88%), (50%, 10%))
  } else {
    place(dx: 8%, dy: 8%, circle(radius: size * 0.42, stroke: pen(colour)))
  }
})

// `verdict` is pass, fail, deviation, not_assessed or incomplete.
#let badge(verdict) = {
  verdict-mark(verdict)
  h(1.3mm)
  text(weight: "semibold", fill: verdict-colour(verdict), theme.verdicts.at(verdict))
}

// A verdict with the sentence that explains it.
#let verdict-panel(verdict, body) = block(
  width: 100%,
  inset: 3.5mm,
  breakable: false,
  stroke: (if verdict == "fail" { 2pt } else { 0.7pt }) + verdict-colour(verdict),
  grid(
    columns: (11mm, 1fr),
    align: horizon,
    verdict-mark(verdict, size: 7mm),
    {
      let word = theme.verdicts.at(verdict)
      text(size: 11.5pt, weight: "semibold", fill: verdict-colour(verdict), word)
      linebreak()
      body
    },
  ),
)

#let change-mark(word) = text(size: small-size, fill: accent, {
  box(polygon(fill: accent, (0mm, 0.9mm), (1.7mm, 0mm), (1.7mm, 1.8mm)))
  h(1.2mm)
  semibold(word)
})

#let note(body) = block(
  width: 100%,
  inset: (left: 3mm, y: 1mm),
  stroke: (left: 1.2pt + accent.lighten(50%)),
  text(size: 8.5pt, body),
)

// A block that stays on one page if it is short, and otherwise runs on.
#let kept-whole(body, sticky: false) = context {
  let is-short = measure(body, width: text-width).height <= 150mm
  block(breakable: not is-short, sticky: sticky and is-short, body)
}

// An empty cell shows a dash.
#let table-cell(value) = if value == none { text(fill: muted, "–") } else { value }

// Whether rows hold a text so long that they may have to run on from page to page.
#let has-long-text(rows) = rows.flatten().any(cell => (if type(cell) == str { cell } else { repr(cell) }).len() > 600)

// A table whose head repeats on each page. Give fixed widths and `1fr`: `auto` is slow.
#let data-table(columns, head, rows, align: left, hyphenate: false) = {
  show: if hyphenate { narrow } else { body => body }
  set text(size: 9pt)
  set table.cell(breakable: has-long-text(rows))
  table(
    columns: columns,
    align: align,
    inset: (x: 1.6mm, y: 1.6mm),
    stroke: (_, y) => (bottom: if y == 0 { rule } else { hairline }),
    fill: (_, y) => if y == 0 { tint },
    table.header(..head.map(title => narrow(text(size: small-size, semibold(title))))),
    ..rows.flatten().map(table-cell),
  )
}

// Rows, each with its running number in front.
#let numbered(rows) = rows.enumerate(start: 1).map(((number, row)) => (str(number), ..row))

// Rows of a name and a value.
#let facts(rows, name-width: 58mm, name-colour: muted, ruled: true, pad: 1.5mm) = if rows.len() > 0 {
  let cells = rows.map(((name, value)) => (text(fill: name-colour, name), table-cell(value)))
  // Only a table lets a row run on to the next page, but it is much slower.
  if has-long-text(rows) or type(name-width) != length {
    table(
      columns: (name-width, 1fr),
      align: top,
      inset: (x, _) => (left: 0mm, right: if x == 0 { 3mm } else { 0mm }, y: pad),
      stroke: (_, y) => (top: if ruled or y > 0 { hairline }, bottom: if ruled { hairline }),
      ..cells.flatten(),
    )
  } else {
    block(width: 100%, stroke: (bottom: if ruled { hairline }), for (index, (name, value)) in cells.enumerate() {
      let look = block(width: 100%, spacing: 0mm, inset: (y: pad), stroke: (top: if ruled or index > 0 { hairline }))
      liftdossier.row(look, align: top, (name-width - 3mm, name), 3mm, (1fr, value))
    })
  }
}

// Groups of such rows, as (title, rows), with the title beside them. A short group is not split.
#let grouped-facts(groups) = block(stroke: (bottom: hairline), for (title, rows) in groups {
  set text(size: 9pt)
  let look = block.with(width: 100%, spacing: 0mm, stroke: (top: rule))
  let title = pad(y: 1.25mm, narrow(text(fill: accent, semibold(title))))
  let body = facts(rows, name-width: 60mm, ruled: false, pad: 1.25mm)
  if rows.len() > 12 or has-long-text(rows) {
    look(grid(columns: (28mm, 1fr), column-gutter: 2mm, title, body))
  } else {
    liftdossier.row(look(), align: top, (28mm, title), 2mm, (1fr, body))
  }
})

// Paragraphs and the items of lists, as (marker, text).
#let prose(blocks) = {
  set par(justify: true)
  for it in blocks {
    if it.marker == none { block(spacing: 3.6mm, it.text) } else {
      block(spacing: 2.8mm, inset: (left: 6mm), {
        place(dx: -6mm, it.marker)
        it.text
      })
    }
  }
}

#let titled-prose(parts) = for part in parts {
  if part.title != none { subhead(part.title) }
  prose(part.text)
}

// A chapter of such parts, kept on one page if it is surely shorter than one.
// Its lines are estimated, since measuring justified text would slow every build.
#let short-chapter(title, parts) = {
  let lines = parts.map(part => part.text.map(it => it.text.len() / 100 + 1).sum(default: 0) + 2)
  block(above: 10mm, breakable: lines.sum(default: 0) > 42, title + titled-prose(parts))
}

// A space to sign in. With a role, it becomes that role's signature field.
#let signature-space(role, width, height, caption) = {
  block(width: width, height: height, stroke: hairline, below: 1.3mm, {
    place(top + left)[#metadata((role: role, width: width, height: height)) <signature-space>]
  })
  text(size: 7pt, fill: muted, caption)
}
