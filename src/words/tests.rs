//! Numbers, dates and messages against how each language writes them.

use super::*;

fn words(language: &str) -> Words {
    Words::new(Language::parse(language).unwrap()).unwrap()
}

fn firm(text: &str) -> Result<Words> {
    let file = Arc::new(SourceText { name: "firm.ftl".into(), text: text.into() });
    Words::with_overrides(Language::ENGLISH, &[file])
}

#[test]
fn numbers_follow_the_language() {
    assert_eq!(words("en").number(-12345.678, 2), "−12\u{202f}345.68");
    for language in ["pl", "hu", "cs", "de"] {
        assert_eq!(words(language).number(1234567.5, 2), "1\u{202f}234\u{202f}567,50");
    }
}

#[test]
fn a_number_that_rounds_to_zero_has_no_sign() {
    assert_eq!(words("en").number(-0.0004, 2), "0.00");
}

#[test]
fn a_half_goes_up_on_a_drawing_as_in_a_calculation() {
    assert_eq!(words("en").number(24.525, 2), "24.53");
    assert_eq!(words("en").trimmed(0.125, 2), "0.13");
}

#[test]
fn a_measure_keeps_only_the_decimals_that_count() {
    assert_eq!(words("pl").measure(1.6, units::M_S), "1,6\u{a0}m/s");
    assert_eq!(words("pl").measure(0.8, units::MM), "800\u{a0}mm");
    assert_eq!(words("en").quantity(std::f64::consts::PI, units::DEG, 1), "180.0°");
}

#[test]
fn dates_follow_the_language() {
    let date = NaiveDate::from_ymd_opt(2017, 1, 9).unwrap();
    for (language, long, short) in [
        ("en", "9 January 2017", "2017-01-09"),
        ("pl", "9 stycznia 2017 r.", "09.01.2017"),
        ("hu", "2017. január 9.", "2017. 01. 09."),
        ("cs", "9. ledna 2017", "09.01.2017"),
        ("de", "9. Januar 2017", "09.01.2017"),
    ] {
        assert_eq!(words(language).date(date).replace('\u{a0}', " "), long);
        assert_eq!(words(language).short_date(date).replace('\u{a0}', " "), short);
    }
}

#[test]
fn lists_end_in_a_conjunction() {
    assert_eq!(words("de").list(&["A", "B", "C"]), "A, B und C");
    assert_eq!(words("de").list(&["A"]), "A");
}

#[test]
fn a_missing_message_is_an_error() {
    let words = words("pl");
    words.say("no-such-message");
    assert!(words.finish().unwrap_err().0[0].message.contains("no-such-message"));
}

#[test]
fn a_firm_replaces_one_message_and_keeps_the_rest() {
    let words = firm("verdict-pass = Fine").unwrap();
    assert_eq!([words.say("verdict-pass"), words.say("verdict-fail")], ["Fine", "Fail"]);
}

#[test]
fn a_firms_mistakes_are_reported_at_their_line() {
    for text in ["\n\nverdict-pass Fine", "\n\nverdict-pas = Fine"] {
        assert_eq!(firm(text).err().unwrap().0[0].places[0].line(), 3, "{text}");
    }
    let words = firm("\nverdict-pass = { $what }").unwrap();
    words.say("verdict-pass");
    assert_eq!(words.finish().unwrap_err().0[0].places[0].line(), 2);
}
