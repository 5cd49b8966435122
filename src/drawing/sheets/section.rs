//! The two vertical sections, with the car at either end.

use super::compose::Draft;
use super::frame::AREA;
use super::{Subject, are_stated, landings};
use crate::drawing::paper::{BREAK, Pen, RIGHT, Rect, Ruler, Span, UP, View, Xy, named, rect, xy};
use crate::drawing::well::{
    Arrangement, CAR_WALL, Cut, Item, LANDING_SLAB, Levels, Part, Scene, both, has_floor_heights,
    roping,
};
use crate::project::WellSide;

pub fn draft(subject: &Subject) -> Option<Draft> {
    let Subject { lift, place, .. } = subject;
    let is_stated = has_floor_heights(lift)
        && are_stated(&[&lift.shaft.pit, &lift.shaft.headroom, &lift.car.height]);
    let mut draft = Draft::new("section", !is_stated || !subject.is_plan_stated());
    draft.notes.push(subject.say("note-section"));
    if roping(lift) > 2 {
        draft.notes.push(subject.say("note-roping"));
    }
    let [through_doors, across] = cuts(place);
    let ends = [(through_doors, place.levels.travel), (across, 0.0)];
    let scenes = ends.map(|(_, car)| Scene::whole(place, car));
    let mut tables = landings::tables(subject);
    if landings::fit_the_panel(subject) {
        draft.table = tables.pop().map(|view| view.canvas);
    }
    let views = |count: usize, scale: f64| {
        let views = ends
            .iter()
            .zip(&scenes)
            .take(count)
            .map(|(&(cut, car), scene)| section(subject, scene, cut, car, scale));
        Some([views.collect::<Option<Vec<View>>>()?, tables.clone()].concat())
    };
    let attempts = [([20.0, 50.0], 2), ([50.0, 50.0], 1), ([100.0, 100.0], 2), ([100.0, 500.0], 1)];
    attempts
        .into_iter()
        .find_map(|(scales, count)| draft.add(scales, |scale| views(count, scale)))?;
    if let Some(scale) = draft.views.iter().find(|view| view.gap.is_some()).map(|view| view.scale) {
        draft.add([scale * 2.0, 200.0], |scale| {
            Some(vec![whole_height(subject, &scenes[0], through_doors.1, scale)])
        });
    }
    Some(draft)
}

/// A runs from front to rear through the doors and looks towards the drive; B runs across.
pub fn cuts(place: &Arrangement) -> [(&'static str, Cut); 2] {
    let sideways = if place.drive_side == WellSide::Right { RIGHT } else { -RIGHT };
    [("A", sideways), ("B", UP)].map(|(letter, look)| {
        let [near, far] = place.car.range(look);
        let doors = place.entrances.iter().filter(|door| door.axes.out.dot(look) == 0.0);
        let at = doors.rev().fold(near + (far - near) * 0.2, |at, door| {
            let [from, to] =
                both(door.width / 2.0 - 80.0).map(|end| door.axes.origin.dot(look) + end);
            at.clamp(from, to)
        });
        let frames =
            place.weight.iter().map(|weight| weight.axes.origin).chain([place.guides.centre]);
        let middle = frames.map(|centre| centre.dot(look)).fold(f64::MAX, f64::min) - 100.0;
        (letter, Cut { look, at, from: near, middle })
    })
}

impl Subject<'_> {
    /// The width of the well and its landings in a section.
    pub(super) fn section_width(&self, cut: Cut) -> [f64; 2] {
        let (place, right) = (&self.place, cut.right());
        let beyond = |way: Xy| {
            if place.entrances.iter().any(|door| door.axes.out == way) { LANDING_SLAB } else { 0.0 }
        };
        let [from, to] = place.well.grown(place.wall + 1.0).range(right);
        [from - beyond(-right), to + beyond(right)]
    }

    /// From under the pit, or a cylinder's borehole, to above the ceiling, or a machine on it.
    pub(super) fn section_heights(&self, scene: &Scene) -> [f64; 2] {
        let is_shown = |part: &&Part| {
            matches!(part.item, Item::Cylinder | Item::Machine | Item::Sheave | Item::Governor)
        };
        let ends = scene
            .parts
            .iter()
            .filter(is_shown)
            .flat_map(|part| [part.heights[0] - 20.0, part.heights[1] + 20.0]);
        let ends = ends.chain([self.place.bottom() - 1.0, self.place.top() + 1.0]);
        Rect::holding(ends.map(|height| xy(0.0, height))).ys()
    }
}

