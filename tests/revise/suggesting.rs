//! `suggest`. Every suggestion is typed into the file's text, and that is checked anew.

use serde_json::Value;

use crate::common::{Desk, reference};
use crate::{changed, fields, json, run};

const PL: &str = "pl-modernisation";
const HU: &str = "hu-duplex";
const DE: &str = "de-hydraulic";

/// Types a suggestion in as a user would, on the lines that it names.
pub fn applied(project: &str, suggestion: &Value) -> String {
    let mut lines: Vec<String> = project.lines().map(str::to_owned).collect();
    let mut added = Vec::new();
    for change in suggestion["changes"].as_array().unwrap() {
        let (path, value) = (change["path"].as_str().unwrap(), change["value"].as_str().unwrap());
        let key = format!("{}:", path.rsplit('.').next().unwrap());
        let Some(line) = change["line"].as_u64().map(|line| line as usize - 1) else {
            assert!(path.starts_with("lifts[0].compensation."), "cannot add {path}");
            added.push(format!("{key} {value}"));
            continue;
        };
        match [" ", "{"].iter().find_map(|lead| lines[line].find(&format!("{lead}{key}"))) {
            Some(at) => {
                let (head, rest) = lines[line].split_at(at + 1 + key.len());
                let tail = rest.find([',', '}']).map_or("", |end| &rest[end..]);
                lines[line] = format!("{head} {value}{tail}");
            }
            None => {
                // The section's own data give way to a name.
                lines[line - 1] = format!("        profile: {value}");
                let data = lines[line..].iter_mut().take_while(|it| it.starts_with("          "));
                data.for_each(String::clear);
            }
        }
    }
    let text = lines.join("\n") + "\n";
    let chains = format!("    compensation: {{{}}}\n    car:\n", added.join(", "));
    if added.is_empty() { text } else { text.replacen("    car:\n", &chains, 1) }
}

fn with_verdict(results: &Value, verdict: &str) -> Vec<String> {
    let checks = results["checks"].as_object().unwrap().iter();
    checks.filter(|(_, check)| check["verdict"] == verdict).map(|(id, _)| id.clone()).collect()
}

/// The changes of each suggestion as `path = value`, once each has been shown to hold.
pub fn suggestions(project: &str) -> Vec<Vec<String>> {
    let desk = Desk::new(project);
    let before = json(&run(&desk, "check lift.yaml --json").ends(1, "\"fail\""));
    let advice = json(&run(&desk, "suggest lift.yaml --json").succeeds());
    assert_eq!(desk.read("lift.yaml"), project.as_bytes());
    let proved = |suggestion: &Value| {
        desk.write("mended.yaml", applied(project, suggestion));
        let after = json(&run(&desk, "check mended.yaml --json").succeeds());
        assert_eq!(with_verdict(&after, "not_assessed"), with_verdict(&before, "not_assessed"));
        let changes = &suggestion["changes"];
        let pairs = fields(changes, "path").into_iter().zip(fields(changes, "value"));
        pairs.map(|(path, value)| format!("{path} = {value}")).collect::<Vec<_>>()
    };
    let all: Vec<_> = advice["suggestions"].as_array().unwrap().iter().map(proved).collect();
    for forbidden in ["deviations", "rated_load", "rated_speed", "ropes.diameter"] {
        assert!(!all.is_empty() && !all.concat().concat().contains(forbidden), "{all:#?}");
    }
    all
}

#[track_caller]
pub fn assert_offered(all: &[Vec<String>], change: &str) {
    assert!(all.concat().iter().any(|own| own.contains(change)), "no `{change}` in {all:#?}");
}

#[test]
fn the_widest_bracket_spacing_that_passes_comes_first_then_a_heavier_rail() {
    let spaced = |mm: u32| changed(PL, &[("spacing: 1700 mm", &format!("spacing: {mm} mm"))]);
    let passes = |mm: &u32| run(&Desk::new(&spaced(*mm)), "check lift.yaml").code == 0;
    let widest = (30..60).rev().map(|count| count * 100).find(passes).unwrap();

    let all = suggestions(&spaced(widest + 400));
    assert_eq!(all[0], [format!("lifts[0].car.rails.bracket_spacing = {widest} mm")]);
    assert_offered(&all, "lifts[0].car.rails.profile = T1");
}

