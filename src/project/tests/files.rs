//! The files that a project names.

use std::fs;

use super::*;
use crate::project::read::{Files, Scalar};
use crate::project::{Folder, LifeTable, load};

fn table(project: &Project) -> &LifeTable {
    project.document.lifts[0].suspension.ropes.life_table.as_ref().unwrap()
}

fn with_table(csv: impl AsRef<[u8]>) -> Result<Project> {
    let project = retyped(CZECH, "life_table: pawo", "life_table: bends.csv");
    load_from("lift.yaml", &[asset("lift.yaml", project), asset("bends.csv", csv)])
}

#[test]
fn the_built_in_table_is_whole() {
    let project = sound(CZECH);
    let table = table(&project);
    assert_eq!((table.ratios.len(), table.safety_factors.len()), (22, 10));
    assert_eq!(
        (table.ratios[11], table.safety_factors[6], table.bends[11][6]),
        (30.0, 24.0, 4_439_000.0)
    );
}

#[test]
fn a_table_is_read_as_spreadsheets_save_it() {
    let saved = [
        "ratio,12,14\n18.5,25000,1250000\n20,141000,2010000\n",
        "\u{feff}sep=;\r\nBends of our rope;;\r\n;;\r\nD/d;12;14\r\n18,5;25.000;1.250.000\r\n20;141 000;2\u{a0}010\u{a0}000\r\n;;\r\n",
        "# A comment, with 1, 2 commas\n,12,14,\n\"18,5\",\"25,000\",\"1,250,000\",\n20, 141000, 2.01E+06,",
        "\t12\t14\n18,5\t25000\t1250000\n20\t141000\t2010000\n",
        ";D/d;12;14\n;18,5;25000;1250000\n;20;141000;2010000\n",
    ];
    for csv in saved {
        let project = with_table(csv).unwrap_or_else(|errors| panic!("{errors}"));
        let LifeTable { ratios, safety_factors, bends, .. } = table(&project);
        assert_eq!((&ratios[..], &safety_factors[..]), (&[18.5, 20.0][..], &[12.0, 14.0][..]));
        assert_eq!(bends, &[[25_000.0, 1_250_000.0], [141_000.0, 2_010_000.0]]);
    }
}

#[test]
fn a_doubtful_table_is_refused() {
    let doubtful = [
        "",
        "ratio,12,14\n18,5,25000,35500\n20,141000,201000\n",
        "ratio,12,14\n18.5,,35500\n20,141000,201000\n",
        "ratio,14,12\n18.5,25000,35500\n20,141000,201000\n",
        "18.5,25000,35500\n20,141000,201000\n21,219000,311000\n",
        "ratio,12,14\n18.5,25000,35500\n",
    ];
    for csv in doubtful {
        assert!(with_table(csv).is_err(), "{csv}");
    }
    let errors = with_table("ratio,n/a,14\n18.5,25000,35500\n20,141000,201000").unwrap_err();
    assert!(errors.0[0].message.starts_with("`n/a` in column 2"));
}

#[test]
fn paths_start_at_the_project_and_load_again_from_memory() {
    let top = tempfile::tempdir().unwrap();
    let folder = top.path().join("Výtah č. 1");
    fs::create_dir(&folder).unwrap();
    fs::create_dir(top.path().join("tabulky lan")).unwrap();
    fs::write(top.path().join("tabulky lan/živ.csv"), ",12,14\n20,1e5,2e5\n30,3e5,4e5").unwrap();
    fs::write(
        folder.join("výtah.yaml"),
        retyped(CZECH, "life_table: pawo", r"life_table: .\..\tabulky lan\živ.csv"),
    )
    .unwrap();

    let project = load(&folder.join("výtah.yaml")).unwrap();
    assert_eq!(project.assets[0].path, "../tabulky lan/živ.csv");
    let again =
        load_from("výtah.yaml", &[project.file.clone(), project.assets[0].clone()]).unwrap();
    assert_eq!(values(&again), values(&project));
}

#[test]
fn a_folder_gives_its_text_files_and_nothing_else() {
    let top = tempfile::tempdir().unwrap();
    fs::create_dir_all(top.path().join("own/chapters")).unwrap();
    for name in ["own/style.typ", "own/chapters/cover.typ", "own/.hidden"] {
        fs::write(top.path().join(name), "text").unwrap();
    }
    let read = |path| Folder::parse(path, &mut Files::on_disk(top.path()));
    let folder = read("./own/").unwrap();
    assert_eq!(
        folder.entries().map(|(path, _)| path).collect::<Vec<_>>(),
        ["chapters/cover.typ", "style.typ"]
    );
    assert!(read(".").is_err() && read("..").is_err() && read("absent").is_err());

    fs::write(top.path().join("own/key.p12"), [0x30, 0x82, 0, 0]).unwrap();
    assert!(read("own").unwrap_err().message.contains("key.p12"));
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(top.path(), top.path().join("own/chapters/out")).unwrap();
        assert!(read("own/chapters").unwrap_err().message.contains("is a link"));
    }
}
