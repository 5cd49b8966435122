//! What the dossier of a hydraulic lift says, and what it must not.

use crate::common::{Desk, example, reference};

#[test]
fn the_german_example_speaks_of_its_own_parts_and_gives_pressures_in_bar() {
    let (_, pdf) = Desk::new(&example("de-hydraulic")).build("de");
    for text in [
        "Hydraulikschaltplan",
        "Einstellung 4,6 MPa (46 bar)",
        "Leitungsbruchventil ML-34 Muster Hydraulik MP-0003",
        "mit der Handpumpe",
        "Schläuche: Risse",
    ] {
        assert!(pdf.has(text), "{text}");
    }
    let text = pdf.text();
    for word in ["Brems", "Gegengewicht", "Treibscheibe", "Rückholsteuerung"] {
        assert!(!text.contains(word), "{word}");
    }
}

#[test]
fn a_direct_telescopic_lift_has_no_word_of_ropes() {
    let project = reference("telescopic") + "\ndossier: {omit: [drawings]}\n";
    let (_, pdf) = Desk::new(&project).build("en");
    for text in ["2 stages, not guided", "at both ends of its stroke", "up to 19 % lower"] {
        assert!(pdf.has(text), "{text}");
    }
    for word in
        ["slack", "pulley", "counterweight", "gear operating", "gear operation", "fixed rope end"]
    {
        assert!(!pdf.has(word), "{word}");
    }
}
