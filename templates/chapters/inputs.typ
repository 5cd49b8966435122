#import "/parts/calculation.typ": input-group, worked

#{{ heading(1, t("inputs-title")) }}
{% if has_defaults %}
#block(sticky: true, small({{ t("inputs-defaults") }}))
{% endif %}

#worked[
{% for sheet in sheets %}
{% if sheets | length > 1 %}
#{{ heading(2, t("label-lift-named", id=sheet.lift) if sheet.lift else t("section-traffic")) }}
{% endif %}
{% for group in sheet.groups %}
#input-group({{ group.title }}, {{ group.entries }})
{% endfor %}
{% endfor %}
]
