#import "/parts/calculation.typ": summary-remarks, summary-table
#import "/fixed/filled/caveats.typ": caveats-in

// Many topics are set closer, so that the summary stays short.
#let is-roomy = {{ sheets }}.map(sheet => sheet.rows.len()).sum() <= 12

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
  is-roomy,
)

#summary-remarks({{ t("summary-deviations") }}, {{ deviations }}, is-roomy)
#summary-remarks({{ t("summary-not-assessed") }}, {{ unassessed }}, is-roomy)
#caveats-in("summary", is-roomy: is-roomy)
#summary-remarks({{ t("summary-assumptions") }}, {{ assumptions }}.map(it => {
  let lifts = if it.lifts != none [#semibold(it.lifts): ]
  (lifts: none, lead: none, text: [– #lifts#it.text])
}), is-roomy)
