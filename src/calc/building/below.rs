//! The loads of a machine below: on its anchors, and at the head pulleys that its ropes rise to.

use super::Building;
use crate::calc::Mover;
use crate::calc::machine::{Below, is_half_turn};
use crate::project::PulleyPlace;
use crate::sheet::{Body, Expr, Phrase};
use crate::units::KN;

impl<'s> Building<'_, 's> {
    pub(super) fn at_machine_below(&mut self, below: Below<'s>) {
        let (sheet, job, load) = (self.sheet.clone(), self.job, below.shaft_load);
        let behind = self.behind_machine(None);
        let shaft = self.load(&sheet, "sheave_shaft", "F_sh", job.masses.gravity * load, behind);
        self.doubled(2 * shaft, None);

        let standing = self.machine_masses();
        if job.lift.drive.machine.mass.si.is_none() {
            sheet.assume(Phrase::new("assumption-weightless_machine"));
        }
        let (uplift, behind) = (self.gravity * (load - standing), self.behind_machine(standing));
        self.load(&sheet, "machine_uplift", "F_up", uplift, behind);
        self.doubled(self.gravity * (2 * load - standing), None);
        if let Some(sideways) = below.sideways {
            let shear = self.load(&sheet, "machine_shear", "F_side", sideways, [None; 3]);
            self.doubled(2 * shear, None);
        }
        sheet.note(Phrase::new("note-machine_uplift"));
        job.movers().iter().for_each(|mover| self.at_head_pulley(mover));
        sheet.note(Phrase::new("note-head_pulleys"));
    }

    /// The most that any one of a side's head pulleys takes. One of its ropes is taken as plumb.
    fn at_head_pulley(&mut self, mover: &Mover<'s>) {
        let (sheet, job, body) = (self.sheet.clone(), self.job, mover.body.word());
        let (place, symbol) = match mover.body {
            Body::Car => (PulleyPlace::DeflectorCarSide, "T_c"),
            Body::Counterweight => (PulleyPlace::DeflectorCounterweightSide, "T_w"),
        };
        let pull = self.gravity * job.hung_on_fall(mover);
        let pull = sheet.step(&format!("{body}_head_pull"), symbol, KN, pull);
        let own = || (1..).zip(&job.lift.suspension.pulleys).filter(|(_, it)| *it.at == place);
        let wraps: Vec<_> =
            own().map(|(number, it)| sheet.input(&format!("α_{number}"), &it.wrap)).collect();
        let most = |of: fn(Expr<'s>) -> Expr<'s>| wraps.iter().copied().map(of).reduce(Expr::max);

        let (force, parts) = if wraps.iter().all(|wrap| is_half_turn(*wrap)) {
            // Two pulleys that share the half turn are drawn together by the ropes between them.
            let is_shared = own().map(|(_, it)| it.count.count()).sum::<usize>() > 1;
            ((2 * pull).picked_by(&wraps), is_shared.then(|| [2 * pull, pull]))
        } else {
            let parts = [pull * most(|wrap| 1 - wrap.cos()), pull * most(|wrap| wrap.sin().abs())];
            (2 * pull * most(|wrap| (wrap / 2).sin()), Some(parts))
        };
        let behind = [None, Some(mover.rigged), mover.stopped_payload];
        let force = self.load(&sheet, &format!("{body}_head_pulley"), "F_hp", force, behind);
        self.doubled(2 * force, parts);
    }
}
