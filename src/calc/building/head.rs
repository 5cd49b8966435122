//! The loads at the head of the well: the machine, its deflector, the rope ends and the beams under them.

use super::Building;
use crate::calc::steelwork::Reactions;
use crate::project::PulleyPlace;
use crate::sheet::{Expr, Phrase, sum};
use crate::units::{DEG, KN};

impl<'s> Building<'_, 's> {
    /// The shafts of sheave and deflector are machine parts, so they are always worked with 9.81 m/s².
    pub(super) fn at_machine(&mut self, wrap: Expr<'s>) {
        let (sheet, lift, masses) = (self.sheet.clone(), self.job.lift, &self.job.masses);
        let (g, sheave) = (masses.gravity, &lift.drive.sheave);
        let own_mass = sheet.optional("M_s", &sheave.mass);
        if own_mass.is_none() {
            sheet.assume(Phrase::new("assumption-weightless_sheave"));
        }
        let hanging = self.job.hung_on_machine();

        let has = |place| lift.suspension.pulleys.iter().any(|pulley| *pulley.at == place);
        let on_car_side = has(PulleyPlace::DeflectorCarSide);
        if on_car_side != has(PulleyPlace::DeflectorCounterweightSide) && sheave.wraps.count() == 1
        {
            self.at_deflected_sheave(wrap, on_car_side, own_mass);
        } else {
            let wraps = (sheave.wraps.count() > 1).then(|| sheet.input("n_w", &sheave.wraps));
            let pulling = wraps.map_or(hanging, |wraps| wraps * hanging);
            let force = g * (pulling + own_mass);
            let force =
                self.load(&sheet, "sheave_shaft", "F_sh", force, self.behind_machine(own_mass));
            self.doubled(2 * force - own_mass.map(|mass| g * mass), None);
        }

        // Whatever wraps and deflectors do within the machine, its supports carry what hangs from it.
        if !lift.drive.machine.is_on_rails() && lift.drive.machine.mass.si.is_some() {
            let standing = self.machine_masses();
            let force = self.gravity * (hanging + standing);
            let force =
                self.load(&sheet, "machine_support", "F_ms", force, self.behind_machine(standing));
            self.doubled(2 * force - standing.map(|mass| self.gravity * mass), None);
        }
    }

    fn at_deflected_sheave(&mut self, wrap: Expr<'s>, on_car_side: bool, own: Option<Expr<'s>>) {
        let (sheet, masses) = (self.sheet.clone(), &self.job.masses);
        let (g, r, half_tensioner) = (masses.gravity, masses.ratio, self.job.half_tensioner());
        let car = sheet.step("car_pull", "T_1", KN, g * (self.job.car_side() + half_tensioner) / r);
        let weight = g * (masses.counterweight + half_tensioner) / r;
        let weight = sheet.step("counterweight_pull", "T_2", KN, weight);
        let (straight, turned) = if on_car_side { (weight, car) } else { (car, weight) };
        let turn = sheet.step("deflection", "θ", DEG, sheet.constant(180.0, DEG) - wrap);

        let (pulling, own_weight) = (straight + turned * turn.cos(), own.map(|mass| g * mass));
        let down = sheet.step("shaft_vertical", "F_V", KN, pulling + own_weight);
        let across = sheet.step("shaft_horizontal", "F_H", KN, (turned * turn.sin()).abs());
        let force = (down.pow(2) + across.pow(2)).sqrt();
        self.load(&sheet, "sheave_shaft", "F_sh", force, self.behind_machine(own));
        let doubled = 2 * down - own_weight;
        let doubled = sheet.within("sheave_shaft").step("vertical_dynamic", "F_V,dyn", KN, doubled);
        let doubled = (doubled.pow(2) + (2 * across).pow(2)).sqrt();
        self.doubled(doubled, Some([down, across]));

        // With the car at the top the ropes hang on the counterweight's side, and at the bottom the compensation does.
        let further =
            masses.rope_run.filter(|_| !on_car_side).map(|ropes| g * (ropes + masses.compensation));
        let pull = turned + further;
        let force = 2 * pull * (turn / 2).sin().abs();
        let force = self.load(&sheet, "deflector_shaft", "F_d", force, [None; 3]);
        self.doubled(2 * force, Some([pull * (1 - turn.cos()), pull * turn.sin().abs()]));
    }

    /// The fixed ends of the ropes, and the pulleys in the head among their falls.
    pub(super) fn at_falls(&mut self) {
        let (sheet, job) = (self.sheet.clone(), self.job);
        for mover in job.movers() {
            let (body, pull) = (mover.body.word(), self.gravity * job.hung_on_fall(&mover));
            let behind = [None, Some(mover.rigged), mover.stopped_payload];
            if job.has_rope_anchors() {
                let force = self.load(&sheet, &format!("{body}_rope_anchor"), "F_a", pull, behind);
                self.doubled(2 * force, None);
            }
            if job.has_fall_pulleys() {
                let force =
                    self.load(&sheet, &format!("{body}_fall_pulley"), "F_p", 2 * pull, behind);
                self.doubled(2 * force, None);
            }
        }
    }

    /// The beams are worked with 9.81 m/s², and their reactions follow the building's gravity.
    pub(super) fn under_beam(&mut self, beam: &Reactions<'s>) {
        let is_rounded = self.job.method.building_gravity.si.is_some();
        let rounding = is_rounded.then(|| self.gravity / self.job.masses.gravity);
        let sheet = self.sheet.within(&format!("beam_{}", beam.number));
        for (end, letter) in ["a", "b"].into_iter().enumerate() {
            let (name, symbol) = (format!("reaction_{letter}"), letter.to_uppercase());
            let [at_rest, dynamic] = sheet.unprinted(|| {
                let at_rest = beam.at_rest[end] * rounding;
                [
                    sheet.step(&format!("static_{name}"), &format!("R_{symbol},s"), KN, at_rest),
                    sheet.step(&name, &format!("R_{symbol}"), KN, beam.dynamic[end] * rounding),
                ]
            });
            self.table.add_reaction(beam, letter, [at_rest, dynamic]);
        }
    }

    /// The fixed mass, the moving mass and the payload behind a load at the machine.
    pub(super) fn behind_machine(&self, fixed: Option<Expr<'s>>) -> [Option<Expr<'s>>; 3] {
        let masses = &self.job.masses;
        let moving = masses.rigged_car + masses.counterweight + masses.all_ropes + masses.tensioner;
        [fixed, Some(moving), Some(masses.stopped_load)]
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
