mod setting;

use std::path::Path;

use super::breaking::{COLUMN, equation};
use super::math::{Math, TypstMath};
use super::naming;
use crate::project::{self, Language};
use crate::report::words::Words;
use crate::sheet::read_back::{assert_redoable, assert_unambiguous, for_random_steps};
use crate::sheet::{Sheet, Term};

/// Reads a line of numbers back from the code that Typst is given, as broken for a column.
fn assert_set_redoably(words: &Words, sheet: &Sheet, term: &Term, column: f64) {
    let Some(numbers) = sheet.line(term, &TypstMath(words)).numbers else { return };
    let code = equation(vec![Math::atom("x", 1.0), numbers], column);
    let numbers = code.strip_prefix("$ x & = ").and_then(|rest| rest.strip_suffix(" $")).unwrap();
    assert_redoable(sheet, term, numbers);
}

fn reference_sheets() -> Vec<Sheet> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/reference");
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let projects =
        paths.filter(|path| path.extension().is_some_and(|extension| extension == "yaml"));
    let worked =
        projects.map(|path| crate::calc::calculate(&project::load(&path).unwrap()).unwrap());
    worked.flat_map(|results| results.sheets().cloned().collect::<Vec<_>>()).collect()
}

#[test]
fn random_formulas_read_back_whole_and_broken_into_lines() {
    let words = Words::new(Language::parse("pl").unwrap()).unwrap();
    for_random_steps(|sheet, term| {
        for column in [1000.0, COLUMN, 12.0] {
            assert_set_redoably(&words, sheet, term, column);
        }
    });
}

#[test]
fn every_line_of_the_reference_lifts_can_be_redone_on_a_calculator() {
    let words = Words::new(Language::parse("de").unwrap()).unwrap();
    let sheets = reference_sheets();
    assert!(sheets.iter().map(|sheet| sheet.terms().len()).sum::<usize>() > 1000);
    for sheet in &sheets {
        sheet.terms().iter().for_each(|term| assert_set_redoably(&words, sheet, term, COLUMN));
    }
}

#[test]
fn every_term_and_check_has_its_words_and_an_id_of_its_own() {
    let words = Words::new(Language::ENGLISH).unwrap();
    for sheet in reference_sheets() {
        for term in sheet.terms() {
            naming::phrase(&words, &term.label);
            assert!(std::ptr::eq(sheet.term(&term.id).unwrap(), term), "{} is used twice", term.id);
        }
        for check in sheet.checks() {
            naming::full_check_name(&words, check);
            assert!(
                std::ptr::eq(sheet.check(&check.id).unwrap(), check),
                "{} is used twice",
                check.id
            );
        }
    }
    words.finish().unwrap();
}

#[test]
fn no_line_uses_one_symbol_for_two_figures() {
    for sheet in reference_sheets() {
        sheet.terms().iter().for_each(|term| assert_unambiguous(&sheet, term));
    }
}
