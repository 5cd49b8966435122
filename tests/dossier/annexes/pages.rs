//! The size, the layers, the fonts and the images of a PDF's page.

use std::io::Write;

use flate2::write::ZlibEncoder;
use image::ImageFormat;
use memchr::memmem;

use super::files::{assert_refused, built, desk, has_shape, pdf, stream};
use super::raster;
use crate::common::MM;

fn in_font(font: &str, codes: &str, extra: &[&[u8]]) -> Vec<u8> {
    let resources = format!("/Resources<</Font<</F<<{font}>>>>>>");
    pdf(&format!("BT/F 20 Tf 50 700 Td{codes}Tj ET"), &resources, "", extra)
}

/// Its codes are the places of letters in a file that is not there.
const BY_PLACE: &str = "/Subtype/Type0/BaseFont/ArialMT/Encoding/Identity-H\
    /DescendantFonts[<</Subtype/CIDFontType2>>]";

#[test]
fn a_page_keeps_its_size_and_its_layers() {
    let layers = "/OCProperties<</OCGs[5 0 R 6 0 R]/D<</OFF[5 0 R]\
        /AS[<</Event/Print/OCGs[6 0 R]>>]>>>>";
    let named = "/Resources<</Properties<</Off 5 0 R/Screen 6 0 R\
        /Else<</Type/OCMD/P/AllOff/OCGs 5 0 R>>>>>>";
    let content = "BT/F 9 Tf 50 700 Td/OC/Off BDC/Span BMC(old)Tj EMC EMC/OC/Else BDC(new)Tj EMC ET \
        /OC/Screen BDC 9 9 70 70 re f EMC";
    let extra: [&[u8]; 2] =
        [b"<</Type/OCG>>", b"<</Type/OCG/Name(Grid)/Usage<</Print<</PrintState/OFF>>>>>>"];
    let wrapped =
        [b"HTTP/1.1 200 OK\r\n\r\n", &pdf("9 9 70 70 re f", "", "", &[])[..], &[b'x'; 5000]]
            .concat();
    let (said, [large, layered, wrapped]) = built([
        ("a", pdf("", "/MediaBox[0 0 1192 842]/UserUnit 2", "", &[])),
        ("b", pdf(content, named, layers, &extra)),
        ("c", wrapped),
    ]);
    assert_eq!([large.width, large.height].map(|side| (side / MM).round()), [841.0, 594.0]);
    assert!(layered.has("new") && !layered.has("old") && !has_shape(&layered, 70.0, 70.0));
    assert!(
        said.contains("b has a layer that is shown but not printed (`Grid`) on page 1"),
        "{said}"
    );
    assert!(has_shape(&wrapped, 70.0, 70.0));
}

#[test]
fn a_font_that_is_not_embedded_loses_no_letter_in_silence() {
    let accents = "/Subtype/TrueType/BaseFont/TimesNewRomanPSMT\
        /Encoding<</Differences[65/sacute/rcaron/uhungarumlaut/uni0141]>>";
    let map = stream(
        "",
        "1 begincodespacerange <0000> <ffff> endcodespacerange \
        2 beginbfchar <0119> <017c> <0200> <7535> endbfchar",
    );
    let (said, [simple, composite, signs, ticks]) = built([
        ("a", in_font(accents, "(ABCD)", &[])),
        ("b", in_font(&format!("{BY_PLACE}/ToUnicode 5 0 R"), "<01190200>", &[&map])),
        ("c", in_font("/Subtype/TrueType/BaseFont/SymbolMT", "<a3>", &[])),
        ("d", in_font("/Subtype/TrueType/BaseFont/Wingdings-Regular", "<fcfe>", &[])),
    ]);
    for (sheet, letters) in [(simple, "śřűŁ"), (composite, "ż电"), (signs, "≤"), (ticks, "✓☑")]
    {
        let is_inked = |letter: char| sheet.glyphs.iter().any(|it| it.text == letter.to_string());
        assert!(letters.chars().all(is_inked), "{letters}: {}", sheet.text);
    }
    assert_eq!(said.matches("printed as boxes on page 1").count(), 1, "{said}");
    assert!(said.contains("b has letters in the font ArialMT") && said.contains('电'), "{said}");
}

#[test]
fn a_jpeg_is_stored_as_it_came() {
    let jpeg = raster(ImageFormat::Jpeg);
    let keys = "/Subtype/Image/Width 200/Height 100/BitsPerComponent 8/ColorSpace/DeviceRGB/Filter/DCTDecode";
    let scan = pdf(
        "400 0 0 200 0 0 cm/I Do",
        "/Resources<</XObject<</I 5 0 R>>>>",
        "",
        &[&stream(keys, &jpeg)],
    );
    for file in [scan, jpeg.clone()] {
        let desk = desk(&[("scan", file)]);
        desk.build("en");
        let dossier = lopdf::Document::load_mem(&desk.read("lift-en.pdf")).unwrap();
        let streams = dossier.objects.values().filter_map(|object| object.as_stream().ok());
        let images: Vec<_> = streams.filter(|stream| stream.dict.has(b"Width")).collect();
        assert!(images.len() == 1 && images[0].content == jpeg);
    }
}

#[test]
fn the_same_annexes_give_the_same_bytes() {
    let desk = desk(&[("a", pdf("0 1 1 0 k BT/F 9 Tf(Brake test)Tj ET", "", "", &[]))]);
    let [first, second] = [(); 2].map(|()| (desk.build("en"), desk.read("lift-en.pdf")).1);
    assert!(first == second && memmem::find(&first, b"liftdossier figure").is_none());
}

#[test]
fn a_page_that_has_lost_a_part_is_refused() {
    let mut packer = ZlibEncoder::new(Vec::new(), Default::default());
    (0..900).for_each(|at| write!(packer, "{at} 9 m 9 {at} l S ").unwrap());
    let half = stream("/Filter/FlateDecode", &packer.finish().unwrap()[..900]);
    let own = "/Resources<</XObject<</X 5 0 R>>>>";
    let endless = stream(&format!("/Subtype/Form/BBox[0 0 9 9]{own}"), "/X Do");
    let picture = stream("/Subtype/Image/Width 9/Height 9/Filter/DCTDecode", "no JPEG");
    let amended = [pdf("", "", "", &[]), b"4 0 obj <</Length 90>>stream\nBT".to_vec()].concat();
    let lost = "is damaged: a part cannot be read on page 1";
    assert_refused(vec![
        ("a", pdf("", "/Contents[4 0 R 5 0 R]", "", &[&half]), lost),
        ("b", pdf("", "/Contents[4 0 R 9 0 R]", "", &[]), lost),
        ("c", pdf("/Gone Do", "", "", &[]), lost),
        ("d", pdf("9 9 m ) 90 90 l S", "", "", &[]), lost),
        ("e", pdf("/X Do", own, "", &[&endless]), "nests its parts too deeply"),
        (
            "f",
            pdf("/X Do", own, "", &[&picture]),
            "is damaged: a picture cannot be decoded on page 1",
        ),
        ("g", amended, "is damaged: it is cut short"),
        ("h", in_font(BY_PLACE, "<0038>", &[]), "does not embed the font ArialMT, without which"),
        (
            "i",
            in_font("/Subtype/TrueType/BaseFont/AIGDT", "(j)", &[]),
            "does not embed the font AIGDT",
        ),
        ("j", in_font("/Subtype/Type0/BaseFont/Odd", "(x)", &[]), "has text in the font Odd"),
    ]);
}
