//! The keys of the project file and the words of their choices, as an engineer calls them.
//!
//! A key is worded as `<Record>-<key>` in `locales/<language>/editor/keys.ftl`. Until it is, it
//! takes the name of its input in the dossier, that of its namesakes, or else its own.

use std::sync::{LazyLock, OnceLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

use super::Words;
use crate::project::shape::{Record, Shape};
use crate::project::{LOCALES, Language};

/// Some files of `locales/<language>/editor/`. Nothing here fails for want of a message.
pub struct Phrases(FluentBundle<FluentResource>);

impl Phrases {
    pub fn new(language: Language, files: &[&str]) -> Self {
        let mut bundle = FluentBundle::new_concurrent(Vec::from_iter(language.as_str().parse()));
        bundle.set_use_isolating(false);
        files.iter().for_each(|it| bundle.add_resource_overriding(Self::resource(language, it)));
        Self(bundle)
    }

    pub fn resource(language: Language, name: &str) -> FluentResource {
        let file = LOCALES.get_file(format!("{language}/editor/{name}.ftl"));
        let text = file.and_then(|file| file.contents_utf8()).unwrap_or_default();
        FluentResource::try_new(text.into()).unwrap_or_else(|(readable, _)| readable)
    }

    /// A placeholder that is given no value stays as `{$name}`.
    pub fn say(&self, id: &str, values: Option<&FluentArgs>) -> Option<String> {
        let pattern = self.0.get_message(id)?.value()?;
        Some(self.0.format_pattern(pattern, values, &mut Vec::new()).into_owned())
    }

    pub fn help(&self, id: &str) -> Option<String> {
        let pattern = self.0.get_message(id)?.get_attribute("help")?.value();
        Some(self.0.format_pattern(pattern, None, &mut Vec::new()).into_owned())
    }
}

/// Those of the keys and the choices, read when they are first asked for.
pub fn phrases(words: &Words) -> &'static Phrases {
    static ALL: LazyLock<Vec<OnceLock<Phrases>>> =
        LazyLock::new(|| Language::all().map(|_| OnceLock::new()).collect());
    let place = Language::all().position(|it| it == words.language()).unwrap_or_default();
    ALL[place].get_or_init(|| Phrases::new(words.language(), &["keys", "choices"]))
}

/// What a key is called within its group, which stands at the key `parent`.
pub fn name(words: &Words, parent: &str, record: &Record, key: &str) -> String {
    let own = |id: String| phrases(words).say(&id, None);
    let of_input = || words.try_say(&format!("input-{parent}-{key}"), &[]).ok();
    let name = own(format!("{}-{key}", record.name)).or_else(of_input);
    name.or_else(|| own(format!("key-{key}"))).unwrap_or_else(|| spelled_out(key))
}

/// What a word of a key's choice is called. A name such as `EN 81-20` needs no wording.
pub fn choice(words: &Words, record: &Record, key: &str, word: &str) -> Option<String> {
    let id = word.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let ids = [format!("{}-{key}--{id}", record.name), format!("word-{id}")];
    let is_name = !word.starts_with(|c: char| c.is_ascii_lowercase());
    let worded = ids.iter().find_map(|id| phrases(words).say(id, None));
    worded.or_else(|| is_name.then(|| word.to_owned()))
}

/// A key's path in words, as in `Car › Car doors 1 › Clear width`. A lift's keys are named from
/// the lift down, whether the path starts at `lifts[0]` or not. None if there is no such key.
pub fn label(words: &Words, path: &str) -> Option<String> {
    let root = Shape::of_project().record()?;
    let below_lift = path.strip_prefix("lifts[").and_then(|rest| rest.split_once("]."));
    let path = below_lift.map_or(path, |(_, rest)| rest);
    let (mut record, mut parent) = (Some(root), "");
    if below_lift.is_some() || root.key(path.split(['.', '[']).next()?).is_none() {
        (record, parent) = ((root.key("lifts")?.shape)().record(), "lifts");
    }
    let mut names = Vec::new();
    for step in path.split('.') {
        let (key, index) = step.split_once('[').unwrap_or((step, ""));
        let name = name(words, parent, record?, key);
        let number = index.trim_end_matches(']').parse::<u32>().map(|it| u64::from(it) + 1);
        names.push(number.map_or(name.clone(), |number| format!("{name}\u{a0}{number}")));
        (record, parent) = ((record?.key(key)?.shape)().record(), key);
    }
    Some(names.join("\u{a0}› "))
}

/// `rated_load` as `Rated load`.
pub fn spelled_out(name: &str) -> String {
    let mut letters = name.chars().map(|c| if c == '_' { ' ' } else { c });
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_key_and_every_choice_has_its_words() {
        let words = &Words::new(Language::ENGLISH).unwrap();
        let mut lacking = Vec::new();
        for record in Shape::of_project().records() {
            for key in record.keys {
                let id = format!("{}-{}", record.name, key.name);
                lacking.extend(phrases(words).say(&id, None).is_none().then_some(id));
                let shape = match (key.shape)() {
                    Shape::List(item) => *item,
                    shape => shape,
                };
                let Shape::Choice { words: all, .. } = shape else { continue };
                let unworded =
                    all.iter().filter(|it| choice(words, record, key.name, it.word).is_none());
                lacking.extend(unworded.map(|it| format!("word-{}", it.word)));
            }
        }
        assert!(
            lacking.is_empty(),
            "add to keys.ftl or choices.ftl in locales/*/editor: {lacking:#?}"
        );
    }

    #[test]
    fn a_key_without_words_takes_those_of_its_input_of_its_namesakes_or_its_own() {
        let words = &Words::new(Language::parse("de").unwrap()).unwrap();
        let record = &Record { name: "New", doc: "", shorthand: None, keys: &[] };
        assert_eq!(name(words, "shaft", record, "pit"), words.say("input-shaft-pit"));
        assert_eq!(name(words, "new", record, "mass"), "Masse");
        assert_eq!(name(words, "new", record, "paint_colour"), "Paint colour");
    }

    #[test]
    fn a_path_is_named_from_its_lift_down() {
        let words = Words::new(Language::parse("de").unwrap()).unwrap();
        let named = |path| label(&words, path).map(|it| it.replace('\u{a0}', " "));
        let door = Some("Fahrkorb › Fahrkorbtüren 2 › Lichte Breite".into());
        assert_eq!(named("lifts[3].car.doors[1].width"), door);
        assert_eq!(named("car.doors[1].width"), door);
        assert_eq!(named("project.country"), Some("Projekt › Land".into()));
        assert_eq!([named("car.colour"), named("travel.more"), named("")], [None, None, None]);
    }
}
