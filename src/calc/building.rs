//! The loads on the building, ending in one table for the structural engineer.

use super::jack::JackLoad;
use super::rails::RailLoads;
use super::{Job, Mover};
use crate::project::PulleyPlace;
use crate::sheet::{Body, Cell, Expr, Phrase, Rounded, Scope, Sheet, Table, Term, sum};
use crate::units::{DEG, KG, KN, M_S2};

/// The loads that the table and the drawings number, in their order, by their ids under `building.`.
pub const LOADS: [&str; 16] = [
    "car_rail",
    "car_rail.push_through",
    "counterweight_rail",
    "counterweight_rail.push_through",
    "car_buffer",
    "counterweight_buffer",
    "jack",
    "sheave_shaft",
    "deflector_shaft",
    "machine_support",
    "car_rope_anchor",
    "counterweight_rope_anchor",
    "car_bracket.force_x",
    "car_bracket.force_y",
    "counterweight_bracket.force_x",
    "counterweight_bracket.force_y",
];

/// The loads that could be worked for a lift: number, id under `building.`, and term.
pub fn numbered_loads(sheet: &Sheet) -> Vec<(usize, &'static str, &Term)> {
    let worked = LOADS.iter().filter_map(|name| {
        let term = sheet.term(&format!("building.{name}"))?;
        term.value().map(|_| (*name, term))
    });
    (1..).zip(worked).map(|(number, (name, term))| (number, name, term)).collect()
}

pub(super) fn work<'s>(
    job: &Job<'s>,
    rails: &[RailLoads<'s>],
    wrap: Option<Expr<'s>>,
    jack: Option<JackLoad<'s>>,
) {
    let sheet = job.worksheet.section("building", "section-building");
    let gravity = match job.method.building_gravity.si {
        Some(_) => {
            sheet.step("gravity", "g_b", M_S2, sheet.input("g_b", &job.method.building_gravity))
        }
        None => job.masses.gravity,
    };
    let mut building = Building { sheet, job, gravity, rows: Vec::new() };
    rails.iter().for_each(|rails| building.under_rail(rails));
    rails.iter().for_each(|rails| building.under_buffers(&rails.mover));
    if let Some(jack) = jack {
        building.under_jack(jack);
    }
    if let Some(wrap) = wrap {
        building.at_machine(wrap);
        building.at_rope_ends();
    }
    rails.iter().for_each(|rails| building.at_brackets(rails));
    building.tabulate();
}

struct Building<'j, 's> {
    sheet: Scope<'s>,
    job: &'j Job<'s>,
    gravity: Expr<'s>,
    rows: Vec<Row<'s>>,
}

/// A load with the fixed mass, the moving mass and the payload behind it.
struct Row<'s> {
    name: String,
    title: Phrase,
    force: Expr<'s>,
    masses: [Option<Expr<'s>>; 3],
}

