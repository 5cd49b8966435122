//! The plan of the well, with the pit and the rails in detail where there is room.

use super::*;

pub fn draft(subject: &Subject) -> Option<Draft> {
    let place = &subject.place;
    let scene = Scene::storey(place, 0.0);
    let mut draft = Draft::new("plan", !subject.is_plan_stated());
    let scale = draft.add([10.0, 500.0], |scale| Some(vec![at_landing(subject, &scene, scale)]))?;
    draft
        .add([scale, scale.max(25.0)], |scale| Some(vec![dimensioned_pit(subject, &scene, scale)]));
    let car = ("car_rail", &place.guides, &subject.lift.car.rails);
    let weight = place
        .weight
        .iter()
        .map(|weight| ("counterweight_rail", &weight.guides, &subject.lift.counterweight.rails));
    for (name, guides, rails) in
        [car].into_iter().chain(weight).filter(|(.., rails)| rails.profile.origin.is_written())
    {
        let title = subject.words.word("drawing-part", name);
        draft.add([2.0, 5.0], |scale| {
            Some(vec![rail(subject, &scene, guides, &rails.profile, scale)?.titled(title.clone())])
        });
    }
    if subject.place.weight.is_some() && subject.place.room.is_none() {
        draft.add([scale, 50.0], |scale| {
            Some(vec![head(subject, &Scene::storey(place, place.levels.travel), scale)])
        });
    }
    Some(draft)
}

fn is_in_pit(part: &Part) -> bool {
    matches!(
        part.item,
        Item::CarBuffer | Item::WeightBuffer | Item::Tensioner | Item::Screen | Item::Anchor
    )
}

/// A plan of the well alone, even if a machine room stands beside it.
fn well_plan(
    subject: &Subject,
    scene: &Scene,
    height: f64,
    scale: f64,
    keep: impl Fn(&Part) -> bool,
) -> View {
    let place = &subject.place;
    let mut view = View::plan(scene, height, scale, |part| !part.item.is_in_room() && keep(part));
    view.canvas.crop(view.area(place.well.grown(place.wall + 1.0)));
    view
}

/// The four rulers of a plan.
pub struct Rulers([Ruler; 4]);

impl Rulers {
    pub fn around(view: &View, area: Rect) -> Self {
        Self([-UP, RIGHT, UP, -RIGHT].map(|side| Ruler::outside(view.area(area), side)))
    }

    pub fn at(&mut self, side: Xy) -> &mut Ruler {
        let index = self.0.iter().position(|ruler| ruler.side == side);
        &mut self.0[index.unwrap_or(0)]
    }
}

/// The ends of a rectangle's side, in the direction in which dimensions run.
pub fn edge(area: Rect, side: Xy) -> [Xy; 2] {
    let along = side.left().abs();
    area.range(along).map(|end| along * end + side * area.range(side)[1])
}

impl Subject<'_> {
    fn well_size(&self, along: Xy) -> &OptionalQuantity {
        if along == RIGHT { &self.lift.shaft.width } else { &self.lift.shaft.depth }
    }

    fn is_car_placed(&self, along: Xy) -> bool {
        coordinate(&self.lift.layout.car, along).si.is_some()
    }

    /// From wall to wall through the two ends of something, whose place may be unknown.
    fn chain(
        &self,
        side: Xy,
        ends: [Xy; 2],
        is_placed: bool,
        own: Option<Span>,
    ) -> [Option<Span>; 3] {
        let [first, last] = edge(self.place.well, side);
        let is_closed = is_placed && self.well_size(side.left().abs()).si.is_some();
        [own, Span::when(is_placed, [first, ends[0]]), Span::when(is_closed, [ends[1], last])]
    }

    /// The well's clear size along one side, with its walls.
    pub(super) fn overall(&self, side: Xy) -> [Option<Span>; 3] {
        let (along, [first, last]) = (side.left().abs(), edge(self.place.well, side));
        let wall = |end: Xy, way: f64| {
            Span::of(&self.lift.layout.wall_thickness, [end, end + along * (way * self.place.wall)])
        };
        let name = if along == RIGHT { "well_width" } else { "well_depth" };
        [
            named(name, Span::of(self.well_size(along), [first, last])),
            wall(first, -1.0),
            wall(last, 1.0),
        ]
    }

    pub(super) fn door_chain(&self, door: &Entrance) -> [Option<Span>; 3] {
        let (side, keys) = (door.axes.out, self.lift.car.doors.get(door.index));
        let along = side.left().abs();
        let face = door.axes.at(0.0, reach(self.place.well, door.axes.origin, side) + 60.0);
        let ends = both(door.width / 2.0).map(|end| face + along * end);
        let is_placed = self.is_car_placed(along)
            && keys.is_some_and(|keys| keys.sill.is_some() && keys.width.si.is_some());
        self.chain(
            side,
            ends,
            is_placed,
            named("door_width", keys.and_then(|keys| Span::of(&keys.width, ends))),
        )
    }

    /// The side of the plan that is nearer to a point, of the two along which dimensions run in a direction.
    pub(super) fn nearer_side(&self, point: Xy, along: Xy) -> Xy {
        along.left()
            * if (point - self.place.well.centre()).dot(along.left()) < 0.0 { -1.0 } else { 1.0 }
    }

    fn dimension_drive(&self, view: &mut View, rulers: &mut Rulers) {
        let Self { lift, words, place, .. } = self;
        if let Some(weight) = &place.weight {
            let (out, keys) = (weight.axes.out, &lift.counterweight);
            view.row(
                words,
                rulers.at(out),
                [named("counterweight", Span::of(&keys.width, edge(weight.area(), out)))],
            );
            view.row(
                words,
                rulers.at(out),
                [named("gauge", Span::of(&keys.rails.gauge, tips(&weight.guides)))],
            );
            let end = self.nearer_side(weight.axes.origin, out.abs());
            view.row(words, rulers.at(end), [Span::of(&keys.depth, edge(weight.area(), end))]);
        }
        let (centre, keys) = match &place.weight {
            Some(weight) => (weight.axes.origin, &lift.layout.counterweight),
            None => (place.jacks[0], &lift.layout.jack),
        };
        for along in [RIGHT, UP] {
            let side = self.nearer_side(centre, along);
            view.row(
                words,
                rulers.at(side),
                self.chain(side, [centre; 2], coordinate(keys, along).si.is_some(), None),
            );
        }
    }
}

