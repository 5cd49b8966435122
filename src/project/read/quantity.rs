//! A number with its unit, judged against the key's range.

use super::unit::{self, TypedUnit, measure};
use super::{Read, Reader, Slot};
use crate::diagnostic::{Diagnostic, listed, shortened};
use crate::project::number::{self, Readings, rounded, spelled, written};
use crate::project::rule::{Fallback, Number, Rule, within};
use crate::project::shape::Shape;
use crate::project::{InputValue, OptionalQuantity, Origin, Quantity, Source};
use crate::units::{KG, M, M2, N, ONE, PERCENT, S, Unit};

impl Read for Quantity {
    const NEEDS_VALUE: bool = true;

    fn shape() -> Shape {
        Shape::Number
    }

    fn read(reader: &mut Reader, slot: Slot, rule: &Rule) -> Self {
        let (number, unit, origin) = match (&slot.node, rule.default) {
            (None, Some(Fallback::Number(number))) => {
                (number, rule.unit, Origin { source: Source::Default, ..slot.origin })
            }
            _ => {
                let text = reader.scalar(&slot, || example(rule));
                let parsed = text.and_then(|text| {
                    let typed = Typed { text, slot: &slot, rule };
                    typed.parse().map_err(|error| reader.reject(&slot, error)).ok()
                });
                let (number, unit) = parsed.unwrap_or((f64::NAN, rule.unit));
                (number, unit, slot.origin)
            }
        };
        let si = unit.to_si(number);
        reader.note(&origin, InputValue::Quantity { si, unit });
        Self { si, unit, origin }
    }
}

impl Read for OptionalQuantity {
    const NEEDS_VALUE: bool = false;

    fn shape() -> Shape {
        Shape::Number
    }

    fn read(reader: &mut Reader, slot: Slot, rule: &Rule) -> Self {
        if slot.node.is_none() && rule.default.is_none() {
            return Self { si: None, unit: rule.unit, origin: slot.origin };
        }
        let Quantity { si, unit, origin } = Quantity::read(reader, slot, rule);
        Self { si: Some(si), unit, origin }
    }
}

/// The form of a value. It holds no figure, which a reader might take for advice.
fn example(rule: &Rule) -> String {
    format!("… {}", rule.unit.ascii).trim_end().to_owned()
}

/// What the user typed for a key.
struct Typed<'a> {
    text: &'a str,
    slot: &'a Slot,
    rule: &'a Rule,
}

