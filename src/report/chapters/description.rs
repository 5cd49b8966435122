//! The technical description of each lift. It says nothing that the project file does not give.

use serde::Serialize;

use super::cover::kind_of_lift;
use super::rows::{Printed, Rows, diameter, dimensions, joined, worked};
use super::{jack_rows, machine_rows};
use crate::project::{Buffers, DoorDescription, Drive, GovernorRope, Lift, Rails};
use crate::report::Context;
use crate::report::prose::{self, Block};
use crate::report::words::Words;
use crate::sheet::Sheet;
use crate::units::{M, MM};

#[derive(Serialize)]
pub struct Description<'a> {
    brief: Vec<Block>,
    lifts: Vec<LiftDescription<'a>>,
}

#[derive(Serialize)]
struct LiftDescription<'a> {
    id: String,
    text: Vec<Block>,
    /// Each under its title.
    groups: Vec<(String, Rows<'a>)>,
}

pub fn view<'a>(cx: &Context<'a>) -> Option<Description<'a>> {
    let words = cx.words;
    let lifts = cx.document.lifts.iter().zip(&cx.results.lifts).map(|(lift, sheet)| {
        let describer = Describer { words, lift, sheet };
        LiftDescription {
            id: lift.id.to_string(),
            text: prose::free_text(words, lift.description.text.as_ref()),
            groups: describer.groups(),
        }
    });
    let brief = prose::free_text(words, cx.document.project.brief.as_ref());
    Some(Description { brief, lifts: lifts.collect() })
}

struct Describer<'a> {
    words: &'a Words,
    lift: &'a Lift,
    sheet: &'a Sheet,
}

impl<'a> Describer<'a> {
    fn groups(&self) -> Vec<(String, Rows<'a>)> {
        let (lift, own) = (self.lift, &self.lift.description);
        let openings = lift.car.doors.iter().map(|door| [door.width.si, door.height.si]);
        let mut openings: Vec<_> =
            openings.filter_map(|size| dimensions(self.words, &size)).collect();
        openings.dedup();
        let count =
            Some(lift.car.doors.len()).filter(|count| *count > 0).map(|count| count.to_string());
        let car_doors = self
            .rows()
            .row("label-quantity", count)
            .row("description-door-opening", openings.join("; "));
        let landing_doors = self.rows().row("label-quantity", &lift.landing_doors);
        let groups = [
            ("description-general", self.general().free(&own.general)),
            ("description-well", self.well().free(&own.well)),
            ("description-car", self.car().free(&own.car)),
            ("description-car-doors", doors(car_doors, &own.car_doors)),
            ("label-landing-doors", doors(landing_doors, &own.landing_doors)),
            (
                "description-drive",
                machine_rows::add(self.drive(), self.words, lift).free(&own.drive),
            ),
            ("description-suspension", self.suspension().free(&own.suspension)),
            ("description-controls", self.controls()),
            ("description-data-sheet", self.rows().free(&own.controls.data_sheet)),
            ("description-power-supply", self.power_supply()),
            ("description-landings", self.landings().free(&own.landings)),
        ];
        let filled = groups.into_iter().filter(|(_, rows)| !rows.is_empty());
        filled.map(|(id, rows)| (self.words.say(id), rows)).collect()
    }

