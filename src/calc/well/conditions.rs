//! What the well must be fitted with, where no figure proves that it is.

use crate::calc::Job;
use crate::calc::place::Places;
use crate::sheet::{Phrase, Scope};
use crate::units::{M, MM};

/// In metres, like the next three.
const FARTHEST_WALL: f64 = 0.15;
const LONGEST_BLIND_RUN: f64 = 11.0;
const DEEPEST_LADDER: f64 = 2.5;
const DEEPEST_SINGLE_SWITCH: f64 = 1.6;

pub fn add<'s>(sheet: &Scope<'s>, job: &Job<'s>, places: &Places<'s>) {
    facing_walls(&sheet.citing(job.edition.cite("5.2.5.3.1", "11.2.1")), places);
    emergency_doors(&sheet.citing(job.edition.cite("5.2.3.1", "5.2.2.1.2")), job);
    pit_access(sheet, job);
    screen(&sheet.citing(job.edition.cite("5.2.5.5", "5.6")), job);
}

fn facing_walls<'s>(sheet: &Scope<'s>, places: &Places<'s>) {
    for (sill, number) in places.sills.iter().zip(1..) {
        if let Some(gap) = sill.wall_gap.value().filter(|_| sill.wall_gap.exceeds(FARTHEST_WALL)) {
            let wording = Phrase::new("condition-fascia").count("number", number);
            sheet.condition(&format!("door_{number}.fascia"), wording.quantity("gap", gap, MM));
        }
    }
    if places.sills.is_empty() || places.sills.iter().any(|sill| sill.wall_gap.value().is_none()) {
        sheet.condition("facing_wall", Phrase::new("condition-facing_wall"));
    }
}

fn emergency_doors(sheet: &Scope, job: &Job) {
    let lift = job.lift;
    let storeys = lift.layout.landings.iter().filter_map(|landing| landing.floor_height.si);
    let longest = storeys.fold(lift.travel.si / (lift.stops.si - 1.0), f64::max);
    if sheet.constant(longest, M).exceeds(LONGEST_BLIND_RUN) {
        let wording = Phrase::new("condition-emergency_doors").quantity("distance", longest, M);
        sheet.condition("emergency_doors", wording);
    }
}

fn pit_access(sheet: &Scope, job: &Job) {
    let pit = sheet.input("H_p", &job.lift.shaft.pit);
    let Some(depth) = pit.value() else { return };
    let worded = |message| Phrase::new(message).quantity("depth", depth, MM);
    let of_access = sheet.citing(job.edition.cite("5.2.2.4", "5.7"));
    match pit.exceeds(DEEPEST_LADDER) {
        true => of_access.condition("pit_door", worded("condition-pit_door")),
        false => of_access.condition("pit_ladder", worded("condition-pit_ladder")),
    }
    if job.edition.is_new && pit.exceeds(DEEPEST_SINGLE_SWITCH) {
        let of_switches = sheet.citing(job.edition.cite("5.2.1.5.1", "5.7"));
        of_switches.condition("pit_stop_switches", worded("condition-pit_stop_switches"));
    }
}

fn screen(sheet: &Scope, job: &Job) {
    if !job.lift.is_hydraulic() {
        let top = if job.edition.is_new { 2.0 } else { 2.5 };
        let wording = Phrase::new("condition-counterweight_screen").quantity("top", top, M);
        sheet.condition("counterweight_screen", wording);
    }
}
