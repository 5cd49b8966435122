//! Buffers: their kind and stroke against the speed, and their certificate against the masses.

use super::{Job, Mover};
use crate::project::BufferKind;
use crate::sheet::{Body, Expr, Scope};
use crate::units::{KG, M_S, MM};

pub fn work<'s>(job: &Job<'s>, mover: &Mover<'s>) {
    let sheet = job.section("buffers", mover).citing(job.edition.buffers);
    let (buffers, rated) = (mover.buffers, job.masses.speed);
    sheet.text(&buffers.model);
    let impact = sheet.optional("v_i", &buffers.impact_speed);
    let speed = impact.unwrap_or(rated);
    sheet.check("speed", speed.at_most(sheet.input("v_max", &buffers.max_speed)).formal());

    if let Some(kind) = &buffers.kind {
        sheet.word(&kind.origin, "buffer_kind", kind.word());
    }
    let length = |number| sheet.constant(number, MM);
    let by_speed = |factor: f64, speed: Expr<'s>| length(factor) * speed.number_in(M_S).pow(2);
    let needs = |least| {
        let least = sheet.step("required_stroke", "s_min", MM, least);
        sheet.check("stroke", stroke(&sheet, mover).at_least(least));
    };
    match buffers.kind.as_deref() {
        Some(BufferKind::Dissipation) if impact.is_none() => needs(by_speed(67.4, speed)),
        Some(BufferKind::Dissipation) if job.edition.is_new => {
            needs(by_speed(67.4, speed).max(length(420.0)))
        }
        // EN 81-1 also limits how much of the full stroke may be saved.
        Some(BufferKind::Dissipation) => {
            let (part, shortest) = if rated.exceeds(4.0) { (3, 540.0) } else { (2, 420.0) };
            needs(by_speed(67.4, speed).max(by_speed(67.4, rated) / part).max(length(shortest)));
        }
        Some(kind) => {
            sheet.check("kind", rated.at_most(sheet.constant(1.0, M_S)).formal());
            if *kind == BufferKind::AccumulationLinear {
                needs(by_speed(135.0, speed).max(length(65.0)));
            }
        }
        None => {
            let unknown = sheet.lacking(buffers.origin.key("kind"));
            sheet.check("kind", rated.at_most(unknown).formal());
            needs(unknown);
        }
    }

    let count = sheet.input("n_b", &buffers.count);
    let (lightest, heaviest) = match mover.payload {
        Some(load) => (
            sheet.step("empty_mass", "M_1", KG, mover.bare / count),
            sheet.step("loaded_mass", "M_2", KG, (mover.bare + load) / count),
        ),
        None => {
            let mass = sheet.step("mass", "M_1", KG, mover.bare / count);
            (mass, mass)
        }
    };
    sheet.check("min_mass", lightest.at_least(sheet.input("M_min", &buffers.min_mass)).formal());
    sheet.check("max_mass", heaviest.at_most(sheet.input("M_max", &buffers.max_mass)));
}

pub fn stroke<'s>(sheet: &Scope<'s>, mover: &Mover<'s>) -> Expr<'s> {
    sheet.input(if mover.body == Body::Car { "s_c" } else { "s_w" }, &mover.buffers.stroke)
}
