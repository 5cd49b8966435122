//! The page or the drawing that a field bears on.

use serde_json::{Value, json};

use crate::calc::Results;
use crate::diagnostic::Result;
use crate::editor::session::Worked;
use crate::project::{Chapter, Language};
use crate::report::{Excerpt, excerpt};
use crate::sheet::{Block, NodeId, Sheet, TermKind};
use crate::words::Words;

/// The keys that show on a page rather than in a formula; the first that fits counts. A lift's
/// keys are given from the lift down.
const SHOWN_ON: &[(&str, &str)] = &[
    ("project.signatories", "chapter/signatures"),
    ("project.brief", "chapter/description"),
    ("project.regulations", "chapter/declaration"),
    ("project.standards", "chapter/declaration"),
    ("project.also_applied", "chapter/declaration"),
    ("project", "cover"),
    ("revisions", "chapter/revisions"),
    ("annexes", "chapter/technical_file"),
    ("dossier.texts.electrical", "chapter/building"),
    ("dossier", "cover"),
    ("layout.machine_room", "drawing/machine_room"),
    ("layout.pulley_room", "drawing/pulley_room"),
    ("layout.shared_well", "drawing/shared"),
    ("layout.vent", "drawing/builder"),
    ("layout.hook_load", "drawing/builder"),
    ("layout.first_bracket", "drawing/builder"),
    ("layout.landings", "drawing/section"),
    ("layout.doors", "drawing/sills"),
    ("layout", "drawing/plan"),
    ("shaft.pit", "drawing/pit"),
    ("shaft.headroom", "drawing/headroom"),
    ("shaft", "drawing/plan"),
    ("stops", "drawing/section"),
    ("car.doors", "drawing/plan"),
    ("id", "chapter/description"),
    ("description", "chapter/description"),
    ("safety_components", "chapter/safety_components"),
    ("tests", "chapter/tests"),
    ("modernisation.survey", "chapter/survey"),
    ("modernisation", "chapter/scope"),
    ("deviations", "chapter/summary"),
    ("covered_elsewhere", "chapter/summary"),
];

/// The kinds of drawing that can be asked for by name.
const DRAWINGS: [&str; 8] =
    ["plan", "section", "headroom", "pit", "machine_room", "sills", "builder", "loads"];

/// The page that was chosen by its id or, failing that, the one for a field.
pub fn page(
    worked: &Worked,
    language: Language,
    field: Option<String>,
    chosen: Option<String>,
    words: &Words,
) -> Result<Value> {
    let Worked { project, results } = worked;
    let id = chosen.or_else(|| page_for(&field?, results)).unwrap_or_else(|| "cover".into());
    let (id, wanted) = match parse(&id, results) {
        Some(wanted) => (id, wanted),
        None => ("cover".into(), Excerpt::Cover),
    };
    let images = excerpt(&project.document, results, language, &wanted)?;
    let offer = |kind| json!({"word": kind, "label": words.word("drawing-sheet", kind)});
    Ok(json!({"id": id, "images": images, "drawings": DRAWINGS.map(offer)}))
}

/// The id of a section's page. It names the section, since an edit may add others before it.
pub fn section_id(sheet_index: usize, title_key: &str) -> String {
    format!("section/{title_key}/{sheet_index}")
}

fn parse(id: &str, results: &Results) -> Option<Excerpt> {
    let mut pieces = id.split('/');
    let (kind, name) = (pieces.next()?, pieces.next()?);
    let index = pieces.next().and_then(|index| index.parse::<usize>().ok());
    Some(match kind {
        "chapter" => {
            let chapter = Chapter::ALL.iter().find(|chapter| chapter.word() == name)?;
            Excerpt::Chapter(*chapter, index.filter(|&lift| lift < results.lifts.len()))
        }
        "drawing" => Excerpt::Drawing { lift: index?, kind: name.into() },
        "section" => {
            let sections = &results.sheets().nth(index?)?.sections;
            Excerpt::Section {
                sheet: index?,
                section: sections.iter().position(|it| it.title.key == name)?,
            }
        }
        _ => return None,
    })
}

fn page_for(field: &str, results: &Results) -> Option<String> {
    let of_lift = field.strip_prefix("lifts[").and_then(|rest| rest.split_once("]."));
    let (lift, key) =
        of_lift.map_or((None, field), |(index, key)| (index.parse::<usize>().ok(), key));
    let text = key.strip_prefix("dossier.texts.").and_then(|rest| rest.split('.').next());
    if let Some(chapter) = Chapter::ALL.iter().find(|chapter| Some(chapter.word()) == text) {
        return Some(format!("chapter/{}", chapter.word()));
    }
    let is_within = |above: &str| {
        key.strip_prefix(above).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '[']))
    };
    let page = SHOWN_ON.iter().find(|(above, _)| is_within(above)).map(|(_, page)| *page);
    let is_paperwork = [".type", ".maker", ".certificate"].iter().any(|name| key.contains(name));
    match (page, lift) {
        (Some(page), Some(lift)) if page != "chapter/summary" => Some(format!("{page}/{lift}")),
        (Some(page), _) => Some(page.into()),
        (None, Some(lift)) if is_paperwork => Some(format!("chapter/description/{lift}")),
        (None, _) => section_for(field, results).or(Some("chapter/summary".into())),
    }
}

/// The first section that draws most on the key or, if none does, on its nearest neighbours.
fn section_for(field: &str, results: &Results) -> Option<String> {
    let steps = |path: &'_ str| path.split(['.', '[']).map(str::to_owned).collect::<Vec<_>>();
    let wanted = steps(field);
    let nearness = |path: &str| steps(path).iter().zip(&wanted).take_while(|(a, b)| a == b).count();
    let mut best = ((0, 0), None);
    for (index, sheet) in results.sheets().enumerate() {
        for section in &sheet.sections {
            let operands =
                formulas(sheet, &section.blocks).into_iter().flat_map(|it| sheet.operands(it));
            let near: Vec<_> =
                operands.filter_map(|term| Some(nearness(&term.origin()?.path))).collect();
            let nearest = near.iter().copied().max().unwrap_or(0);
            let score = (nearest, near.iter().filter(|&&it| it == nearest).count());
            if nearest > 0 && score > best.0 {
                best = (score, Some(section_id(index, &section.title.key)));
            }
        }
    }
    best.1
}

/// Of the cases that are worked alike, one stands for all.
fn formulas(sheet: &Sheet, blocks: &[Block]) -> Vec<NodeId> {
    let of_block = |block: &Block| match block {
        Block::Step(term) => match sheet[*term].kind {
            TermKind::Step { formula, .. } => vec![formula],
            _ => Vec::new(),
        },
        Block::Check(index) => sheet.checks()[*index].comparison.sides.to_vec(),
        Block::Cases(all) => {
            all.cases.iter().take(1).flat_map(|it| formulas(sheet, &it.blocks)).collect()
        }
        _ => Vec::new(),
    };
    blocks.iter().flat_map(of_block).collect()
}
