reasons:
  tested: They are measured in the tests before service. One that is left out stays a blank in the record.

lifts:
  - of: P1
    with: "clearances.headroom_stop={kind: movable, distance: 500 mm, stroke: 100 mm}; \
      clearances.pit_stop={kind: movable, distance: 300 mm, stroke: 100 mm}; \
      clearances.apron_retracted=400 mm; clearances.balustrade_folded=2400 mm"
  - of: P1
    with: "tests={balance_load: 315 kg, speed_down: 1 m/s, tripping_speed: 1.3 m/s, unintended_up: 600 mm, \
      unintended_down: 600 mm, overload: 690 kg, full_run: 17 s, run_time: 22 s, final_limit_top: 80 mm, \
      final_limit_bottom: 60 mm, stopping_error: 5 mm, over_roof: 1290 mm, over_equipment: 640 mm, under_car: 870 mm, \
      over_pit_refuge: 920 mm, under_apron: 430 mm}"
  - of: P1
    mended: "counterweight.safety_gear={kind: progressive}; counterweight.governor={tripping_speed: 1.4 m/s}; \
      counterweight.rails.profile=T90/B"
    with: "tests={counterweight_tripping_speed: 1.4 m/s}"
  - of: P2
    mended: "/project.standard=EN 81-2"
    with: "tests={speed_up: 0.4 m/s, valve_speed: 0.6 m/s, pressure: 51 bar, relief_pressure: 32 bar, creep: 4 mm}"

trusted:
  part:
    - headroom_stop.distance|stroke
    - pit_stop.distance|stroke
    - clearances.apron_retracted|balustrade_folded
  tested:
    - tests.unintended_up|unintended_down|full_run|run_time|final_limit_top|final_limit_bottom|stopping_error
    - tests.over_roof|over_equipment|under_car|over_pit_refuge|under_apron|speed_up|valve_speed|pressure|creep

left_out:
  fitted: [clearances.headroom_stop|pit_stop|apron_retracted|balustrade_folded]
  tested:
    - tests
    - tests.balance_load|speed_down|tripping_speed|counterweight_tripping_speed|overload|relief_pressure
    - tests.unintended_up|unintended_down|full_run|run_time|final_limit_top|final_limit_bottom|stopping_error
    - tests.over_roof|over_equipment|under_car|over_pit_refuge|under_apron|speed_up|valve_speed|pressure|creep
