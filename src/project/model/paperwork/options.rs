//! The look of the dossier, its chapters and its annexes.

use super::*;

record! {
    /// The look and the chapters of the dossier.
    DossierOptions {
        /// A PNG, JPEG or SVG file, relative to the project file.
        logo: Option<Given<Asset>>,
        /// The accent colour, in quotes: `"#1f4e79"`.
        accent: Option<Given<String>>,
        /// A folder of the firm's own templates and messages, relative to the project file.
        templates: Option<Given<Folder>>,
        /// The chapters in their order, in place of the country's choice.
        chapters: Option<Vec<Given<Chapter>>>,
        /// Chapters to add to the country's choice.
        add: Vec<Given<Chapter>>,
        /// Chapters to leave out.
        omit: Vec<Given<Chapter>>,
        /// Chapters of free text.
        own_chapters: Vec<OwnChapter>,
        /// Changes to the default texts.
        texts: Texts,
    }
}

choice! {
    Chapter {
        /// The table of contents.
        Contents = "contents",
        /// The table of revisions.
        Revisions = "revisions",
        /// The governing checks and the verdict. It cannot be left out.
        Summary = "summary",
        /// What changed since an earlier revision; only with `build --since`.
        Changes = "changes",
        /// The designer's declaration.
        Declaration = "declaration",
        /// A signature block for each role. It cannot be left out.
        Signatures = "signatures",
        /// The scope of a modernisation.
        Scope = "scope",
        /// The statement on the parts that a modernisation keeps.
        RetainedParts = "retained_parts",
        /// The survey of the existing lift to EN 81-80.
        Survey = "survey",
        /// The technical description of each lift.
        Description = "description",
        /// The safety components and their certificates.
        SafetyComponents = "safety_components",
        /// Requirements on the building and its electrical supply.
        Building = "building",
        /// Safety at work.
        WorkSafety = "work_safety",
        /// Fire protection.
        Fire = "fire",
        /// Maintenance.
        Maintenance = "maintenance",
        /// The rescue of trapped passengers.
        Rescue = "rescue",
        /// The input data.
        Inputs = "inputs",
        /// The calculations, the loads on the building and the traffic.
        Calculations = "calculations",
        /// The drawings.
        Drawings = "drawings",
        /// The record of the tests before service.
        Tests = "tests",
        /// Where the nine parts of the Lifts Directive's technical file are found.
        TechnicalFile = "technical_file",
        /// In Hungary: the currents and the heat, and where each item of the decree's annexes is found.
        DecreeAnnexes = "decree_annexes",
    }
}

impl Chapter {
    /// Whether every dossier has it: none may lack its verdict or the space to sign for it.
    pub fn is_required(self) -> bool {
        matches!(self, Self::Summary | Self::Signatures)
    }
}

record! {
    /// A chapter of free text.
    OwnChapter {
        /// Its heading.
        title: Text,
        /// Paragraphs and simple lists.
        text: Text,
        /// The chapter that it follows. By default the last.
        after: Option<Given<Chapter>>,
    }
}

record! {
    /// Changes to the default texts.
    Texts {
        /// The designer's declaration. What it says of conformity is always printed.
        declaration: TextChange,
        /// The statement on the parts kept.
        retained_parts: TextChange,
        /// The requirements on the building.
        building: TextChange,
        /// The requirements on the electrical supply.
        electrical: TextChange,
        /// Safety at work.
        work_safety: TextChange,
        /// Fire protection.
        fire: TextChange,
        /// Maintenance.
        maintenance: TextChange,
        /// Rescue.
        rescue: TextChange,
    }
}

record! {
    /// A change to a default text, in paragraphs and simple lists.
    TextChange {
        /// Stands in place of the default text.
        replace: Option<Text>,
        /// Follows it.
        add: Option<Text>,
    }
}

record! {
    /// An outside document.
    Annex {
        /// Its title in the contents.
        title: Text,
        /// A PDF, SVG, PNG or JPEG file, relative to the project file.
        file: Given<Asset>,
        /// The parts of the technical file that it supplies.
        covers: Vec<Given<FilePart>>,
        /// In Hungary: the items of the decree's annexes that it supplies.
        supplies: Vec<Given<DecreeItem>>,
    }
}

choice! {
    FilePart {
        /// The description of the lift.
        Description = "description",
        /// Design and manufacturing drawings and diagrams.
        Drawings = "drawings",
        /// Notes that explain the drawings and how the lift works.
        Explanations = "explanations",
        /// The list of the essential health and safety requirements considered.
        Requirements = "requirements",
        /// The standards applied, and the solutions where they were not.
        Standards = "standards",
        /// Copies of the safety components' type-examination certificates.
        Certificates = "certificates",
        /// The results of the design calculations.
        Calculations = "calculations",
        /// Test reports.
        TestReports = "test_reports",
        /// The instructions.
        Instructions = "instructions",
    }
}
