#{{ heading(1, t("rescue-title")) }}

#titled-prose({{ parts }})
