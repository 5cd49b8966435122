//! The free space above the car at its highest and below it at its lowest.

use super::{Job, buffers};
use crate::project::{OptionalQuantity, Posture, Refuge};
use crate::sheet::{Expr, Phrase, Scope};
use crate::units::{M_S, MM};

pub fn work(job: &Job) {
    let sheet =
        job.worksheet.section("clearances", "section-clearances").citing(job.edition.clearances);
    headroom(&sheet.part("top", Phrase::new("heading-headroom")), job);
    pit(&sheet.part("pit", Phrase::new("heading-pit")), job);
}

/// Works a distance and checks it against its least in millimetres.
fn needs<'s>(
    sheet: &Scope<'s>,
    name: &str,
    symbol: &str,
    distance: Expr<'s>,
    least: f64,
) -> Expr<'s> {
    let distance = sheet.step(name, symbol, MM, distance);
    sheet.check(name, distance.at_least(sheet.constant(least, MM)).deviable());
    distance
}

fn headroom<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (lift, given) = (job.lift, &job.lift.clearances);
    let beyond_landing = match job.movers().get(1) {
        Some(weight) => {
            sheet.input("u_w", &given.counterweight_runby) + buffers::stroke(sheet, weight)
        }
        None => job.masses.ratio * sheet.input("u_r", &lift.drive.ram.overtravel),
    };
    let jump = sheet.constant(35.0, MM) * job.masses.speed.number_in(M_S).pow(2);
    let rise = sheet.step("rise", "u_top", MM, beyond_landing + jump);
    let ceiling =
        sheet.step("ceiling", "h_top", MM, sheet.input("H_h", &lift.shaft.headroom) - rise);
    let above = |symbol, height: &OptionalQuantity| ceiling - sheet.input(symbol, height);

    needs(sheet, "guided_travel", "c_g", sheet.input("l_g", &given.guided_travel) - rise, 100.0);
    needs(sheet, "equipment", "c_e", above("h_e", &given.equipment_height), 500.0);
    needs(sheet, "shoes", "c_s", above("h_s", &given.shoe_height), 100.0);
    if *given.balustrade {
        needs(sheet, "balustrade", "c_b", above("h_b", &given.balustrade_height), 300.0);
    } else {
        sheet.word(&given.balustrade.origin, "flag", "false");
    }
    let over_roof = above("h_r", &given.roof_height);
    let over_roof =
        if job.edition.is_new { over_roof } else { needs(sheet, "roof", "c_r", over_roof, 1000.0) };
    refuge(sheet, job, &given.roof_refuge, over_roof, Place::Roof);
}

fn pit<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let given = &job.lift.clearances;
    let sink = sheet.input("u_c", &given.car_runby) + buffers::stroke(sheet, &job.movers()[0]);
    let sink = sheet.step("sink", "u_pit", MM, sink);
    let floor = sheet.step("floor", "h_pit", MM, sheet.input("H_p", &job.lift.shaft.pit) - sink);

    let lowest =
        needs(sheet, "underside", "c_u", floor - sheet.input("h_u", &given.underside_depth), 500.0);
    let apron = sheet.input("l_a", &given.apron_length);
    sheet.check("apron_length", apron.at_least(sheet.constant(750.0, MM)).formal().deviable());
    needs(sheet, "apron", "c_a", floor - apron, 100.0);
    let over_refuge =
        sheet.optional("h_u,ref", &given.underside_over_refuge).map(|depth| floor - depth);
    refuge(sheet, job, &given.pit_refuge, over_refuge.unwrap_or(lowest), Place::Pit);
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Roof,
    Pit,
}

fn refuge<'s>(sheet: &Scope<'s>, job: &Job<'s>, refuge: &Refuge, height: Expr<'s>, place: Place) {
    let (width, depth) = (sheet.input("B_ref", &refuge.width), sheet.input("T_ref", &refuge.depth));
    if !job.edition.is_new {
        // The old editions ask for a block that may rest on any of its faces.
        let height = sheet.step("refuge_height", "h_ref", MM, height);
        let least = needs(sheet, "refuge_least", "a_1", width.min(depth).min(height), 500.0);
        let longest = if place == Place::Roof { 800.0 } else { 1000.0 };
        let largest = needs(sheet, "refuge_largest", "a_3", width.max(depth).max(height), longest);
        needs(sheet, "refuge_middle", "a_2", width + depth + height - least - largest, 600.0);
        return;
    }

    let sides = [
        ("refuge_short_side", "a_1", width.min(depth)),
        ("refuge_long_side", "a_2", width.max(depth)),
    ];
    let Some(posture) = &refuge.posture else {
        let size = sheet.lacking(refuge.origin.key("posture"));
        for (name, symbol, distance) in
            sides.into_iter().chain([("refuge_height", "h_ref", height)])
        {
            sheet.check(name, sheet.step(name, symbol, MM, distance).at_least(size).deviable());
        }
        return;
    };
    sheet.word(&posture.origin, "posture", posture.word());
    let [short, long, high] = match **posture {
        Posture::Upright => [400.0, 500.0, 2000.0],
        Posture::Crouching => [500.0, 700.0, 1000.0],
        Posture::Lying => [700.0, 1000.0, 500.0],
    };
    for ((name, symbol, side), least) in sides.into_iter().zip([short, long]) {
        needs(sheet, name, symbol, side, least);
    }
    let is_lying_on_roof = **posture == Posture::Lying && place == Place::Roof;
    let height =
        if is_lying_on_roof { height.fault(Phrase::new("fault-lying_on_roof")) } else { height };
    needs(sheet, "refuge_height", "h_ref", height, high);
}
