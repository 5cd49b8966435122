//! Where car, counterweight, rails and jacks stand in plan.

use super::entrance::Entrance;
use super::guides::Guides;
use super::levels::Levels;
use super::room::Room;
use super::{Axes, both, outward, reach, stated, stated_or};
use crate::drawing::paper::{ORIGIN, RIGHT, Rect, UP, Xy, rect, xy};
use crate::project::{Lift, WellPoint, WellSide};

/// The thickness of the car's walls.
pub const CAR_WALL: f64 = 35.0;
/// The room left between a moving part and a wall.
const RUNNING_GAP: f64 = 55.0;

pub struct Arrangement<'a> {
    pub lift: &'a Lift,
    /// Inside the walls.
    pub well: Rect,
    pub wall: f64,
    /// Inside the car's walls.
    pub car: Rect,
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
    pub fn of(lift: &'a Lift) -> Self {
        let needs = Needs::of(lift);
        let drive_side = needs.drive_side();
        let [(width, left), (depth, front)] = needs.fit(drive_side);
        let (well, centre) = (rect([0.0, width], [0.0, depth]), xy(left, front));
        let car = needs.car.moved(centre);
        let mut this = Self {
            lift,
            well,
            wall: stated_or(&lift.layout.wall_thickness, 200.0),
            car,
            hitch: centre + needs.hitch,
            entrances: needs.entrances.iter().map(|door| door.placed(lift, centre, well)).collect(),
            guides: Guides { centre: centre + needs.guides.centre, ..needs.guides },
            weight: None,
            drive_side,
            jacks: Vec::new(),
            levels: Levels::of(lift),
            room: None,
        };
        match lift.is_hydraulic() {
            true => this.jacks = this.place_jacks(),
            false => this.weight = Some(this.place_weight()),
        }
        this.room = Room::of(&this);
        this
    }

    pub fn has_entrance(&self, side: WellSide) -> bool {
        self.entrances.iter().any(|entrance| entrance.side == side)
    }

    fn place_weight(&self) -> Weight {
        let (lift, out) = (self.lift, outward(self.drive_side));
        let beside =
            self.well.size().dot(out.left().abs()).min(self.car.size().dot(out.left().abs()));
        let width = stated_or(&lift.counterweight.width, (beside * 0.65).clamp(400.0, 1600.0));
        let depth = weight_depth(lift);
        let at_wall = reach(self.well, self.hitch, out) - RUNNING_GAP - depth / 2.0;
        let distance = rope_distance(lift).map_or(at_wall, |distance| distance.min(at_wall));
        let origin = placed(&lift.layout.counterweight, self.hitch + out * distance);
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
            let distance = reach(self.car, self.hitch, out) + CAR_WALL + jack_room(lift) / 2.0;
            self.hitch + out * distance + out.left() * (jack_room(lift) + 160.0)
        };
        let first = placed(&lift.layout.jack, typical);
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

fn placed(point: &WellPoint, typical: Xy) -> Xy {
    xy(stated_or(&point.from_left, typical.x), stated_or(&point.from_front, typical.y))
}

fn weight_depth(lift: &Lift) -> f64 {
    stated_or(&lift.counterweight.depth, if lift.rated_load.si > 1600.0 { 220.0 } else { 150.0 })
}

/// At 1:1 the falls of rope fix the distance between S and the counterweight.
fn rope_distance(lift: &Lift) -> Option<f64> {
    stated(&lift.drive.sheave.wrap.rope_distance).filter(|_| roping(lift) == 1)
}

pub fn roping(lift: &Lift) -> usize {
    let typical = if lift.is_hydraulic() && lift.is_roped() { 2 } else { 1 };
    lift.suspension.ratio.si.map_or(typical, |ratio| ratio as usize)
}

pub fn cylinder_diameter(lift: &Lift) -> f64 {
    stated_or(&lift.drive.cylinder.diameter, stated_or(&lift.drive.ram.diameter, 100.0) * 1.4)
}

