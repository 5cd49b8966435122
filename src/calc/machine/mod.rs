//! The traction machine with its motor and its brake, and what stops a car that runs away.

mod brake;
pub mod idle;
mod motor;
mod overspeed;
mod shaft;
mod stop;
mod train;
mod unintended;

pub use self::motor::mind_power;
pub use self::shaft::{Below, is_half_turn};

use self::train::Train;
use super::Job;
use super::coverage::Topic;
use super::traction::Traction;
use crate::project::{BrakedShaft, Drive, Given, Origin, StoppingMeans};
use crate::sheet::{Requirement, Scope};

/// `traction` is none on a hydraulic lift, which has only its unintended movement here.
pub fn work<'s>(job: &Job<'s>, traction: Option<&Traction<'_, 's>>) -> Option<Below<'s>> {
    let stated = Stated::of(&job.lift.drive);
    let Some(traction) = traction else {
        job.topic(Topic::UnintendedMovement, stated.runaway, || unintended::work(job, None));
        return None;
    };
    // What the three topics share leaves the page only if none of them, nor the building, needs it.
    let is_needed =
        stated.motor || stated.brake || stated.runaway || job.lift.drive.machine.is_below();
    let shared = || machine(job, traction, stated.motor);
    let (train, below) = if is_needed { shared() } else { job.topic(Topic::Motor, false, shared) };

    job.topic(Topic::Motor, stated.motor, || motor::work(job, &train));
    job.topic(Topic::Brake, stated.brake, || brake::work(job, &train));
    job.topic(Topic::UnintendedMovement, stated.runaway, || {
        unintended::work(job, Some((&train, traction)));
        overspeed::work(job, &train);
    });
    below
}

fn machine<'s>(
    job: &Job<'s>,
    traction: &Traction<'_, 's>,
    is_motor_stated: bool,
) -> (Train<'s>, Option<Below<'s>>) {
    let sheet = job.worksheet.section("machine", "section-machine");
    let machine = &job.lift.drive.machine;
    sheet.heading("heading-moving_masses");
    let train = Train::work(&sheet, job);
    sheet.heading("heading-shaft_load");
    let load = shaft::load(&sheet, job, traction);
    job.topic(Topic::Motor, is_motor_stated, || {
        sheet.check("shaft_load", load.at_most(sheet.input("F_perm", &machine.max_shaft_load)));
    });
    (train, machine.is_below().then(|| shaft::below(&sheet, job, traction, load)))
}

/// The topics for which a lift gives keys that format 1 began without.
struct Stated {
    motor: bool,
    brake: bool,
    runaway: bool,
}

impl Stated {
    fn of(drive: &Drive) -> Self {
        let (machine, brake) = (&drive.machine, &drive.brake);
        let any = |keys: &[&Origin]| keys.iter().any(|key| key.is_written());
        let runaway = any(&[
            &drive.unintended_movement.origin,
            &drive.overspeed_up.origin,
            &brake.t10.origin,
            &brake.t90.origin,
            &brake.max_speed.origin,
        ]);
        let own = any(&[
            &machine.efficiency.origin,
            &machine.speed.origin,
            &machine.max_torque.origin,
            &machine.max_shaft_load.origin,
            &machine.handwheel_diameter.origin,
            &drive.well_efficiency.origin,
            &drive.acceleration.origin,
        ]);
        // The brake needs these as well.
        let shared = any(&[
            &machine.gear_ratio.origin,
            &machine.inertia.origin,
            &drive.sheave.inertia.origin,
        ]);
        let brake = brake.origin.is_written();
        Self { motor: own || (shared && !brake), brake, runaway }
    }
}

fn means_word(sheet: &Scope, means: Option<&Given<StoppingMeans>>) -> Option<StoppingMeans> {
    let means = means?;
    sheet.word(&means.origin, "stopping_means", means.word());
    Some(**means)
}

/// A gear between the brake and the sheave can break, so a brake behind one stops no runaway car.
fn brake_qualifies<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Requirement<'s> {
    let drive = &job.lift.drive;
    let gear = sheet.input("i", &drive.machine.gear_ratio);
    match (drive.brake.acts_on.as_deref(), gear.value()) {
        (Some(BrakedShaft::Sheave), _) => sheet.holds(true),
        (Some(BrakedShaft::Motor), _) | (None, Some(1.0)) => gear.is(|ratio| ratio == 1.0),
        (None, _) => sheet.holds_if(None, drive.brake.origin.key("acts_on")),
    }
}
