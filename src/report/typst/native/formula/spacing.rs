//! The space between two neighbours in a formula, by the classes that TeX gave them.

use super::syntax::Node;

#[derive(Clone, Copy, PartialEq)]
enum Class {
    Ordinary,
    /// Keeps a blank beside it.
    Text,
    Bar,
    Opening,
    Closing,
    Punctuation,
    Relation,
    Binary,
    /// A plus or minus with nothing before it.
    Leading,
    Operator,
}

/// The classes of a node's left and right side.
#[derive(Clone, Copy)]
pub struct Sides(Class, Class);

impl Sides {
    pub fn of(node: &Node, before: Option<Self>) -> Self {
        use Class::*;
        let follows_a_value = matches!(before, Some(Self(_, Ordinary | Text | Bar | Closing)));
        let class = match node {
            Node::Fenced(..) => return Self(Opening, Closing),
            Node::Scripts { base, .. } => match base[..] {
                [Node::Symbol(')')] => Closing,
                [Node::Symbol('|')] => Bar,
                _ => Ordinary,
            },
            Node::Text(text) if !text.is_empty() && !is_bare_number(text) => Text,
            Node::Operator(_) | Node::Symbol('∑') => Operator,
            Node::Symbol('(') => Opening,
            Node::Symbol(')') => Closing,
            Node::Symbol('|') => Bar,
            Node::Symbol(';') => Punctuation,
            Node::Symbol('=' | '<' | '>' | '≤' | '≥') => Relation,
            Node::Symbol('+' | '−') if !follows_a_value => Leading,
            Node::Symbol('+' | '−' | '⋅') => Binary,
            _ => Ordinary,
        };
        Self(class, class)
    }

    /// In em. `blank` is the width of a blank that was written between the two.
    pub fn space_before(self, right: Self, in_script: bool, blank: f64) -> f64 {
        use Class::*;
        match (self.1, right.0) {
            (_, Punctuation) => 0.0,
            (Punctuation, _) if !in_script => 3.0 / 18.0,
            (Opening, _) | (_, Closing) | (Relation, Relation) => 0.0,
            (Relation, _) | (_, Relation) if !in_script => 5.0 / 18.0,
            (Binary, _) | (_, Binary) if !in_script => 4.0 / 18.0,
            (Operator, Opening | Bar) => 0.0,
            (Operator, _) | (_, Operator) => 3.0 / 18.0,
            (Text | Bar, _) | (_, Text | Bar) => blank,
            _ => 0.0,
        }
    }
}

/// Digits with at most one point, which are set one by one like letters.
pub fn is_bare_number(text: &str) -> bool {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let mut digits = whole.bytes().chain(decimals.bytes()).peekable();
    digits.peek().is_some() && digits.all(|digit| digit.is_ascii_digit())
}
