//! A lift to EN 81-21 in its two positions.

use super::dimensions::{dimensioned, faults, undimensioned};
use super::lifts::load;

#[test]
fn each_distance_is_dimensioned_in_the_position_in_which_it_was_judged() {
    let stop = |kind| format!("{{kind: {kind}, distance: 500 mm, stroke: 100 mm}}");
    let folding = [("apron_retracted", "400 mm".into()), ("balustrade_folded", "2400 mm".into())];
    let stops = [("headroom_stop", stop("pre_triggered")), ("pit_stop", stop("movable"))];
    for devices in [&folding[..], &stops, &[folding.clone(), stops.clone()].concat()] {
        let of_lift = |lift| {
            devices
                .iter()
                .map(move |(key, value)| (format!("lifts[{lift}].clearances.{key}"), value))
        };
        let changes: Vec<_> = (0..3).flat_map(of_lift).collect();
        let project = load("tests/reference", "placed").with_changes(&changes).unwrap();
        for (results, dimensions) in dimensioned(&project) {
            assert_eq!(faults(&results, &dimensions), [""; 0]);
            // These compare figures of the project, and are no distances in the well.
            let mut lacking = undimensioned(&results, &dimensions);
            let bounds = [".stop_stroke", ".stop_distance", ".folded_", ".apron_retracted"];
            lacking.retain(|it| {
                it.starts_with("clearances.") && !bounds.iter().any(|name| it.contains(name))
            });
            assert_eq!(lacking, [""; 0], "{}", results.id);
        }
    }
}
