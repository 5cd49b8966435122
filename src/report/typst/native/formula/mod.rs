//! A dossier's formulas, set as Typst's mathematics would set them in a fraction of its time.

mod glyphs;
mod piece;
mod setting;
mod spacing;
mod syntax;

use typst::comemo::{Track, TrackedMut};
use typst::diag::SourceResult;
use typst::engine::Engine;
use typst::foundations::{Content, Context, Scope, Str, Value, func};
use typst::layout::Abs;
use typst::routines::SpanMode;
use typst::syntax::{Span, SyntaxMode};

use self::setting::{Level, Style};
use super::ready::Ready;
use crate::report::typst::faces::Face;

/// As `worked` in `templates/parts/calculation.typ` has them, in points and in em.
const SIZE: f64 = 9.0;
const LEADING: f64 = 0.6;

/// An equation, given as a string with its dollar signs. One that is out of the ordinary goes to Typst.
#[func]
pub fn formula(engine: &mut Engine, span: Span, equation: Str) -> SourceResult<Value> {
    if let Some(content) = set(&equation) {
        return Ok(Value::Content(content));
    }
    typst_eval::eval_string(
        engine.world,
        engine.library,
        TrackedMut::reborrow_mut(&mut engine.sink),
        engine.introspector.into_raw(),
        Context::none().track(),
        &equation,
        SpanMode::Uniform(span),
        SyntaxMode::Code,
        Scope::new(),
    )
}

#[comemo::memoize]
fn set(equation: &str) -> Option<Content> {
    let inner = equation.strip_prefix('$')?.strip_suffix('$')?;
    let displayed = inner.strip_prefix(' ').and_then(|rest| rest.strip_suffix(' '));
    let level = if displayed.is_some() { Level::Display } else { Level::Text };
    let lines = syntax::lines(displayed.unwrap_or(inner))?;
    let piece = Style { level, is_cramped: false }.lines(&lines, LEADING)?;
    let ready = Ready::new(equation, piece.frame(Abs::pt(SIZE)));
    Some(match displayed {
        Some(_) => ready.block(),
        None => ready.inline(Face::Math.font().metrics().cap_height.at(Abs::pt(SIZE))),
    })
}
