//! Views and MiniJinja templates to Typst source.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use fluent_bundle::FluentValue;
use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Kwargs, Serde};
use minijinja::{AutoEscape, Environment, Error, ErrorKind, UndefinedBehavior, Value};
use serde::Serialize;

use super::built_in::{FIXED, TEMPLATES, files_in};
use super::firm::Firm;
use super::outline;
use super::typst::{Code, Origins, World, fonts, write_literal};
use super::words::Words;
use crate::diagnostic::{Diagnostic, Place, Result, SourceText};

/// Stands before each chapter, so that it can use the style's pieces.
const PRELUDE: &str = "#import \"/style.typ\": *\n";

/// Ends a runaway loop in a firm's template; a dossier of a hundred lifts needs a small part of it.
const FUEL: u64 = 50_000_000;

/// What a template is filled with.
pub fn view(data: impl Serialize) -> Value {
    Value::from(Serde(data))
}

pub struct Templates {
    environment: Environment<'static>,
    /// Each Typst file by its path, and whether it is the firm's.
    files: BTreeMap<String, (Arc<SourceText>, bool)>,
    unprintable: Arc<Mutex<BTreeSet<char>>>,
    /// The drawings that templates have set apart so far.
    drawings: Arc<Mutex<Vec<String>>>,
}

impl Templates {
    pub fn new(words: &Words, firm: &Firm) -> Result<Self> {
        let mut files = BTreeMap::new();
        for (path, bytes) in files_in(&TEMPLATES) {
            let text = String::from_utf8_lossy(bytes).into_owned();
            let source = SourceText { name: format!("templates/{path}"), text };
            files.insert(path, (Arc::new(source), false));
        }
        for (path, source) in firm.templates()? {
            files.insert(path, (source, true));
        }

        let mut environment = Environment::new();
        // `{#` opens a comment in Jinja, but is common in Typst.
        let mut syntax = SyntaxConfig::builder();
        syntax.comment_delimiters("{##", "##}").trim_blocks(true).lstrip_blocks(true);
        environment.set_syntax(syntax.build().map_err(|e| Diagnostic::error(e.to_string()))?);
        environment.set_auto_escape_callback(|_| AutoEscape::None);
        environment.set_undefined_behavior(UndefinedBehavior::Strict);
        environment.set_debug(true);
        environment.set_fuel(Some(FUEL));
        let loadable = files.clone();
        environment
            .set_loader(move |path| Ok(loadable.get(path).map(|(file, _)| file.text.clone())));

        let unprintable = Arc::<Mutex<BTreeSet<char>>>::default();
        let missing = unprintable.clone();
        environment.set_formatter(move |out, _, value| {
            let mut literal = String::new();
            write_literal(&mut literal, value)?;
            Ok(out.write_str(&fonts::printable(&literal, &mut lock(&missing)))?)
        });
        let words = words.clone();
        environment.add_function("t", move |id: &str, values: Kwargs| say(&words, id, &values));
        outline::add_functions(&mut environment);
        let drawings = Arc::<Mutex<Vec<String>>>::default();
        let set_apart = drawings.clone();
        environment.add_function("apart", move |drawing: &Code| {
            let mut drawings = lock(&set_apart);
            let path = drawing_path(drawings.len());
            drawings.push(format!("{PRELUDE}#{drawing}"));
            Value::from_object(Code(format!("include \"{path}\"")))
        });
        Ok(Self { environment, files, unprintable, drawings })
    }

    /// Hands Typst each drawing as a source of its own, which is then evaluated beside the others and
    /// cached for as long as it does not change. Gives their paths.
    pub fn add_drawings(&self, world: &mut World) -> Vec<String> {
        let drawings = std::mem::take(&mut *lock(&self.drawings));
        let add = |(index, code): (usize, &String)| {
            let (path, code) =
                (drawing_path(index), fonts::printable(code, &mut lock(&self.unprintable)));
            world.add_source(&path, code, Origins::default());
            path
        };
        drawings.iter().enumerate().map(add).collect()
    }

    /// Whether a firm has replaced a template with another than the built-in one.
    pub fn is_changed(&self, path: &str) -> bool {
        let built_in = TEMPLATES.get_file(path).and_then(|file| file.contents_utf8());
        self.files.get(path).map(|(file, _)| file.text.as_str()) != built_in
    }

    /// Hands Typst every file as it stands, so that a template can import plain Typst.
    pub fn add_plain_files(&self, world: &mut World) {
        for (path, (file, editable)) in &self.files {
            let span = 0..file.text.len();
            let stretches = vec![(span.clone(), Place { file: file.clone(), span })];
            world.add_source(path, file.text.clone(), Origins { stretches, editable: *editable });
        }
    }

    /// Fills the template `name`, and hands the result to Typst as `path`.
    pub fn fill(&self, world: &mut World, name: &str, view: Value, path: &str) -> Result<()> {
        let template = self.environment.get_template(name);
        let filled = template.and_then(|template| template.render_with_spans(view));
        let (text, spans) = filled.map_err(|error| self.explain(&error))?;

        let prelude = if name.starts_with(FIXED) { "" } else { PRELUDE };
        let stretches = spans.iter().filter_map(|span| {
            let (file, _) = self.files.get(span.name())?;
            let output = span.output_range();
            let output = output.start + prelude.len()..output.end + prelude.len();
            Some((output, Place { file: file.clone(), span: span.source_range() }))
        });
        let editable = self.files.get(name).is_some_and(|(_, editable)| *editable);
        let origins = Origins { stretches: stretches.collect(), editable };
        world.add_source(path, format!("{prelude}{text}"), origins);
        Ok(())
    }

    /// The characters so far that no font has.
    pub fn unprintable(&self) -> BTreeSet<char> {
        lock(&self.unprintable).clone()
    }

    fn explain(&self, mut error: &Error) -> Diagnostic {
        // An error in an included template is the source of the one in the template that includes it.
        while let Some(inner) = std::error::Error::source(error).and_then(|e| e.downcast_ref()) {
            error = inner;
        }
        let detail = error.detail().map(|detail| format!(": {detail}")).unwrap_or_default();
        let mut diagnostic = Diagnostic::error(format!("template: {}{detail}", error.kind()));
        if let Some((file, _)) = error.name().and_then(|name| self.files.get(name)) {
            let lines = file.text.split_inclusive('\n').take(error.line().unwrap_or(1).max(1) - 1);
            let start = lines.map(str::len).sum();
            let span = error.range().unwrap_or(start..start);
            diagnostic = diagnostic.at(Place { file: file.clone(), span });
        }
        diagnostic
            .hint("compare with the built-in template, which `liftdossier templates` writes out")
    }
}

fn drawing_path(index: usize) -> String {
    format!("/{FIXED}/drawings/{index}.typ")
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// `t("id", name=value)` in a template: a message.
fn say(words: &Words, id: &str, values: &Kwargs) -> std::result::Result<String, Error> {
    let mut placeholders = Vec::new();
    for name in values.args() {
        let value: Value = values.get(name)?;
        let count = value.as_i64().filter(|_| value.is_integer());
        placeholders
            .push((name, count.map_or_else(|| value.to_string().into(), FluentValue::from)));
    }
    if !words.has(id) {
        let detail = format!("the language `{}` has no message `{id}`", words.language());
        return Err(Error::new(ErrorKind::InvalidOperation, detail));
    }
    Ok(words.say_with(id, &placeholders))
}
