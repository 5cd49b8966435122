format: 2
elevators: []