#[test]
fn a_heavier_car_gets_a_counterweight_by_mass_a_groove_or_chains() {
    let all = suggestions(&changed(PL, &[("mass: 1602 kg", "mass: 2150 kg")]));
    for change in ["counterweight.mass = 25", "groove.undercut = 100 deg", "compensation."] {
        assert_offered(&all, change);
    }
}

#[test]
fn a_balance_and_an_undercut_stay_in_the_form_that_the_file_gives_them() {
    let all =
        suggestions(&changed(HU, &[("balance: 45 %", "balance: 10 %"), ("4.24 mm", "3.4 mm")]));
    assert_offered(&all, "lifts[0].counterweight.balance = ");
    let keys = all.concat().concat();
    assert!(!keys.contains("counterweight.mass") && !keys.contains("undercut ="), "{all:#?}");
    assert_offered(&suggestions(&changed(HU, &[("4.24 mm", "2 mm")])), "groove.undercut_width = ");
}

#[test]
fn independent_failures_of_several_lifts_are_mended_together_and_through_aliases() {
    let edits = [("spacing: 2100 mm", "spacing: 4500 mm"), ("count: 6,", "count: 3,")];
    let all = suggestions(&changed(HU, &edits));
    let value = |path: &str| all[0].iter().find_map(|change| change.strip_prefix(path));
    let spacing = value("lifts[0].car.rails.bracket_spacing");
    assert!(
        spacing.is_some() && spacing == value("lifts[1].car.rails.bracket_spacing"),
        "{all:#?}"
    );
    assert!(value("lifts[1].suspension.ropes.count").is_some(), "{all:#?}");
}

#[test]
fn each_fitting_of_a_jack_has_its_remedy() {
    let edits = [
        ("power: 12.5 kW", "power: 9.5 kW"),
        ("thickness: 25 mm", "thickness: 8 mm"),
        ("300 l/min", "400 l/min"),
        (
            "burst_pressure: 280 bar, test_pressure: 175 bar",
            "burst_pressure: 160 bar, test_pressure: 110 bar",
        ),
    ];
    // 10.17 kW, 9.41 mm, 233.8 to 350.7 l/min and 16.28 MPa are needed.
    let remedies =
        ["power = 11 kW", "thickness = 10 mm", "flow = 312 l/min", "burst_pressure = 17 MPa"];
    for (edit, remedy) in edits.into_iter().zip(remedies) {
        assert_offered(&suggestions(&changed("telescopic", &[edit]))[..1], remedy);
    }
}

#[test]
fn a_ram_brings_its_mass_its_cylinder_and_its_relief_valve() {
    let all = suggestions(&changed(DE, &[("buckling_length: 5 m", "buckling_length: 10 m")]));
    // 90 kg times (100 - 15) * 15 over (100 - 7.5) * 7.5 is 165.4 kg.
    assert_eq!(all[0], ["lifts[0].drive.ram.wall = 15 mm", "lifts[0].drive.ram.mass = 166 kg"]);
    for change in ["ram.diameter = 110 mm", "cylinder.diameter = 152.4 mm", "relief_valve"] {
        assert_offered(&all[1..2], change);
    }
}

#[test]
fn a_pair_is_found_where_no_single_change_is_enough() {
    let edits = [("diameter: 800 mm", "diameter: 600 mm"), ("mass: 2116 kg", "mass: 1300 kg")];
    let all = suggestions(&changed(PL, &edits));
    assert_eq!(all[0].len(), 2, "{all:#?}");
    assert_offered(&all[..1], "sheave.diameter = 640 mm");
    assert_offered(&all[..1], "counterweight.mass");
}

#[test]
fn what_cannot_be_mended_is_named_and_the_rest_is_mended_apart() {
    let edits = [("max_mass: 1600 kg", "max_mass: 1000 kg"), ("spacing: 1500 mm", "spacing: 3 m")];
    let desk = Desk::new(&changed(DE, &edits));
    run(&desk, "suggest lift.yaml").ends(1, "Found nothing");
    let advice = json(&run(&desk, "suggest lift.yaml --json"));
    assert_eq!(advice["suggestions"], serde_json::json!([]));
    assert_eq!(advice["unmended"], serde_json::json!(["A1/safety_gear.car.max_mass"]));
    assert_eq!(
        fields(&advice["partial"]["changes"], "path"),
        ["lifts[0].car.rails.bracket_spacing"]
    );
}

#[test]
fn a_design_that_does_not_fail_needs_nothing() {
    run(&Desk::new(&reference(DE)), "suggest lift.yaml").ends(0, "nothing to suggest");
}
