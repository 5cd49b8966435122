//! The frame of the counterweight.

use super::frame_beam::Frame;
use super::row::Row;
use super::{is_described, section};
use crate::calc::Job;
use crate::calc::rails::RailLoads;
use crate::project::{Lift, PulleyPlace};
use crate::sheet::{Member, Phrase};
use crate::units::MM;

/// In millimetres: the most that the two uprights together stand back from the rails' blades.
pub const SHOE_ROOM: f64 = 200.0;

pub fn work<'s>(job: &Job<'s>, rails: &RailLoads<'s>) {
    let (sheet, weight) = (section(job, "frame"), &job.lift.counterweight);
    let keys = &weight.frame;
    if !is_described(&sheet, &keys.origin) {
        return;
    }
    let width = sheet.input("B_w", &weight.width);
    let outside =
        sheet.optional("b_g,w", &weight.rails.gauge).map_or(width, |gauge| width.max(gauge));
    let frame = Frame::new(&sheet, job, rails, outside - sheet.constant(SHOE_ROOM, MM));
    let is_pair = hangs_on_a_pair(job.lift, PulleyPlace::Counterweight);
    let hitches = Row::of_hitches(&sheet, is_pair, &keys.hitch_spacing, None);
    frame.upper(&sheet, Member::TopBeam, &keys.top_beam, hitches);
    frame.lower(&sheet, Member::BottomBeam, &keys.bottom_beam, None);
    sheet.not_covered("joints", Phrase::new("not_covered-frame_joints"));
}

/// Whether two pulleys share a body equally. At 3:1 a pulley and a hitch share it unequally, and count as one point.
pub fn hangs_on_a_pair(lift: &Lift, place: PulleyPlace) -> bool {
    let listed = lift.suspension.pulleys.iter().filter(|pulley| *pulley.at == place);
    let listed: usize = listed.map(|pulley| pulley.count.count()).sum();
    lift.suspension.ratio.si.is_some_and(|ratio| ratio % 2.0 == 0.0) && listed > 1
}