    fn rows(&self) -> Rows<'a> {
        Rows::new(self.words)
    }

    fn general(&self) -> Rows<'a> {
        let (words, lift, own) = (self.words, self.lift, &self.lift.description);
        let load = lift.rated_load.printed(words).unwrap_or_default();
        let capacity = self.sheet.value("car.persons").map_or(load.clone(), |persons| {
            let placeholders = [("load", load.into()), ("persons", (persons as usize).into())];
            words.say_with("description-load-or-persons", &placeholders)
        });
        self.rows()
            .row("label-kind", kind_of_lift(words, lift))
            .row("label-type", &own.model)
            .row("label-maker", &own.maker)
            .row("label-serial-number", &own.serial_number)
            .row("label-registration-number", &own.registration_number)
            .row("label-rated-load", capacity)
            .row("label-rated-speed", &lift.rated_speed)
            .row("input-drive-speed_down", &lift.drive.speed_down)
            .row("label-travel", &lift.travel)
    }

    fn well(&self) -> Rows<'a> {
        let (words, Lift { shaft, car, counterweight, .. }) = (self.words, self.lift);
        let height =
            shaft.pit.si.zip(shaft.headroom.si).map(|(pit, head)| pit + head + self.lift.travel.si);
        let room = self.lift.layout.machine_room.as_ref();
        let room =
            room.and_then(|own| dimensions(words, &[own.width.si, own.depth.si, own.height.si]));
        let has_counterweight = !self.lift.is_hydraulic();
        self.rows()
            .row("description-well-size", dimensions(words, &[shaft.width.si, shaft.depth.si]))
            .row("description-pit", &shaft.pit)
            .row("description-headroom", &shaft.headroom)
            .row("description-well-height", height.map(|height| words.measure(height, MM)))
            .row("description-machine-room", room)
            .row("description-car-rails", self.rails(&car.rails))
            .row("description-counterweight-rails", self.rails(&counterweight.rails))
            .row("component-car-buffers", self.buffers(&car.buffers))
            .row(
                "component-counterweight-buffers",
                self.buffers(&counterweight.buffers).filter(|_| has_counterweight),
            )
    }

    fn rails(&self, rails: &Rails) -> Option<String> {
        let spacing = rails.bracket_spacing.printed(self.words).map(|spacing| {
            self.words.say_with("description-bracket-spacing", &[("spacing", spacing.into())])
        });
        joined(self.words, ", ", &[&rails.profile.name, &spacing])
    }

    fn buffers(&self, buffers: &Buffers) -> Option<String> {
        let kind = buffers.kind.as_ref().map(|kind| self.words.word("buffer_kind", kind.word()));
        let count = Some(&buffers.count).filter(|count| count.origin.is_written());
        joined(self.words, " × ", &[&count, &joined(self.words, ", ", &[&buffers.model, &kind])?])
    }

    fn car(&self) -> Rows<'a> {
        let (words, car) = (self.words, &self.lift.car);
        let shoes = car.guide_shoes.kind.as_ref().map(|kind| words.word("shoe_kind", kind.word()));
        let gear =
            car.safety_gear.kind.as_ref().map(|kind| words.word("safety_gear_kind", kind.word()));
        let governor_rope = self.governor_rope(&car.governor.rope);
        self.rows()
            .row(
                "label-car-size",
                dimensions(words, &[Some(car.width.si), Some(car.depth.si), car.height.si]),
            )
            .row("description-car-area", worked(self.sheet, "car.area"))
            .row("label-car-mass", worked(self.sheet, "car.mass"))
            .row("description-guide-shoes", shoes)
            .row("component-car-safety-gear", joined(words, ", ", &[&car.safety_gear.model, &gear]))
            .row(
                "component-car-governor",
                joined(words, ", ", &[&car.governor.model, &governor_rope]),
            )
    }

    fn governor_rope(&self, rope: &GovernorRope) -> Option<String> {
        let size = joined(self.words, " ", &[&diameter(self.words, &rope.diameter), &rope.model])?;
        Some(self.words.say_with("description-governor-rope", &[("diameter", size.into())]))
    }

    fn drive(&self) -> Rows<'a> {
        let (words, drive) = (self.words, &self.lift.drive);
        let Drive { machine, sheave, .. } = drive;
        let is_hydraulic = self.lift.is_hydraulic();
        let place = match machine.is_below() {
            true => Some(words.word("machine_position", machine.position.word())),
            false => machine.mounted_on.as_ref().map(|on| words.word("machine_place", on.word())),
        };
        let name = if is_hydraulic { "description-power-unit" } else { "description-machine" };
        let rows = self
            .rows()
            .row(name, joined(words, ", ", &[&machine.model, &machine.maker]))
            .row("description-machine-place", place)
            .row("input-machine-rise", Some(&machine.rise).filter(|_| machine.is_below()))
            .row("description-motor-power", &machine.power)
            .row("description-starts", &machine.starts_per_hour);
        if is_hydraulic {
            return jack_rows::add(rows, words, self.lift, self.sheet);
        }
        let is_grooved = !self.lift.suspension.ropes.needs_certificate();
        let groove =
            sheave.groove.word().filter(|_| is_grooved).map(|it| words.word("groove_shape", &it));
        rows.row("description-sheave", diameter(words, &sheave.diameter))
            .row("description-groove", groove)
            .row("description-wrap", worked(self.sheet, "traction.wrap_angle"))
    }

    fn suspension(&self) -> Rows<'a> {
        let (words, Lift { suspension, counterweight, compensation, .. }) = (self.words, self.lift);
        let ropes = &suspension.ropes;
        let ratio = match self.lift.is_roped() {
            true => suspension.ratio.printed(words).map(|ratio| format!("{ratio}:1")),
            false => Some(words.say("description-direct")),
        };
        let set = joined(words, " × ", &[&ropes.count, &diameter(words, &ropes.diameter)]);
        let pulleys = suspension.pulleys.iter().filter_map(|pulley| {
            joined(words, " × ", &[&pulley.count, &diameter(words, &pulley.diameter)])
        });
        let compensation =
            compensation.as_ref().map(|own| [&own.count as &dyn Printed, &own.mass_per_metre]);
        self.rows()
            .row("description-roping", ratio)
            .row(
                machine_rows::ropes_name(ropes),
                joined(words, ", ", &[&set, &ropes.model, &ropes.maker]),
            )
            .row("description-trip-counter", machine_rows::trip_limit(words, self.sheet))
            .row("description-pulleys", pulleys.collect::<Vec<_>>().join("; "))
            .row("description-counterweight-mass", worked(self.sheet, "counterweight.mass"))
            .row("description-balance", &counterweight.balance)
            .row(
                "description-compensation",
                compensation.and_then(|own| joined(words, " × ", &own)),
            )
    }

    fn controls(&self) -> Rows<'a> {
        let controls = &self.lift.description.controls;
        self.rows()
            .row("label-type", &controls.model)
            .row("label-maker", &controls.maker)
            .row("label-serial-number", &controls.serial_number)
            .row("description-control-mode", &controls.mode)
    }

    fn power_supply(&self) -> Rows<'a> {
        let supply = &self.lift.description.power_supply;
        self.rows()
            .row("description-mains", &supply.mains)
            .row("description-rated-current", &supply.rated_current)
            .row("description-starting-current", &supply.starting_current)
            .row("description-heat", &supply.heat)
            .row("description-lighting", &supply.lighting)
            .free(&supply.rows)
    }

    fn landings(&self) -> Rows<'a> {
        let (words, landings) = (self.words, &self.lift.layout.landings);
        let names: Option<Vec<_>> = landings.iter().map(|own| own.name.printed(words)).collect();
        let below_top = &landings[..landings.len().saturating_sub(1)];
        let heights = below_top.iter().map(|own| Some(words.measure(own.floor_height.si?, M)));
        self.rows()
            .row("label-stops", &self.lift.stops)
            .row("description-landing-names", names.map(|names| names.join("; ")))
            .row(
                "description-floor-heights",
                heights.collect::<Option<Vec<_>>>().map(|all| counted(&all)),
            )
    }
}

/// Values with each run of equal ones counted, as in "4 m; 7 × 3 m".
fn counted(values: &[String]) -> String {
    let runs = values.chunk_by(|a, b| a == b).map(|run| match run.len() {
        1 => run[0].clone(),
        count => format!("{count}\u{a0}×\u{a0}{}", run[0]),
    });
    runs.collect::<Vec<_>>().join("; ")
}

fn doors<'a>(rows: Rows<'a>, doors: &DoorDescription) -> Rows<'a> {
    rows.row("label-type", &doors.model)
        .row("label-maker", &doors.maker)
        .row("description-door-kind", &doors.opening)
        .row("description-door-finish", &doors.finish)
        .row("description-fire-rating", &doors.fire_rating)
        .free(&doors.rows)
}
