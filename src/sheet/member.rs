//! The steel members, by which a calculation names the one that a sketch shows.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Member {
    Crosshead,
    Plank,
    Uprights,
    TopBeam,
    BottomBeam,
    /// A beam in the head, by its number from 1.
    Support(usize),
}

impl Member {
    pub fn word(self) -> &'static str {
        match self {
            Self::Crosshead => "crosshead",
            Self::Plank => "plank",
            Self::Uprights => "uprights",
            Self::TopBeam => "top_beam",
            Self::BottomBeam => "bottom_beam",
            Self::Support(_) => "beam",
        }
    }

    /// What the ids of its results start with.
    pub fn id(self) -> String {
        match self {
            Self::Crosshead | Self::Plank | Self::Uprights => format!("sling.{}", self.word()),
            Self::TopBeam | Self::BottomBeam => format!("frame.{}", self.word()),
            Self::Support(number) => format!("supports.beam_{number}"),
        }
    }
}