impl<'s> Building<'_, 's> {
    /// Works a load and enters it in the table.
    fn load(
        &mut self,
        sheet: &Scope<'s>,
        name: &str,
        symbol: &str,
        force: Expr<'s>,
        masses: [Option<Expr<'s>>; 3],
    ) {
        let force = sheet.step(name, symbol, KN, force);
        let title = Phrase::new(format!("building-{}", name.replace('.', "-")));
        self.rows.push(Row { name: name.to_owned(), title, force, masses });
    }

    fn under_rail(&mut self, rails: &RailLoads<'s>) {
        let (own, cited) = (self.sheet.clone(), self.sheet.citing(self.job.edition.building));
        let (mover, masses) = (&rails.mover, &self.job.masses);
        let braking = rails
            .safety_gear_impact
            .map(|impact| impact * (mover.rigged + mover.payload) / rails.count);
        let force =
            self.gravity * braking.map_or(rails.fixed_mass, |braking| braking + rails.fixed_mass);
        let behind = [Some(rails.fixed_mass), braking.and(Some(mover.rigged)), mover.payload];

        if mover.body == Body::Counterweight {
            self.load(&cited, "counterweight_rail", "F_w", force, behind);
        } else {
            let gripped = cited.step("car_rail.safety_gear", "F_sg", KN, force);
            let carrying = rails
                .machine_mass
                .map(|mass| own.step("car_rail.machine", "F_m", KN, self.gravity * mass));
            let is_machine_worse = carrying
                .zip(gripped.value())
                .is_some_and(|(carrying, other)| carrying.exceeds(other));
            let (title, behind) = if is_machine_worse {
                let moving =
                    masses.rigged_car + masses.counterweight + masses.tensioner + masses.all_ropes;
                let fixed = rails.fixed_mass + self.machine_masses();
                (
                    "building-car_rail-machine",
                    [Some(fixed), Some(moving), Some(masses.load + masses.handling_device)],
                )
            } else {
                ("building-car_rail-safety_gear", behind)
            };
            let governing = || {
                own.step(
                    "car_rail",
                    "F_c",
                    KN,
                    carrying.map_or(gripped, |carrying| gripped.max(carrying)),
                )
            };
            let force = if carrying.is_some() { governing() } else { own.unprinted(governing) };
            self.rows.push(Row {
                name: "car_rail".to_owned(),
                title: Phrase::new(title),
                force,
                masses: behind,
            });
        }
        if let Some(force) = rails.push_through.filter(|force| force.value() != Some(0.0)) {
            self.load(
                &cited,
                &format!("{}_rail.push_through", mover.body.word()),
                "F_p",
                force,
                [None; 3],
            );
        }
    }

    fn under_buffers(&mut self, mover: &Mover<'s>) {
        let (sheet, body) = (self.sheet.citing(self.job.edition.building), mover.body.word());
        let all = 4 * self.gravity * (mover.bare + mover.payload);
        let all = sheet.step(&format!("{body}_buffers"), "F_B", KN, all);
        let each = all / sheet.input("n_b", &mover.buffers.count);
        self.load(
            &sheet,
            &format!("{body}_buffer"),
            "F_B1",
            each,
            [None, Some(mover.bare), mover.payload],
        );
    }

    fn under_jack(&mut self, jack: JackLoad<'s>) {
        let (sheet, masses) = (self.sheet.clone(), &self.job.masses);
        let behind =
            [Some(jack.ram + jack.head), Some(masses.car + masses.cable), Some(masses.load)];
        self.load(
            &sheet,
            "jack",
            "F_j",
            self.gravity * (jack.carried + jack.ram + jack.head),
            behind,
        );
        if let Some(ropes) = masses.rope_run {
            let jacks = sheet.input("n_j", &self.job.lift.drive.jacks);
            let pull = self.gravity * (masses.rigged_car + masses.load + ropes) / jacks;
            self.load(
                &sheet,
                "car_rope_anchor",
                "F_a",
                pull,
                [None, Some(masses.rigged_car), Some(masses.load)],
            );
        }
        sheet.note(Phrase::new("note-jack_load"));
    }

    /// The shafts of sheave and deflector are machine parts, so they are always worked with 9.81 m/s².
    fn at_machine(&mut self, wrap: Expr<'s>) {
        let (sheet, lift, masses) = (self.sheet.clone(), self.job.lift, &self.job.masses);
        let (g, r, sheave) = (masses.gravity, masses.ratio, &lift.drive.sheave);
        let payload = masses.load + masses.handling_device;
        let car_side = masses.car + payload + masses.all_ropes + masses.cable + masses.compensation;
        let own_mass = sheet.optional("M_s", &sheave.mass);
        if own_mass.is_none() {
            sheet.assume(Phrase::new("assumption-weightless_sheave"));
        }
        let moving = masses.rigged_car + masses.counterweight + masses.all_ropes + masses.tensioner;
        let behind = [own_mass, Some(moving), Some(payload)];

        let has = |place| lift.suspension.pulleys.iter().any(|pulley| *pulley.at == place);
        let on_car_side = has(PulleyPlace::DeflectorCarSide);
        let is_deflected = on_car_side != has(PulleyPlace::DeflectorCounterweightSide)
            && sheave.wraps.count() == 1;
        if is_deflected {
            let half_tensioner = masses.tensioner.map(|mass| mass / 2);
            let car = sheet.step("car_pull", "T_1", KN, g * (car_side + half_tensioner) / r);
            let weight = sheet.step(
                "counterweight_pull",
                "T_2",
                KN,
                g * (masses.counterweight + half_tensioner) / r,
            );
            let (straight, turned) = if on_car_side { (weight, car) } else { (car, weight) };
            let turn = sheet.step("deflection", "θ", DEG, sheet.constant(180.0, DEG) - wrap);
            let down = sheet.step(
                "shaft_vertical",
                "F_V",
                KN,
                straight + turned * turn.cos() + own_mass.map(|mass| g * mass),
            );
            let across = sheet.step("shaft_horizontal", "F_H", KN, (turned * turn.sin()).abs());
            self.load(&sheet, "sheave_shaft", "F_sh", (down.pow(2) + across.pow(2)).sqrt(), behind);
            // With the car at the top the ropes hang on the counterweight's side, and at the bottom the compensation does.
            let further = masses
                .rope_run
                .filter(|_| !on_car_side)
                .map(|ropes| g * (ropes + masses.compensation));
            self.load(
                &sheet,
                "deflector_shaft",
                "F_d",
                2 * (turned + further) * (turn / 2).sin().abs(),
                [None; 3],
            );
        } else {
            let hanging = (car_side + masses.counterweight + masses.tensioner) / r;
            let wraps = (sheave.wraps.count() > 1).then(|| sheet.input("n_w", &sheave.wraps));
            self.load(
                &sheet,
                "sheave_shaft",
                "F_sh",
                g * (wraps.map_or(hanging, |wraps| wraps * hanging) + own_mass),
                behind,
            );
        }

        // Whatever wraps and deflectors do within the machine, its supports carry what hangs from it.
        if !lift.drive.machine.is_on_rails() && lift.drive.machine.mass.si.is_some() {
            let standing = self.machine_masses();
            let force = self.gravity
                * ((car_side + masses.counterweight + masses.tensioner) / r + standing);
            self.load(
                &sheet,
                "machine_support",
                "F_ms",
                force,
                [standing, Some(moving), Some(payload)],
            );
        }
    }

    /// At an even ratio both ends of the ropes are fixed to the building.
    fn at_rope_ends(&mut self) {
        let (sheet, masses) = (self.sheet.clone(), &self.job.masses);
        if masses.ratio.value().is_none_or(|ratio| ratio % 2.0 != 0.0) {
            return;
        }
        for mover in self.job.movers() {
            let payload = mover.payload.map(|load| load + masses.handling_device);
            let hanging = mover.rigged + payload + masses.tensioner.map(|mass| mass / 2);
            let force = self.gravity * (hanging / masses.ratio + masses.rope_run);
            let name = format!("{}_rope_anchor", mover.body.word());
            self.load(&sheet, &name, "F_a", force, [None, Some(mover.rigged), payload]);
        }
    }

    fn at_brackets(&mut self, rails: &RailLoads<'s>) {
        let (sheet, body) = (self.sheet.clone(), rails.mover.body.word());
        self.load(&sheet, &format!("{body}_bracket.force_x"), "F_x", rails.force_x, [None; 3]);
        self.load(&sheet, &format!("{body}_bracket.force_y"), "F_y", rails.force_y, [None; 3]);
    }

    /// The machine, its bedplate and its sheave, as far as they are given.
    fn machine_masses(&self) -> Option<Expr<'s>> {
        let drive = &self.job.lift.drive;
        let parts = [
            ("M_m", &drive.machine.mass),
            ("M_b", &drive.machine.bedplate_mass),
            ("M_s", &drive.sheave.mass),
        ];
        sum(parts.into_iter().filter_map(|(symbol, mass)| self.sheet.optional(symbol, mass)))
    }

    fn tabulate(mut self) {
        self.rows.sort_by_key(|row| LOADS.iter().position(|name| *name == row.name));
        let mut number = 0;
        let rows = self.rows.iter().map(|row| {
            let mass = |mass: Option<Expr>| match mass.and_then(Expr::value) {
                Some(mass) => Cell::Number(Rounded::to_decimals(mass, KG, 0)),
                None => Cell::Empty,
            };
            let (mark, force) = match row.force.value() {
                Some(force) => {
                    number += 1;
                    let mark = Phrase::new("table-load_mark").count("number", number);
                    (Cell::Words(mark), Cell::Number(Rounded::to_decimals(force, KN, 2)))
                }
                None => (Cell::Empty, Cell::Words(Phrase::new("table-no_data"))),
            };
            [mark, Cell::Words(row.title.clone()), force]
                .into_iter()
                .chain(row.masses.map(mass))
                .collect()
        });
        let head = [
            "table-mark",
            "table-load",
            "table-force",
            "table-fixed_mass",
            "table-moving_mass",
            "table-payload",
        ];
        let head = head.map(|title| Cell::Words(Phrase::new(title))).to_vec();
        self.sheet.heading("heading-load_table");
        self.sheet.table(Table { head, rows: rows.collect() });
        self.sheet.note(Phrase::new("note-building_loads"));
    }
}
