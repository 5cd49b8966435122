//! A worked sheet as its reader sees it: names in words, formulas as mathematics.

mod breaking;
mod brevity;
pub mod caveats;
pub mod components;
pub mod math;
pub mod naming;
pub mod overview;
pub mod rows;
pub mod tables;
#[cfg(test)]
mod tests;
