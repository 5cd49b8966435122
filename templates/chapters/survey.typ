#import "/parts/survey.typ": *
#let head = ({{ t("survey-number") }}, {{ t("survey-hazard") }}, {{ t("survey-priority") }}, {{ t("survey-note") }})
{## A blank form is taken out for use on site. ##}
{% if lifts | selectattr("is_blank") | list %}
#pagebreak(weak: true)
{% endif %}
#{{ heading(1, t("survey-title")) }}

#{{ t("survey-introduction") }}
{% for text in national %}

#{{ text }}
{% endfor %}

{% for lift in lifts %}
{% if lift.is_blank and not loop.first %}
#pagebreak(weak: true)
{% endif %}
#{{ heading(2, t("label-lift-named", id=lift.id)) }}

#facts({{ lift.particulars }})
{% if lift.is_blank %}
#note({{ t("survey-blank") }})
{% else %}
#tally({{ lift.tally }})
{% endif %}

{% for title, lines in [
  ("survey-contradicted", lift.contradicted),
  ("survey-open", lift.open),
  ("survey-remedied", lift.remedied),
] if lines %}
#subhead({{ t(title) }})
#hazard-table(head, {{ lines }})
{% endfor %}

{% if lift.form %}
{% if not lift.is_blank %}
#subhead({{ t("survey-not-surveyed") }})
{% endif %}
#hazard-form(head, {{ choices }}, {{ lift.form }})
#form-foot({{ t("survey-date") }}, {{ t("survey-by") }}, {{ t("survey-signature") }})
{% endif %}

{% for title, lines in [("survey-fine", lift.fine), ("survey-not-applicable", lift.not_applicable)] if lines %}
#subhead({{ t(title) }})
#hazard-list({{ lines }})
{% endfor %}
{% endfor %}
