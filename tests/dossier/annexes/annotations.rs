//! Fields, stamps and mark-up.

use super::files::{assert_refused, built, has_shape, pdf, stream};

fn annotated(annotations: &[&str], catalogue: &str) -> Vec<u8> {
    let listed: String =
        annotations.iter().map(|keys| format!("<</F 4/Rect[100 700 300 730]{keys}>>")).collect();
    let look = |word| stream("/BBox[0 0 200 30]", format!("BT/F 9 Tf 5 5 Td({word})Tj ET"));
    let [yes, no, old, blank] = ["ticked", "unticked", "1000 kg", ""].map(look);
    let frame = stream("/BBox[10 10 30 20]/Matrix[0 1 -1 0 0 0]", "10 10 20 10 re f");
    let extra = [&yes[..], &no, &old, &blank, &frame, b"<</Type/OCG>>"];
    pdf("", &format!("/Annots[99 0 R{listed}]"), catalogue, &extra)
}

#[test]
fn a_field_is_printed_in_its_state() {
    let field = |keys: &str, form: &str| {
        annotated(&[&format!("/Subtype/Widget{keys}")], &format!("/AcroForm<</Fields[]{form}>>"))
    };
    let states = "/FT/Btn/AP<</N<</Yes 5 0 R/Off 6 0 R>>>>";
    let (_, [on, off, bare, stale, blank, trusted, choice, secret, long]) = built([
        ("on", field(&format!("{states}/AS/Yes"), "")),
        ("off", field(&format!("{states}/AS/Off/V/Yes"), "")),
        ("bare", field("/FT/Btn/V/Yes", "")),
        ("stale", field("/FT/Tx/V(630 kg)/AP<</N 7 0 R>>", "/NeedAppearances true")),
        ("blank", field("/Parent<</FT/Tx/V<feff015b01510159>>>/AP<</N 8 0 R>>", "")),
        ("trusted", field("/FT/Tx/V(1000)/AP<</N 7 0 R>>", "")),
        ("choice", field("/FT/Ch/Ff 131072/V(b)/Opt[[(a)(Failed)][(b)(Passed)]]", "")),
        ("secret", field("/FT/Tx/Ff 8192/V(1234)", "")),
        ("long", field(&format!("/FT/Tx/Ff 4096/DA(/Helv 20 Tf)/V({})", "Q ".repeat(200)), "")),
    ]);
    assert!(on.has("ticked") && !on.has("unticked") && off.has("unticked"));
    assert!(bare.has("✔"), "{}", bare.text);
    assert!(stale.has("630 kg") && !stale.has("1000 kg"));
    assert!(blank.has("śőř") && trusted.has("1000 kg") && choice.has("Passed"));
    assert!(secret.has("****") && !secret.has("1234"));
    let letters: Vec<_> =
        long.glyphs.iter().filter(|it| it.text == "Q").map(|it| it.bounds).collect();
    let all = letters.iter().fold(letters[0], |all, one| all.union(*one));
    assert!(letters.len() == 200 && all.width() < 200.0 * 0.89 && all.height() < 30.0 * 0.89);
}

#[test]
fn mark_up_and_stamps_are_printed_as_they_are_set() {
    let correction = [
        "/Subtype/StrikeOut/QuadPoints[100 730 190 730 100 700 190 700]",
        "/Subtype/Ink/InkList[[50 50 70 90 110 50]]",
        "/Subtype/FreeText/Contents(corrected: 630 kg)",
        "/Subtype/Text/Contents(ask the maker)",
    ];
    let stamps = [
        "/Subtype/Stamp/AP<</N 9 0 R>>",
        "/Subtype/Stamp/AP<</N 5 0 R>>/F 6",
        "/Subtype/Stamp/AP<</N 5 0 R>>/OC 10 0 R",
        "/Subtype/Stamp/AP<</N 7 0 R>>/F 0",
    ];
    let layers = "/OCProperties<</OCGs[10 0 R]/D<</BaseState/OFF>>>>";
    let (said, [corrected, stamped]) =
        built([("a", annotated(&correction, "")), ("b", annotated(&stamps, layers))]);
    assert!(has_shape(&corrected, 90.0, 0.0) && has_shape(&corrected, 60.0, 40.0));
    assert!(corrected.has("corrected: 630 kg"));
    assert!(
        said.contains("a has a comment that is not printed (`ask the maker`) on page 1"),
        "{said}"
    );
    assert!(has_shape(&stamped, 200.0, 30.0) && !stamped.has("ticked") && !stamped.has("1000 kg"));
    assert!(said.contains("b has a stamp that is shown, but set not to print on page 1"), "{said}");
}

#[test]
fn what_cannot_be_drawn_is_refused_with_its_page() {
    assert_refused(vec![
        (
            "a",
            annotated(&["/Subtype/Stamp/Name/Approved"], ""),
            "has a stamp that cannot be drawn on page 1",
        ),
        ("b", annotated(&["/Subtype/Cloud"], ""), "has an annotation of the kind `Cloud`"),
        ("c", annotated(&["/Subtype/FreeText/RC(<p>630</p>)"], ""), "has a text box that cannot"),
        ("d", pdf("", "", "/Collection<<>>", &[]), "is a portfolio"),
        ("e", pdf("", "", "/AcroForm<</Fields[]/XFA 4 0 R>>", &[]), "is a dynamic form"),
    ]);
}
