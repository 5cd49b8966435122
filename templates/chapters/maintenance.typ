#{{ heading(1, t("maintenance-title")) }}

#titled-prose({{ parts }})
