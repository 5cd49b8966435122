//! Plans and sections of a scene, at a scale.

use super::arrangement::Arrangement;
use super::item::Item;
use super::scene::{Part, Scene, Shape, Space, Station};
use crate::drawing::paper::{
    Axis, Canvas, Ink, Pen, RIGHT, Rect, UP, View, Xy, ellipse, rect, sides, xy,
};

/// Where a section is cut and which way it looks.
#[derive(Clone, Copy)]
pub struct Cut {
    pub look: Xy,
    /// The plane's coordinate along `look`.
    pub at: f64,
    /// Machinery is shown from here on, even in front of the plane.
    pub from: f64,
    /// Rails and frames are shown from here on.
    pub middle: f64,
}

impl Cut {
    /// The level direction that runs to the right on paper.
    pub fn right(self) -> Xy {
        -self.look.left()
    }
}

impl View {
    /// Draws with the strokes marked as those of an item.
    pub fn marked(&mut self, item: Item, draw: impl FnOnce(&mut Canvas)) {
        self.canvas.part = Some(item.number());
        draw(&mut self.canvas);
        self.canvas.part = None;
    }

    /// The parts that `keep` picks, seen from above a height at which the walls are cut.
    pub fn plan(scene: &Scene, height: f64, scale: f64, keep: impl Fn(&Part) -> bool) -> Self {
        let mut view = Self { axes: Some([RIGHT, UP].map(Axis::Level)), ..Self::new(scale) };
        let parts = scene.parts.iter().filter(|part| part.heights[0] < height && keep(part));
        let (spaces, mut parts): (Vec<&Part>, Vec<&Part>) = parts.partition(|it| is_in_front(it));
        // Rails stay in sight under whatever grips them.
        let rank = |part: &Part| {
            (part.ink == Ink::Dark && part.heights[1] > height, part.heights[1].min(height))
        };
        parts.sort_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap_or(std::cmp::Ordering::Equal));
        for part in parts {
            let corners = part.footprint().map(|corner| view.at(corner));
            view.marked(part.item, |canvas| match part.shape {
                Shape::Post(_, radius) => canvas.disc(
                    Pen::Outline,
                    part.ink,
                    corners[0].towards(corners[2], 0.5),
                    radius / scale,
                ),
                Shape::Line(pen, _) if (corners[0] - corners[1]).length() < 0.5 => {
                    canvas.disc(
                        pen,
                        if pen == Pen::Rope { Ink::Blue } else { Ink::Dark },
                        corners[0],
                        0.4,
                    );
                }
                Shape::Line(pen, _) => canvas.line(pen, corners[0], corners[1]),
                Shape::Block(_) | Shape::Wheel(_) => solid(canvas, part.ink, &corners),
            });
        }
        let cut = |space: &Space| {
            (space.heights[0] < height && height <= space.heights[1]).then(|| view.area(space.plan))
        };
        let walls =
            pierced(scene.walls.iter().filter_map(cut), scene.openings.iter().filter_map(cut));
        view.canvas.masonry(&walls);
        for part in spaces {
            let [from, to, ..] = part.footprint();
            view.in_front(part, part.plan(), [from, to]);
        }
        view
    }

    /// A free space as a crossed area, or a pipe between its ends.
    fn in_front(&mut self, part: &Part, area: Rect, ends: [Xy; 2]) {
        let (area, [from, to]) = (self.area(area), ends.map(|end| self.at(end)));
        self.marked(part.item, |canvas| match part.shape {
            Shape::Line(pen, _) => canvas.line(pen, from, to),
            _ => canvas.crossed(Pen::Refuge, area),
        });
    }

    /// In plan, the outline of parts that are hidden or lie above the cut.
    pub fn outline<'a>(&mut self, pen: Pen, parts: impl Iterator<Item = &'a Part>) {
        for part in parts {
            let (corners, scale) = (part.footprint().map(|corner| self.at(corner)), self.scale);
            self.marked(part.item, |canvas| match part.shape {
                Shape::Post(_, radius) => {
                    canvas.circle(pen, corners[0].towards(corners[2], 0.5), radius / scale)
                }
                _ => canvas.polygon(pen, &corners),
            });
        }
    }

    /// The section within a window, whose y is the height, without what lies in `gap`.
    pub fn section(
        scene: &Scene,
        cut: Cut,
        window: Rect,
        gap: Option<[f64; 2]>,
        scale: f64,
        keep: impl Fn(&Part) -> bool,
    ) -> Self {
        let axes = Some([Axis::Level(cut.right()), Axis::Height]);
        let mut view = Self { gap, axes, ..Self::new(scale) };
        let [bottom, top] = window.ys();
        for heights in gap.map_or(vec![[bottom, top]], |[from, to]| vec![[bottom, from], [to, top]])
        {
            let band = rect(window.xs(), heights);
            let shift = view.at(band.min) - band.min * (1.0 / scale);
            view.canvas.paste(Self::band(scene, cut, band, scale, &keep).canvas, shift);
        }
        view
    }

    /// The line at which a section breaks the well off.
    pub fn break_well(&mut self, lift: &Arrangement, cut: Cut, height: f64) {
        let [from, to] =
            lift.well.grown(lift.wall).range(cut.right()).map(|x| self.at(xy(x, height)));
        self.canvas.break_line(from, to);
    }

    fn band(
        scene: &Scene,
        cut: Cut,
        band: Rect,
        scale: f64,
        keep: &impl Fn(&Part) -> bool,
    ) -> Self {
        let mut view = Self::new(scale);
        let (right, surround) = (cut.right(), band.grown(scale));
        let is_seen = |part: &&Part| {
            let encloses = part.item.is_door() || matches!(part.item, Item::Car | Item::Balustrade);
            let paired = if part.item.is_paired() { cut.middle } else { cut.from };
            (part.item.is_space()
                || part.range(cut.look)[1] > if encloses { cut.at } else { paired })
                && rect(part.range(right), part.heights).meets(band)
        };
        // A screen seen face on would hide all that it guards.
        let hides = |part: &Part| {
            let [from, to] = part.range(right);
            matches!(part.item, Item::Screen | Item::Partition) && to - from > 50.0
        };
        let parts = scene.parts.iter().filter(|part| !hides(part) && keep(part)).filter(is_seen);
        let (spaces, mut parts): (Vec<&Part>, Vec<&Part>) = parts.partition(|it| is_in_front(it));
        // A pulley between two beams is shown as if the nearer one were not there.
        let distance = |part: &Part| {
            let is_level =
                |car: &Part| car.heights[0] < part.heights[1] && part.heights[0] < car.heights[1];
            let is_between = part.item == Item::Pulley && !scene.all(Item::Car).any(is_level);
            part.range(cut.look)[0] - if is_between { 260.0 } else { 0.0 }
        };
        parts.sort_by(|a, b| distance(b).total_cmp(&distance(a)));
        parts.into_iter().for_each(|part| view.elevation(part, cut));
        let face = |space: &Space| {
            rect(space.plan.range(right), space.heights)
                .common(surround)
                .map(|face| view.area(face))
        };
        let is_cut = |space: &&Space| {
            space.plan.range(cut.look)[0] < cut.at && cut.at <= space.plan.range(cut.look)[1]
        };
        let holes = scene.holes.iter().filter(|hole| hole.plan.range(cut.look)[1] > cut.from);
        let is_shown = |it: &&Space| it.plan.range(cut.look)[1] - 40.0 > cut.from;
        let is_sideways = |it: &&Space| {
            scene.all(Item::Beam).all(|beam| {
                !beam.plan().meets(it.plan) || beam.plan().size().dot(right.abs()) > 600.0
            })
        };
        let holes = holes.chain(scene.pockets.iter().filter(is_shown).filter(is_sideways));
        let openings = scene.openings.iter().filter(is_cut).chain(holes).filter_map(face);
        let walls = pierced(scene.walls.iter().filter(is_cut).filter_map(face), openings);
        view.canvas.masonry(&walls);
        for part in spaces {
            let area = rect(part.range(right), part.heights);
            let ends = match part.shape {
                Shape::Line(_, ends) => ends.map(|(at, height)| xy(at.dot(right), height)),
                _ => [area.min, area.max],
            };
            view.in_front(part, area, ends);
        }
        view.canvas.crop(view.area(band));
        view
    }

    fn elevation(&mut self, part: &Part, cut: Cut) {
        let (right, scale) = (cut.right(), self.scale);
        let face = self.area(rect(part.range(right), part.heights));
        let seen = |(point, height): Station| xy(point.dot(right), height) * (1.0 / scale);
        let is_behind = part.range(cut.look)[0] > cut.at;
        self.marked(part.item, |canvas| match part.shape {
            Shape::Line(pen, [from, to]) => canvas.line(pen, seen(from), seen(to)),
            _ if part.item == Item::Pocket => {}
            Shape::Wheel(wheel) if wheel.along.dot(right).abs() > 0.95 => {
                canvas.wheel(part.ink, face.centre(), wheel.radius / scale)
            }
            Shape::Wheel(wheel) if wheel.along.dot(right).abs() > 0.3 => {
                canvas.solid(Pen::Outline, part.ink, &ellipse(face.centre(), face.size() * 0.5));
            }
            _ if part.item == Item::Vent => canvas.crossed(Pen::Thin, face),
            // Only what the plane cuts keeps its strong tint.
            _ if part.ink == Ink::Dark => canvas.solid(Pen::Thin, Ink::Pale, &face.corners()),
            _ if is_behind
                && matches!(part.item, Item::Car | Item::CarDoor | Item::LandingDoor) =>
            {
                canvas.solid(Pen::Thin, Ink::White, &face.corners());
            }
            _ => solid(canvas, part.ink, &face.corners()),
        });
    }
}

/// What hides nothing and is hidden by nothing, not even by a wall that it passes through.
fn is_in_front(part: &Part) -> bool {
    part.item.is_space() || part.item == Item::Pipe
}

/// Slender parts take the thin pen, lest they run together.
fn solid(canvas: &mut Canvas, ink: Ink, corners: &[Xy; 4]) {
    let least = sides(corners).map(|(from, to)| (to - from).length()).fold(f64::MAX, f64::min);
    canvas.solid(if least < 1.2 { Pen::Thin } else { Pen::Outline }, ink, corners);
}

fn pierced(walls: impl Iterator<Item = Rect>, openings: impl Iterator<Item = Rect>) -> Vec<Rect> {
    openings.fold(walls.collect(), |walls: Vec<Rect>, opening| {
        walls.into_iter().flat_map(|wall| wall.without(opening)).collect()
    })
}
