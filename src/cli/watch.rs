//! The `watch` command.

use super::Exit;
use crate::diagnostic::{Diagnostic, Result};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args) -> Result<Exit> {
    Err(Diagnostic::error("`watch` is not built yet").into())
}
