format: 1
project:
  title: Stage 2: the east wing
