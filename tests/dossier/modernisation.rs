//! What a modernisation sets off, and the survey of the existing lift.

use crate::common::{Desk, Pdf, edited, reference};

const SAME: &str = "before: {rated_load: 1000 kg, rated_speed: 1.6 m/s, travel: 25.2 m, stops: 9, car: {mass: 1602 kg}}";

/// The Polish reference lift, whose car is too large, with some keys of `modernisation`.
fn project(country: &str, date: &str, work: &str) -> String {
    let whole = reference("pl-modernisation");
    let lift = whole.split("    modernisation:").next().unwrap();
    let lift = edited(lift, "country: PL", &format!("country: {country}"));
    let lift = edited(&lift, "2007-01-15", date);
    format!("{lift}    modernisation: {{{work}}}\ndossier: {{chapters: [scope, survey]}}\n")
}

fn built(country: &str, work: &str) -> Pdf {
    Desk::new(&project(country, "2026-03-02", work)).build("en").1
}

#[test]
fn a_modification_is_ruled_unimportant_only_when_all_is_known() {
    let (yes, open, no) = ("This is an important", "is not settled", "None of the changes is");
    let part = |kind: &str| format!("{SAME}, replaced: [{{item: Thing{kind}}}]");
    let free = format!("{SAME}, parameters: [{{name: Control, before: relays, after: chips}}]");
    for (work, ruling) in [
        (part(", kind: ropes"), no),
        (part(", kind: governor"), yes),
        (part(""), open),
        (part(", kind: brake"), open),
        (part(", kind: doors"), open),
        (part(", kind: doors") + ", also_changes: []", no),
        (part(", kind: doors") + ", also_changes: [door_type]", yes),
        (part(", kind: ropes").replace(", car: {mass: 1602 kg}", ""), open),
        (part("").replace("1602 kg", "1601 kg"), yes),
        (free, open),
    ] {
        let pdf = built("PL", &work);
        let found: Vec<_> = [yes, open, no].into_iter().filter(|it| pdf.has(it)).collect();
        assert_eq!(found, [ruling], "{work}");
    }
}

#[test]
fn only_a_law_in_force_is_cited() {
    let on = |date| Desk::new(&project("PL", date, SAME)).build("en").1;
    let (before, after) = (on("2018-12-05"), on("2018-12-06"));
    assert!(after.has("Dz.U. 2018 poz. 2176 § 11") && after.has("§ 17 ust. 2"));
    assert!(!before.has("2176") && before.has("does not say what the law in force"));
}

#[test]
fn hungary_wants_a_permit_for_the_speed_but_not_for_the_cars_mass() {
    let heavier = SAME.replace("1602 kg", "1500 kg");
    let pdf = built("HU", &format!("{heavier}, also_changes: []"));
    assert!(pdf.has("No such change is stated") && pdf.has("important modification. Applies"));
    assert!(built("HU", &heavier).has("To be settled Not confirmed as unchanged"));
    assert!(built("HU", &SAME.replace("1.6 m/s", "1 m/s")).has("Applies Changed: Rated speed."));
}

#[test]
fn germany_leaves_an_unlisted_change_to_the_designer_and_czechia_does_not() {
    let ropes = format!("{SAME}, replaced: [{{item: Thing, kind: ropes}}]");
    assert!(built("DE", &ropes).has("To be settled"));
    assert!(built("CZ", &ropes).has("follows a substantial change. Applies"));
}

#[test]
fn a_change_touches_what_draws_on_it_and_no_more() {
    let parts = "replaced: [{item: A, kind: ropes}, {item: B, kind: governor}]";
    let pdf = built("PL", &format!("{SAME}, {parts}"));
    let page = pdf.page_with("Calculations and tests that the changes touch");
    let touched = page.text.split("that the changes touch").last().unwrap();
    for row in ["Traction 1 ", "Suspension ropes 1 ", "Overspeed governor 2 "] {
        assert!(touched.contains(row), "{row}: {touched}");
    }
    assert!(!touched.contains("Car area") && !touched.contains("Car buffers 2"), "{touched}");
}

