//! The steel members in `suggest`, `explain` and `diff`.

use crate::common::{Desk, reference};
use crate::suggesting::{assert_offered, suggestions};
use crate::{changed, run};

const STEELWORK: &str = "steelwork";

#[test]
fn a_weak_beam_gets_the_lightest_section_of_its_series_that_holds() {
    // 29.5 kN·m over two sections at 160 MPa need 92 cm³: IPE 140 has 77, and IPE 160 has 109.
    let all = suggestions(&changed(STEELWORK, &[("section: IPE 180", "section: IPE 120")]));
    assert_eq!(all[0], ["lifts[0].drive.supports[0].section = IPE 160"]);
}

#[test]
fn weak_members_of_sling_and_frame_are_mended_together() {
    let edits = [
        ("uprights: {section: UPN 100", "uprights: {section: UPN 50"),
        ("length: 2700 mm", "length: 6000 mm"),
        ("bottom_beam: {section: UPN 100, count: 2", "bottom_beam: {section: UPN 100, count: 1"),
    ];
    let all = suggestions(&changed(STEELWORK, &edits));
    for change in ["uprights.section = UPN 65", "bottom_beam.section = UPN 120", "count = 2"] {
        assert_offered(&all, change);
    }
}

#[test]
fn a_stress_is_followed_down_to_the_place_of_its_load() {
    let desk = Desk::new(&reference(STEELWORK));
    let tree = run(&desk, "explain lift.yaml W1/supports.beam_1.sigma").ends(0, "M / (n · W_y)");
    tree.ends(0, "lifts[0].drive.supports[0].loads[0].at, line");
}

#[test]
fn another_section_shows_with_the_check_that_it_turns() {
    let desk = Desk::new(&reference(STEELWORK));
    desk.write("new.yaml", changed(STEELWORK, &[("section: IPE 180", "section: IPE 140")]));
    run(&desk, "diff lift.yaml new.yaml").ends(1, "IPE 140").ends(1, "supports.beam_1.sigma");
}
