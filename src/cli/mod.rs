//! The command line: one file for each command.

mod appending;
mod batch;
mod builder;
mod patterns;
mod saves;
mod secrets;
mod signatures;
mod table;
mod terminal;
mod verdicts;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::diagnostic::Result;

/// How a command ends; a larger one is worse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Fine = 0,
    /// A check or a verification fails, or two projects differ.
    Failed = 1,
    BadInput = 2,
}

/// Works the EN 81 calculations of a lift and compiles its approval dossier.
#[derive(Parser)]
#[command(name = "liftdossier", version, after_help = EXAMPLE)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLE: &str = "Example:
  liftdossier init lift.yaml
  liftdossier check lift.yaml
  liftdossier build lift.yaml

Exit codes: 0 fine; 1 a check or a verification fails, or diff found a change; 2 bad input or usage.";

macro_rules! commands {
    ($($variant:ident: $module:ident,)*) => {
        #[derive(Subcommand)]
        enum Command {
            $($variant($module::Args),)*
        }

        impl Command {
            fn run(self) -> Result<Exit> {
                match self {
                    $(Self::$variant(args) => $module::run(args),)*
                }
            }
        }
    };
}

mod build;
mod check;
mod completions;
mod diff;
mod dxf;
mod edit;
mod explain;
mod extract;
mod init;
mod schema;
mod seal;
mod sign;
mod suggest;
mod templates;
mod verify;
mod watch;

commands! {
    Init: init,
    Edit: edit,
    Check: check,
    Build: build,
    Watch: watch,
    Dxf: dxf,
    Explain: explain,
    Suggest: suggest,
    Diff: diff,
    Sign: sign,
    Seal: seal,
    Verify: verify,
    Extract: extract,
    Schema: schema,
    Templates: templates,
    Completions: completions,
}

/// Runs the command that the process was given.
pub fn run() -> ExitCode {
    terminal::handle_interrupts();
    let exit = Cli::parse().command.run().unwrap_or_else(|diagnostics| {
        terminal::report(&diagnostics.0);
        Exit::BadInput
    });
    ExitCode::from(exit as u8)
}
