format: 1
method: &office {}
lifts: *ofice
