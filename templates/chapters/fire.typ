#{{ heading(1, t("fire-title")) }}

#titled-prose({{ parts }})
