//! No text makes the loader panic, and what it writes it reads back.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::*;
use crate::project::spelled;
use crate::units::M;

const PIECES: &[&str] = &[
    "", " ", "\n", "\t", "\r", ":", ": ", "- ", ",", ".", "{", "}", "[", "]", "\"", "'", "#",
    "&a ", "*a", "*pulleys", "<<: ", "? ", "|", ">", "!", "%", "\\", "---\n", "~", "0", "1", "000",
    "e", "e999", "−", "×10", "⁵", "²", "kg", "m", "/", "ż", "\u{a0}", "\u{301}", "\u{feff}",
    "\u{1b}", "NaN", "inf",
];

fn scribble() -> impl Strategy<Value = String> {
    prop_oneof![4 => prop::collection::vec(select(PIECES), 0..7).prop_map(|pieces| pieces.concat()), 1 => ".{0,12}"]
}

/// A project holds only real numbers; a refusal has an error that can be shown, with a remedy.
fn is_orderly(outcome: Result<Project>) -> bool {
    match outcome {
        Ok(project) => project.inputs.iter().all(
            |input| !matches!(input.value, InputValue::Quantity { si, .. } if !si.is_finite()),
        ),
        Err(errors) => {
            errors.to_string().contains("error: ")
                && errors.to_json().is_array()
                && errors.0.iter().all(|error| error.hint.is_some())
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(81), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_bytes(bytes in prop::collection::vec(any::<u8>(), 0..80), text in prop::collection::vec(scribble(), 0..9)) {
        prop_assert!(is_orderly(read(bytes)));
        prop_assert!(is_orderly(read(["format: 1\nlifts: ", &text.concat()].concat())));
    }

    #[test]
    fn any_slip_in_a_project(project in select(&[POLISH, HUNGARIAN, CZECH, GERMAN][..]), at: Index, cut in 0..30_usize, text in scribble()) {
        let start = project.floor_char_boundary(at.index(project.len()));
        let end = project.floor_char_boundary(start + cut);
        prop_assert!(is_orderly(read([&project[..start], &text, &project[end..]].concat())));
    }

    #[test]
    fn any_text_as_any_value(project in select(&[POLISH, HUNGARIAN, GERMAN][..]), texts in prop::collection::vec((any::<Index>(), scribble()), 1..20)) {
        let project = sound(project);
        let written: Vec<_> = project.inputs.iter().filter(|input| input.origin.is_written()).collect();
        let change = |(at, text): &(Index, String)| (&*at.get(&written).origin.path, serde_json::json!(text).to_string());
        let changes: Vec<_> = texts.iter().map(change).collect();
        prop_assert!(is_orderly(project.with_changes(&changes)));
    }

    #[test]
    fn a_spelled_number_reads_back_as_itself(millimetres in 0..8000) {
        let metres = f64::from(millimetres) / 1000.0;
        let project = sound(retyped(GERMAN, "x: 50 mm", &format!("x: {}", spelled(metres, M))));
        prop_assert!((si(&project, "lifts[0].car.suspension_point.x") - metres).abs() < 1e-12);
    }
}
