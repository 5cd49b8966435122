//! Adds what AutoCAD requires of any file later than R12, and the `dxf` crate does not write:
//! a handle and an owner for everything, all nine tables in their order, and the root dictionary.

use std::collections::HashMap;

use super::records::{HANDLE, NAME, OWNER, Record, SUBCLASS};

pub const MODEL_SPACE: &str = "*Model_Space";

/// The others are the crate's defaults, the time and random numbers.
const VARIABLES: [&str; 8] = [
    "$ACADVER",
    "$DWGCODEPAGE",
    "$INSBASE",
    "$EXTMIN",
    "$EXTMAX",
    "$LUNITS",
    "$INSUNITS",
    "$MEASUREMENT",
];
/// Settings of a dimension style with their codes in it and in the header, where alone LibreCAD looks.
const CURRENT_STYLE: [(&str, u16, u16); 14] = [
    ("$DIMSTYLE", NAME, NAME),
    ("$DIMSCALE", 40, 40),
    ("$DIMASZ", 41, 40),
    ("$DIMEXO", 42, 40),
    ("$DIMEXE", 44, 40),
    ("$DIMTXT", 140, 40),
    ("$DIMTSZ", 142, 40),
    ("$DIMGAP", 147, 40),
    ("$DIMTIH", 73, 70),
    ("$DIMTOH", 74, 70),
    ("$DIMTAD", 77, 70),
    ("$DIMZIN", 78, 70),
    ("$DIMDEC", 271, 70),
    ("$DIMDSEP", 278, 70),
];
const TABLES: [&str; 9] =
    ["VPORT", "LTYPE", "LAYER", "STYLE", "VIEW", "UCS", "APPID", "DIMSTYLE", "BLOCK_RECORD"];

struct Handles(u64);

impl Handles {
    fn next(&mut self) -> String {
        self.0 += 1;
        format!("{:X}", self.0 - 1)
    }
}

/// `window` is the width over the height of the viewport.
pub fn completed(file: &str, next_handle: u64, window: f64) -> String {
    let (mut records, mut handles) = (Record::all_in(file), Handles(next_handle));
    records.iter_mut().for_each(drop_blanks);
    let section = |name: &'static str| {
        let rest =
            records.iter().skip_while(move |it| it.kind != "SECTION" || it.get(NAME) != name);
        rest.skip(1).take_while(|it| it.kind != "ENDSEC").cloned()
    };
    let (objects, plot_style) = objects(&mut handles);
    let entries: Vec<Record> =
        section("TABLES").map(|entry| mended(entry, &plot_style, window)).collect();
    let tables = TABLES.map(|name| table(name, &entries, &mut handles)).concat();

    let owners = entries.iter().filter(|entry| entry.kind == "BLOCK_RECORD");
    let owners: HashMap<&str, &str> = owners.map(|it| (it.get(NAME), it.get(HANDLE))).collect();
    let mut owner = "";
    let mut owned = |mut record: Record, block: Option<&str>| {
        owner = block.and_then(|name| owners.get(name).copied()).unwrap_or(owner);
        if record.kind == "ENDBLK" {
            record.set(HANDLE, &handles.next());
        }
        record.follow(HANDLE, OWNER, owner);
        record
    };
    let blocks: Vec<Record> = section("BLOCKS")
        .map(|record| {
            let name = (record.kind == "BLOCK").then(|| record.get(NAME).to_owned());
            owned(record, name.as_deref())
        })
        .collect();
    let entities = section("ENTITIES").map(|entity| owned(entity, Some(MODEL_SPACE))).collect();

    let mut all = vec![header(&records, &entries, &handles.next()), Record::new("ENDSEC", &[])];
    let names = ["CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS"];
    for (name, content) in names.into_iter().zip([classes(), tables, blocks, entities, objects]) {
        all.push(Record::new("SECTION", &[(NAME, name)]));
        all.extend(content);
        all.push(Record::new("ENDSEC", &[]));
    }
    all.push(Record::new("EOF", &[]));
    all.iter().map(Record::to_string).collect()
}

/// Pointers to nothing, an unnamed colour, and the defaults for transparency and shadows.
fn drop_blanks(record: &mut Record) {
    record.pairs.retain(|(code, value)| {
        !matches!((code, value.trim()), (330..=369 | 390 | 430 | 440 | 284, "" | "0"))
    });
}

