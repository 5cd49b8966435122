//! The two vertical sections through the well and the machine room over it, with the car at either end.

use super::compose::Draft;
use super::cuts::cuts;
use super::page::AREA;
use super::{Subject, are_stated, landings, pit};
use crate::drawing::paper::{
    BREAK, ORIGIN, Pen, RIGHT, Rect, Ruler, Span, UP, View, named, rect, xy,
};
use crate::drawing::well::{
    Arrangement, Cut, Entrance, Item, Levels, Part, Scene, both, has_floor_heights, roping,
};

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
    let lift = subject.lift;
    let is_stated = has_floor_heights(lift)
        && are_stated(&[&lift.shaft.pit, &lift.shaft.headroom, &lift.car.height]);
    let mut draft = Draft::new("section", !is_stated || !subject.is_plan_stated());
    draft.notes.push(subject.say("note-section"));
    if roping(lift) > 2 {
        draft.notes.push(subject.say("note-roping"));
    }
    if lift.drive.machine.is_below() {
        draft.notes.push(subject.say("note-below"));
    }
    draft.notes.extend(clashes(subject));
    let ends = ends(subject);
    // A short list of the landings stands on the builder's sheet.
    let tables =
        if landings::fit_the_panel(subject) { Vec::new() } else { landings::tables(subject) };
    let views = |count: usize, scale: f64| {
        let views = ends.iter().take(count).map(|end| section(subject, end, scale, AREA.size().y));
        Some([views.collect::<Option<Vec<View>>>()?, tables.clone()].concat())
    };
    let attempts = [([20.0, 100.0], 2), ([50.0, 500.0], 1)];
    attempts.into_iter().find_map(|([first, last], count)| {
        draft.add([largest.max(first), last], |scale| views(count, scale))
    })?;
    Some(draft)
}

/// Both sections with nothing of the well left out.
pub fn unbroken(subject: &Subject, scale: f64) -> Vec<View> {
    ends(subject).iter().filter_map(|end| section(subject, end, scale, f64::INFINITY)).collect()
}

/// What a section shows: the lift with its car at one end of the travel.
struct End {
    letter: &'static str,
    cut: Cut,
    car: f64,
    scene: Scene,
}

fn ends(subject: &Subject) -> [End; 2] {
    let Subject { lift, place, installation, .. } = subject;
    let [through_doors, across] = cuts(place);
    [(through_doors, place.levels.travel), (across, 0.0)].map(|((letter, cut), car)| {
        let mut scene = installation.whole(place, car);
        if !lift.is_hydraulic() {
            scene.append(&installation.room, (ORIGIN, 0.0));
        }
        End { letter, cut, car, scene }
    })
}

