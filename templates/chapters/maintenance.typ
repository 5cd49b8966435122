#short-chapter({{ heading(1, t("maintenance-title")) }}, {{ parts }})
