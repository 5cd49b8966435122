//! The `templates` command.

use std::fs;
use std::path::PathBuf;

use super::{Exit, terminal};
use crate::diagnostic::{Diagnostic, Result};
use crate::{files, report};

/// Write out the built-in templates and messages, to start a firm's own look from
#[derive(clap::Args)]
#[command(after_help = "Example:\n  liftdossier templates our-look")]
pub struct Args {
    /// The folder to write to. No file in it is overwritten
    #[arg(value_name = "DIR", default_value = "templates")]
    folder: PathBuf,
}

pub fn run(Args { folder }: Args) -> Result<Exit> {
    let built_in = report::replaceable_files().into_iter();
    let built_in: Vec<_> = built_in.map(|(path, bytes)| (folder.join(path), bytes)).collect();
    if let Some((path, _)) = built_in.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        let error = Diagnostic::error(format!("{} exists; nothing was written", path.display()));
        return Err(error.hint("name another folder").into());
    }
    for (path, bytes) in &built_in {
        fs::create_dir_all(path.parent().unwrap_or(&folder)).map_err(|error| {
            Diagnostic::error(format!("cannot make the folder for {}: {error}", path.display()))
        })?;
        files::create(path, bytes)?;
    }
    terminal::print(&format!(
        "wrote {} files to {}\n\
         Keep what you change and delete the rest, so that later versions can improve it.\n\
         Then name the folder in the project file, as `templates` under `dossier`.",
        built_in.len(),
        folder.display()
    ))?;
    Ok(Exit::Fine)
}
