#{{ heading(1, t("scope-title")) }}

{% for lift in lifts %}
#{{ heading(2, t("label-lift-named", id=lift.id)) }}

#prose({{ lift.text }})

#subhead({{ t("scope-parameters") }})
#data-table(
  (1fr, 44mm, 44mm, 24mm),
  ({{ t("scope-parameter") }}, {{ t("scope-before") }}, {{ t("scope-after") }}, ""),
  {{ lift.parameters }}.map(row => if row.changed {
    (row.name, row.before, semibold(row.after), change-mark({{ t("scope-changed") }}))
  } else {
    (row.name, row.before, row.after, "")
  }),
)

{% if lift.replaced %}
#subhead({{ t("scope-replaced") }})
#data-table(
  (9mm, 1fr, 35mm, 45mm, 22mm),
  (
    {{ t("label-number") }},
    {{ t("label-part") }},
    {{ t("label-type") }},
    {{ t("label-maker") }},
    {{ t("label-quantity") }},
  ),
  numbered({{ lift.replaced }}),
  hyphenate: true,
)
{% endif %}

{% if lift.retained %}
#subhead({{ t("scope-retained") }})
#data-table(
  (9mm, 1fr, 40mm, 20mm, 52mm),
  (
    {{ t("label-number") }},
    {{ t("label-part") }},
    {{ t("scope-make") }},
    {{ t("label-quantity") }},
    {{ t("scope-work") }},
  ),
  numbered({{ lift.retained }}),
  hyphenate: true,
)
{% endif %}

{% set effect = lift.consequences %}
#subhead({{ t("consequences-title") }})
#block(sticky: true, width: 100%, inset: 2.5mm, stroke: rule, {
  semibold({{ effect.ruling }})
  for sentence in {{ effect.wanting }} { " " + sentence }
})
{% if effect.changes %}
#data-table(
  (9mm, 1fr, 58mm, 34mm),
  (
    {{ t("label-number") }},
    {{ t("consequences-change") }},
    {{ t("consequences-kind") }},
    {{ t("consequences-important") }},
  ),
  numbered({{ effect.changes }}.map(it => (
    it.name,
    it.kind,
    if it.is_important { semibold(it.ruling) } else { it.ruling },
  ))),
)
{% endif %}

#subhead({{ t("consequences-duties") }})
{% if effect.duties %}
#data-table(
  (38mm, 1fr, 42mm),
  ({{ t("consequences-rule") }}, {{ t("consequences-requires") }}, {{ t("consequences-here") }}),
  {{ effect.duties }}.map(it => (it.rule, it.text, {
    if it.is_required { semibold(it.ruling) } else { it.ruling }
    if it.grounds != none { linebreak() + small(it.grounds) }
  })),
)
{% else %}
#{{ t("consequences-no-law") }}
{% endif %}

{% if effect.calculations or effect.tests %}
#let touched(title, rows) = if rows.len() > 0 {
  let pages = rows.first().anchor != none
  data-table(
    (1fr, 24mm) + if pages { (12mm,) } else { () },
    (title, {{ t("consequences-by") }}) + if pages { ({{ t("annexes-page") }},) } else { () },
    rows.map(it => (it.title, it.by) + if pages { (align(right, page-of(it.anchor)),) } else { () }),
  )
}
#kept-whole({
  subhead({{ t("consequences-touched") }})
  grid(
    columns: (92mm, 1fr),
    column-gutter: 5mm,
    touched({{ t("consequences-calculation") }}, {{ effect.calculations }}),
    touched({{ t("consequences-test") }}, {{ effect.tests }}),
  )
  note({{ t("consequences-own") }}{% if effect.is_partial %} + " " + {{ t("consequences-partial") }}{% endif %})
})
{% endif %}
{% endfor %}
