#{{ heading(1, t("work-title")) }}

#titled-prose({{ parts }})
