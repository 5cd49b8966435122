#{{ heading(1, t("retained-title")) }}

#prose({{ text }})

#data-table(
  (lift-width, 1fr, 55mm, 42mm),
  (
    {{ t("label-lift") }},
    {{ t("label-part") }},
    {{ t("retained-finding") }},
    {{ t("signatures-space") }},
  ),
  // Room to write in.
  {{ parts }}.map(row => row + (v(6mm), "")),
)
