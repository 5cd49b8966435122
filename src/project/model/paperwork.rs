//! What the dossier says beside the calculations.

use chrono::NaiveDate;

use super::*;

record! {
    /// Who builds what, where, and under which rules.
    Particulars {
        /// The document number, printed on every page.
        number: Given<String>,
        /// The title on the cover.
        title: Text,
        /// Whether the lifts are new or modernised.
        kind: Given<ProjectKind>,
        /// The edition of EN 81 that the calculations follow.
        standard: Given<Standard>,
        /// The country whose authority approves the dossier.
        country: Given<Country>,
        /// The languages to build in. By default the country's.
        languages: Vec<Given<Language>>,
        /// The date of the dossier.
        date: Given<NaiveDate>,
        /// Where the lifts stand.
        site: Option<Party>,
        /// Who ordered the work.
        client: Option<Party>,
        /// Who made the dossier.
        company: Option<Party>,
        /// Who signs it.
        signatories: Vec<Signatory>,
    }
}

choice! {
    ProjectKind {
        /// New lifts.
        New = "new",
        /// Changes to lifts in service.
        Modernisation = "modernisation",
    }
}

choice! {
    Country {
        /// Poland.
        Poland = "PL",
        /// Hungary.
        Hungary = "HU",
        /// Czechia.
        Czechia = "CZ",
        /// Germany.
        Germany = "DE",
    }
}

record! {
    /// A firm or a building.
    Party {
        /// Its name.
        name: Text,
        /// Its address.
        address: Option<Text>,
    }
}

record! {
    /// A person who signs the dossier.
    Signatory {
        /// What the person answers for. Each role appears once.
        role: Given<Role>,
        /// The name, with any titles.
        name: Given<String>,
        /// The number in the professional register.
        licence: Option<Given<String>>,
    }
}

choice! {
    Role {
        /// Designed the lift.
        Designer = "designer",
        /// Compiled and checked the data.
        DataChecker = "data_checker",
        /// Made the calculations.
        Calculator = "calculator",
        /// Checked the dossier and approves it.
        Approver = "approver",
    }
}

record! {
    /// One issue of the dossier.
    Revision {
        /// Its letter.
        letter: Given<String>,
        /// Its date.
        date: Given<NaiveDate>,
        /// Who made it.
        author: Text,
        /// What changed.
        description: Text,
    }
}

record! {
    /// An outside document.
    Annex {
        /// Its title in the contents.
        title: Text,
        /// A PDF, SVG, PNG or JPEG file, relative to the project file.
        file: Given<Asset>,
    }
}

record! {
    /// The look and the chapters of the dossier.
    DossierOptions {
        /// A PNG, JPEG or SVG file, relative to the project file.
        logo: Option<Given<Asset>>,
    }
}

record! {
    /// A type-examination certificate.
    Certificate (or_just("number")) {
        /// Its number.
        number: Given<String>,
        /// The notified body that issued it.
        issuer: Option<Text>,
        /// The last day on which it is valid.
        valid_until: Option<Given<NaiveDate>>,
    }
}

record! {
    /// A safety component.
    SafetyComponent {
        /// What it is.
        item: Text,
        /// The maker's type.
        model as "type": Option<Text>,
        /// Who makes it.
        maker: Option<Text>,
        /// Its type-examination certificate.
        certificate: Option<Certificate>,
    }
}

record! {
    /// Particulars for the technical description.
    Description {
        /// Free text that opens the description.
        text: Option<Text>,
    }
}

record! {
    /// What a modernisation changes.
    Modernisation {
        /// The parameters before, where they differ from those after.
        before: FormerLift,
        /// The parts that are replaced.
        replaced: Vec<ReplacedPart>,
        /// The parts that are kept.
        retained: Vec<RetainedPart>,
    }
}

record! {
    /// The lift before its modernisation.
    FormerLift {
        /// The rated speed.
        rated_speed: OptionalQuantity = within(0.05, 12.0, M_S),
        /// The number of persons.
        persons: OptionalQuantity = whole(1, 400),
        /// The car.
        car: FormerCar,
    }
}

record! {
    /// The car before the modernisation.
    FormerCar {
        /// The inside width.
        width: OptionalQuantity = within(400.0, 10_000.0, MM),
    }
}

record! {
    /// A part that is replaced.
    ReplacedPart {
        /// What it is.
        item: Text,
        /// The maker's type.
        model as "type": Option<Text>,
        /// How many.
        quantity: OptionalQuantity = whole(1, 10_000),
    }
}

record! {
    /// A part that is kept.
    RetainedPart {
        /// What it is.
        item: Text,
        /// The work done on it.
        work: Option<Text>,
    }
}
