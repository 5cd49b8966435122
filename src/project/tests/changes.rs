//! Aliases, defaults, and changing a loaded project.

use super::*;
use crate::project::Source;

#[test]
fn each_value_knows_its_key_and_where_it_came_from() {
    let project = sound(HUNGARIAN);
    let lift = &project.document.lifts[1];
    let origins = [
        (
            &lift.car.rails.bracket_spacing.origin,
            "lifts[1].car.rails.bracket_spacing",
            Source::File,
        ),
        (&lift.car.rails.count.origin, "lifts[1].car.rails.count", Source::Default),
        (
            &lift.counterweight.rails.profile.area.origin,
            "lifts[1].counterweight.rails.profile.area",
            Source::Catalogue,
        ),
        (&lift.drive.ram.wall.origin, "lifts[1].drive.ram.wall", Source::Absent),
    ];
    for (origin, path, source) in origins {
        assert_eq!((&*origin.path, origin.source), (path, source));
    }
    assert_eq!(*project.document.traffic.as_ref().unwrap().lifts[1].lift, "L2");
    assert_eq!(si(&project, "traffic.lifts[1].door_time"), 5.4);
}

#[test]
fn a_change_does_not_reach_other_uses_of_an_alias() {
    let changed =
        sound(HUNGARIAN).with_changes(&[("lifts[0].car.rails.bracket_spacing", "1.5 m")]).unwrap();
    assert_eq!(si(&changed, "lifts[0].car.rails.bracket_spacing"), 1.5);
    assert_eq!(si(&changed, "lifts[1].car.rails.bracket_spacing"), 2.1);
}

#[test]
fn changes_add_and_remove_keys_and_items() {
    let changes = [
        ("lifts[0].counterweight.balance", ""),
        ("lifts[0].counterweight.mass", "1200 kg"),
        ("lifts[0].compensation.mass_per_metre", "2 kg/m"),
        ("lifts[0].suspension.pulleys[0]", ""),
        ("lifts[0].suspension.pulleys[1]", "{at: car, diameter: 300 mm}"),
        ("lifts[0].car.rails.profile", "T89/B"),
    ];
    let changed = sound(CZECH).with_changes(&changes).unwrap();
    let lift = &changed.document.lifts[0];
    assert_eq!((lift.counterweight.balance.si, lift.counterweight.mass.si), (None, Some(1200.0)));
    assert_eq!(si(&changed, "lifts[0].compensation.mass_per_metre"), 2.0);
    let pulleys: Vec<_> = lift.suspension.pulleys.iter().map(|pulley| pulley.at.word()).collect();
    assert_eq!(pulleys, ["counterweight", "car"]);
    assert_eq!(si(&changed, "lifts[0].car.rails.profile.mass_per_metre"), 12.38);
}

#[test]
fn a_change_is_judged_like_the_file() {
    for change in [
        ("lifts[0].counterweight.mass", "1200 kg"),
        ("lifts[0].travel", "15"),
        ("lifts[7].stops", "3"),
    ] {
        assert!(sound(CZECH).with_changes(&[change]).is_err(), "{change:?}");
    }
}

#[test]
fn a_slip_in_an_aliased_value_is_reported_once() {
    let errors =
        read(retyped(HUNGARIAN, "bracket_spacing: 2100 mm", "bracket_spacing: 2100")).unwrap_err();
    assert_eq!(errors.0.len(), 1);
}
