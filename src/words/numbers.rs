//! Numbers as a language writes them.

use icu_decimal::DecimalFormatter;
use icu_decimal::input::Decimal;

/// Engineers group digits with a thin space in every language (ISO 80000-1):
/// a point or a comma could be read as the decimal sign.
const THIN_SPACE: &str = "\u{202f}";

pub struct Numbers {
    formatter: DecimalFormatter,
    /// What the language's everyday writing puts between groups of digits.
    separator: Option<char>,
}

/// A half rounds up, as in the calculations; the formatter alone would take it to the even digit.
fn digits(value: f64, decimals: usize) -> String {
    let scale = 10_f64.powi(decimals as i32);
    let rounded = (value.abs() * scale).round() / scale;
    format!("{:.decimals$}", if rounded.is_finite() { rounded } else { value.abs() })
}

impl Numbers {
    pub fn new(language: &str) -> Option<Self> {
        let locale: icu_locale_core::Locale = language.parse().ok()?;
        let formatter = DecimalFormatter::try_new(locale.into(), Default::default()).ok()?;
        let million = formatter.format(&Decimal::from(1_000_000)).to_string();
        Some(Self { formatter, separator: million.chars().find(|c| !c.is_numeric()) })
    }

    pub fn fixed(&self, value: f64, decimals: usize) -> String {
        self.localise(value, &digits(value, decimals))
    }

    pub fn trimmed(&self, value: f64, decimals: usize) -> String {
        let digits = digits(value, decimals);
        match digits.contains('.') {
            true => self.localise(value, digits.trim_end_matches('0').trim_end_matches('.')),
            false => self.localise(value, &digits),
        }
    }

    fn localise(&self, value: f64, digits: &str) -> String {
        let is_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
        let sign = if value < 0.0 && !is_zero { "−" } else { "" };
        let Ok(decimal) = digits.parse::<Decimal>() else {
            return if value.is_infinite() { format!("{sign}∞") } else { "–".into() };
        };
        let written = self.formatter.format(&decimal).to_string();
        format!("{sign}{}", written.replace(self.separator.as_slice(), THIN_SPACE))
    }
}
