//! The sling of a car that stands between its rails.

use super::frame::{SHOE_ROOM, hangs_on_a_pair};
use super::frame_beam::Frame;
use super::row::Row;
use super::{is_described, section, uprights, wait_for};
use crate::calc::Job;
use crate::calc::rails::RailLoads;
use crate::project::{CarSide, Lift, Point, PulleyPlace, SlingBeam};
use crate::sheet::{Expr, Member, Phrase, Scope};
use crate::units::MM;

pub fn work<'s>(job: &Job<'s>, rails: &RailLoads<'s>) {
    let (sheet, lift) = (section(job, "sling"), job.lift);
    let (car, sling) = (&lift.car, &lift.car.sling);
    // It may follow from where a direct jack stands, so the project's key is not enough.
    let hitch = ["x", "y"].map(|axis| sheet.recall(&format!("car.suspension_point.{axis}")));
    let held = hitch.map(|part| part.and_then(Expr::value).unwrap_or(0.0));
    if is_cantilevered(lift, held) {
        return wait_for(&sheet, &lift.origin.key("covered_elsewhere.sling"));
    }
    if !is_described(&sheet, &sling.origin) {
        return;
    }

    sheet.note(Phrase::new("note-plain_mechanics"));
    let between = match *car.rails_along {
        CarSide::Width => sheet.input("B_c", &car.width),
        CarSide::Depth => sheet.input("T_c", &car.depth),
    };
    let gauge = sheet.optional("b_g", &car.rails.gauge);
    let least = gauge.map_or(between, |gauge| between.max(gauge - sheet.constant(SHOE_ROOM, MM)));
    let frame = Frame::new(&sheet, job, rails, least);
    let is_pair = is_held_by_a_pair(lift);
    let off_middle = hitch[1].filter(|_| held[1] != 0.0);
    let hitches = Row::of_hitches(&sheet, is_pair, &sling.hitch_spacing, off_middle);

    let held_at = held_at(lift);
    match (&sling.held_at, held_at) {
        (Some(stated), _) => sheet.word(&stated.origin, "held_at", stated.word()),
        (None, Some(beam)) => {
            sheet.assume(Phrase::new(format!("assumption-held_at-{}", beam.word())));
        }
        (None, None) => {}
    }
    match held_at {
        Some(SlingBeam::Crosshead) => {
            frame.upper(&sheet, Member::Crosshead, &sling.crosshead, hitches);
        }
        Some(SlingBeam::Plank) => sheet.note(Phrase::new("note-unloaded_crosshead")),
        None => wait_for(&sheet.within("crosshead"), &sling.origin.key("held_at")),
    }
    let under_car = (held_at == Some(SlingBeam::Plank)).then_some(hitches);
    frame.lower(&sheet, Member::Plank, &sling.plank, under_car);
    fits_under_car(&sheet.within("plank"), lift);
    uprights::work(&sheet, &frame, is_off_centre(lift, held, 1.0 / 8.0));
    sheet.not_covered("joints", Phrase::new("not_covered-sling_joints"));
}

/// A deeper plank must not leave the pit's clearance as it was.
fn fits_under_car(sheet: &Scope, lift: &Lift) {
    let height = sheet.optional("h", &lift.car.sling.plank.section.height);
    let lowest = sheet.optional("h_u", &lift.clearances.underside_depth);
    if let Some((height, lowest)) = height.zip(lowest) {
        sheet.check("under_car", height.at_most(lowest).formal().traced());
    }
}

/// Whether the rails, or the point at which the car is held, lie beside its floor.
pub fn is_cantilevered(lift: &Lift, held: [f64; 2]) -> bool {
    let ([across, along], [x, y]) = (floor(lift), place(lift.car.centre.as_ref()));
    let [held_x, held_y] = held;
    let is_held_beside = (held_x - x).abs() >= across / 2.0 || (held_y - y).abs() >= along / 2.0;
    is_off_centre(lift, held, 0.5) || is_held_beside
}

/// Whether the car's centre or its hitch lies off the line between the rails by a share of the floor.
fn is_off_centre(lift: &Lift, held: [f64; 2], share: f64) -> bool {
    let points = [place(lift.car.centre.as_ref()), held];
    points.iter().any(|[x, _]| x.abs() >= share * floor(lift)[0])
}

/// The car's floor across the line between the rails, and along it.
fn floor(lift: &Lift) -> [f64; 2] {
    let (width, depth) = (lift.car.width.si, lift.car.depth.si);
    if *lift.car.rails_along == CarSide::Width { [depth, width] } else { [width, depth] }
}

pub fn place(point: Option<&Point>) -> [f64; 2] {
    point.map_or([0.0; 2], |point| [point.x.si, point.y.si])
}

/// None where the drive leaves it open and the project does not say.
pub fn held_at(lift: &Lift) -> Option<SlingBeam> {
    lift.car.sling.held_at.as_deref().copied().or(match lift.is_hydraulic() {
        true => (!lift.is_roped() && lift.drive.jacks.count() == 1).then_some(SlingBeam::Plank),
        false => (lift.suspension.ratio.si == Some(1.0)).then_some(SlingBeam::Crosshead),
    })
}

pub fn is_held_by_a_pair(lift: &Lift) -> bool {
    match lift.is_hydraulic() {
        true => lift.drive.jacks.count().is_multiple_of(2),
        false => hangs_on_a_pair(lift, PulleyPlace::Car),
    }
}
