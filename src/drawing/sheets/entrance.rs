//! The entrance in plan and from the landing, and the paths of doors that swing or fold.

use super::Subject;
use super::cuts::EYE;
use super::rulers::{Rulers, edge};
use crate::drawing::paper::{
    Ink, ORIGIN, Pen, RIGHT, Rect, Ruler, Span, UP, View, Xy, named, rect, xy,
};
use crate::drawing::well::{Entrance, Item, Part, both, reach};
use crate::project::{Door, DoorKind};

/// The angle at which a swing door is shown ajar, which leaves room for the dimensions.
const AJAR: f64 = 0.45;

/// A leaf from its hinge, shown ajar towards `out`, with the arc of its free edge.
pub fn ajar(view: &mut View, item: Item, [hinge, edge]: [Xy; 2], out: Xy) {
    let (hinge, leaf) = (view.at(hinge), (edge - hinge) * (1.0 / view.scale));
    let angles = [leaf.angle(), leaf.angle() + AJAR * leaf.left().dot(out).signum()];
    view.marked(item, |canvas| {
        canvas.line(Pen::Outline, hinge, hinge + Xy::polar(angles[1]) * leaf.length())
    });
    view.canvas.arc(Pen::Thin, hinge, leaf.length(), angles);
}

/// Moves a ruler out beyond the landing's swing doors.
pub fn make_room(subject: &Subject, view: &View, ruler: &mut Ruler) {
    let Subject { lift, place, .. } = subject;
    let doors = place.entrances.iter().filter(|_| *lift.layout.doors.landing == DoorKind::Swing);
    for door in doors.filter(|door| door.axes.out == ruler.side) {
        let leaf = door.width / door.hinges().len() as f64;
        let tip = door.axes.at(0.0, door.landing_sill[1] + leaf * AJAR.sin());
        ruler.reach = ruler.reach.max(view.at(tip).dot(ruler.side) - 1.0);
    }
}

/// In plan: how the panels of a door open if they do not slide. Each opens away from the gap between the sills.
pub fn paths(subject: &Subject, view: &mut View, door: &Entrance) {
    let (keys, axes) = (&subject.lift.layout.doors, door.axes);
    let leaf = door.width / door.hinges().len() as f64;
    for (item, kind, line, way) in [
        (Item::CarDoor, *keys.car, door.car_sill[0], -1.0),
        (Item::LandingDoor, *keys.landing, door.landing_sill[1], 1.0),
    ] {
        for end in door.hinges() {
            let at = |from_hinge: f64, out: f64| {
                axes.at(end * (door.width / 2.0 - from_hinge), line + way * out)
            };
            match kind {
                DoorKind::Sliding => {}
                DoorKind::Swing => ajar(view, item, [at(0.0, 0.0), at(leaf, 0.0)], axes.out * way),
                DoorKind::Folding => {
                    let panel = door.width / 4.0;
                    let fold = |joint: u8| {
                        at(f64::from(joint) * panel * 0.35, f64::from(joint % 2) * panel * 0.937)
                    };
                    let joints: Vec<Xy> =
                        (0..=(leaf / panel).round() as u8).map(|it| view.at(fold(it))).collect();
                    view.marked(item, |canvas| canvas.polyline(Pen::Hidden, &joints));
                }
            }
        }
    }
}

