//! The `init` command.

use std::fs;
use std::path::{Path, PathBuf};

use super::{Exit, terminal};
use crate::diagnostic::{Diagnostic, Result};
use crate::files;
use crate::project::hazards::hazard_groups;
use crate::project::{self, Choice, Country, Language, ProjectKind};
use crate::words::Words;
use crate::words::countries::customs;

/// The name by which the first line of each new project refers to its schema.
const SCHEMA: &str = "liftdossier.schema.json";

/// Write a commented project to start from, and its schema; no file is overwritten
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  liftdossier init hotel.yaml --example machine-room-less --country HU"
)]
pub struct Args {
    /// The file to write
    #[arg(default_value = "lift.yaml")]
    file: PathBuf,
    /// The kind of lift
    #[arg(long, value_name = "NAME", default_value = "traction", ignore_case = true)]
    example: Example,
    /// The country that approves the dossier, which also sets its language: PL, HU, CZ or DE
    /// [default: PL, in English]
    #[arg(long)]
    country: Option<String>,
    /// Make it a modernisation with the empty list of the survey to EN 81-80, whose dossier holds the blank form
    #[arg(long)]
    survey: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Example {
    /// 1:1, with the machine in a room above
    Traction,
    /// 2:1, with the machine in the headroom
    #[value(aliases = ["mrl", "machine_room_less"])]
    MachineRoomLess,
    /// 1:1, with the machine below and a pulley room over the well
    #[value(aliases = ["below", "machine_below"])]
    MachineBelow,
    /// A roped jack beside a cantilevered car
    Hydraulic,
    /// A telescopic ram that pushes the car from below
    #[value(aliases = ["direct", "direct-hydraulic", "hydraulic_direct", "telescopic"])]
    HydraulicDirect,
    /// A traction lift with replaced and kept parts
    #[value(alias = "modernization")]
    Modernisation,
}

pub fn run(args: Args) -> Result<Exit> {
    let country = args.country.as_deref().map(Country::from_word).transpose()?;
    let file = if args.file.extension().is_none() && !args.file.exists() {
        args.file.with_extension("yaml")
    } else {
        args.file
    };
    if let Some(folder) = file.parent() {
        // If this fails, so does writing the file, which says why.
        let _ = fs::create_dir_all(folder);
    }
    let text = match args.survey {
        true => assembled(args.example, country, Some(&empty_survey(country)?)),
        false => starter(args.example, country),
    };
    files::create(&file, text.as_bytes())?;
    write_schema(&file.with_file_name(SCHEMA))?;
    let name = file.display().to_string();
    let quoted = if name.contains(' ') { format!("\"{name}\"") } else { name.clone() };
    terminal::print(&format!(
        "Wrote {name}. Put in your lift's data, then run:\n  liftdossier check {quoted}\n  liftdossier build {quoted}"
    ))?;
    Ok(Exit::Fine)
}

fn write_schema(path: &Path) -> Result<()> {
    let schema = format!("{:#}\n", project::schema());
    let Ok(earlier) = fs::read(path) else { return files::create(path, schema.as_bytes()) };
    if serde_json::from_slice(&earlier).ok() != Some(project::schema()) {
        let warning = Diagnostic::warning(format!(
            "{} is not the schema of this version, and was left as it is",
            path.display()
        ));
        terminal::report(&[
            warning.hint(format!("to renew it, run `liftdossier schema > {SCHEMA}`"))
        ]);
    }
    Ok(())
}

/// Every item, unanswered, with its name in the country's language beside it.
fn empty_survey(country: Option<Country>) -> Result<String> {
    let language = country.map(|country| Language::parse(&customs(country).language));
    let words = Words::new(language.transpose()?.unwrap_or(Language::ENGLISH))?;
    let mut text = include_str!("../../data/init/survey.yaml").to_owned();
    for group in hazard_groups() {
        text += &format!("          # {}\n", words.say(&group[0].group_message()));
        for hazard in group {
            let item = format!("{{number: \"{}\", answer: not_surveyed}}", hazard.number);
            let [name, priority] =
                [&hazard.message(), hazard.priority.message()].map(|id| words.say(id));
            text += &format!("          - {item:39} # {name} ({priority})\n");
        }
    }
    Ok(text)
}

pub fn starter(example: Example, country: Option<Country>) -> String {
    assembled(example, country, None)
}

fn assembled(example: Example, country: Option<Country>, survey: Option<&str>) -> String {
    const NEW: &str = "{{New passenger lift|PL Nowy dźwig osobowy|HU Új személyfelvonó|CZ Nový osobní výtah|DE Neuer Personenaufzug}}";
    const MODERNISED: &str = "{{Modernisation of a lift|PL Modernizacja dźwigu|HU Felvonó korszerűsítése|CZ Modernizace výtahu|DE Modernisierung eines Aufzugs}}";
    let lift = match example {
        Example::Traction | Example::Modernisation => include_str!("../../data/init/traction.yaml"),
        Example::MachineRoomLess => include_str!("../../data/init/machine-room-less.yaml"),
        Example::MachineBelow => include_str!("../../data/init/machine-below.yaml"),
        Example::Hydraulic => include_str!("../../data/init/hydraulic.yaml"),
        Example::HydraulicDirect => include_str!("../../data/init/hydraulic-direct.yaml"),
    };
    let (kind, title, scope) = match example {
        Example::Modernisation => (
            ProjectKind::Modernisation,
            MODERNISED,
            include_str!("../../data/init/modernisation.yaml"),
        ),
        _ if survey.is_some() => (ProjectKind::Modernisation, MODERNISED, "\n    modernisation:\n"),
        _ => (ProjectKind::New, NEW, ""),
    };
    let head = include_str!("../../data/init/head.yaml")
        .replace("{{title}}", title)
        .replace("{{kind}}", kind.word())
        .replace("{{country}}", country.unwrap_or(Country::Poland).word())
        .replace("{{date}}", &chrono::Utc::now().date_naive().to_string());
    worded_for(country, &[&head, lift, scope, survey.unwrap_or_default()].concat())
}

/// Resolves each `{{English|PL Polish|…}}` to the wording for a country.
fn worded_for(country: Option<Country>, template: &str) -> String {
    let piece = |piece: &str| {
        let Some((wordings, rest)) = piece.split_once("}}") else { return piece.to_owned() };
        let own = wordings
            .split('|')
            .find_map(|wording| wording.strip_prefix(country?.word())?.strip_prefix(' '));
        [own.or(wordings.split('|').next()).unwrap_or_default(), rest].concat()
    };
    template.split("{{").map(piece).collect()
}
