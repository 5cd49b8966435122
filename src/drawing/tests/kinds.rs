//! The figures that are drawn for every test lift.

use crate::sheet::{Body, Figure, Member};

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
    Figure::Member(Member::Crosshead),
    Figure::Member(Member::Plank),
    Figure::Member(Member::Uprights),
    Figure::Member(Member::TopBeam),
    Figure::Member(Member::BottomBeam),
    Figure::Member(Member::Support(1)),
];
