//! The conditions and what is not covered, as printed.

use crate::common::{Desk, reference};
use crate::slim;

#[test]
fn both_lists_stand_in_the_summary_and_the_declaration_without_the_calculations() {
    let (_, pdf) = Desk::new(&slim("cz-rope-life", "")).build("en");
    for sentence in ["no later than when it reaches 1 260 000", "The machine’s brake."] {
        assert!(pdf.text().matches(sentence).count() >= 2, "{sentence}");
    }
    assert!(pdf.pages[0].has("The design depends on conditions"));
}

#[test]
fn a_hydraulic_lift_has_no_brake_to_leave_out() {
    let (_, pdf) = Desk::new(&reference("de-hydraulic")).build("en");
    assert!(pdf.has("The base of the cylinder.") && !pdf.has("brake"));
}

#[test]
fn no_firm_drops_or_rewords_them() {
    let desk = Desk::new(&slim("cz-rope-life", "  templates: firm"));
    desk.write("firm/chapters/summary.typ", "All is well");
    desk.write("firm/chapters/declaration.typ", "Quite well");
    desk.write("firm/locales/en/ours.ftl", "not_covered-brake = Nothing at all.");
    let (_, pdf) = desk.build("en");
    assert_eq!(pdf.text().matches("The machine’s brake.").count(), 2);
    assert!(pdf.has("All is well") && !pdf.has("Nothing at all"));
}
