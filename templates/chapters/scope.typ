#pagebreak(weak: true)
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
{% endfor %}
