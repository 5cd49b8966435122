//! The room that the car needs around it, from which follow its typical place and the drive's side.

use super::entrance::Entrance;
use super::guides::Guides;
use super::sizes::{is_central, jack_room, rope_distance, roping, weight_depth};
use super::{outward, reach, stated, stated_or, worked, worked_point};
use crate::drawing::paper::{ORIGIN, RIGHT, Rect, UP, Xy, xy};
use crate::project::{Lift, WellSide};
use crate::sheet::Sheet;

/// The room left between a moving part and a wall.
pub const RUNNING_GAP: f64 = 55.0;

/// The car with its doors and rails about its centre C.
pub struct Needs<'a> {
    lift: &'a Lift,
    results: &'a Sheet,
    pub car: Rect,
    /// The thickness of the car's walls.
    pub wall: f64,
    pub hitch: Xy,
    pub entrances: Vec<Entrance>,
    pub guides: Guides,
}

impl<'a> Needs<'a> {
    pub fn of(lift: &'a Lift, results: &'a Sheet) -> Self {
        let car = Rect::around(ORIGIN, xy(lift.car.width.si, lift.car.depth.si) * 1e3);
        let thickness = lift.car.wall_thickness.si * 1e3;
        let origin = worked_point(results, "rails", ["dx", "dy"])
            .unwrap_or(Xy::from(lift.car.origin_in_well()) * 1e3);
        let along = Xy::from(lift.car.in_well([0.0, 1.0])).abs();
        let across = along.left() * origin.dot(along.left());
        let is_cantilevered = across.length() > reach(car, ORIGIN, along.left());
        let between = match is_cantilevered {
            true => car.size().dot(along) * 0.65,
            false => 2.0 * (reach(car, ORIGIN, along) + thickness + origin.dot(along).abs()),
        };
        let wall = is_cantilevered.then(|| along.left() * origin.dot(along.left()).signum());
        let guides = Guides::new(&lift.car.rails, origin, along, between, wall);
        let hitch = worked_point(results, "hitch", ["dx", "dy"])
            .unwrap_or(Xy::from(lift.car.hitch_in_well()) * 1e3);
        let entrances = Entrance::all(lift, results, car, thickness);
        Self { lift, results, car, wall: thickness, hitch, entrances, guides }
    }

    fn door(&self, out: Xy) -> Option<&Entrance> {
        self.entrances.iter().find(|entrance| entrance.axes.out == out)
    }

    /// The distance that C needs from a wall.
    fn towards(&self, out: Xy, drive_side: WellSide) -> f64 {
        let lift = self.lift;
        if let Some(door) = self.door(out) {
            return reach(self.car, ORIGIN, out) + door.landing_sill[1];
        }
        let bare =
            reach(self.car.grown(self.wall).union(self.guides.area()), ORIGIN, out) + RUNNING_GAP;
        let is_drive_side = outward(drive_side) == out;
        if lift.is_hydraulic() {
            let is_mirrored = outward(drive_side) == -out && lift.drive.jacks.count() > 1;
            let is_between_rails = self.guides.wall.is_some() && is_drive_side;
            let is_beside =
                self.guides.wall.is_none() && !is_central(lift) && (is_drive_side || is_mirrored);
            return match (is_between_rails, is_beside) {
                (true, _) => bare.max(self.guides.centre.dot(out) + jack_room(lift) / 2.0 + 30.0),
                (_, true) => bare.max(reach(self.car, ORIGIN, out) + self.wall + jack_room(lift)),
                _ => bare,
            };
        }
        let depth = weight_depth(lift);
        let roped =
            rope_distance(lift).map(|distance| self.hitch.dot(out) + distance + depth / 2.0);
        if is_drive_side { roped.unwrap_or(0.0).max(bare + depth) + RUNNING_GAP } else { bare }
    }

    fn stated_size(&self, out: Xy) -> Option<f64> {
        stated(if out.x == 0.0 { &self.lift.shaft.depth } else { &self.lift.shaft.width })
    }

    /// The stated side, else the one that the stated positions or the rails imply, else the roomiest.
    pub fn drive_side(&self) -> WellSide {
        let layout = &self.lift.layout;
        if let Some(side) = layout.stated_drive_side(self.lift) {
            return side;
        }
        if let Some(wall) = self.guides.wall {
            return WellSide::towards([wall.x, wall.y], [0.0; 2]);
        }
        // Telescopic panels open away from the door's offset, into the wider gap.
        let is_door_left = self.entrances.first().is_some_and(|door| door.axes.origin.x < 0.0);
        let beside = if is_door_left {
            [WellSide::Right, WellSide::Left]
        } else {
            [WellSide::Left, WellSide::Right]
        };
        let shortfall = |side: &WellSide| {
            let out = outward(*side);
            let needed = self.towards(out, *side) + self.towards(-out, *side);
            self.stated_size(out).map_or(0.0, |size| (needed - size).max(0.0))
        };
        let prefers_rear = roping(self.lift) == 1 && !self.lift.is_hydraulic();
        let mut sides = vec![beside[0], beside[1]];
        sides.insert(if prefers_rear { 0 } else { 2 }, WellSide::Rear);
        sides.retain(|side| self.door(outward(*side)).is_none());
        sides
            .into_iter()
            .min_by(|a, b| shortfall(a).total_cmp(&shortfall(b)))
            .unwrap_or(WellSide::Left)
    }

    /// Along the width and along the depth: the well's size, and the place of C.
    pub fn fit(&self, drive_side: WellSide) -> [(f64, f64); 2] {
        let car = &self.lift.layout.car;
        let axes = [(RIGHT, "place.car.x", &car.from_left), (UP, "place.car.y", &car.from_front)];
        axes.map(|(out, step, position)| {
            let [low, high] = [-out, out].map(|way| self.towards(way, drive_side));
            let half = reach(self.car, ORIGIN, out);
            let spare = self.stated_size(out).map_or(0.0, |size| size - low - high);
            let gaps = |way: Xy| match self.door(way) {
                Some(_) => 0.01,
                None if way == outward(drive_side) && !self.lift.is_hydraulic() => 1.5,
                None => 1.0,
            };
            let share = match (self.door(-out).is_some(), self.door(out).is_some()) {
                (true, false) if spare > half - high + self.wall => 0.0,
                (false, true) if spare > half - low + self.wall => 1.0,
                // Only the running gaps can give, and a counterweight has two of them.
                _ if spare < 0.0 => gaps(-out) / (gaps(-out) + gaps(out)),
                _ => 0.5,
            };
            let place =
                worked(self.results, step).unwrap_or(stated_or(position, low + spare * share));
            (self.stated_size(out).unwrap_or(place + high), place)
        })
    }
}
