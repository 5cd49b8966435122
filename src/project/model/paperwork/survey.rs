//! The survey of an existing lift to EN 81-80.

use chrono::NaiveDate;

use super::*;

record! {
    /// The survey of the existing lift to EN 81-80.
    Survey {
        /// The day on which it was made.
        date: Option<Given<NaiveDate>>,
        /// Who made it.
        by: Option<Text>,
        /// The answers. An item that is not listed is not surveyed.
        items: Vec<SurveyItem>,
    }
}

record! {
    /// The answer on one hazard.
    SurveyItem {
        /// Its number in Table A.1 of EN 81-80:2019, such as `"2.10"`.
        number: Given<String>,
        /// What was found.
        answer: Given<Answer> = or(Answer::NotSurveyed),
        /// What was seen, or what is done about it.
        note: Option<Text>,
    }
}

choice! {
    Answer {
        /// The lift is already protected.
        Fine = "fine",
        /// The hazard cannot arise on this lift.
        NotApplicable = "not_applicable",
        /// This modernisation removes it.
        Remedied = "remedied",
        /// It remains.
        Open = "open",
        /// Nobody has looked yet.
        NotSurveyed = "not_surveyed",
    }
}