/// A note on the parts that could not be drawn clear of each other.
fn clashes(subject: &Subject) -> Option<String> {
    let name = |item: Option<Item>| match item {
        Some(item) => subject.words.word("drawing-part", item.word()),
        None => subject.say("building"),
    };
    let clashes = subject.installation.clashes(&subject.place);
    let pairs: Vec<String> = clashes.iter().map(|pair| pair.map(name).join(" / ")).collect();
    let parts = [("parts", pairs.join("; ").into())];
    (!pairs.is_empty()).then(|| subject.words.say_with("drawing-note-clash", &parts))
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
    let highest = levels.travel + levels.car.chamfer.min(levels.car.underside) - 60.0;
    // The car at the lowest landing is shown whole if there is room, and else up to a handrail's height.
    let free = most - BREAK * scale - (top - highest) + bottom;
    let lowest = if free > levels.car.shoes + 30.0 { levels.car.shoes + 30.0 } else { 900.0 };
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

/// Broken so as to fit a height of paper.
fn section(subject: &Subject, end: &End, scale: f64, paper: f64) -> Option<View> {
    let End { letter, cut, car, ref scene } = *end;
    let Subject { words, place, .. } = subject;
    let (levels, [bottom, top]) = (&place.levels, subject.section_heights(scene));
    let top = place.room_above().map_or(top, |room| room.ceiling + 201.0);
    let window = rect(subject.section_width(cut), [bottom, top]);
    // The title always needs room, and the row of dimensions below gets it if it can.
    let fit = |margin: f64| gap(levels, window.ys(), (paper - margin) * scale, scale).ok();
    let (gap, has_row) = fit(25.0).map(|gap| (gap, true)).or(fit(15.5).map(|gap| (gap, false)))?;
    // The refuges are those of the car's extremes, which have sheets of their own.
    let is_end_on = place.below().is_some_and(|below| below.aside().dot(cut.look) == 0.0);
    let is_behind_wall = |part: &Part| {
        is_end_on
            && part.heights[0] < levels.ceiling
            && !part.plan().meets(place.well.grown(place.wall - 1.0))
            && !part.item.is_door()
    };
    let mut view = View::section(scene, cut, window, gap, scale, |part| {
        !part.item.is_space() && !is_behind_wall(part)
    });
    gap.into_iter().flatten().for_each(|height| view.break_well(place, cut, height));
    other_end(place, &mut view, cut, levels.travel - car);

    let frame = view.area(window);
    let (mut left, mut right) = (Ruler::outside(frame, -RIGHT), Ruler::outside(frame, RIGHT));
    let [near, far] = place.well.grown(place.wall).range(cut.right());
    if car > 0.0 {
        weight_heights(subject, &mut view, &mut left, cut);
        well_heights(subject, &mut view, &mut left, near);
        landings::marks(subject, &mut view, window.max.x);
    } else {
        view.row(words, &mut right, pit::car_buffer_heights(subject, cut.right()));
        part_heights(subject, &mut view, &mut right, far);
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

/// The outlines of car and counterweight with the car at a level.
fn other_end(place: &Arrangement, view: &mut View, cut: Cut, car: f64) {
    let (levels, right) = (&place.levels, cut.right());
    let cabin = place.outer.range(right);
    let sling =
        both(place.guides.gauge / 2.0).map(|end| place.guides.centre + place.guides.along * end);
    let sling = Rect::holding(sling)
        .grown(if place.guides.along.dot(right) == 0.0 { 45.0 } else { 0.0 })
        .range(right);
    let heights = &levels.car;
    let mut outlines = vec![
        (cabin, [heights.platform, heights.roof]),
        (sling, [heights.roof, heights.crosshead]),
        (sling, [heights.underside, heights.platform]),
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
    let room = place
        .room_above()
        .filter(|_| !place.is_room_beside())
        .zip(lift.layout.machine_room.as_ref());
    let room =
        room.and_then(|(room, keys)| Span::of(&keys.height, between(room.floor, room.ceiling)));
    view.row(words, ruler, chain.into_iter().chain([named("machine_room", room)]));
    let whole = Span::when(
        are_stated(&[&shaft.pit, &shaft.headroom]),
        between(levels.floor, levels.ceiling),
    );
    view.row(words, ruler, [named("well_height", whole)]);
}

/// The car at the highest landing, and the counterweight over its buffers.
fn weight_heights(subject: &Subject, view: &mut View, ruler: &mut Ruler, cut: Cut) {
    let Subject { lift, words, place, .. } = subject;
    let (levels, right) = (&place.levels, cut.right());
    let inside =
        [0.0, levels.car.inside].map(|it| xy(place.car.range(right)[0], levels.travel + it));
    let mut spans = vec![named("car_height", Span::of(&lift.car.height, inside))];
    if let Some(x) = place.weight_buffers().iter().map(|axis| axis.dot(right)).reduce(f64::min) {
        let at = |heights: [f64; 2]| heights.map(|height| xy(x, height));
        let runby = at([levels.weight_buffer, levels.weight_lowest]);
        spans.push(Span::or_proposed(false, at([levels.floor, levels.weight_buffer])));
        spans.push(subject.worked("clearances.counterweight_runby", runby));
    }
    view.row(words, ruler, spans);
    let of_door = |door: &Entrance| {
        let (keys, x) = (lift.car.doors.get(door.index)?, door.axes.at(0.0, -330.0).dot(right));
        named(
            "door_height",
            Span::of(&keys.height, [0.0, door.height].map(|it| xy(x, levels.travel + it))),
        )
    };
    view.heights(words, place.entrances.iter().map(of_door));
}

/// The brackets of the car's rails, from the pit floor up.
fn part_heights(subject: &Subject, view: &mut View, ruler: &mut Ruler, x: f64) {
    let Subject { lift, words, place, .. } = subject;
    let (spacing, brackets) =
        (&lift.car.rails.bracket_spacing, place.brackets(&place.guides, place.rail_top()));
    let Some(&first) = brackets.first().filter(|_| spacing.si.is_some()) else { return };
    let at = |heights: [f64; 2]| heights.map(|height| xy(x, height));
    let bay = |pair: &[f64]| match (pair[1] - pair[0] - place.guides.spacing).abs() < 0.01 {
        true => named("brackets", Span::of(spacing, at([pair[0], pair[1]]))),
        false => Span::or_proposed(false, at([pair[0], pair[1]])),
    };
    let is_unbroken =
        |pair: &&[f64]| view.gap.is_none_or(|[from, to]| pair[1] < from || pair[0] > to);
    let mut spans: Vec<_> = brackets.windows(2).filter(is_unbroken).map(bay).collect();
    spans.push(Span::of_or_proposed(&lift.layout.first_bracket, at([place.levels.floor, first])));
    view.row(words, ruler, spans);
}
