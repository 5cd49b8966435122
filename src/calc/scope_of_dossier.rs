//! The conditions that belong to no calculation, and what no calculation covers.

use chrono::NaiveDate;

use crate::project::{InputValue, Lift, Project, ProjectKind, Standard};
use crate::sheet::{Caveat, Phrase, Sheet};
use crate::units::M_S;

/// The last day on which EN 81-1 and EN 81-2 gave a presumption of conformity.
const OLD_EDITIONS_END: NaiveDate = NaiveDate::from_ymd_opt(2017, 8, 31).expect("a date");
/// In m/s. Up to this speed a hoist is a machine in law, and not a lift.
const SLOWEST_LIFT: f64 = 0.15;

pub fn add(sheet: &mut Sheet, project: &Project, lift: &Lift) {
    let (particulars, date) = (&project.document.project, project.document.revision().1);
    sheet.conditions.extend(expired_certificates(project, lift, date));
    if *particulars.kind == ProjectKind::New
        && *particulars.standard != Standard::En81_20
        && date > OLD_EDITIONS_END
    {
        let standard = if lift.is_hydraulic() { Standard::En81_2 } else { Standard::En81_1 };
        let wording = Phrase::new("condition-withdrawn_standard")
            .name("standard", standard.word())
            .date("date", OLD_EDITIONS_END);
        sheet.conditions.push(Caveat::new("withdrawn_standard", wording));
    }
    if lift.rated_speed.si <= SLOWEST_LIFT * (1.0 + 1e-9) {
        let wording =
            Phrase::new("condition-slow_lift").quantity("speed", lift.rated_speed.si, M_S);
        sheet.conditions.push(Caveat::new("slow_lift", wording));
    }

    for id in ["doors", "electrical", "structure"] {
        sheet.not_covered.push(Caveat::new(id, Phrase::new(format!("not_covered-{id}"))));
    }
}

/// Found by their keys, so that no part's certificate can be overlooked.
fn expired_certificates(project: &Project, lift: &Lift, date: NaiveDate) -> Vec<Caveat> {
    let start = format!("{}.", lift.origin.path);
    let expired = project.inputs.iter().filter_map(|input| {
        let certificate = input.origin.path.strip_suffix(".valid_until")?;
        let id = certificate.strip_prefix(&start)?;
        let InputValue::Date(last_day) = input.value else { return None };
        let key = format!("{certificate}.number");
        let number = project.inputs.iter().find_map(|other| match &other.value {
            InputValue::Text(wordings) if *other.origin.path == key => wordings.first(),
            _ => None,
        });
        let wording = Phrase::new("condition-expired_certificate")
            .name("number", number.map_or("", |(_, number)| number))
            .date("date", last_day);
        (last_day < date).then(|| Caveat::new(id, wording))
    });
    expired.collect()
}
