#import "/parts/changes.typ": changed-checks, changed-inputs, verdict-shift

#let revisions = (
  {{ t("stamp-revision", letter=letters[0]) }},
  {{ t("stamp-revision", letter=letters[1]) }},
)

#pagebreak(weak: true)
#{{ heading(1, t("changes-title", revision=letters[0])) }}

#{{ t("changes-compared", revision=letters[0], number=number, date=date) }}
{% if fingerprint %}
#{{ t("changes-fingerprint", fingerprint=fingerprint) }}
{% endif %}
#{{ t("changes-bars") }}

#verdict-shift({{ t("changes-verdict") }}, revisions, {{ verdicts }})

#subhead({{ t("changes-inputs") }})
{% if groups %}
#changed-inputs({{ t("changes-input") }}, revisions, {{ groups }})
{% else %}
#{{ t("changes-no-inputs") }}
{% endif %}

#let head = (
  check: {{ t("changes-check") }},
  figures: {{ t("changes-figures") }},
  absent: {{ t("changes-absent") }},
  utilisation: {{ t("summary-utilisation") }},
)

#subhead({{ t("changes-turned") }})
{% if turned %}
#changed-checks(head, revisions, {{ turned }}, true)
{% else %}
#{{ t("changes-none-turned") }}
{% endif %}

{% if moved %}
#subhead({{ t("changes-moved") }})
#changed-checks(head, revisions, {{ moved }}, false)
{% endif %}
#pagebreak(weak: true)
