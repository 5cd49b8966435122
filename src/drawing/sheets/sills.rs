//! The sills of car and landing in detail, with the entrance in plan and from the landing.

use super::compose::Draft;
use super::rulers::Rulers;
use super::{Subject, are_stated};
use crate::drawing::paper::{
    Canvas, Ink, Label, NORMAL, ORIGIN, Pen, RIGHT, Rect, Ruler, Span, TIER, UP, View, Xy, named,
    rect, xy,
};
use crate::drawing::well::{Entrance, Item, JAMB, Part, SILL_THICKNESS, Scene, both, reach};
use crate::project::{Door, DoorLayout};
use crate::units::MM;

pub fn draft(subject: &Subject) -> Option<Draft> {
    let Subject { lift, place, .. } = subject;
    let (keys, door) = (&lift.layout.doors, place.entrances.first()?);
    let car_door = lift.car.doors.first();
    keys.sill_gap.si.or(car_door.and_then(|door| door.width.si))?;
    let is_stated = keys.opening.is_some()
        && are_stated(&[&keys.sill_gap, &keys.car_sill_width, &keys.landing_sill_width]);
    let mut draft = Draft::new("sills", !is_stated);
    draft.notes.push(subject.words.say_with(
        "drawing-note-sills",
        &[("gap", subject.words.measure(DoorLayout::WIDEST_GAP, MM).into())],
    ));
    draft.add([2.0, 10.0], |scale| Some(vec![detail(subject, door, scale)]))?;
    draft.add([20.0, 100.0], |scale| Some(vec![from_landing(subject, door, car_door?, scale)]));
    let scene = Scene::storey(place, 0.0);
    draft.add([10.0, 50.0], |scale| Some(vec![in_plan(subject, &scene, door, scale)]));
    Some(draft)
}

/// A vertical section with the car on the left; x runs out from the edge of the car's sill.
fn detail(subject: &Subject, door: &Entrance, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let from_edge = |out: f64| out - door.car_sill[1];
    let ([inner, _], [edge, back]) =
        (door.car_sill.map(from_edge), door.landing_sill.map(from_edge));
    // A wall that stands further off is drawn nearer; its distance is not dimensioned here.
    let face = from_edge(reach(place.well, door.axes.origin, door.axes.out))
        .clamp(edge + 20.0, back + 30.0);
    let window = rect([inner - 55.0, back.max(face) + 55.0], [-150.0, 85.0]);
    let mut view = View::new(scale);
    let paper = |x: [f64; 2], y: [f64; 2]| rect(x.map(|x| x / scale), y.map(|y| y / scale));
    let (under, far) = (-SILL_THICKNESS, window.grown(20.0));

    let rebate = paper([edge, back], [under - 6.0, 1.0]);
    view.canvas.masonry(&paper([face, far.max.x], [far.min.y, -20.0]).without(rebate));
    view.canvas.solid(Pen::Cut, Ink::Pale, &paper([back, far.max.x], [-20.0, 0.0]).corners());
    view.marked(Item::Car, |canvas| {
        canvas.solid(Pen::Cut, Ink::White, &paper([far.min.x, inner], [-6.0, 0.0]).corners());
        canvas.solid(Pen::Cut, Ink::Pale, &paper([far.min.x, inner], [-80.0, -6.0]).corners());
    });
    let angle = |canvas: &mut Canvas, tip: f64, root: f64| {
        let heel = root + (tip - root).signum() * 6.0;
        let outline = [
            (tip, under),
            (root, under),
            (root, -105.0),
            (heel, -105.0),
            (heel, under - 6.0),
            (tip, under - 6.0),
        ];
        cut_shape(canvas, &outline.map(|(x, y)| xy(x, y) * (1.0 / scale)));
        let bolt = [heel, heel + (tip - root).signum() * 7.0];
        canvas.block(Ink::White, paper(bolt, [-77.0, -59.0]));
        canvas.line(
            Pen::Centre,
            xy(bolt[1] + (tip - root).signum() * 6.0, -68.0) * (1.0 / scale),
            xy(root - (tip - root).signum() * 40.0, -68.0) * (1.0 / scale),
        );
    };
    view.marked(Item::SillSupport, |canvas| {
        angle(canvas, -5.0, inner);
        angle(canvas, edge + 5.0, face);
    });
    view.marked(Item::Apron, |canvas| {
        canvas.block(Ink::Dark, paper([-2.5, 0.0], [far.min.y, under]))
    });
    view.marked(Item::Fascia, |canvas| {
        canvas.block(Ink::Dark, paper([edge, edge + 2.5], [far.min.y, under]))
    });
    for (leaf, item, across) in [
        (Item::CarDoor, Item::CarSill, [0.0, inner]),
        (Item::LandingDoor, Item::LandingSill, [edge, back]),
    ] {
        let tracks: Vec<[f64; 2]> = door
            .panels(across)
            .iter()
            .take(if door.opens == 0.0 { 1 } else { 2 })
            .map(|panel| panel.1)
            .collect();
        let middles: Vec<f64> = tracks.iter().map(|track| (track[0] + track[1]) / 2.0).collect();
        view.marked(item, |canvas| {
            cut_shape(
                canvas,
                &grooved(across, &middles)
                    .into_iter()
                    .map(|point| point * (1.0 / scale))
                    .collect::<Vec<_>>(),
            )
        });
        for (track, middle) in tracks.into_iter().zip(middles) {
            view.marked(Item::DoorShoe, |canvas| {
                canvas.block(Ink::White, paper(both(1.5).map(|x| middle + x), [-3.0, 6.0]));
                canvas.block(Ink::Dark, paper(both(4.0).map(|x| middle + x), [-12.0, -2.0]));
            });
            view.marked(leaf, |canvas| {
                canvas.solid(Pen::Cut, Ink::Steel, &paper(track, [5.0, far.max.y]).corners());
                canvas.solid(
                    Pen::Thin,
                    Ink::White,
                    &paper(track, [5.0, far.max.y]).grown(-2.0 / scale).corners(),
                );
            });
        }
    }
    view.canvas.crop(view.area(window));
    let frame = view.area(window);
    view.canvas.break_line(xy(frame.min.x, -80.0 / scale), xy(frame.min.x, 0.0));
    view.canvas.break_line(xy(frame.max.x, frame.min.y), xy(frame.max.x, 0.0));
    for (id, x) in [("part-car", frame.min.x + 13.0), ("landing", frame.max.x - 13.0)] {
        view.canvas.note(&Label::new(&subject.say(id), NORMAL).bold(), xy(x, 2.0), UP, 1.0);
    }

    let (keys, mut ruler) = (&lift.layout.doors, Ruler::outside(frame, UP));
    let level = |x: [f64; 2]| x.map(|x| xy(x, 0.0));
    let spans = [
        (&keys.sill_gap, [0.0, edge]),
        (&keys.car_sill_width, [inner, 0.0]),
        (&keys.landing_sill_width, [edge, back]),
    ];
    view.row(words, &mut ruler, spans.map(|(key, ends)| Span::of(key, level(ends))));
    if keys.sill_gap.si.is_none() {
        let limit = Label::new(
            &format!("≤ {}", words.number(MM.express(DoorLayout::WIDEST_GAP), 0)),
            NORMAL,
        );
        view.canvas.dimension(
            level([0.0, edge / scale]),
            RIGHT,
            UP * (frame.max.y + TIER),
            &[limit],
        );
    }
    view.titled(subject.say("view-sills"))
}

