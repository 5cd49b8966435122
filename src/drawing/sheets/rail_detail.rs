//! One guide rail in plan, with its bracket and its shoe.

use super::Subject;
use super::rulers::Rulers;
use crate::drawing::paper::{Pen, Rect, Span, UP, View};
use crate::drawing::well::{Guides, Item, Part, Scene, both, outward, reach};
use crate::project::Profile;

/// None if the project has no size of the profile to show.
pub fn view(
    subject: &Subject,
    scene: &Scene,
    guides: &Guides,
    profile: &Profile,
    scale: f64,
) -> Option<View> {
    profile.foot_width.si.or(profile.height.si)?;
    let (tee, away) = (guides.tee, UP * 0.5 - outward(subject.place.drive_side));
    let rail =
        guides.rails().into_iter().max_by(|a, b| a.out.dot(away).total_cmp(&b.out.dot(away)))?;
    let keep = |part: &Part| {
        matches!(part.item, Item::CarRail | Item::WeightRail | Item::Bracket | Item::Shoe)
    };
    let mut view = View::plan(scene, 900.0, scale, keep);
    let wall = guides.wall.unwrap_or(rail.out);
    let fixing = rail.origin + wall * (reach(subject.place.well, rail.origin, wall) + 35.0);
    let behind = if guides.wall.is_some() { 160.0 } else { 40.0 };
    let own = rail.area(
        both(tee.width / 2.0 + if guides.wall.is_some() { 45.0 } else { 105.0 }),
        [-45.0, tee.height + behind],
    );
    let window = Rect::holding(own.into_iter().chain([fixing]));
    view.canvas.crop(view.area(window));
    view.canvas.line(
        Pen::Centre,
        view.at(rail.at(0.0, -45.0)),
        view.at(rail.at(0.0, tee.height + 40.0)),
    );

    view.axes = None;
    let mut rulers = Rulers::around(&view, window);
    let (words, side) = (subject.words, guides.wall.map_or(rail.along(), |wall| -wall));
    let across = |size: f64, out: f64| both(size / 2.0).map(|end| rail.at(end, out));
    view.row(words, rulers.at(-rail.out), [Span::of(&profile.blade, across(tee.blade, 0.0))]);
    view.row(
        words,
        rulers.at(-rail.out),
        [Span::of(&profile.foot_width, across(tee.width, tee.height - tee.foot))],
    );
    let ends = [
        rail.origin + side * (tee.blade / 2.0),
        rail.at(0.0, tee.height) + side * (tee.width / 2.0),
    ];
    view.row(words, rulers.at(side), [Span::of(&profile.height, ends)]);
    Some(view)
}
