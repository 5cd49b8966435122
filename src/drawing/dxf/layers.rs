//! The layers, and the weights and patterns of lines. Their names are the same in every language.

use crate::drawing::paper::{Ink, Pen, Stroke};
use crate::drawing::well::Item;

// AutoCAD's indexed colours. The seventh is black or white, against the background.
const RED: u8 = 1;
const PLAIN: u8 = 7;
const GREY: u8 = 8;
const BROWN: u8 = 32;
const GREEN: u8 = 94;
const TEAL: u8 = 134;
const BLUE: u8 = 150;
const PURPLE: u8 = 202;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    Walls,
    Hatching,
    Part(Item),
    Axes,
    /// Another position of a moving part, or a hidden edge.
    Outlines,
    Symbols,
    Loads,
    Dimensions,
    Clearances,
    Balloons,
    Text,
    Notes,
    Failure,
}

impl Layer {
    pub fn of_stroke(stroke: &Stroke) -> Self {
        let item = Item::ALL.iter().find(|item| stroke.part == Some(item.number()));
        match (stroke.pen, item) {
            (Pen::Hatch, _) => Self::Hatching,
            (_, Some(item)) => Self::Part(*item),
            (Pen::Cut, _) => Self::Walls,
            (Pen::Centre, _) => Self::Axes,
            (Pen::Phantom | Pen::Hidden, _) => Self::Outlines,
            (Pen::Force, _) => Self::Loads,
            _ => Self::Symbols,
        }
    }

    /// Forces are drawn and lettered in red.
    pub fn unless_red(self, ink: Ink) -> Self {
        if ink == Ink::Red { Self::Loads } else { self }
    }

    pub fn name(self) -> String {
        let name = match self {
            Self::Walls => "WALLS",
            Self::Hatching => "HATCHING",
            Self::Part(item) => &format!("PART-{}", item.word().to_uppercase()),
            Self::Axes => "AXES",
            Self::Outlines => "OUTLINES",
            Self::Symbols => "SYMBOLS",
            Self::Loads => "LOADS",
            Self::Dimensions => "DIMENSIONS",
            Self::Clearances => "CLEARANCES",
            Self::Balloons => "BALLOONS",
            Self::Text => "TEXT",
            Self::Notes => "NOTES",
            Self::Failure => "DESIGN_FAILS",
        };
        format!("LIFT-{name}")
    }

    pub fn colour(self) -> u8 {
        match self {
            Self::Hatching | Self::Axes | Self::Outlines => GREY,
            Self::Loads | Self::Failure => RED,
            Self::Clearances => GREEN,
            Self::Part(item) if item.is_space() => GREEN,
            Self::Part(item) if item.is_void() => BROWN,
            Self::Part(item) if item.is_door() => TEAL,
            Self::Part(Item::Ropes | Item::GovernorRope | Item::Pipe) => PURPLE,
            Self::Part(_) => BLUE,
            _ => PLAIN,
        }
    }
}

/// The name of a pen's pattern, and its dashes and (below zero) gaps in millimetres on paper.
pub fn pattern(pen: Pen) -> Option<(&'static str, &'static [f64])> {
    match pen {
        Pen::Hidden | Pen::Refuge => Some(("LIFT-DASHED", &[1.4, -0.9])),
        Pen::Centre => Some(("LIFT-CENTRE", &[5.0, -0.9, 0.3, -0.9])),
        Pen::Phantom => Some(("LIFT-PHANTOM", &[3.5, -0.7, 0.2, -0.7, 0.2, -0.7])),
        _ => None,
    }
}

/// In hundredths of a millimetre.
pub fn weight(pen: Pen) -> i16 {
    match pen {
        Pen::Grid | Pen::Hatch | Pen::Thin | Pen::Centre => 13,
        Pen::Hidden | Pen::Phantom => 18,
        Pen::Refuge | Pen::Clearance | Pen::Outline => 25,
        Pen::Rope => 35,
        Pen::Cut | Pen::Curve | Pen::Force => 50,
        Pen::Frame => 70,
    }
}
