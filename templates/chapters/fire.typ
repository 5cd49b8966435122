#short-chapter({{ heading(1, t("fire-title")) }}, {{ parts }})
