//! A table of rope life: the built-in one, or a CSV file as a spreadsheet saves it.

use std::sync::Arc;

use super::{Read, Reader, Scalar, Slot};
use crate::diagnostic::{Diagnostic, Place, SourceText, shortened};
use crate::project::number;
use crate::project::rule::Rule;
use crate::project::shape::Shape;
use crate::project::{Asset, InputValue, LifeTable, encoding, limits};

const PAWO: &str = include_str!("../../../data/pawo-bends.csv");

const LAYOUT: &str = "the first row holds the safety factors, the first column D/d, both ascending, and each other cell a number of bends";

impl Read for LifeTable {
    const NEEDS_VALUE: bool = true;

    fn shape() -> Shape {
        Shape::Path
    }

    fn read(reader: &mut Reader, slot: Slot, _: &Rule) -> Self {
        let mut table =
            Self { file: None, ratios: Vec::new(), safety_factors: Vec::new(), bends: Vec::new() };
        let Some(text) = reader.scalar(&slot, || "pawo".into()) else { return table };
        let source = if text.eq_ignore_ascii_case("pawo") {
            reader.note(&slot.origin, InputValue::Word("pawo"));
            Ok(SourceText { name: "pawo".into(), text: PAWO.into() })
        } else if !text.contains('.') {
            Err(Diagnostic::error(format!("unknown table `{}`", shortened(text)))
                .hint("write `pawo`, or the path of a CSV file"))
        } else {
            Asset::parse(text, &mut reader.files).and_then(|file| {
                reader.note(&slot.origin, file.canonical());
                table.file = Some(file.path.clone());
                if file.bytes.len() > limits::PROJECT_BYTES {
                    return Err(Diagnostic::error(format!(
                        "{} is too large for a table",
                        file.path
                    ))
                    .hint(LAYOUT));
                }
                Ok(SourceText { text: encoding::plain_spaces(&file.text()?), name: file.path })
            })
        };
        if let Err(error) = source.and_then(|source| table.fill(&Arc::new(source))) {
            reader.fail(&slot.origin, slot.origin.locate(error));
        }
        table
    }
}

/// A line of the file, without the empty cells at its end.
struct Row {
    cells: Vec<String>,
    place: Place,
}

impl LifeTable {
    fn fill(&mut self, file: &Arc<SourceText>) -> Result<(), Diagnostic> {
        let rows = rows(file);
        // Titles may stand above it. One bad cell must not make the head pass for a title.
        let is_head = |row: &Row| {
            let is_number =
                |cell: &&String| number::read(cell).is_some_and(|read| read.rest.is_empty());
            row.cells.len() > 2
                && 2 * row.cells[1..].iter().filter(is_number).count() >= row.cells.len() - 1
        };
        let no_table = || {
            Diagnostic::error(format!(
                "{} holds no table of at least two rows and two columns",
                file.name
            ))
            .hint(LAYOUT)
        };
        let mut rows = rows.iter().skip_while(|row| !is_head(row));
        let head = rows.next().ok_or_else(no_table)?;
        for column in 1..head.cells.len() {
            push_ascending(&mut self.safety_factors, head, column, "a safety factor")?;
        }
        for row in rows {
            if row.cells.len() != head.cells.len() {
                return Err(row.error(format!(
                    "this row has {} cells, and the first has {}",
                    row.cells.len(),
                    head.cells.len()
                )));
            }
            push_ascending(&mut self.ratios, row, 0, "a ratio D/d")?;
            let bends = (1..row.cells.len())
                .map(|column| row.number(column, 1000.0..1e10, "a number of bends"));
            self.bends.push(bends.collect::<Result<_, _>>()?);
        }
        if self.ratios.len() < 2 { Err(no_table()) } else { Ok(()) }
    }
}

fn push_ascending(
    axis: &mut Vec<f64>,
    row: &Row,
    column: usize,
    what: &str,
) -> Result<(), Diagnostic> {
    let number = row.number(column, 1.0..999.0, what)?;
    if let Some(last) = axis.last().filter(|&&last| last >= number) {
        return Err(row.error(format!("{number} comes after {last}, but is not larger")));
    }
    axis.push(number);
    Ok(())
}

impl Row {
    fn error(&self, message: String) -> Diagnostic {
        Diagnostic::error(message).at(self.place.clone()).hint(LAYOUT)
    }

    /// No range spans a factor of 1000 from below 1000, so that `25.000` has one reading.
    fn number(
        &self,
        column: usize,
        range: std::ops::Range<f64>,
        what: &str,
    ) -> Result<f64, Diagnostic> {
        let cell = &self.cells[column];
        let readings = number::read(cell).filter(|readings| readings.rest.is_empty());
        readings
            .and_then(|readings| readings.all().find(|number| range.contains(number)))
            .ok_or_else(|| {
                self.error(format!(
                    "`{}` in column {} is not {what} from {} to {}",
                    shortened(cell),
                    column + 1,
                    range.start,
                    range.end
                ))
            })
    }
}

fn rows(file: &Arc<SourceText>) -> Vec<Row> {
    let is_data = |line: &&str| !line.trim_start_matches([' ', '"']).starts_with('#');
    let last =
        file.text.lines().filter(is_data).rfind(|line| line.contains(|c: char| c.is_ascii_digit()));
    let delimiter =
        b";\t|".iter().find(|&mark| last.is_some_and(|line| line.trim().as_bytes().contains(mark)));
    let mut csv = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .trim(csv::Trim::All)
        .delimiter(*delimiter.unwrap_or(&b','))
        .comment(Some(b'#'))
        .from_reader(file.text.as_bytes());
    let (mut rows, mut record) = (Vec::new(), csv::StringRecord::new());
    while csv.read_record(&mut record).unwrap_or(false) {
        let mut cells: Vec<_> = record.iter().map(str::to_owned).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        let read = file.text[..file.text.floor_char_boundary(csv.position().byte() as usize)]
            .trim_end_matches('\n');
        let span = read.rfind('\n').map_or(0, |end| end + 1)..read.len();
        if cells.first().is_some_and(|first| !first.starts_with('#')) {
            rows.push(Row { cells, place: Place { file: file.clone(), span } });
        }
    }
    // A spreadsheet also saves the empty columns to the left of its table.
    let margin = rows
        .iter()
        .filter(|row| row.cells.len() > 2)
        .map(|row| row.cells.iter().take_while(|cell| cell.is_empty()).count())
        .min();
    for row in &mut rows {
        row.cells.drain(..margin.unwrap_or(0).min(row.cells.len()));
    }
    rows
}
