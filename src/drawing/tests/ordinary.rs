//! Ordinary lifts of every arrangement, in sizes drawn by lot.

use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::lifts::written;
use crate::project::Project;

struct Lot(TestRng);

impl Lot {
    /// A multiple of ten between two bounds.
    fn size(&mut self, least: u32, most: u32) -> u32 {
        least + self.0.next_u32() % ((most - least) / 10 + 1) * 10
    }

    fn pick<T: Copy>(&mut self, among: &[T]) -> T {
        among[self.0.next_u32() as usize % among.len()]
    }
}

/// What differs between the drives.
struct Drive {
    keys: String,
    car: String,
    layout: String,
    clearances: String,
    /// From the car's inside to the left wall, the right wall and the rear wall.
    gaps: [u32; 3],
}

const ROPES: &str = "count: 5, mass_per_metre: 0.3 kg/m, breaking_force: 45 kN";

fn traction(lot: &mut Lot, kind: u32, [width, depth]: [u32; 2]) -> Drive {
    let (thick, far) = (lot.size(120, 200), lot.size(190, 300));
    let is_behind = kind == 3;
    // From the car's inside to the counterweight's middle.
    let beside = if is_behind { lot.size(100, 160) } else { lot.size(170, 200) } + thick / 2;
    let near = beside + thick / 2 + lot.size(40, 80);
    let gaps = if is_behind { [far, far, near] } else { [near, far, lot.size(100, 250)] };
    let (left, front) = (gaps[0] + width / 2, 230 + depth / 2);
    let (centre, across, falls) = match is_behind {
        true => ([left, front + depth / 2 + beside], width, depth / 2 + beside),
        false => ([near - beside, front], depth, width / 2 + beside),
    };
    // A sheave in the head has room between the car and the wall.
    let sheave = lot.pick(&[200, 240, 320]).min(near - 70);
    let (machine, pulleys) = match kind {
        0 | 1 => (
            format!("mounted_on: {}}}, sheave: {{diameter: {sheave} mm, wrap: 180 deg", ["beams", "rails"][kind as usize]),
            format!("2, pulleys: [{{at: car, count: 2, diameter: {sheave} mm}}, {{at: counterweight, diameter: 320 mm}}]"),
        ),
        2 | 3 => (
            format!("mounted_on: floor}}, sheave: {{diameter: 480 mm, wrap: {{rope_distance: {falls} mm, deflector_drop: 600 mm}}"),
            "1, pulleys: [{at: deflector_counterweight_side, diameter: 400 mm}]".to_owned(),
        ),
        _ => (
            "mounted_on: floor}, sheave: {diameter: 400 mm, wrap: 165 deg".to_owned(),
            "2, pulleys: [{at: car, diameter: 400 mm}, {at: counterweight, diameter: 400 mm}, {at: deflector_counterweight_side, diameter: 320 mm}]".to_owned(),
        ),
    };
    let weight = lot.size(600, (across - 300).clamp(600, 1200));
    let buffers = "buffers: {kind: accumulation_nonlinear, stroke: 70 mm}";
    Drive {
        keys: format!(
            "    counterweight: {{balance: 50 %, width: {weight} mm, depth: {thick} mm, {buffers},
      rails: {{profile: T50/A, gauge: {} mm, bracket_spacing: 2000 mm}}}}
    suspension: {{ratio: {pulleys}, ropes: {{diameter: 8 mm, {ROPES}}}}}
    drive: {{kind: traction, machine: {{mass: 250 kg, {machine}}}}}",
            weight + 50,
        ),
        car: String::new(),
        layout: format!(
            "counterweight: {{from_left: {} mm, from_front: {} mm}}",
            centre[0], centre[1]
        ),
        clearances: "counterweight_runby: 120 mm, counterweight_guided_travel: 600 mm".to_owned(),
        gaps,
    }
}

