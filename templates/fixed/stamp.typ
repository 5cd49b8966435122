// Printed over the finished pages, within their bottom 15 mm and where the style wants their topic.
#set document(
  title: {{ title }},
  {% if author %}
  author: {{ author }},
  {% endif %}
  description: {{ subject }},
  date: datetime(..{{ date }}, hour: 0, minute: 0, second: 0),
)
#set text(font: "Source Sans 3", size: 7.5pt, lang: {{ language }}, fill: luma(25%))
#set page(margin: 0pt)

#let (left-margin, right-margin) = (20mm, 15mm)
#let failure = {{ failure }}
#let number = text(weight: "semibold", fill: black, {{ number }})
#let issue = for part in ({{ revision }}, {{ day }}, {{ fingerprint }}) { h(1.5em) + part }

// The same on all pages of one width, and so laid out once: a `context` within it would prevent that.
#let foot(issue-width, number-width, width) = block(width: width, height: 15mm, {
  if failure == none {
    place(dy: 3.5mm, line(length: 100%, stroke: 0.4pt + luma(65%)))
  } else {
    let mark = text(fill: white, weight: "semibold", size: 8.5pt, failure)
    place(block(width: 100%, height: 4.2mm, fill: rgb("#a4161a"), align(center + horizon, mark)))
  }
  place(dy: 5.5mm, {
    // A document number too long for the line is set smaller.
    let room = width - 28mm - issue-width
    text(size: calc.min(1, room / calc.max(1pt, number-width)) * 1em, number) + issue
  })
})

#let attachments = for file in {{ attachments }} {
  pdf.attach(
    file.name,
    read(file.path, encoding: none),
    mime-type: file.mime,
    relationship: file.relationship,
    description: file.description,
  )
}

#let topic-place = {{ topic_place }}

#context {
  let foot = foot.with(measure(issue).width, measure(number).width)
  for (index, sheet) in {{ pages }}.enumerate() {
    page(width: sheet.width * 1pt, height: sheet.height * 1pt, {
      if index == 0 { attachments }
      if topic-place != none and sheet.topic != none {
        let (down, left) = topic-place
        place(top + right, dx: -left * 1pt, dy: down * 1pt, text(size: 7pt, fill: luma(36%), sheet.topic))
      }
      place(bottom + left, dx: left-margin, foot(sheet.width * 1pt - left-margin - right-margin))
      let count = text(weight: "semibold", fill: black, sheet.number)
      place(top + right, dx: -right-margin, dy: 100% - 9.5mm, count)
    })
  }
}
