//! Other ways of saving and typing the same project.

use encoding_rs::{WINDOWS_1250, WINDOWS_1252};
use unicode_normalization::UnicodeNormalization;

use super::*;

#[track_caller]
fn reads_alike(project: &str, clean: &str, others: &[&str]) {
    let expected = sound(project);
    for other in others {
        assert_eq!(values(&sound(retyped(project, clean, other))), values(&expected), "{other}");
    }
}

#[test]
fn every_unicode_form_gives_the_same_project() {
    for project in [POLISH, HUNGARIAN, CZECH, GERMAN] {
        let marked = format!("\u{feff}{project}");
        let utf_16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        let forms: [Vec<u8>; 9] = [
            marked.clone().into(),
            utf_16(&marked, u16::to_le_bytes),
            utf_16(&marked, u16::to_be_bytes),
            utf_16(project, u16::to_le_bytes),
            project.replace('\n', "\r\n").into(),
            project.replace('\n', "\r").into(),
            project.nfd().collect::<String>().into(),
            project.replace("  ", "\u{a0}\u{a0}").replace(": ", ":\u{a0}").into(),
            project.replace(" kg", "\u{202f}kg").replace('\n', "\u{a0}\n").into(),
        ];
        for (index, form) in forms.iter().enumerate() {
            let loaded = sound(form);
            assert_eq!(values(&loaded), values(&sound(project)), "form {index}");
            assert_eq!(loaded.warnings, []);
            assert_eq!(*loaded.file.bytes, **form);
        }
    }
}

#[test]
fn a_code_page_is_told_from_its_letters_and_named() {
    let western = retyped(GERMAN, "355 MPa", "355 N/mm²");
    let cases = [
        (POLISH, WINDOWS_1250, "1250"),
        (HUNGARIAN, WINDOWS_1250, "1250"),
        (CZECH, WINDOWS_1250, "1250"),
        (GERMAN, WINDOWS_1252, "1252"),
        (&western, WINDOWS_1252, "1252"),
    ];
    for (project, encoding, page) in cases {
        let loaded = sound(encoding.encode(project).0);
        assert_eq!(values(&loaded), values(&sound(project)));
        assert!(loaded.warnings[0].message.contains(&format!("Windows-{page} was assumed")));
    }
}

#[test]
fn a_stray_byte_in_utf_8_is_not_taken_for_a_code_page() {
    let errors = read([POLISH.as_bytes(), b"# \xb3\n"].concat()).unwrap_err();
    assert_eq!(errors.0[0].places[0].line(), POLISH.lines().count() + 1);
}

#[test]
fn a_fixed_space_inside_a_text_is_kept() {
    let project = sound(retyped(CZECH, "v bytovém", "v\u{a0}bytovém"));
    assert_eq!(project.document.project.title.first(), "Nový osobní výtah v\u{a0}bytovém domě");
}

#[test]
fn numbers() {
    reads_alike(
        POLISH,
        "1602 kg",
        &[
            "1 602 kg",
            "1602kg",
            "1.602 kg",
            "1,602 kg",
            "1,602 t",
            "1.602 t",
            "1'602 kg",
            "1.602,0 kg",
            "1,602.0 kg",
            "+1602 KG",
            "'1602 kg'",
        ],
    );
    reads_alike(POLISH, "1.6 m/s", &["1,6 m/s", "1,600 m/s", "96 m/min", "1.6 m·s⁻¹"]);
    reads_alike(POLISH, "y: -100 mm", &["y: −100 mm", "y: –0,1 m"]);
    reads_alike(POLISH, "max_speed: 1.6 m/s", &["max_speed: 1,6 m/s", "max_speed: 1,6m/s"]);
    reads_alike(POLISH, "0.872 kg/m", &["0,872 kg/m", "87.2 kg/100 m", ".872 kg/m"]);
    reads_alike(POLISH, "friction: 0.35", &["friction: 0,35"]);
    reads_alike(
        POLISH,
        "205000 MPa",
        &["205.000 MPa", "2.05e5 MPa", "2,05·10⁵ MPa", "2.05 x 10^5 MPa"],
    );
    reads_alike(POLISH, "accepts: 3.67 m2", &["accepts: 3.670 m²"]);
    assert_eq!(si(&sound(retyped(POLISH, "25.2 m", "12.345 m")), "lifts[0].travel"), 12.345);
}

