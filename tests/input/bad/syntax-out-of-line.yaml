format: 1
project:
    number: X-1
  title: Specimen
