//! `diff`.

use serde_json::{Value, json};

use crate::common::{Desk, edited, reference};
use crate::support::{self, elsewhere};
use crate::{changed, fields, json, run};

const PL: &str = "pl-modernisation";
const HU: &str = "hu-duplex";

/// What `diff --json` finds, which must agree with the exit code of both its forms.
fn diff(old: &str, new: &str) -> Value {
    let desk = Desk::new(old);
    desk.write("new.yaml", new);
    let found = json(&run(&desk, "diff lift.yaml new.yaml --json"));
    assert_eq!(run(&desk, "diff lift.yaml new.yaml").code, i32::from(found["changed"] == true));
    found
}

fn paths(found: &Value) -> Vec<&str> {
    fields(&found["inputs"], "path")
}

#[test]
fn spelling_is_no_change() {
    let respelled = changed(
        HU,
        &[
            ("travel: 10.61 m\n    stops: 4", "stops: 4 # four\n    travel: 10610 mm"),
            ("breaking_force: 26800 N", "breaking_force: 26.8 kN"),
            ("    use: passenger\n", ""),
            ("wrap: 180 deg", "wrap: {angle: 180 deg}\n        wraps: 1"),
            ("profile: T45/A", "profile: t45-a"),
            ("standard: EN 81-1", "standard: MSZ EN 81-1+A3"),
            ("accepts: 6 mm", "accepts: 0.6 cm"),
            (
                "pulleys: *pulleys",
                "pulleys:\n        - {at: car, count: 2, diameter: 24 cm, reduced_mass: 27 kg}\n        \
                 - {at: counterweight, count: 1, diameter: 240 mm, reduced_mass: 27 kg}",
            ),
        ],
    );
    let found = diff(&reference(HU), &respelled);
    assert_eq!(found["changed"], false, "{found:#}");
}

/// A project of copies of one lift, each with its id and the mass of its car.
fn fleet(lifts: &[(&str, u32)]) -> String {
    let text = reference("de-hydraulic");
    let (head, lift) = text.split_once("lifts:\n").unwrap();
    let copy = |(id, mass): &(&str, u32)| {
        edited(&edited(lift, "id: A1", &format!("id: {id}")), "620 kg", &format!("{mass} kg"))
    };
    format!("{head}lifts:\n{}", lifts.iter().map(copy).collect::<String>())
}

#[test]
fn lifts_are_matched_by_id() {
    let old = fleet(&[("A", 620), ("B", 600)]);
    assert_eq!(diff(&old, &fleet(&[("B", 600), ("A", 620)]))["changed"], false);

    let found = diff(&old, &fleet(&[("B", 610), ("A", 620)]));
    let mass = |value| json!({"value": value, "unit": "kg", "source": "file"});
    let expected =
        json!([{"path": "lifts[0].car.mass", "lift": "B", "old": mass(600.0), "new": mass(610.0)}]);
    assert_eq!(found["inputs"], expected);
    assert!(fields(&found["checks"], "id").iter().all(|id| id.starts_with("B/")));
}

#[test]
fn a_lift_that_went_takes_one_line() {
    let desk = Desk::new(&fleet(&[("A", 620), ("B", 600)]));
    desk.write("new.yaml", fleet(&[("B", 600)]));
    let shown = run(&desk, "diff lift.yaml new.yaml").ends(1, "A/id  A  ->  none");
    assert!(shown.stdout.contains("Changed: 1 input, 0 verdicts"), "{}", shown.stdout);
    run(&desk, "diff lift.yaml new.yaml --all").ends(1, "A/car.mass");
}

#[test]
fn an_item_put_into_a_list_does_not_change_those_behind_it() {
    let item = "        - {item: Wciągarka";
    let new = changed(PL, &[(item, &format!("        - {{item: Drzwi}}\n{item}"))]);
    let found = diff(&reference(PL), &new);
    assert!(
        paths(&found).iter().all(|path| path.starts_with("lifts[0].modernisation.replaced[0]"))
    );
    assert_eq!(found["inputs"][0]["old"], Value::Null);

    let swapped = changed(HU, &[("[20, 32, 28]", "[32, 20, 28]")]);
    let expected = ["traffic.population[0]", "traffic.population[1]"];
    assert_eq!(paths(&diff(&reference(HU), &swapped)), expected);
}

#[test]
fn inputs_come_first_then_verdicts_then_the_largest_move() {
    let heavier = changed(PL, &[("mass: 1602 kg", "mass: 2150 kg")]);
    let found = diff(&reference(PL), &heavier);
    assert_eq!(fields(&found["verdicts"], "id"), ["D1/traction.braking_loaded"]);
    let moved = |check: &Value| {
        Some((check["new"]["utilisation"].as_f64()? - check["old"]["utilisation"].as_f64()?).abs())
    };
    let moves: Vec<_> = found["checks"].as_array().unwrap().iter().filter_map(moved).collect();
    assert!(moves.len() > 5 && moves.is_sorted_by(|a, b| a >= b), "{moves:?}");

    let desk = Desk::new(&reference(PL));
    desk.write("new.yaml", heavier);
    let shown = run(&desk, "diff lift.yaml new.yaml").stdout;
    let order = ["1602 kg  ->  2150 kg", "braking_loaded", "braking_empty", "incomplete -> fail"];
    assert!(order.map(|text| shown.find(text).expect(text)).is_sorted(), "{shown}");
}

#[test]
fn a_file_that_is_drawn_on_counts_by_its_content() {
    let project = reference(PL) + "dossier: {logo: logo.svg}\n";
    let desk = Desk::new(&project);
    desk.write("logo.svg", "<svg/>");
    desk.write("new/lift.yaml", project);
    desk.write("new/logo.svg", "<svg/>");
    run(&desk, "diff lift.yaml new/lift.yaml").ends(0, "No change");
    desk.write("new/logo.svg", "<svg></svg>");
    run(&desk, "diff lift.yaml new/lift.yaml").ends(1, "dossier.logo");
}

#[test]
fn a_dossier_is_taken_with_the_results_that_it_stores() {
    let desk = support::Desk::built();
    desk.run("diff lift-en.pdf lift.yaml").ends(0, "No change");

    let older = elsewhere::rewrite(&desk.dossier(), |document| {
        elsewhere::edit_results(document, |results| {
            results["values"]["V1/traction.wrap_angle"]["value"] = 179.into();
        });
    });
    desk.write("older.pdf", older);
    desk.run("diff older.pdf lift.yaml").ends(1, "V1/traction.wrap_angle  179 deg  ->  180 deg");
}

#[test]
fn each_bad_side_is_named() {
    let desk = Desk::new("format: 1\n");
    desk.write("scan.pdf", "%PDF-1.7 and no more");
    let refused = run(&desk, "diff scan.pdf lift.yaml").ends(2, "scan.pdf: ");
    assert!(refused.stderr.contains("lift.yaml") && refused.stdout.is_empty(), "{refused:#?}");
}
