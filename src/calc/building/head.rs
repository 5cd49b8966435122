//! The loads at the head of the well: the machine, its deflector and the rope ends.

use super::Building;
use crate::project::PulleyPlace;
use crate::sheet::{Expr, Phrase, sum};
use crate::units::{DEG, KN};

impl<'s> Building<'_, 's> {
    /// The shafts of sheave and deflector are machine parts, so they are always worked with 9.81 m/s².
    pub(super) fn at_machine(&mut self, wrap: Expr<'s>) {
        let (sheet, lift, masses) = (self.sheet.clone(), self.job.lift, &self.job.masses);
        let (g, r, sheave) = (masses.gravity, masses.ratio, &lift.drive.sheave);
        let payload = masses.load + masses.handling_device;
        let car_side = masses.car + payload + masses.all_ropes + masses.cable + masses.compensation;
        let own_mass = sheet.optional("M_s", &sheave.mass);
        if own_mass.is_none() {
            sheet.assume(Phrase::new("assumption-weightless_sheave"));
        }
        let moving = masses.rigged_car + masses.counterweight + masses.all_ropes + masses.tensioner;
        let behind = [own_mass, Some(moving), Some(payload)];

        let has = |place| lift.suspension.pulleys.iter().any(|pulley| *pulley.at == place);
        let on_car_side = has(PulleyPlace::DeflectorCarSide);
        let is_deflected = on_car_side != has(PulleyPlace::DeflectorCounterweightSide)
            && sheave.wraps.count() == 1;
        if is_deflected {
            let half_tensioner = masses.tensioner.map(|mass| mass / 2);
            let car = sheet.step("car_pull", "T_1", KN, g * (car_side + half_tensioner) / r);
            let weight = sheet.step(
                "counterweight_pull",
                "T_2",
                KN,
                g * (masses.counterweight + half_tensioner) / r,
            );
            let (straight, turned) = if on_car_side { (weight, car) } else { (car, weight) };
            let turn = sheet.step("deflection", "θ", DEG, sheet.constant(180.0, DEG) - wrap);
            let down = sheet.step(
                "shaft_vertical",
                "F_V",
                KN,
                straight + turned * turn.cos() + own_mass.map(|mass| g * mass),
            );
            let across = sheet.step("shaft_horizontal", "F_H", KN, (turned * turn.sin()).abs());
            self.load(&sheet, "sheave_shaft", "F_sh", (down.pow(2) + across.pow(2)).sqrt(), behind);
            // With the car at the top the ropes hang on the counterweight's side, and at the bottom the compensation does.
            let further = masses
                .rope_run
                .filter(|_| !on_car_side)
                .map(|ropes| g * (ropes + masses.compensation));
            self.load(
                &sheet,
                "deflector_shaft",
                "F_d",
                2 * (turned + further) * (turn / 2).sin().abs(),
                [None; 3],
            );
        } else {
            let hanging = (car_side + masses.counterweight + masses.tensioner) / r;
            let wraps = (sheave.wraps.count() > 1).then(|| sheet.input("n_w", &sheave.wraps));
            self.load(
                &sheet,
                "sheave_shaft",
                "F_sh",
                g * (wraps.map_or(hanging, |wraps| wraps * hanging) + own_mass),
                behind,
            );
        }

        // Whatever wraps and deflectors do within the machine, its supports carry what hangs from it.
        if !lift.drive.machine.is_on_rails() && lift.drive.machine.mass.si.is_some() {
            let standing = self.machine_masses();
            let force = self.gravity
                * ((car_side + masses.counterweight + masses.tensioner) / r + standing);
            self.load(
                &sheet,
                "machine_support",
                "F_ms",
                force,
                [standing, Some(moving), Some(payload)],
            );
        }
    }

    /// At an even ratio both ends of the ropes are fixed to the building.
    pub(super) fn at_rope_ends(&mut self) {
        let (sheet, masses) = (self.sheet.clone(), &self.job.masses);
        if masses.ratio.value().is_none_or(|ratio| ratio % 2.0 != 0.0) {
            return;
        }
        for mover in self.job.movers() {
            let payload = mover.payload.map(|load| load + masses.handling_device);
            let hanging = mover.rigged + payload + masses.tensioner.map(|mass| mass / 2);
            let force = self.gravity * (hanging / masses.ratio + masses.rope_run);
            let name = format!("{}_rope_anchor", mover.body.word());
            self.load(&sheet, &name, "F_a", force, [None, Some(mover.rigged), payload]);
        }
    }

    /// The machine, its bedplate and its sheave, as far as they are given.
    pub(super) fn machine_masses(&self) -> Option<Expr<'s>> {
        let drive = &self.job.lift.drive;
        let parts = [
            ("M_m", &drive.machine.mass),
            ("M_b", &drive.machine.bedplate_mass),
            ("M_s", &drive.sheave.mass),
        ];
        sum(parts.into_iter().filter_map(|(symbol, mass)| self.sheet.optional(symbol, mass)))
    }
}
