// Like `reference`, with room for a section's number and for the lift that it is about.
#let place-of((name, lift)) = context if query(label(name)).len() > 0 {
  let found = query(heading.where(outlined: true).after(label(name))).at(0, default: none)
  if found != none {
    let (number, .., title) = found.body.at("children", default: (none, found.body))
    link(found.location(), liftdossier.row(
      block(),
      align: top,
      (11mm, text(fill: accent, semibold(number))),
      (1fr, title + if lift != none and {{ supply | length > 1 }} { text(fill: muted, " · " + lift) }),
      (10mm, align(right, str(found.location().page()))),
    ))
  }
}
#pagebreak(weak: true)
#{{ heading(1, t("decree-title")) }}

#{{ t("decree-introduction", law=law) }}

#subhead({{ t("decree_item-electrical_data") }})
#data-table(
  (lift-width, 1fr, 1fr, 1fr, 1fr),
  (
    {{ t("label-lift") }},
    {{ t("description-starts") }},
    {{ t("description-rated-current") }},
    {{ t("description-starting-current") }},
    {{ t("description-heat") }},
  ),
  {{ supply }}.map(row => row.map(it => if it == none { emph({{ t("components-not-stated") }}) } else { it })),
)
{% if has_worked_heat %}
#small("* " + {{ t("decree-worked-heat") }})
{% endif %}

{% for annex in annexes %}
#subhead({{ annex.title }})
#data-table(
  (1fr, 92mm),
  ({{ t("decree-item") }}, {{ t("file-place") }} + h(1fr) + {{ t("annexes-page") }}),
  {{ annex["items"] }}.map(item => (
    item.title,
    stack(spacing: 2mm, ..item.places.map(place-of), ..item.rest.map(emph)),
  )),
)
{% endfor %}
