//! The sills of car and landing in detail, with the entrance in plan and from the landing beside them.

use super::compose::Draft;
use super::{Subject, are_stated, entrance};
use crate::drawing::paper::{
    Canvas, Ink, Label, NORMAL, Pen, RIGHT, Ruler, Span, TIER, UP, View, Xy, rect, xy,
};
use crate::drawing::well::{Entrance, Item, SILL_THICKNESS, both, reach};
use crate::project::{DoorKind, DoorLayout};
use crate::units::MM;

pub fn draft(subject: &Subject, largest: f64) -> Option<Draft> {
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
    if (*keys.car, *keys.landing) == (DoorKind::Folding, DoorKind::Swing) {
        draft.notes.push(subject.say("note-swing"));
    }
    let others = |scale: f64| {
        let plan = entrance::in_plan(subject, door, scale);
        [plan]
            .into_iter()
            .chain(car_door.map(|keys| entrance::from_landing(subject, door, keys, scale)))
            .collect()
    };
    let mut pairs = [
        [2.0, 20.0],
        [2.0, 25.0],
        [5.0, 20.0],
        [5.0, 25.0],
        [5.0, 50.0],
        [10.0, 100.0],
        [10.0, 200.0],
    ]
    .into_iter();
    pairs.find(|&[own, other]| {
        own >= largest && draft.try_add([vec![detail(subject, door, own)], others(other)].concat())
    })?;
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
    for (leaf, item, kind, across) in [
        (Item::CarDoor, Item::CarSill, *lift.layout.doors.car, [0.0, inner]),
        (Item::LandingDoor, Item::LandingSill, *lift.layout.doors.landing, [edge, back]),
    ] {
        let mut tracks: Vec<[f64; 2]> = door.panels(kind, across).iter().map(|it| it.1).collect();
        tracks.dedup();
        // A leaf that swings is not guided in its sill.
        let guided = tracks.iter().filter(|_| kind != DoorKind::Swing);
        let middles: Vec<f64> = guided.map(|track| (track[0] + track[1]) / 2.0).collect();
        view.marked(item, |canvas| {
            cut_shape(
                canvas,
                &grooved(across, &middles)
                    .into_iter()
                    .map(|point| point * (1.0 / scale))
                    .collect::<Vec<_>>(),
            )
        });
        for middle in middles {
            view.marked(Item::DoorShoe, |canvas| {
                canvas.block(Ink::White, paper(both(1.5).map(|x| middle + x), [-3.0, 6.0]));
                canvas.block(Ink::Dark, paper(both(4.0).map(|x| middle + x), [-12.0, -2.0]));
            });
        }
        for track in tracks {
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
    let spans = [(&keys.car_sill_width, [inner, 0.0]), (&keys.landing_sill_width, [edge, back])];
    let spans = spans.map(|(key, ends)| Span::of(key, level(ends)));
    let gap = subject.worked("layout.doors.sill_gap", level([0.0, edge]));
    view.row(words, &mut ruler, spans.into_iter().chain([gap]));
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
