#{{ heading(1, t("annexes-title")) }}

#block(sticky: true, {{ t("annexes-introduction") }})

#data-table(
  (13mm, 1fr, 50mm, 18mm, 18mm),
  (
    {{ t("label-number") }},
    {{ t("annexes-document") }},
    {{ t("annexes-file") }},
    {{ t("annexes-sheets") }},
    {{ t("annexes-page") }},
  ),
  {{ annexes }}.map(it => (it.mark, it.title, it.file, str(it.sheets.len()), page-of(it.label))),
  align: (left, left, left, right, right),
)

#let annex-page(mark, sheet, heading) = {
  let ((width, height), (across, down)) = (sheet.paper, sheet.size)
  let margin = (x: 5mm, top: 14mm, bottom: 16mm)
  page(width: width * 1pt, height: height * 1pt, margin: margin, header: none, {
    // For the contents and the bookmarks.
    place(hide(heading))
    place(dy: -7mm, pad(left: 15mm, right: 10mm, head-line(
      (1fr, 55mm),
      text(fill: black, semibold(mark) + h(1em) + sheet.title),
      sheet.caption,
    )))
    place(center + horizon, picture(sheet.picture, across * 1pt, down * 1pt))
  })
}
{% for annex in annexes %}
{% for sheet in annex.sheets %}
#annex-page({{ annex.mark }}, {{ sheet }}, {{ heading(2, annex.title, annex.label, annex.mark) if loop.first else none }})
{% endfor %}
{% endfor %}