#[test]
fn a_survey_lists_by_priority_and_takes_no_silence_for_fine() {
    assert!(!built("PL", SAME).has("Survey of the existing lift"));
    let items = "{number: 3.5, answer: open}, {number: 2.10, answer: open, note: No screen}, \
                 {number: 2.1, answer: fine}, {number: 10.3, answer: remedied}, {number: 1.6}";
    let pdf = built("CZ", &format!("survey: {{items: [{items}]}}"));
    for text in [
        "2.10 Partition between lifts over the full height high No screen 3.5 Non-slip floor low",
        "remedies Item Subject Priority Note 10.3 Stopping and levelling accuracy high",
        "Items found in order 2.1 Locks on the access doors",
        "General 1.1 Accessibility",
        // Of the table's 50 items of high priority, three are answered.
        "high 1 47 1 1 –",
        "leaves hazards of high priority open. Their numbers: 2.10.",
        "NV 193/2022 Sb., a lift is at the safe level when",
    ] {
        assert!(pdf.has(text), "{text}: {}", pdf.text());
    }
    pdf.assert_within_margins();
}

#[test]
fn an_answer_against_the_checks_is_reported() {
    let answering = |number: &str, answer: &str| {
        let work = format!("survey: {{items: [{{number: {number}, answer: {answer}}}]}}");
        project("PL", "2026-03-02", &work)
    };
    let warns = |project: &str| Desk::new(project).run(&["check", "lift.yaml"]).stderr;
    for answer in ["fine", "remedied", "not_applicable"] {
        assert!(warns(&answering("5.1", answer)).contains("the check `car.area` is not met"));
    }
    assert!(warns(&answering("7.2", "not_applicable")).contains("this lift has what"));
    for (number, answer) in [("5.1", "open"), ("7.2", "open"), ("6.7", "not_applicable")] {
        assert!(!warns(&answering(number, answer)).contains("item "), "{number}");
    }
    let brake = "      kind: traction\n      brake: {sets: 2, torque: 400 N*m, acts_on: sheave}\n";
    let two_sets = edited(&answering("8.1", "fine"), "      kind: traction\n", brake);
    assert!(warns(&two_sets.replace("sets: 2", "sets: 1")).contains("`brake.sets` is not met"));

    let pdf = Desk::new(&answering("5.1", "fine")).build("en").1;
    assert!(pdf.has("Survey to EN 81-80, item 5.1") && pdf.has("the calculations contradict"));
    assert!(!pdf.has("Items found in order"));
}

#[test]
fn an_unknown_or_doubled_item_is_refused() {
    let items = "survey: {items: [{number: 2.20}, {number: 2.1}, {number: \"2.1\"}]}";
    let refusal = Desk::new(&project("PL", "2026-03-02", items)).refusal();
    assert!(refusal.contains("no item `2.20`") && refusal.contains("from `2.1` to `2.19`"));
    assert!(refusal.contains("the item `2.1` is given twice"), "{refusal}");
}

#[test]
fn init_writes_the_empty_list_and_its_dossier_holds_the_form() {
    for (example, language) in [("modernisation", "pl"), ("hydraulic", "de")] {
        let desk = Desk::new("");
        assert_eq!(desk.run(&["init", "new.yaml", "--survey", "--example", example]).code, 0);
        let text = String::from_utf8(desk.read("new.yaml")).unwrap();
        assert_eq!(text.matches("answer: not_surveyed").count(), 94);
        desk.write("lift.yaml", text + "dossier: {chapters: [survey]}\n");
        let (run, pdf) = desk.build(language);
        assert!(run.code == 0 && pdf.has("2.19") && pdf.has("11.1"), "{run:?}");
        pdf.assert_within_margins();
    }
}
