//! The `suggest` command.

use super::Exit;
use crate::diagnostic::{Diagnostic, Result};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args) -> Result<Exit> {
    Err(Diagnostic::error("`suggest` is not built yet").into())
}
