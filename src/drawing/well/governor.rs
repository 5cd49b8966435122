//! The overspeed governors with their ropes and tension weights.

use super::arrangement::Arrangement;
use super::guides::Guides;
use super::installation::{Installation, Site};
use super::item::Item;
use super::scene::{Scene, Wheel};
use super::{Axes, both, outward, reach, stated_or};
use crate::drawing::paper::{Ink, ORIGIN, Pen, Xy};
use crate::project::{Governor, SafetyGear};

impl Installation {
    pub(super) fn governors(&mut self, lift: &Arrangement, site: &mut Site) {
        let (car, keys) = (&lift.lift.car, &lift.lift.counterweight);
        let of_car = car.safety_gear.has_governor().then_some((&lift.guides, &car.governor));
        let has_own = keys.safety_gear.as_ref().is_some_and(SafetyGear::has_governor);
        let of_weight =
            lift.weight.as_ref().filter(|_| has_own).map(|it| (&it.guides, &keys.governor));
        for (guides, keys) in of_car.into_iter().chain(of_weight) {
            let radius = stated_or(&keys.diameter, 250.0) / 2.0;
            let bases = match lift.room_above() {
                Some(room) => vec![room.floor],
                None => [lift.levels.ceiling - 150.0, lift.head_underside() - 50.0]
                    .map(|top| top - 2.0 * radius - 70.0)
                    .to_vec(),
            };
            let places = lift.beside_rails(guides, radius);
            let ways = bases.iter().flat_map(|&base| {
                places.iter().map(move |&place| Scene::governor(lift, keys, place, base))
            });
            self.fixed.append(&site.choose(ways, false), (ORIGIN, 0.0));
        }
    }
}

impl Arrangement<'_> {
    /// Places for a pulley beside a rail, with the direction of its plane; those far from the drive first.
    fn beside_rails(&self, guides: &Guides, radius: f64) -> Vec<(Xy, Xy)> {
        let mut rails = guides.rails();
        let from_drive = |rail: &Axes| rail.out.dot(outward(self.drive_side));
        rails.sort_by(|a, b| from_drive(a).total_cmp(&from_drive(b)));
        let mut places = Vec::new();
        for step in [0.0, 80.0, 200.0, 350.0] {
            for rail in &rails {
                if guides.wall.is_some() {
                    let beyond = guides.tee.height + 60.0 + radius + step;
                    places
                        .extend([0.0, -30.0, 30.0].map(|aside| (rail.at(aside, beyond), rail.out)));
                    continue;
                }
                let [car, wall] =
                    [self.outer, self.well].map(|it| reach(it, rail.origin, rail.out));
                let (out, aside) =
                    (car + ((wall - car) / 2.0).min(70.0), guides.tee.width / 2.0 + 100.0);
                let ways = [-1.0, 1.0].map(|way| rail.along().abs() * way);
                places.extend(
                    ways.map(|way| (rail.at(0.0, out) + way * (aside + radius + step), way)),
                );
            }
        }
        places
    }
}

impl Scene {
    fn governor(lift: &Arrangement, keys: &Governor, (centre, along): (Xy, Xy), base: f64) -> Self {
        let (floor, radius) = (lift.levels.floor, stated_or(&keys.diameter, 250.0) / 2.0);
        let upper = Wheel { centre, height: base + radius + 70.0, along, radius, width: 40.0 };
        let lower = Wheel {
            height: floor + (radius + 400.0).min(-floor * 0.7).max(radius + 60.0),
            ..upper
        };
        let (mut scene, axes) = (Self::default(), Axes { origin: centre, out: along });
        let foot = axes.area(both(35.0), both(radius + 20.0));
        scene.block(Item::Governor, Ink::Pale, foot, [base, base + 50.0]);
        scene.wheel(Item::Governor, Ink::Pale, upper);
        scene.wheel(Item::Tensioner, Ink::Pale, lower);
        let weight = [floor + (lower.height - radius - floor) * 0.45, lower.height - radius];
        scene.block(Item::Tensioner, Ink::Steel, axes.area(both(30.0), both(radius * 0.7)), weight);
        for side in [-1.0, 1.0] {
            // The rope is tried as far as the ceiling, whose holes are not yet cut.
            let end = (upper.rim(side).0, upper.height.min(lift.levels.ceiling - 1.0));
            scene.line(Item::GovernorRope, Pen::Thin, lower.rim(side), end);
            scene.line(Item::Governor, Pen::Thin, (end.0, base.max(end.1)), upper.rim(side));
            scene.hole(lift, end.0, 60.0);
        }
        scene
    }
}
