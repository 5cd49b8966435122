//! Formulas that are written once: expressions, steps, checks and verdicts.
