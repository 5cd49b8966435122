//! The chapters beside the calculations.

use crate::common::{Desk, Pdf, edited, example, reference};
use crate::slim;

fn english(project: &str) -> Pdf {
    Desk::new(project).build("en").1
}

/// An example with its paperwork, without the chapters that take long.
fn papers(name: &str) -> String {
    example(name) + "\ndossier: {omit: [inputs, calculations, drawings]}\n"
}

#[test]
fn the_scope_marks_what_changes_and_lists_the_parts() {
    let pdf = english(&papers("pl-modernisation"));
    for row in [
        "Serial number P-0496 P07-0001 changed",
        "Rated load 1 000 kg 1 000 kg Number of persons 12 13 changed",
        "Rated speed 1.7 m/s 1.6 m/s changed Travel 25.2 m 25.2 m Stops",
        "1 500 × 2 500 × 2 200 mm 1 400 × 2 500 × 2 200 mm changed",
        "Suspension ropes 8x19 Wzór-Liny 5 × 41 m",
        "Guide rails RF 90 4 check of plumb",
    ] {
        assert!(pdf.has(row), "{row}");
    }
    assert!(pdf.page_with("Finding of the inspection").has("D1 Car sling with safety gear"));
}

#[test]
fn the_declaration_names_deviations_and_what_is_not_assessed() {
    let pdf = english(&papers("hu-duplex"));
    let page = pdf.page_with("Legislation applied");
    for text in ["F-T-00-0000", "146/2014. (V. 5.) Korm. rendelet", "MSZ EN 81-1", "MSZ EN 81-70"] {
        assert!(page.has(text), "{text}");
    }
    assert!(pdf.has("L1, L2 Rope diameter 6 mm ≥ 8 mm The type certificate allows ropes thinner than 8 mm. TC-0000"));
    let pdf = english(&edited(&papers("hu-duplex"), "      car_runby: 100 mm\n", ""));
    assert!(pdf.has("Checks not assessed") && !pdf.has("the design conforms"));
}

#[test]
fn conformity_is_declared_for_a_design_that_passes() {
    let desk = Desk::new("");
    assert_eq!(desk.run(&["init", "new.yaml"]).code, 0);
    desk.write("lift.yaml", desk.read("new.yaml"));
    assert_eq!(desk.run(&["check", "lift.yaml", "--strict"]).code, 0);
    let (_, pdf) = desk.build("en");
    assert!(pdf.has("I declare that the design conforms to") && !pdf.has("is not declared"));
}

#[test]
fn citations_follow_the_country_and_give_way_to_the_projects() {
    let project = slim("cz-rope-life", "");
    let pdf = english(&project);
    assert!(
        pdf.has("ČSN EN 81-20 ed. 2:2021 and ČSN EN 81-50 ed. 2:2021") && pdf.has("122/2016 Sb.")
    );
    assert!(
        !pdf.page_with("Legislation applied").has("193/2022"),
        "that law is for lifts in service"
    );
    let pdf =
        english(&edited(&project, "  kind: new", "  kind: new\n  regulations: [Zákon 1/2030]"));
    assert!(pdf.has("Zákon 1/2030") && !pdf.has("122/2016 Sb."));
}

#[test]
fn an_expired_certificate_is_a_warning_and_is_marked() {
    let project = papers("pl-modernisation");
    let (run, pdf) = Desk::new(&edited(&project, "2029-06-30", "2026-01-14")).build("en");
    assert!(run.stderr.contains("WZ-OP-0001 expired on 2026-01-14"), "{}", run.stderr);
    assert!(pdf.has("2026-01-14 expired"));
    let (run, _) = Desk::new(&edited(&project, "2029-06-30", "2026-01-15")).build("en");
    assert!(!run.stderr.contains("expired"));
}

#[test]
fn default_texts_fit_the_lift() {
    let roomless = english(&slim("hu-duplex", ""));
    assert!(roomless.has("in front of the control cabinet"));
    assert!(!roomless.has("machine room must") && !roomless.has("In the machine room"));
    assert!(!roomless.has("hydraulic fluid"));

    let hydraulic = english(&slim("de-hydraulic", ""));
    assert!(hydraulic.has("emergency lowering valve") && !hydraulic.has("Release the brake"));

    let mixed = english(&edited(&slim("hu-duplex", ""), "mounted_on: rails", "mounted_on: floor"));
    assert!(
        mixed.has("Lift L1 only – The machine room must have a clear height of at least 2.00 m")
    );
}

#[test]
fn the_country_picks_the_chapters() {
    assert!(english(&slim("hu-duplex", "")).has("Safety at work"));
    let german = english(&slim("de-hydraulic", ""));
    assert!(!german.has("Safety at work") && !german.has("Scope of the modernisation"));
}

#[test]
fn chapters_can_be_reordered_dropped_added_and_reworded() {
    let options = "
dossier:
  chapters: [contents, rescue, maintenance, description, technical_file]
  add: [fire]
  omit: [description]
  own_chapters: [{title: Noise, text: \"Quiet.\\n\\n- by day\\n- by night\", after: rescue}]
  texts:
    rescue: {replace: Ring the porter.}
    maintenance: {add: Visit monthly.}
";
    let pdf = english(&(reference("de-hydraulic") + options));
    let place = |title: &str| pdf.pages[1].text.find(title).unwrap_or_else(|| panic!("{title}"));
    let order = ["Signatures", "Rescue", "Noise", "Maintenance", "Index to the technical file"];
    assert!(order.map(place).is_sorted() && place("Fire protection") > 0);
    assert!(!pdf.has("Technical description"));
    assert!(pdf.has("Quiet. – by day – by night"));
    assert!(pdf.has("Ring the porter.") && !pdf.has("Speak to the passengers"));
    assert!(pdf.has("Further provisions Visit monthly.") && pdf.has("What is checked"));
    assert!(pdf.has("Description of the lift Supplied separately"));
}

#[test]
fn the_summary_cannot_be_left_out() {
    let refusal = Desk::new(&(reference("de-hydraulic") + "dossier: {omit: [summary]}")).refusal();
    assert!(refusal.contains("`summary` cannot be left out"), "{refusal}");
}

#[test]
fn persons_are_counted_in_the_right_plural() {
    for (load, persons) in [("100 kg", "1 osoba"), ("225 kg", "3 osoby"), ("630 kg", "8 osób")] {
        let project = edited(&slim("de-hydraulic", ""), "630 kg", load);
        assert!(Desk::new(&project).build("pl").1.has(persons), "{persons}");
    }
}

#[test]
fn a_text_that_lacks_the_language_is_printed_as_given_with_one_warning() {
    let (run, pdf) = Desk::new(&slim("pl-modernisation", "")).build("de");
    assert!(pdf.pages[0].has("Modernizacja dźwigu szpitalnego"));
    assert_eq!(run.stderr.matches("has no wording in `de`").count(), 1, "{}", run.stderr);
}
