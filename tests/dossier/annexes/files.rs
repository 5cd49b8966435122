//! Outside files made for the tests, and a dossier that holds nothing but them.

use crate::common::{Desk, Page, reference};

pub type File<'a> = (&'a str, Vec<u8>);

/// A PDF of one page of A4 with the font `/F`. Later keys win, and extra objects count from 5.
pub fn pdf(content: &str, page: &str, catalogue: &str, extra: &[&[u8]]) -> Vec<u8> {
    let catalogue = format!("<</Type/Catalog/Pages 2 0 R{catalogue}>>");
    let resources = "/Resources<</Font<</F<</Subtype/Type1/BaseFont/Helvetica>>>>>>";
    let page = format!(
        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R{resources}{page}>>"
    );
    let content = stream("", content);
    let own =
        [catalogue.as_bytes(), b"<</Type/Pages/Kids[3 0 R]/Count 1>>", page.as_bytes(), &content];
    let (mut file, mut table) = (b"%PDF-1.7\n".to_vec(), String::from("0000000000 65535 f \n"));
    for (number, body) in (1..).zip(own.iter().chain(extra)) {
        table += &format!("{:010} 00000 n \n", file.len());
        file.extend([format!("{number} 0 obj\n").as_bytes(), body, b"\nendobj\n"].concat());
    }
    let (size, start) = (extra.len() + 5, file.len());
    let end = format!(
        "xref\n0 {size}\n{table}trailer<</Size {size}/Root 1 0 R>>\nstartxref\n{start}\n%%EOF\n"
    );
    [file, end.into()].concat()
}

pub fn stream(keys: &str, data: impl AsRef<[u8]>) -> Vec<u8> {
    let head = format!("<<{keys}/Length {}>>stream\n", data.as_ref().len());
    [head.as_bytes(), data.as_ref(), b"\nendstream"].concat()
}

pub fn desk(files: &[File]) -> Desk {
    let listed: String =
        files.iter().map(|(name, _)| format!("  - {{title: X, file: {name}}}\n")).collect();
    let project = reference("de-hydraulic");
    let desk =
        Desk::new(&format!("{project}\ndossier: {{chapters: [summary]}}\nannexes:\n{listed}"));
    files.iter().for_each(|(name, bytes)| desk.write(name, bytes));
    desk
}

/// What the build says, and the sheet of each file.
pub fn built<const N: usize>(files: [File; N]) -> (String, [Page; N]) {
    let (run, mut pdf) = desk(&files).build("en");
    let sheets = pdf.pages.split_off(pdf.pages.len() - N);
    (run.stderr, sheets.try_into().ok().unwrap())
}

/// Each file is refused by its name, with these words after it and a remedy.
pub fn assert_refused(cases: Vec<(&str, Vec<u8>, &str)>) {
    let files: Vec<_> = cases.iter().map(|(name, bytes, _)| (*name, bytes.clone())).collect();
    let said = desk(&files).refusal();
    for (name, _, words) in &cases {
        let message = said.split("error: ").find(|it| it.starts_with(&format!("{name} {words}")));
        assert!(message.is_some_and(|it| it.contains("help:")), "{name} {words}\n{said}");
    }
    assert!(!said.contains("Typst"), "{said}");
}

/// Whether a sheet, on which A4 is reduced to 89 %, has a shape that was so large.
pub fn has_shape(sheet: &Page, width: f64, height: f64) -> bool {
    let mut sizes = sheet.shapes.iter().map(|shape| shape.size() / 0.89);
    sizes.any(|size| (size.width - width).hypot(size.height - height) < 0.5)
}
