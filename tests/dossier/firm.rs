//! A firm's own look.

use crate::annexes::{SVG, raster};
use crate::common::{Desk, MM, edited, reference};
use crate::pages::failing;
use crate::slim;

fn with_file(path: &str, text: &str) -> Desk {
    let desk = Desk::new(&slim("de-hydraulic", "  templates: firm"));
    desk.write(&format!("firm/{path}"), text);
    desk
}

#[test]
fn the_written_templates_give_the_same_pages_and_are_not_overwritten() {
    let plain = Desk::new(&slim("de-hydraulic", "")).build("en").1;
    let desk = Desk::new(&slim("de-hydraulic", "  templates: firm"));
    assert_eq!(desk.run(&["templates", "firm"]).code, 0);
    let (run, own) = desk.build("en");
    assert!(!run.stderr.contains("replaces nothing"), "{}", run.stderr);
    let body = |text: &str| text.split("Fingerprint").next().unwrap().to_owned();
    assert_eq!(plain.pages.len(), own.pages.len());
    assert!(plain.pages.iter().zip(&own.pages).all(|(a, b)| body(&a.text) == body(&b.text)));

    desk.write("firm/style.typ", "mine");
    assert_eq!(desk.run(&["templates", "firm"]).code, 2);
    assert_eq!(desk.read("firm/style.typ"), b"mine");
}

#[test]
fn templates_and_messages_are_replaced_one_by_one() {
    let desk =
        with_file("chapters/rescue.typ", "#{{ heading(1, t('own-title')) }}\n#read(\"/a.txt\")");
    desk.write("firm/a.txt", "Call 000");
    desk.write("firm/locales/en/mine.ftl", "own-title = Help\nmaintenance-title = Upkeep");
    let (_, pdf) = desk.build("en");
    assert!(pdf.has("Help Call 000") && pdf.has("Upkeep") && pdf.has("Safety components"));
}

#[test]
fn an_error_is_reported_at_its_own_line() {
    for (path, text) in [
        ("chapters/rescue.typ", "a\nb\n{{ no_such_value }}"),
        ("chapters/rescue.typ", "a\nb\n{% if %}"),
        ("chapters/rescue.typ", "a\nb\n#{{ t('no-such-message') }}"),
        ("chapters/rescue.typ", "{% for n in range(9) %}x\n{% endfor %}\n#no-such-function()"),
        ("chapters/rescue.typ", "a\nb\n#facts(3)"),
        ("style.typ", "\n\n#let = 1"),
        ("locales/en/mine.ftl", "\n\nrescue-title Help"),
        ("locales/en/mine.ftl", "\n\nrescue-title = { $what }"),
    ] {
        let refusal = with_file(path, text).refusal().replace('\\', "/");
        assert!(refusal.contains(&format!("firm/{path}:3")), "{text}: {refusal}");
    }
}

#[test]
fn a_template_reads_nothing_outside_its_folder() {
    for text in
        ["#read(\"/../private.txt\")", "#read(\"/private.txt\")", "{% include '../private.txt' %}"]
    {
        let desk = with_file("chapters/rescue.typ", text);
        desk.write("private.txt", "not for the dossier");
        assert!(desk.refusal().contains("rescue.typ:1"), "{text}");
    }
}

#[test]
fn no_template_or_message_hides_a_failure() {
    let desk = Desk::new(&failing(&slim("pl-modernisation", "  templates: firm")));
    desk.write("firm/chapters/cover.typ", "#page(footer: none, foreground: none)[All is well]");
    desk.write("firm/fixed/stamp.typ", "");
    desk.write("firm/locales/en/mine.ftl", "stamp-failure = Approved");
    let (run, pdf) = desk.build("en");
    assert!(pdf.pages[0].has("All is well") && run.stderr.contains("replaces nothing"));
    assert!(pdf.pages.iter().all(|page| page.has("THE DESIGN FAILS")));
}

#[test]
fn a_logo_of_each_kind_stands_on_the_cover() {
    let (png, jpeg) = (raster(image::ImageFormat::Png), raster(image::ImageFormat::Jpeg));
    for (name, bytes) in [("l.svg", SVG.into()), ("l.png", png), ("l.jpg", jpeg)] {
        let desk =
            Desk::new(&slim("de-hydraulic", &format!("  logo: {name}\n  accent: \"#802000\"")));
        desk.write(name, bytes);
        let (_, pdf) = desk.build("en");
        let is_logo = |shape: &kurbo::Rect| {
            (shape.width() - 36.0 * MM).abs() < 1.0 && (shape.height() - 18.0 * MM).abs() < 1.0
        };
        assert!(pdf.pages[0].shapes.iter().any(is_logo), "{name}");
    }
}

#[test]
fn a_bad_logo_or_accent_is_named() {
    let desk = Desk::new(&slim("de-hydraulic", "  logo: l.png"));
    desk.write("l.png", "text");
    assert!(desk.refusal().contains("l.png is of a kind that cannot be printed"));
    assert!(Desk::new(&slim("de-hydraulic", "  accent: teal")).refusal().contains("#1f4e79"));
}

#[test]
fn a_firms_rules_for_equations_reach_the_formulas() {
    let desk = Desk::new(&format!("{}\ndossier: {{templates: firm}}", reference("de-hydraulic")));
    assert_eq!(desk.run(&["templates", "built-in"]).code, 0);
    let style = String::from_utf8(desk.read("built-in/style.typ")).unwrap();
    let rule =
        "  show math.equation.where(block: true): it => [Worked: #it]\n  show heading: it =>";
    desk.write("firm/style.typ", edited(&style, "  show heading: it =>", rule));
    assert!(desk.build("en").1.text().matches("Worked:").count() > 100);
}

#[test]
fn our_functions_refuse_what_they_cannot_set() {
    for call in
        ["row([text])", "row(block(), (1mm,))", "formula(\"$ frac( $\")", "lettering(\"[3]\")"]
    {
        let text = format!("a\nb\n#liftdossier.{call}");
        let refusal = with_file("chapters/rescue.typ", &text).refusal().replace('\\', "/");
        assert!(refusal.contains("firm/chapters/rescue.typ:3"), "{call}: {refusal}");
    }
}

#[test]
fn a_cell_of_a_row_can_ask_the_document() {
    let row = "#liftdossier.row(block(), (40mm, [Mark#anchor(\"mark\")]), \
        (1fr, context [found #query(<mark>).len() times]))";
    assert!(with_file("chapters/rescue.typ", row).build("en").1.has("Mark found 1 times"));
}

#[test]
fn a_firms_hairline_may_be_any_kind_of_stroke() {
    let desk = Desk::new(&format!("{}\ndossier: {{templates: firm}}", reference("de-hydraulic")));
    assert_eq!(desk.run(&["templates", "built-in"]).code, 0);
    let style = String::from_utf8(desk.read("built-in/style.typ")).unwrap();
    for hairline in ["0.3pt", "gray", "(paint: gray)"] {
        let own = edited(&style, "hairline = 0.4pt + luma(72%)", &format!("hairline = {hairline}"));
        desk.write("firm/style.typ", own);
        assert!(desk.build("en").1.has("Input data"), "{hairline}");
    }
}
