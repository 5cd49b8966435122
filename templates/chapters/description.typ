#{{ heading(1, t("description-title")) }}

{% if brief %}
#block(sticky: true, prose({{ brief }}))
{% endif %}

{% for lift in lifts %}
#{{ heading(2, t("label-lift-named", id=lift.id)) }}

#prose({{ lift.text }})
#grouped-facts({{ lift.groups }})
{% endfor %}
