//! Keys that are given, but have no effect on their lift.

use super::idle::{Idle, when};
use super::machine;
use super::steelwork;
use crate::diagnostic::Diagnostic;
use crate::project::{
    BaseKind, BufferKind, Buffers, CompensationKind, Governor, GrooveShape, GuideShoes, Lift,
    Project, Rails, SafetyGear, ShoeKind, Standard, Trigger,
};
use crate::sheet::Sheet;

const ONLY_NEW: &str = "only EN 81-20 asks for it";
const NO_MACHINE: &str = "it has no traction machine";
const ONE_BUFFER: &str = "the `count` of the buffers is 1";

pub fn warnings(project: &Project, lift: &Lift, _sheet: &Sheet) -> Vec<Diagnostic> {
    let is_new = *project.document.project.standard == Standard::En81_20;
    let (car, weight) = (&lift.car, &lift.counterweight);
    let mut idle = of_lift(lift, is_new);
    idle.extend(of_jack(lift));
    idle.extend(machine::idle::keys(lift, is_new, project.document.traffic.is_some()));
    idle.extend(of_clearances(lift));
    idle.extend(of_suspension(lift));
    idle.extend([&car.governor, &weight.governor].into_iter().flat_map(of_governor));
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

fn of_lift(lift: &Lift, is_new: bool) -> Vec<Idle<'_>> {
    let (car, pier, layout) = (&lift.car, &lift.counterweight.pier, &lift.layout);
    let refuges = [&lift.clearances.roof_refuge, &lift.clearances.pit_refuge];
    let postures = refuges.into_iter().flat_map(|it| &it.posture).map(|it| &it.origin);
    let is_single = |buffers: &Buffers| buffers.count.count() == 1;
    [
        when(!is_new, &postures.collect::<Vec<_>>(), ONLY_NEW),
        when(is_single(&car.buffers), &[&layout.car_buffer_spacing.origin], ONE_BUFFER),
        when(
            is_single(&lift.counterweight.buffers),
            &[&layout.counterweight_buffer_spacing.origin],
            ONE_BUFFER,
        ),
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
        when(is_hydraulic, &rotating.collect::<Vec<_>>(), NO_MACHINE),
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

fn of_suspension(lift: &Lift) -> Vec<Idle<'_>> {
    let (suspension, is_hydraulic) = (&lift.suspension, lift.is_hydraulic());
    let (ropes, groove) = (&suspension.ropes, &lift.drive.sheave.groove);
    let is_steel = !ropes.needs_certificate();
    let has_life = is_steel && ropes.life_table.is_some();
    let of_pulleys = suspension.pulleys.iter().flat_map(|pulley| {
        let masses = [&pulley.reduced_mass.origin, &pulley.inertia.origin, &pulley.mass.origin];
        let bends = [&pulley.bend.origin, &pulley.in_worst_section.origin];
        [
            when(is_hydraulic, &masses, "a jack's pulley counts only within `ram.head_mass`"),
            when(is_hydraulic && is_steel && !has_life, &bends, "the ropes have no `life_table`"),
        ]
    });
    let is_round = is_steel && groove.shape.as_deref() == Some(&GrooveShape::Round);
    let hardened: Vec<_> = groove.hardened.iter().map(|it| &it.origin).collect();
    let no_ropes = lift
        .compensation
        .iter()
        .filter(|means| means.kind.as_deref().is_some_and(|kind| *kind != CompensationKind::Rope));
    let diameters: Vec<_> = no_ropes.map(|means| &means.diameter.origin).collect();
    let others = [
        when(is_round, &hardened, "a round groove grips alike, hardened or not"),
        when(true, &diameters, "the compensation is not by ropes"),
        when(!lift.is_roped(), &[&suspension.trip_counter.origin], "it has no ropes"),
        when(is_hydraulic, &[&lift.drive.machine.bedplate_mass.origin], NO_MACHINE),
    ];
    of_pulleys.chain(others).flatten().collect()
}

fn of_governor(governor: &Governor) -> Vec<Idle<'_>> {
    when(
        governor.tripped_force.si.and(governor.pull.si).is_some(),
        &[&governor.tension_mass.origin, &governor.arm_ratio.origin],
        "`tripped_force` and `pull` are given, and must hold for this tension weight",
    )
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
    let of_weight = lift.counterweight.safety_gear.iter().flat_map(|gear| {
        let engaging = (!gear.has_governor()).then_some(&gear.engaging_force.origin);
        engaging.into_iter().chain([&gear.tripping_force.origin])
    });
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