fn coordinate(point: &WellPoint, along: Xy) -> &OptionalQuantity {
    if along == RIGHT { &point.from_left } else { &point.from_front }
}

fn tips(guides: &Guides) -> [Xy; 2] {
    let rails = guides.rails();
    [rails[0].origin, rails[1].origin]
}

fn centre_lines(place: &Arrangement, view: &mut View) {
    let weight = place.weight.iter().map(|weight| (&weight.guides, weight.depth / 2.0));
    for (guides, across) in weight.chain([(&place.guides, 0.0)]) {
        let (centre, along) = (
            view.at(guides.centre),
            guides.along * ((guides.gauge / 2.0 + guides.tee.height) / view.scale + 3.0),
        );
        view.canvas.line(Pen::Centre, centre - along, centre + along);
        if across > 0.0 {
            let across = guides.along.left() * (across / view.scale + 2.0);
            view.canvas.line(Pen::Centre, centre - across, centre + across);
        }
    }
    let across = place.guides.along.left();
    let half = across * (reach(place.car, place.car.centre(), across) / view.scale + 4.0);
    let centre = view.at(place.car.centre());
    view.canvas.line(Pen::Centre, centre - half, centre + half);
    for &jack in &place.jacks {
        view.canvas.cross(view.at(jack), cylinder_diameter(place.lift) / view.scale * 0.8);
    }
}

fn at_landing(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let mut view = well_plan(subject, scene, 900.0, scale, |part| !is_in_pit(part));
    let is_top = |part: &&Part| {
        matches!(part.shape, Shape::Post(..)) && part.heights[1] >= place.levels.car_buffer
    };
    view.outline(Pen::Hidden, scene.all(Item::CarBuffer).filter(is_top));
    view.outline(
        Pen::Hidden,
        scene.all(Item::WeightBuffer).filter(|part| part.heights[1] >= place.levels.weight_buffer),
    );
    view.outline(Pen::Hidden, scene.all(Item::Pulley).filter(|part| part.heights[1] < 0.0));
    view.outline(
        Pen::Phantom,
        scene
            .all(Item::Pulley)
            .chain(scene.all(Item::Sling))
            .filter(|part| part.heights[0] > 900.0 && part.heights[1] - part.heights[0] > 120.0),
    );
    centre_lines(place, &mut view);

    let mut rulers = Rulers::around(&view, place.well.grown(place.wall));
    for door in &place.entrances {
        view.row(words, rulers.at(door.axes.out), subject.door_chain(door));
    }
    subject.dimension_drive(&mut view, &mut rulers);
    let free = if place.drive_side == WellSide::Right { -RIGHT } else { RIGHT };
    for (side, name) in [(UP, "car_width"), (free, "car_depth")] {
        let ends = edge(place.car, side);
        let chain = subject.chain(
            side,
            ends,
            subject.is_car_placed(side.left().abs()),
            named(name, Span::when(true, ends)),
        );
        view.row(words, rulers.at(side), chain);
    }
    let side =
        if place.guides.along == RIGHT { UP } else { subject.nearer_side(place.guides.centre, UP) };
    view.row(
        words,
        rulers.at(side),
        [named("gauge", Span::of(&lift.car.rails.gauge, tips(&place.guides)))],
    );
    for side in [-UP, free] {
        view.row(words, rulers.at(side), subject.overall(side));
    }
    for (letter, cut) in section::cuts(place) {
        cut_marks(&mut view, &mut rulers, letter, cut);
    }
    view.titled(subject.say("view-landing"))
}

