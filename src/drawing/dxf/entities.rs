//! Lines, arrowheads and lettering as entities.

use std::f64::consts::TAU;

use dxf::Point;
use dxf::entities::{Arc, Circle, Entity, EntityType, Line, Solid, Text};

use super::{layers, text};
use crate::drawing::paper::{
    Fill, Ink, Label, Path, RIGHT, Rect, SUBSCRIPT, SUBSCRIPT_DROP, Stroke, UP, Xy,
};

/// The text styles for plain and for bold lettering, with fonts that every CAD program has or replaces.
pub const STYLES: [(&str, &str); 2] = [("LIFT", "arial.ttf"), ("LIFT-BOLD", "arialbd.ttf")];
/// CAD programs size text by its capitals.
pub const CAPITALS: f64 = 0.66;
/// At this width Arial takes no more room than the sheets' font.
pub const NARROWING: f64 = 0.94;
const WEIGHT_BY_LAYER: i16 = -1;

/// Where a canvas stands in the model.
#[derive(Clone, Copy)]
pub struct Placement {
    pub scale: f64,
    pub shift: Xy,
}

pub fn entity(specific: EntityType) -> Entity {
    let mut entity = Entity::new(specific);
    entity.common.lineweight_enum_value = WEIGHT_BY_LAYER;
    entity
}

/// Without the noise that scaling leaves in the last digits.
pub fn rounded(length: f64) -> f64 {
    (length * 1e4).round() / 1e4 + 0.0
}

pub fn point(at: Xy) -> Point {
    Point::new(rounded(at.x), rounded(at.y), 0.0)
}

impl Placement {
    pub fn point(self, paper: Xy) -> Point {
        point(paper * self.scale + self.shift)
    }

    pub fn area(self, paper: Rect) -> Rect {
        Rect { min: paper.min * self.scale, max: paper.max * self.scale }.moved(self.shift)
    }

    pub fn stroke(self, stroke: &Stroke) -> Entity {
        let mut entity = entity(match stroke.path {
            Path::Line(from, to) => EntityType::Line(Line::new(self.point(from), self.point(to))),
            Path::Arc { centre, radius, angles: [from, to] } => {
                let (centre, radius) = (self.point(centre), rounded(radius * self.scale));
                let [start, end] = [from.min(to), from.max(to)]
                    .map(|angle| rounded(angle.rem_euclid(TAU).to_degrees()));
                match (to - from).abs() > TAU - 1e-5 {
                    true => EntityType::Circle(Circle::new(centre, radius)),
                    false => EntityType::Arc(Arc::new(centre, radius, start, end)),
                }
            }
        });
        entity.common.lineweight_enum_value = layers::weight(stroke.pen);
        if let Some((name, _)) = layers::pattern(stroke.pen) {
            entity.common.line_type_name = name.to_owned();
            entity.common.line_type_scale = self.scale;
        }
        entity
    }

    /// An arrowhead or a dot as triangles. Tints are left out: they would hide the architect's lines.
    pub fn fill(self, fill: &Fill) -> Vec<Entity> {
        if !matches!(fill.ink, Ink::Black | Ink::Red) {
            return Vec::new();
        }
        let triangle = |edge: &[Xy]| {
            let [a, b, c] = [fill.outline[0], edge[0], edge[1]].map(|corner| self.point(corner));
            entity(EntityType::Solid(Solid::new(a, b, c.clone(), c)))
        };
        fill.outline.windows(2).skip(1).map(triangle).collect()
    }

    pub fn label(self, label: &Label) -> Vec<Entity> {
        let way = if label.turned { UP } else { RIGHT };
        let (mut start, mut entities) = (label.start, Vec::new());
        for (index, run) in label.runs.iter().enumerate() {
            let (share, drop) =
                if index % 2 == 0 { (1.0, 0.0) } else { (SUBSCRIPT, SUBSCRIPT_DROP) };
            let width = |text: &str| {
                let own = Label::new(text, label.size * share);
                if label.bold { own.bold().width() } else { own.width() }
            };
            for piece in text::pieces(run) {
                let words = piece.trim_start_matches(' ');
                let indent = way * (width(piece) - width(words));
                let text = Text {
                    location: self.point(start + indent - way.left() * (drop * label.size)),
                    text_height: rounded(label.size * share * CAPITALS * self.scale),
                    value: text::in_common_signs(words),
                    rotation: if label.turned { 90.0 } else { 0.0 },
                    relative_x_scale_factor: NARROWING,
                    text_style_name: STYLES[usize::from(label.bold)].0.to_owned(),
                    ..Text::default()
                };
                entities.extend((!words.is_empty()).then(|| entity(EntityType::Text(text))));
                start = start + way * width(piece);
            }
        }
        entities
    }
}
