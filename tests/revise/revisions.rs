//! `build --since`, and the whole round from one revision to the next.

use crate::common::{Desk, MM, Page, Pdf, edited, reference};
use crate::suggesting::applied;
use crate::support::{self, PROJECT, pki};
use crate::{changed, json, revisions, run};

const DE: &str = "de-hydraulic";

/// The text beside each bar in the left margin of a page.
fn marked(page: &Page) -> Vec<String> {
    let bars = page.shapes.iter().filter(|shape| shape.x1 < 19.0 * MM && shape.x0 > 10.0 * MM);
    let beside = |bar: &kurbo::Rect| {
        let glyphs =
            page.glyphs.iter().filter(|it| (bar.y0..bar.y1).contains(&it.bounds.center().y));
        glyphs.map(|glyph| glyph.text.trim()).collect()
    };
    bars.map(beside).collect()
}

#[test]
fn from_a_signed_revision_a_to_revision_b() {
    let desk = support::Desk::building(&(PROJECT.to_owned() + &revisions('A')));
    desk.sign("designer", &pki::DESIGNER, "").succeeds();
    desk.run("extract lift-en.pdf --out b").succeeds();

    let extracted = String::from_utf8(desk.read("b/lift.yaml")).unwrap();
    let heavier = edited(&extracted, "mass: 945 kg", "mass: 1050 kg");
    desk.write("b/lift.yaml", &heavier);
    desk.run("check b/lift.yaml").ends(1, "liftdossier suggest b/lift.yaml");
    desk.run("diff lift-en.pdf b/lift.yaml").ends(1, "V1/ropes.safety_factor");
    desk.run("explain b/lift.yaml ropes.safety_factor").ends(0, "P = 1050 kg");

    let advice = json(&desk.run("suggest b/lift.yaml --json").succeeds());
    let mended = applied(&heavier, &advice["suggestions"][0]);
    desk.write("b/lift.yaml", edited(&mended, &revisions('A'), &revisions('B')));
    desk.run("build b/lift.yaml --lang en --since lift-en.pdf").ends(2, "is signed");
    desk.run("build b/lift.yaml --lang en --since lift-en.pdf --out b").succeeds();
    desk.run("verify b/lift-en.pdf").succeeds();

    let pdf = Pdf::read(desk.read("b/lift-en.pdf"));
    let chapter = pdf.page_with("Changed inputs");
    for text in [
        "Changes since revision A",
        "Mass with sling and doors 945 kg 1050 kg",
        "Suspension ropes – ",
    ] {
        assert!(chapter.has(text), "no `{text}` in {}", chapter.text);
    }
    let bars: Vec<_> = pdf.pages.iter().flat_map(marked).collect();
    assert!(bars.iter().any(|text| text.starts_with("Masswithsling")), "{bars:#?}");
    assert!(bars.iter().any(|text| text.starts_with("Suspensionropes")), "{bars:#?}");
    assert!(!bars.iter().any(|text| text.starts_with("Overspeedgovernor")), "{bars:#?}");
    assert!(Pdf::read(desk.dossier()).pages.iter().all(|page| marked(page).is_empty()));

    desk.run("extract b/lift-en.pdf --out again").succeeds();
    desk.run("build again/lift.yaml --lang en --out again").ends(0, "changes since revision A");
    assert!(desk.read("again/lift-en.pdf") == desk.read("b/lift-en.pdf"));
}

/// With `old.yaml` as revision A, and the extracted sources of revision B in `b`.
fn with_revision_b() -> Desk {
    let desk = Desk::new(&(changed(DE, &[("mass: 620 kg", "mass: 640 kg")]) + &revisions('B')));
    desk.write("old.yaml", changed(DE, &[("mass: 620 kg", "mass: 617 kg")]));
    run(&desk, "build lift.yaml --lang en --since old.yaml").succeeds();
    run(&desk, "extract lift-en.pdf --out b").succeeds();
    desk
}

#[test]
fn an_earlier_comparison_neither_slips_into_the_next_revision_nor_nests_in_it() {
    let desk = with_revision_b();
    desk.write("b/lift.yaml", reference(DE) + &revisions('C'));
    run(&desk, "build b/lift.yaml --lang en --out c").ends(0, "belongs to revision B");
    assert!(!Pdf::read(desk.read("c/lift-en.pdf")).has("Changes since"));

    run(&desk, "build b/lift.yaml --lang en --since lift-en.pdf").ends(2, "the earlier revision");
    run(&desk, "build b/lift.yaml --lang en --since lift-en.pdf --out c").succeeds();
    assert!(Pdf::read(desk.read("c/lift-en.pdf")).has("Changes since revision B"));
    let extracted = run(&desk, "extract c/lift-en.pdf --out c").stdout;
    assert_eq!(extracted.matches("wrote").count(), 2, "{extracted}");
    let kept = String::from_utf8(desk.read("c/lift.since.json")).unwrap();
    assert!(kept.contains(":640.0,") && !kept.contains(":617.0,"));

    desk.write("b/lift.since.json", "{");
    run(&desk, "build b/lift.yaml --out d").ends(2, "lift.since.json");
}

#[test]
fn a_doubtful_earlier_revision_is_warned_of() {
    let desk = Desk::new(&reference(DE));
    run(&desk, "build lift.yaml --lang en --since lift.yaml").ends(0, "add the new revision");
    let pdf = Pdf::read(desk.read("lift-en.pdf"));
    assert!(pdf.has("No input has changed.") && pdf.has("No verdict has changed."));
    desk.write("other.yaml", reference("cz-rope-life"));
    run(&desk, "build lift.yaml --since other.yaml").ends(0, "is compared with document");
}

#[test]
fn every_kind_of_change_is_put_into_words_in_every_language() {
    let edits = [
        (
            "en: Indirect hydraulic",
            "en: '#panic(\"x\") $ *b*'\n    pl: '#panic(\"x\") $ *b*'\n    #",
        ),
        ("date: 2026-09-01", "date: 2026-10-02"),
        ("kind: captive_roller", "kind: instantaneous"),
        ("trip_counter: true", "trip_counter: false"),
        ("profile: T90/B", "profile: T125/B"),
        (
            "      jacks: 1\n",
            "      pipes: [{diameter: 35 mm, wall: 0.4 mm, proof_stress: 235 MPa}]\n",
        ),
    ];
    let desk = Desk::new(&(changed(DE, &edits) + &revisions('B')));
    desk.write("old.yaml", reference(DE));
    run(&desk, "build lift.yaml --lang all --since old.yaml").ends(1, "FAIL");
    let titles = [
        ("en", "Changed inputs"),
        ("pl", "Zmienione dane"),
        ("hu", "Megváltozott adatok"),
        ("cs", "Změněné údaje"),
        ("de", "Geänderte Angaben"),
    ];
    for (language, title) in titles {
        let pdf = Pdf::read(desk.read(&format!("lift-{language}.pdf")));
        pdf.assert_within_margins();
        let page = pdf.page_with(title);
        assert!(page.has("T90/B T125/B") && page.has("#panic(\"x\") $ *b*"), "{}", page.text);
        assert!(!page.has("captive_roller") && !page.has("inertia_x"), "{}", page.text);
    }
}
