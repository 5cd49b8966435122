format: 1
project:
  title: "Specimen
  kind: new
