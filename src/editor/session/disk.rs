//! A session and the disk: saving, and what other programs have saved meanwhile.

use std::path::PathBuf;
use std::time::SystemTime;

use super::{Session, TextFile};
use crate::diagnostic::{Diagnostic, Result};
use crate::files;
use crate::project::{Asset, limits, read_limited};

pub(super) type Stamp = Option<(SystemTime, u64)>;

pub enum Saved {
    All,
    /// Nothing was written, since a file would have to leave this encoding.
    OnlyAsUtf8 {
        file: String,
        encoding: &'static str,
    },
}

impl Session {
    pub(super) fn other_files(&self) -> Vec<(PathBuf, Stamp)> {
        let project = self.outcome.iter().map(|worked| &worked.project);
        let paths = project.flat_map(|project| {
            let folder = project.document.dossier.templates.iter().map(|folder| &folder.path);
            project.assets.iter().map(|asset| &asset.path).chain(folder)
        });
        let stamped = |path: PathBuf| {
            let stamp = path.metadata().and_then(|it| Ok((it.modified()?, it.len())));
            (path, stamp.ok())
        };
        let is_other = |path: &&String| self.files.iter().all(|file| file.stored.path != **path);
        paths.filter(is_other).map(|path| stamped(self.folder.join(path))).collect()
    }

    fn on_disk(&self, index: usize) -> std::io::Result<Asset> {
        let path = self.files[index].stored.path.clone();
        let bytes = read_limited(&self.folder.join(&path), limits::PROJECT_BYTES)?;
        Ok(Asset { path, bytes: bytes.into() })
    }

    /// Takes in whatever has changed on disk, as far as it leaves the edits whole.
    pub fn catch_up(&mut self) {
        let (mut is_reloaded, mut is_changed) = (false, self.stamps != self.other_files());
        for index in 0..self.files.len() {
            // A file that is gone or empty may be in the middle of being saved.
            let Some(newer) = self.on_disk(index).ok().filter(|it| !it.bytes.is_empty()) else {
                continue;
            };
            let file = &mut self.files[index];
            let was_in_conflict = std::mem::take(&mut file.is_in_conflict);
            if newer != file.stored {
                match TextFile::new(newer) {
                    Ok(newer) => is_reloaded |= file.merge(newer),
                    Err(_) => file.is_in_conflict = true,
                }
            }
            is_changed |= file.is_in_conflict != was_in_conflict;
        }
        if is_reloaded {
            self.forget_steps();
        }
        // A project that cannot be read may be waiting for a file.
        let is_mended = || {
            self.outcome.is_err() && self.evaluate().1.err().as_ref() != self.outcome.as_ref().err()
        };
        if is_reloaded || is_changed || is_mended() {
            self.work();
        }
    }

    /// An undo across another program's change would take that back unseen.
    fn forget_steps(&mut self) {
        (self.done, self.undone, self.run) = (Vec::new(), Vec::new(), None);
        self.reloads += 1;
    }

    pub fn save(&mut self, may_recode: bool) -> Result<Saved> {
        self.catch_up();
        let is_gone = |index: usize| !self.folder.join(&self.files[index].stored.path).exists();
        let is_due = |&index: &usize| self.files[index].is_edited() || index == 0 && is_gone(0);
        // The parts go first, so that no saved project counts on a part that is not saved.
        let due: Vec<_> = (0..self.files.len()).rev().filter(is_due).collect();
        for &index in &due {
            self.ensure_untouched(index)?;
            let file = &self.files[index];
            if !may_recode && file.encoded().is_none() {
                let (file, encoding) = (file.stored.path.clone(), file.encoding().name());
                return Ok(Saved::OnlyAsUtf8 { file, encoding });
            }
        }
        let written = due.into_iter().try_for_each(|index| self.write(index));
        self.work();
        written.map(|()| Saved::All)
    }

    fn ensure_untouched(&self, index: usize) -> Result<()> {
        let stored = &self.files[index].stored;
        match self.on_disk(index) {
            Ok(present) if present == *stored => Ok(()),
            Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(()),
            Ok(_) => {
                let message =
                    format!("another program has changed `{}`, so it was not saved", stored.path);
                Err(Diagnostic::error(message)
                    .hint("keep your version as a copy, and load theirs")
                    .into())
            }
            Err(error) => {
                let error = Diagnostic::error(format!("cannot read `{}`: {error}", stored.path));
                Err(error.hint("check the file, and that no other program has locked it").into())
            }
        }
    }

    fn write(&mut self, index: usize) -> Result<()> {
        let edited = self.files[index].edited();
        let saved = TextFile::new(edited.clone())?;
        self.ensure_untouched(index)?;
        files::replace(&self.folder.join(&edited.path), &edited.bytes)?;
        self.files[index] = saved;
        Ok(())
    }

    /// Gives way to the other program in each file that is in conflict. The edits are kept in
    /// copies, whose paths are returned.
    pub fn give_way(&mut self) -> Result<Vec<String>> {
        let mut copies = Vec::new();
        let outcome = (0..self.files.len()).try_for_each(|index| -> Result<()> {
            if self.ensure_untouched(index).is_ok() {
                return Ok(());
            }
            let edited = self.files[index].edited();
            let theirs = self.on_disk(index).map_err(|error| {
                Diagnostic::error(format!("cannot read `{}`: {error}", edited.path))
            });
            let theirs = TextFile::new(theirs?)?;
            if self.files[index].is_edited() {
                let (stem, ending) = edited.path.rsplit_once('.').unwrap_or((&edited.path, "yaml"));
                copies.push(self.store(&format!("{stem}-mine"), ending, &edited.bytes)?);
            }
            self.files[index] = theirs;
            Ok(())
        });
        self.forget_steps();
        self.work();
        outcome.map(|()| copies)
    }
}
