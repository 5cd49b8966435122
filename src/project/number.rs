//! Numbers with a decimal point or comma and with grouped thousands.

use crate::units::Unit;

/// The ways in which the start of a text can be read as a number.
#[derive(Debug, PartialEq)]
pub struct Readings<'a> {
    pub number: f64,
    /// The other reading of a number such as `1.250`, whose mark may group thousands.
    pub as_thousands: Option<f64>,
    /// The number as typed.
    pub digits: &'a str,
    /// What follows it.
    pub rest: &'a str,
}

impl Readings<'_> {
    pub fn all(&self) -> impl Iterator<Item = f64> + use<> {
        std::iter::once(self.number).chain(self.as_thousands)
    }
}

const MINUS: [char; 6] = ['-', '−', '–', '‑', '‐', '—'];

fn is_gap(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\'' | '’' | '_')
}

pub fn read(text: &str) -> Option<Readings<'_>> {
    let sign = if text.starts_with(MINUS) { "-" } else { "" };
    let unsigned = text.strip_prefix(MINUS).or(text.strip_prefix('+')).unwrap_or(text).trim_start();
    let is_mantissa = |c: char| c.is_ascii_digit() || is_gap(c) || c == '.' || c == ',';
    let mantissa =
        unsigned[..unsigned.find(|c| !is_mantissa(c)).unwrap_or(unsigned.len())].trim_end();
    // The 1 of `1450 1/min` belongs to the unit.
    let mantissa = match mantissa.strip_suffix('1') {
        Some(before) if before.ends_with(is_gap) && unsigned[mantissa.len()..].starts_with('/') => {
            before.trim_end()
        }
        _ => mantissa,
    };
    let (exponent, rest) = exponent(&unsigned[mantissa.len()..]);

    let mark =
        mantissa.rfind(['.', ',']).filter(|&at| mantissa.matches(&mantissa[at..=at]).count() == 1);
    let (whole, fraction) =
        mark.map_or((mantissa, ""), |at| (&mantissa[..at], &mantissa[at + 1..]));
    let groups: Vec<_> = whole.split(|c: char| !c.is_ascii_digit()).collect();
    let can_lead = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    let is_grouped = can_lead && groups[1..].iter().all(|group| group.len() == 3);
    let decimals: Vec<_> = fraction.split(is_gap).collect();
    if groups.len() > 1 && !is_grouped
        || decimals.iter().rev().skip(1).any(|group| group.len() != 3)
    {
        return None;
    }
    let value = |mark: &str| {
        let plain = format!(
            "{sign}{}{mark}{}e{}",
            groups.concat(),
            decimals.concat(),
            exponent.unwrap_or(0)
        );
        // Adding zero turns -0 into 0.
        plain.parse::<f64>().ok().filter(|number| number.is_finite()).map(|number| number + 0.0)
    };
    let may_group = can_lead && groups.len() == 1 && fraction.len() == 3 && exponent.is_none();
    Some(Readings {
        number: value(".")?,
        as_thousands: value("").filter(|_| may_group),
        digits: &text[..text.len() - rest.len()],
        rest: rest.trim(),
    })
}

/// Splits off a power of ten, written `e5`, `×10^5` or `·10⁵`.
fn exponent(text: &str) -> (Option<i32>, &str) {
    let times_ten = || {
        let ten = text
            .trim_start()
            .strip_prefix(['×', 'x', '*', '·'])?
            .trim_start()
            .strip_prefix("10")?;
        ten.strip_prefix('^').or(ten.starts_with(|c| lowered(c) != c).then_some(ten))
    };
    let Some(power) = text.strip_prefix(['e', 'E']).or_else(times_ten) else { return (None, text) };
    let end = power.find(|c| !matches!(lowered(c), '0'..='9' | '+' | '-')).unwrap_or(power.len());
    match power[..end].chars().map(lowered).collect::<String>().parse() {
        Ok(exponent) => (Some(exponent), &power[end..]),
        Err(_) => (None, text),
    }
}

/// The plain form of a superscript digit or of a minus.
pub fn lowered(c: char) -> char {
    let digit = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|(raised, _)| *raised == c);
    digit.map_or(if c == '⁻' || MINUS.contains(&c) { '-' } else { c }, |(_, plain)| plain)
}

/// A number without the noise of a conversion, so that `160 cm` and `1600 mm` are equal.
pub fn rounded(number: f64, digits: usize) -> f64 {
    format!("{number:.*e}", digits - 1).parse().unwrap_or(number)
}

/// A number of a unit as a project file would have it.
pub fn spelled(number: f64, unit: Unit) -> String {
    format!("{} {}", written(number), unit.ascii).trim_end().to_owned()
}

/// A number for a message, in a form that has only one reading when it is typed back.
pub fn written(number: f64) -> String {
    if number != 0.0 && !(1e-6..1e12).contains(&number.abs()) {
        return format!("{:e}", rounded(number, 6));
    }
    let text = rounded(number, 9).to_string();
    if read(&text).is_some_and(|readings| readings.as_thousands.is_some()) {
        text + "0"
    } else {
        text
    }
}
