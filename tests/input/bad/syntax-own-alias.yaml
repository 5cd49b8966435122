format: 1
lifts: &all [*all]