fn jack_room(lift: &Lift) -> f64 {
    cylinder_diameter(lift) + 80.0
}

/// Whether a single jack is taken to stand under the car.
fn is_central(lift: &Lift) -> bool {
    lift.is_hydraulic() && !lift.is_roped() && lift.drive.jacks.count() == 1
}

/// The car with its doors and rails about its centre C, and the room that it needs.
struct Needs<'a> {
    lift: &'a Lift,
    car: Rect,
    hitch: Xy,
    entrances: Vec<Entrance>,
    guides: Guides,
}

impl<'a> Needs<'a> {
    fn of(lift: &'a Lift) -> Self {
        let car = Rect::around(ORIGIN, xy(lift.car.width.si, lift.car.depth.si) * 1e3);
        let origin = Xy::from(lift.car.origin_in_well()) * 1e3;
        let along = Xy::from(lift.car.in_well([0.0, 1.0])).abs();
        let across = along.left() * origin.dot(along.left());
        let is_cantilevered = across.length() > reach(car, ORIGIN, along.left());
        let between = match is_cantilevered {
            true => 0.0,
            false => 2.0 * (reach(car, ORIGIN, along) + origin.dot(along).abs()),
        };
        let wall = is_cantilevered.then(|| across.unit());
        let mut guides = Guides::new(&lift.car.rails, origin, along, between, wall);
        if is_cantilevered {
            guides.gauge = stated_or(&lift.car.rails.gauge, car.size().dot(along) * 0.65);
        }
        let hitch = Xy::from(lift.car.hitch_in_well()) * 1e3;
        Self { lift, car, hitch, entrances: Entrance::all(lift, car), guides }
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
            reach(self.car.grown(CAR_WALL).union(self.guides.area()), ORIGIN, out) + RUNNING_GAP;
        let is_drive_side = outward(drive_side) == out;
        if lift.is_hydraulic() {
            let is_mirrored = outward(drive_side) == -out && lift.drive.jacks.count() > 1;
            let is_between_rails = self.guides.wall.is_some() && is_drive_side;
            let is_beside =
                self.guides.wall.is_none() && !is_central(lift) && (is_drive_side || is_mirrored);
            return match (is_between_rails, is_beside) {
                (true, _) => bare.max(self.guides.centre.dot(out) + jack_room(lift) / 2.0 + 30.0),
                (_, true) => bare.max(reach(self.car, ORIGIN, out) + CAR_WALL + jack_room(lift)),
                _ => bare,
            };
        }
        let depth = weight_depth(lift);
        let roped = rope_distance(lift)
            .map_or(0.0, |distance| self.hitch.dot(out) + distance + depth / 2.0);
        if is_drive_side { (bare + depth).max(roped) + RUNNING_GAP } else { bare }
    }

    fn stated_size(&self, out: Xy) -> Option<f64> {
        stated(if out.x == 0.0 { &self.lift.shaft.depth } else { &self.lift.shaft.width })
    }

    /// The stated side, else the one that the stated positions or the rails imply, else the roomiest.
    fn drive_side(&self) -> WellSide {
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
    fn fit(&self, drive_side: WellSide) -> [(f64, f64); 2] {
        let car = &self.lift.layout.car;
        [(RIGHT, &car.from_left), (UP, &car.from_front)].map(|(out, position)| {
            let [low, high] = [-out, out].map(|way| self.towards(way, drive_side));
            let half = reach(self.car, ORIGIN, out);
            let spare = self.stated_size(out).map_or(0.0, |size| size - low - high);
            let share = match (self.door(-out).is_some(), self.door(out).is_some()) {
                (true, false) if spare > half - high + CAR_WALL => 0.0,
                (false, true) if spare > half - low + CAR_WALL => 1.0,
                _ if spare < 0.0 => (low - half) / (low + high - 2.0 * half),
                _ => 0.5,
            };
            let place = stated_or(position, low + spare * share);
            (self.stated_size(out).unwrap_or(place + high), place)
        })
    }
}