/// With the controller, if that stands at the landing.
pub fn in_plan(subject: &Subject, door: &Entrance, scale: f64) -> View {
    let Subject { words, place, installation, .. } = subject;
    let (axes, level) = (door.axes, place.cabinet_level());
    let mut scene = installation.storey(place, level);
    let face = reach(place.well, axes.origin, axes.out) + place.wall;
    let is_here =
        installation.cabinet.parts.iter().all(|it| reach(it.plan(), axes.origin, axes.out) > face);
    if is_here {
        scene.append(&installation.cabinet, (ORIGIN, 0.0));
    }
    let is_cabinet = |part: &Part| matches!(part.item, Item::Controller | Item::WorkingArea);
    let keep = |part: &Part| part.item.is_door() || part.item == Item::Car || is_cabinet(part);
    let mut view = View::plan(&scene, level + EYE, scale, keep);
    let along = place.well.grown(place.wall + 1.0).range(axes.along());
    let along = along.map(|end| end - axes.origin.dot(axes.along()));
    // A car door that does not slide opens into the car.
    let inside = match *subject.lift.layout.doors.car {
        DoorKind::Sliding => -70.0,
        DoorKind::Folding => -door.width / 4.0 - 30.0,
        DoorKind::Swing => -door.width * AJAR,
    };
    let walls = Rect::holding(axes.area(along, [inside, face + 1.0]));
    let window = scene
        .parts
        .iter()
        .filter(|it| is_cabinet(it))
        .fold(walls, |all, it| all.union(it.plan().grown(1.0)));
    view.canvas.crop(view.area(window));
    view.canvas.break_line(view.at(axes.at(along[0], inside)), view.at(axes.at(along[1], inside)));
    view.canvas.line(Pen::Centre, view.at(axes.at(0.0, -50.0)), view.at(axes.at(0.0, face)));
    paths(subject, &mut view, door);
    view.axes = None;

    let mut rulers = Rulers::around(&view, window);
    make_room(subject, &view, rulers.at(axes.out));
    subject.door_rows(&mut view, rulers.at(axes.out), door);
    for free in scene.all(Item::WorkingArea) {
        let side = axes.along() * (free.plan().centre() - axes.origin).dot(axes.along()).signum();
        let depth = Span::or_proposed(false, edge(free.plan(), side));
        view.row(words, rulers.at(side), [depth]);
    }
    view.titled(subject.say("view-entrance"))
}

pub fn from_landing(subject: &Subject, door: &Entrance, keys: &Door, scale: f64) -> View {
    let (mut view, layout) = (View::new(scale), &subject.lift.layout.doors);
    let ([width, height], half) = (door.structural, door.width / 2.0);
    let (frame, clear) = (
        view.area(rect(both(width / 2.0), [0.0, height])),
        view.area(rect(both(half), [0.0, door.height])),
    );
    let floor = view.area(rect(both(width / 2.0 + 160.0), [-120.0, 0.0]));
    view.marked(Item::DoorFrame, |canvas| canvas.block(Ink::Pale, frame));
    view.marked(Item::LandingDoor, |canvas| canvas.block(Ink::White, clear));
    let panels = door.panels(*layout.landing, [0.0, 1.0]).len();
    for joint in 1..panels {
        let x = clear.min.x + clear.size().x * joint as f64 / panels as f64;
        view.canvas.line(Pen::Outline, xy(x, 0.0), xy(x, clear.max.y));
    }
    view.canvas.masonry(&[floor]);
    let middle = clear.max.y * 0.55;
    if *layout.landing == DoorKind::Swing {
        // The usual sign: two lines from the free edge that meet at the hinges.
        for hinge in door.hinges().into_iter().map(|end| end * clear.max.x) {
            let free = if door.opens == 0.0 { 0.0 } else { -hinge };
            let sign = [xy(free, 0.0), xy(hinge, clear.max.y / 2.0), xy(free, clear.max.y)];
            view.canvas.polyline(Pen::Hidden, &sign);
        }
    } else {
        for side in [-1.0, 1.0] {
            let way = if door.opens == 0.0 { side } else { door.opens };
            let (at, reach) =
                (xy(side * clear.max.x / 2.0, middle), RIGHT * (way * clear.max.x * 0.28));
            view.canvas.arrow(at - reach, at + reach);
        }
    }
    let [mut above, mut beside] = [UP, RIGHT].map(|side| Ruler::outside(frame.union(floor), side));
    let level = |half: f64, height: f64| both(half).map(|x| xy(x, height));
    let upright = |half: f64, height: f64| [xy(half, 0.0), xy(half, height)];
    let words = subject.words;
    view.row(
        words,
        &mut above,
        [named("door_width", Span::of(&keys.width, level(half, door.height)))],
    );
    view.row(
        words,
        &mut beside,
        [named("door_height", Span::of(&keys.height, upright(half, door.height)))],
    );
    let rough = Span::of_or_proposed(&layout.structural_width, level(width / 2.0, height));
    view.row(words, &mut above, [named("opening", rough)]);
    let rough = Span::of_or_proposed(&layout.structural_height, upright(width / 2.0, height));
    view.row(words, &mut beside, [named("opening", rough)]);
    view.titled(subject.say("view-door"))
}
