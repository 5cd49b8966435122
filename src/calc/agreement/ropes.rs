//! Each rope against its own size, and the ropes against the pulleys and the jacks that they need.

use super::agree;
use crate::calc::Job;
use crate::project::{CompensationKind, OptionalQuantity, PulleyPlace, RopeKind, Ropes};
use crate::sheet::{Scope, sum};
use crate::units::{KN, MPA};

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (lift, ropes) = (job.lift, &job.lift.suspension.ropes);
    if *ropes.kind != RopeKind::Belt {
        strength(sheet, "rope_strength", [("d", &ropes.diameter), ("F_b", &ropes.breaking_force)]);
    }
    for mover in job.movers() {
        let rope = &mover.governor.rope;
        let keys = [("d_g", &rope.diameter), ("F_b", &rope.breaking_force)];
        strength(&sheet.within(mover.body.word()), "governor_rope_strength", keys);
    }
    if let Some(means) = &lift.compensation
        && means.kind.as_deref().is_none_or(|kind| *kind == CompensationKind::Rope)
    {
        let keys = [("d_c", &means.diameter), ("F_b,c", &means.breaking_force)];
        strength(sheet, "compensation_strength", keys);
    }
    match lift.is_hydraulic() {
        true => of_jacks(sheet, job),
        false => reeving(sheet, job),
    }
}

/// The force of all ropes together, given for one, would multiply their safety factor.
fn strength(sheet: &Scope, name: &str, keys: [(&str, &OptionalQuantity); 2]) {
    if keys.iter().any(|(_, key)| key.si.is_none()) {
        return;
    }
    let [diameter, force] = keys.map(|(symbol, key)| sheet.input(symbol, key));
    let steel = sheet.constant(MPA.express(Ropes::GREATEST_STRENGTH), MPA);
    let most = sheet.step(
        &format!("greatest_{name}"),
        "F_max",
        KN,
        steel * sheet.pi() * diameter.pow(2) / 4,
    );
    agree(sheet, name, force.at_most(most));
}

/// The jacks share the car equally, so one with fewer ropes would overload them.
fn of_jacks(sheet: &Scope, job: &Job) {
    let (jacks, ropes) = (&job.lift.drive.jacks, &job.lift.suspension.ropes.count);
    if let Some(ropes) = sheet.optional("n_r", ropes).filter(|_| jacks.count() > 1) {
        let each = ropes / sheet.input("n_j", jacks);
        agree(sheet, "ropes_per_jack", each.is(|each| each.fract() == 0.0));
    }
}

/// Each further fall takes a pulley. A side that lists none waits for them in the ropes' own checks.
fn reeving(sheet: &Scope, job: &Job) {
    if !job.masses.ratio.exceeds(2.0) {
        return;
    }
    let sides = [
        ("car_pulleys", [PulleyPlace::Car, PulleyPlace::DeflectorCarSide]),
        (
            "counterweight_pulleys",
            [PulleyPlace::Counterweight, PulleyPlace::DeflectorCounterweightSide],
        ),
    ];
    let ratio = sheet.input("r", &job.lift.suspension.ratio);
    for (name, places) in sides {
        let pulleys = (1..).zip(&job.lift.suspension.pulleys);
        let own = pulleys.filter(|(_, pulley)| places.contains(&pulley.at.value));
        let counts = own.map(|(number, pulley)| sheet.input(&format!("n_{number}"), &pulley.count));
        if let Some(listed) = sum(counts) {
            // The ropes of a machine below also pass a head pulley.
            let least = if job.lift.drive.machine.is_below() { ratio } else { ratio - 1 };
            agree(sheet, name, listed.at_least(least));
        }
    }
}
