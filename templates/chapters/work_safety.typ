#short-chapter({{ heading(1, t("work-title")) }}, {{ parts }})
