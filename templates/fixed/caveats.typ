// The conditions, what is not covered and the reservations. No piece of a firm's style is used.
#import "/theme.typ": theme

#let lists = (conditions: {{ conditions }}, not-covered: {{ not_covered }}, findings: {{ findings }})
#let appended = {{ appended }}

#let item(it) = [#if it.lifts != none [#text(weight: "semibold", it.lifts) – ]#it.text]

#let listing(it, size, gap, in-summary, marker: none) = if it.items.len() > 0 {
  let (title-size, colour) = if in-summary { (size + 1.5pt, rgb(theme.accent)) } else { (size, black) }
  set text(size: size)
  set par(leading: 0.48em, spacing: gap)
  block(sticky: true, above: calc.max(2.6 * gap, 4mm), below: 1.2 * gap, {
    text(size: title-size, weight: "semibold", fill: colour, it.title)
    if it.lead != none [#h(2.5mm)#text(fill: luma(36%), it.lead)]
  })
  if marker == none { par(it.items.map(item).join(" ")) } else {
    for (index, entry) in it.items.enumerate() {
      // The declaration's signature must not stand alone on its page.
      let is-last = not in-summary and index + 3 >= it.items.len()
      block(spacing: gap, sticky: is-last, inset: (left: 5.5mm), place(dx: -5.5mm, marker(index + 1)) + item(entry))
    }
  }
}

#let all(chapter, is-roomy) = {
  let in-summary = chapter == "summary"
  let (size, gap) = if not in-summary { (9pt, 2.2mm) } else if is-roomy { (8.5pt, 1.9mm) } else { (7.5pt, 1.5mm) }
  let dash = _ => [–]
  listing(lists.conditions, size, gap, in-summary, marker: number => [#number.])
  listing(lists.not-covered, size, gap, in-summary, marker: if not in-summary { dash })
  if in-summary { listing(lists.findings, size, gap, true, marker: dash) }
}

// A built-in chapter says where they stand. Behind one that a firm has changed, they follow.
#let caveats-in(chapter, is-roomy: true) = if chapter not in appended { all(chapter, is-roomy) }
#let caveats-after(chapter) = if chapter in appended { all(chapter, true) }
