//! The buffers on their plinths.

use super::arrangement::Arrangement;
use super::guides::spread;
use super::item::Item;
use super::levels::buffer_height;
use super::scene::Scene;
use super::{reach, stated_or};
use crate::drawing::paper::{Ink, ORIGIN, Rect, Xy, xy};
use crate::project::{BufferKind, Buffers};

impl Arrangement<'_> {
    pub fn car_buffers(&self) -> Vec<Xy> {
        let (guides, count) = (&self.guides, self.lift.car.buffers.count.count());
        let step = stated_or(
            &self.lift.layout.car_buffer_spacing,
            (guides.gauge * 0.072 / (count.max(2) - 1) as f64).round() * 10.0,
        );
        let under_car = guides
            .wall
            .map_or(ORIGIN, |wall| wall * (reach(self.car, guides.centre, wall) - 120.0));
        let centre = guides.centre + under_car;
        let is_taken =
            count % 2 == 1 && self.jacks.iter().any(|jack| (*jack - centre).length() < 200.0);
        let centre = centre + guides.along * if is_taken { 350.0 } else { 0.0 };
        let place = |(number, typical): (usize, Xy)| {
            self.beside_centre(&format!("car_buffer_{number}")).unwrap_or(typical)
        };
        (1..).zip(spread(centre, guides.along, count, step)).map(place).collect()
    }

    pub fn weight_buffers(&self) -> Vec<Xy> {
        let Some(weight) = &self.weight else { return Vec::new() };
        let count = self.lift.counterweight.buffers.count.count();
        let step =
            stated_or(&self.lift.layout.counterweight_buffer_spacing, weight.width / count as f64);
        spread(weight.axes.origin, weight.axes.along(), count, step)
    }
}

impl Scene {
    /// The buffers give way to a car and a counterweight at these levels.
    pub(super) fn pit(&mut self, lift: &Arrangement, car: f64, weight: f64) {
        let (levels, keys) = (&lift.levels, lift.lift);
        let tops = [levels.car_buffer, car + levels.car.underside];
        for axis in lift.car_buffers() {
            let size = keys.layout.buffer_width.si * 1e3;
            self.buffer((Item::CarBuffer, &keys.car.buffers), (axis, levels.floor), size, tops);
            let striker = Rect::around(axis, xy(90.0, 90.0)).corners();
            self.block(Item::Sling, Ink::Pale, striker, [tops[1], car + levels.car.platform]);
        }
        let Some(frame) = &lift.weight else { return };
        let (tops, size) = ([levels.weight_buffer, weight], frame.depth.clamp(60.0, 125.0));
        for axis in lift.weight_buffers() {
            let buffer = (Item::WeightBuffer, &keys.counterweight.buffers);
            self.buffer(buffer, (axis, levels.floor), size, tops);
        }
    }

    fn buffer(
        &mut self,
        (item, keys): (Item, &Buffers),
        (axis, floor): (Xy, f64),
        size: f64,
        [free, load]: [f64; 2],
    ) {
        let base = (free - buffer_height(keys)).max(floor);
        let top = free.min(load).max(base);
        let at = |share: f64| base + (top - base) * share;
        let (plate, square) =
            (((base - floor) / 2.0).min(20.0), |side: f64| Rect::around(axis, xy(side, side)));
        self.block(Item::Plinth, Ink::Pale, square(size).corners(), [floor, floor + plate]);
        self.block(
            Item::Plinth,
            Ink::Pale,
            square(size * 0.7).corners(),
            [floor + plate, base - plate],
        );
        self.block(Item::Plinth, Ink::Pale, square(size).corners(), [base - plate, base]);
        match keys.kind.as_deref() {
            Some(BufferKind::Dissipation) => {
                let gland = (base + (free - base) * 0.52).min(at(0.9));
                self.post(item, Ink::Steel, axis, size * 0.88, [base, gland]);
                self.post(item, Ink::White, axis, size * 0.4, [gland, at(0.95)]);
                self.post(item, Ink::Steel, axis, size * 0.64, [at(0.95), top]);
            }
            Some(BufferKind::AccumulationLinear) => {
                for coil in [0.0, 0.25, 0.5, 0.75] {
                    self.post(
                        item,
                        Ink::Steel,
                        axis,
                        size * 0.95,
                        [at(coil + 0.1), at(coil + 0.25)],
                    );
                }
            }
            _ => self.post(item, Ink::Steel, axis, size * 0.95, [base, top]),
        }
        self.bears(item.word(), (axis, floor));
    }
}
