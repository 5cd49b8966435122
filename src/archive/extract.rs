//! Writing a dossier's sources back: only inside one folder, over no file, and all or nothing.

use std::fs;
use std::io::ErrorKind;
use std::path::{Component, Path, PathBuf};

use super::Stored;
use crate::diagnostic::{Diagnostic, Diagnostics, Result};
use crate::files;

/// No real project reaches further above its folder.
const MAX_DEPTH: usize = 32;

impl Stored {
    /// Returns the paths written, the project file's first.
    pub fn extract(&self, out: &Path) -> Result<Vec<PathBuf>> {
        let paths: Vec<&str> = self.sources().map(|source| source.path.as_str()).collect();
        let mut targets: Vec<(PathBuf, &[u8])> = Vec::new();
        for (place, source) in places(&paths)?.into_iter().zip(self.sources()) {
            let target = (place, &*source.bytes);
            // Two spellings of a path may name one file.
            if !targets.contains(&target) {
                targets.push(target);
            }
        }
        let obstacles: Vec<_> = targets.iter().filter_map(|(it, _)| obstacle(out, it)).collect();
        if !obstacles.is_empty() {
            return Err(Diagnostics(obstacles));
        }

        let mut made = Vec::new();
        let written: Result<Vec<_>> =
            targets.iter().map(|(place, bytes)| write(out.join(place), bytes, &mut made)).collect();
        if written.is_err() {
            for path in made.iter().rev() {
                // The error that matters is the one that stopped the writing.
                fs::remove_file(path).or_else(|_| fs::remove_dir(path)).ok();
            }
        }
        written
    }
}

/// Where each path goes below the output folder. The first is the project file's.
fn places(paths: &[&str]) -> Result<Vec<PathBuf>> {
    let routes = paths.iter().map(|path| Route::new(path).ok_or_else(|| unsafe_path(path)));
    let routes = routes.collect::<std::result::Result<Vec<_>, _>>()?;
    if routes[0].up > 0 || routes[0].down.len() > 1 {
        return Err(unsafe_path(paths[0]).into());
    }
    let depth = routes.iter().map(|route| route.up).max().unwrap_or_default();

    // The folders above the project get a name that nothing beside them has.
    let mut filler = String::from("project");
    while routes.iter().any(|it| it.up > 0 && it.down[0].eq_ignore_ascii_case(&filler)) {
        filler.push('_');
    }
    let place = |route: &Route| {
        let above = std::iter::repeat_n(filler.as_str(), depth - route.up);
        above.chain(route.down.iter().copied()).collect()
    };
    Ok(routes.iter().map(place).collect())
}

fn unsafe_path(path: &str) -> Diagnostic {
    Diagnostic::error(format!("the dossier names a source `{path}`, which is not a safe path"))
        .hint("nothing was written; a PDF reader can still save the attachments one by one")
}

/// A relative path as so many folders up, then names down.
struct Route<'a> {
    up: usize,
    down: Vec<&'a str>,
}

impl<'a> Route<'a> {
    fn new(path: &'a str) -> Option<Self> {
        let mut route = Self { up: 0, down: Vec::new() };
        for name in path.split('/') {
            match name {
                "." => {}
                ".." if route.down.pop().is_some() => {}
                ".." => route.up += 1,
                _ if is_plain(name, cfg!(windows)) => route.down.push(name),
                _ => return None,
            }
        }
        (route.up <= MAX_DEPTH && !route.down.is_empty()).then_some(route)
    }
}

/// Whether a name means a file in a folder, and not a root, a drive, a stream or a device.
fn is_plain(name: &str, on_windows: bool) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_uppercase();
    let is_port = ["COM", "LPT"]
        .iter()
        .filter_map(|kind| stem.strip_prefix(kind))
        .any(|number| number.chars().count() == 1 && number.chars().all(char::is_numeric));
    let is_device = is_port || ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&&*stem);
    let is_special = is_device || name.contains(':') || name.ends_with(['.', ' ']);
    matches!(Path::new(name).components().next(), Some(Component::Normal(_)))
        && !name.contains(|letter: char| letter == '\\' || letter.is_control())
        && !(on_windows && is_special)
}

/// What stands in the way of a new file: anything of its name, or a link or a file on its path.
fn obstacle(out: &Path, place: &Path) -> Option<Diagnostic> {
    let (mut path, target) = (out.to_owned(), out.join(place));
    for name in place {
        path.push(name);
        let fault = match fs::symlink_metadata(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return None,
            Err(error) => format!("cannot be written: {error}"),
            Ok(_) if path == target => "already exists".into(),
            Ok(found) if found.is_dir() => continue,
            Ok(_) => "is a link or a file, not a folder".into(),
        };
        let hint = "nothing was written; give --out a new or an empty folder";
        return Some(Diagnostic::error(format!("{} {fault}", path.display())).hint(hint));
    }
    None
}

/// Notes in `made` each folder and file that it makes.
fn write(path: PathBuf, bytes: &[u8], made: &mut Vec<PathBuf>) -> Result<PathBuf> {
    let folders: Vec<_> = path.ancestors().skip(1).collect();
    for folder in folders.into_iter().rev() {
        if !folder.as_os_str().is_empty() && !folder.is_dir() {
            fs::create_dir(folder).map_err(|error| {
                Diagnostic::error(format!("cannot make the folder {}: {error}", folder.display()))
            })?;
            made.push(folder.to_owned());
        }
    }
    files::create(&path, bytes)?;
    made.push(path.clone());
    Ok(path)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn placed(paths: &[&str]) -> Vec<PathBuf> {
        places(paths).unwrap()
    }

    #[test]
    fn the_project_goes_only_as_deep_as_its_paths_need() {
        assert_eq!(placed(&["a.yaml", "./x/b.svg"]), ["a.yaml", "x/b.svg"].map(PathBuf::from));
        let expected = ["project/project/a.yaml", "project/b.svg", "c/d.svg"];
        assert_eq!(placed(&["a.yaml", "../b.svg", "../../c/d.svg"]), expected.map(PathBuf::from));
    }

    #[test]
    fn a_made_up_folder_avoids_the_users_own() {
        let expected = ["project_/a.yaml", "project/a.yaml"];
        assert_eq!(placed(&["a.yaml", "../project/a.yaml"]), expected.map(PathBuf::from));
    }

    #[test]
    fn paths_that_could_lead_elsewhere_are_refused() {
        let deep = "../".repeat(MAX_DEPTH + 1) + "a";
        for path in ["/a", "..\\a", "\\\\host\\a", "a//b", "", "..", "a/..", "a\0", &deep] {
            assert!(places(&["a.yaml", path]).is_err(), "{path:?}");
        }
        assert!(places(&["../a.yaml"]).is_err());
    }

    #[test]
    fn windows_has_more_names_that_are_no_files() {
        for name in ["C:", "a:b", "NUL", "com1.txt", "con .x", ".. ", "a."] {
            assert!(!is_plain(name, true), "{name}");
        }
        assert!(is_plain("company.svg", true));
    }
}
