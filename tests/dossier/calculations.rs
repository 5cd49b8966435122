//! The summary and the calculations as printed. The figures are those of `reference/expected.csv`.

use crate::common::{Desk, Pdf, edited, reference};

fn built(project: &str, language: &str) -> Pdf {
    Desk::new(project).build(language).1
}

#[test]
fn a_step_gives_formula_numbers_result_and_clause_and_ends_in_its_check() {
    let pdf = built(&reference("pl-modernisation"), "pl");
    let page = pdf.page_with("30,76 MPa + 0,9 ⋅ 27,63 MPa = 55,63 MPa EN 81-1, zał. G");
    assert!(page.has("Wyboczenie ze zginaniem 𝜎c = 𝜎k + 0,9 ⋅ 𝜎m ="), "{}", page.text);
    assert!(page.has("55,63 MPa ≤ 𝜎perm = 233,3 MPa 24 % Spełniony"), "{}", page.text);
    assert!(pdf.has("= 156,7°") && pdf.has("= 29,73 kN"));
}

#[test]
fn only_the_governing_case_is_worked_and_the_others_stand_in_a_table() {
    let pdf = built(&reference("pl-modernisation"), "en");
    assert!(pdf.has("Governing case: Load towards +x"));
    assert!(pdf.has("45.73") && !pdf.has("= 45.73 MPa"));
}

#[test]
fn the_summary_opens_with_verdicts_deviations_and_gaps_and_goes_on_to_the_assumptions() {
    let pdf = built(&reference("pl-modernisation"), "en");
    let summary = pdf.page_with("Governing check");
    for text in [
        "55.63 MPa ≤ 233.3 MPa 24 % Pass",
        "3.67 m², where ≤ 2.4 m² is required.",
        "Counterweight guide rails: all checks",
    ] {
        assert!(summary.has(text), "no `{text}` in {}", summary.text);
    }
    assert!(pdf.has("Assumptions") && pdf.has("– No friction in the well is counted."));
    let pdf = built(&reference("hu-duplex"), "en");
    let summary = pdf.page_with("Governing check");
    assert!(["Lift L1", "Lift L2", "33.46 s"].iter().all(|text| summary.has(text)));
    assert!(pdf.has("Defaults:"));
}

#[test]
fn what_is_not_assessed_names_its_data_in_words_and_a_missing_profile_as_one() {
    let project = edited(&reference("de-hydraulic"), "profile: T90/B, ", "");
    let pdf = built(&project, "en");
    assert!(pdf.has("the design must state: Car guide rails and shoes – Profile."));
    assert!(!pdf.has("car.rails") && !pdf.has("; Cross-section"));
}

#[test]
fn a_failure_without_figures_gives_its_reason_in_the_summary() {
    let project = edited(&reference("de-hydraulic"), "diameter: 320 mm", "diameter: 100 mm");
    let pdf = built(&project, "en");
    assert!(pdf.page_with("Governing check").has("The table has no answer for 12.5"));
}

#[test]
fn a_near_miss_gets_the_digits_that_show_it() {
    let project = edited(&reference("de-hydraulic"), "max_mass: 1600 kg", "max_mass: 1253.8 kg");
    // 620 kg of car, 3.6 kg of travelling cable and 630 kg of load.
    let pdf = built(&project, "en");
    assert!(pdf.page_with("Governing check").has("1253.6 kg ≤ 1253.8 kg"));
}

#[test]
fn the_rope_life_shows_its_table_cells_and_the_counters_limit() {
    let pdf = built(&reference("cz-rope-life"), "en");
    assert!(pdf.has("S = 22 S = 24 D/d = 30 3 589 000 4 439 000"));
    assert!(pdf.has("when the counter reaches 1 260 000") && pdf.has("count as one trip"));
}

#[test]
fn a_profile_given_in_part_names_the_figures_that_it_lacks() {
    let project = edited(&reference("de-hydraulic"), "T90/B", "{neck: 10 mm}");
    let text = built(&project, "en").text();
    let mut lists = text.split("Car guide rails and shoes – ").skip(1);
    assert!(lists.any(|list| list.split('.').next().unwrap().contains("Cross-section")));
}

#[test]
fn a_later_case_repeats_no_working_and_no_zeros_are_chained() {
    let pdf = built(&reference("pl-modernisation"), "en");
    let text = pdf.text();
    assert!(text.contains("The table’s other figures follow from the formulas above."));
    assert!(!text.contains("= 0 MPa EN") && !text.contains("= 0 N·m"));
}

#[test]
fn a_value_from_a_table_names_its_row_and_a_page_its_topic() {
    let pdf = built(&reference("pl-modernisation"), "en");
    assert!(pdf.has("Impact factor (progressive)") && pdf.has("Undercut angle 95°)"));
    let page = pdf.page_with("Safety factor (");
    assert!(page.has("Calculations for lift D1"), "{}", page.text);
}

#[test]
fn a_joined_label_loses_its_capital_and_a_groove_keeps_its_undercut() {
    let pdf = built(&reference("pl-modernisation"), "pl");
    assert!(pdf.has("Zadziałanie chwytaczy: wyboczenie") && pdf.has("klinowy podcięty"));
    assert!(pdf.has("PN-EN 81-1:2002") && !pdf.has("2018") && !pdf.has("2014/33"));
}
