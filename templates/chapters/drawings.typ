#{{ heading(1, t("drawings-title"), "drawings") }}

#prose(((marker: none, text: {{ t("drawings-introduction") }}),))

#data-table(
  (36mm, 1fr, 18mm, 34mm),
  ({{ t("drawing-number") }}, {{ t("drawing-title") }}, {{ t("drawing-scale") }}, {{ t("label-kind") }}),
  {{ register }},
)

{% for sheet in sheets %}
#page(paper: "a3", flipped: true, margin: 0mm, header: none, {
  // The title block names the sheet; this heading is for the contents and the bookmarks.
  place(hide({{ heading(2, sheet.title) }}))
  place(top + left, {{ sheet.picture }})
})
{% endfor %}
