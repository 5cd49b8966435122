//! What the beams in the head have to carry, and whether the listed beams carry all of it.

use crate::calc::Job;
use crate::project::{Borne, Mounting, Support, SupportLoad};
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::{KG, KN, PERCENT};

/// Something that the head of the well carries.
#[derive(Clone, Copy)]
pub struct Burden<'s> {
    pub of: Borne,
    pub fixed_mass: Option<Expr<'s>>,
    /// The static pull of the ropes, downward.
    pub pull: Expr<'s>,
}

/// All that this lift has.
pub fn present(job: &Job) -> Vec<Borne> {
    let machine = &job.lift.drive.machine;
    let has = |of: &Borne| match of {
        Borne::Machine => !machine.is_below() && !machine.is_on_rails(),
        Borne::CarRopeAnchor | Borne::CounterweightRopeAnchor => job.has_rope_anchors(),
        Borne::CarHeadPulleys | Borne::CounterweightHeadPulleys => {
            machine.is_below() || job.has_fall_pulleys()
        }
        Borne::Other => false,
    };
    Borne::ALL.iter().copied().filter(has).collect()
}

/// Works each load that a beam carries, and says which ones none does.
pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, beams: &[Support]) -> Vec<Burden<'s>> {
    let is_on_beams = job.lift.drive.machine.mounted_on.as_deref() == Some(&Mounting::Beams);
    let mut burdens = Vec::new();
    for of in present(job) {
        let loads = beams.iter().flat_map(|beam| &beam.loads).filter(|load| *load.of == of);
        let loads: Vec<&SupportLoad> = loads.collect();
        if loads.is_empty() && !(of == Borne::Machine && is_on_beams) {
            sheet.not_covered(of.word(), Phrase::new(format!("not_covered-bearing-{}", of.word())));
            continue;
        }
        let sheet = sheet.part(of.word(), Phrase::new(format!("borne-{}", of.word())));
        burdens.push(burden(&sheet, job, of));
        all_is_carried(&sheet, job, &loads);
    }
    burdens
}

fn burden<'s>(sheet: &Scope<'s>, job: &Job<'s>, of: Borne) -> Burden<'s> {
    let (drive, movers) = (&job.lift.drive, job.movers());
    let is_of_car = matches!(of, Borne::CarRopeAnchor | Borne::CarHeadPulleys);
    let fall = || job.hung_on_fall(&movers[usize::from(!is_of_car)]);
    let hung = match of {
        Borne::Machine => job.hung_on_machine(),
        Borne::CarRopeAnchor | Borne::CounterweightRopeAnchor => fall(),
        // The ropes leave each set of head pulleys downward on both sides.
        _ if drive.machine.is_below() && job.has_fall_pulleys() => 4 * fall(),
        _ => 2 * fall(),
    };
    let fixed_mass = (of == Borne::Machine).then(|| {
        let standing = sheet.input("M_m", &drive.machine.mass)
            + sheet.input("M_b", &drive.machine.bedplate_mass)
            + sheet.input("M_s", &drive.sheave.mass);
        sheet.step("fixed_mass", "M_f", KG, standing)
    });
    let symbol = match of {
        Borne::CarRopeAnchor => "T_a,c",
        Borne::CounterweightRopeAnchor => "T_a,w",
        Borne::CarHeadPulleys => "T_p,c",
        Borne::CounterweightHeadPulleys => "T_p,w",
        Borne::Machine | Borne::Other => "T",
    };
    Burden { of, fixed_mass, pull: sheet.step("rope_pull", symbol, KN, job.masses.gravity * hung) }
}

/// A share that was lowered on one beam must turn up on another.
fn all_is_carried<'s>(sheet: &Scope<'s>, job: &Job<'s>, loads: &[&SupportLoad]) {
    if !loads.is_empty() && loads.iter().all(|load| !load.share.origin.is_written()) {
        return;
    }
    let shares = loads.iter().zip(1..).map(|(load, n)| sheet.input(&format!("u_{n}"), &load.share));
    let carried =
        sum(shares).unwrap_or_else(|| sheet.lacking(job.lift.drive.origin.key("supports")));
    let carried = sheet.step("carried_share", "u", PERCENT, carried);
    sheet.check("carried_share", carried.at_least(sheet.constant(100.0, PERCENT)).formal());
}
