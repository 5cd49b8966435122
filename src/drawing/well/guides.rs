//! Where the guide rails of a body stand, and their section.

use super::{Axes, both, stated_or};
use crate::drawing::paper::{Rect, Xy};
use crate::project::{Profile, Rails};

/// The section of a T rail.
#[derive(Clone, Copy)]
pub struct Tee {
    pub width: f64,
    pub height: f64,
    pub blade: f64,
    pub neck: f64,
    pub foot: f64,
}

impl Tee {
    pub fn of(profile: &Profile) -> Self {
        let width = stated_or(
            &profile.foot_width,
            profile.area.si.map_or(75.0, |area| area.sqrt() * 2250.0),
        );
        let neck = stated_or(&profile.neck, width * 0.11);
        let height = stated_or(&profile.height, width * 0.8);
        let foot = stated_or(&profile.foot_thickness, width * 0.11).min(height * 0.4);
        Self { width, height, blade: stated_or(&profile.blade, neck.max(width * 0.16)), neck, foot }
    }
}

/// The rails of one body.
#[derive(Clone, Copy)]
pub struct Guides {
    /// Midway between the rails.
    pub centre: Xy,
    pub along: Xy,
    pub gauge: f64,
    pub tee: Tee,
    pub pairs: usize,
    pub spacing: f64,
    /// The direction of the one wall that carries both rails; none if each has its own.
    pub wall: Option<Xy>,
}

impl Guides {
    /// Without a stated gauge, the rails stand just clear of a body that is `between` wide.
    pub(super) fn new(
        rails: &Rails,
        centre: Xy,
        along: Xy,
        between: f64,
        wall: Option<Xy>,
    ) -> Self {
        let typical = between + if wall.is_some() { 40.0 } else { 60.0 };
        Self {
            centre,
            along,
            gauge: stated_or(&rails.gauge, typical),
            tee: Tee::of(&rails.profile),
            pairs: if wall.is_some() { 1 } else { rails.count.count() / 2 },
            spacing: stated_or(&rails.bracket_spacing, 2500.0),
            wall,
        }
    }

    /// The middle of each pair of rails.
    pub fn middles(&self) -> Vec<Xy> {
        spread(self.centre, self.along.left(), self.pairs, self.gauge * 0.8 / self.pairs as f64)
    }

    /// Each rail, from the tip of its blade out towards its foot.
    pub fn rails(&self) -> Vec<Axes> {
        let pair = |middle: Xy| {
            [-self.along, self.along]
                .map(|out| Axes { origin: middle + out * (self.gauge / 2.0), out })
        };
        self.middles().into_iter().flat_map(pair).collect()
    }

    pub fn area(&self) -> Rect {
        let outline = |rail: Axes| rail.area(both(self.tee.width / 2.0), [0.0, self.tee.height]);
        Rect::holding(self.rails().into_iter().flat_map(outline))
    }
}

/// Points at even steps on a line, centred.
pub fn spread(centre: Xy, along: Xy, count: usize, step: f64) -> Vec<Xy> {
    (0..count)
        .map(|index| centre + along * (step * (index as f64 - (count as f64 - 1.0) / 2.0)))
        .collect()
}
