//! A desk with a dossier on it, and the people and services around it.

pub mod authority;
pub mod elsewhere;
pub mod envelope;
pub mod office;
pub mod pki;
pub mod revocation;
pub mod web;

use std::fs;
use std::ops::Deref;
use std::sync::LazyLock;

use serde_json::Value;

use self::authority::token;
use self::envelope::{Envelope, imprint};
use self::pki::{Identity, PASSWORD, ROOT};
use crate::common;
pub use crate::common::Run;

pub const PROJECT: &str = include_str!("../../reference/cz-rope-life.yaml");
pub const DOSSIER: &str = "lift-en.pdf";

static BUILT: LazyLock<Vec<u8>> = LazyLock::new(|| Desk::building(PROJECT).dossier());

pub struct Desk(common::Desk);

impl Deref for Desk {
    type Target = common::Desk;

    fn deref(&self) -> &common::Desk {
        &self.0
    }
}

impl Run {
    #[track_caller]
    pub fn succeeds(self) -> Self {
        assert_eq!(self.code, 0, "{self:#?}");
        self
    }

    #[track_caller]
    pub fn ends(self, code: i32, saying: &str) -> Self {
        let said = self.stdout.contains(saying) || self.stderr.contains(saying);
        assert!(self.code == code && said, "expected {code} and `{saying}`: {self:#?}");
        self
    }
}

impl Desk {
    /// With an unsigned dossier whose signatories are `pki::DESIGNER` and `pki::APPROVER`.
    pub fn built() -> Self {
        Self::holding(&BUILT)
    }

    pub fn holding(dossier: &[u8]) -> Self {
        let desk = Self(common::Desk::new(PROJECT));
        desk.write(DOSSIER, dossier);
        desk.write("root.pem", ROOT.certificate.pem());
        desk
    }

    /// Other software has signed as the designer, perhaps with a timestamp of June 2020.
    pub fn signed_elsewhere(signer: &Identity, clock: Option<&Identity>) -> Self {
        let stamper = |signature: &[u8]| token(clock.unwrap(), &imprint(signature), &[]);
        let envelope = Envelope { stamper: clock.and(Some(&stamper)), ..Envelope::by(signer) };
        let field = |pdf: &mut lopdf::Document| elsewhere::field(pdf, "designer");
        Self::holding(&elsewhere::sign(&BUILT, elsewhere::PADES, field, |it| envelope.over(it)))
    }

    pub fn building(project: &str) -> Self {
        let desk = Self(common::Desk::new(project));
        let built = desk.run("build lift.yaml --lang en --out .");
        assert!(desk.path(DOSSIER).exists(), "{built:#?}");
        desk
    }

    pub fn dossier(&self) -> Vec<u8> {
        self.read(DOSSIER)
    }

    /// Every file below a folder, sorted.
    pub fn files(&self, folder: &str) -> Vec<String> {
        let mut files = Vec::new();
        for entry in fs::read_dir(self.path(folder)).into_iter().flatten().map(Result::unwrap) {
            let name = entry.file_name().into_string().unwrap();
            if entry.file_type().unwrap().is_dir() {
                let below = self.files(&format!("{folder}/{name}"));
                files.extend(below.iter().map(|file| format!("{name}/{file}")));
            } else {
                files.push(name);
            }
        }
        files.sort();
        files
    }

    pub fn run(&self, line: &str) -> Run {
        self.run_with(line, &[("LIFTDOSSIER_KEY_PASSWORD", PASSWORD)])
    }

    pub fn run_with(&self, line: &str, variables: &[(&str, &str)]) -> Run {
        self.0.run_with(&line.split_whitespace().collect::<Vec<_>>(), variables)
    }

    pub fn sign(&self, role: &str, signer: &Identity, options: &str) -> Run {
        self.write("key.p12", signer.key_file());
        self.run(&format!("sign {DOSSIER} --role {role} --key key.p12 {options}"))
    }

    /// Checks that signing ends as expected and leaves the desk as it was.
    #[track_caller]
    pub fn refuses(&self, role: &str, signer: &Identity, options: &str, code: i32, saying: &str) {
        self.write("key.p12", signer.key_file());
        let before = (self.files("."), self.dossier());
        self.sign(role, signer, options).ends(code, saying);
        assert!(before == (self.files("."), self.dossier()), "a file has changed");
    }

    pub fn seal(&self, options: &str) -> Run {
        self.run(&format!("seal {DOSSIER} {options}"))
    }

    pub fn verify(&self, options: &str) -> Run {
        self.run(&format!("verify {DOSSIER} {options}"))
    }

    /// What `verify --trust --json` prints, which must agree with its exit code.
    pub fn findings(&self) -> Value {
        let outcome = self.verify("--trust root.pem --json");
        let findings: Value = serde_json::from_str(&outcome.stdout).expect(&outcome.stderr);
        assert_eq!(findings["valid"], outcome.code == 0);
        findings
    }
}
