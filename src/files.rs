//! Writing files so that an interruption or a full disk loses nothing.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use crate::diagnostic::{Diagnostic, Result};

/// The temporary files that are being filled.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Writes a file whole or not at all, in place of any earlier one, whose permissions it keeps.
pub fn replace(path: &Path, bytes: &[u8]) -> Result<()> {
    // A link stays, and the file behind it is replaced.
    let target = path.is_symlink().then(|| fs::canonicalize(path).ok()).flatten();
    let target = target.as_deref().unwrap_or(path);
    let earlier = fs::metadata(target).ok();
    let written = match &earlier {
        Some(earlier) if !earlier.is_file() => Err(ErrorKind::IsADirectory.into()),
        Some(earlier) if earlier.permissions().readonly() => {
            Err(ErrorKind::ReadOnlyFilesystem.into())
        }
        _ => write(target, bytes, |file| {
            if let Some(earlier) = &earlier {
                // A network share may not allow this, which is no reason to lose the work.
                let _ = file.as_file().set_permissions(earlier.permissions());
            }
            Ok(file.persist(target)?)
        }),
    };
    written.map_err(|error| {
        cannot_write(path, &error, earlier.is_some_and(|earlier| earlier.is_file())).into()
    })
}

/// Writes a file whole or not at all, and only if there is none of that name.
pub fn create(path: &Path, bytes: &[u8]) -> Result<()> {
    let written = write(path, bytes, |file| Ok(file.persist_noclobber(path)?));
    written.map_err(|error| cannot_write(path, &error, false).into())
}

/// Removes every half-written file, and then ends the process in the given way.
pub fn abandon(exit: impl FnOnce()) {
    // The lock is held to the end, so that no thread starts another file.
    let paths = unfinished();
    for path in paths.iter() {
        let _ = fs::remove_file(path);
    }
    exit();
}

fn write(
    path: &Path,
    bytes: &[u8],
    put_in_place: impl FnOnce(NamedTempFile) -> io::Result<File>,
) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let mut paths = unfinished();
    // Opened as any other file is: a temporary file's own permissions would shut out colleagues.
    let mut file = tempfile::Builder::new()
        .prefix(".liftdossier-")
        .make_in(folder.unwrap_or(Path::new(".")), |path| File::create_new(path))?;
    let temporary = file.path().to_owned();
    paths.push(temporary.clone());
    drop(paths);

    let filled = file.as_file_mut().write_all(bytes).and_then(|()| file.as_file().sync_all());
    let mut paths = unfinished();
    paths.retain(|path| *path != temporary);
    filled.and_then(|()| put_in_place(file)).map(drop)
}

fn cannot_write(path: &Path, error: &io::Error, has_earlier: bool) -> Diagnostic {
    // Windows answers with a sharing or lock violation, or denies access, while a viewer holds the file.
    let is_held =
        cfg!(windows) && has_earlier && matches!(error.raw_os_error(), Some(5 | 32 | 33 | 1224));
    let other = error.to_string();
    let (cause, remedy) = match error.kind() {
        _ if is_held => (
            "another program holds it, or it is protected",
            "close it in the PDF viewer or the CAD program and try again",
        ),
        ErrorKind::ResourceBusy => ("another program holds it", "close it there and try again"),
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
            ("the disk has no room for it", "free some space, or write to another disk")
        }
        ErrorKind::AlreadyExists => {
            ("it exists already", "choose another name, or remove that file first")
        }
        ErrorKind::NotFound | ErrorKind::NotADirectory => {
            ("its folder does not exist", "create the folder first")
        }
        ErrorKind::IsADirectory => {
            ("something other than a file has that name", "choose another name")
        }
        ErrorKind::ReadOnlyFilesystem => {
            ("it is read-only", "remove the protection, or write to another folder")
        }
        ErrorKind::PermissionDenied => ("permission is denied", "write to a folder of your own"),
        _ => (other.as_str(), "check the path and the disk"),
    };
    let kept = if has_earlier { "; the earlier file is unchanged" } else { "" };
    Diagnostic::error(format!("cannot write {}: {cause}{kept}", path.display())).hint(remedy)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names_in(folder: &Path) -> Vec<std::ffi::OsString> {
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().file_name()).collect()
    }

    #[test]
    fn a_new_file_has_ordinary_permissions_and_is_not_overwritten_by_create() {
        let (folder, other) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
        let (path, ordinary) = (folder.path().join("a.pdf"), other.path().join("b"));
        fs::write(&ordinary, "").unwrap();
        create(&path, b"first").unwrap();
        assert_eq!(
            path.metadata().unwrap().permissions(),
            ordinary.metadata().unwrap().permissions()
        );
        assert!(create(&path, b"second").unwrap_err().to_string().contains("exists already"));
        assert_eq!(fs::read(&path).unwrap(), b"first");
        replace(&path, b"third").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"third");
        assert_eq!(names_in(folder.path()), ["a.pdf"]);
    }

    #[test]
    fn a_failed_write_leaves_the_earlier_file_alone_and_no_other() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.pdf");
        fs::write(&path, "earlier").unwrap();
        let error = write(&path, b"later", |_| Err(ErrorKind::StorageFull.into())).unwrap_err();
        let message = cannot_write(&path, &error, true).message;
        assert!(message.ends_with("the disk has no room for it; the earlier file is unchanged"));
        assert_eq!(fs::read(&path).unwrap(), b"earlier");
        assert_eq!(names_in(folder.path()), ["a.pdf"]);
    }

    #[cfg(windows)]
    #[test]
    fn a_file_that_a_viewer_holds_is_named_as_such() {
        use std::os::windows::fs::OpenOptionsExt;
        const SHARE_READ_ONLY: u32 = 1;
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("a.pdf");
        fs::write(&path, "earlier").unwrap();
        let _viewer = File::options().read(true).share_mode(SHARE_READ_ONLY).open(&path).unwrap();
        assert!(replace(&path, b"later").unwrap_err().to_string().contains("PDF viewer"));
        assert_eq!(fs::read(&path).unwrap(), b"earlier");
    }
}
