//! What Hungary's decree asks for.

use crate::common::{Desk, Pdf, Run, edited, example};

const ALL: &str = "[lawful, no_departure, equivalent, plans_agree, heritage_permit]";
const LAWFUL: &str = "a) The design meets the law";
const NO_DEPARTURE: &str = "b) No departure from the technical rules";

/// A Hungarian starter, which passes, with some statements.
fn starter(declares: &str) -> String {
    let desk = Desk::new("");
    assert_eq!(desk.run(&["init", "new.yaml", "--country", "HU"]).code, 0);
    let text = String::from_utf8(desk.read("new.yaml")).unwrap();
    edited(&text, "  kind: new\n", &format!("  kind: new\n  declares: {declares}\n"))
        + "dossier: {chapters: [declaration, decree_annexes]}\n"
}

fn built(project: &str) -> (Run, Pdf) {
    Desk::new(project).build("en")
}

#[test]
fn a_statement_is_printed_only_if_the_project_makes_it() {
    let (run, pdf) = built(&starter(ALL));
    assert!(
        pdf.has(LAWFUL) && pdf.has(NO_DEPARTURE) && pdf.has("e) The heritage permit is at hand")
    );
    assert!(!pdf.has("ot declared") && !run.stderr.contains("not printed"));

    let (_, pdf) = built(&starter("[plans_agree]"));
    assert!(pdf.has("d) The permit plan and the execution plan agree."));
    assert!(pdf.has("e) Heritage permit: not declared.") && !pdf.has(LAWFUL));
    assert!(pdf.has("Not declared: a), b), c), e)"));

    let (_, pdf) = built(&starter("[]"));
    assert!(!pdf.has("I declare:") && pdf.has("on five points Supplied separately"));
}

#[test]
fn the_results_overrule_a_statement() {
    let project = starter(ALL);
    let failing = edited(&project, "rated_speed: 1.0 m/s", "rated_speed: 2.5 m/s");
    let incomplete = edited(&project, "      acceleration:", "      # acceleration:");
    for (project, why) in [(failing, "a check fails"), (incomplete, "a check is not assessed")] {
        let (run, pdf) = built(&project);
        assert!(run.stderr.contains(&format!("`lawful` is not printed: {why}")), "{run:?}");
        assert!(!pdf.has(LAWFUL) && !pdf.has(NO_DEPARTURE) && !pdf.has("at least equivalent"));
        assert!(pdf.has("execution plan agree."));
    }

    let folding = "      balustrade_folded: 2600 mm\n      apron_length:";
    let (run, pdf) = built(&edited(&project, "      apron_length:", folding));
    assert!(run.stderr.contains("a device of EN 81-21") && !pdf.has(NO_DEPARTURE), "{run:?}");

    let deviating = edited(&example("hu-duplex"), "[lawful, ", "[lawful, no_departure, ");
    let (run, pdf) = built(&(deviating + "dossier: {chapters: [declaration]}\n"));
    assert!(run.stderr.contains("`no_departure` is not printed: the project has a deviation"));
    assert!(pdf.has("b) The design departs from") && !pdf.has(NO_DEPARTURE));
}

#[test]
fn the_decree_holds_in_its_country_and_from_its_day() {
    let project = starter(ALL);
    let date = project.lines().find(|line| line.starts_with("  date:")).unwrap();
    let early = edited(&project, date, "  date: 2014-06-04");
    for project in [early, edited(&project, "country: HU", "country: PL")] {
        let (run, pdf) = built(&project);
        assert!(run.stderr.contains("`declares` has no effect") && !pdf.has("146/2014"));
    }
    let both = starter("[heritage_permit, no_heritage_permit_needed]");
    assert!(Desk::new(&both).refusal().contains("are both given"));
}

#[test]
fn the_index_claims_only_what_the_dossier_holds() {
    let annex = "annexes: [{title: Wiring, file: wiring.svg, supplies: [circuit_diagram]}]\n";
    let chapters = "dossier: {chapters: [calculations, decree_annexes]}\n";
    let project = edited(&example("hu-duplex"), ", heat: 0.6 kW", "") + annex + chapters;
    let desk = Desk::new(&project);
    desk.write("wiring.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"/>"#);
    let pdf = desk.build("en").1;
    let page = pdf.page_with("Annex 2: the permit plan");
    for text in [
        "L1 240 19.7 A 28 A 0.9 kW L2 240 14.5 A 21 A not stated",
        "Section at 1:50 or larger Supplied separately",
        "Strength of cylinders, pipes and hoses Does not apply",
        "Strength of the shafts and their supports Supplied separately",
        "Circuit diagram A1 Wiring",
        "Car guide rails",
    ] {
        assert!(page.has(text), "{text}: {}", page.text);
    }
}
