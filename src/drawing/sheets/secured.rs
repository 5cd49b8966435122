//! A low headroom and pit as they are secured for work. Their own sheets show the other position.

use super::Subject;
use super::compose::Draft;
use super::cuts::cuts;
use super::headroom::{is_in_head, refuge_sizes};
use super::pit;
use crate::drawing::paper::{Pen, RIGHT, Rect, Ruler, Span, View, rect, xy};
use crate::drawing::well::{Cut, Item, Part, Scene, Secured, stated};
use crate::project::Refuge;

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
    let Subject { lift, place, installation, .. } = subject;
    let (top, bottom) = (installation.secured_headroom(place), installation.secured_pit(place));
    top.as_ref().or(bottom.as_ref())?;
    let mut draft = Draft::new("secured", !subject.is_plan_stated());
    draft.notes.push(subject.say("note-secured"));
    let keys = &lift.clearances;
    if keys.headroom_stop.is_some() || keys.pit_stop.is_some() {
        draft.notes.push(subject.say("note-stops"));
    }
    let views = |scale| {
        let mut views = Vec::new();
        if let Some(top) = &top {
            views.push(headroom(subject, top, scale));
            let plan = View::plan(&top.scene, place.levels.ceiling - 1.0, scale, |part| {
                is_in_head(subject, part) || part.item.is_space()
            });
            let plan = plan.titled(subject.say("view-head"));
            views.extend(with_refuge(subject, plan, &top.scene, &keys.roof_refuge));
        }
        if let Some(bottom) = &bottom {
            views.push(in_pit(subject, bottom, scale));
            let plan = pit::plan(subject, &bottom.scene, scale, |_| true);
            views.extend(with_refuge(subject, plan, &bottom.scene, &keys.pit_refuge));
        }
        Some(views)
    };
    draft.add([largest.max(20.0), 500.0], views)?;
    Some(draft)
}

/// A plan is worth its place only for the refuge.
fn with_refuge(subject: &Subject, mut plan: View, scene: &Scene, keys: &Refuge) -> Option<View> {
    refuge_sizes(subject, &mut plan, scene.all(Item::Refuge).next()?.plan(), keys);
    Some(plan)
}

fn cut_through(scene: &Scene, cut: Cut, window: Rect, scale: f64) -> View {
    let is_noise = |item| {
        matches!(item, Item::Bracket | Item::Lamp | Item::Vent | Item::GovernorRope | Item::Ladder)
    };
    View::section(scene, cut, window, None, scale, |part| !is_noise(part.item))
}

/// Where the first part of a kind stands across a section.
fn middle(scene: &Scene, item: Item, cut: Cut) -> Option<f64> {
    scene.all(item).next().map(|part: &Part| part.plan().centre().dot(cut.right()))
}

