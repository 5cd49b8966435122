//! `explain`.

use crate::common::{Desk, reference};
use crate::{json, run};

fn desk() -> Desk {
    Desk::new(&reference("hu-duplex"))
}

#[test]
fn a_value_is_followed_down_to_its_keys_and_lines() {
    let text = reference("hu-duplex");
    let line = text.lines().position(|line| line.contains("mass: 1330 kg")).unwrap() + 1;
    let tree = run(&desk(), "explain lift.yaml L1/counterweight.mass").succeeds().stdout;
    assert!(tree.starts_with("W = P + ψ · Q = 1330 kg + 45 % · 1000 kg = 1780 kg\n"), "{tree}");
    assert!(tree.contains(&format!("lifts[0].car.mass, line {line}]")), "{tree}");
}

#[test]
fn a_check_says_how_it_ends_and_what_it_lacks() {
    let desk = desk();
    run(&desk, "explain lift.yaml L1/ropes.diameter").ends(0, "deviation, utilisation 133 %");
    run(&desk, "explain lift.yaml L1/safety_gear.car.max_mass")
        .ends(0, "lifts[0].car.safety_gear.max_mass, not given");
    run(&desk, "explain lift.yaml lifts[1].counterweight.rails.profile.area").ends(0, "catalogue");
}

#[test]
fn a_part_of_an_id_lists_its_matches_and_a_slip_is_mended() {
    let desk = desk();
    let listed = run(&desk, "explain lift.yaml wrap_angle").ends(0, "L1/traction.wrap_angle");
    listed.ends(0, "L2/traction.wrap_angle");
    run(&desk, "explain lift.yaml traction.wrap_angel").ends(2, "mean `traction.wrap_angle`");
}

#[test]
fn the_depth_can_be_bounded_and_no_step_is_derived_twice() {
    let desk = desk();
    let tree = |options: &str| {
        run(&desk, &format!("explain lift.yaml L1/traction.braking_loaded{options}")).stdout
    };
    assert!(!tree(" --depth 1").contains(", line "));
    let whole = tree("");
    assert_eq!(whole.matches("M_SR = H · n_r · q_r").count(), 1, "{whole}");
    assert!(whole.contains("see above"));
}

#[test]
fn every_check_of_the_traffic_can_be_explained_and_some_reach_into_the_lifts() {
    let desk = desk();
    let results = json(&run(&desk, "check lift.yaml --json"));
    let ids = results["checks"].as_object().unwrap().keys().filter(|id| id.starts_with("traffic/"));
    let trees: String =
        ids.map(|id| run(&desk, &format!("explain lift.yaml {id}")).succeeds().stdout).collect();
    assert!(trees.contains("lifts[1].rated_speed, line"), "{trees}");
}
