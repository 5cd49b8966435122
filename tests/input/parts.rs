//! A firm's parts: groups of keys that come from another file.

use std::fs;
use std::path::Path;

use serde_json::Value;
use tempfile::TempDir;

use crate::run;

const GEAR: &str = "{kind: progressive, min_mass: 700 kg, max_mass: 2200 kg}";
const PARTS: &str = "\
gear-20:
  kind: progressive
  min_mass: 700 kg
  max_mass: 2200 kg
gear-21: {from: '#gear-20', max_mass: 1000 kg}
people:
  all: [{from: parts.yaml#people/first}]
  first: {role: designer, name: A. Specimen}
look: {logo: art/logo.svg}
";
const LOGO: &str = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>";

fn project(gear: &str) -> String {
    format!(
        "format: 1
project:
  number: P-1
  title: Lift
  kind: new
  standard: EN 81-20
  country: DE
  date: 2026-09-01
  signatories: [{{role: designer, name: A. Specimen}}]
lifts:
  - id: L1
    rated_load: 630 kg
    rated_speed: 1 m/s
    travel: 15 m
    stops: 6
    car:
      mass: 800 kg
      width: 1100 mm
      depth: 1400 mm
      safety_gear: {gear}
    counterweight: {{balance: 50 %}}
    suspension: {{ratio: 1}}
    drive: {{kind: traction}}
"
    )
}

fn office(project: &str, parts: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    let files =
        [("job/lift.yaml", project), ("firm/parts.yaml", parts), ("firm/art/logo.svg", LOGO)];
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

fn checked(gear: &str, parts: &str) -> Value {
    let office = office(&project(gear), parts);
    let run = run(&office.path().join("job"), &["check", "lift.yaml", "--json"]);
    serde_json::from_str(&run.stdout).unwrap()
}

fn only_error(gear: &str, parts: &str) -> Value {
    let found = checked(gear, parts)["diagnostics"].clone();
    assert_eq!(found.as_array().unwrap().len(), 1, "{found:#}");
    found[0].clone()
}

#[test]
fn a_part_means_what_its_keys_would_mean_in_place() {
    let written = checked(GEAR, PARTS);
    assert_eq!(written["values"]["L1/car.safety_gear.max_mass"]["value"], 2200.0);
    assert_eq!(checked("{from: ../firm/parts.yaml#gear-20}", PARTS), written);
    assert_eq!(checked("{from: '..\\firm\\parts.yaml#gear-20'}", PARTS), written);
}

#[test]
fn a_key_beside_it_replaces_that_one_key() {
    let lighter = checked(&GEAR.replace("2200", "1000"), PARTS);
    assert_eq!(lighter["verdict"], "fail");
    assert_eq!(checked("{max_mass: 1000 kg, from: ../firm/parts.yaml#gear-20}", PARTS), lighter);
    assert_eq!(checked("{from: ../firm/parts.yaml#gear-21}", PARTS), lighter);
}

#[test]
fn an_error_in_a_part_points_into_its_file() {
    let error = only_error("{from: ../firm/parts.yaml#gear-20}", &PARTS.replace("2200 kg", "9 m"));
    assert_eq!(error["key"], "lifts[0].car.safety_gear.max_mass");
    assert_eq!(error["places"][0]["file"], "../firm/parts.yaml");
    assert_eq!(error["places"][0]["line"], 4);

    let broken = only_error("{from: ../firm/parts.yaml#gear-20}", "a: 1\nb: {c\n");
    assert_eq!(broken["places"][0]["file"], "../firm/parts.yaml");
}

#[test]
fn a_part_that_cannot_be_had_is_one_error_at_its_from() {
    let cases = [
        ("../firm/parts.yaml#gear-2", "has no entry `gear-2`"),
        ("../firm/part.yaml#gear-20", "cannot find `../firm/part.yaml`"),
        ("../firm/art/logo.svg#a", "is not a YAML file"),
        ("../firm/parts.yaml", "names no entry"),
        ("'#gear-20'", "names no file"),
        ("/firm/parts.yaml#gear-20", "is not a relative path"),
        ("[a, b]", "takes a file and one of its entries"),
        ("../firm/parts.yaml#people/all, kind: progressive", "has no keys"),
    ];
    for (link, message) in cases {
        let error = only_error(&format!("{{from: {link}}}"), PARTS);
        assert!(error["message"].as_str().unwrap().contains(message), "{error:#}");
        assert_eq!(error["places"][0]["file"], "lift.yaml");
        assert_eq!(error["places"][0]["line"], 20);
    }
}

#[test]
fn a_loop_is_an_error() {
    let parts = "a: {from: parts.yaml#b}\nb: {from: ../firm/./parts.yaml#a}\n\
                 c: {certificate: {from: parts.yaml#c}}\n";
    let error = only_error("{from: ../firm/parts.yaml#a}", parts);
    let circle = ["a", "b", "a"].map(|name| format!("../firm/parts.yaml#{name}")).join(" → ");
    assert_eq!(error["message"], format!("these parts form a loop: {circle}"));
    let nested = only_error("{from: ../firm/parts.yaml#c}", parts);
    assert!(nested["message"].as_str().unwrap().contains("loop"));
}

#[test]
fn parts_that_multiply_meet_a_limit() {
    let list = |item: &str, count| format!("[{}]", vec![item; count].join(", "));
    let parts = format!(
        "row: {{name: a, value: b}}\ntext: {{general: {0}, well: {0}}}\n\
         lift: {{description: {{from: '#text'}}}}\n",
        list("{from: '#row'}", 500)
    );
    let head = project(GEAR).split("lifts:").next().unwrap().to_owned();
    let office = office(&(head + "lifts: " + &list("{from: ../firm/parts.yaml#lift}", 60)), &parts);
    let run = run(office.path(), &["check", "job/lift.yaml"]);
    assert_eq!(run.code, Some(2));
    assert!(run.stderr.contains("more than 100000 values"), "{}", run.stderr);
}

fn with_parts() -> String {
    let signatories = "[{role: designer, name: A. Specimen}]";
    project("{from: ../firm/parts.yaml#gear-20}")
        .replace(signatories, "{from: ../firm/parts.yaml#people/all}")
}

#[test]
fn diff_compares_by_meaning() {
    let office = office(&with_parts(), PARTS);
    fs::write(office.path().join("job/plain.yaml"), project(GEAR)).unwrap();
    let diff = || run(office.path(), &["diff", "job/plain.yaml", "job/lift.yaml"]);
    assert_eq!(diff().code, Some(0), "{}", diff().stdout);
    fs::write(office.path().join("firm/parts.yaml"), PARTS.replace("2200", "2300")).unwrap();
    assert!(diff().stdout.contains("max_mass"));
}

#[test]
fn explain_names_the_file_of_a_value() {
    let office = office(&with_parts(), PARTS);
    let arguments = ["explain", "lift.yaml", "L1/car.safety_gear.max_mass"];
    let run = run(&office.path().join("job"), &arguments);
    assert!(run.stdout.contains("line 4 of ../firm/parts.yaml"), "{}", run.stdout);
}

#[test]
fn the_dossier_carries_the_parts_and_what_they_name() {
    let office = office(&(with_parts() + "dossier: {from: ../firm/parts.yaml#look}\n"), PARTS);
    let here = office.path();
    let build = |project: &str, out: &str| {
        let run = run(here, &["build", project, "--out", out]);
        assert_eq!(run.code, Some(0), "{}", run.stderr);
        fs::read(here.join(out).join("lift-de.pdf")).unwrap()
    };
    let first = build("job/lift.yaml", "first");
    fs::remove_dir_all(here.join("firm")).unwrap();
    assert_eq!(run(here, &["verify", "first/lift-de.pdf"]).code, Some(0));
    run(here, &["extract", "first/lift-de.pdf", "--out", "back"]);
    let back = |name| fs::read_to_string(here.join(Path::new("back/firm").join(name))).unwrap();
    assert_eq!([back("parts.yaml"), back("art/logo.svg")], [PARTS, LOGO]);
    assert!(first == build("back/project/lift.yaml", "second"));
}

#[test]
fn a_folder_of_projects_may_hold_their_parts() {
    let office = office(&project("{from: parts.yaml#gear-20}"), PARTS);
    fs::write(office.path().join("job/parts.yaml"), PARTS).unwrap();
    let checked = run(office.path(), &["check", "job"]);
    assert_eq!(checked.code, Some(0), "{}", checked.stderr);
    fs::write(office.path().join("job/emptied.yaml"), "").unwrap();
    assert_eq!(run(office.path(), &["check", "job"]).code, Some(2));
}
