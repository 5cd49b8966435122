//! The `edit` command.

use std::path::PathBuf;

use clap::ValueEnum;

use super::init::{self, Example};
use super::{Exit, terminal};
use crate::diagnostic::{Diagnostic, Result};
use crate::editor::{Desk, Server, Starter};

const AFTER_HELP: &str = "\
The page is served to this computer alone, at the address that is printed. Ctrl+C stops it.

Example:
  liftdossier edit
  liftdossier edit lift.yaml
  liftdossier edit lift-pl.pdf";

/// Edit a project in the browser, with its verdicts and pages beside the form
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Args {
    /// A project file, or a dossier to verify and revise [default: offer the starters]
    file: Option<PathBuf>,
    /// The port to listen on [default: a free one]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the address, and open no browser
    #[arg(long)]
    no_open: bool,
}

pub fn run(args: Args) -> Result<Exit> {
    let desk = match &args.file {
        Some(file) => Desk::open(file)?,
        None => Desk::with_starters(Example::value_variants().iter().filter_map(starter).collect()),
    };
    let server = Server::new(desk, args.port.unwrap_or(0))?;
    let address = server.address();
    terminal::print(&address)?;
    if !args.no_open && open::that_detached(&address).is_err() {
        let warning = Diagnostic::warning("no browser could be opened");
        terminal::report(&[warning.hint("copy the address into one")]);
    }
    match server.run()? {}
}

fn starter(&example: &Example) -> Option<Starter> {
    let named = example.to_possible_value()?;
    Some(Starter {
        name: named.get_name().into(),
        summary: named.get_help().map(ToString::to_string).unwrap_or_default(),
        text: Box::new(move |country| init::starter(example, Some(country))),
    })
}
