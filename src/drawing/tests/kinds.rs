//! The figures that are drawn for every test lift.

use super::{collisions, lifts};
use crate::calc::calculate;
use crate::drawing::figures;
use crate::drawing::paper::Label;
use crate::project::Language;
use crate::sheet::{Body, Figure, Member};
use crate::words::Words;

pub const FIGURES: &[Figure] = &[
    Figure::Roping,
    Figure::CarPlan,
    Figure::RailSection(Body::Car),
    Figure::RailSection(Body::Counterweight),
    Figure::Groove,
    Figure::Wrap,
    Figure::TractionChart,
    Figure::SafetyFactorChart,
    Figure::RopeLifeChart,
    Figure::StoppingChart,
    Figure::Stages,
    Figure::Member(Member::Crosshead),
    Figure::Member(Member::Plank),
    Figure::Member(Member::Uprights),
    Figure::Member(Member::TopBeam),
    Figure::Member(Member::BottomBeam),
    Figure::Member(Member::Support(1)),
];

/// It is taller than the others, with its key below it.
#[test]
fn the_hydraulic_diagram_is_clean_and_shows_what_its_lift_has() {
    let mut texts = Vec::new();
    for name in ["jacks", "telescopic", "every-option-hydraulic"] {
        let project = lifts::load("tests/reference", name);
        let results = calculate(&project).unwrap();
        for (lift, sheet) in project.document.lifts.iter().zip(&results.lifts) {
            for language in Language::all() {
                let words = Words::new(language).unwrap();
                let (canvas, _) = figures::draw(Figure::Circuit, lift, sheet, &words).unwrap();
                assert_eq!(collisions(&canvas), [""; 0], "{language} {}", *lift.id);
                assert!(canvas.bounds().size().x <= 174.0);
                let text: String = canvas.labels.iter().map(Label::text).collect();
                assert!(!text.contains('…'), "{text}");
                texts.extend((language == Language::ENGLISH).then_some(text));
            }
        }
    }
    // J1, J3, T1, R1 and D1.
    for (part, expected) in [
        ("Hose", [true, false, true, false, false]),
        ("Rigid pipe", [true, true, false, true, false]),
        ("Rupture valve", [true, false, true, false, true]),
        ("Restrictor", [false, true, false, false, false]),
        ("stage 3", [false, true, false, false, false]),
        ("(42\u{a0}bar)", [true, false, false, false, false]),
    ] {
        assert!(texts.iter().map(|text| text.contains(part)).eq(expected), "{part}");
    }
}
