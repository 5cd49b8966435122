#let theme = {{ theme }}
