//! A drawing's model space, with the tables that its entities name.

use std::collections::BTreeSet;

use dxf::entities::Entity;
use dxf::enums::{AcadVersion, DrawingUnits, Units};
use dxf::tables::{self, AppId, DimStyle, LineType, Style, ViewPort};
use dxf::{Block, Color, Drawing, Handle};

use super::entities::{NARROWING, Placement, STYLES, point};
use super::layers::{self, Layer};
use super::{completion, dimensions};
use crate::diagnostic::{Diagnostic, Result};
use crate::drawing::paper::{Apart, Canvas, ORIGIN, Pen, Rect, Source};

/// Width over height of the window in which the drawing opens.
const WINDOW: f64 = 1.5;

pub struct Model {
    drawing: Drawing,
    layers: BTreeSet<Layer>,
    lettering: Handle,
    decimal_sign: char,
    /// Of all that is drawn so far.
    pub bounds: Rect,
}

impl Model {
    pub fn new(decimal_sign: char) -> Self {
        let mut drawing = Drawing::new();
        drawing.clear();
        // The first version whose text is UTF-8.
        drawing.header.version = AcadVersion::R2007;
        drawing.header.default_drawing_units = Units::Millimeters;
        drawing.header.drawing_units = DrawingUnits::Metric;
        drawing.add_app_id(AppId { name: "ACAD".into(), ..AppId::default() });
        let solid = ["BYBLOCK", "BYLAYER", "CONTINUOUS"].map(|name| (name, &[][..]));
        let broken = [Pen::Hidden, Pen::Centre, Pen::Phantom].map(layers::pattern);
        for (name, dashes) in solid.into_iter().chain(broken.into_iter().flatten()) {
            drawing.add_line_type(line_type(name, dashes));
        }
        drawing.add_style(style(("STANDARD", STYLES[0].1)));
        let [lettering, _] = STYLES.map(|own| drawing.add_style(style(own)).handle);
        let standard = dimensions::style(1.0, lettering, decimal_sign);
        drawing.add_dim_style(DimStyle { name: "STANDARD".into(), ..standard });
        for name in [completion::MODEL_SPACE, "*Paper_Space"] {
            drawing.add_block(Block { name: name.into(), ..Block::default() });
        }
        let bounds = Rect::around(ORIGIN, ORIGIN);
        Self { drawing, layers: BTreeSet::new(), lettering, decimal_sign, bounds }
    }

    /// The name of a layer, which is made when it is first needed.
    fn layer(&mut self, layer: Layer) -> String {
        if self.layers.insert(layer) {
            let (name, color) = (layer.name(), Color::from_index(layer.colour()));
            self.drawing.add_layer(tables::Layer { name, color, ..Default::default() });
        }
        layer.name()
    }

    fn add(&mut self, layer: Layer, entities: impl IntoIterator<Item = Entity>) {
        for mut entity in entities {
            entity.common.layer = self.layer(layer);
            self.drawing.add_entity(entity);
        }
    }

    /// All of a canvas on one layer or, without one, each thing on its own.
    pub fn draw(&mut self, canvas: &Canvas, at: Placement, layer: Option<Layer>) {
        for stroke in &canvas.strokes {
            self.add(layer.unwrap_or_else(|| Layer::of_stroke(stroke)), [at.stroke(stroke)]);
        }
        for fill in &canvas.fills {
            self.add(layer.unwrap_or(Layer::Symbols.unless_red(fill.ink)), at.fill(fill));
        }
        for label in &canvas.labels {
            self.add(layer.unwrap_or(Layer::Text.unless_red(label.ink)), at.label(label));
        }
        self.bounds = self.bounds.union(at.area(canvas.bounds()));
    }

    pub fn draw_view(&mut self, view: &Apart, at: Placement) {
        self.draw(&view.body, at, None);
        self.draw(&view.balloons, at, Some(Layer::Balloons));
        let style = dimensions::style(at.scale, self.lettering, self.decimal_sign);
        if self.drawing.dim_styles().all(|known| known.name != style.name) {
            self.drawing.add_dim_style(style);
        }
        for (dimension, drawn) in &view.dimensions {
            let is_worked = matches!(dimension.source, Source::Worked(_));
            let layer = if is_worked { Layer::Clearances } else { Layer::Dimensions };
            let name = format!("*D{}", self.drawing.blocks().count() - 1);
            let block = dimensions::block(name, &self.layer(layer), drawn, at);
            self.add(layer, [dimensions::measuring(dimension, drawn, &block, at)]);
            self.drawing.add_block(block);
            self.bounds = self.bounds.union(at.area(drawn.bounds()));
        }
    }

    /// Has the drawing open on what is drawn so far.
    pub fn open_here(&mut self) {
        let size = self.bounds.size();
        self.drawing.add_view_port(ViewPort {
            name: "*Active".into(),
            view_center: point(self.bounds.centre()),
            view_height: (size.y.max(size.x / WINDOW) * 1.1).round(),
            ..ViewPort::default()
        });
    }

    pub fn bytes(mut self) -> Result<Vec<u8>> {
        self.drawing.header.minimum_drawing_extents = point(self.bounds.min);
        self.drawing.header.maximum_drawing_extents = point(self.bounds.max);
        let mut bytes = Vec::new();
        self.drawing
            .save(&mut bytes)
            .map_err(|error| Diagnostic::error(format!("cannot make the DXF drawing: {error}")))?;
        let next_handle = self.drawing.header.next_available_handle.0;
        Ok(completion::completed(&String::from_utf8_lossy(&bytes), next_handle, WINDOW).into())
    }
}

fn style((name, font): (&str, &str)) -> Style {
    Style {
        name: name.into(),
        primary_font_file_name: font.into(),
        width_factor: NARROWING,
        ..Style::default()
    }
}

fn line_type(name: &str, dashes: &[f64]) -> LineType {
    LineType {
        name: name.into(),
        alignment_code: 'A' as i32,
        element_count: dashes.len() as i32,
        total_pattern_length: dashes.iter().fold(0.0, |sum, dash| sum + dash.abs()),
        dash_dot_space_lengths: dashes.to_vec(),
        ..LineType::default()
    }
}