fn hydraulic(lot: &mut Lot, is_roped: bool, [width, depth]: [u32; 2]) -> Drive {
    let jack = "ram: {diameter: 90 mm, overtravel: 90 mm}, cylinder: {diameter: 127 mm}";
    let keys = format!("    drive: {{kind: hydraulic, {jack}}}");
    let (far, rear, beside) = (lot.size(190, 300), lot.size(100, 250), lot.size(150, 190));
    let (car, layout, clearances) = Default::default();
    if !is_roped {
        return Drive { keys, car, layout, clearances, gaps: [far, far, rear] };
    }
    let pulley = "pulleys: [{at: ram_head, diameter: 320 mm}]";
    Drive {
        keys: format!(
            "{keys}\n    suspension: {{ratio: 2, {pulley}, ropes: {{diameter: 8 mm, {ROPES}}}}}"
        ),
        car: format!(
            "rails_along: depth, centre: {{x: {} mm}}, suspension_point: {{x: -30 mm}},",
            width / 2 + beside
        ),
        layout: format!(
            "jack: {{from_left: {} mm, from_front: {} mm}}",
            far + width + beside + 30,
            390 + depth / 2
        ),
        clearances: format!("ram_head_height: {} mm", lot.size(2000, 3200)),
        gaps: [far, beside + lot.size(180, 250), rear],
    }
}

/// The seed also picks the drive: in the head on beams or on the rails, 1:1 beside or behind, 2:1 in a room, and two jacks.
pub fn lift(seed: u8) -> Project {
    let (lot, kind) =
        (&mut Lot(TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32])), u32::from(seed % 7));
    let [width, depth] = [lot.size(550, 900) * 2, lot.size(700, 1200) * 2];
    let drive = match kind {
        0..5 => traction(lot, kind, [width, depth]),
        _ => hydraulic(lot, kind == 5, [width, depth]),
    };
    let Drive { keys, car, layout, clearances, gaps: [left, right, rear] } = drive;
    let (sill, gauge) = match car.split_once("centre: {x: ").and_then(|it| it.1.split_once(' ')) {
        Some((centre, _)) => {
            (format!("x: {centre} mm, y: {} mm", depth / 2 + 80), lot.size(900, 1100))
        }
        None => (format!("x: {} mm", depth / 2 + 80), width + lot.size(100, 140)),
    };
    let (stops, height, door) = (lot.pick(&[2, 3, 4, 5]), lot.size(2100, 2300), lot.size(700, 900));
    let doors = lot.pick(&["opening: left", "car: folding, landing: swing, opening: right"]);
    let well = [left + width + right, 230 + depth + rear];
    // Half of the lifts leave their places to the drawing.
    let places = match seed % 2 {
        0 => format!(
            "car: {{from_left: {} mm, from_front: {} mm}}, {layout}",
            left + width / 2,
            230 + depth / 2
        ),
        _ => String::new(),
    };
    written(&format!(
        "  - id: R{seed}
    rated_load: 1000 kg
    rated_speed: 1 m/s
    travel: {travel} mm
    stops: {stops}
    shaft: {{width: {} mm, depth: {} mm, pit: {} mm, headroom: {} mm}}
    layout: {{doors: {{{doors}, sill_gap: 30 mm, car_sill_width: 80 mm}}, {places}}}
    car: {{{car} mass: 900 kg, width: {width} mm, depth: {depth} mm, height: {height} mm,
      doors: [{{width: {door} mm, height: 2000 mm, sill: {{{sill}}}}}],
      rails: {{profile: {rail}, gauge: {gauge} mm, bracket_spacing: {} mm}},
      safety_gear: {{kind: progressive}}, buffers: {{kind: accumulation_nonlinear, count: 2, stroke: 70 mm}}}}
{keys}
    clearances: {{car_runby: 80 mm, guided_travel: 600 mm, underside_depth: 450 mm, apron_length: 750 mm,
      roof_height: {} mm, equipment_height: {} mm, shoe_height: {} mm, balustrade_height: {} mm,
      roof_refuge: {{posture: crouching, width: 500 mm, depth: 700 mm}}, pit_equipment_height: 200 mm,
      pit_refuge: {{posture: crouching, width: 500 mm, depth: 700 mm}}, {clearances}}}
",
        well[0],
        well[1],
        lot.size(1200, 1900),
        height + lot.size(1700, 2200),
        lot.size(1500, 2800),
        height + 100,
        height + 600,
        height + 500,
        height + 800,
        travel = (stops - 1) * lot.size(2700, 3600),
        rail = lot.pick(&["T70/A", "T75/B", "T82/B", "T89/B"]),
    ))
}
