//! The hydraulic jack: its pressure, its walls, its pipes and the buckling of its ram.

use super::Job;
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{KG, M_S, MM, MM2, MM4, MPA, N, ONE};

/// The masses that one jack lifts.
#[derive(Clone, Copy)]
pub struct JackLoad<'s> {
    /// The loaded car, as it bears on the ram.
    pub carried: Expr<'s>,
    pub ram: Expr<'s>,
    pub head: Expr<'s>,
}

pub fn work<'s>(job: &Job<'s>) -> JackLoad<'s> {
    let sheet = job.worksheet.section("jack", "section-jack").citing(job.edition.jack);
    let (drive, masses) = (&job.lift.drive, &job.masses);
    let ruled = sheet.citing(job.edition.hydraulics);
    ruled.check("speed", masses.speed.at_most(sheet.constant(1.0, M_S)).formal());

    let jacks = sheet.input("n_j", &drive.jacks);
    let carried = masses.ratio * (masses.car + masses.load + masses.cable) / jacks;
    let carried = sheet.step("carried_mass", "m", KG, carried);
    let yoke = match masses.all_ropes {
        Some(_) => sheet.input("m_y", &drive.ram.head_mass),
        None => sheet.optional("m_y", &drive.ram.head_mass).unwrap_or_else(|| {
            sheet.assume(Phrase::new("assumption-bare_ram_head"));
            sheet.constant(0.0, KG)
        }),
    };
    let head =
        sheet.step("head_mass", "m_h", KG, yoke + masses.all_ropes.map(|ropes| ropes / jacks));
    let load = JackLoad { carried, ram: sheet.input("m_r", &drive.ram.mass), head };

    let bore = sheet.pi() * sheet.input("D_r", &drive.ram.diameter).pow(2) / 4;
    let bore = sheet.step("ram_area", "A_r", MM2, bore);
    let pressure =
        sheet.step("pressure", "p", MPA, masses.gravity * (carried + load.ram + head) / bore);
    let relief = sheet.input("p_v", &drive.relief_valve);
    ruled.check("relief_valve_min", relief.above(pressure).formal());
    let highest = ruled.step("highest_relief", "p_max", MPA, 1.4 * pressure);
    ruled.check("relief_valve_max", relief.at_most(highest).formal());

    walls(&sheet, job, pressure);
    buckling(&sheet.part("ram", Phrase::new("heading-ram_buckling")), job, load);
    sheet.note(Phrase::new("note-jack_not_worked"));
    load
}

fn walls<'s>(sheet: &Scope<'s>, job: &Job<'s>, pressure: Expr<'s>) {
    let drive = &job.lift.drive;
    // The outer diameter is the safe reading. 2.3 covers friction and pressure peaks, 1.7 the proof stress.
    let wall =
        |sheet: Scope<'s>, diameter: Expr<'s>, wall: Expr<'s>, proof: Expr<'s>, allowance: f64| {
            let required = 2.3 * sheet.constant(1.7, ONE) * pressure / proof * (diameter / 2)
                + sheet.constant(allowance, MM);
            sheet.check("wall", wall.at_least(sheet.step("required_wall", "e_min", MM, required)));
        };
    let proof = sheet.input("R_p0.2", &drive.steel.proof_stress);
    let (ram, cylinder) = (&drive.ram, &drive.cylinder);
    let part = sheet.part("ram", Phrase::new("heading-ram_wall"));
    wall(part, sheet.input("D_r", &ram.diameter), sheet.input("e_r", &ram.wall), proof, 0.5);
    let part = sheet.part("cylinder", Phrase::new("heading-cylinder_wall"));
    wall(
        part,
        sheet.input("D_c", &cylinder.diameter),
        sheet.input("e_c", &cylinder.wall),
        proof,
        1.0,
    );

    let Some(pipes) = &drive.pipes else {
        let lacking = sheet.lacking(drive.origin.key("pipes"));
        return wall(sheet.part("pipe_1", pipe_title(1)), lacking, lacking, lacking, 1.0);
    };
    for (pipe, number) in pipes.iter().zip(1..) {
        wall(
            sheet.part(&format!("pipe_{number}"), pipe_title(number)),
            sheet.input(&format!("D_p{number}"), &pipe.diameter),
            sheet.input(&format!("e_p{number}"), &pipe.wall),
            sheet.input("R_p0.2", &pipe.proof_stress),
            if *pipe.before_rupture_valve { 1.0 } else { 0.5 },
        );
    }
}

fn pipe_title(number: usize) -> Phrase {
    Phrase::new("heading-pipe_wall").count("number", number)
}

fn buckling<'s>(sheet: &Scope<'s>, job: &Job<'s>, load: JackLoad<'s>) {
    let (drive, pi) = (&job.lift.drive, sheet.pi());
    let outer = sheet.input("D_r", &drive.ram.diameter);
    let inner =
        sheet.step("inner_diameter", "d_r", MM, outer - 2 * sheet.input("e_r", &drive.ram.wall));
    let area = sheet.step("area", "A", MM2, pi * (outer.pow(2) - inner.pow(2)) / 4);
    let inertia = sheet.step("inertia", "J", MM4, pi * (outer.pow(4) - inner.pow(4)) / 64);
    let length = sheet.input("l_r", &drive.ram.buckling_length);
    let slenderness = sheet.step("slenderness", "λ", ONE, length / (inertia / area).sqrt());

    let limit = slenderness.pick(|_| {
        if slenderness.is_under(100.0) {
            let strength = sheet.input("R_m", &drive.steel.tensile_strength);
            area / 2
                * (strength - (strength - sheet.constant(210.0, MPA)) * (slenderness / 100).pow(2))
        } else {
            let elasticity = sheet.step("elasticity", "E", MPA, sheet.constant(210_000.0, MPA));
            pi.pow(2) * elasticity * inertia / (2 * length.pow(2))
        }
    });
    let limit = sheet.step("buckling_limit", "F_perm", N, limit);
    let force = 1.4 * job.masses.gravity * (load.carried + 0.64 * load.ram + load.head);
    sheet.check("buckling", sheet.step("buckling_force", "F_5", N, force).at_most(limit));
}
