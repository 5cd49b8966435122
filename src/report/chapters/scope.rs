//! The scope of a modernisation, and the statement on the parts that it keeps.

use serde::Serialize;

use super::consequences::{self, Consequences};
use super::rows::{Printed, dimensions, joined, worked};
use crate::diagnostic::Diagnostic;
use crate::project::{Document, Lift, Modernisation, ProjectKind, ReplacedPart, RetainedPart};
use crate::report::Context;
use crate::report::prose::{self, Block};
use crate::report::words::Words;
use crate::sheet::Sheet;

#[derive(Serialize)]
pub struct Scope {
    lifts: Vec<LiftScope>,
}

#[derive(Serialize)]
struct LiftScope {
    id: String,
    text: Vec<Block>,
    parameters: Vec<Parameter>,
    /// Item, type, maker and quantity.
    replaced: Vec<[Option<String>; 4]>,
    /// Item, type with maker, quantity and work.
    retained: Vec<[Option<String>; 4]>,
    consequences: Consequences,
}

#[derive(Serialize)]
struct Parameter {
    name: String,
    before: Option<String>,
    after: Option<String>,
    changed: bool,
}

impl Parameter {
    fn new(name: String, before: Option<String>, after: Option<String>) -> Self {
        let changed = before.is_some() && after.is_some() && before != after;
        Self { name, before, after, changed }
    }
}

fn modernised<'a>(
    cx: &Context<'a>,
) -> impl Iterator<Item = (&'a Lift, &'a Sheet, &'a Modernisation)> {
    let lifts = cx.document.lifts.iter().zip(&cx.results.lifts);
    lifts.filter_map(|(lift, sheet)| Some((lift, sheet, lift.modernisation.as_ref()?)))
}

pub fn view(cx: &Context) -> Option<Scope> {
    let words = cx.words;
    let lifts = modernised(cx).map(|(lift, sheet, work)| LiftScope {
        id: lift.id.to_string(),
        text: prose::free_text(words, work.text.as_ref()),
        parameters: parameters(words, lift, sheet, work),
        replaced: work.replaced.iter().map(|part| replaced(words, part)).collect(),
        retained: work.retained.iter().map(|part| retained(words, part)).collect(),
        consequences: consequences::of(cx, lift, sheet, work),
    });
    Some(Scope { lifts: lifts.collect() }).filter(|scope| !scope.lifts.is_empty())
}

/// A warning for a modernisation that says of no lift what it changes.
pub fn absence(document: &Document) -> Option<Diagnostic> {
    let kind = &document.project.kind;
    let is_absent = document.lifts.iter().all(|lift| lift.modernisation.is_none());
    (**kind == ProjectKind::Modernisation && is_absent).then(|| {
        let warning = kind.origin.warning("the dossier has no scope of the modernisation");
        warning.hint("list the parts replaced and kept under `modernisation` in each lift")
    })
}

fn parameters(words: &Words, lift: &Lift, sheet: &Sheet, work: &Modernisation) -> Vec<Parameter> {
    let (before, car, description) = (&work.before, &lift.car, &lift.description);
    let given = |id: &str, before: &dyn Printed, after: &dyn Printed| {
        Parameter::new(words.say(id), before.printed(words), after.printed(words))
    };
    // The project file gives a former figure only where it differs.
    let figure = |id: &str, before: &dyn Printed, after: &dyn Printed| {
        given(id, &before.printed(words).or_else(|| after.printed(words)), after)
    };
    let size = [Some(car.width.si), Some(car.depth.si), car.height.si];
    let former = &before.car;
    let former_size =
        [former.width.si.or(size[0]), former.depth.si.or(size[1]), former.height.si.or(size[2])];
    let mut rows = vec![
        given("label-serial-number", &before.serial_number, &description.serial_number),
        given(
            "label-registration-number",
            &before.registration_number,
            &description.registration_number,
        ),
        figure("label-rated-load", &before.rated_load, &lift.rated_load),
        figure("label-persons", &before.persons, &worked(sheet, "car.persons")),
        figure("label-rated-speed", &before.rated_speed, &lift.rated_speed),
        figure("label-travel", &before.travel, &lift.travel),
        figure("label-stops", &before.stops, &lift.stops),
        figure("label-landing-doors", &before.landing_doors, &lift.landing_doors),
        given("label-car-size", &dimensions(words, &former_size), &dimensions(words, &size)),
    ];
    if former.mass.si.is_some() {
        rows.push(given("label-car-mass", &former.mass, &worked(sheet, "car.mass")));
    }
    rows.extend(work.parameters.iter().map(|own| {
        Parameter::new(words.text(&own.name), own.before.printed(words), own.after.printed(words))
    }));
    rows.retain(|row| row.before.is_some() || row.after.is_some());
    rows
}

fn replaced(words: &Words, part: &ReplacedPart) -> [Option<String>; 4] {
    let quantity = joined(words, " × ", &[&part.quantity, &part.length]);
    [part.item.printed(words), part.model.printed(words), part.maker.printed(words), quantity]
}

fn retained(words: &Words, part: &RetainedPart) -> [Option<String>; 4] {
    let make = joined(words, ", ", &[&part.model, &part.maker]);
    [part.item.printed(words), make, part.quantity.printed(words), part.work.printed(words)]
}

#[derive(Serialize)]
pub struct Statement {
    text: Vec<Block>,
    /// Lift and item.
    parts: Vec<[String; 2]>,
}

/// The statement on the parts kept, if any is.
pub fn statement(cx: &Context) -> Option<Statement> {
    let words = cx.words;
    let parts = modernised(cx).flat_map(|(lift, _, work)| {
        work.retained.iter().map(|part| [lift.id.to_string(), words.text(&part.item)])
    });
    let parts = Some(parts.collect::<Vec<_>>()).filter(|parts| !parts.is_empty())?;
    let default = ["retained-condition", "retained-calculations"];
    let default = default.map(|id| Block::paragraph(words, &words.say(id))).into();
    let text = prose::changed(words, default, &cx.document.dossier.texts.retained_parts);
    Some(Statement { text, parts })
}
