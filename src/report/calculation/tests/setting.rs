//! Our own setting of formulas against that of Typst's mathematics, glyph by glyph.

use std::cell::RefCell;
use std::collections::BTreeSet;

use minijinja::context;
use typst::introspection::Tag;
use typst::layout::{Frame, FrameItem, Point};
use typst::math::EquationElem;
use typst::visualize::Geometry;

use super::reference_sheets;
use crate::project::Language;
use crate::report::calculation::breaking::{COLUMN, equation};
use crate::report::calculation::math::TypstMath;
use crate::report::firm::Firm;
use crate::report::templates::Templates;
use crate::report::typst::{Origins, World, native_call};
use crate::report::words::Words;
use crate::sheet::read_back::for_random_steps;
use crate::sheet::{Notation, Sheet, Term};

/// In points: a thousandth of a letter's size.
const TOLERANCE: f64 = 0.01;

#[derive(Default)]
struct Page {
    /// What each glyph or rule is, and its place and size.
    marks: Vec<(String, [f64; 3])>,
    is_typsts: bool,
}

impl Page {
    fn read(&mut self, frame: &Frame, corner: Point) {
        for (at, item) in frame.items() {
            let (mut x, y) = ((corner.x + at.x).to_pt(), (corner.y + at.y).to_pt());
            match item {
                FrameItem::Group(group) => self.read(&group.frame, corner + *at),
                FrameItem::Text(run) => {
                    for glyph in &run.glyphs {
                        let (family, letter) = (&run.font.info().family, &run.text[glyph.range()]);
                        let name = format!("{letter} ({} of {family})", glyph.id);
                        self.marks.push((name, [x, y, run.size.to_pt()]));
                        x += glyph.x_advance.at(run.size).to_pt();
                    }
                }
                FrameItem::Shape(shape, _) => {
                    let Geometry::Line(to) = shape.geometry else { panic!("{shape:?}") };
                    let thickness = shape.stroke.as_ref().unwrap().thickness.to_pt();
                    self.marks.push((format!("rule of {thickness:.3}"), [x, y, to.x.to_pt()]));
                }
                FrameItem::Tag(Tag::Start(element, _)) => {
                    self.is_typsts |= element.is::<EquationElem>()
                }
                _ => {}
            }
        }
    }
}

/// Each on a page of its own in the dossier's style, between two letters that show what room it takes.
fn pages(expressions: impl Iterator<Item = String>) -> Vec<Page> {
    let (mut world, words) = (World::default(), Words::new(Language::ENGLISH).unwrap());
    let templates = Templates::new(&words, &Firm(None)).unwrap();
    templates.add_plain_files(&mut world);
    let theme = context!(accent => "#000000", longest_id => 2, logo => (), company => "", title => "", language => "en");
    templates.fill(&mut world, "fixed/theme.typ", context!(theme), "theme.typ").unwrap();
    let mut source = "#import \"/parts/calculation.typ\": *\n#show: dossier\n#show: worked\n\
        #set page(width: 1000mm, header: none)\n#set par(spacing: 2mm)\n"
        .to_owned();
    source.extend(expressions.map(|it| format!("#page[A#({it})Z]\n")));
    world.add_source("main.typ", source, Origins::default());
    let document = world.compile("main.typ", &mut Vec::new()).unwrap();
    let read = |frame: &Frame| {
        let mut page = Page::default();
        page.read(frame, Point::zero());
        page
    };
    let pages = document.pages().iter().map(|page| read(&page.frame));
    pages.filter(|page| !page.marks.is_empty()).collect()
}

/// Gives those that were left to Typst.
fn assert_set_alike(equations: &BTreeSet<String>) -> Vec<&String> {
    let ours = pages(equations.iter().map(|it| native_call("formula", it)));
    let theirs = pages(equations.iter().cloned());
    assert_eq!([ours.len(), theirs.len()], [equations.len(); 2]);
    for ((ours, theirs), equation) in ours.iter().zip(&theirs).zip(equations) {
        assert_eq!(ours.marks.len(), theirs.marks.len(), "{equation}");
        for (our, their) in ours.marks.iter().zip(&theirs.marks) {
            let is_near = our.1.iter().zip(their.1).all(|(a, b)| (a - b).abs() < TOLERANCE);
            assert!(our.0 == their.0 && is_near, "{our:?} is not {their:?} in {equation}");
        }
    }
    equations.iter().zip(ours).filter(|(_, page)| page.is_typsts).map(|(it, _)| it).collect()
}

fn line(words: &Words, sheet: &Sheet, term: &Term, column: f64) -> String {
    equation(sheet.line(term, &TypstMath(words)).parts(), column)
}

#[test]
fn the_lines_and_symbols_of_the_reference_lifts_are_set_as_typst_sets_them() {
    let mut equations = BTreeSet::new();
    for (sheet, language) in
        reference_sheets().iter().zip(Language::all().collect::<Vec<_>>().iter().cycle())
    {
        let words = Words::new(*language).unwrap();
        for term in sheet.terms().iter().filter(|term| term.value().is_some()) {
            equations.insert(line(&words, sheet, term, COLUMN));
            equations.insert(format!("${}$", TypstMath(&words).symbol(&term.symbol).code));
        }
    }
    assert!(equations.len() > 1000);
    // Only the brackets around a root within a fraction are taller than any one glyph.
    let left = assert_set_alike(&equations);
    assert!(left.iter().all(|it| it.contains("arcsin(frac(")), "{left:?}");
}

#[test]
fn random_formulas_are_set_as_typst_sets_them() {
    let (words, equations) =
        (Words::new(Language::ENGLISH).unwrap(), RefCell::new(BTreeSet::new()));
    for_random_steps(|sheet, term| {
        equations
            .borrow_mut()
            .extend([COLUMN, 12.0].map(|column| line(&words, sheet, term, column)));
    });
    let equations = equations.into_inner();
    assert!(assert_set_alike(&equations).len() < equations.len() / 10);
}

#[test]
fn a_condition_is_set_by_us_and_anything_strange_by_typst() {
    let condition = r#"$ σ_"m" = "27,6 MPa" thick ≤ thick σ_"perm" = "165 MPa" $"#;
    let strange = [
        r#"$ integral_0^1 x $"#,
        r#"$ "a\u{200b}b" $"#,
        r#"$ (frac(frac(frac("1","2"),"3"),frac("4",sqrt(sqrt(sqrt(sqrt(sqrt(frac("5","6"))))))))) $"#,
    ];
    let equations = strange.into_iter().chain([condition]).map(String::from).collect();
    let left = assert_set_alike(&equations);
    assert!(left.len() == strange.len() && !left.iter().any(|it| *it == condition), "{left:?}");
}
