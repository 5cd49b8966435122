//! The load on the sheave's shaft, and what a machine below has besides.

use std::f64::consts::PI;

use crate::calc::traction::Traction;
use crate::calc::{Job, pulley};
use crate::project::PulleyPlace;
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::{DEG, KG, M, MM};

/// How far below the pit a machine may stand without a word, in metres.
const DEEPEST: f64 = 8.0;

/// What the ropes do to a machine below.
#[derive(Clone, Copy)]
pub struct Below<'s> {
    /// As a mass. All of it counts as upward, since the ropes' directions are not known.
    pub shaft_load: Expr<'s>,
    /// The greatest force that can act sideways, where the ropes do not rise straight up.
    pub sideways: Option<Expr<'s>>,
}

/// The rope forces of the loading case with the car at the bottom, summed as a mass.
pub fn load<'s>(sheet: &Scope<'s>, job: &Job<'s>, traction: &Traction<'_, 's>) -> Expr<'s> {
    let ([car, weight], wrap) = (traction.loading_forces, traction.wrap);
    let force = if job.lift.drive.sheave.wraps.count() > 1 {
        2 * (car + weight)
    } else if is_half_turn(wrap) {
        (car + weight).picked_by(&[wrap])
    } else {
        (car.pow(2) + weight.pow(2) - 2 * car * weight * wrap.cos()).sqrt()
    };
    sheet.step("shaft_load", "F_shaft", KG, force / job.masses.gravity)
}

pub fn is_half_turn(angle: Expr) -> bool {
    angle.value().is_some() && !angle.is_under(PI) && !angle.exceeds(PI)
}

pub fn below<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    traction: &Traction<'_, 's>,
    load: Expr<'s>,
) -> Below<'s> {
    let (lift, masses) = (job.lift, &job.masses);
    mind_rise(sheet, job);
    if let Some(length) = sheet.optional("L_r", &lift.suspension.ropes.length) {
        let rise = sheet.input("H_r", &lift.drive.machine.rise);
        let least =
            sheet.step("least_rope_length", "L_min", M, masses.ratio * masses.travel + 2 * rise);
        sheet.check("rope_length", length.at_least(least).formal());
    }

    if let Some(room) = &lift.layout.pulley_room {
        let is_high = sheet.input("H_pr", &room.height).at_least(sheet.constant(1500.0, MM));
        sheet.check("pulley_room_height", is_high.formal().deviable());
    }

    let [car, weight] = traction.loading_forces;
    let turns = [
        (car, head_wrap(sheet, job, "car_head", PulleyPlace::DeflectorCarSide)),
        (
            weight,
            head_wrap(sheet, job, "counterweight_head", PulleyPlace::DeflectorCounterweightSide),
        ),
    ];
    let slanting = turns.into_iter().filter_map(|(pull, turn)| {
        Some(pull * turn.filter(|turn| !is_half_turn(*turn))?.sin().abs())
    });
    let is_turned = lift.drive.sheave.wraps.count() == 1 && !is_half_turn(traction.wrap);
    let turned = is_turned.then(|| car.max(weight) * traction.wrap.sin().abs());
    let sideways = sum(slanting).into_iter().chain(turned).reduce(Expr::max);
    Below { shaft_load: load, sideways }
}

/// Too small a rise flatters the grip, and too large a one the stalled case and the shaft.
fn mind_rise(sheet: &Scope, job: &Job) {
    let (key, masses) = (&job.lift.drive.machine.rise, &job.masses);
    let Some(rise) = key.si else { return };
    let (note, place) = if masses.travel.exceeds(rise) {
        ("note-machine_high", "well above the lowest landing")
    } else if masses.shaft_height.is_under(rise - DEEPEST) {
        ("note-machine_deep", "far below the pit")
    } else {
        return;
    };
    let warning = key.origin.warning(format!("this `rise` puts the machine {place}"));
    let hint = "it is the whole height from the sheave's axle up to those of the head pulleys";
    sheet.warn(warning.hint(hint), Phrase::new(note).quantity("rise", rise, M));
}

/// The wraps of one side's head pulleys together, if any is stated. Ropes that come from below
/// and hang down again are turned by a right angle at least; a smaller wrap would flatter the load.
fn head_wrap<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    name: &str,
    place: PulleyPlace,
) -> Option<Expr<'s>> {
    let pulleys = job.lift.suspension.pulleys.iter().enumerate();
    let own: Vec<_> = pulleys.filter(|(_, pulley)| *pulley.at == place).collect();
    own.iter().find(|(_, pulley)| pulley.wrap.origin.is_written())?;
    let wraps = own.into_iter().map(|(index, pulley)| {
        let wrap = sheet.input(&format!("α_{}", index + 1), &pulley.wrap);
        pulley::times_count(sheet, index, pulley, wrap)
    });
    let name = format!("{name}_wrap");
    let symbol = if place == PulleyPlace::DeflectorCarSide { "α_c" } else { "α_w" };
    let wrap = sheet.step(&name, symbol, DEG, sum(wraps)?);
    sheet.check(&name, wrap.at_least(sheet.constant(90.0, DEG)).formal());
    Some(wrap)
}
