//! The drawings in a built dossier, and the rules on the layout keys.

#[path = "../common/mod.rs"]
pub mod common;

mod cad;
mod layout;

use common::{Desk, MM, edited, example, reference};

#[test]
fn the_sheets_are_a3_pages_with_a_title_block() {
    let (_, pdf) = Desk::new(&example("pl-modernisation")).build("pl");
    let sheets: Vec<_> = pdf.pages.iter().filter(|page| page.width > 400.0 * MM).collect();
    let titles = [
        "Rzut szybu",
        "Przekroje pionowe szybu",
        "Nadszybie i wymagane odstępy",
        "Podszybie i wymagane odstępy",
        "Rzut maszynowni",
        "Przekrój maszynowni",
        "Progi i wejście",
        "Wytyczne budowlane",
        "Obciążenia przekazywane na budynek",
    ];
    assert_eq!(sheets.len(), titles.len());
    for (index, (sheet, title)) in sheets.iter().zip(titles).enumerate() {
        assert!((sheet.width / MM - 420.0).abs() < 0.1 && (sheet.height / MM - 297.0).abs() < 0.1);
        assert!(sheet.has(title) && sheet.has(&format!("M-0001-D1-0{}", index + 1)), "{title}");
        assert!(sheet.has("Jan Przykładowy") && sheet.has("Pieczęć i adnotacje"), "{title}");
    }
    assert!(!sheets[0].has("Rysunek schematyczny"));
    assert!(sheets[0].has("1:20") && sheets[0].has("Szerokość szybu 2295"));
    assert!(sheets[8].has("29,73 kN") && pdf.has("Schemat olinowania"));
}

#[test]
fn a_project_without_layout_keys_gets_schematic_sheets() {
    let (_, pdf) = Desk::new(&reference("cz-rope-life")).build("en");
    let sheets: Vec<_> = pdf.pages.iter().filter(|page| page.width > 400.0 * MM).collect();
    assert_eq!(sheets.len(), 7);
    assert!(sheets.iter().all(|sheet| sheet.has("Schematic")));
}

#[test]
fn a_landings_name_stays_text() {
    let project = edited(&example("de-hydraulic"), r#"name: "EG""#, r##"name: '#panic("x") $'"##);
    assert!(Desk::new(&project).build("en").1.has(r#"#panic("x") $"#));
}

#[test]
fn a_label_keeps_letters_that_need_shaping_or_another_font() {
    let project = edited(&example("de-hydraulic"), r#"name: "EG""#, r#"name: 'q̃ ∮ 中 "\'"#);
    let (_, pdf) = Desk::new(&project).build("en");
    let mut sheets = pdf.pages.iter().filter(|page| page.width > 400.0 * MM);
    assert!(sheets.any(|sheet| sheet.has("∮ [U+4E2D]") && sheet.has(r#""\"#)));
}

#[test]
fn a_sheet_names_the_edition_of_its_standard() {
    let (_, pdf) = Desk::new(&example("hu-duplex")).build("hu");
    let mut sheets = pdf.pages.iter().filter(|page| page.width > 400.0 * MM);
    assert!(sheets.any(|sheet| sheet.has("MSZ EN 81-1:1998+A3:2010")));
}
