//! The devices of EN 81-21 for a low headroom or pit: the stops, and an apron and a balustrade that fold.

use crate::calc::Job;
use crate::calc::speeds::speed_down;
use crate::project::{ServiceStop, StopKind};
use crate::sheet::{Clause, Expr, Phrase, Scope};
use crate::units::{M_S, MM};

pub const EN_81_21: Clause = Clause { standard: "EN 81-21", number: "" };

/// What holds for the lift as a whole once it has any of the devices.
pub fn declare(sheet: &Scope, job: &Job) {
    let (given, cited) = (&job.lift.clearances, sheet.citing(EN_81_21));
    if !given.is_reduced() {
        return;
    }
    sheet.note(Phrase::new("note-reduced_spaces"));
    sheet.assume(Phrase::new("assumption-reduced_spaces"));
    sheet.citing(None).condition("prior_approval", Phrase::new("condition-prior_approval"));
    if given.headroom_stop.is_some() || given.pit_stop.is_some() {
        cited.condition("safety_system", Phrase::new("condition-safety_system"));
        sheet.not_covered("stops", Phrase::new("not_covered-stops"));
    }
}

/// No standard gives the clearances that remain at an end which a stop secures.
pub fn relieved<'s>(sheet: &Scope<'s>, stop: Option<&ServiceStop>) -> Scope<'s> {
    if stop.is_some() { sheet.citing(None) } else { sheet.clone() }
}

/// Starts the part for the car at the headroom's stop, and gives how far below the landing it stays.
pub fn headroom_stop<'s>(
    section: &Scope<'s>,
    job: &Job<'s>,
    stop: &ServiceStop,
    jump: Option<Expr<'s>>,
) -> (Scope<'s>, Expr<'s>) {
    let sheet = section.part("top_stop", Phrase::new("heading-headroom_stop")).citing(EN_81_21);
    let [distance, stroke] = judge(&sheet, job, stop, "top", job.masses.speed);
    let short = sheet.step("below_landing", "u_st", MM, distance - stroke - jump);
    (sheet, short)
}

/// Likewise in the pit, and how far above the landing.
pub fn pit_stop<'s>(
    section: &Scope<'s>,
    job: &Job<'s>,
    stop: &ServiceStop,
) -> (Scope<'s>, Expr<'s>) {
    let sheet = section.part("pit_stop", Phrase::new("heading-pit_stop")).citing(EN_81_21);
    let [distance, stroke] = judge(&sheet, job, stop, "pit", speed_down(&sheet, job));
    let short = sheet.step("above_landing", "u_sp", MM, distance - stroke);
    (sheet, short)
}

/// Gives the stop's distance from the landing, and its stroke.
fn judge<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    stop: &ServiceStop,
    end: &str,
    speed: Expr<'s>,
) -> [Expr<'s>; 2] {
    let (own, given) = (sheet.citing(None), &job.lift.clearances);
    sheet.word(&stop.kind.origin, "stop_kind", stop.kind.word());
    let distance = sheet.input(&format!("l_{end}"), &stop.distance);
    let stroke = sheet.input(&format!("s_{end}"), &stop.stroke);
    // No shorter way stops 1.15 times the speed at a mean of 1 g.
    let least = sheet.constant(67.4, MM) * speed.number_in(M_S).pow(2);
    own.check(
        "stop_stroke",
        stroke.at_least(own.step("least_stop_stroke", "s_min", MM, least)).formal(),
    );
    // With both stops set, the car must still have a place between them.
    let other = given.headroom_stop.as_ref().filter(|_| end == "pit");
    let taken = distance + other.map(|other| sheet.input("l_top", &other.distance));
    own.check("stop_distance", taken.below(job.masses.travel).formal().traced());

    let kind = if *stop.kind == StopKind::Movable { "movable" } else { "triggered" };
    let wording = Phrase::new(format!("condition-{kind}-{end}")).figure("distance", distance, MM);
    let wording = wording.figure("stroke", stroke, MM).figure("speed", speed, M_S);
    sheet.condition("device", wording);
    [distance, stroke]
}

/// `raised` and `folded` are the heights of its top.
pub fn folding_balustrade<'s>(
    sheet: &Scope<'s>,
    job: &Job<'s>,
    raised: Expr<'s>,
    folded: Expr<'s>,
) {
    let (own, cited) = (sheet.citing(None), sheet.citing(EN_81_21));
    let roof = sheet.input("h_r", &job.lift.clearances.roof_height);
    own.check("folded_above_roof", folded.above(roof).formal().traced());
    own.check("folded_below_raised", folded.below(raised).formal().traced());
    let reach = cited.step("balustrade_reach", "h_b,min", MM, raised + sheet.constant(300.0, MM));
    let wording = Phrase::new("condition-folding_balustrade").figure("folded", folded, MM);
    cited.condition("folding_balustrade", wording.figure("reach", reach, MM));
}

/// `extended` and `retracted` are the lengths of its upright part.
pub fn retracting_apron<'s>(sheet: &Scope<'s>, [extended, retracted, chamfer]: [Expr<'s>; 3]) {
    let cited = sheet.citing(EN_81_21);
    sheet.citing(None).check("apron_retracted", retracted.below(extended).formal().traced());
    let reach = extended + chamfer + sheet.constant(100.0, MM);
    let reach = cited.step("apron_reach", "h_a,min", MM, reach);
    let wording = Phrase::new("condition-retracting_apron")
        .figure("extended", extended, MM)
        .figure("retracted", retracted, MM);
    cited.condition("retracting_apron", wording.figure("reach", reach, MM));
    // The limit holds even where unintended movement is left to another document.
    let farthest = retracted + sheet.constant(200.0, MM);
    let wording = Phrase::new("condition-locked_car_door").figure("distance", farthest, MM);
    cited.condition("locked_car_door", wording);
}