fn header(records: &[Record], entries: &[Record], next_handle: &str) -> Record {
    let (mut header, mut is_kept) = (Record::new("SECTION", &[(NAME, "HEADER")]), false);
    for pair in records.iter().take(1).flat_map(|section| &section.pairs) {
        is_kept = if pair.0 == 9 { VARIABLES.contains(&pair.1.as_str()) } else { is_kept };
        header.pairs.extend(is_kept.then(|| pair.clone()));
    }
    // That of the first view, which follows the standard one.
    if let Some(style) = entries.iter().filter(|entry| entry.kind == "DIMSTYLE").nth(1) {
        for (name, in_style, code) in CURRENT_STYLE {
            header.pairs.extend([(9, name.to_owned()), (code, style.get(in_style).to_owned())]);
        }
    }
    header.pairs.extend([(9, "$HANDSEED".to_owned()), (HANDLE, next_handle.to_owned())]);
    header
}

fn mended(mut entry: Record, plot_style: &str, window: f64) -> Record {
    match entry.kind.as_str() {
        "VPORT" => {
            let height = entry.get(45).to_owned();
            entry.follow(37, 40, &height);
            entry.follow(40, 41, &window.to_string());
            entry.remove(&[1, 45, 61, 141, 142, 170, 282, 292]);
        }
        // Each dash is a plain one.
        "LTYPE" => entry.follow(49, 74, "0"),
        "LAYER" => {
            // The default weight.
            entry.set(370, "-3");
            entry.set(390, plot_style);
        }
        "DIMSTYLE" => {
            // No zeros after the decimal sign.
            entry.set(78, "8");
            entry.remove(&[270, 287, 371, 372]);
        }
        "BLOCK_RECORD" => entry.remove(&[70, 280, 281]),
        _ => {}
    }
    entry
}

fn table(name: &str, entries: &[Record], handles: &mut Handles) -> Vec<Record> {
    let handle = handles.next();
    let mut own: Vec<Record> = entries.iter().filter(|it| it.kind == name).cloned().collect();
    own.iter_mut().for_each(|entry| entry.follow(HANDLE, OWNER, &handle));
    let count = own.len().min(i16::MAX as usize).to_string();
    let mut head = Record::new(
        "TABLE",
        &[
            (NAME, name),
            (HANDLE, &handle),
            (OWNER, "0"),
            (SUBCLASS, "AcDbSymbolTable"),
            (70, &count),
        ],
    );
    if name == "DIMSTYLE" {
        head.follow(70, SUBCLASS, "AcDbDimStyleTable");
        // Here alone a handle has another code.
        own.iter_mut().for_each(|entry| entry.pairs[0].0 = 105);
    }
    [vec![head], own, vec![Record::new("ENDTAB", &[])]].concat()
}

const WITH_DEFAULT: [&str; 2] = ["ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"];
const PLACEHOLDER: [&str; 2] = ["ACDBPLACEHOLDER", "AcDbPlaceHolder"];

fn classes() -> Vec<Record> {
    let class = |[kind, name]: [&str; 2]| {
        let names = [(1, kind), (NAME, name), (3, "ObjectDBX Classes")];
        Record::new(
            "CLASS",
            &[&names[..], &[(90, "0"), (91, "1"), (280, "0"), (281, "0")]].concat(),
        )
    };
    vec![class(WITH_DEFAULT), class(PLACEHOLDER)]
}

/// The dictionaries, and the handle of the plot style that each layer must name.
fn objects(handles: &mut Handles) -> (Vec<Record>, String) {
    let [root, groups, styles, normal] = [(); 4].map(|()| handles.next());
    let dictionary = |kind, handle: &str, owner: &str, entries: &[(u16, &str)]| {
        let head = [(HANDLE, handle), (OWNER, owner), (SUBCLASS, "AcDbDictionary"), (281, "1")];
        Record::new(kind, &[&head[..], entries].concat())
    };
    let in_root: [(u16, &str); 4] =
        [(3, "ACAD_GROUP"), (350, &groups), (3, "ACAD_PLOTSTYLENAME"), (350, &styles)];
    let in_styles: [(u16, &str); 4] =
        [(3, "Normal"), (350, &normal), (SUBCLASS, WITH_DEFAULT[1]), (340, &normal)];
    let objects = vec![
        dictionary("DICTIONARY", &root, "0", &in_root),
        dictionary("DICTIONARY", &groups, &root, &[]),
        dictionary(WITH_DEFAULT[0], &styles, &root, &in_styles),
        Record::new(PLACEHOLDER[0], &[(HANDLE, &normal), (OWNER, &styles)]),
    ];
    (objects, normal)
}
