#{{ heading(1, t("components-title")) }}

#block(sticky: true, {{ t("components-introduction") }})

{% for lift in lifts %}
#subhead({{ t("label-lift-named", id=lift.id) }})
#kept-whole(data-table(
  (1fr, 25mm, 30mm, 41mm, 22mm),
  (
    {{ t("components-component") }},
    {{ t("label-type") }},
    {{ t("label-maker") }},
    {{ t("components-certificate") }},
    {{ t("components-valid-until") }},
  ),
  {{ lift.components }}.map(it => (
    it.item,
    it.model,
    it.maker,
    if it.certificate == none { emph({{ t("components-not-stated") }}) } else {
      it.certificate
      if it.issuer != none { linebreak() + small(it.issuer) }
    },
    if it.expired {
      it.valid_until + linebreak() + text(fill: alarm, semibold({{ t("components-expired") }}))
    } else { it.valid_until },
  )),
  hyphenate: true,
))
{% endfor %}
