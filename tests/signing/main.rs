//! `sign`, `seal`, `verify` and `extract`, run as a user runs them. Every key is made on the spot.

mod certificates;
#[path = "../common/mod.rs"]
pub mod common;
mod corrections;
mod extracting;
mod foreign;
mod keys;
mod refusals;
mod released;
mod revocation;
mod sealing;
mod support;
mod tampering;
mod timestamps;
mod trust;
mod turns;
