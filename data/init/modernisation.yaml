
    # A rule of size that the existing lift cannot meet may be accepted, with a reason:
    # deviations:
    #   - {check: car.area, accepts: 1.8 m2, against: 1.66 m2, reason: The existing car stays in service.}

    # The keys above describe the lift as it will be.
    modernisation:
      before:                     # what differs; repeat a figure to confirm that it stays
        rated_speed: 0.7 m/s
      also_changes: []            # door_type, lock_type, control_kind, drive_kind, lift_kind, operators, floors
      replaced:                   # the kind of a part decides what its replacement sets off
        - item: {{Machine|PL Wciągarka|HU Hajtómű|CZ Výtahový stroj|DE Triebwerk}}
          kind: machine
          quantity: 1
        - item: {{Suspension ropes|PL Liny nośne|HU Függesztőkötelek|CZ Nosná lana|DE Tragseile}}
          kind: ropes
          quantity: 6
        - item: {{Overspeed governor|PL Ogranicznik prędkości|HU Sebességhatároló|CZ Omezovač rychlosti|DE Geschwindigkeitsbegrenzer}}
          kind: governor
          quantity: 1
      retained:
        - item: {{Guide rails|PL Prowadnice|HU Vezetősínek|CZ Vodítka|DE Führungsschienen}}
          work: {{realigned|PL regulacja|HU beállítás|CZ seřízení|DE neu ausgerichtet}}
