//! What a check demands, and how that is judged.

use std::sync::Arc;

use super::expr::Operand;
use super::stated::{Stated, StatedValue};
use super::tree::Node;
use super::{Check, Clause, Comparison, Expr, Gap, NodeId, Phrase, Relation, Scope, Verdict};
use crate::project::Origin;
use crate::units::{ONE, Unit};

/// The verdict, the keys that are missing, and the reason.
type Decision = (Verdict, Vec<Arc<str>>, Option<Phrase>);

/// What a check demands.
#[derive(Clone)]
pub struct Requirement<'s> {
    value: Expr<'s>,
    relation: Relation,
    limit: Expr<'s>,
    provisos: Vec<NodeId>,
    /// What decides a rule that is no comparison.
    plain: Option<bool>,
    ruling: Option<(bool, Phrase)>,
    advice: Option<Phrase>,
    is_traced: bool,
    words: Vec<Stated>,
    is_added: bool,
    is_formal: bool,
    is_deviable: bool,
}

impl<'s> Expr<'s> {
    pub fn at_most(self, limit: impl Operand<'s>) -> Requirement<'s> {
        self.against(Relation::AtMost, limit)
    }

    pub fn at_least(self, limit: impl Operand<'s>) -> Requirement<'s> {
        self.against(Relation::AtLeast, limit)
    }

    pub fn below(self, limit: impl Operand<'s>) -> Requirement<'s> {
        self.against(Relation::Below, limit)
    }

    pub fn above(self, limit: impl Operand<'s>) -> Requirement<'s> {
        self.against(Relation::Above, limit)
    }

    /// A rule on this value, in SI, that is no comparison. The check's label states it.
    pub fn is(self, holds: impl FnOnce(f64) -> bool) -> Requirement<'s> {
        let plain = Some(self.value().is_some_and(holds));
        Requirement { plain, is_formal: true, ..self.at_least(self) }
    }

    fn against(self, relation: Relation, limit: impl Operand<'s>) -> Requirement<'s> {
        Requirement {
            value: self,
            relation,
            limit: limit.beside(self),
            provisos: Vec::new(),
            plain: None,
            ruling: None,
            advice: None,
            is_traced: false,
            words: Vec::new(),
            is_added: false,
            is_formal: false,
            is_deviable: false,
        }
    }
}

impl<'s> Scope<'s> {
    /// A rule that is no comparison. The check's label states it.
    pub fn holds(&self, holds: bool) -> Requirement<'s> {
        self.constant(0.0, ONE).is(|_| holds)
    }

    /// Likewise, where the key that would decide it may be absent.
    pub fn holds_if(&self, holds: Option<bool>, path: impl Into<Arc<str>>) -> Requirement<'s> {
        holds.map_or_else(|| self.lacking(path).is(|_| false), |holds| self.holds(holds))
    }
}

impl<'s> Requirement<'s> {
    /// Withholds a pass while something that could only make it worse has no value.
    pub fn provided(mut self, proviso: Option<Expr<'s>>) -> Self {
        self.provisos.extend(proviso.map(|proviso| proviso.node));
        self
    }

    /// Lets a stated reason decide in place of the comparison, once both sides have a value.
    pub fn ruled(mut self, holds: bool, reason: Phrase) -> Self {
        self.ruling = Some((holds, reason));
        self
    }

    /// What to tell the reader if it fails.
    pub fn advising(self, advice: impl Into<Option<Phrase>>) -> Self {
        Self { advice: advice.into(), ..self }
    }

    /// Has a failure name the figures of the project file that it comes from.
    pub fn traced(self) -> Self {
        Self { is_traced: true, ..self }
    }

    /// Has a failure also name a key that holds no number.
    pub fn naming(mut self, origin: &Origin, word: &'static str) -> Self {
        self.words.push(Stated { origin: origin.clone(), value: StatedValue::Word(word) });
        self
    }

    /// See [`Check::is_added`].
    pub fn added(self) -> Self {
        Self { is_added: true, ..self }
    }

    /// See [`Check::is_formal`].
    pub fn formal(self) -> Self {
        Self { is_formal: true, ..self }
    }

    /// Marks a rule of size or comfort, from which the project may deviate.
    pub fn deviable(self) -> Self {
        Self { is_deviable: true, ..self }
    }

    pub(super) fn judge(
        self,
        id: String,
        label: Phrase,
        context: Vec<Phrase>,
        clause: Option<Clause>,
    ) -> Check {
        let (verdict, missing, reason) = match self.decide() {
            Ok(decision) => decision,
            Err(Gap::Missing(keys)) => (Verdict::NotAssessed, keys.to_vec(), None),
            Err(Gap::Fault(reason)) => (Verdict::Fail, Vec::new(), Some((*reason).clone())),
        };
        let is_plain = self.plain.is_some();
        let unit = self.value.unit().or(self.limit.unit()).filter(|_| !is_plain);
        let comparison = Comparison {
            relation: self.relation,
            sides: [self.value.node, self.limit.node],
            value: self.value.value().filter(|_| !is_plain),
            limit: self.limit.value().filter(|_| !is_plain),
            unit: unit.unwrap_or(ONE),
        };
        let mut figures = Vec::new();
        if self.is_traced && verdict == Verdict::Fail {
            figures = self.value.worksheet.sheet.borrow().stated_behind(&comparison.sides);
            figures.extend(self.words);
        }
        Check {
            id,
            label,
            context,
            clause,
            comparison,
            verdict,
            missing,
            reason,
            advice: self.advice.filter(|_| verdict == Verdict::Fail),
            figures,
            is_plain,
            is_added: self.is_added,
            is_formal: self.is_formal,
            is_deviable: self.is_deviable,
            deviation: None,
        }
    }

    fn decide(&self) -> Result<Decision, Gap> {
        let sheet = self.value.worksheet.sheet.borrow();
        let sides = [self.value.node, self.limit.node];
        let proviso = sheet.tree.gap_among(&self.provisos);
        if let Some(gap) = sheet.tree.gap_among(&sides) {
            return Err(proviso.into_iter().fold(gap, Gap::join));
        }
        let (value, limit) = (self.value.outcome()?, self.limit.outcome()?);
        if value.dimension != limit.dimension {
            return Err(Gap::unlike_dimensions());
        }
        let (holds, reason) = match &self.ruling {
            Some((holds, reason)) => (*holds, Some(reason.clone())),
            None => (self.plain.unwrap_or_else(|| self.relation.holds(value.si, limit.si)), None),
        };
        match (holds, proviso) {
            (true, Some(gap)) | (false, Some(gap @ Gap::Fault(_))) => Err(gap),
            (true, None) => Ok((Verdict::Pass, Vec::new(), reason)),
            (false, Some(Gap::Missing(keys))) => Ok((Verdict::Fail, keys.to_vec(), reason)),
            (false, None) => Ok((Verdict::Fail, Vec::new(), reason)),
        }
    }
}

impl Expr<'_> {
    /// The unit of a term or a constant.
    fn unit(self) -> Option<Unit> {
        let sheet = self.worksheet.sheet.borrow();
        match sheet.tree.node(sheet.unpicked(self.node)) {
            Node::Term(term) => Some(sheet[*term].unit),
            Node::Constant(_, unit) => Some(*unit),
            _ => None,
        }
    }
}
