format: 3
elevators: []
