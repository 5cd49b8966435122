//! `build` and `check` with many projects.

use crate::common::{Desk, reference};
use crate::{changed, fields, json, run};

const DE: &str = "de-hydraulic";

/// A sound, a broken and a failing project in `all`, among files that are none.
fn desk() -> Desk {
    let desk = Desk::new(&reference(DE));
    desk.write("all/a.yaml", reference(DE));
    desk.write("all/b.yml", "");
    desk.write("all/c.YAML", changed(DE, &[("max_mass: 1600 kg", "max_mass: 1000 kg")]));
    for other in ["all/.hidden.yaml", "all/notes.txt", "all/old/a.yaml"] {
        desk.write(other, "no project");
    }
    desk
}

#[test]
fn a_bad_project_stops_no_other_and_the_worst_exit_code_wins() {
    let desk = desk();
    let built =
        run(&desk, "build all --out out").ends(2, "3 projects: 1 incomplete, 1 fail, 1 error.");
    assert!(built.stderr.contains("b.yml is empty") && !built.stderr.contains('\r'), "{built:#?}");
    run(&desk, "build all/a.yaml").succeeds();
    assert!(
        desk.read("out/a-de.pdf") == desk.read("a-de.pdf") && desk.path("out/c-de.pdf").exists()
    );

    run(&desk, "check all/a.yaml all/c.YAML").ends(1, "safety_gear.car.max_mass");
    run(&desk, "check all/a.yaml lift.yaml ./lift.yaml").ends(0, "2 projects");
    run(&desk, "check all/a.yaml lift.yaml --strict").ends(1, "2 projects");
    run(&desk, "check missing.yaml lift.yaml").ends(2, "1 incomplete, 1 error");
}

#[test]
fn the_json_holds_each_project_as_it_would_stand_alone() {
    let desk = desk();
    let mut all = json(&run(&desk, "check all --json"));
    assert_eq!(all["verdict"], "error");
    assert_eq!(fields(&all["projects"], "verdict"), ["incomplete", "error", "fail"]);
    let path = all["projects"][0].as_object_mut().unwrap().remove("path").unwrap();
    let alone = json(&desk.run(&["check", path.as_str().unwrap(), "--json"]));
    assert_eq!(all["projects"][0], alone);
}

#[test]
fn wildcards_are_expanded_without_a_shell() {
    let desk = desk();
    desk.write("x[1]/d.yaml", reference(DE));
    run(&desk, "check all/?.y*ml").ends(2, "2 projects: 1 incomplete, 1 error");
    run(&desk, "check x[1]/*").ends(0, "1 project:");
    run(&desk, "check **/a.yaml").ends(2, "2 projects");
    run(&desk, "check all/z*.yaml").ends(2, "yields no YAML file");
}

#[test]
fn two_projects_for_one_pdf_are_refused_before_anything_is_written() {
    let desk = desk();
    desk.write("other/LIFT.yml", reference(DE));
    run(&desk, "build all/a.yaml lift.yaml other --out out").ends(2, "would both write");
    assert!(!desk.path("out").exists());

    desk.write("other/LIFT.yml", changed(DE, &[("languages: [de]", "languages: [en]")]));
    run(&desk, "build lift.yaml other --out out").succeeds();
    run(&desk, "build lift.yaml other --since lift.yaml").ends(2, "of one project");
}
