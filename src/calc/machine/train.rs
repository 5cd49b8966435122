//! The lift as the machine feels it: what is out of balance, and what has to be moved.

use crate::calc::Job;
use crate::calc::tension::{End, pulley_masses};
use crate::project::{BrakedShaft, PulleyPlace};
use crate::sheet::{Expr, Scope, sum};
use crate::units::KG;

/// A ratio of 1 is `None`, and drops out of the formulas.
pub struct Train<'s> {
    gravity: Expr<'s>,
    /// The sheave's.
    pub diameter: Expr<'s>,
    pub reeving: Option<Expr<'s>>,
    pub gear: Option<Expr<'s>>,
    /// By how much the empty car's side outweighs the other, at the bottom and at the top.
    surplus: [Expr<'s>; 2],
    /// All but the load and the motor, as if it moved with the car.
    pub moving: Expr<'s>,
    /// The motor's rotor, likewise.
    pub rotor: Expr<'s>,
}

impl<'s> Train<'s> {
    pub fn work(sheet: &Scope<'s>, job: &Job<'s>) -> Self {
        let (drive, masses) = (&job.lift.drive, &job.masses);
        let beyond_one = |ratio: Expr<'s>| (ratio.value() != Some(1.0)).then_some(ratio);
        let reeving = beyond_one(masses.ratio);
        let gear = beyond_one(sheet.input("i", &drive.machine.gear_ratio));
        let diameter = sheet.input("D", &drive.sheave.diameter);

        // The tensioner and the ropes that rise from a machine below pull on both sides alike.
        let (car, weight) = (masses.car, masses.counterweight);
        let ropes = masses.rope_run.map(|ropes| ropes * reeving);
        let bottom = car + ropes - weight - masses.compensation;
        let top = car + masses.cable + masses.compensation - weight - ropes;
        let surplus = [
            sheet.step("surplus_bottom", "Δ_b", KG, bottom),
            sheet.step("surplus_top", "Δ_t", KG, top),
        ];

        let pulleys = |places: [PulleyPlace; 2]| {
            sum(places.into_iter().filter_map(|place| pulley_masses(sheet, job, place)))
        };
        let sheave = 4 * sheet.input("J_s", &drive.sheave.inertia) / diameter.pow(2);
        let deflectors =
            pulleys([PulleyPlace::DeflectorCarSide, PulleyPlace::DeflectorCounterweightSide]);
        let fast = sheet.step("fast_masses", "m_f", KG, sheave + masses.all_ropes + deflectors);
        let reeved = reeving.zip(pulleys([PulleyPlace::Car, PulleyPlace::Counterweight]));
        let moving = car
            + weight
            + masses.cable
            + masses.compensation
            + reeving.map_or(fast, |r| r.pow(2) * fast)
            + reeved.map(|(r, pulleys)| (r - 1).pow(2) * pulleys);
        let moving = sheet.step("moving_masses", "m_0", KG, moving);

        let inertia = sheet.input("J_M", &drive.machine.inertia);
        let rotor = match gear.map(|gear| gear * reeving).or(reeving) {
            Some(ratio) => 4 * inertia * (ratio / diameter).pow(2),
            None => 4 * inertia / diameter.pow(2),
        };
        let rotor = sheet.step("rotor", "m_M", KG, rotor);
        Self { gravity: masses.gravity, diameter, reeving, gear, surplus, moving, rotor }
    }

    /// F_u at one end of the travel.
    pub fn imbalance_at(&self, end: End, load: Option<Expr<'s>>) -> Expr<'s> {
        self.gravity * (self.surplus[end as usize] + load).abs()
    }

    /// F_u at the worse end.
    pub fn imbalance(&self, load: Option<Expr<'s>>) -> Expr<'s> {
        let [bottom, top] = self.surplus.map(|surplus| (surplus + load).abs());
        self.gravity * bottom.max(top)
    }

    /// All that a brake has to stop.
    pub fn mass(&self, load: Option<Expr<'s>>) -> Expr<'s> {
        self.moving + load + self.rotor
    }

    /// The torque of a force at the car, on a shaft that turns at some ratio.
    pub fn torque(&self, force: Expr<'s>, ratio: Option<Expr<'s>>) -> Expr<'s> {
        let moment = force * self.diameter;
        ratio.map_or_else(|| moment / 2, |ratio| moment / (2 * ratio))
    }

    /// The ratio of the motor's turning to the car's travel, over that of a sheave at 1:1.
    pub fn motor_ratio(&self) -> Option<Expr<'s>> {
        self.reeving.map(|r| r * self.gear).or(self.gear)
    }

    /// The same for the brake.
    pub fn brake_ratio(&self, sheet: &Scope<'s>, job: &Job<'s>) -> Option<Expr<'s>> {
        let brake = &job.lift.drive.brake;
        if let Some(shaft) = &brake.acts_on {
            sheet.word(&shaft.origin, "braked_shaft", shaft.word());
        }
        match (brake.acts_on.as_deref(), self.gear) {
            (Some(BrakedShaft::Sheave), _) | (_, None) => self.reeving,
            (Some(BrakedShaft::Motor), _) => self.motor_ratio(),
            (None, Some(gear)) => Some(sheet.lacking(brake.origin.key("acts_on")) * gear),
        }
    }
}
