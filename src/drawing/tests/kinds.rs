//! The figures that are drawn for every test lift.

use crate::sheet::{Body, Figure};

pub const FIGURES: &[Figure] = &[
    Figure::Roping,
    Figure::CarPlan,
    Figure::RailSection(Body::Car),
    Figure::RailSection(Body::Counterweight),
    Figure::Groove,
    Figure::Wrap,
    Figure::TractionChart,
    Figure::SafetyFactorChart,
    Figure::RopeLifeChart,
];
