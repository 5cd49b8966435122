//! Keys that are given, but have no effect on their lift.

use super::machine;
use super::steelwork;
use crate::diagnostic::Diagnostic;
use crate::project::{
    BaseKind, BufferKind, Buffers, GuideShoes, Lift, Origin, Project, Rails, SafetyGear, ShoeKind,
    Standard, Trigger,
};
use crate::sheet::Sheet;

const ONLY_NEW: &str = "only EN 81-20 asks for it";

/// A key, and why it is idle.
pub type Idle<'l> = (&'l Origin, &'static str);

pub fn warnings(project: &Project, lift: &Lift, _sheet: &Sheet) -> Vec<Diagnostic> {
    let is_new = *project.document.project.standard == Standard::En81_20;
    let (car, weight) = (&lift.car, &lift.counterweight);
    let mut idle = of_lift(lift, is_new);
    idle.extend(of_jack(lift));
    idle.extend(machine::idle::keys(lift, is_new, project.document.traffic.is_some()));
    idle.extend(of_clearances(lift));
    idle.extend(steelwork::idle_keys(lift));
    idle.extend(of_guides(&car.rails, &car.guide_shoes, is_new));
    idle.extend(of_guides(&weight.rails, &weight.guide_shoes, is_new));
    idle.extend([&car.buffers, &weight.buffers].into_iter().flat_map(of_buffers));
    idle.extend([&car.safety_gear].into_iter().chain(&weight.safety_gear).flat_map(of_gear));
    let warn = |(key, why): Idle| {
        let message = format!("`{}` has no effect on this lift: {why}", key.name());
        key.warning(message).hint("remove it, or check the keys beside it")
    };
    idle.into_iter().filter(|(key, _)| key.is_written()).map(warn).collect()
}

pub fn when<'l>(is_idle: bool, keys: &[&'l Origin], why: &'static str) -> Vec<Idle<'l>> {
    keys.iter().filter(|_| is_idle).map(|key| (*key, why)).collect()
}

fn of_lift(lift: &Lift, is_new: bool) -> Vec<Idle<'_>> {
    let (car, pier) = (&lift.car, &lift.counterweight.pier);
    [
        when(*car.shaped && car.area.si.is_none(), &[&car.shaped.origin], "no `area` is given"),
        when(**pier && is_new, &[&pier.origin], "EN 81-20 accepts no pier"),
        when(
            **pier && !is_new && !*lift.space_below_pit,
            &[&pier.origin],
            "there is no space below the pit",
        ),
    ]
    .concat()
}

fn of_clearances(lift: &Lift) -> Vec<Idle<'_>> {
    let (given, is_hydraulic) = (&lift.clearances, lift.is_hydraulic());
    let tensioner = lift.compensation.as_ref().and_then(|means| means.tensioner_mass.si);
    let rotating = lift.layout.machine_room.iter().map(|room| &room.rotating_height.origin);
    [
        when(is_hydraulic, &[&given.counterweight_guided_travel.origin], "it has no counterweight"),
        when(is_hydraulic, &rotating.collect::<Vec<_>>(), "it has no traction machine"),
        when(!is_hydraulic, &[&given.ram_head_height.origin], "it has no jack"),
        when(!given.has_balustrade(), &[&given.balustrade_setback.origin], "it has no balustrade"),
        when(
            tensioner.is_none_or(|mass| mass == 0.0),
            &[&given.anti_rebound_travel.origin],
            "its compensation has no `tensioner_mass`",
        ),
    ]
    .concat()
}

fn of_guides<'l>(rails: &'l Rails, shoes: &'l GuideShoes, is_new: bool) -> Vec<Idle<'l>> {
    let lining = [&shoes.lining_length.origin, &shoes.lining_half_width.origin];
    let settling = [
        &rails.push_through_force.origin,
        &rails.clip_force.origin,
        &rails.structure_deflection.origin,
    ];
    [
        when(!is_new, &settling, ONLY_NEW),
        when(!is_new, &lining, ONLY_NEW),
        when(
            is_new && shoes.kind.as_deref() == Some(&ShoeKind::Roller),
            &lining,
            "rollers have no lining",
        ),
        when(
            !is_new || rails.clip_force.si.is_none(),
            &[&rails.brackets.origin],
            "it only counts the `clip_force`",
        ),
    ]
    .concat()
}

fn of_jack(lift: &Lift) -> Vec<Idle<'_>> {
    let (drive, base, gear) = (&lift.drive, &lift.drive.cylinder.base, &lift.car.safety_gear);
    let is_plain = base.kind.as_deref().is_some_and(|kind| *kind != BaseKind::Grooved);
    let groove = [&base.groove_radius.origin, &base.groove_wall.origin];
    let of_weight = lift.counterweight.safety_gear.iter().map(|gear| &gear.tripping_force.origin);
    let no_rope = "it is for a car's gear that slack ropes or a safety rope trip";
    [
        when(!drive.ram.is_telescopic(), &[&drive.ram.guided.origin], "the ram has no stages"),
        when(drive.jacks.count() == 1, &[&drive.valve.shared.origin], "there is only one jack"),
        when(is_plain, &groove, "the base has no groove"),
        when(*gear.tripped_by == Trigger::Governor, &[&gear.tripping_force.origin], no_rope),
        when(true, &of_weight.collect::<Vec<_>>(), no_rope),
    ]
    .concat()
}

fn of_buffers(buffers: &Buffers) -> Vec<Idle<'_>> {
    let is_not = |kind| buffers.kind.as_deref().is_some_and(|own| *own != kind);
    [
        when(
            is_not(BufferKind::AccumulationLinear),
            &[&buffers.spring_rate.origin],
            "the buffers are not linear",
        ),
        when(
            is_not(BufferKind::AccumulationNonlinear),
            &[&buffers.height.origin],
            "it gives the stroke of non-linear buffers only",
        ),
    ]
    .concat()
}

fn of_gear(gear: &SafetyGear) -> Vec<Idle<'_>> {
    let figures = [
        &gear.max_mass.origin,
        &gear.max_speed.origin,
        &gear.engaging_force.origin,
        &gear.count.origin,
    ];
    [
        when(gear.is_rupture_valve(), &figures, "there is no safety gear"),
        when(!gear.has_governor(), &[&gear.max_tripping_speed.origin], "there is no governor"),
    ]
    .concat()
}
