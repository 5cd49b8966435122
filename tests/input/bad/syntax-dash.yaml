format: 1
lifts:
  – id: L1
    stops: 4