/// The stretch of the well to leave out so that the rest is no longer than `most`; `Err` if none will do.
fn gap(
    levels: &Levels,
    [bottom, top]: [f64; 2],
    most: f64,
    scale: f64,
) -> Result<Option<[f64; 2]>, ()> {
    if top - bottom <= most {
        return Ok(None);
    }
    let (lowest, highest) = (
        levels.car.crosshead + 130.0,
        levels.travel + levels.car.apron.min(levels.car.underside) - 60.0,
    );
    let spare = most - BREAK * scale - (lowest - bottom) - (top - highest);
    let below = (spare * 0.25).min(500.0);
    // A break through a landing's floor would leave a sliver of it.
    let [from, to] = [lowest + spare - below, highest - below];
    let slab = levels
        .landings
        .iter()
        .map(|level| level - 210.0)
        .find(|under| (*under..under + 260.0).contains(&from));
    if spare < 0.0 { Err(()) } else { Ok(Some([slab.unwrap_or(from).max(lowest), to])) }
}

fn section(
    subject: &Subject,
    scene: &Scene,
    (letter, cut): (&str, Cut),
    car: f64,
    scale: f64,
) -> Option<View> {
    let Subject { words, place, .. } = subject;
    let levels = &place.levels;
    let window = rect(subject.section_width(cut), subject.section_heights(scene));
    // The title always needs room, and the row of dimensions below gets it if it can.
    let fit = |margin: f64| gap(levels, window.ys(), (AREA.size().y - margin) * scale, scale).ok();
    let (gap, has_row) = fit(25.0).map(|gap| (gap, true)).or(fit(15.5).map(|gap| (gap, false)))?;
    let mut view = View::section(scene, cut, window, gap, scale, |_| true);
    gap.into_iter().flatten().for_each(|height| view.break_well(place, cut, height));
    other_end(place, &mut view, cut, levels.travel - car);
    for refuge in scene.refuges.iter().take(if car > 0.0 { 2 } else { 1 }) {
        let area = view.area(rect(refuge.plan.range(cut.right()), refuge.heights));
        view.marked(Item::Refuge, |canvas| canvas.crossed(Pen::Refuge, area));
    }

    let frame = view.area(window);
    let mut ruler = Ruler::outside(frame, -RIGHT);
    if car > 0.0 {
        well_heights(subject, &mut view, &mut ruler, window.min.x);
        landings::marks(subject, &mut view, window.max.x);
    } else {
        part_heights(subject, &mut view, &mut ruler, cut);
    }
    if has_row {
        let (name, size) = if cut.look == UP {
            ("well_width", &subject.lift.shaft.width)
        } else {
            ("well_depth", &subject.lift.shaft.depth)
        };
        let ends = place.well.range(cut.right()).map(|x| xy(x, place.bottom()));
        view.row(words, &mut Ruler::outside(frame, -UP), [named(name, Span::of(size, ends))]);
    }
    Some(view.titled(format!("{letter}–{letter}")))
}

/// The well unbroken, with every landing.
fn whole_height(subject: &Subject, scene: &Scene, cut: Cut, scale: f64) -> View {
    let place = &subject.place;
    let window = rect(subject.section_width(cut), [place.bottom() - 1.0, place.top() + 1.0]);
    let mut view = View::section(scene, cut, window, None, scale, |part| {
        matches!(part.item, Item::Car | Item::LandingDoor)
    });
    landings::marks(subject, &mut view, window.max.x);
    view.titled(subject.say("view-whole"))
}

