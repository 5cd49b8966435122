//! The buckling of a ram: plain, or stage by stage and as one stepped column.

use super::load::{JackLoad, Tube};
use super::pressure::Pressures;
use crate::calc::Job;
use crate::calc::rails::STEEL_DENSITY;
use crate::project::OptionalQuantity;
use crate::sheet::{Expr, Figure, Phrase, Scope, sum};
use crate::units::{KG, MM, MM2, MM4, MPA, N, ONE};

/// The ratio ν below which the standard gives no factor for a stepped column.
const STEEPEST_STEP: f64 = 0.22;
/// The share of its steel's weight under which a ram's mass is doubted. Its length may include a yoke.
const LIGHTEST: f64 = 0.8;

#[derive(Clone, Copy)]
struct Section<'s> {
    area: Expr<'s>,
    inertia: Expr<'s>,
}

pub fn work<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    tubes: &[Tube<'s>],
    load: JackLoad<'s>,
    pressures: Pressures<'s>,
) {
    let ram = &job.lift.drive.ram;
    let sheet = sheet.part("ram", Phrase::new("heading-ram_buckling"));
    if ram.is_telescopic() {
        sheet.figure(Figure::Stages);
    }
    let length = sheet.input("l_r", &ram.buckling_length);
    let share = match ram.is_telescopic() {
        true => sheet.step("stage_length", "l_s", MM, length / tubes.len() as f64),
        false => length,
    };
    // A tube's own weight counts by 0.64, and that of the stages on top of it in full.
    let force_on = |index: usize| {
        let above = sum(tubes[..index].iter().map(|tube| tube.mass));
        let mass = load.carried + 0.64 * tubes[index].mass + load.head + above;
        pressures.overload * job.masses.gravity * mass
    };
    let mut sections = Vec::new();
    for ((index, tube), keys) in tubes.iter().enumerate().zip(ram.tubes()) {
        let part = tube.part(&sheet);
        let section = section(&part, tube);
        column(&part, job, section, share, force_on(index));
        warn_of_mass(&part, &keys.mass, section.area * share);
        sections.push(section);
    }
    if !ram.is_telescopic() {
        return;
    }

    sheet.word(&ram.guided.origin, "flag", if *ram.guided { "true" } else { "false" });
    let ruled = sheet.citing(job.edition.hydraulics);
    ruled.condition("synchronised", Phrase::new("condition-synchronised_stages"));
    if *ram.guided {
        return ruled.condition("guided", Phrase::new("condition-guided_stages"));
    }
    ruled.condition("bearings", Phrase::new("condition-stage_bearings"));
    sheet.heading("heading-stepped_column");
    column(&sheet, job, stepped(&sheet, &sections), length, force_on(tubes.len() - 1));
    if tubes.len() == 2 {
        sheet.note(Phrase::new("note-two_stages"));
    }
}

fn section<'s>(sheet: &Scope<'s>, tube: &Tube<'s>) -> Section<'s> {
    let (outer, pi) = (tube.diameter, sheet.pi());
    let inner = sheet.step("inner_diameter", &tube.symbol("d_r"), MM, outer - 2 * tube.wall);
    let (area, inertia) = (outer.pow(2) - inner.pow(2), outer.pow(4) - inner.pow(4));
    Section {
        area: sheet.step("area", &tube.symbol("A"), MM2, pi * area / 4),
        inertia: sheet.step("inertia", &tube.symbol("J"), MM4, pi * inertia / 64),
    }
}

/// A mass that was left behind when the ram grew flatters both pressure and buckling force.
fn warn_of_mass(sheet: &Scope, mass: &OptionalQuantity, volume: Expr) {
    let (Some(stated), Some(volume)) = (mass.si, volume.value()) else { return };
    let own = (STEEL_DENSITY * volume).round();
    if stated < LIGHTEST * own {
        let message = format!(
            "the mass is given as {stated} kg, but steel of this section and length weighs {own} kg"
        );
        let note =
            Phrase::new("note-light_ram").quantity("stated", stated, KG).quantity("own", own, KG);
        sheet.warn(mass.origin.warning(message).hint("take the mass from the jack's maker"), note);
    }
}

/// The plain ram that stands for two or three stages.
fn stepped<'s>(sheet: &Scope<'s>, stages: &[Section<'s>]) -> Section<'s> {
    let (first, second) = (stages[0], stages[1]);
    if let Some(third) = stages.get(2) {
        // The factor takes the last stage to be as stiff as the second.
        sheet.check("last_stage", third.inertia.at_least(second.inertia).formal());
    }
    let ratio = sheet.step("stiffness_ratio", "ν", ONE, (first.inertia / second.inertia).sqrt());
    let factor = ratio.pick(|_| match stages.len() {
        _ if ratio.is_under(STEEPEST_STEP) => ratio.fault(Phrase::new("fault-stages_too_unlike")),
        2 => 1.25 * ratio.min(0.65) - 0.2,
        // Beyond 1 the line would run on above the exact column.
        _ if ratio.exceeds(1.0) => 0.65 * ratio.min(1.0) + 0.35,
        _ if ratio.exceeds(0.65) => 0.65 * ratio + 0.35,
        _ => 1.5 * ratio - 0.2,
    });
    let factor = sheet.step("step_factor", "φ", ONE, factor);
    let inertia = sheet.step("equivalent_inertia", "J_e", MM4, factor * second.inertia);
    Section { area: second.area, inertia }
}

fn column<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    Section { area, inertia }: Section<'s>,
    length: Expr<'s>,
    force: Expr<'s>,
) {
    let slenderness = sheet.step("slenderness", "λ", ONE, length / (inertia / area).sqrt());
    let limit = slenderness.pick(|_| {
        if slenderness.is_under(100.0) {
            let strength = sheet.input("R_m", &job.lift.drive.steel.tensile_strength);
            area / 2
                * (strength - (strength - sheet.constant(210.0, MPA)) * (slenderness / 100).pow(2))
        } else {
            let elasticity = sheet.step("elasticity", "E", MPA, sheet.constant(210_000.0, MPA));
            sheet.pi().pow(2) * elasticity * inertia / (2 * length.pow(2))
        }
    });
    let limit = sheet.step("buckling_limit", "F_perm", N, limit);
    sheet.check("buckling", sheet.step("buckling_force", "F_5", N, force).at_most(limit));
}
