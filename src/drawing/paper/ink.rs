//! The pens and the inks.

/// The weight and the kind of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pen {
    Grid,
    Hatch,
    /// Dimensions, leaders and small detail.
    Thin,
    Hidden,
    Centre,
    /// Another position of a moving part, or a part in front of the cut.
    Phantom,
    Refuge,
    /// The dimension of a distance that the calculation judges.
    Clearance,
    Outline,
    Rope,
    /// An edge in the plane of the cut.
    Cut,
    Curve,
    Force,
    Frame,
}

/// The colour of a fill or of lettering.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    White,
    Pale,
    Steel,
    Dark,
    Grey,
    Black,
    PaleBlue,
    Blue,
    Green,
    PaleRed,
    Red,
}
