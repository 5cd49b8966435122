//! Dimensions that a CAD program can measure, move and restyle, each with a block that shows it as it is.

use dxf::entities::{DimensionBase, Entity, EntityType, OrdinateDimension, RotatedDimension};
use dxf::enums::{AttachmentPoint, DimensionTextMovementRule, DimensionType};
use dxf::enums::{NonAngularUnits, UnitFormat};
use dxf::tables::DimStyle;
use dxf::{Block, Handle};

use super::entities::{CAPITALS, Placement, entity, point, rounded};
use super::text;
use crate::drawing::paper::{Canvas, Dimension, NORMAL, RIGHT};

pub fn style_name(scale: f64) -> String {
    format!("LIFT-{scale}")
}

/// As the sheets draw a dimension, for when the program draws one anew.
pub fn style(scale: f64, lettering: Handle, decimal_sign: char) -> DimStyle {
    DimStyle {
        name: style_name(scale),
        dimensioning_scale_factor: scale,
        dimensioning_arrow_size: 1.8,
        dimensioning_tick_size: 0.9,
        dimension_extension_line_offset: 0.8,
        dimension_extension_line_extension: 1.5,
        dimension_line_increment: 7.0,
        dimension_line_gap: 1.0,
        dimensioning_text_height: NORMAL * CAPITALS,
        dimension_text_style: lettering.as_string(),
        dimension_text_inside_horizontal: false,
        dimension_text_outside_horizontal: false,
        text_above_dimension_line: true,
        force_dimension_line_extensions_outside_if_text_exists: true,
        dimension_text_movement_rule: DimensionTextMovementRule::MoveTextFreely,
        dimension_non_angular_units: NonAngularUnits::Decimal,
        alternate_dimensioning_units: UnitFormat::Decimal,
        dimension_unit_tolerance_decimal_places: 1,
        dimension_decilam_separator_char: decimal_sign,
        angular_dimension_precision: 0,
        dimension_precision: 0,
        ..DimStyle::default()
    }
}

pub fn block(name: String, layer: &str, drawn: &Canvas, at: Placement) -> Block {
    let lines = drawn.strokes.iter().map(|stroke| at.stroke(stroke));
    let mut entities: Vec<Entity> =
        lines.chain(drawn.labels.iter().flat_map(|label| at.label(label))).collect();
    entities.iter_mut().for_each(|entity| entity.common.layer = layer.to_owned());
    let mut block = Block { name, entities, ..Block::default() };
    block.set_is_anonymous(true);
    block
}

/// A linear dimension, or an ordinate for one that runs from a common zero.
pub fn measuring(dimension: &Dimension, drawn: &Canvas, block: &Block, at: Placement) -> Entity {
    let [first, second] = dimension.ends.map(|end| end + at.shift);
    let (along, through) = (dimension.along, dimension.through + at.shift);
    let label = drawn.labels.first();
    let base = DimensionBase {
        block_name: block.name.clone(),
        is_block_reference_referenced_by_this_block_only: true,
        dimension_style_name: style_name(at.scale),
        actual_measurement: rounded((second - first).dot(along).abs()),
        text: label.map_or("<>".to_owned(), |label| text::of_dimension(dimension, label)),
        text_mid_point: label.map_or(point(through), |label| at.point(label.bounds().centre())),
        attachment_point: AttachmentPoint::MiddleCenter,
        is_at_user_defined_location: true,
        ..DimensionBase::default()
    };
    if dimension.is_running {
        return entity(EntityType::OrdinateDimension(OrdinateDimension {
            dimension_base: DimensionBase {
                dimension_type: DimensionType::Ordinate,
                is_ordinate_x_type: along == RIGHT,
                definition_point_1: point(first),
                ..base
            },
            definition_point_2: point(second),
            definition_point_3: point(through),
        }));
    }
    entity(EntityType::RotatedDimension(RotatedDimension {
        dimension_base: DimensionBase {
            dimension_type: DimensionType::RotatedHorizontalOrVertical,
            definition_point_1: point(through + along * (second - through).dot(along)),
            ..base
        },
        definition_point_2: point(first),
        definition_point_3: point(second),
        rotation_angle: rounded(along.angle().to_degrees()),
        ..RotatedDimension::default()
    }))
}
