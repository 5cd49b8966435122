//! Names and texts as they arrive from other programs.

use super::files::{desk, pdf};
use crate::common::{Desk, edited, reference};
use crate::slim;

#[test]
fn a_name_is_found_however_its_accents_and_spaces_are_stored() {
    for stored in ["Výtah/r\u{30c}ez 1.pdf", "Vy\u{301}tah/řez\u{a0}1.pdf"] {
        let desk = desk(&[]);
        let project = String::from_utf8(desk.read("lift.yaml")).unwrap();
        desk.write("lift.yaml", project + "  - {title: X, file: Výtah/řez 1.pdf}");
        desk.write(stored, pdf("BT/F 9 Tf 9 9 Td(Section)Tj ET", "", "", &[]));
        assert!(desk.build("en").1.pages.last().unwrap().has("Section"));
    }
}

#[test]
fn a_list_pasted_from_word_stays_a_list() {
    let text = r#""1.\tQuit\n2.\tQuench\n\u2022\tQuote\n\uF0B7\tQuash\no\tQuiz""#;
    let desk = Desk::new(&slim(
        "de-hydraulic",
        &format!("  own_chapters: [{{title: Rescue, text: {text}}}]"),
    ));
    let (run, pdf) = desk.build("en");
    let starts = pdf.page_with("Quench").glyphs.iter().filter(|glyph| glyph.text == "Q");
    let tops: Vec<_> = starts.map(|glyph| glyph.bounds.y0).collect();
    assert!(tops.len() == 5 && tops.is_sorted_by(|above, below| above + 8.0 < *below), "{tops:?}");
    assert!(!run.stderr.contains("U+F0B7"), "{}", run.stderr);
}

#[test]
fn what_yaml_or_the_clipboard_does_to_a_value_is_undone_or_named() {
    let project = reference("de-hydraulic");
    let check = |text: &str| Desk::new(text).run(&["check", "lift.yaml", "--json"]);
    let marked = check(&project.replace(" m/s", "\u{200e} \u{202a}m/s\u{202c}"));
    assert_eq!(marked.code, check(&project).code, "{}", marked.stderr);
    let swallowed = check(&edited(&project, "type: PAWO", "type: &Partner PAWO"));
    assert!(format!("{swallowed:?}").contains("`&Partner` is left out"), "{swallowed:?}");

    let desk =
        Desk::new(&edited(&reference("cz-rope-life"), "life_table: pawo", "life_table: t.csv"));
    desk.write("t.csv", b"PK\x03\x04\0xl/workbook.xml");
    assert!(desk.refusal().contains("it is an Excel workbook"));
}
