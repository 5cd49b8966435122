use super::read_back::{assert_redoable, for_random_steps};
use super::*;
use crate::units::{DEG, KG, KN, M, M_S2, MM, MPA, N, ONE};

fn worked(work: impl for<'s> FnOnce(&Scope<'s>)) -> Sheet {
    let worksheet = Worksheet::new("L");
    work(&worksheet.section("t", "title"));
    worksheet.finish()
}

fn line(sheet: &Sheet, id: &str) -> String {
    sheet.line(sheet.term(id).unwrap(), &Plain).parts().join(" = ")
}

fn ending(sheet: &Sheet) -> (Verdict, Option<&str>) {
    let check = &sheet.checks()[0];
    (check.verdict, check.reason.as_ref().map(|reason| reason.key.as_str()))
}

#[test]
fn the_printed_numbers_give_the_printed_result() {
    for_random_steps(|sheet, term| {
        let line = sheet.line(term, &Plain);
        assert_redoable(sheet, term, &line.numbers.unwrap());
    });
}

#[test]
fn one_tree_gives_number_formula_and_dependencies() {
    let sheet = worked(|sheet| {
        let mass = sheet.step("mass", "m", KG, sheet.constant(1500.0, KG));
        let gravity = sheet.step("gravity", "g", M_S2, sheet.constant(9.81, M_S2));
        let offset = sheet.step("offset", "x", MM, sheet.constant(-0.25, M));
        sheet.step("force", "F", KN, mass * gravity * (1 - offset / sheet.constant(2.0, M)));
    });
    assert_eq!(
        line(&sheet, "t.force"),
        "F = m · g · (1 - x / (2 m)) = 1500 kg · 9.81 m/s² · (1 - (-250 mm) / (2 m)) = 16.55 kN"
    );
    let TermKind::Step { formula, .. } = sheet.term("t.force").unwrap().kind else { panic!() };
    let operands: Vec<_> = sheet.operands(formula).iter().map(|term| &term.id).collect();
    assert_eq!(operands, ["t.mass", "t.gravity", "t.offset"]);
}

#[test]
fn operands_take_more_digits_where_they_cancel() {
    let sheet = worked(|sheet| {
        let third = sheet.step("third", "a", ONE, sheet.constant(1000.0, ONE) / 3);
        sheet.step("rest", "b", ONE, third - 333.3);
    });
    assert_eq!(line(&sheet, "t.third"), "a = 1000 / 3 = 333.3");
    assert_eq!(line(&sheet, "t.rest"), "b = a - 333.3 = 333.33333 - 333.3 = 0.03333");
}

#[test]
fn a_check_takes_the_digits_that_bear_it_out() {
    let sheet = worked(|sheet| {
        let stress = sheet.step("stress", "σ", MPA, sheet.constant(700.01, MPA) / 3);
        let limit = sheet.step("limit", "σ_perm", MPA, sheet.constant(700.0, MPA) / 3);
        sheet.check("stress", stress.at_most(limit));
    });
    let check = &sheet.checks()[0];
    let sides = sheet.rounded_sides(&check.comparison).map(|side| side.unwrap().number);
    assert_eq!((check.verdict, sides), (Verdict::Fail, [233.34, 233.33]));
    assert_eq!(Rounded::utilisation(check.utilisation().unwrap()).number, 100.001);
}

#[test]
fn a_value_on_its_limit_meets_it_but_does_not_lie_below_it() {
    let sheet = worked(|sheet| {
        let (sum, limit) =
            (sheet.constant(0.1, M) + sheet.constant(0.2, M), sheet.constant(300.0, MM));
        for condition in
            [sum.at_most(limit), sum.at_least(limit), sum.below(limit), sum.above(limit)]
        {
            sheet.check("edge", condition);
        }
    });
    let verdicts: Vec<_> = sheet.checks().iter().map(|check| check.verdict).collect();
    assert_eq!(verdicts, [Verdict::Pass, Verdict::Pass, Verdict::Fail, Verdict::Fail]);
}

#[test]
fn what_is_not_finite_fails_however_it_is_used() {
    for number in [-1.0, 0.0] {
        let sheet = worked(|sheet| {
            let broken = 1 / sheet.constant(number, ONE).sqrt();
            sheet.check("hidden", (1 / broken).min(1).at_most(5));
        });
        assert_eq!(ending(&sheet), (Verdict::Fail, Some("fault-not_finite")));
    }
}

#[test]
fn unlike_dimensions_neither_add_nor_compare() {
    let added = worked(|sheet| {
        let sum = sheet.constant(1.0, KG) + sheet.constant(1.0, N);
        sheet.check("sum", sum.at_most(sheet.constant(5.0, KG)));
    });
    let compared = worked(|sheet| sheet.check("angle", sheet.constant(1.0, DEG).at_most(5)));
    let misnamed = worked(|sheet| {
        sheet.check(
            "step",
            sheet.step("force", "F", N, sheet.constant(1.0, KG)).at_most(sheet.constant(5.0, N)),
        );
    });
    for sheet in [added, compared, misnamed] {
        assert_eq!(ending(&sheet), (Verdict::Fail, Some("fault-dimensions")));
    }
}

#[test]
fn a_table_interpolates_and_has_no_answer_outside() {
    let table = Row { points: &[(10.0, 1.0), (20.0, 3.0)], argument: DEG, result: ONE };
    let sheet = worked(|sheet| {
        sheet.step("inside", "n", ONE, table.at(sheet.constant(12.5, DEG)));
        sheet.check("outside", table.at(sheet.constant(20.1, DEG)).at_most(100));
    });
    assert_eq!(line(&sheet, "t.inside"), "n = 1 + (3 - 1) · (12.5° - 10°) / (20° - 10°) = 1.5");
    assert_eq!(ending(&sheet), (Verdict::Fail, Some("fault-outside_table")));
}

#[test]
fn missing_inputs_are_named_and_a_fault_outweighs_them() {
    let sheet = worked(|sheet| {
        let (one, other) = (sheet.lacking("a"), sheet.lacking("b"));
        sheet.check("open", (one * other + one).at_most(1));
        sheet.check("broken", one.at_most(sheet.constant(-1.0, ONE).sqrt()));
        sheet.check("withheld", sheet.constant(1.0, ONE).at_most(2).provided(Some(one)));
        sheet.check("failing", sheet.constant(3.0, ONE).at_most(2).provided(Some(one)));
    });
    let ended: Vec<_> =
        sheet.checks().iter().map(|check| (check.verdict, check.missing.join(" "))).collect();
    let expected = [
        (Verdict::NotAssessed, "a b"),
        (Verdict::Fail, ""),
        (Verdict::NotAssessed, "a"),
        (Verdict::Fail, "a"),
    ];
    assert_eq!(ended, expected.map(|(verdict, keys)| (verdict, keys.to_owned())));
}