fn headroom(subject: &Subject, Secured { level, scene }: &Secured, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let ([(letter, cut), _], levels, keys) = (cuts(place), &place.levels, &lift.clearances);
    let (roof, landed) = (level + levels.car.roof, levels.travel + levels.car.roof);
    let met = keys.headroom_stop.as_ref().map(|stop| landed - stop.distance.si * 1e3);
    let bottom = met.unwrap_or(roof).min(roof).min(landed) - 300.0;
    let width = place.well.grown(place.wall + 1.0).range(cut.right());
    let window = rect(width, [bottom, place.top() + 1.0]);
    let mut view = cut_through(scene, cut, window, scale);
    view.break_well(place, cut, bottom);

    let overhead = stated(&lift.shaft.ceiling).map_or(levels.ceiling, |it| levels.travel + it);
    let [near, far] = place.outer.range(cut.right());
    let between = |id: &str, x: f64, ends: [f64; 2]| subject.worked(id, ends.map(|it| xy(x, it)));
    let over = |name: &str, x, height| {
        between(&format!("clearances.top_stop.{name}"), x, [height, overhead])
    };
    let (post, raised) = (near + 170.0, stated(&keys.balustrade_height).map(|it| level + it));
    let beside = |item| middle(scene, item, cut).unwrap_or(far - 300.0);
    let spans = [
        levels
            .car
            .equipment
            .and_then(|it| over("equipment", beside(Item::RoofEquipment), level + it)),
        over("refuge_height", beside(Item::Refuge) + 130.0, roof),
        raised.and_then(|top| {
            over("balustrade", post, top)
                .or(Span::when(true, [top, overhead].map(|it| xy(post, it))))
        }),
        raised.and_then(|top| between("place.balustrade.height", post, [roof, top])),
    ];
    view.heights(words, spans);

    let mut ruler = Ruler::outside(view.area(window), RIGHT);
    for height in
        met.into_iter().chain([landed]).chain((overhead < levels.ceiling).then_some(overhead))
    {
        view.canvas.line(Pen::Phantom, view.at(xy(near, height)), view.at(xy(far, height)));
    }
    let short = between("clearances.top_stop.below_landing", far, [roof, landed]);
    view.row(words, &mut ruler, [short.or(Span::when(true, [roof, landed].map(|it| xy(far, it))))]);
    let distance =
        met.and_then(|met| between("clearances.headroom_stop.distance", far, [met, landed]));
    view.row(words, &mut ruler, [distance]);
    view.row(words, &mut ruler, [over("roof", far, roof)]);
    view.titled(format!("{}, {letter}–{letter}", subject.say("span-headroom")))
}

fn in_pit(subject: &Subject, Secured { level, scene }: &Secured, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let ([(letter, cut), _], levels, keys) = (cuts(place), &place.levels, &lift.clearances);
    let met = keys.pit_stop.as_ref().map(|stop| stop.distance.si * 1e3);
    let top = met.unwrap_or(*level).max(0.0) + 250.0;
    let window = rect(subject.with_landings(cut), [subject.section_heights(scene)[0], top]);
    let mut view = cut_through(scene, cut, window, scale);
    view.break_well(place, cut, top);

    let (right, car, floor) = (cut.right(), &levels.car, levels.floor);
    let between = |id: &str, x: f64, ends: [f64; 2]| subject.worked(id, ends.map(|it| xy(x, it)));
    let under = |name: &str, x, depth: f64| {
        between(&format!("clearances.pit_stop.{name}"), x, [floor, level + depth])
    };
    let ([near, far], rail) = (place.outer.range(right), place.guides.rails()[0].origin.dot(right));
    let beside = |item| middle(scene, item, cut).unwrap_or(far);
    let apron = beside(Item::Apron);
    let apron = apron + 90.0 * (place.car.centre().dot(right) - apron).signum();
    let upright = stated(&keys.apron_length).map_or(car.apron, |length| -length);
    let end = upright + car.chamfer - car.apron;
    let over_refuge = stated(&keys.underside_over_refuge).map_or(car.underside, |it| -it);
    let fixed = floor + stated(&keys.pit_equipment_height).unwrap_or(0.0);
    let spans = [
        under("underside", rail + 150.0, car.underside),
        under("underside_at_rails", rail - 150.0, car.at_rails),
        under("apron", apron, end)
            .or(Span::when(true, [floor, level + end].map(|it| xy(apron, it)))),
        between("clearances.apron_length", apron, [level + upright, *level]),
        under("refuge_height", beside(Item::Refuge) + 130.0, over_refuge),
        between(
            "clearances.pit_stop.pit_equipment",
            beside(Item::PitEquipment),
            [fixed, level + car.underside],
        ),
    ];
    view.heights(words, spans);

    let mut ruler = Ruler::outside(view.area(window), -RIGHT);
    let short = between("clearances.pit_stop.above_landing", near, [0.0, *level]);
    view.row(words, &mut ruler, [short.or(Span::when(true, [0.0, *level].map(|it| xy(near, it))))]);
    if let Some(met) = met {
        view.canvas.line(Pen::Phantom, view.at(xy(near, met)), view.at(xy(far, met)));
        view.row(words, &mut ruler, [between("clearances.pit_stop.distance", near, [0.0, met])]);
    }
    view.titled(format!("{}, {letter}–{letter}", subject.say("span-pit")))
}