/// The outlines of car and counterweight with the car at a level.
fn other_end(place: &Arrangement, view: &mut View, cut: Cut, car: f64) {
    let (levels, right) = (&place.levels, cut.right());
    let cabin = place.car.grown(CAR_WALL).range(right);
    let sling =
        both(place.guides.gauge / 2.0).map(|end| place.guides.centre + place.guides.along * end);
    let sling = Rect::holding(sling)
        .grown(if place.guides.along.dot(right) == 0.0 { 70.0 } else { -6.0 })
        .range(right);
    let heights = &levels.car;
    let mut outlines = vec![
        (cabin, [-80.0, heights.roof]),
        (sling, [heights.roof, heights.crosshead]),
        (sling, [heights.underside, -80.0]),
    ];
    if let Some(weight) =
        place.weight.as_ref().filter(|weight| weight.axes.out.dot(cut.look) == 0.0)
    {
        let bottom = levels.weight_lowest + levels.travel - 2.0 * car;
        outlines.push((weight.area().range(right), [bottom, bottom + levels.weight_height]));
    }
    for (width, heights) in outlines {
        let [low, high] = heights.map(|height| height + car);
        if view.shows(low) && view.shows(high) {
            view.canvas.polygon(Pen::Phantom, &view.area(rect(width, [low, high])).corners());
        }
    }
}

fn well_heights(subject: &Subject, view: &mut View, ruler: &mut Ruler, x: f64) {
    let Subject { lift, words, place, .. } = subject;
    let (levels, shaft) = (&place.levels, &lift.shaft);
    let between = |from: f64, to: f64| [xy(x, from), xy(x, to)];
    if levels.landings.len() > 2 {
        let storey = |pair: &[f64]| Span::when(has_floor_heights(lift), between(pair[0], pair[1]));
        view.row(words, ruler, levels.landings.windows(2).map(storey));
    }
    let chain = [
        named("pit", Span::of(&shaft.pit, between(levels.floor, 0.0))),
        named("travel", Span::when(true, between(0.0, levels.travel))),
        named("headroom", Span::of(&shaft.headroom, between(levels.travel, levels.ceiling))),
    ];
    view.row(words, ruler, chain);
    let whole = Span::when(
        are_stated(&[&shaft.pit, &shaft.headroom]),
        between(levels.floor, levels.ceiling),
    );
    view.row(words, ruler, [named("well_height", whole)]);
}

/// The car at the lowest landing, and the brackets.
fn part_heights(subject: &Subject, view: &mut View, ruler: &mut Ruler, cut: Cut) {
    let Subject { lift, words, place, .. } = subject;
    let (levels, clearances) = (&place.levels, &lift.clearances);
    let at = |area: Rect, heights: [f64; 2]| {
        heights.map(|height| xy(area.range(cut.right())[0], height))
    };
    let car = [
        named("car_height", Span::of(&lift.car.height, at(place.car, [0.0, levels.car.inside]))),
        Span::of(&clearances.underside_depth, at(place.car, [levels.car.underside, 0.0])),
        Span::of(&clearances.car_runby, at(place.car, [levels.car_buffer, levels.car.underside])),
    ];
    view.row(words, ruler, car);
    let brackets = place.guides.brackets(levels);
    let below_top = brackets.windows(2).filter(|pair| pair[1] < place.rail_top());
    let bay = |pair: &[f64]| {
        named(
            "brackets",
            Span::of(&lift.car.rails.bracket_spacing, at(place.well, [pair[0], pair[1]])),
        )
    };
    // Only the greatest spacing is stated, not the place of each bracket: one bay stands for all.
    let shown: Vec<&[f64]> =
        below_top.filter(|pair| view.shows(pair[0]) && view.shows(pair[1])).take(1).collect();
    view.row(words, ruler, shown.into_iter().map(bay));
}
