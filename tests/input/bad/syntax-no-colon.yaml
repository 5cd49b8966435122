format: 1
project:
  title: Specimen
  date 2026-01-31
  kind: new
