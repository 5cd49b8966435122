#import "/parts/calculation.typ": summary-remarks, summary-table

#pagebreak(weak: true)
#place(top + right, dy: 0.6mm, text(size: 11pt, badge({{ verdict }})))
#{{ heading(1, t("summary-title")) }}

#summary-table(
  (
    {{ t("summary-topic") }},
    {{ t("summary-check") }},
    {{ t("summary-value") }},
    {{ t("summary-limit") }},
    {{ t("summary-utilisation") }},
    {{ t("summary-verdict") }},
    {{ t("summary-page") }},
  ),
  {{ sheets }},
)

#summary-remarks({{ t("summary-deviations") }}, {{ deviations }})
#summary-remarks({{ t("summary-not-assessed") }}, {{ unassessed }})
#summary-remarks({{ t("summary-assumptions") }}, {{ assumptions }})
#pagebreak(weak: true)
