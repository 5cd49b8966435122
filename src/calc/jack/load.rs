//! The tubes of a ram, and the masses that one jack lifts.

use crate::calc::Job;
use crate::project::Ram;
use crate::sheet::{Expr, Phrase, Scope, sum};
use crate::units::KG;

/// A plain ram, or one stage of a telescopic one.
#[derive(Clone, Copy)]
pub struct Tube<'s> {
    /// Of a stage, counted from the top.
    pub number: Option<usize>,
    pub diameter: Expr<'s>,
    pub wall: Expr<'s>,
    pub mass: Expr<'s>,
}

impl<'s> Tube<'s> {
    /// A symbol with the stage's number behind it: `J` gives `J_2`, and `D_r` gives `D_r2`.
    pub fn symbol(&self, symbol: &str) -> String {
        numbered(symbol, self.number)
    }

    /// Its own part of the ram's place, if it is a stage.
    pub fn part(&self, ram: &Scope<'s>) -> Scope<'s> {
        let Some(number) = self.number else { return ram.clone() };
        ram.part(&format!("stage_{number}"), Phrase::new("heading-stage").count("number", number))
    }
}

fn numbered(symbol: &str, number: Option<usize>) -> String {
    match number {
        Some(number) if symbol.contains('_') => format!("{symbol}{number}"),
        Some(number) => format!("{symbol}_{number}"),
        None => symbol.to_owned(),
    }
}

/// From the top down.
pub fn tubes<'s>(sheet: &Scope<'s>, ram: &Ram) -> Vec<Tube<'s>> {
    let stages = ram.tubes().into_iter().zip(1..);
    stages
        .map(|(stage, number)| {
            let number = ram.is_telescopic().then_some(number);
            Tube {
                number,
                diameter: sheet.input(&numbered("D_r", number), &stage.diameter),
                wall: sheet.input(&numbered("e_r", number), &stage.wall),
                mass: sheet.input(&numbered("m_r", number), &stage.mass),
            }
        })
        .collect()
}

/// The masses that one jack lifts.
#[derive(Clone, Copy)]
pub struct JackLoad<'s> {
    /// The loaded car, as it bears on the ram.
    pub carried: Expr<'s>,
    /// With all its stages.
    pub ram: Expr<'s>,
    pub head: Expr<'s>,
}

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>, tubes: &[Tube<'s>]) -> JackLoad<'s> {
    let (drive, masses) = (&job.lift.drive, &job.masses);
    let carried = sheet.step("carried_mass", "m", KG, on_one_ram(sheet, job, Some(masses.load)));
    let yoke = match masses.all_ropes {
        Some(_) => sheet.input("m_y", &drive.ram.head_mass),
        None => sheet.optional("m_y", &drive.ram.head_mass).unwrap_or_else(|| {
            sheet.assume(Phrase::new("assumption-bare_ram_head"));
            sheet.constant(0.0, KG)
        }),
    };
    let ropes = masses.all_ropes.map(|ropes| ropes / sheet.input("n_j", &drive.jacks));
    let head = sheet.step("head_mass", "m_h", KG, yoke + ropes);
    if ropes.is_none() {
        sheet.describe("head_mass", Phrase::new("jack-bare_head_mass"));
    }
    let ram = match sum(tubes[1..].iter().map(|tube| tube.mass)) {
        Some(lower) => sheet.step("ram_mass", "m_r", KG, tubes[0].mass + lower),
        None => tubes[0].mass,
    };
    JackLoad { carried, ram, head }
}

/// The car with a load or none, as it bears on one ram.
pub fn on_one_ram<'s>(sheet: &Scope<'s>, job: &Job<'s>, load: Option<Expr<'s>>) -> Expr<'s> {
    let masses = &job.masses;
    masses.ratio * (masses.car + load + masses.cable) / sheet.input("n_j", &job.lift.drive.jacks)
}
