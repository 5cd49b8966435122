//! Which chapters a dossier has, and in which order.

use crate::project::{Chapter, Document};
use crate::report::countries::customs;

/// The country's chapters or the user's own list, with those added and without those left out.
pub fn of(document: &Document) -> Vec<Chapter> {
    let options = &document.dossier;
    let mut order: Vec<Chapter> = match &options.chapters {
        Some(listed) => listed.iter().map(|chapter| **chapter).collect(),
        None => {
            let named = |name: &String| Chapter::ALL.iter().find(|known| known.word() == name);
            customs(*document.project.country).chapters.iter().filter_map(named).copied().collect()
        }
    };
    for (index, chapter) in Chapter::ALL.iter().enumerate() {
        // The changes are asked for on the command line, so no list need foresee them.
        let is_wanted = chapter.is_required()
            || *chapter == Chapter::Changes
            || options.add.iter().any(|added| **added == *chapter);
        if is_wanted && !order.contains(chapter) {
            let mut earlier = Chapter::ALL[..index].iter().rev();
            let neighbour = earlier.find_map(|earlier| order.iter().position(|c| c == earlier));
            order.insert(neighbour.map_or(0, |position| position + 1), *chapter);
        }
    }
    order.retain(|chapter| !options.omit.iter().any(|omitted| **omitted == *chapter));
    order
}
