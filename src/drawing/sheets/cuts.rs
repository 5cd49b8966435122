//! Where plans and sections cut the well, and how much of it they show.

use super::Subject;
use crate::drawing::paper::{RIGHT, Rect, UP, Xy, xy};
use crate::drawing::well::{Arrangement, Cut, Item, LANDING_SLAB, Part, Scene, both};
use crate::project::WellSide;

/// The height over the landing at which a plan cuts the well.
pub const EYE: f64 = 900.0;

/// A runs from front to rear through the doors and looks towards the drive; B runs across.
pub fn cuts(place: &Arrangement) -> [(&'static str, Cut); 2] {
    let sideways = if place.drive_side == WellSide::Right { RIGHT } else { -RIGHT };
    [("A", sideways), ("B", UP)].map(|(letter, look)| {
        let [near, far] = place.car.range(look);
        let doors = place.entrances.iter().filter(|door| door.axes.out.dot(look) == 0.0);
        let at = doors.rev().fold(near + (far - near) * 0.2, |at, door| {
            let [from, to] =
                both(door.width / 2.0 - 80.0).map(|end| door.axes.origin.dot(look) + end);
            at.min(to).max(from)
        });
        let frames =
            place.weight.iter().map(|weight| weight.axes.origin).chain([place.guides.centre]);
        let middle = frames.map(|centre| centre.dot(look)).fold(f64::MAX, f64::min) - 100.0;
        (letter, Cut { look, at, from: near, middle })
    })
}

impl Subject<'_> {
    /// The width of the well and its landings in a section.
    pub(super) fn with_landings(&self, cut: Cut) -> [f64; 2] {
        let (place, right) = (&self.place, cut.right());
        let beyond = |way: Xy| {
            if place.entrances.iter().any(|door| door.axes.out == way) { LANDING_SLAB } else { 0.0 }
        };
        let [from, to] = place.well.grown(place.wall + 1.0).range(right);
        [from - beyond(-right), to + beyond(right)]
    }

    /// The same with a room over the well, or the duct and the room of a machine below.
    pub(super) fn section_width(&self, cut: Cut) -> [f64; 2] {
        let (place, [from, to]) = (&self.place, self.with_landings(cut));
        let room = place.room_above().map_or(place.well, |room| room.plan);
        let beside = place.room.as_ref().filter(|_| self.lift.drive.machine.is_below());
        let room = beside.map_or(room, |beside| room.union(beside.plan).union(place.with_duct()));
        let [first, last] = room.grown(place.wall + 1.0).range(cut.right());
        [first.min(from), last.max(to)]
    }

    /// From under the pit, or a cylinder's borehole, to above the ceiling, or a machine on it.
    pub(super) fn section_heights(&self, scene: &Scene) -> [f64; 2] {
        let is_shown = |part: &&Part| {
            matches!(
                part.item,
                Item::Cylinder | Item::Machine | Item::Sheave | Item::Deflector | Item::Governor
            )
        };
        let ends = scene
            .parts
            .iter()
            .filter(is_shown)
            .flat_map(|part| [part.heights[0] - 20.0, part.heights[1] + 20.0]);
        let below = self.place.room.as_ref().filter(|_| self.lift.drive.machine.is_below());
        let ends = ends.chain(below.map(|room| room.slab - 1.0));
        let ends = ends.chain([self.place.bottom() - 1.0, self.place.top() + 1.0]);
        Rect::holding(ends.map(|height| xy(0.0, height))).ys()
    }
}
