//! Buffers: their kind and stroke against the speed, and their certificate against the masses.

use super::speeds::{overspeed, speed_down};
use super::{Job, Mover};
use crate::project::{BufferKind, OptionalQuantity};
use crate::sheet::{Body, Expr, Phrase, Scope};
use crate::units::{KG, M_S, MM, ONE};

/// The share of its height by which a non-linear buffer counts as fully compressed.
const COMPRESSED: f64 = 0.9;

pub fn work<'s>(job: &Job<'s>, mover: &Mover<'s>) {
    let sheet = job.section("buffers", mover).citing(job.edition.buffers);
    let (buffers, rated) = (mover.buffers, speed_down(&sheet, job));
    sheet.text(&buffers.model);
    let is_spring = buffers.kind.as_deref() == Some(&BufferKind::AccumulationLinear);
    // A spring is proved by its rate, and needs no certificate.
    let certified = |symbol, figure: &OptionalQuantity| {
        let is_needed = !is_spring || buffers.spring_rate.si.is_none() || figure.si.is_some();
        is_needed.then(|| sheet.input(symbol, figure))
    };

    let impact = sheet.optional("v_i", &buffers.impact_speed);
    if let Some(highest) = certified("v_max", &buffers.max_speed) {
        sheet.check("speed", impact.unwrap_or(rated).at_most(highest).formal());
    }
    if let Some(speed) = buffers.impact_speed.si {
        let buffers = Phrase::new(format!("section-buffers-{}", mover.body.word()));
        let slowdown = Phrase::new("condition-monitored_slowdown");
        sheet.condition(
            "slowdown",
            slowdown.words("buffers", buffers).quantity("speed", speed, M_S),
        );
    }
    check_stroke(&sheet, job, mover, impact);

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
    if let Some(least) = certified("M_min", &buffers.min_mass) {
        sheet.check("min_mass", lightest.at_least(least).formal());
    }
    if let Some(most) = certified("M_max", &buffers.max_mass) {
        sheet.check("max_mass", heaviest.at_most(most));
    }
    if is_spring {
        let force = sheet.input("c_b", &buffers.spring_rate) * stroke(&sheet, mover);
        let factor =
            sheet.step("spring_factor", "k_s", ONE, force / (job.masses.gravity * heaviest));
        sheet.check("spring_factor_min", factor.at_least(2.5).formal());
        sheet.check("spring_factor_max", factor.at_most(4).formal());
    }
}

fn check_stroke<'s>(sheet: &Scope<'s>, job: &Job<'s>, mover: &Mover<'s>, impact: Option<Expr<'s>>) {
    let (buffers, rated) = (mover.buffers, speed_down(sheet, job));
    let speed = impact.unwrap_or(rated);
    if let Some(kind) = &buffers.kind {
        sheet.word(&kind.origin, "buffer_kind", kind.word());
    }
    let length = |number| sheet.constant(number, MM);
    let by_speed = |factor: f64, speed: Expr<'s>| length(factor) * speed.number_in(M_S).pow(2);
    // Behind a restrictor, EN 81-2 has the car arrive as fast as that lets it sink.
    let is_restricted = !job.edition.is_new && job.lift.drive.valve.is_restrictor();
    let to_stop = |factor: f64, restricted: f64| match is_restricted {
        true => by_speed(restricted, overspeed(sheet, job)),
        false => by_speed(factor, speed),
    };
    let enough = |sheet: &Scope<'s>, least| {
        let least = sheet.step("required_stroke", "s_min", MM, least);
        stroke(sheet, mover).at_least(least)
    };
    let needs = |least| sheet.check("stroke", enough(sheet, least));
    let is_slow = || sheet.check("kind", rated.at_most(sheet.constant(1.0, M_S)).formal());
    match buffers.kind.as_deref() {
        Some(BufferKind::Dissipation) if impact.is_none() => needs(to_stop(67.4, 51.0)),
        Some(BufferKind::Dissipation) if job.edition.is_new => {
            needs(by_speed(67.4, speed).max(length(420.0)))
        }
        // EN 81-1 also limits how much of the full stroke may be saved.
        Some(BufferKind::Dissipation) => {
            let (part, shortest) = if rated.exceeds(4.0) { (3, 540.0) } else { (2, 420.0) };
            needs(by_speed(67.4, speed).max(by_speed(67.4, rated) / part).max(length(shortest)));
        }
        Some(BufferKind::AccumulationLinear) => {
            is_slow();
            needs(to_stop(135.0, 102.0).max(length(65.0)));
        }
        // No shorter stroke can stop 1.15 times the speed at a mean of 1 g.
        Some(BufferKind::AccumulationNonlinear) => {
            is_slow();
            let own = sheet.citing(None);
            own.check("stroke", enough(&own, to_stop(67.4, 51.0)).added());
            check_height(sheet, mover);
        }
        None => {
            let unknown = sheet.lacking(buffers.origin.key("kind"));
            sheet.check("kind", rated.at_most(unknown).formal());
            needs(unknown);
        }
    }
}

/// Too long a stroke would flatter the buffer, and too short a one the clearances.
fn check_height<'s>(sheet: &Scope<'s>, mover: &Mover<'s>) {
    let buffers = mover.buffers;
    let Some(height) = sheet.optional("h_bf", &buffers.height) else { return };
    if buffers.stroke.si.is_some() {
        let gap = (stroke(sheet, mover) - COMPRESSED * height).abs();
        let gap = sheet.step("height", "Δs", MM, gap);
        sheet.check("height", gap.at_most(sheet.constant(1.0, MM)).formal());
    }
}

pub fn stroke<'s>(sheet: &Scope<'s>, mover: &Mover<'s>) -> Expr<'s> {
    let buffers = mover.buffers;
    let is_nonlinear = buffers.kind.as_deref() == Some(&BufferKind::AccumulationNonlinear);
    if is_nonlinear && buffers.stroke.si.is_none() && buffers.height.si.is_some() {
        return COMPRESSED * sheet.input("h_bf", &buffers.height);
    }
    sheet.input(if mover.body == Body::Car { "s_c" } else { "s_w" }, &buffers.stroke)
}
