//! The factor φ of a telescopic ram, against the buckling load of the stepped column itself.

use std::f64::consts::PI;

use rayon::prelude::*;

use crate::design::Design;

const STEPS: usize = 1200;

/// The buckling load of a pinned column of equally long parts, as a share of that of a plain one of
/// inertia 1. By finite differences: the least load under which y'' = -P·y/(E·J) ends on its axis.
fn exact(inertias: &[f64]) -> f64 {
    let part = |step: usize| inertias[step * inertias.len() / STEPS];
    let stays_bent = |load: f64| {
        let (mut before, mut deflection) = (0.0, 1.0);
        (1..STEPS).all(|step| {
            let softness = (1.0 / part(step - 1) + 1.0 / part(step)) / 2.0;
            let curvature = load * (PI / STEPS as f64).powi(2) * softness;
            (before, deflection) = (deflection, (2.0 - curvature) * deflection - before);
            deflection > 0.0
        })
    };
    let narrowed = (0..40).fold([0.0, 4.0], |[low, high], _| {
        let middle = (low + high) / 2.0;
        if stays_bent(middle) { [middle, high] } else { [low, middle] }
    });
    narrowed[0]
}

/// Solid stages, whose ν is the square of the ratio of their diameters. A third is as stiff as the
/// second but for a hair, which is the worst that the engine accepts.
fn ram(count: usize, ratio: f64) -> Design {
    let stage = |diameter: f64| {
        format!(
            "{{diameter: {diameter:.6} mm, wall: {:.7} mm, mass: 50 kg}}",
            diameter / 2.0 - 1e-5
        )
    };
    let stages = [100.0 * ratio.sqrt(), 100.0, 100.001].map(stage);
    Design::of("J3").with(&format!("drive.ram.stages=[{}]", stages[..count].join(", ")))
}

/// The most by which φ lies above the exact load, over the range of ν.
fn greatest_excess(count: usize) -> f64 {
    let ratios: Vec<_> = (0..25).map(|step| 0.229 + 0.03 * f64::from(step)).collect();
    let excess = |&ratio: &f64| {
        let factor = ram(count, ratio).check().value("J3/jack.ram.step_factor");
        factor / exact(&[ratio * ratio, 1.0, 1.0][..count]) - 1.0
    };
    ratios.par_iter().map(excess).reduce(|| f64::MIN, f64::max)
}

#[test]
fn the_numerical_column_meets_the_closed_forms() {
    assert!((exact(&[1.0, 1.0]) - 1.0).abs() < 1e-5);
    // Halves of J/4 and J buckle where 2·tan(k) + tan(2·k) = 0, so at tan²(k) = 2; k is π·√load/2.
    let closed = (2.0 * 2.0_f64.sqrt().atan() / PI).powi(2);
    assert!((exact(&[0.25, 1.0]) - closed).abs() < 1e-5);
}

#[test]
fn the_factor_lies_as_far_above_the_exact_column_as_the_manual_says() {
    let percent = |count| (100.0 * greatest_excess(count)).round();
    assert_eq!([percent(2), percent(3)], [23.0, 2.0]);
}

#[test]
fn too_steep_a_step_has_no_result() {
    for count in [2, 3] {
        assert!(ram(count, 0.221).check().value("J3/jack.ram.buckling_limit") > 0.0);
        ram(count, 0.219).check().assert_fails_for("J3/jack.ram.buckling", "stages_too_unlike");
    }
}
