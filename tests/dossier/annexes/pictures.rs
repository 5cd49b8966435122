//! Scans, photographs, SVGs and logos, and files that are not what they are called.

use std::io::Cursor;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use image::codecs::jpeg::{JpegEncoder, PixelDensity, PixelDensityUnit};
use image::{GrayImage, ImageFormat};

use super::files::{assert_refused, built, has_shape, pdf};
use super::raster;
use crate::common::{Desk, MM};
use crate::slim;

fn svg(body: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100">{body}</svg>"#)
}

fn jpeg(width: u32, height: u32, density: (u16, u16)) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    let mut encoder = JpegEncoder::new(&mut bytes);
    encoder.set_pixel_density(PixelDensity { density, unit: PixelDensityUnit::Inches });
    encoder.encode_image(&GrayImage::new(width, height)).unwrap();
    bytes.into_inner()
}

#[test]
fn a_photograph_goes_on_a4_and_a_fax_keeps_its_shape() {
    let (_, [photograph, fax]) =
        built([("a", jpeg(1500, 1000, (100, 100))), ("b", jpeg(850, 550, (100, 50)))]);
    let paper = |width: f64, height: f64| [width, height].map(|side| (side / MM).round());
    assert_eq!(paper(photograph.width, photograph.height), [297.0, 210.0]);
    assert_eq!(paper(fax.width, fax.height), [216.0, 279.0]);
    assert!(has_shape(&fax, 612.0, 792.0));
}

#[test]
fn an_svg_with_no_size_fills_the_sheet() {
    let shape = svg(r#"<rect width=".2" height=".1"/>"#)
        .replace(r#"width="200" height="100""#, r#"viewBox="0 0 .2 .1""#);
    let (_, [sheet]) = built([("a", shape.into())]);
    assert!(sheet.shapes.iter().any(|it| it.width() > 280.0 * MM && it.height() > 140.0 * MM));
}

#[test]
fn an_svg_is_read_however_it_was_saved() {
    let text = svg(r#"<g id="图层"><text y="50">Aufzüge</text></g><image href=""/>"#);
    let utf_16 = "\u{feff}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes);
    let declared =
        format!(r#"<?xml version="1.0" encoding="windows-1252"?>{}"#, text.replace("图层", "a"));
    let clip = |at| {
        format!(r#"<clipPath id="c{at}"><circle r="{at}"/></clipPath><g clip-path="url(#c{at})">"#)
    };
    let clipped = format!(
        r#"{}<text y="50">Aufzüge</text>{}"#,
        (900..940).map(clip).collect::<String>(),
        "</g>".repeat(40)
    );
    let (said, sheets) = built([
        ("a", utf_16.collect()),
        ("b", encoding_rs::WINDOWS_1252.encode(&declared).0.into()),
        ("c", format!("{text}<html>").into()),
        ("d", svg(&clipped).into()),
        ("e", svg(r#"<text y="50">Aufz&#252;ge &#x7535;</text>"#).into()),
    ]);
    assert!(sheets.iter().all(|sheet| sheet.has("Aufzüge")) && sheets[4].has("[U+7535]"));
    assert!(said.contains("e is printed with codes") && !said.contains("U+56FE"), "{said}");
}

#[test]
fn a_file_that_cannot_be_printed_is_called_what_it_is() {
    let holding = |bytes: &[u8]| {
        svg(&format!(r#"<image href="data:image/png;base64,{}"/>"#, STANDARD.encode(bytes))).into()
    };
    let in_html =
        svg(r#"<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">K1</p></foreignObject>"#);
    assert_refused(vec![
        ("a.jpg", b"\0\0\0\x18ftypheic".to_vec(), "is a HEIC picture"),
        ("b.pdf", Vec::new(), "is empty"),
        ("c.pdf", b"<!DOCTYPE html><p>Please log in".to_vec(), "is a web page"),
        ("d.pdf", b"PK\x03\x04word/document.xml".to_vec(), "is a Word document"),
        (
            "e.svg",
            svg("<flowRoot><flowPara>K1</flowPara></flowRoot>").into(),
            "holds flowed text (`K1`)",
        ),
        ("f.svg", in_html.into(), "holds text in HTML (`K1`)"),
        ("g.svg", svg(r#"<image href="plan.png"/>"#).into(), "links to `plan.png`"),
        ("h.svg", holding(b"BM\x09\x09\0\0\0\0"), "holds a BMP picture"),
        ("i.svg", holding(&raster(ImageFormat::Png)[..300]), "is damaged: a picture inside it"),
        ("j.jpg", raster(ImageFormat::Jpeg)[..900].to_vec(), "is damaged"),
    ]);
}

#[test]
fn a_logo_is_treated_like_an_annex() {
    let desk = Desk::new(&slim("de-hydraulic", "  logo: logo"));
    desk.write("logo", svg("<flowRoot>Specimen</flowRoot>"));
    assert!(desk.refusal().contains("logo holds flowed text"));
    desk.write("logo", pdf("BT/F 90 Tf 9 9 Td(Quoin)Tj ET", "/MediaBox[0 0 300 100]", "", &[]));
    assert!(desk.build("en").1.pages[0].has("Quoin"));
}
