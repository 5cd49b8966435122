#import "/fixed/filled/caveats.typ": caveats-in
// It starts on a fresh page unless a good part of it fits on this one.
#block(height: 150mm, breakable: false, spacing: 0mm)
#v(-150mm)
#{{ heading(1, t("declaration-title")) }}

#facts({{ parties }}, name-width: 55mm)
#prose({{ text }})
#verdict-panel({{ verdict }}, {{ conformity }})

{% for title, cited in [
  ("declaration-regulations", regulations),
  ("declaration-standards", standards),
  ("declaration-also-applied", also_applied),
] if cited %}
#subhead({{ t(title) }})
#facts({{ cited }}, name-width: 55mm, name-colour: black)
{% endfor %}

{% if deviations %}
#subhead({{ t("declaration-deviations") }})
#data-table(
  (lift-width, 40mm, 19mm, 21mm, 1fr, 27mm),
  (
    {{ t("label-lift") }},
    {{ t("declaration-check") }},
    {{ t("declaration-value") }},
    {{ t("declaration-limit") }},
    {{ t("declaration-reason") }},
    {{ t("declaration-certificate") }},
  ),
  {{ deviations }},
  hyphenate: true,
)
{% endif %}

#caveats-in("declaration")

{% for title, topics in [("declaration-failed", failed), ("declaration-not-assessed", not_assessed)] if topics %}
#subhead({{ t(title) }})
// A short last table goes with the date, which would otherwise stand alone on its page.
#kept-whole(sticky: {{ loop.last }}, data-table(
  (lift-width, 50mm, 1fr),
  ({{ t("label-lift") }}, {{ t("declaration-topic") }}, {{ t("declaration-checks") }}),
  {{ topics }},
))
{% endfor %}

#block(above: 5mm, breakable: false, grid(
  columns: (1fr, 80mm),
  column-gutter: 6mm,
  {
    semibold({{ place_and_date }})
    {% if signed_in %}
    linebreak()
    small({{ signed_in }})
    {% endif %}
  },
  {
    v(13mm)
    line(length: 100%, stroke: (thickness: 0.5pt, dash: "dotted"))
    block(above: 1.6mm, small({{ t("declaration-signature") }}))
  },
))
