//! The overspeed governor: when it trips, how hard it pulls, and whether its rope bears that.

use super::groove::Groove;
use super::speeds::higher_speed;
use super::{Job, Mover};
use crate::project::{Governor, GrooveShape, SafetyGear, SafetyGearKind};
use crate::sheet::{Body, Expr, Phrase, Scope};
use crate::units::{DEG, M_S, MM, N, ONE, RAD};

pub fn work<'s>(job: &Job<'s>, mover: &Mover<'s>) {
    let Some(gear) = mover.safety_gear.filter(|gear| gear.has_governor()) else { return };
    let sheet = job.section("governor", mover).citing(job.edition.governor);
    let governor = mover.governor;
    sheet.text(&governor.model);

    let tripping = sheet
        .input(if mover.body == Body::Car { "v_t" } else { "v_t,w" }, &governor.tripping_speed);
    if mover.body == Body::Car || job.edition.is_new {
        tripping_speed(&sheet, job, gear, tripping);
    } else {
        let of_car = sheet.input("v_t", &job.lift.car.governor.tripping_speed);
        sheet.check("tripping_speed_min", tripping.above(of_car).formal());
        let highest = sheet.step("highest_tripping_speed", "v_max", M_S, 1.1 * of_car);
        sheet.check("tripping_speed_max", tripping.at_most(highest).formal());
    }
    let certified = sheet.input("v_n,max", &governor.max_speed);
    sheet.check("max_speed", higher_speed(&sheet, job).at_most(certified).formal());

    let rope = sheet.input("d_g", &governor.rope.diameter);
    if !job.edition.is_new {
        sheet.check("rope_diameter", rope.at_least(sheet.constant(6.0, MM)).formal().deviable());
    }
    let ratio = sheet.step("pulley_ratio", "", ONE, sheet.input("D_g", &governor.diameter) / rope);
    sheet.check("pulley_ratio", ratio.at_least(30).formal().deviable());

    let lower = sheet.input("D_t", &governor.tension_pulley_diameter);
    let ratio = sheet.step("tension_pulley_ratio", "", ONE, lower / rope);
    sheet.check("tension_pulley_ratio", ratio.at_least(30).formal().deviable());
    check_groove(&sheet, governor);

    let (tripped, pull) = forces(&sheet, job, governor);
    let advice = governor.pull.si.is_none().then(|| Phrase::new("advice-certified_pull"));
    let [doubted_force, doubted_pull] = doubts(&sheet, governor, tripped, pull);
    let least = pull.at_least(sheet.constant(300.0, N));
    sheet.check("pull", least.provided(doubted_pull).advising(advice.clone()));
    let engaging =
        sheet.step("required_pull", "F_req", N, 2 * sheet.input("F_e", &gear.engaging_force));
    sheet.check("pull_to_engage", pull.at_least(engaging).provided(doubted_pull).advising(advice));

    let breaking = sheet.input("F_b", &governor.rope.breaking_force);
    let safety_factor = sheet.step("rope_safety_factor", "S_g", ONE, breaking / tripped);
    sheet.check("rope_safety_factor", safety_factor.at_least(8).provided(doubted_force));
}

/// A governor that holds its rope by traction alone needs a groove that keeps its grip as it wears.
fn check_groove(sheet: &Scope, governor: &Governor) {
    let groove = &governor.groove;
    let is_certified = governor.tripped_force.si.is_some() && governor.pull.si.is_some();
    if governor.clamp.is_some() || is_certified && !groove.origin.is_written() {
        return;
    }
    let keeps_grip =
        if groove.is_undercut() { Some(true) } else { groove.hardened.as_deref().copied() };
    sheet.check("groove", sheet.holds_if(keeps_grip, groove.origin.key("hardened")));
}

/// The pull on the gear cannot exceed the force in the rope. Where a certificate's figure says that
/// it does, a worked one is too kind. Gives what the tripped force and the pull then wait for.
fn doubts<'s>(
    sheet: &Scope<'s>,
    governor: &Governor,
    tripped: Expr<'s>,
    pull: Expr<'s>,
) -> [Option<Expr<'s>>; 2] {
    if !tripped.value().is_some_and(|force| pull.exceeds(force)) {
        return [None; 2];
    }
    let contradiction = Phrase::new("fault-pull_above_force");
    let absent = [&governor.tripped_force, &governor.pull]
        .map(|figure| figure.si.is_none().then(|| sheet.lacking(figure.origin.path.clone())));
    if absent.iter().all(Option::is_none) {
        return [Some(pull.fault(contradiction)); 2];
    }
    sheet.note(contradiction);
    absent
}

