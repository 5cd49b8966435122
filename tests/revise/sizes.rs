//! `suggest` on the plain rules of buffers, governor, rails, sills and balustrade.

use crate::changed;
use crate::suggesting::{assert_offered, suggestions};

#[test]
fn a_part_that_a_plain_rule_fails_gets_the_size_that_meets_it() {
    let lift = changed("placed", &[]);
    let lift = lift.split("\n  - id: P2").next().unwrap();
    for (old, new, offer) in [
        // 0.0674 m at 1 m/s, in steps of 10 mm.
        ("nonlinear, stroke: 72 mm", "nonlinear, stroke: 30 mm", "buffers.stroke = 70 mm"),
        // 30 times a rope of 8 mm.
        (
            "tension_mass: 60 kg",
            "tension_mass: 60 kg\n        tension_pulley_diameter: 180 mm",
            "tension_pulley_diameter = 240 mm",
        ),
        ("hardened: true}\n      buffers", "hardened: false}\n      buffers", "hardened = true"),
        ("gauge: 960 mm", "count: 3, gauge: 960 mm", "rails.count = 2"),
        ("sill_gap: 30 mm", "sill_gap: 50 mm", "sill_gap = 35 mm"),
        ("car_runby: 100 mm", "car_runby: 0 mm", "car_runby = 50 mm"),
        ("balustrade_height: 2950 mm", "balustrade_height: 2600 mm", "balustrade_height = 2950 mm"),
    ] {
        assert!(lift.contains(old), "{old}");
        assert_offered(&suggestions(&lift.replace(old, new)), offer);
    }
}