impl Typed<'_> {
    /// The number in the unit in which the key is printed.
    fn parse(&self) -> Result<(f64, Unit), Diagnostic> {
        let readings = number::read(self.text).ok_or_else(|| self.not_a_number())?;
        let mut rest = readings.rest;
        if self.rule.number == Number::Roping {
            match rest.strip_prefix([':', '/', '∶']).map(str::trim) {
                Some("1") => rest = "",
                Some(falls) if readings.number == 1.0 => {
                    let line = self.slot.line_with(&format!("{}:1", shortened(falls)));
                    return Err(self.error("is not a roping ratio").hint(format!(
                        "the larger number comes first, also on a hydraulic lift: {line}"
                    )));
                }
                _ if rest.is_empty() => {}
                _ => {
                    return Err(self
                        .error("is not a roping ratio")
                        .hint("write it as `2` or `2:1`"));
                }
            }
        }
        let typed = unit::find(rest).ok_or_else(|| self.unknown_unit(&readings))?;
        let rule = match self.rule.number {
            Number::AnyUnit => widest_rule(typed.unit),
            _ if typed.unit == ONE && self.rule.unit != ONE => return Err(self.no_unit(&readings)),
            _ if typed.unit.dimension != self.rule.unit.dimension => {
                return Err(self.wrong_dimension(&readings, typed));
            }
            _ => *self.rule,
        };
        let fitting: Vec<_> = readings
            .all()
            .filter(|&number| rule.admits(convert(number, typed, rule.unit)))
            .collect();
        match fitting[..] {
            [number] => Ok((convert(number, typed, rule.unit), rule.unit)),
            [small, large] => {
                let [small, large] = [small, large]
                    .map(|number| format!("{} {rest}", written(number)).trim_end().to_owned());
                let (one, other) = (self.slot.line_with(&small), self.slot.line_with(&large));
                Err(self
                    .error(&format!("can mean {small} or {large}, and both are plausible"))
                    .hint(format!("write {one} or {other}")))
            }
            _ => Err(self.implausible(&readings, &rule)),
        }
    }

    fn error(&self, what: &str) -> Diagnostic {
        Diagnostic::error(format!("`{}` {what}", shortened(self.text)))
    }

    fn not_a_number(&self) -> Diagnostic {
        let line = self.slot.line_with(&example(self.rule));
        self.error("is not a number").hint(format!(
            "write one figure, as in {line}; `1602.5`, `1602,5` and `1 602,5` all do"
        ))
    }

    /// The line with the same digits and each unit that would make them plausible.
    fn repairs(&self, readings: &Readings) -> Option<String> {
        let fits = |&unit: &Unit| {
            readings.all().any(|number| {
                self.rule.admits(convert(number, TypedUnit { factor: 1.0, unit }, self.rule.unit))
            })
        };
        let units: Vec<_> = unit::alike(self.rule.unit)
            .filter(fits)
            .take(if self.rule.unit == ONE { 1 } else { 2 })
            .collect();
        let count = if units.first() == Some(&self.rule.unit) { 1 } else { 2 };
        let line = |unit: &Unit| {
            self.slot.line_with(format!("{} {}", shortened(readings.digits), unit.ascii).trim_end())
        };
        (!units.is_empty())
            .then(|| units.iter().take(count).map(line).collect::<Vec<_>>().join(" or "))
    }

    fn write_with_unit(&self, readings: &Readings) -> String {
        format!(
            "write {}",
            self.repairs(readings).unwrap_or_else(|| self.slot.line_with(&example(self.rule)))
        )
    }

    fn no_unit(&self, readings: &Readings) -> Diagnostic {
        let after = self.slot.node.as_ref().map_or("", |node| node.followed_by());
        let hint = if matches!(
            after.as_bytes(),
            [b',', b'0'..=b'9', ..] | [b',', b' ', b'0'..=b'9', ..]
        ) {
            "inside brackets a comma ends a value; write a decimal point, and a unit on each value"
                .into()
        } else if self.rule.unit == PERCENT
            && readings.number > 0.0
            && readings.number < 1.0
            && self.rule.admits(readings.number * 100.0)
        {
            let share = self.slot.line_with(&spelled(readings.number * 100.0, PERCENT));
            format!("for that share of the whole, write {share}")
        } else {
            self.write_with_unit(readings)
        };
        self.error("has no unit").hint(hint)
    }

    fn unknown_unit(&self, readings: &Readings) -> Diagnostic {
        if readings.rest.starts_with(['-', '–', '+', '/', 'x', '×', '*', ':', '=']) {
            return self.not_a_number();
        }
        let error = Diagnostic::error(format!("unknown unit `{}`", shortened(readings.rest)));
        error.hint(match self.rule.number {
            Number::AnyUnit => "write the unit that `check` shows for this value".into(),
            _ if self.rule.unit == ONE => {
                format!("this key takes no unit; {}", self.write_with_unit(readings))
            }
            _ => format!(
                "{} is given in {}",
                measure(self.rule.unit),
                listed(unit::alike(self.rule.unit).map(|unit| unit.ascii), "or")
            ),
        })
    }

    fn wrong_dimension(&self, readings: &Readings, typed: TypedUnit) -> Diagnostic {
        const GRAVITY: f64 = 9.81;
        let wanted = self.rule.unit;
        let by_gravity = match (typed.unit.dimension, wanted.dimension) {
            pair if pair == (KG.dimension, N.dimension) => Some(GRAVITY),
            pair if pair == (N.dimension, KG.dimension) => Some(1.0 / GRAVITY),
            _ => None,
        };
        let weighed = by_gravity.and_then(|factor| {
            let mut numbers =
                readings.all().map(|number| rounded(convert(number * factor, typed, wanted), 4));
            numbers.find(|&number| self.rule.admits(number))
        });
        let hint = match weighed {
            Some(number) => format!(
                "at {GRAVITY} m/s² that is {}",
                self.slot.line_with(&spelled(number, wanted))
            ),
            None => self.write_with_unit(readings),
        };
        self.error(&format!(
            "is {}, but `{}` is {}",
            measure(typed.unit),
            self.slot.name(),
            measure(wanted)
        ))
        .hint(hint)
    }

    fn implausible(&self, readings: &Readings, rule: &Rule) -> Diagnostic {
        let range = rule.range().unwrap_or_default();
        if rule.number == Number::Roping && readings.number > rule.max {
            let message =
                format!("a roping of {}:1 is outside the method", written(readings.number));
            return Diagnostic::error(message).hint(format!("the calculations cover {range}"));
        }
        let error =
            self.error(&format!("is not plausible for `{}`: expected {range}", self.slot.name()));
        // Metres slip in for millimetres, but a car of 6 kg is not one of 6 t.
        let may_be_slip = self.rule.number == Number::Measured && rule.unit != KG;
        error.hint(match self.repairs(readings).filter(|_| may_be_slip) {
            Some(lines) => format!("did you mean {lines}?"),
            None if rule.unit == ONE => "check the figure".into(),
            None => "check the figure and its unit".into(),
        })
    }
}

fn convert(number: f64, typed: TypedUnit, wanted: Unit) -> f64 {
    if typed.unit == wanted && typed.factor == 1.0 {
        return number;
    }
    rounded(wanted.express(typed.unit.to_si(number * typed.factor)), 14)
}

/// The range of a key that takes any unit. It lets `3.675 m2` have one reading only.
fn widest_rule(unit: Unit) -> Rule {
    let ceilings = [(PERCENT, 999.0), (M, 50.0), (M2, 100.0), (S, 999.0)];
    let max = match ceilings.iter().find(|(like, _)| like.dimension == unit.dimension) {
        _ if unit == ONE => 999.0,
        Some((like, ceiling)) => rounded(unit.express(like.to_si(*ceiling)), 9),
        None => 1e9,
    };
    within(-max, max, unit)
}
