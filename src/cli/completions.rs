//! The `completions` command.

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Exit, terminal};
use crate::diagnostic::Result;

/// Print a script with which a shell completes commands and options
#[derive(clap::Args)]
#[command(after_help = "Example:
  liftdossier completions powershell | Out-String | Invoke-Expression
  source <(liftdossier completions bash)

Put the line in the shell's profile to keep it.")]
pub struct Args {
    /// The shell that will run the script
    #[arg(ignore_case = true)]
    shell: Shell,
}

pub fn run(args: Args) -> Result<Exit> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "liftdossier", &mut script);
    terminal::print(&String::from_utf8_lossy(&script))?;
    Ok(Exit::Fine)
}
