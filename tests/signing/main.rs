//! `sign`, `verify` and `extract`, run as a user runs them. Every key is made on the spot.

#[path = "../common/mod.rs"]
pub mod common;
mod extracting;
mod keys;
mod refusals;
mod released;
mod support;
mod tampering;
mod timestamps;
mod trust;
mod turns;
