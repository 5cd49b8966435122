//! The ram, the ropes and their wrap against the travel and the layout.

use std::f64::consts::PI;

use super::{agree, at_least};
use crate::calc::bound::Bound;
use crate::calc::place::Places;
use crate::calc::{Job, pulley};
use crate::project::{Bend, Pulley};
use crate::sheet::Scope;
use crate::units::{DEG, M, MM};

/// In degrees: half a turn, and what falls of rope that draw together can add.
const PLAIN_WRAP: f64 = 185.0;

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, places: &Places<'s>) {
    let (lift, masses) = (job.lift, &job.masses);
    if let Some(length) = sheet.optional("L_r", &lift.suspension.ropes.length) {
        let least = if lift.is_hydraulic() { masses.travel } else { masses.ratio * masses.travel };
        agree(sheet, "rope_length", length.at_least(least));
    }
    if lift.is_hydraulic() {
        let ram = &lift.drive.ram;
        let stroke =
            Bound::sum(masses.travel / masses.ratio, [sheet.input("u_r", &ram.overtravel)]);
        let value = sheet.step("least_ram", "l_min", M, stroke.value);
        let length = sheet.input("l_r", &ram.buckling_length);
        agree(sheet, "ram_length", at_least(length, Bound { value, ..stroke }));
    } else if !lift.drive.machine.is_below() {
        wrap(sheet, job);
        falls(sheet, job, places);
    }
}

/// Ropes that hang down on both sides are turned by half a turn. A deflector that bends them the
/// same way as the sheave takes its share of that, and only a reverse bend can add to it.
fn wrap<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (sheave, suspension) = (&job.lift.drive.sheave, &job.lift.suspension);
    // At 1:1 no pulley travels, wherever it is listed.
    let is_fixed = |it: &&Pulley| it.at.is_deflector() || suspension.ratio.si == Some(1.0);
    let deflectors = || suspension.pulleys.iter().filter(is_fixed);
    let Some(angle) = sheet.optional("α", &sheave.wrap.angle) else { return };
    if deflectors().any(|it| *it.bend == Bend::Reverse) {
        return;
    }
    let wraps = (sheave.wraps.count() > 1).then(|| sheet.input("n_w", &sheave.wraps));
    if let Some(deflector) = deflectors().next().filter(|_| wraps.is_none()) {
        let is_less = angle.below(sheet.constant(180.0, DEG));
        agree(sheet, "wrap", is_less.naming(&deflector.at.origin, deflector.at.word()));
    } else if angle.exceeds(PI) && pulley::unlisted(sheet, job.lift).is_none() {
        agree(sheet, "plain_wrap", angle.at_most(sheet.constant(PLAIN_WRAP, DEG) * wraps));
    }
}

/// At 1:1 the two falls of rope hang at S and at the counterweight's centre.
fn falls<'s>(sheet: &Scope<'s>, job: &Job<'s>, places: &Places<'s>) {
    let (suspension, sheave) = (&job.lift.suspension, &job.lift.drive.sheave);
    let Some(weight) = places.weight.filter(|_| suspension.ratio.si == Some(1.0)) else { return };
    let apart = [0, 1].map(|axis| (weight[axis] - places.plan.hitch[axis]).pow(2));
    let known = Bound::sum(apart[0], [apart[1]]);
    let stated = match sheet.optional("L_x", &sheave.wrap.rope_distance) {
        _ if known.value.value().is_none() => return,
        Some(stated) => stated,
        // With no pulley at all they leave the sheave itself.
        None if suspension.pulleys.is_empty() => sheet.input("D", &sheave.diameter),
        None => return,
    };
    let placed = sheet.step("falls", "L_SW", MM, known.value.sqrt());
    // One axis alone gives the least that they can be apart.
    let difference =
        if known.wanting.is_some() { placed - stated } else { (placed - stated).abs() };
    let difference = sheet.step("rope_distance", "ΔL", MM, difference);
    let agrees = difference.at_most(sheet.constant(20.0, MM)).provided(known.wanting);
    agree(sheet, "rope_distance", agrees);
}
