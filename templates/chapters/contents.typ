#pagebreak(weak: true)
#unnumbered({{ t("contents-title") }})

#let leader = box(width: 1fr, inset: (left: 1.5mm), line(
  length: 100%,
  stroke: (paint: muted, thickness: 0.5pt, dash: "loosely-dotted"),
))

// The page's number is laid over the line, which can then be set before any number is known.
#let entry(it, (indent, number, title, page), colour) = {
  let cells = (indent, (number, text(fill: colour, it.number)), (title, it.title + leader), page)
  liftdossier.row(block(width: 100%), align: top, ..cells)
  context for target in query(label(it.label)) {
    let number = box(width: text-width, height: 3mm, align(right + bottom, str(target.location().page())))
    place(bottom, link(target.location(), number))
  }
}

#let headings = {{ headings() }}
// A long list is set closer, so that two lifts still fit one page.
#let gap = if headings.filter(it => it.level < 3).len() > 55 { 1.4mm } else { 1.6mm }

#for it in headings {
  if it.level == 1 {
    block(above: 3mm, below: 0mm, breakable: false, semibold(entry(it, (0mm, 9mm, 1fr, 9mm), accent)))
  } else if it.level == 2 {
    set text(size: 9pt)
    block(above: gap, below: 0mm, breakable: false, entry(it, (9mm, 11mm, 1fr, 9mm), muted))
  }
}
