lifts:
  - {of: P1, with: "description={power_supply: {heat: 0.9 kW}}"}
