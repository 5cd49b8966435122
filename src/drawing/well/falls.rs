//! Where the ropes of a traction lift rise from the car and from the counterweight.

use super::arrangement::{Arrangement, Weight};
use super::room::Room;
use super::sizes::{pulley_width, pulleys_at, roping, sheave_radius};
use super::{outward, reach};
use crate::drawing::paper::Xy;
use crate::project::{Borne, PulleyPlace, SlingBeam};

/// Of each body: the fall to its fixed end, and the fall to the machine. At 1:1 they are one.
pub struct Falls {
    pub car: [Xy; 2],
    pub weight: [Xy; 2],
}

impl Arrangement<'_> {
    pub(super) fn pulley_radius(&self, place: PulleyPlace) -> f64 {
        pulleys_at(self.lift, place).1.unwrap_or(sheave_radius(self.lift))
    }

    pub(super) fn has_deflector(&self) -> bool {
        self.lift.suspension.pulleys.iter().any(|pulley| pulley.at.is_deflector())
    }

    /// Whether the car's pulleys are under its floor: as stated, else as on most lifts without a machine room.
    pub fn is_underslung(&self) -> bool {
        let (lift, car) = (self.lift, &self.levels.car);
        let far = -outward(self.drive_side);
        let is_blocked = lift.car.door_sides().iter().any(|side| outward(*side) == far);
        let has_room = car.platform - car.underside > 2.0 * self.pulley_radius(PulleyPlace::Car);
        let held_at = lift.car.sling.held_at.as_deref();
        pulleys_at(lift, PulleyPlace::Car).0 > 1
            && roping(lift) == 2
            && self.guides.wall.is_none()
            && !is_blocked
            && held_at.map_or(has_room && !Room::exists(lift), |beam| *beam == SlingBeam::Plank)
    }

    /// From S to where a rope can pass either side of the car.
    fn past_the_car(&self) -> f64 {
        let out = outward(self.drive_side);
        reach(self.outer, self.hitch, out).max(reach(self.outer, self.hitch, -out)) + 25.0
    }

    /// The distance from S to the counterweight at which both hang straight from the sheave, if only one does.
    pub(super) fn under_sheave(&self) -> Option<f64> {
        let diameter = 2.0 * sheave_radius(self.lift);
        match roping(self.lift) {
            _ if self.has_deflector() => None,
            1 => Some(diameter),
            _ => self.is_underslung().then(|| self.past_the_car() + diameter),
        }
    }

    /// The way along the counterweight in which the machine lies from its middle.
    fn towards_machine(&self, weight: &Weight) -> Xy {
        let along = weight.axes.along().abs();
        let stated = |load| self.stated_place(load, along);
        let order = stated(Borne::Machine).zip(stated(Borne::CounterweightRopeAnchor));
        let middle = weight.axes.origin.dot(along);
        let lead = match (order, stated(Borne::CounterweightRopeAnchor)) {
            (Some((machine, anchor)), _) => machine - anchor,
            (None, Some(anchor)) => middle - anchor,
            // The ropes must pass the car's rail on the side that has more room.
            _ => middle - self.guides.centre.dot(along) + 1.0,
        };
        along * lead.signum()
    }

    pub fn falls(&self, weight: &Weight) -> Falls {
        let (hitch, origin, out) = (self.hitch, weight.axes.origin, weight.axes.out);
        if roping(self.lift) == 1 {
            return Falls { car: [hitch; 2], weight: [origin; 2] };
        }
        let (own, diameter) =
            (self.pulley_radius(PulleyPlace::Car), 2.0 * sheave_radius(self.lift));
        let radius = self.pulley_radius(PulleyPlace::Counterweight);
        // The counterweight's pulley is turned a little where that lets both falls hang plumb.
        let turned = |outwards: f64| {
            out * outwards
                + self.towards_machine(weight) * (radius.powi(2) - outwards.powi(2)).sqrt()
        };
        let (car, weight) = if self.is_underslung() {
            let (least, distance) = (self.past_the_car(), (origin - hitch).dot(out));
            let most = (reach(self.guides.area(), hitch, out) - 15.0)
                .min(reach(self.well, hitch, -out) - 40.0);
            let near = (distance - diameter).min(most).max(least);
            let play = if self.has_deflector() {
                0.0
            } else {
                ((weight.depth - pulley_width(self.lift)) / 2.0 + 15.0).clamp(0.0, radius * 0.6)
            };
            let fall = turned((diameter + near - distance).clamp(-play, play));
            (out * near + out.left() * (origin + fall - hitch).dot(out.left()), fall)
        } else {
            let to_weight = origin + turned(0.0) - hitch;
            let most = self.past_the_car()
                - if self.room.is_some() && !self.is_room_beside() { 250.0 } else { 0.0 };
            let half = match pulleys_at(self.lift, PulleyPlace::Car).0 {
                0 | 1 => own,
                _ => (to_weight.length() - diameter).min(most).max(2.0 * own + 10.0),
            };
            // A lone pulley runs between the crosshead's channels, where it leaves the roof free.
            let along = self.guides.along * self.guides.along.dot(to_weight).signum();
            (if half == own { along } else { to_weight.unit() } * half, turned(0.0))
        };
        Falls { car: [hitch - car, hitch + car], weight: [origin - weight, origin + weight] }
    }
}
