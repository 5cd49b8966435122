//! The diagram of a direct or a roped jack.

use super::Diagram;
use crate::drawing::figures::reeve;
use crate::drawing::paper::{Ink, Pen, RIGHT, UP, rect, xy};
use crate::drawing::well::{both, roping};
use crate::project::PulleyPlace;
use crate::units::MM;

impl Diagram<'_> {
    pub(super) fn hydraulic(&mut self) {
        let (subject, lift) = (self.subject, self.subject.lift);
        let ratio = if lift.is_roped() { roping(lift) } else { 0 };
        let (radius, head) = (5.5, if ratio == 0 { 38.0 } else { 47.0 });
        // The falls hang side by side about the jack, and the last one carries the car.
        let fall = |index: usize| (2.0 * index as f64 + 1.0 - ratio as f64) * radius;
        let half = (fall(ratio.max(1) - 1) - radius).max(3.0);
        let axis = if ratio > 2 { fall(0) - 9.0 } else { 0.0 };
        self.canvas.ground(RIGHT * (axis / 2.0), 16.0 - axis, -UP);
        let tubes = lift.drive.ram.tubes();
        for above in 0..tubes.len() {
            let half = if tubes.len() == 1 { 1.3 } else { 0.7 + 0.55 * above as f64 };
            let top = head - (head - 24.0) * above as f64 / tubes.len() as f64;
            self.canvas.block(Ink::White, rect([axis - half, axis + half], [24.0, top]));
        }
        self.canvas.block(Ink::Steel, rect([axis - 2.4, axis + 2.4], [0.0, 24.0]));
        let size = |diameters: Vec<Option<f64>>| {
            let number = |metres: Option<f64>| Some(subject.words.trimmed(MM.express(metres?), 2));
            let numbers: Vec<_> = diameters.into_iter().map(number).collect::<Option<_>>()?;
            Some(format!("{} × Ø {}\u{a0}mm", lift.drive.jacks.si, numbers.join("/")))
        };
        self.name(
            "drawing-part-cylinder",
            size(vec![lift.drive.cylinder.diameter.si]),
            (xy(axis, 14.0), 7.0),
            -RIGHT,
        );
        self.name(
            "drawing-part-ram",
            size(tubes.iter().map(|tube| tube.diameter.si).collect()),
            (xy(axis, 32.0), 7.0),
            -RIGHT,
        );
        for height in [14.0, 32.0] {
            self.canvas.line(Pen::Thin, xy(axis, height), xy(axis - 6.3, height));
        }
        if ratio == 0 {
            return self.car(rect(both(9.0), [head, head + 18.0]));
        }
        self.canvas.block(Ink::Pale, rect([axis.min(-half) - 1.5, half + 1.5], [head, head + 1.8]));
        let hitch = xy(fall(ratio - 1).max(radius), 14.0);
        let mut rope = vec![(xy(fall(0), if ratio % 2 == 0 { 0.0 } else { head }), 0.0)];
        for turn in 1..ratio {
            let is_on_ram = (ratio - turn) % 2 == 1;
            let centre =
                xy(fall(turn) - radius, if is_on_ram { head + 2.5 + radius } else { radius + 2.0 });
            self.canvas.wheel(Ink::White, centre, radius);
            self.canvas.line(
                Pen::Cut,
                centre,
                xy(centre.x, if is_on_ram { head + 1.8 } else { 0.0 }),
            );
            rope.push((centre, if is_on_ram { radius } else { -radius }));
        }
        self.name_pulleys(PulleyPlace::RamHead, rope.last().filter(|_| ratio > 1), xy(1.0, 1.0));
        rope.push((hitch, 0.0));
        reeve(&mut self.canvas, &rope);
        self.canvas
            .block(Ink::Steel, rect([hitch.x - 1.5, hitch.x + 21.0], [hitch.y - 1.8, hitch.y]));
        [rope[0].0, hitch].into_iter().for_each(|end| self.canvas.dot(Ink::Blue, end, 0.7));
        self.car(rect([hitch.x + 3.0, hitch.x + 21.0], [hitch.y, hitch.y + 20.0]));
    }
}
