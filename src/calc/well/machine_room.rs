//! The heights of the machine room, its door, and the floor before the controller.

use super::at_least;
use crate::calc::Job;
use crate::project::{MachineRoom, Mounting, OptionalQuantity};
use crate::sheet::{Phrase, Scope};
use crate::units::MM;

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (lift, is_new) = (job.lift, job.edition.is_new);
    let room = lift.layout.machine_room.as_ref();
    let is_on_floor = lift.drive.machine.mounted_on.as_deref() == Some(&Mounting::Floor);
    if room.is_none() && (lift.is_hydraulic() || !is_on_floor) {
        let wording = Phrase::new("not_covered-machinery_space");
        return sheet.with_id("").not_covered("machinery_space", wording);
    }
    let figure = |symbol, name, key: fn(&MachineRoom) -> &OptionalQuantity| match room {
        Some(room) => sheet.input(symbol, key(room)),
        None => sheet.lacking(format!("{}.{name}", lift.layout.origin.key("machine_room"))),
    };

    let height = figure("H_m", "height", |room| &room.height);
    sheet.check("room_height", at_least(sheet, height, if is_new { 2100.0 } else { 2000.0 }));
    if !lift.is_hydraulic() {
        let rotating = figure("h_rot", "rotating_height", |room| &room.rotating_height);
        let free = sheet.step("over_rotating_parts", "c_rot", MM, height - rotating);
        sheet.check("over_rotating_parts", at_least(sheet, free, 300.0));
    }
    let free = figure("a_ctl", "controller_clearance", |room| &room.controller_clearance);
    sheet.check("before_controller", at_least(sheet, free, 700.0));
    let door = figure("H_md", "door_height", |room| &room.door_height);
    sheet.check(
        "room_door_height",
        at_least(sheet, door, if is_new { 2000.0 } else { 1800.0 }).formal(),
    );
    let door = figure("B_md", "door_width", |room| &room.door_width);
    sheet.check("room_door_width", at_least(sheet, door, 600.0));
}
