//! Drawings, figures and charts, made from a lift's sheet. They add typical shapes and decide nothing.
//!
//! `paper` holds lines and lettering; `well` builds the lift from solids; `sheets` and `figures` draw;
//! `dxf` hands the sheets to a CAD program.

pub mod dxf;
pub mod figures;
pub mod paper;
pub mod sheets;
#[cfg(test)]
mod tests;
mod well;
