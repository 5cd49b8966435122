//! `watch`.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crate::common::{Desk, Pdf, edited, reference};
use crate::run;
use crate::support::{self, pki};

/// Only a test that has failed waits this long.
const PATIENCE: Duration = Duration::from_secs(90);

struct Watch(Child, Receiver<String>);

impl Watch {
    fn start(desk: &Desk) -> Self {
        let (reader, writer) = std::io::pipe().unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_liftdossier"));
        command.args(["watch", "lift.yaml", "--lang", "en"]).current_dir(desk.path(""));
        command.stdin(Stdio::null()).stdout(writer.try_clone().unwrap()).stderr(writer);
        let (sender, lines) = mpsc::channel();
        std::thread::spawn(move || {
            BufReader::new(reader).lines().map_while(Result::ok).all(|it| sender.send(it).is_ok())
        });
        Self(command.env("NO_COLOR", "1").spawn().unwrap(), lines)
    }

    /// The next line that has a text.
    #[track_caller]
    fn says(&self, text: &str) -> String {
        let mut lines = std::iter::from_fn(|| self.1.recv_timeout(PATIENCE).ok());
        lines.find(|line| line.contains(text)).unwrap_or_else(|| panic!("no line has `{text}`"))
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).unwrap();
    }
}

#[test]
fn each_kind_of_save_rebuilds_and_a_broken_file_is_survived() {
    let project = reference("de-hydraulic");
    let desk = Desk::new(&project);
    let watch = Watch::start(&desk);
    watch.says("wrote lift-en.pdf (incomplete)");

    desk.write("lift.tmp", edited(&project, "max_mass: 1600 kg", "max_mass: 1000 kg"));
    fs::rename(desk.path("lift.tmp"), desk.path("lift.yaml")).unwrap();
    let turned = watch.says("A1/safety_gear.car.max_mass");
    assert!(
        turned
            .split_once("->")
            .is_some_and(|(old, new)| old.contains("pass") && new.contains("fail"))
    );

    desk.write("lift.yaml", "lifts: [");
    watch.says("not built");
    assert!(Pdf::read(desk.read("lift-en.pdf")).has("THE DESIGN FAILS"));
    desk.write("lift.yaml", &project);
    watch.says("wrote lift-en.pdf (incomplete)");

    let watched = desk.read("lift-en.pdf");
    run(&desk, "build lift.yaml --lang en --out cold").succeeds();
    assert!(watched == desk.read("cold/lift-en.pdf"), "warm caches changed the dossier");
}

#[test]
fn a_file_that_is_drawn_on_is_watched_even_before_it_exists() {
    let desk = Desk::new(&edited(&reference("de-hydraulic"), "pawo}", "tables/rope.csv}"));
    let watch = Watch::start(&desk);
    watch.says("cannot find `tables/rope.csv`");
    let table = |least: u32| format!("D/d,10,40\n{least},800000,900000\n90,8000000,9000000\n");
    desk.write("tables/rope.csv", table(20));
    watch.says("wrote lift-en.pdf (incomplete)");
    // The pulley now lies below the table.
    desk.write("tables/rope.csv", table(80));
    watch.says("wrote lift-en.pdf (fail)");
}

#[test]
fn a_dossier_that_is_signed_meanwhile_is_left_alone() {
    let desk = support::Desk::built();
    let watch = Watch::start(&desk);
    watch.says("wrote");
    desk.sign("designer", &pki::DESIGNER, "").succeeds();
    let signed = desk.dossier();
    desk.write("lift.yaml", edited(support::PROJECT, "mass: 945 kg", "mass: 940 kg"));
    watch.says("lift-en.pdf is signed");
    assert!(desk.dossier() == signed);
}

#[test]
fn a_project_that_is_not_there_is_refused() {
    run(&Desk::new(""), "watch missing.yaml").ends(2, "cannot find missing.yaml");
}

#[test]
fn a_file_of_parts_is_watched() {
    let desk = Desk::new(&edited(
        &reference("de-hydraulic"),
        "max_mass: 1600 kg",
        "from: firm/parts.yaml#gear",
    ));
    desk.write("firm/parts.yaml", "gear: {max_mass: 1600 kg}");
    let watch = Watch::start(&desk);
    watch.says("wrote lift-en.pdf (incomplete)");
    desk.write("firm/parts.yaml", "gear: {max_mass: 1000 kg}");
    watch.says("wrote lift-en.pdf (fail)");
}
