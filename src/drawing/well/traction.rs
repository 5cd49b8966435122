//! The counterweight, the pulleys and the ropes of a traction lift.

use super::arrangement::{Arrangement, Weight};
use super::item::Item;
use super::levels::SHOE;
use super::scene::{Scene, Station, Wheel};
use super::sizes::{pulley_width, roping};
use super::{both, stated};
use crate::drawing::paper::{Ink, Xy};
use crate::project::{Borne, PulleyPlace};
use crate::sheet::Argument;

/// How far a pulley on the counterweight lies within its frame.
const SUNK: f64 = 60.0;

impl Arrangement<'_> {
    fn weight_guided_travel(&self) -> Option<f64> {
        stated(&self.lift.clearances.counterweight_guided_travel)
    }

    /// The height that the counterweight's rails can have.
    fn room_for_weight(&self) -> f64 {
        let length = stated(&self.lift.counterweight.rails.length);
        (self.head_underside() - 30.0).min(length.map_or(f64::MAX, |it| self.levels.floor + it))
    }

    pub fn weight_rail_top(&self) -> f64 {
        let shoes = self.levels.weight_lowest + self.levels.travel + self.levels.weight_height;
        self.weight_guided_travel().map_or(self.room_for_weight(), |further| shoes + further)
    }

    /// No key gives the counterweight's height, so it is one that stays under the head of the well.
    pub(super) fn shorten_weight(&mut self) {
        let (levels, radius) = (&self.levels, self.pulley_radius(PulleyPlace::Counterweight));
        let pulley = if roping(self.lift) == 1 { 0.0 } else { 2.0 * radius - SUNK - SHOE };
        let mut top = levels.weight_at(levels.lowest) + pulley.max(0.0) + 100.0;
        if let Some(further) = self.weight_guided_travel() {
            top = top.max(levels.weight_lowest + levels.travel + further);
        }
        self.levels.weight_height =
            levels.weight_height.min(self.room_for_weight() - top).max(600.0);
    }
}

impl Scene {
    pub(super) fn traction(&mut self, lift: &Arrangement, weight: &Weight, car: f64, bottom: f64) {
        let (top, falls) = (self.counterweight(lift, weight, bottom), lift.falls(weight));
        let heights = &lift.levels.car;
        let starts = if roping(lift.lift) == 1 {
            let ends = [(lift.hitch, car + heights.shoes), (weight.axes.origin, top + SHOE)];
            for ((axis, end), base) in ends.into_iter().zip([car + heights.crosshead, top]) {
                self.post(Item::Hitch, Ink::Steel, axis, 80.0, [base, end]);
            }
            ends
        } else {
            let radius = lift.pulley_radius(PulleyPlace::Counterweight);
            let axles = [lift.car_axle() + car, top + radius - SUNK];
            self.pulleys(lift, falls.car, axles[0], lift.pulley_radius(PulleyPlace::Car));
            self.pulleys(lift, falls.weight, axles[1], radius);
            self.rope_end(lift, Borne::CarRopeAnchor, (falls.car[0], axles[0]));
            self.rope_end(lift, Borne::CounterweightRopeAnchor, (falls.weight[0], axles[1]));
            [(falls.car[1], axles[0]), (falls.weight[1], axles[1])]
        };
        match lift.below() {
            Some(below) => self.head_pulleys(lift, &below, starts),
            None => self.machine(lift, starts),
        }
        self.beams(lift);
    }

    /// Gives the height of the top of its frame.
    fn counterweight(&mut self, lift: &Arrangement, weight: &Weight, bottom: f64) -> f64 {
        let (axes, height) = (weight.axes, lift.levels.weight_height - SHOE);
        let (half, depth, top) = (weight.width / 2.0, both(weight.depth / 2.0), bottom + height);
        let filler = (height - 240.0) * 0.8 / 12.0;
        for base in (0..12).map(|index| bottom + 120.0 + f64::from(index) * filler) {
            let plan = axes.area(both(half - 15.0), depth.map(|face| face * 0.84));
            self.block(Item::Weight, Ink::Steel, plan, [base, base + filler]);
        }
        for heights in [[bottom, bottom + 120.0], [top - 120.0, top]] {
            self.block(Item::Weight, Ink::Pale, axes.area(both(half), depth), heights);
        }
        for way in [-1.0, 1.0] {
            let stile = axes.area([way * (half - 50.0), way * half], depth);
            self.block(Item::Weight, Ink::Pale, stile, [bottom, top]);
        }
        let size = [depth[1].min(30.0), weight.guides.gauge / 2.0 - half + 20.0];
        for rail in weight.guides.rails() {
            for base in [bottom, top] {
                let (shoe, at) = ((Item::Weight, Ink::Steel), (rail, weight.guides.tee));
                self.clasp(shoe, at, size, [base, base + SHOE]);
            }
        }
        let screen = axes.area(both(half + 20.0), [depth[0] - 15.0, depth[0] - 9.0]);
        let heights = [300.0, lift.screen_height()].map(|height| lift.levels.floor + height);
        self.block(Item::Screen, Ink::White, screen, heights);
        top
    }

    /// One pulley between two falls, or one at each.
    fn pulleys(&mut self, lift: &Arrangement, [far, near]: [Xy; 2], height: f64, radius: f64) {
        let (along, width) = ((near - far).unit(), pulley_width(lift.lift));
        let ends = [far + along * radius, near - along * radius];
        let is_single = (ends[1] - ends[0]).length() < 1.0;
        for centre in ends.into_iter().take(if is_single { 1 } else { 2 }) {
            self.wheel(Item::Pulley, Ink::PaleBlue, Wheel { centre, height, along, radius, width });
        }
        if !is_single {
            let [from, to]: [Station; 2] = ends.map(|centre| (centre, height - radius));
            self.rope(from, to);
        }
    }
}

impl Arrangement<'_> {
    /// The height of the axles of the car's pulleys over its floor.
    fn car_axle(&self) -> f64 {
        let (car, radius) = (&self.levels.car, self.pulley_radius(PulleyPlace::Car));
        let on_top = (car.crosshead + radius).min(car.equipment.unwrap_or(f64::MAX) - radius);
        match self.is_underslung() {
            true => car.platform - 5.0 - radius,
            false => on_top.max(car.roof + radius + 15.0),
        }
    }

    /// The top of the counterweight's screen over the pit floor, as its condition asks for it.
    fn screen_height(&self) -> f64 {
        let mut conditions = self.results.conditions.iter();
        let screen = conditions.find(|condition| condition.id == "well.counterweight_screen");
        match screen.and_then(|screen| screen.wording.arguments.first()) {
            Some((_, Argument::Quantity(metres, _))) => metres * 1e3,
            _ => 2000.0,
        }
    }
}