#[test]
fn units() {
    reads_alike(POLISH, "width: 1400 mm", &["width: 140 cm", "width: 1.4 m"]);
    reads_alike(POLISH, "128.22 kN", &["128220 N", "12822 daN"]);
    reads_alike(
        POLISH,
        "420 MPa",
        &["420 N/mm²", "420 N/mm2", "0.42 GPa", "4200 bar", "42 kN/cm^2"],
    );
    reads_alike(POLISH, "45 deg", &["45°", "45 º", "0.785398163397448 rad"]);
    reads_alike(POLISH, "area: 3.67 m2", &["area: 3.67 m²", "area: 3.67 m^2", "area: 36700 cm2"]);
    reads_alike(CZECH, "50 %", &["50%"]);
}

#[test]
fn words() {
    reads_alike(POLISH, "kind: modernisation", &["kind: Modernization", "kind: MODERNISATION"]);
    reads_alike(GERMAN, "captive_roller", &["Captive-Roller", "captive roller"]);
    reads_alike(CZECH, "accumulation_nonlinear", &["accumulation non-linear"]);
    reads_alike(CZECH, "ratio: 2", &["ratio: 2:1", "ratio: '2 : 1'", "ratio: 2/1"]);
    reads_alike(
        CZECH,
        "EN 81-20",
        &[
            "MSZ EN 81-20:2014",
            "ČSN EN 81-20 ed. 2",
            "PN-EN 81-20:2020-08",
            "en81-20/50",
            "EN 81–20",
        ],
    );
    reads_alike(POLISH, "EN 81-1", &["PN-EN 81-1:2002", "DIN EN 81-1+A3"]);
    reads_alike(HUNGARIAN, "method: MSZ 15695", &["method: MSZ 15695:2013"]);
    reads_alike(CZECH, "[cs]", &["[cz]", "[CS]", "[cs-CZ]", "cs"]);
    reads_alike(CZECH, "    cs: Nov", &["    cz: Nov"]);
    reads_alike(CZECH, "trip_counter: true", &["trip_counter: Yes", "trip_counter: ano"]);
    reads_alike(CZECH, "T75/B", &["t 75 b", "T75-B", "{name: T75/B}"]);
    reads_alike(CZECH, "wrap: 180 deg", &["wrap: {angle: 180 deg}"]);
}

#[test]
fn dates() {
    reads_alike(
        POLISH,
        "2007-01-15",
        &[
            "15.01.2007",
            "15. 1. 2007",
            "15.01.2007 r.",
            "2007. 01. 15.",
            "2007/1/15",
            "15/01/2007",
            "01/15/2007",
        ],
    );
    reads_alike(
        POLISH,
        "2007-01-15",
        &["15 stycznia 2007 r.", "2007. január 15.", "15. Januar 2007", "Jan 15, 2007"],
    );
    for (typed, month) in [
        ("1. června 2007", "06"),
        ("1. července 2007", "07"),
        ("1 kwietnia 2007", "04"),
        ("1. května 2007", "05"),
    ] {
        let project = sound(retyped(POLISH, "2007-01-15", typed));
        assert_eq!(project.document.project.date.to_string(), format!("2007-{month}-01"));
    }
    for wrong in ["15.01.07", "31.02.2007", "01/02/2007", "20070115", "January"] {
        assert!(read(retyped(POLISH, "2007-01-15", wrong)).is_err(), "{wrong}");
    }
}

#[test]
fn a_serial_number_stays_text() {
    for serial in ["007", "1e5", "1.50", "0x1F", "no", "2007-01-15"] {
        assert_eq!(*sound(retyped(POLISH, "M-0001", serial)).document.project.number, serial);
    }
}

#[test]
fn a_text_cut_by_a_comment_is_pointed_out() {
    let project = sound(retyped(POLISH, "M-0001", "Job #12"));
    assert_eq!(project.warnings[0].key.as_deref(), Some("project.number"));
}

#[test]
fn what_the_standard_only_forbids_is_left_to_the_checks() {
    for (from, to) in [
        ("undercut: 95 deg", "undercut: 120 deg"),
        ("angle: 45 deg", "angle: 20 deg"),
        ("count: 5", "count: 1"),
        ("diameter: 800 mm", "diameter: 200 mm"),
    ] {
        assert_eq!(sound(retyped(POLISH, from, to)).warnings, []);
    }
}
