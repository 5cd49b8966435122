//! For tests: random formulas, and a calculator that reads a printed one as a person would.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

use super::tree::Node;
use super::{Expr, Scope, Sheet, Term, TermKind, Worksheet};
use crate::units::{self, KG, M, MM, ONE};

#[derive(Clone, Debug)]
enum Recipe {
    Number(f64),
    /// A step with more digits than are printed.
    Step(f64),
    /// Millimetres over metres, so that units must be converted.
    Lengths(f64, f64),
    Unary(u8, Box<Recipe>),
    Binary(u8, Box<Recipe>, Box<Recipe>),
}

fn recipes() -> impl Strategy<Value = Recipe> {
    let typed = || (-99_999..99_999).prop_map(|hundredths| f64::from(hundredths) / 100.0);
    let leaf = prop_oneof![
        typed().prop_map(Recipe::Number),
        typed().prop_map(Recipe::Step),
        (typed(), typed()).prop_map(|(above, below)| Recipe::Lengths(above, below)),
    ];
    leaf.prop_recursive(6, 40, 2, |inner| {
        prop_oneof![
            1 => (0..7_u8, inner.clone()).prop_map(|(kind, one)| Recipe::Unary(kind, one.into())),
            4 => (0..7_u8, inner.clone(), inner).prop_map(|(kind, a, b)| Recipe::Binary(kind, a.into(), b.into())),
        ]
    })
}

fn cook<'s>(sheet: &Scope<'s>, recipe: &Recipe) -> Expr<'s> {
    match recipe {
        Recipe::Number(number) => sheet.constant(*number, ONE),
        Recipe::Step(number) => sheet.step("part", "a_1", ONE, sheet.constant(*number, ONE) / 7),
        Recipe::Lengths(above, below) => sheet.constant(*above, MM) / sheet.constant(*below, M),
        Recipe::Unary(kind, one) => {
            let one = cook(sheet, one);
            match kind {
                0 => one.abs(),
                1 => one.abs().sqrt(),
                2 => one.pow(2),
                3 => one.pow(-1),
                4 => (one / 1000).exp(),
                5 => one.abs().pow(sheet.constant(1.0, ONE) / 3),
                _ => one.abs().log(),
            }
        }
        Recipe::Binary(kind, left, right) => {
            let (left, right) = (cook(sheet, left), cook(sheet, right));
            match kind {
                0 => left + right,
                1 | 2 => left - right,
                3 => left * right,
                4 | 5 => left / right,
                _ => left.max(right),
            }
        }
    }
}

/// Hands over some hundreds of worked steps, the same ones on every run.
pub fn for_random_steps(test: impl Fn(&Sheet, &Term)) {
    let config = Config { cases: 600, failure_persistence: None, ..Config::default() };
    let mut runner =
        TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&recipes(), |recipe| {
        let worksheet = Worksheet::new("test");
        let scope = worksheet.section("random", "random");
        scope.step("result", "m", KG, cook(&scope, &recipe) * scope.constant(2.5, KG));
        let sheet = worksheet.finish();
        let term = sheet.term("random.result").unwrap();
        prop_assume!(term.value().is_some_and(|value| (1e-6..1e9).contains(&value.abs())));
        test(&sheet, term);
        Ok(())
    });
    outcome.unwrap();
}

/// Asserts that a printed line of numbers gives the printed result, to one in its last place.
pub fn assert_redoable(sheet: &Sheet, term: &Term, numbers: &str) {
    let result = sheet.rounded(term).unwrap();
    let redone = term.unit.express(calculate(numbers));
    let last_place = 10_f64.powi(-(result.decimals as i32));
    let (id, printed) = (&term.id, result.number);
    assert!(
        (redone - printed).abs() <= last_place * 1.000_001,
        "{id}: {numbers} gives {redone}, not {printed}"
    );
    assert!((term.unit.express(term.value().unwrap()) - printed).abs() <= last_place * 0.500_001);
}

/// The value in SI of plain text or of Typst's mathematics, with a decimal point or comma.
pub fn calculate(printed: &str) -> f64 {
    // Line breaks, alignment and escapes mean nothing to the arithmetic.
    let text =
        printed.replace("\\ &quad \"\"", "").replace(['\\', '\u{202f}'], "").replace('\u{a0}', " ");
    let mut reader = Reader { rest: &text };
    let value = reader.sum();
    assert_eq!(reader.rest.trim(), "", "unread in {printed}");
    value
}

