//! One plan for the lifts that share a well.

use super::compose::Draft;
use super::cuts::EYE;
use super::plan::is_at_landing;
use super::rulers::{Rulers, edge};
use super::{Subject, entrance};
use crate::drawing::paper::{Label, ORIGIN, RIGHT, Span, UP, View, Xy, named};
use crate::drawing::well::{Arrangement, Neighbour, Scene, both, reach};
use crate::project::{Lift, WellSide};

/// The strip between a lift and another on its left, if they share a well.
fn gap(left: &Lift, right: &Lift) -> Option<f64> {
    let keys = right.layout.shared_well.as_ref()?;
    (*keys.right_of == *left.id).then_some(keys.gap.si * 1e3)
}

/// Tells each lift of its neighbours.
pub fn introduce(places: &mut [Arrangement]) {
    let all: Vec<(&Lift, f64)> = places.iter().map(|it| (it.lift, it.well.max.y)).collect();
    for place in places {
        for &(other, depth) in &all {
            let gaps = [
                (WellSide::Left, gap(other, place.lift)),
                (WellSide::Right, gap(place.lift, other)),
            ];
            place.neighbours.extend(
                gaps.into_iter()
                    .filter_map(|(side, gap)| Some(Neighbour { side, gap: gap?, depth })),
            );
        }
    }
}

/// It goes with the leftmost lift.
pub fn draft(first: &Subject, all: &[Subject]) -> Option<Draft> {
    if !first.place.has_wall(WellSide::Left) || first.place.has_wall(WellSide::Right) {
        return None;
    }
    let next = |&(left, shift): &(&Subject, Xy)| {
        let (right, gap) = all.iter().find_map(|it| Some((it, gap(left.lift, it.lift)?)))?;
        Some((right, shift + RIGHT * (left.place.well.max.x + gap)))
    };
    let row: Vec<_> = std::iter::successors(Some((first, ORIGIN)), next).take(all.len()).collect();
    let mut scene = Scene::default();
    for (subject, shift) in &row {
        scene.append(&subject.installation.storey(&subject.place, 0.0), (*shift, 0.0));
    }
    let mut draft = Draft::new("shared", row.iter().any(|(subject, _)| !subject.is_plan_stated()));
    draft.add([10.0, 500.0], |scale| Some(vec![plan(&row, &scene, scale)]))?;
    Some(draft)
}

fn plan(row: &[(&Subject, Xy)], scene: &Scene, scale: f64) -> View {
    let (first, words) = (row[0].0, row[0].0.words);
    let mut view = View::plan(scene, EYE, scale, is_at_landing);
    let wells: Vec<_> =
        row.iter().map(|(subject, shift)| subject.place.well.moved(*shift)).collect();
    let whole = wells.iter().fold(wells[0], |all, well| all.union(*well));
    let mut rulers = Rulers::around(&view, whole.grown(first.place.wall));
    let (mut openings, mut cars, mut parts) = (Vec::new(), Vec::new(), Vec::new());
    for ((subject, shift), well) in row.iter().zip(&wells) {
        let Subject { lift, place, .. } = subject;
        let mut paths = View::new(scale);
        place.entrances.iter().for_each(|door| entrance::paths(subject, &mut paths, door));
        view.canvas.paste(paths.canvas, view.at(*shift));
        [-UP, UP].into_iter().for_each(|side| entrance::make_room(subject, &view, rulers.at(side)));
        let name =
            format!("{}, {}", *lift.id, words.measure(lift.rated_load.si, lift.rated_load.unit));
        view.canvas.note(
            &Label::new(&name, 3.6).bold(),
            view.at(place.car.centre() + *shift),
            UP,
            4.0,
        );
        for door in place.entrances.iter().filter(|door| door.side == WellSide::Front) {
            let face = reach(place.well, door.axes.origin, door.axes.out) + place.wall;
            let ends = both(door.structural[0] / 2.0)
                .map(|end| door.axes.at(0.0, face) + RIGHT * end + *shift);
            let key = &lift.layout.doors.structural_width;
            let is_settled = key.si.is_some() && subject.is_plan_stated();
            openings.push(Span::or_proposed(is_settled, [edge(*well, -UP)[0], ends[0]]));
            openings.push(named("opening", Span::of_or_proposed(key, ends)));
        }
        cars.push(named("car_width", Span::when(true, edge(place.car.moved(*shift), UP))));
        parts.push(Span::of(&lift.shaft.width, edge(*well, -UP)));
    }
    parts.extend(
        wells
            .windows(2)
            .map(|pair| Span::when(true, [edge(pair[0], -UP)[1], edge(pair[1], -UP)[0]])),
    );
    let is_stated = row.iter().all(|(subject, _)| subject.lift.shaft.width.si.is_some());
    view.row(words, rulers.at(UP), cars);
    view.row(words, rulers.at(-UP), openings);
    view.row(words, rulers.at(-UP), parts);
    view.row(words, rulers.at(-UP), [named("well_width", Span::when(is_stated, edge(whole, -UP)))]);
    view.row(words, rulers.at(-RIGHT), first.overall(-RIGHT));
    view.titled(first.say("view-landing"))
}