/// The outline of a sill with a groove under each track.
fn grooved([a, b]: [f64; 2], middles: &[f64]) -> Vec<Xy> {
    let mut middles = middles.to_vec();
    middles.sort_by(f64::total_cmp);
    let half = ((b - a).abs() / 8.0).min(5.5);
    let groove = |middle: f64| {
        [(-half, 0.0), (-half, -15.0), (half, -15.0), (half, 0.0)].map(|(x, y)| xy(middle + x, y))
    };
    let [lower_left, lower_right, upper_right, upper_left] =
        rect([a, b], [-SILL_THICKNESS, 0.0]).corners();
    [upper_right, lower_right, lower_left, upper_left]
        .into_iter()
        .chain(middles.into_iter().flat_map(groove))
        .collect()
}

fn cut_shape(canvas: &mut Canvas, outline: &[Xy]) {
    canvas.fill(Ink::Steel, outline);
    canvas.polygon(Pen::Cut, outline);
}

fn in_plan(subject: &Subject, scene: &Scene, door: &Entrance, scale: f64) -> View {
    let Subject { words, place, .. } = subject;
    let keep = |part: &Part| part.item.is_door() || part.item == Item::Car;
    let mut view = View::plan(scene, 900.0, scale, keep);
    let axes = door.axes;
    let along = place
        .well
        .grown(place.wall + 1.0)
        .range(axes.along())
        .map(|end| end - axes.origin.dot(axes.along()));
    let outside = reach(place.well, axes.origin, axes.out) + place.wall + 1.0;
    let window = Rect::holding(axes.area(along, [-70.0, outside]));
    view.canvas.crop(view.area(window));
    view.canvas.break_line(view.at(axes.at(along[0], -70.0)), view.at(axes.at(along[1], -70.0)));
    view.canvas.line(Pen::Centre, view.at(axes.at(0.0, -50.0)), view.at(axes.at(0.0, outside)));
    let mut rulers = Rulers::around(&view, window);
    view.row(words, rulers.at(axes.out), subject.door_chain(door));
    view.titled(subject.say("view-entrance"))
}

fn from_landing(subject: &Subject, door: &Entrance, keys: &Door, scale: f64) -> View {
    let mut view = View::new(scale);
    let (half, height) = (door.width / 2.0, door.height);
    let (frame, clear) = (
        view.area(rect(both(half + JAMB), [0.0, height + JAMB])),
        view.area(rect(both(half), [0.0, height])),
    );
    let floor = view.area(rect(both(half + JAMB + 160.0), [-120.0, 0.0]));
    view.canvas.block(Ink::Pale, frame);
    view.canvas.block(Ink::White, clear);
    view.canvas.line(Pen::Outline, ORIGIN, UP * clear.max.y);
    view.canvas.masonry(&[floor]);
    for side in [-1.0, 1.0] {
        let way = if door.opens == 0.0 { side } else { door.opens };
        let (middle, reach) =
            (xy(side * clear.max.x / 2.0, clear.max.y * 0.55), RIGHT * (way * clear.max.x * 0.28));
        view.canvas.arrow(middle - reach, middle + reach);
    }
    let whole = frame.union(floor);
    let width = Span::of(&keys.width, both(half).map(|x| xy(x, height)));
    view.row(subject.words, &mut Ruler::outside(whole, UP), [named("door_width", width)]);
    let height = Span::of(&keys.height, [xy(half, 0.0), xy(half, height)]);
    view.row(subject.words, &mut Ruler::outside(whole, RIGHT), [named("door_height", height)]);
    view.titled(subject.say("view-door"))
}