/// The ends of a cutting plane, beyond the dimensions, with the direction of view.
pub fn cut_marks(view: &mut View, rulers: &mut Rulers, letter: &str, cut: Cut) {
    for side in [cut.look.left(), -cut.look.left()] {
        let start = cut.look * (cut.at / view.scale)
            + side * (rulers.at(side).reach + if side.y > 0.0 || side.x < 0.0 { 4.2 } else { 2.0 });
        let end = start + side * 4.0;
        view.canvas.line(Pen::Frame, start, end);
        view.canvas.arrow(end - side * 1.5, end - side * 1.5 + cut.look * 5.5);
        view.canvas.note(
            &Label::new(letter, LARGE).bold(),
            end - side * 1.5 + cut.look * 5.5,
            cut.look,
            0.8,
        );
    }
}

/// The pit from above, with the outlines of car and counterweight.
pub fn pit(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let place = &subject.place;
    let stays = |part: &Part| {
        matches!(
            part.item,
            Item::CarRail | Item::WeightRail | Item::Bracket | Item::Cylinder | Item::Ram
        )
    };
    let mut view = well_plan(subject, scene, -1.0, scale, |part| is_in_pit(part) || stays(part));
    let bodies = place.weight.iter().map(Weight::area).chain([place.car.grown(CAR_WALL)]);
    bodies.for_each(|body| view.canvas.polygon(Pen::Phantom, &view.area(body).corners()));
    view.titled(subject.say("view-pit"))
}

fn dimensioned_pit(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let Subject { lift, words, place, .. } = subject;
    let mut view = pit(subject, scene, scale);
    let mut rulers = Rulers::around(&view, place.well.grown(place.wall));
    let spacings = [&lift.layout.car_buffer_spacing, &lift.layout.counterweight_buffer_spacing];
    for (buffers, spacing) in [place.car_buffers(), place.weight_buffers()].iter().zip(spacings) {
        buffers.iter().for_each(|&buffer| view.canvas.cross(view.at(buffer), 130.0 / scale));
        if let [first, second, ..] = buffers[..] {
            let side = subject.nearer_side(first + xy(1.0, -1.0), (second - first).unit().abs());
            view.row(
                words,
                rulers.at(side),
                [named("buffers", Span::of(spacing, [first, second]))],
            );
        }
    }
    if let Some(refuge) = scene.refuges.first() {
        let area = view.area(refuge.plan);
        view.marked(Item::Refuge, |canvas| canvas.crossed(Pen::Refuge, area));
        let keys = &lift.clearances.pit_refuge;
        for side in [-UP, RIGHT] {
            let ends = edge(refuge.plan, side);
            let size = if (ends[1] - ends[0]).length() == stated_or(&keys.width, 0.0) {
                &keys.width
            } else {
                &keys.depth
            };
            view.row(words, rulers.at(side), [Span::of(size, ends)]);
        }
    }
    view
}

/// The head of the well from just below its ceiling, with the car at the highest landing.
pub fn head(subject: &Subject, scene: &Scene, scale: f64) -> View {
    let levels = &subject.place.levels;
    let keep = |part: &Part| part.heights[1] > levels.travel - 1100.0;
    well_plan(subject, scene, levels.ceiling - 1.0, scale, keep).titled(subject.say("view-head"))
}

/// One rail with its bracket and its shoe.
fn rail(
    subject: &Subject,
    scene: &Scene,
    guides: &Guides,
    profile: &Profile,
    scale: f64,
) -> Option<View> {
    let (tee, away) = (guides.tee, UP * 0.5 - outward(subject.place.drive_side));
    let rail =
        guides.rails().into_iter().max_by(|a, b| a.out.dot(away).total_cmp(&b.out.dot(away)))?;
    let keep = |part: &Part| {
        matches!(part.item, Item::CarRail | Item::WeightRail | Item::Bracket | Item::Shoe)
    };
    let mut view = View::plan(scene, 900.0, scale, keep);
    let wall = guides.wall.unwrap_or(rail.out);
    let fixing =
        rail.origin + wall * (reach(subject.place.well, rail.origin, wall) + 35.0).min(330.0);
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
