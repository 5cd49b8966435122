#short-chapter({{ heading(1, t("rescue-title")) }}, {{ parts }})
