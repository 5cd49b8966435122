format: 1
project:
  site: {name: Specimen
  kind: new
