#unnumbered({{ t("revisions-title") }})

#data-table(
  (20mm, 25mm, 45mm, 1fr),
  (
    {{ t("label-revision") }},
    {{ t("label-date") }},
    {{ t("revisions-author") }},
    {{ t("revisions-description") }},
  ),
  {{ rows }},
)
