//! The loads on the pit's floor and on the walls of the well.

use super::{Building, Row};
use crate::calc::Mover;
use crate::calc::jack::JackLoad;
use crate::calc::rails::RailLoads;
use crate::sheet::{Body, Expr, Phrase};
use crate::units::KN;

impl<'s> Building<'_, 's> {
    pub(super) fn under_rail(&mut self, rails: &RailLoads<'s>) {
        let (own, cited) = (self.sheet.clone(), self.sheet.citing(self.job.edition.building));
        let mover = &rails.mover;
        let payload = mover.stopped_payload;
        let braking =
            rails.safety_gear_impact.map(|impact| impact * (mover.rigged + payload) / rails.count);
        let force =
            self.gravity * braking.map_or(rails.fixed_mass, |braking| braking + rails.fixed_mass);
        let behind = [Some(rails.fixed_mass), braking.and(Some(mover.rigged)), payload];

        if mover.body == Body::Counterweight {
            self.load(&cited, "counterweight_rail", "F_w", force, behind);
        } else {
            let gripped = cited.step("car_rail.safety_gear", "F_sg", KN, force);
            let stopped = match self.job.lift.car.safety_gear.is_rupture_valve() {
                true => "building-car_rail-valve",
                false => "building-car_rail-safety_gear",
            };
            cited.describe("car_rail.safety_gear", Phrase::new(stopped));
            let carrying = rails.machine_mass.map(|mass| self.under_machine(mass));
            let is_machine_worse = carrying
                .zip(gripped.value())
                .is_some_and(|(carrying, other)| carrying.exceeds(other));
            let (title, behind) = if is_machine_worse {
                let fixed = rails.fixed_mass + self.machine_masses();
                ("building-car_rail-machine", self.behind_machine(Some(fixed)))
            } else {
                (stopped, behind)
            };
            let governing = || {
                own.step(
                    "car_rail",
                    "F_c",
                    KN,
                    carrying.map_or(gripped, |carrying| gripped.max(carrying)),
                )
            };
            let force = if carrying.is_some() { governing() } else { own.unprinted(governing) };
            self.table.rows.push(Row {
                name: "car_rail".to_owned(),
                title: Phrase::new(title),
                force,
                masses: behind,
                hung: None,
            });
        }
        if let Some(force) = rails.push_through.filter(|force| force.value() != Some(0.0)) {
            self.load(
                &cited,
                &format!("{}_rail.push_through", mover.body.word()),
                "F_p",
                force,
                [None; 3],
            );
        }
    }

    /// With a rounded gravity it is not the force F_m for which the rails were checked.
    fn under_machine(&self, mass: Expr<'s>) -> Expr<'s> {
        let is_rounded = self.job.method.building_gravity.si.is_some();
        let symbol = if is_rounded { "F_m,b" } else { "F_m" };
        let force = self.sheet.step("car_rail.machine", symbol, KN, self.gravity * mass);
        if is_rounded {
            self.sheet.note(Phrase::new("note-rounded_machine_force"));
        }
        force
    }

    pub(super) fn under_buffers(&mut self, mover: &Mover<'s>) {
        let (sheet, body) = (self.sheet.citing(self.job.edition.building), mover.body.word());
        let all = 4 * self.gravity * (mover.bare + mover.payload);
        let all = sheet.step(&format!("{body}_buffers"), "F_B", KN, all);
        let each = all / sheet.input("n_b", &mover.buffers.count);
        self.load(
            &sheet,
            &format!("{body}_buffer"),
            "F_B1",
            each,
            [None, Some(mover.bare), mover.payload],
        );
    }

    pub(super) fn under_jack(&mut self, jack: JackLoad<'s>) {
        let (sheet, masses) = (self.sheet.clone(), &self.job.masses);
        let behind =
            [Some(jack.ram + jack.head), Some(masses.car + masses.cable), Some(masses.load)];
        let force = self.gravity * (jack.carried + jack.ram + jack.head);
        let force = self.load(&sheet, "jack", "F_j", force, behind);
        self.doubled(2 * force, None);
        if let Some(ropes) = masses.rope_run {
            let jacks = sheet.input("n_j", &self.job.lift.drive.jacks);
            let pull = self.gravity * (masses.rigged_car + masses.strength_load + ropes) / jacks;
            let behind = [None, Some(masses.rigged_car), Some(masses.strength_load)];
            let pull = self.load(&sheet, "car_rope_anchor", "F_a", pull, behind);
            self.doubled(2 * pull, None);
            let title = Phrase::new("building-pit_rope_anchor");
            sheet.describe("car_rope_anchor", title.clone());
            self.table.retitle_last(title);
        }
        let note =
            if masses.rope_run.is_some() { "note-jack_load" } else { "note-direct_jack_load" };
        sheet.note(Phrase::new(note));
    }

    pub(super) fn at_brackets(&mut self, rails: &RailLoads<'s>) {
        let (sheet, body) = (self.sheet.clone(), rails.mover.body.word());
        self.load(&sheet, &format!("{body}_bracket.force_x"), "F_x", rails.force_x, [None; 3]);
        self.load(&sheet, &format!("{body}_bracket.force_y"), "F_y", rails.force_y, [None; 3]);
    }
}
