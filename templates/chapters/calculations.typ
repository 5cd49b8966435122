#import "/parts/calculation.typ": *
{% for sheet in sheets %}

#pagebreak(weak: true)
{% if sheet.lift %}
#{{ heading(1, t("calculations-title", id=sheet.lift)) }}
{% else %}
#{{ heading(1, t("calculations-traffic-title"), sheet.sections[0].anchor) }}
{% endif %}
{% if loop.first %}
#{{ t("calculations-introduction") }}
{% endif %}

#worked[
{% for section in sheet.sections %}
{% if sheet.lift %}
#{{ heading(2, section.title, section.anchor) }}
{% endif %}
{% for row in section.rows %}
{% if row.kind == "step" %}
#step({{ row.description }}, {{ row.formula }}, {{ row.clause }}, {{ row.is_checked }})
{% elif row.kind == "check" %}
#check({{ row }})
{% elif row.kind == "heading" %}
#{{ heading(3 if sheet.lift else 2, row.title) }}
{% elif row.kind == "case" %}
#case-title({{ row.title }})
{% elif row.kind == "unassessed" %}
#unassessed({{ row }})
{% elif row.kind == "note" %}
#remark({{ row.text }})
{% elif row.kind == "figure" %}
#illustration({{ row.figure }})
{% elif row.kind == "table" %}
#figures-table({{ row }})
{% endif %}
{% endfor %}
{% endfor %}
]
{% endfor %}

#short-chapter({{ heading(1, t("calculations-limits-title")) }}, ((title: none, text: (
  (marker: none, text: {{ t("calculations-not-covered") }}),
  (marker: none, text: {{ t("calculations-responsibility") }}),
)),))
