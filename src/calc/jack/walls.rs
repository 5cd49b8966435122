//! What holds the pressure: the walls of ram, cylinder and pipes, and the hoses.

use super::load::Tube;
use super::pressure::Pressures;
use crate::calc::Job;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{MM, ONE, PRESSURE};

/// The pressure over the steel's strength. 2.3 covers friction and pressure peaks, 1.7 the proof stress.
pub fn stress_ratio<'s>(sheet: &Scope<'s>, pressure: Expr<'s>, proof: Expr<'s>) -> Expr<'s> {
    2.3 * sheet.constant(1.7, ONE) * pressure / proof
}

/// A tube under pressure.
#[derive(Clone, Copy)]
struct Wall<'s> {
    diameter: Expr<'s>,
    thickness: Expr<'s>,
    proof: Expr<'s>,
    /// What is added to the thickness that the pressure needs, in millimetres.
    allowance: f64,
}

impl<'s> Wall<'s> {
    /// The outer diameter is the safe reading.
    fn required(self, sheet: &Scope<'s>, pressure: Expr<'s>) -> Expr<'s> {
        stress_ratio(sheet, pressure, self.proof) * (self.diameter / 2)
            + sheet.constant(self.allowance, MM)
    }

    fn check(self, sheet: &Scope<'s>, pressure: Expr<'s>) {
        let required = sheet.step("required_wall", "e_min", MM, self.required(sheet, pressure));
        sheet.check("wall", self.thickness.at_least(required));
    }
}

pub fn of_jack<'s>(sheet: &Scope<'s>, job: &Job<'s>, tubes: &[Tube<'s>], pressures: Pressures<'s>) {
    let drive = &job.lift.drive;
    let proof = sheet.input("R_p0.2", &drive.steel.proof_stress);
    let of_ram = tubes.iter().map(|tube| Wall {
        diameter: tube.diameter,
        thickness: tube.wall,
        proof,
        allowance: 0.5,
    });
    let cylinder = Wall {
        diameter: sheet.input("D_c", &drive.cylinder.diameter),
        thickness: sheet.input("e_c", &drive.cylinder.wall),
        proof,
        allowance: 1.0,
    };
    let walls: Vec<_> = of_ram.chain([cylinder]).collect();
    for (tube, pair) in tubes.iter().zip(walls.windows(2)) {
        let part = match tube.number {
            Some(_) => tube.part(&sheet.within("ram")),
            None => sheet.part("ram", Phrase::new("heading-ram_wall")),
        };
        pair[0].check(&part, pressures.walls);
        if tube.number.is_some() {
            let (own, around) = (part.citing(None), pair[1]);
            let bore = own.step("room", "d_b", MM, around.diameter - 2 * around.thickness);
            own.check("fit", tube.diameter.at_most(bore).formal());
        }
    }
    cylinder.check(&sheet.part("cylinder", Phrase::new("heading-cylinder_wall")), pressures.walls);
}

pub fn of_pipes<'s>(sheet: &Scope<'s>, job: &Job<'s>, pressures: Pressures<'s>) {
    let drive = &job.lift.drive;
    let part = |number: usize| {
        let title = Phrase::new("heading-pipe_wall").count("number", number);
        sheet.part(&format!("pipe_{number}"), title)
    };
    let Some(pipes) = &drive.pipes else {
        let lacking = sheet.lacking(drive.origin.key("pipes"));
        let wall = Wall { diameter: lacking, thickness: lacking, proof: lacking, allowance: 1.0 };
        return wall.check(&part(1), pressures.line);
    };
    for (pipe, number) in pipes.iter().zip(1..) {
        let (part, is_at_jack) = (part(number), *pipe.before_rupture_valve);
        let wall = Wall {
            diameter: sheet.input(&format!("D_p{number}"), &pipe.diameter),
            thickness: sheet.input(&format!("e_p{number}"), &pipe.wall),
            proof: sheet.input("R_p0.2", &pipe.proof_stress),
            allowance: if is_at_jack { 1.0 } else { 0.5 },
        };
        wall.check(&part, pressures.line);
        // A pipe at a telescopic jack is worked like its cylinder; with three stages the rest takes 1.3.
        let higher = match drive.ram.stages.len() {
            2.. if is_at_jack => pressures.walls,
            3.. => 1.3 * pressures.line,
            _ => continue,
        };
        let ruled = part.citing(job.edition.hydraulics);
        let required = wall.required(sheet, higher);
        let required = ruled.step("required_telescopic_wall", "e_tel", MM, required);
        ruled.check("telescopic_wall", wall.thickness.at_least(required));
    }
}

pub fn of_hoses<'s>(sheet: &Scope<'s>, job: &Job<'s>, pressures: Pressures<'s>) {
    let drive = &job.lift.drive;
    let check = |number: usize, burst: Expr<'s>, tested: Expr<'s>, pressure: Expr<'s>| {
        let title = Phrase::new("heading-hose").count("number", number);
        let part = sheet.part(&format!("hose_{number}"), title);
        let least = part.step("required_burst_pressure", "p_b,min", PRESSURE, 8 * pressure);
        part.check("burst_pressure", burst.at_least(least));
        let least = part.step("required_test_pressure", "p_t,min", PRESSURE, 5 * pressure);
        part.check("test_pressure", tested.at_least(least));
    };
    let Some(hoses) = &drive.hoses else {
        let lacking = sheet.lacking(drive.origin.key("hoses"));
        return check(1, lacking, lacking, lacking);
    };
    for (hose, number) in hoses.iter().zip(1..) {
        sheet.text(&hose.model);
        let burst = sheet.input(&format!("p_b{number}"), &hose.burst_pressure);
        let tested = sheet.input(&format!("p_t{number}"), &hose.test_pressure);
        check(number, burst, tested, pressures.line);
    }
    if hoses.is_empty() && drive.pipes.as_ref().is_some_and(Vec::is_empty) {
        sheet.not_covered("line", Phrase::new("not_covered-line"));
    }
}
