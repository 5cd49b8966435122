format: 1
project:
  title: "Specimen" hotel
