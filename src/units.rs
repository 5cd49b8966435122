//! Dimensions and the units that measure them.

/// Exponents of kilogram, metre, second and radian.
///
/// The angle counts as a dimension, so that degrees never slip into a formula that wants radians.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Dimension(pub [i8; 4]);

impl Dimension {
    pub const NONE: Self = Self([0; 4]);

    pub fn times(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] + other.0[i]))
    }

    pub fn power(self, exponent: i8) -> Self {
        Self(self.0.map(|own| own * exponent))
    }

    pub fn square_root(self) -> Option<Self> {
        let even = self.0.iter().all(|own| own % 2 == 0);
        even.then(|| Self(self.0.map(|own| own / 2)))
    }
}

/// A unit of measurement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    /// As spelled in a project file and in JSON: `m2`.
    pub ascii: &'static str,
    /// As printed: `m²`.
    pub symbol: &'static str,
    /// One of this unit in SI.
    pub scale: f64,
    pub dimension: Dimension,
    /// A second unit, in which a reader is given the figure as well.
    pub beside: Option<&'static Self>,
}

impl Unit {
    pub fn to_si(self, number: f64) -> f64 {
        number * self.scale
    }

    /// An SI value as a number of this unit.
    pub fn express(self, si: f64) -> f64 {
        si / self.scale
    }

    /// The decimals of a smaller unit that say as much as so many of this one.
    pub fn decimals_in(self, smaller: Self, decimals: usize) -> usize {
        decimals.saturating_sub((self.scale / smaller.scale).log10().round() as usize)
    }
}

macro_rules! units {
    ($($name:ident $ascii:literal $symbol:literal $scale:expr, $dimension:expr;)*) => {
        $(pub const $name: Unit = Unit {
            ascii: $ascii,
            symbol: $symbol,
            scale: $scale,
            dimension: Dimension($dimension),
            beside: None,
        };)*
        /// Every unit that a project file may use.
        pub const ALL: &[Unit] = &[$($name),*];
    };
}

units! {
    ONE "" "" 1.0, [0, 0, 0, 0];
    PERCENT "%" "%" 0.01, [0, 0, 0, 0];
    MM "mm" "mm" 1e-3, [0, 1, 0, 0];
    CM "cm" "cm" 1e-2, [0, 1, 0, 0];
    M "m" "m" 1.0, [0, 1, 0, 0];
    MM2 "mm2" "mm²" 1e-6, [0, 2, 0, 0];
    CM2 "cm2" "cm²" 1e-4, [0, 2, 0, 0];
    M2 "m2" "m²" 1.0, [0, 2, 0, 0];
    MM3 "mm3" "mm³" 1e-9, [0, 3, 0, 0];
    CM3 "cm3" "cm³" 1e-6, [0, 3, 0, 0];
    M3 "m3" "m³" 1.0, [0, 3, 0, 0];
    LITRE "l" "l" 1e-3, [0, 3, 0, 0];
    MM4 "mm4" "mm⁴" 1e-12, [0, 4, 0, 0];
    CM4 "cm4" "cm⁴" 1e-8, [0, 4, 0, 0];
    M4 "m4" "m⁴" 1.0, [0, 4, 0, 0];
    KG "kg" "kg" 1.0, [1, 0, 0, 0];
    TONNE "t" "t" 1e3, [1, 0, 0, 0];
    KG_M "kg/m" "kg/m" 1.0, [1, -1, 0, 0];
    KG_M3 "kg/m3" "kg/m³" 1.0, [1, -3, 0, 0];
    KG_M2 "kg*m2" "kg·m²" 1.0, [1, 2, 0, 0];
    S "s" "s" 1.0, [0, 0, 1, 0];
    MS "ms" "ms" 1e-3, [0, 0, 1, 0];
    RPM "rpm" "min⁻¹" 1.0 / 60.0, [0, 0, -1, 0];
    PER_HOUR "1/h" "h⁻¹" 1.0 / 3600.0, [0, 0, -1, 0];
    L_MIN "l/min" "l/min" 1e-3 / 60.0, [0, 3, -1, 0];
    M_S "m/s" "m/s" 1.0, [0, 1, -1, 0];
    M_S2 "m/s2" "m/s²" 1.0, [0, 1, -2, 0];
    M_S3 "m/s3" "m/s³" 1.0, [0, 1, -3, 0];
    N "N" "N" 1.0, [1, 1, -2, 0];
    DAN "daN" "daN" 10.0, [1, 1, -2, 0];
    KN "kN" "kN" 1e3, [1, 1, -2, 0];
    N_M "N*m" "N·m" 1.0, [1, 2, -2, 0];
    N_PER_MM "N/mm" "N/mm" 1e3, [1, 0, -2, 0];
    MPA "MPa" "MPa" 1e6, [1, -1, -2, 0];
    GPA "GPa" "GPa" 1e9, [1, -1, -2, 0];
    BAR "bar" "bar" 1e5, [1, -1, -2, 0];
    KW "kW" "kW" 1e3, [1, 2, -3, 0];
    DEG "deg" "°" std::f64::consts::PI / 180.0, [0, 0, 0, 1];
    RAD "rad" "rad" 1.0, [0, 0, 0, 1];
}

/// The pressure of a fluid: worked in megapascals like a stress, but gauges and valves are marked in bar.
pub const PRESSURE: Unit = Unit { beside: Some(&BAR), ..MPA };
