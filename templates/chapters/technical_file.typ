#{{ heading(1, t("file-title")) }}

#block(sticky: true, {{ introduction }})

#data-table(
  (9mm, 1fr, 82mm),
  ({{ t("label-number") }}, {{ t("file-part") }}, {{ t("file-place") }} + h(1fr) + {{ t("annexes-page") }}),
  numbered({{ parts }}.map(part => {
    let rest = if part.rest == none { () } else { (emph(part.rest),) }
    (part.title, stack(spacing: 2mm, ..part.places.map(reference), ..rest))
  })),
)
