
    # The keys above describe the lift as it will be.
    modernisation:
      before:                     # only what differs
        rated_speed: 0.7 m/s
      replaced:
        - item: {{Machine|PL Wciągarka|HU Hajtómű|CZ Výtahový stroj|DE Triebwerk}}
          quantity: 1
        - item: {{Suspension ropes|PL Liny nośne|HU Függesztőkötelek|CZ Nosná lana|DE Tragseile}}
          quantity: 6
        - item: {{Overspeed governor|PL Ogranicznik prędkości|HU Sebességhatároló|CZ Omezovač rychlosti|DE Geschwindigkeitsbegrenzer}}
          quantity: 1
      retained:
        - item: {{Guide rails|PL Prowadnice|HU Vezetősínek|CZ Vodítka|DE Führungsschienen}}
          work: {{realigned|PL regulacja|HU beállítás|CZ seřízení|DE neu ausgerichtet}}

    # A rule of size that the existing lift cannot meet may be accepted, with a reason:
    # deviations:
    #   - {check: car.area, accepts: 1.8 m2, against: 1.66 m2, reason: The existing car stays in service.}
