//! The force in the ropes on each side of the traction sheave.

use super::{Job, pulley};
use crate::project::{OptionalQuantity, Origin, PulleyPlace, Quantity};
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::{KG, M_S2, ONE};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Car,
    Counterweight,
}

/// Where the car is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum End {
    Bottom,
    Top,
}

/// What the car does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    Still,
    StoppingDownward,
    StoppingUpward,
}

impl Motion {
    /// Being stopped on the way down adds to a side's pull; on the way up it takes from it.
    fn burdens(self, side: Side) -> bool {
        (self == Self::StoppingDownward) == (side == Side::Car)
    }
}

impl Side {
    pub fn is_lowest_at(self, end: End) -> bool {
        (self == Self::Car) == (end == End::Bottom)
    }
}

pub struct Tensions<'j, 's> {
    job: &'j Job<'s>,
    deceleration: Expr<'s>,
    /// κ: how much faster than the car the ropes' mass is stopped. None at 1:1.
    rope_factor: Option<Expr<'s>>,
    /// On the car's side and on the counterweight's: the rotating masses, as felt at the sheave.
    rotating: [Option<Expr<'s>>; 2],
    friction: [Option<Expr<'s>>; 2],
    tensioner_pulley: Option<Expr<'s>>,
    /// A rotating mass that must exist but is not given, so that the braking cases are too kind.
    pub unknown_inertia: Option<Expr<'s>>,
}

impl<'j, 's> Tensions<'j, 's> {
    pub fn new(sheet: &Scope<'s>, job: &'j Job<'s>) -> Self {
        let (lift, ratio) = (job.lift, job.masses.ratio);
        sheet.heading("heading-braking_data");
        let deceleration = deceleration(sheet, job);

        let is_reeved = ratio.exceeds(1.0);
        let rope_factor = is_reeved.then(|| {
            let factor = if job.edition.is_new { (ratio.pow(2) + 2) / 3 } else { ratio.pow(2) / 2 };
            sheet.step("rope_factor", "κ", ONE, factor)
        });
        let has_reeving_pulleys =
            lift.suspension.pulleys.iter().any(|pulley| !pulley.at.is_deflector());
        let pulley_factor = has_reeving_pulleys.then(|| {
            let factor = if job.edition.is_new { (ratio - 1).pow(2) / ratio } else { ratio - 1 };
            sheet.step("pulley_factor", "p", ONE, factor)
        });

        let mut unknown_inertia = Vec::from_iter(pulley::unlisted(sheet, lift));
        let rotating = [
            ("rotating_car", "m_R1", PulleyPlace::DeflectorCarSide, PulleyPlace::Car),
            (
                "rotating_counterweight",
                "m_R2",
                PulleyPlace::DeflectorCounterweightSide,
                PulleyPlace::Counterweight,
            ),
        ]
        .map(|(name, symbol, deflector, reeving)| {
            let reeving = pulley_masses(sheet, job, reeving);
            let deflector = pulley_masses(sheet, job, deflector).map(|mass| ratio * mass);
            let reeving = pulley_factor.zip(reeving).map(|(factor, mass)| factor * mass);
            sum(deflector.into_iter().chain(reeving)).map(|mass| sheet.step(name, symbol, KG, mass))
        });
        if has_reeving_pulleys && ratio.value().is_some() && !is_reeved {
            let warning = lift
                .suspension
                .ratio
                .origin
                .warning("at 1:1 only the inertia of deflectors counts");
            let hint =
                "list a fixed pulley as `deflector_car_side` or `deflector_counterweight_side`";
            sheet.warn(warning.hint(hint), Phrase::new("note-pulleys_at_one_to_one"));
        }

        let tensioner_pulley =
            lift.compensation.as_ref().filter(|_| job.masses.tensioner.is_some());
        let tensioner_pulley = tensioner_pulley.and_then(|compensation| {
            let pulley = &compensation.tensioner_pulley;
            let given = [&pulley.reduced_mass, &pulley.inertia, &pulley.mass];
            let mass = reduced_mass(sheet, "T", given, || sheet.input("D_T", &pulley.diameter));
            if mass.is_none() {
                unknown_inertia.push(lacking_mass(sheet, &pulley.origin));
            }
            mass
        });

        let friction = &lift.drive.shaft_friction;
        let friction = [("ζ_1", &friction.car), ("ζ_2", &friction.counterweight)].map(
            |(symbol, share): (_, &Quantity)| (share.si > 0.0).then(|| sheet.input(symbol, share)),
        );
        match friction {
            [None, None] => sheet.assume(Phrase::new("assumption-no_shaft_friction")),
            _ => {
                sheet.assume(Phrase::new("assumption-shaft_friction"));
                sheet.note(Phrase::new("assumption-shaft_friction"));
            }
        }

        let unknown_inertia = sum(unknown_inertia);
        Self {
            job,
            deceleration,
            rope_factor,
            rotating,
            friction,
            tensioner_pulley,
            unknown_inertia,
        }
    }

    /// The pull of a side that rests on its buffers: its ropes alone, less any that rise to it.
    pub fn resting(&self) -> Expr<'s> {
        let masses = &self.job.masses;
        let ropes = masses.rope_run.map(|ropes| ropes - masses.rising_ropes);
        ropes.map_or(masses.gravity, |ropes| ropes * masses.gravity)
    }

    /// All that hangs on a side but the ropes and the tensioner.
    fn mass(&self, side: Side, end: End, load: Option<Expr<'s>>) -> Expr<'s> {
        let (masses, is_up) = (&self.job.masses, !side.is_lowest_at(end));
        let compensation = masses.compensation.filter(|_| is_up);
        match side {
            Side::Car => masses.car + load + compensation + masses.cable.filter(|_| is_up),
            Side::Counterweight => masses.counterweight + compensation,
        }
    }

    /// The pull of a side that is about to be stopped: [`Self::hanging`] without any deceleration.
    pub fn running(
        &self,
        side: Side,
        end: End,
        load: Option<Expr<'s>>,
        motion: Motion,
    ) -> Expr<'s> {
        let masses = &self.job.masses;
        let force = self.hanging(side, end, load, Motion::Still);
        let friction = self.friction[side as usize]
            .map(|share| share * self.mass(side, end, load) * masses.gravity / masses.ratio);
        if motion.burdens(side) { force - friction } else { force + friction }
    }

    /// By how much the pull changes with the deceleration, where the lowest side is the one that
    /// is stopped on its way down.
    pub fn inertia(&self, side: Side, end: End, load: Option<Expr<'s>>) -> Expr<'s> {
        let (masses, is_lowest) = (&self.job.masses, side.is_lowest_at(end));
        let r = masses.ratio;
        let tensioner = match self.tensioner_pulley {
            Some(pulley) if self.job.edition.is_new => Some(pulley / (2 * r)),
            pulley => pulley.filter(|_| !is_lowest).map(|pulley| 2 * pulley / r),
        };
        self.mass(side, end, load) / r
            + masses.rope_run.filter(|_| is_lowest).map(|ropes| ropes * self.rope_factor)
            + masses.rising_ropes.map(|ropes| ropes * r)
            + self.rotating[side as usize]
            + tensioner
    }

    pub fn hanging(
        &self,
        side: Side,
        end: End,
        load: Option<Expr<'s>>,
        motion: Motion,
    ) -> Expr<'s> {
        let (masses, a) = (&self.job.masses, self.deceleration);
        let (g, r, is_lowest) = (masses.gravity, masses.ratio, side.is_lowest_at(end));
        let is_heavier = motion.burdens(side);
        let signed = |sum: Expr<'s>, part: Option<Expr<'s>>, adds: bool| match motion {
            Motion::Still => sum,
            _ if adds => sum + part,
            _ => sum - part,
        };

        let mass = self.mass(side, end, load);
        let ropes = masses.rope_run.filter(|_| is_lowest);
        let force = mass * signed(g, Some(a), is_heavier) / r
            + masses.tensioner.map(|tensioner| tensioner * g / (2 * r))
            + ropes.map(|ropes| ropes * signed(g, Some(a * self.rope_factor), is_heavier))
            // These hang the other way round, and run at the sheave's speed.
            - masses.rising_ropes.map(|ropes| ropes * signed(g, Some(a * r), !is_heavier));
        let force =
            signed(force, self.rotating[side as usize].map(|rotating| rotating * a), is_heavier);
        let force = match self.tensioner_pulley {
            Some(pulley) if self.job.edition.is_new => {
                signed(force, Some(pulley * a / (2 * r)), is_heavier)
            }
            Some(pulley) if !is_lowest => signed(force, Some(2 * pulley * a / r), false),
            _ => force,
        };
        signed(force, self.friction[side as usize].map(|share| share * mass * g / r), !is_heavier)
    }
}

/// A buffer with a reduced stroke relies on a harder stop. Only EN 81-1 gives a figure for that.
fn deceleration<'s>(sheet: &Scope<'s>, job: &Job<'s>) -> Expr<'s> {
    let stated = sheet.input("a", &job.lift.drive.deceleration);
    let is_stroke_reduced =
        job.movers().iter().any(|mover| mover.buffers.impact_speed.si.is_some());
    if !is_stroke_reduced {
        return sheet.step("deceleration", "a", M_S2, stated);
    }
    let harder = stated.max(sheet.constant(0.8, M_S2));
    if !job.edition.is_new {
        return sheet.step("deceleration", "a_eff", M_S2, harder);
    }
    let own = sheet.citing(None).step("deceleration", "a_eff", M_S2, harder);
    sheet.note(Phrase::new("note-reduced_stroke"));
    own
}

/// The reduced masses of all pulleys in one place.
pub fn pulley_masses<'s>(sheet: &Scope<'s>, job: &Job<'s>, place: PulleyPlace) -> Option<Expr<'s>> {
    let pulleys =
        job.lift.suspension.pulleys.iter().enumerate().filter(|(_, pulley)| *pulley.at == place);
    sum(pulleys.map(|(index, pulley)| {
        let (number, diameter) = ((index + 1).to_string(), pulley::diameter(sheet, index, pulley));
        let given = [&pulley.reduced_mass, &pulley.inertia, &pulley.mass];
        let mass = reduced_mass(sheet, &number, given, || diameter);
        pulley::times_count(
            sheet,
            index,
            pulley,
            mass.unwrap_or_else(|| lacking_mass(sheet, &pulley.origin)),
        )
    }))
}

/// J/R², from whichever of the reduced mass, the inertia and the mass is given.
fn reduced_mass<'s>(
    sheet: &Scope<'s>,
    index: &str,
    [reduced, inertia, mass]: [&OptionalQuantity; 3],
    diameter: impl FnOnce() -> Expr<'s>,
) -> Option<Expr<'s>> {
    let given = |symbol: &str, quantity| sheet.optional(&format!("{symbol}_{index}"), quantity);
    given("m", reduced)
        .or_else(|| given("J", inertia).map(|inertia| 4 * inertia / diameter().pow(2)))
        .or_else(|| given("M", mass).map(|mass| 0.9 * mass))
}

fn lacking_mass<'s>(sheet: &Scope<'s>, pulley: &Origin) -> Expr<'s> {
    sheet.lacking(pulley.key("reduced_mass"))
}
