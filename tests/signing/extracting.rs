//! The sources come back, and build the same dossier.

use std::io::Write;

use flate2::Compression;
use flate2::write::ZlibEncoder;

use crate::support::pki::DESIGNER;
use crate::support::{DOSSIER, Desk, PROJECT, elsewhere};

const EXTRACT: &str = "extract lift-en.pdf --out out";

fn picture(colour: &str) -> String {
    let start = r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">"#;
    format!(r#"{start}<rect width="40" height="20" fill="{colour}"/></svg>"#)
}

/// A dossier whose project draws on two files of one name, one of them two folders up.
fn with_assets() -> Desk {
    let desk = Desk::built();
    let extra = "dossier: {logo: ../../logo.svg}\nannexes: [{title: Plan, file: plans/logo.svg}]\n";
    desk.write("firm/2026/výtah.yaml", format!("\u{feff}{PROJECT}{extra}").replace('\n', "\r\n"));
    desk.write("logo.svg", picture("navy"));
    desk.write("firm/2026/plans/logo.svg", picture("teal"));
    desk.run("build firm/2026/výtah.yaml --lang en --out .").succeeds();
    desk.write(DOSSIER, desk.read("výtah-en.pdf"));
    desk
}

#[test]
fn a_lone_project_lands_directly_in_the_folder_even_from_a_signed_dossier() {
    let desk = Desk::built();
    desk.sign("designer", &DESIGNER, "").succeeds();
    desk.run(EXTRACT).ends(0, "--lang en");
    assert_eq!(desk.files("out"), ["lift.yaml"]);
    assert_eq!(desk.read("out/lift.yaml"), PROJECT.as_bytes());
}

#[test]
fn the_sources_build_the_same_bytes_in_another_folder_zone_and_locale() {
    let first = with_assets();
    let desk = Desk::holding(&first.dossier());
    let said = desk.run(EXTRACT).succeeds().stdout;
    let project = "project/project/výtah.yaml";
    assert_eq!(desk.files("out"), ["logo.svg", "project/project/plans/logo.svg", project]);
    assert_eq!(desk.read(&format!("out/{project}")), first.read("firm/2026/výtah.yaml"));

    let advised = said.split("liftdossier ").last().unwrap();
    let abroad = [("TZ", "Pacific/Kiritimati"), ("LC_ALL", "tr_TR.UTF-8")];
    desk.run_with(&format!("{advised} --out again"), &abroad).succeeds();
    assert!(desk.read("again/výtah-en.pdf") == first.dossier());
}

#[test]
fn nothing_is_written_if_anything_is_in_the_way() {
    let desk = with_assets();
    desk.write("out/logo.svg", "mine");
    desk.run(EXTRACT).ends(2, "logo.svg already exists");
    assert_eq!(desk.files("out"), ["logo.svg"]);
    assert_eq!(desk.read("out/logo.svg"), b"mine");

    #[cfg(unix)]
    for (link, saying) in [("project", "is a link"), ("logo.svg", "already exists")] {
        let out = format!("with-{link}");
        desk.write("beside/kept", "");
        std::fs::create_dir(desk.path(&out)).unwrap();
        let target = desk.path(if link == "project" { "beside" } else { "beside/absent" });
        std::os::unix::fs::symlink(target, desk.path(&out).join(link)).unwrap();
        desk.run(&format!("extract {DOSSIER} --out {out}")).ends(2, saying);
        assert_eq!(
            (desk.files("beside"), desk.files(&out)),
            (vec!["kept".into()], vec![link.into()])
        );
    }
}

#[test]
fn a_path_in_the_manifest_cannot_lead_out_of_the_folder() {
    let desk = Desk::built();
    let built = desk.dossier();
    let absolute = desk.path("escaped.yaml").display().to_string();
    for path in ["../escaped.yaml", "..\\escaped.yaml", &absolute] {
        let hostile = elsewhere::rewrite(&built, |pdf| {
            elsewhere::edit_json(pdf, "manifest.json", |it| it["project"]["path"] = path.into());
        });
        desk.write(DOSSIER, hostile);
        desk.run(EXTRACT).ends(2, "not a safe path");
        assert_eq!(desk.files("."), [DOSSIER, "lift.yaml", "root.pem"]);
    }
}

#[test]
fn a_swapped_or_endless_attachment_is_not_unpacked() {
    let desk = Desk::built();
    let built = desk.dossier();
    let swapped = elsewhere::rewrite(&built, |pdf| {
        elsewhere::attachment(pdf, "lift.yaml").set_plain_content(b"format: 1".to_vec());
    });
    desk.write(DOSSIER, swapped);
    desk.run(EXTRACT).ends(2, "`lift.yaml` is not the one");
    desk.verify("").ends(1, "`lift.yaml` is not the one");

    let padded = elsewhere::rewrite(&built, |pdf| {
        let manifest = elsewhere::attachment(pdf, "manifest.json");
        let mut packer = ZlibEncoder::new(Vec::new(), Compression::fast());
        packer.write_all(&manifest.get_plain_content().unwrap()).unwrap();
        packer.write_all(&vec![b' '; 8 << 20]).unwrap();
        manifest.set_content(packer.finish().unwrap());
        manifest.dict.set("Filter", "FlateDecode");
    });
    desk.write(DOSSIER, padded);
    desk.run(EXTRACT).ends(2, "carries no project");
    assert!(!desk.path("out").exists());
}