struct Reader<'t> {
    rest: &'t str,
}

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, token: &str) {
        assert!(self.eat(token), "expected {token} at {}", self.rest);
    }

    fn sum(&mut self) -> f64 {
        let mut value = self.product();
        loop {
            match () {
                () if self.eat("+") => value += self.product(),
                () if self.eat("-") || self.eat("−") => value -= self.product(),
                () => return value,
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        loop {
            match () {
                () if self.eat("·") || self.eat("⋅") => value *= self.power(),
                () if self.eat("/") => value /= self.power(),
                () => return value,
            }
        }
    }

    fn power(&mut self) -> f64 {
        let base = self.atom();
        if self.eat("^") { base.powf(self.atom()) } else { base }
    }

    fn atom(&mut self) -> f64 {
        if self.eat("π") {
            return std::f64::consts::PI;
        }
        if self.eat("\"e\"") {
            return std::f64::consts::E;
        }
        if self.eat("|") {
            let value = self.sum().abs();
            return self.closed(value, "|");
        }
        if self.eat("(") {
            let value = self.sum();
            return self.closed(value, ")");
        }
        self.rest = self.rest.trim_start();
        match self.rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap() {
            0 => self.number(),
            length => self.call(length),
        }
    }

    /// A base that was broken over lines has its exponent on the closing sign.
    fn closed(&mut self, value: f64, sign: &str) -> f64 {
        if !self.eat(&format!("attach({sign},t:")) {
            self.expect(sign);
            return value;
        }
        let power = value.powf(self.sum());
        self.expect(")");
        power
    }

    fn call(&mut self, length: usize) -> f64 {
        let (name, rest) = self.rest.split_at(length);
        self.rest = rest;
        self.expect("(");
        let mut arguments = vec![self.sum()];
        while self.eat(",t:") || self.eat(",") || self.eat(";") {
            arguments.push(self.sum());
        }
        self.expect(")");
        match (name, &arguments[..]) {
            ("frac", [above, below]) => above / below,
            ("attach", [base, exponent]) => base.powf(*exponent),
            ("abs", [x]) => x.abs(),
            ("sqrt", [x]) => x.sqrt(),
            ("floor", [x]) => (x + 1e-9).floor(),
            ("exp", [x]) => x.exp(),
            ("log", [x]) => x.log10(),
            ("sin", [x]) => x.sin(),
            ("cos", [x]) => x.cos(),
            ("arcsin", [x]) => x.asin(),
            ("arctan", [x]) => x.atan(),
            ("min", all) => all.iter().copied().fold(f64::MAX, f64::min),
            ("max", all) => all.iter().copied().fold(f64::MIN, f64::max),
            _ => panic!("unknown function {name}"),
        }
    }

    fn number(&mut self) -> f64 {
        let is_quoted = self.eat("\"");
        let sign = if self.eat("-") || self.eat("−") { -1.0 } else { 1.0 };
        let is_part = |c: char| c.is_ascii_digit() || c == '.' || (is_quoted && c == ',');
        let (digits, rest) =
            self.rest.split_at(self.rest.find(|c| !is_part(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        let fitting = units::ALL.iter().filter(|unit| rest.trim_start().starts_with(unit.symbol));
        let unit = fitting.max_by_key(|unit| unit.symbol.len()).unwrap();
        self.expect(unit.symbol);
        if is_quoted {
            self.expect("\"");
        }
        sign * unit.to_si(digits.replace(',', ".").parse().unwrap())
    }
}

/// Fails if a step's line uses one symbol for two different figures, outside a series.
pub fn assert_unambiguous(sheet: &Sheet, term: &Term) {
    let TermKind::Step { formula, .. } = term.kind else { return };
    let (mut named, mut open) = (vec![term], vec![formula]);
    while let Some(id) = open.pop() {
        match sheet.tree.node(sheet.unpicked(id)) {
            Node::Term(other) => named.push(&sheet[*other]),
            Node::Series(terms) => open.push(terms[0]),
            node => open.extend(node.children()),
        }
    }
    named.retain(|term| !term.symbol.is_empty() && term.value().is_some());
    // A step may restate an input under its own symbol, and then prints only its value.
    let is_restated = matches!(sheet.tree.node(sheet.unpicked(formula)), Node::Term(_));
    for (one, other) in named.iter().flat_map(|one| named.iter().map(move |other| (one, other))) {
        let is_clash = one.symbol == other.symbol && one.id != other.id && !is_restated;
        assert!(!is_clash, "in {}, {} and {} share `{}`", term.id, one.id, other.id, one.symbol);
    }
}
