//! What holds for every page, whatever the project.

use crate::common::{Desk, EXAMPLES, Pdf, edited, example, reference};
use crate::slim;

#[test]
fn each_example_builds_in_each_language_within_its_margins() {
    for name in EXAMPLES {
        let desk = Desk::new(&example(name));
        let run = desk.run(&["build", "lift.yaml", "--lang", "all"]);
        assert_eq!(run.code, 0, "{}", run.stderr);
        assert!(!run.stderr.contains("Typst") && !run.stderr.contains("fonts"), "{}", run.stderr);
        for (language, contents) in [
            ("pl", "Spis treści"),
            ("hu", "Tartalom"),
            ("cs", "Obsah"),
            ("de", "Inhalt"),
            ("en", "Contents"),
        ] {
            let pdf = Pdf::read(desk.read(&format!("lift-{language}.pdf")));
            assert!(pdf.pages[1].has(contents), "{name} in {language}");
            pdf.assert_within_margins();
        }
    }
}

#[test]
fn every_page_tells_its_document_revision_date_fingerprint_and_number() {
    let (_, pdf) = Desk::new(&example("cz-rope-life")).build("en");
    let fingerprint = &pdf.pages[0].text.split("Fingerprint ").nth(1).unwrap()[..12];
    for (number, page) in (1..).zip(&pdf.pages) {
        let count = pdf.pages.len();
        let foot = format!(
            "V-0003 Revision B 2026-05-20 Fingerprint {fingerprint} Page {number} of {count}"
        );
        assert!(page.has(&foot), "{}", page.text);
        assert!(!page.has("THE DESIGN FAILS"));
    }
    assert!(
        pdf.page_with("Description of the change")
            .has("B 2026-05-20 Ing. Jiří Vzorový Trip counter added")
    );
}

#[test]
fn the_contents_give_the_page_on_which_each_chapter_starts() {
    let (_, pdf) = Desk::new(&slim("hu-duplex", "")).build("en");
    for title in ["Designer’s declaration", "Technical description", "Fire protection"] {
        let (before, after) = pdf.pages[1].text.split_once(title).unwrap();
        let chapter = before.split_whitespace().last().unwrap();
        let page: usize = after.split_whitespace().next().unwrap().parse().unwrap();
        assert!(pdf.pages[page - 1].text.contains(&format!("{chapter} {title}")), "{title}");
    }
}

pub fn failing(project: &str) -> String {
    edited(project, "bracket_spacing: 1700 mm", "bracket_spacing: 6000 mm")
}

#[test]
fn a_failing_design_is_marked_on_every_page() {
    let (run, pdf) = Desk::new(&failing(&reference("pl-modernisation"))).build("en");
    assert_eq!(run.code, 1);
    assert!(pdf.pages[0].has("must not be built"));
    assert!(pdf.pages.iter().all(|page| page.has("THE DESIGN FAILS")));
    assert!(pdf.has("Conformity with PN-EN 81-1:2002 is not declared"));
}

#[test]
fn the_users_text_is_printed_as_typed() {
    let text = r#"#panic("x") *a* _b_ $c$ \n {{ 7*7 }} {% if %} <l> @r // `e` "q" -- ~"#;
    let project = edited(&reference("de-hydraulic"), "Ärztehaus Musterstadt", &format!("'{text}'"));
    let project = edited(&project, "H-0004", &format!("'{text}'"));
    let project = edited(&project, "Dipl.-Ing. Max Mustermann", &format!("'{text}'"));
    let (_, pdf) = Desk::new(&project).build("en");
    assert!(pdf.pages.iter().all(|page| page.has(text)));
    assert!(pdf.pages[0].has(&format!("{text} Große Straße 1")));
    assert!(pdf.has(&format!("Checked and approved by {text}")));
}

#[test]
fn a_character_that_no_font_has_is_spelled_out_with_a_warning() {
    let project = edited(&slim("de-hydraulic", ""), "Ärztehaus Musterstadt", "Дом 电梯 🛗 α");
    let (run, pdf) = Desk::new(&project).build("en");
    assert!(pdf.pages[0].has("Дом [U+7535][U+68AF] [U+1F6D7] α"), "{}", pdf.pages[0].text);
    assert!(run.stderr.contains("cannot print U+68AF, U+7535, U+1F6D7"), "{}", run.stderr);
}

#[test]
fn very_long_names_stay_within_the_margins() {
    let long = format!("{} {}", "W".repeat(90), "Aufzugsanlagenbau und Fördertechnik ".repeat(5));
    let mut project = example("pl-modernisation");
    for name in ["Szpital Przykładowy", "Dźwigi Przykładowe Sp. z o.o.", "mgr inż. Jan Przykładowy"]
    {
        project = project.replace(name, &long);
    }
    for name in
        ["M-0001", "Modernisation of a hospital lift", "Wzór-Hydraulika", "WZ-OP-0001", "M 98"]
    {
        project = project.replace(name, &long[..140]);
    }
    let (_, pdf) = Desk::new(&project).build("en");
    pdf.assert_within_margins();
    assert!(pdf.pages[0].has(&long));
}

#[test]
fn a_text_longer_than_a_page_runs_on_in_its_table() {
    let long = "word ".repeat(1500) + "FINIS";
    let project = edited(&slim("pl-modernisation", ""), "work: remont", &format!("work: {long}"));
    let (_, pdf) = Desk::new(&project).build("en");
    pdf.assert_within_margins();
    assert!(pdf.has("word FINIS"));
}

#[test]
fn eight_lifts_fit_the_cover_and_the_margins() {
    let project = edited(&reference("de-hydraulic"), "  - id: A1", "  - &lift\n    id: A1");
    let more: String = (2..=8).map(|n| format!("  - {{<<: *lift, id: A{n}}}\n")).collect();
    let (_, pdf) = Desk::new(&(project + &more)).build("en");
    pdf.assert_within_margins();
    assert!(pdf.pages[0].has("A8 Hydraulic passenger lift") && pdf.pages[0].has("and stamp"));
}

#[test]
fn a_table_of_few_rows_but_higher_than_a_page_runs_on() {
    let project = edited(&reference("de-hydraulic"), "  - id: A1", "  - &lift\n    id: A1");
    let more: String = (2..=40).map(|n| format!("  - {{<<: *lift, id: Aufzug{n}}}\n")).collect();
    let (_, pdf) = Desk::new(&(project + &more + "dossier: {chapters: [declaration]}")).build("en");
    pdf.assert_within_margins();
    assert!(pdf.has("Aufzug40 Clearances and refuges All checks"));
}

#[test]
fn a_chapters_title_and_first_words_stand_on_the_page_of_what_they_introduce() {
    let (_, pdf) = Desk::new(&example("hu-duplex")).build("hu");
    assert!(pdf.page_with("Az új, négyszintes szállodában").has("Általános adatok"));
    assert!(pdf.page_with("* A projektfájl nem adja meg").has("Általános adatok"));
}
