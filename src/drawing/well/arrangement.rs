//! Where car, counterweight, rails and jacks stand in plan.

use super::entrance::Entrance;
use super::guides::Guides;
use super::levels::Levels;
use super::needs::{Needs, RUNNING_GAP};
use super::room::Room;
use super::sizes::{is_central, jack_room, rope_distance, weight_depth};
use super::{Axes, both, outward, reach, stated_or, worked, worked_point};
use crate::drawing::paper::{Rect, Xy, rect, xy};
use crate::project::{Lift, WellPoint, WellSide};
use crate::sheet::Sheet;

pub struct Arrangement<'a> {
    pub lift: &'a Lift,
    pub results: &'a Sheet,
    /// Inside the walls.
    pub well: Rect,
    pub wall: f64,
    /// Inside the car's walls.
    pub car: Rect,
    /// Over them.
    pub outer: Rect,
    pub car_wall: f64,
    /// The point S.
    pub hitch: Xy,
    pub entrances: Vec<Entrance>,
    pub guides: Guides,
    pub weight: Option<Weight>,
    /// The wall at which the counterweight or the first jack stands.
    pub drive_side: WellSide,
    pub jacks: Vec<Xy>,
    pub levels: Levels,
    pub room: Option<Room>,
    /// Over the well of a machine below.
    pub pulley_room: Option<Room>,
    /// The lifts in the same well.
    pub neighbours: Vec<Neighbour>,
}

/// Another lift's part of a shared well.
#[derive(Clone, Copy)]
pub struct Neighbour {
    pub side: WellSide,
    /// The strip between the two parts, which holds the dividing beams.
    pub gap: f64,
    pub depth: f64,
}

/// The counterweight in plan.
pub struct Weight {
    /// At its centre, facing its wall.
    pub axes: Axes,
    pub width: f64,
    pub depth: f64,
    pub guides: Guides,
}

impl Weight {
    pub fn area(&self) -> Rect {
        Rect::holding(self.axes.area(both(self.width / 2.0), both(self.depth / 2.0)))
    }
}

impl<'a> Arrangement<'a> {
    /// What the calculation has settled is taken from it, however absurd. The rest is typical.
    pub fn of(lift: &'a Lift, results: &'a Sheet) -> Self {
        let needs = Needs::of(lift, results);
        let drive_side = needs.drive_side();
        let [(width, left), (depth, front)] = needs.fit(drive_side);
        let (well, centre) = (rect([0.0, width], [0.0, depth]), xy(left, front));
        let car = needs.car.moved(centre);
        let mut this = Self {
            lift,
            results,
            well,
            wall: stated_or(&lift.layout.wall_thickness, 200.0),
            car,
            outer: car.grown(needs.wall),
            car_wall: needs.wall,
            hitch: centre + needs.hitch,
            entrances: Vec::new(),
            guides: Guides { centre: centre + needs.guides.centre, ..needs.guides },
            weight: None,
            drive_side,
            jacks: Vec::new(),
            levels: Levels::of(lift, results),
            room: None,
            pulley_room: None,
            neighbours: Vec::new(),
        };
        match lift.is_hydraulic() {
            true => this.jacks = this.place_jacks(),
            false => this.weight = Some(this.place_weight()),
        }
        this.entrances =
            needs.entrances.iter().map(|door| door.placed(lift, [this.outer, well])).collect();
        let (below, top) = (this.below(), this.levels.ceiling);
        this.room = Room::of(lift, (well, this.wall), drive_side, top, below.as_ref());
        this.pulley_room = this.place_pulley_room();
        this.shorten_weight();
        this
    }

    pub fn has_entrance(&self, side: WellSide) -> bool {
        self.entrances.iter().any(|entrance| entrance.side == side)
    }

    /// Whether a wall stands on a side, and not another lift.
    pub fn has_wall(&self, side: WellSide) -> bool {
        self.neighbours.iter().all(|neighbour| neighbour.side != side)
    }

    /// A place that the calculation has worked, else one from the keys, each as far as it goes.
    fn placed(&self, name: &str, keys: &WellPoint, typical: Xy) -> Xy {
        let coordinate = |axis: &str, key, typical| {
            worked(self.results, &format!("place.{name}.{axis}")).unwrap_or(stated_or(key, typical))
        };
        xy(
            coordinate("x", &keys.from_left, typical.x),
            coordinate("y", &keys.from_front, typical.y),
        )
    }

    /// A place that the calculation has worked from the car's centre.
    pub fn beside_centre(&self, name: &str) -> Option<Xy> {
        Some(self.car.centre() + worked_point(self.results, name, ["dx", "dy"])?)
    }

    fn place_weight(&self) -> Weight {
        let (lift, out) = (self.lift, outward(self.drive_side));
        let beside =
            self.well.size().dot(out.left().abs()).min(self.car.size().dot(out.left().abs()));
        let width = stated_or(&lift.counterweight.width, (beside * 0.65).clamp(400.0, 1600.0));
        let depth = weight_depth(lift);
        let [car, wall] = [self.outer.union(self.guides.area()), self.well]
            .map(|area| reach(area, self.hitch, out));
        let at_wall = wall - ((wall - car - depth) * 0.4).clamp(10.0, RUNNING_GAP) - depth / 2.0;
        let nearest = car + RUNNING_GAP + depth / 2.0;
        let distance = rope_distance(lift)
            .unwrap_or(self.under_sheave().map_or(at_wall, |best| best.max(nearest).min(at_wall)));
        let typical = self.hitch + out * distance;
        let origin = self.placed("counterweight", &lift.layout.counterweight, typical);
        let guides = Guides::new(&lift.counterweight.rails, origin, out.left(), width, Some(out));
        Weight { axes: Axes { origin, out }, width, depth, guides }
    }

    fn place_jacks(&self) -> Vec<Xy> {
        let (lift, out) = (self.lift, outward(self.drive_side));
        let count = lift.drive.jacks.count();
        let typical = if self.guides.wall.is_some() {
            self.guides.centre + out * 30.0
                - self.guides.along * (if count > 1 { 170.0 } else { 0.0 })
        } else if is_central(lift) {
            self.hitch
        } else {
            let distance = reach(self.outer, self.hitch, out) + jack_room(lift) / 2.0;
            self.hitch + out * distance + out.left() * (jack_room(lift) + 160.0)
        };
        let first = self.placed("jack", &lift.layout.jack, typical);
        // The others mirror the first, so that their common force passes through S.
        let offset = first - self.hitch;
        let (outwards, sideways) = (out * offset.dot(out), out.left() * offset.dot(out.left()));
        let opposite = if self.guides.wall.is_some() { outwards } else { -outwards };
        let mirrored = [offset, opposite - sideways, outwards - sideways, opposite + sideways];
        let place = |index: usize| {
            self.hitch
                + mirrored[index % 4]
                + sideways.unit() * ((index / 4) as f64 * jack_room(lift))
        };
        (0..count).map(place).collect()
    }
}
