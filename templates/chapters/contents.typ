#pagebreak(weak: true)
#unnumbered({{ t("contents-title") }})

#context for it in query(heading.where(outlined: true)).filter(it => it.level <= 2) {
  let (number, .., title) = it.body.at("children", default: (none, it.body))
  let is-chapter = it.level == 1
  set text(weight: if is-chapter { "semibold" } else { "regular" })
  block(above: if is-chapter { 3.4mm } else { 1.9mm }, below: 0mm, link(it.location(), grid(
    columns: (if is-chapter { 0mm } else { 9mm }, if is-chapter { 9mm } else { 11mm }, 1fr, 10mm),
    align: (left, left, left, right + bottom),
    none,
    text(fill: if is-chapter { accent } else { muted }, number),
    [#title #box(width: 1fr, line(length: 100%, stroke: (thickness: 0.5pt, dash: "loosely-dotted")))],
    str(it.location().page()),
  )))
}
