//! The record of the tests before service, as printed.

use crate::common::{Desk, edited};
use crate::slim;

#[test]
fn the_record_has_the_lifts_figures_and_conditions_and_supplies_the_technical_file() {
    let (_, pdf) = Desk::new(&slim("pl-modernisation", "")).build("en");
    for text in [
        "Going down with 1 250 kg at 1.6 m/s",
        "Speed downwards ≥ 1.52 m/s; ≤ 1.68 m/s",
        "Load detected as overload > 1 000 kg; ≤ 1 100 kg",
    ] {
        assert!(pdf.has(text), "{text}");
    }
    let conditions = pdf.text().split_once("to be confirmed on the lift").unwrap().1.to_owned();
    assert!(conditions.contains("An overload device must keep the car from starting"));
    assert!(!pdf.has("Test reports Supplied separately"));

    let without = edited(&slim("pl-modernisation", ""), "omit: [", "omit: [tests, ");
    assert!(Desk::new(&without).build("en").1.has("Test reports Supplied separately"));
}

#[test]
fn measured_values_are_printed_with_their_verdicts() {
    let measured = "  - id: A1\n    tests: {date: 2026-11-02, tested_by: B. Specimen, stopping_error: 12 mm, overload: 680 kg}";
    let (run, pdf) =
        Desk::new(&edited(&slim("de-hydraulic", ""), "  - id: A1", measured)).build("en");
    assert_eq!(run.code, 1);
    for text in ["≤ 10 mm 12 mm Fail", "≤ 705 kg 680 kg Pass", "2026-11-02", "B. Specimen"] {
        assert!(pdf.has(text), "{text}");
    }
    pdf.assert_within_margins();
}

#[test]
fn a_lift_with_a_folding_apron_is_not_declared_to_the_ordinary_standard_alone() {
    let folding = "  - id: A1\n    clearances: {apron_length: 750 mm, apron_retracted: 400 mm}";
    let (_, pdf) = Desk::new(&edited(&slim("de-hydraulic", ""), "  - id: A1", folding)).build("en");
    assert!(pdf.pages[0].has("DIN EN 81-21") && pdf.has("rest on less than the others"));
    assert!(pdf.text().matches("each car door must be locked").count() >= 3);
}
