//! The figures that only the builder reads, against those that are checked.

use super::{agree, at_least};
use crate::calc::Job;
use crate::calc::bound::Bound;
use crate::project::{Door, OptionalQuantity};
use crate::sheet::Scope;

pub fn work<'s>(sheet: &Scope<'s>, job: &Job<'s>) {
    let (lift, layout) = (job.lift, &job.lift.layout);
    let largest = |symbol: &str, size: fn(&Door) -> &OptionalQuantity| {
        let doors = lift.car.doors.iter().zip(1..);
        let mut sizes =
            doors.map(|(door, number)| sheet.input(&format!("{symbol}{number}"), size(door)));
        sizes.next().map(|first| Bound::greatest(first, sizes))
    };
    if let Some(opening) = sheet.optional("B_op", &layout.doors.structural_width)
        && let Some(door) = largest("B_d", |door| &door.width)
    {
        agree(sheet, "opening_width", at_least(opening, door));
    }
    if let Some(opening) = sheet.optional("H_op", &layout.doors.structural_height)
        && let Some(door) = largest("H_d", |door| &door.height)
    {
        agree(sheet, "opening_height", at_least(opening, door));
    }
    if !lift.is_hydraulic()
        && layout.machine_room.is_none()
        && let Some(hook) = sheet.optional("M_hk", &layout.hook_load)
    {
        agree(sheet, "hook", hook.at_least(sheet.input("M_m", &lift.drive.machine.mass)));
    }
    // The rail between the pit's floor and its first bracket is a span like any other.
    if let Some(first) = sheet.optional("l_1", &layout.first_bracket) {
        for mover in job.movers() {
            let span = sheet.input("l", &mover.rails.bracket_spacing);
            agree(&sheet.within(mover.body.word()), "first_bracket", first.at_most(span));
        }
    }
}
