{## Filled once for each section. ##}
#import "/parts/calculation.typ": *
{% if opens %}
#pagebreak(weak: true)
{% if lift %}
#{{ heading(1, t("calculations-title", id=lift)) }}
{% else %}
#{{ heading(1, t("calculations-traffic-title"), anchor) }}
{% endif %}
{% endif %}
{% if is_first %}
#{{ t("calculations-introduction") }}
{% endif %}

#worked[
{% if lift %}
#{{ heading(2, title, anchor) }}
{% endif %}
{% for row in rows %}
{% if row.kind == "step" %}
#step({{ row.description }}, {{ row.formula }}, {{ row.clause }}, {{ row.is_checked }})
{% elif row.kind == "check" %}
#check({{ row }})
{% elif row.kind == "heading" %}
#{{ heading(3 if lift else 2, row.title) }}
{% elif row.kind == "case" %}
#case-title({{ row.title }})
{% elif row.kind == "unassessed" %}
#unassessed({{ row }})
{% elif row.kind == "note" %}
#remark({{ row.text }})
{% elif row.kind == "figure" %}
#illustration({{ apart(row.figure) }})
{% elif row.kind == "table" %}
#figures-table({{ row }})
{% endif %}
{% endfor %}
]
{% if is_last %}

#short-chapter({{ heading(1, t("calculations-limits-title")) }}, ((title: none, text: (
  (marker: none, text: {{ t("calculations-not-covered") }}),
  (marker: none, text: {{ t("calculations-responsibility") }}),
)),))
{% endif %}
