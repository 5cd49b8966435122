//! The `build` command.

use crate::common::{Desk, edited, example};
use crate::slim;

#[test]
fn the_same_sources_give_the_same_bytes_anywhere() {
    let project = slim("de-hydraulic", "");
    let [first, second] =
        [("UTC", "C", "1"), ("Asia/Tokyo", "pl_PL.UTF-8", "4")].map(|(zone, locale, cores)| {
            let desk = Desk::new(&project);
            let environment = [("TZ", zone), ("LC_ALL", locale), ("RAYON_NUM_THREADS", cores)];
            assert_eq!(
                desk.run_with(&["build", "lift.yaml", "--lang", "en"], &environment).code,
                0
            );
            desk.read("lift-en.pdf")
        });
    assert!(first == second);
}

#[test]
fn a_language_comes_out_the_same_alone_as_among_others() {
    let desk = Desk::new(&example("de-hydraulic"));
    assert_eq!(desk.run(&["build", "lift.yaml", "--lang", "cs,de,en", "--out", "all"]).code, 0);
    desk.build("en");
    assert!(desk.read("lift-en.pdf") == desk.read("all/lift-en.pdf"));
}

#[test]
fn the_file_is_pdf_a_3u_with_the_projects_date_title_and_sources() {
    let desk = Desk::new(&slim("de-hydraulic", ""));
    assert_eq!(desk.run(&["build", "lift.yaml", "--out", "a/b"]).code, 0);
    let bytes = desk.read("a/b/lift-de.pdf");
    let raw = String::from_utf8_lossy(&bytes);
    for text in [
        "<pdfaid:part>3</pdfaid:part>",
        "<pdfaid:conformance>U</pdfaid:conformance>",
        "<xmp:CreateDate>2026-09-01T00:00:00",
        "Indirekt hydraulischer Personenaufzug",
        "/Outlines",
        "(lift.yaml)",
    ] {
        assert!(raw.contains(text), "{text}");
    }
}

#[test]
fn each_language_asked_for_is_written_once() {
    let desk = Desk::new(&slim("de-hydraulic", ""));
    let run = desk.run(&["build", "lift.yaml", "--lang", "en,de,en"]);
    assert_eq!(run.stdout.lines().count(), 2, "{run:?}");
    assert!(desk.path("lift-en.pdf").exists() && desk.path("lift-de.pdf").exists());
    assert_eq!(desk.run(&["build", "lift.yaml", "--lang", "xx"]).code, 2);
}

#[test]
fn a_source_of_the_project_is_never_overwritten() {
    let desk = Desk::new(&slim("de-hydraulic", ""));
    desk.build("en");
    let annexed = desk.read("lift-en.pdf");
    desk.write("lift.yaml", slim("de-hydraulic", "annexes: [{title: Old, file: lift-en.pdf}]"));
    assert!(desk.refusal().contains("is not overwritten"));
    assert!(desk.read("lift-en.pdf") == annexed);
}

#[test]
fn revisions_out_of_order_are_refused() {
    let revisions = "revisions:
  - {letter: A, date: 2026-09-01, author: X, description: First}
  - {letter: B, date: 2026-08-01, author: X, description: Second}";
    let project = slim("de-hydraulic", revisions);
    assert!(Desk::new(&project).refusal().contains("older than the one before"));
    let doubled = edited(&project, "B, date: 2026-08", "A, date: 2026-10");
    assert!(Desk::new(&doubled).refusal().contains("two revisions A"));
}
