//! Waiting for one of some files to be saved.
//!
//! Their folders are watched, since many editors save by renaming a new file over the old one. The
//! files' times are also looked at now and then, since a network share may send no events at all.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant, SystemTime};

use notify::{Event, RecommendedWatcher, RecursiveMode, Watcher};

const LOOK_EVERY: Duration = Duration::from_millis(500);
/// The events of one save follow each other within this time.
const SETTLING: Duration = Duration::from_millis(10);

type Stamp = Option<(SystemTime, u64)>;

pub struct Saves {
    /// Files and folders, by their absolute paths, each as it was last seen.
    followed: Vec<(PathBuf, Stamp)>,
    folders: BTreeSet<PathBuf>,
    /// None where the system has no more watches to give.
    watcher: Option<RecommendedWatcher>,
    /// The sender is kept so that waiting takes its time even without a watcher.
    touched: (Sender<PathBuf>, Receiver<PathBuf>),
}

impl Saves {
    pub fn new(paths: Vec<PathBuf>) -> Self {
        let touched = mpsc::channel();
        let sender = touched.0.clone();
        let watcher = notify::recommended_watcher(move |event: notify::Result<Event>| {
            let writes = event.into_iter().filter(|event| !event.kind.is_access());
            writes.flat_map(|event| event.paths).for_each(|path| drop(sender.send(path)));
        });
        let (followed, folders) = (Vec::new(), BTreeSet::new());
        let mut saves = Self { followed, folders, watcher: watcher.ok(), touched };
        saves.follow(paths);
        saves
    }

    /// Takes these in place of the earlier ones. A save since the last wait is not forgotten.
    pub fn follow(&mut self, paths: Vec<PathBuf>) {
        let seen = |path: PathBuf| {
            let known = self.followed.iter().find(|(own, _)| *own == path).cloned();
            known.unwrap_or_else(|| (path.clone(), stamp(&path)))
        };
        self.followed = paths.iter().flat_map(|path| locations(path)).map(seen).collect();
        let folders = self.followed.iter().filter_map(|(path, _)| match path.is_dir() {
            true => Some(path.clone()),
            false => path.parent().map(Path::to_owned),
        });
        let folders: BTreeSet<_> = folders.collect();
        if let Some(watcher) = &mut self.watcher {
            // Where either fails, the files' times still tell of each save.
            self.folders.difference(&folders).for_each(|folder| drop(watcher.unwatch(folder)));
            for folder in folders.difference(&self.folders) {
                drop(watcher.watch(folder, RecursiveMode::NonRecursive));
            }
        }
        self.folders = folders;
    }

    /// Returns after a save or, if impatient, after a short while in any case.
    pub fn wait(&mut self, is_impatient: bool) {
        loop {
            let is_touched = self.is_touched_within(LOOK_EVERY);
            if is_touched || is_impatient || self.followed.iter().any(|(it, old)| stamp(it) != *old)
            {
                break;
            }
        }
        let given_up = Instant::now() + LOOK_EVERY;
        while self.is_touched_within(SETTLING) && Instant::now() < given_up {}
        self.followed.iter_mut().for_each(|(path, old)| *old = stamp(path));
    }

    fn is_touched_within(&self, time: Duration) -> bool {
        let end = Instant::now() + time;
        let next = || self.touched.1.recv_timeout(end.checked_duration_since(Instant::now())?).ok();
        let is_followed =
            |path: PathBuf| self.followed.iter().any(|(own, _)| path.starts_with(own));
        std::iter::from_fn(next).any(is_followed)
    }
}

/// Where a file is, whether it exists or not, and where it leads if it is a link.
fn locations(path: &Path) -> BTreeSet<PathBuf> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new(".")).canonicalize().ok();
    let own = folder.zip(path.file_name()).map(|(folder, name)| folder.join(name));
    own.into_iter().chain(path.canonicalize().ok()).collect()
}

fn stamp(path: &Path) -> Stamp {
    let metadata = path.metadata().ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}
