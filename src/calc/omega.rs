//! The buckling factor ω of a steel column.

use crate::sheet::{Expr, Scope, between};
use crate::units::{MPA, ONE};

/// The buckling factor ω = a·λ^b + c up to a slenderness λ, as (λ, a, b, c).
type OmegaColumn = [(f64, f64, f64, f64); 4];

const OMEGA_370: OmegaColumn = [
    (60.0, 0.000_129_20, 1.89, 1.0),
    (85.0, 0.000_046_27, 2.14, 1.0),
    (115.0, 0.000_017_11, 2.35, 1.04),
    (250.0, 0.000_168_87, 2.0, 0.0),
];
const OMEGA_520: OmegaColumn = [
    (50.0, 0.000_082_40, 2.06, 1.021),
    (70.0, 0.000_018_95, 2.41, 1.05),
    (89.0, 0.000_024_47, 2.36, 1.03),
    (250.0, 0.000_253_30, 2.0, 0.0),
];

/// ω, linear in the tensile strength between the two columns of its table.
pub fn buckling_factor<'s>(
    sheet: &Scope<'s>,
    slenderness: Expr<'s>,
    strength: Expr<'s>,
) -> Expr<'s> {
    let read = |column: &OmegaColumn| {
        slenderness.pick(|_| match column.iter().find(|row| !slenderness.exceeds(row.0)) {
            Some(&(_, factor, exponent, 0.0)) => factor * slenderness.pow(exponent),
            Some(&(_, factor, exponent, base)) => factor * slenderness.pow(exponent) + base,
            None => slenderness.outside(&[0.0, 250.0], ONE),
        })
    };
    let omega = if !strength.exceeds(MPA.to_si(370.0)) {
        read(&OMEGA_370).picked_by(&[strength])
    } else if !strength.is_under(MPA.to_si(520.0)) {
        read(&OMEGA_520).picked_by(&[strength])
    } else {
        let low = sheet.step("omega_370", "ω_370", ONE, read(&OMEGA_370));
        let high = sheet.step("omega_520", "ω_520", ONE, read(&OMEGA_520));
        between(strength, &[(sheet.constant(370.0, MPA), low), (sheet.constant(520.0, MPA), high)])
    };
    sheet.step("omega", "ω", ONE, omega)
}
