//! The repository keeps to what `docs/architecture.md` says of it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// Each may import only from those before it.
const PHASES: &[&str] = &[
    "units",
    "diagnostic",
    "files",
    "project",
    "sheet",
    "calc",
    "words",
    "drawing",
    "report",
    "archive",
    "revise",
    "pipeline",
    "editor",
    "cli",
];

fn files_under(folder: &str, extension: &str) -> Vec<PathBuf> {
    let found = glob::glob(&format!("{folder}/**/*.{extension}")).unwrap();
    found.map(Result::unwrap).collect()
}

/// The first names of all paths that start at the crate's root, those in braces too.
fn imported_modules(code: &str) -> Vec<&str> {
    let is_name = |c: char| c.is_alphanumeric() || c == '_';
    let mut names = Vec::new();
    for rest in code.split("crate::").skip(1) {
        match rest.strip_prefix('{') {
            Some(list) => names.extend(list.split(';').next().unwrap().split(|c| !is_name(c))),
            None => names.extend(rest.split(|c| !is_name(c)).next()),
        }
    }
    names
}

#[test]
fn imports_run_one_way() {
    let mut imports = 0;
    for path in files_under("src", "rs") {
        let module = Path::new(path.iter().nth(1).unwrap()).file_stem().unwrap();
        if module == "lib" || module == "main" {
            continue;
        }
        let place = PHASES.iter().position(|phase| module == *phase).expect("a known module");
        for imported in imported_modules(&fs::read_to_string(&path).unwrap()) {
            assert!(!PHASES[place + 1..].contains(&imported), "{path:?} imports from {imported}");
            imports += 1;
        }
    }
    assert!(imports > 100);
}

#[test]
fn the_drawings_import_by_name_and_know_no_typesetter() {
    let files = files_under("src/drawing", "rs");
    for path in &files {
        let code = fs::read_to_string(path).unwrap().replace("prelude::*", "");
        assert!(!code.contains("::*"), "{path:?} imports with `*`");
        assert!(!code.contains("typst") && !code.contains("Chapter"), "{path:?} knows the report");
    }
    assert!(files.len() > 40);
}

#[test]
fn every_link_in_the_manual_leads_to_a_file() {
    let mut links = 0;
    for page in [files_under("docs", "md"), vec!["README.md".into()]].concat() {
        let text = fs::read_to_string(&page).unwrap();
        for target in text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            if !target.is_empty() && !target.starts_with("https://") {
                assert!(page.with_file_name(target).exists(), "{page:?} links to {target}");
                links += 1;
            }
        }
    }
    assert!(links > 10);
}

/// `src/calc/rails/mod.rs` gives `[calc, rails]`.
fn module_of(path: &Path) -> Vec<String> {
    let names = path.with_extension("");
    let names = names.iter().skip(1).map(|name| name.to_str().unwrap().to_owned());
    names.filter(|name| name != "mod").collect()
}

/// The modules that a file's `use` lines name, each from the crate's root.
fn used_modules(own: &[String], code: &str, modules: &BTreeSet<Vec<String>>) -> Vec<Vec<String>> {
    let code = code.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let mut used = Vec::new();
    for line in code.split("\nuse ").skip(1).filter_map(|rest| rest.split(';').next()) {
        let (head, list) = line.split_once('{').unwrap_or((line, ""));
        for item in list.split(',') {
            let mut module = own.to_vec();
            for name in format!("{head}{}", item.trim().trim_end_matches('}')).split("::") {
                match name {
                    "crate" => module.clear(),
                    "super" => drop(module.pop()),
                    _ if modules.contains(&[&module[..], &[name.into()]].concat()) => {
                        module.push(name.into())
                    }
                    _ => break,
                }
            }
            used.push(module);
        }
    }
    used
}

/// Among the files and folders of one folder.
#[test]
fn no_modules_import_each_other_in_a_circle() {
    let mut files = files_under("src", "rs");
    files.retain(|path| !module_of(path).iter().any(|name| name == "tests"));
    let modules: BTreeSet<_> = files.iter().map(|path| module_of(path)).collect();
    let mut imports = BTreeSet::new();
    for path in &files {
        let own = module_of(path);
        for used in used_modules(&own, &fs::read_to_string(path).unwrap(), &modules) {
            let parting = own.iter().zip(&used).position(|(a, b)| a != b);
            imports.extend(parting.map(|at| (own[..=at].join("/"), used[..=at].join("/"))));
        }
    }
    assert!(imports.len() > 300);
    // What leads only to modules that import nothing, or is imported by none, is in no circle.
    loop {
        let before = imports.clone();
        imports.retain(|(from, to)| {
            before.iter().any(|other| other.0 == *to) && before.iter().any(|other| other.1 == *from)
        });
        if imports.len() == before.len() {
            break;
        }
    }
    assert!(imports.is_empty(), "{imports:#?}");
}
