#{{ heading(1, t("drawings-title"), "drawings") }}

#block(sticky: true, {{ t("drawings-introduction") }})

#kept-whole(data-table(
  (36mm, 1fr, 20mm, 38mm),
  ({{ t("drawing-number") }}, {{ t("drawing-title") }}, {{ t("drawing-scale") }}, {{ t("drawing-kind") }}),
  {{ register }},
))

{% for sheet in sheets %}
#page(paper: "a3", flipped: true, margin: 0mm, header: none, {
  // The title block names the sheet; this heading is for the contents and the bookmarks.
  place(hide({{ heading(2, sheet.title) }}))
  place(top + left, {{ apart(sheet.picture) }})
})
{% endfor %}