fn tripping_speed<'s>(sheet: &Scope<'s>, job: &Job<'s>, gear: &SafetyGear, tripping: Expr<'s>) {
    let (rated, speed) = (higher_speed(sheet, job), |number| sheet.constant(number, M_S));
    let lowest = sheet.step("lowest_tripping_speed", "v_min", M_S, 1.15 * rated);
    sheet.check("tripping_speed_min", tripping.at_least(lowest).formal());
    let highest = match gear.kind.as_deref() {
        Some(SafetyGearKind::Instantaneous) => speed(0.8),
        Some(SafetyGearKind::CaptiveRoller) => speed(1.0),
        Some(_) if rated.exceeds(1.0) => {
            (1.25 * rated.number_in(M_S) + 0.25 / rated.number_in(M_S)) * speed(1.0)
        }
        Some(_) => speed(1.5),
        None => sheet.lacking(gear.origin.key("kind")),
    };
    let highest = sheet.step("highest_tripping_speed", "v_max", M_S, highest);
    sheet.for_word("safety_gear_kind", gear.kind.as_ref().map(|kind| kind.word()));
    sheet.check("tripping_speed_max", tripping.below(highest).formal());
}

/// The greatest force in the tripped rope, and the least pull on the gear.
fn forces<'s>(sheet: &Scope<'s>, job: &Job<'s>, governor: &Governor) -> (Expr<'s>, Expr<'s>) {
    let stated_force = sheet.optional("S_2", &governor.tripped_force);
    let stated_pull = sheet.optional("F_pull", &governor.pull);
    let tripped = |force| sheet.step("tripped_force", "S_2", N, force);
    let pull = |sheet: &Scope<'s>, force| sheet.step("pull", "F_pull", N, force);
    if let (Some(force), Some(least)) = (stated_force, stated_pull) {
        return (tripped(force), pull(sheet, least));
    }

    let weight =
        sheet.input("M_t", &governor.tension_mass) * sheet.optional("i_t", &governor.arm_ratio);
    let rope = job.masses.travel * sheet.input("q_gov", &governor.rope.mass_per_metre);
    let resting = sheet.step("static_force", "S_1", N, job.masses.gravity * (weight / 2 + rope));
    let groove = groove(sheet, governor);
    let gripped = |sheet: &Scope<'s>, [name, at_clamp]: [&str; 2], end: &str, friction| {
        let factor = groove.slipping(sheet, sheet.constant(friction, ONE));
        let factor = sheet.step(name, &format!("f_{end}"), ONE, factor);
        let Some(clamp) = &governor.clamp else { return resting * (factor * sheet.pi()).exp() };
        let before = sheet.input("ρ", &clamp.wrap_before).number_in(RAD);
        let jaw = sheet.input("μ_c", &clamp.friction)
            * sheet.input("c_s", &clamp.spring_rate)
            * sheet.input("s_spr", &clamp.deflection);
        let clamped = resting * (factor * before).exp() + jaw;
        sheet.step(at_clamp, &format!("S_c,{end}"), N, clamped)
            * (factor * (sheet.pi() - before)).exp()
    };

    let force = tripped(
        stated_force
            .unwrap_or_else(|| gripped(sheet, ["friction_factor", "clamped_force"], "max", 0.2)),
    );
    // The high friction that is safe for the rope's strength would flatter the pull.
    let own = sheet.citing(None);
    let least = match stated_pull {
        Some(least) => pull(sheet, least),
        None => pull(
            &own,
            gripped(&own, ["low_friction_factor", "low_clamped_force"], "min", 0.1) - resting,
        ),
    };
    (force, least)
}

fn groove<'s>(sheet: &Scope<'s>, governor: &Governor) -> Groove<'s> {
    let groove = &governor.groove;
    let is_plain =
        groove.shape.as_deref() == Some(&GrooveShape::Round) && groove.angle.si.is_none();
    let angle = if is_plain {
        sheet.assume(Phrase::new("assumption-governor_groove"));
        sheet.step("groove_angle", "γ", DEG, sheet.constant(0.0, DEG))
    } else {
        sheet.input("γ", &groove.angle)
    };
    Groove::read(sheet, groove, angle, &governor.rope.diameter)
}
