//! Plans and sections of a scene, at a scale.

use super::arrangement::Arrangement;
use super::item::Item;
use super::scene::{Part, Scene, Shape, Space, Station};
use crate::drawing::paper::{Canvas, Ink, Pen, Rect, View, Xy, ellipse, rect, sides, xy};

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
        self.canvas.part = Some(item as usize);
        draw(&mut self.canvas);
        self.canvas.part = None;
    }

    /// The parts that `keep` picks, seen from above a height at which the walls are cut.
    pub fn plan(scene: &Scene, height: f64, scale: f64, keep: impl Fn(&Part) -> bool) -> Self {
        let mut view = Self::new(scale);
        let mut parts: Vec<&Part> =
            scene.parts.iter().filter(|part| part.heights[0] < height && keep(part)).collect();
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
        view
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
        let mut view = Self::new(scale);
        view.gap = gap;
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
            part.range(cut.look)[1] > if encloses { cut.at } else { paired }
                && rect(part.range(right), part.heights).meets(band)
        };
        let mut parts: Vec<&Part> = scene
            .parts
            .iter()
            .filter(|part| part.item != Item::Screen && keep(part))
            .filter(is_seen)
            .collect();
        // A pulley between two beams is shown as if the nearer one were not there.
        let distance = |part: &Part| {
            part.range(cut.look)[0] - if part.item == Item::Pulley { 260.0 } else { 0.0 }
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
        let openings = scene.openings.iter().filter(is_cut).chain(holes).filter_map(face);
        let walls = pierced(scene.walls.iter().filter(is_cut).filter_map(face), openings);
        view.canvas.masonry(&walls);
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
            Shape::Wheel(wheel) if wheel.along.dot(right).abs() > 0.95 => {
                canvas.wheel(part.ink, face.centre(), wheel.radius / scale)
            }
            Shape::Wheel(wheel) if wheel.along.dot(right).abs() > 0.3 => {
                canvas.solid(Pen::Outline, part.ink, &ellipse(face.centre(), face.size() * 0.5));
            }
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
