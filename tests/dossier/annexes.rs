//! Outside documents appended to the dossier.

mod annotations;
mod files;
mod pages;
mod pictures;
mod typed;

use std::io::Cursor;

use image::{ImageFormat, RgbImage};
use lopdf::{Document, EncryptionState, EncryptionVersion, Object, Stream, dictionary};

use crate::common::{Desk, MM};
use crate::slim;

/// Twice as wide as high, like the raster.
pub const SVG: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100">
<rect width="200" height="100" fill="teal"/><text x="20" y="50" font-family="Arial">Wiring</text></svg>"#;

pub fn raster(format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    RgbImage::from_fn(200, 100, |x, y| [x as u8, y as u8, 0].into())
        .write_to(&mut bytes, format)
        .unwrap();
    bytes.into_inner()
}

/// An A3 page turned on its side and an A4 page, with lines of no width and a font not embedded.
fn plot() -> Document {
    let mut pdf = Document::with_version("1.4");
    let tree = pdf.new_object_id();
    let font = dictionary! {"Type" => "Font", "Subtype" => "TrueType", "BaseFont" => "ISOCPEUR"};
    let drawing = b"0 w 50 50 400 100 re S BT /F 20 Tf 60 90 Td (K1) Tj ET".to_vec();
    let content = pdf.add_object(Stream::new(dictionary! {}, drawing));
    let pages = [(842, 1191, 90), (595, 842, 0)].map(|(width, height, rotation)| {
        Object::from(pdf.add_object(dictionary! {
            "Type" => "Page", "Parent" => tree, "Contents" => content, "Rotate" => rotation,
            "MediaBox" => [0, 0, width, height].map(Object::from).to_vec(),
            "Resources" => dictionary! {"Font" => dictionary! {"F" => font.clone()}},
        }))
    });
    pdf.set_object(tree, dictionary! {"Type" => "Pages", "Kids" => pages.to_vec(), "Count" => 2});
    let catalogue = pdf.add_object(dictionary! {"Type" => "Catalog", "Pages" => tree});
    pdf.trailer.set("Root", catalogue);
    pdf.trailer.set("ID", vec![Object::string_literal("plot"); 2]);
    pdf
}

fn saved(mut pdf: Document) -> Vec<u8> {
    let mut bytes = Vec::new();
    pdf.save_to(&mut bytes).unwrap();
    bytes
}

#[test]
fn each_kind_is_listed_numbered_and_attached() {
    let annexes = "annexes:
  - {title: Circuit diagram, file: plots/circuit.pdf, covers: [drawings]}
  - {title: Wiring, file: wiring.svg}
  - {title: Photograph, file: pit.jpg}
  - {title: Scan, file: scan.png}";
    let desk = Desk::new(&slim("de-hydraulic", annexes));
    desk.write("plots/circuit.pdf", saved(plot()));
    desk.write("wiring.svg", SVG.replace("Wiring", "Wiring 电"));
    desk.write("pit.jpg", raster(ImageFormat::Jpeg));
    desk.write("scan.png", raster(ImageFormat::Png));
    let (run, pdf) = desk.build("en");
    assert!(run.stderr.contains("does not embed its fonts"), "{}", run.stderr);

    let count = pdf.pages.len();
    assert!(pdf.pages[1].has(&format!("A1 Circuit diagram {} A2 Wiring {}", count - 4, count - 2)));
    assert!(pdf.has("drawings and diagrams A1 Circuit diagram"));
    for (number, page) in (1..).zip(&pdf.pages).skip(count - 5) {
        assert!(page.has(&format!("Page {number} of {count}")));
    }
    let turned = &pdf.pages[count - 5];
    assert_eq!((turned.width.round(), turned.height.round()), (1191.0, 842.0));
    // 297 mm less 30 mm for head and foot.
    assert!(turned.has("Sheet 1 of 2, reduced to 89 %"), "{}", turned.text);
    let is_frame = |shape: &kurbo::Rect| (shape.width() - 89.0).hypot(shape.height() - 356.0) < MM;
    assert!(turned.shapes.iter().any(is_frame));
    assert!(pdf.pages[count - 3].has("Wiring [U+7535]"));

    assert_eq!(desk.run(&["extract", "lift-en.pdf", "--out", "back"]).code, 0);
    assert!(desk.read("back/plots/circuit.pdf") == desk.read("plots/circuit.pdf"));
}

#[test]
fn a_missing_encrypted_or_damaged_file_is_named_with_its_cause() {
    let mut locked = plot();
    let version = EncryptionVersion::V2 {
        document: &locked,
        owner_password: "owner",
        user_password: "user",
        key_length: 128,
        permissions: lopdf::Permissions::all(),
    };
    locked.encrypt(&EncryptionState::try_from(version).unwrap()).unwrap();
    let (whole, png) = (saved(plot()), raster(ImageFormat::Png));
    for (bytes, cause) in [
        (saved(locked), "x is encrypted"),
        (whole[..whole.len() / 2].to_vec(), "x is damaged: it is cut short"),
        (b"%PDF-1.4 nothing %%EOF".to_vec(), "x is damaged"),
        (png[..png.len() / 2].to_vec(), "x is damaged"),
        (SVG.as_bytes()[..90].to_vec(), "x is damaged"),
        (b"PK a word processor's file".to_vec(), "x is of a kind that cannot be printed"),
    ] {
        let desk = Desk::new(&slim("de-hydraulic", "annexes: [{title: X, file: x}]"));
        assert!(desk.refusal().contains("lift.yaml:"), "a missing file is reported at its key");
        desk.write("x", bytes);
        let refusal = desk.refusal();
        assert!(refusal.contains(cause) && refusal.contains("lift.yaml:"), "{cause}: {refusal}");
        assert!(!desk.path("lift-en.pdf").exists());
    }
}
