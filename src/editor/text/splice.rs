//! Rewriting the one stretch of a text in which a value is written. None means that it cannot be done.

use std::ops::Range;

use serde_json::Value;

use super::outline::{Form, Member, Written, outline};
use super::path::Step;
use super::{MERGE, data, spell};

/// A text with its outline.
pub struct Script {
    pub text: String,
    pub root: Written,
}

impl Script {
    pub fn new(text: String) -> Option<Self> {
        Some(Self { root: outline(&text)?, text })
    }

    fn rewrite(&mut self, range: Range<usize>, new: &str) -> Option<()> {
        let (before, after) = (self.text.get(..range.start)?, self.text.get(range.end..)?);
        *self = Self::new([before, new, after].concat())?;
        Some(())
    }

    fn line_start(&self, at: usize) -> usize {
        self.text[..at].rfind('\n').map_or(0, |end| end + 1)
    }

    fn line_end(&self, at: usize) -> usize {
        self.text[at..].find('\n').map_or(self.text.len(), |end| at + end)
    }

    fn column(&self, member: &Member) -> usize {
        member.start - self.line_start(member.start)
    }

    fn member(&self, steps: &[Step]) -> Option<&Member> {
        let (step, above) = steps.split_last()?;
        self.root.at(above)?.members().iter().find(|member| member.step == *step)
    }

    /// Gives a key its value, with any groups on the way to it.
    pub fn put(&mut self, steps: &[Step], value: &Value) -> Option<()> {
        let depth = (0..=steps.len()).rfind(|&depth| self.root.at(&steps[..depth]).is_some())?;
        let (there, lacking) = steps.split_at(depth);
        let nested = |steps: &[Step]| {
            let mut nested = Value::Null;
            data::set(&mut nested, steps, value.clone()).map(|()| nested)
        };
        match lacking.split_first() {
            Some((step, rest)) if !self.root.at(there)?.members().is_empty() => {
                self.append(there, step, &nested(rest)?)
            }
            _ => self.replace(there, &nested(lacking)?),
        }
    }

    fn replace(&mut self, steps: &[Step], value: &Value) -> Option<()> {
        self.free_anchors(steps, false, None)?;
        self.overwrite(steps, value)
    }

    fn overwrite(&mut self, steps: &[Step], value: &Value) -> Option<()> {
        let member = self.member(steps)?;
        let old = &member.value;
        let follows_dash = matches!(member.step, Step::Index(_)) && old.anchor.is_none();
        let mark = self.text[old.span.clone()].chars().next().filter(|c| "\"'".contains(*c));
        let new = match (value, mark) {
            (Value::String(text), Some(mark)) if !text.contains('\n') => {
                format!(" {}", spell::quoted(text, mark))
            }
            _ if old.is_in_brackets => format!(" {}", spell::inline(value, true)),
            _ => spell::behind(value, self.column(member), follows_dash),
        };
        let is_inline = matches!(
            old.form,
            Form::Scalar(_) | Form::Alias(_) | Form::Group { has_brackets: true, .. }
        );
        if is_inline && !new.contains('\n') {
            return self.rewrite(old.span.clone(), &new[1..]);
        }
        // A comment on the key's line stays on it, where it cannot become part of a text.
        let (head, end) = (self.line_end(old.lead), self.line_end(old.span.end));
        let comment = match old.form {
            _ if old.is_in_brackets => return self.rewrite(old.lead..old.span.end, &new),
            Form::Group { has_brackets: false, .. } if head < old.span.start => old.lead..head,
            _ => old.span.end..end,
        };
        let (first, rest) = new.split_at(new.find('\n').unwrap_or(new.len()));
        let new = [first, &self.text[comment], rest].concat();
        self.rewrite(old.lead..end, &new)
    }

    fn append(&mut self, group: &[Step], step: &Step, value: &Value) -> Option<()> {
        let members = self.root.at(group)?.members();
        let (first, last) = (members.first()?, members.last()?);
        let column = (!first.value.is_in_brackets).then(|| self.column(first));
        let new = match (step, &last.step, column) {
            (Step::Key(key), Step::Key(_), _) => spell::entry(key, value, column),
            (Step::Index(index), Step::Index(_), _) if *index != members.len() => return None,
            (Step::Index(_), Step::Index(_), None) => spell::inline(value, true),
            (Step::Index(_), Step::Index(_), Some(column)) => {
                format!("-{}", spell::behind(value, column, true))
            }
            _ => return None,
        };
        let (at, joint) = match column {
            Some(column) => {
                (self.line_end(last.value.span.end), format!("\n{}", " ".repeat(column)))
            }
            None => (last.value.span.end, ", ".into()),
        };
        self.rewrite(at..at, &(joint + &new))
    }

    pub fn remove(&mut self, steps: &[Step]) -> Option<()> {
        self.free_anchors(steps, true, None)?;
        let (step, above) = steps.split_last()?;
        let members = self.root.at(above)?.members();
        let index = members.iter().position(|member| member.step == *step)?;
        if members.len() == 1 {
            let none = if matches!(step, Step::Key(_)) { "{}" } else { "[]" };
            return self.overwrite(above, &serde_json::from_str(none).ok()?);
        }
        let (start, end) = (members[index].start, members[index].value.span.end);
        let line = self.line_start(start);
        let range = match members.get(index + 1) {
            Some(next) if next.value.is_in_brackets => start..next.start,
            None if members[0].value.is_in_brackets => members[index - 1].value.span.end..end,
            _ if self.text[line..start].trim().is_empty() => {
                line..(self.line_end(end) + 1).min(self.text.len())
            }
            // It shares its line with a dash, which goes to whatever comes next.
            _ => start..self.text.len() - self.text[self.line_end(end)..].trim_start().len(),
        };
        self.rewrite(range, "")
    }

    /// Lets an item of a list change places with the next.
    pub fn swap(&mut self, list: &[Step], index: usize) -> Option<()> {
        let [first, second] = [index, index + 1].map(|at| [list, &[Step::Index(at)]].concat());
        self.free_anchors(&first, true, Some(&second))?;
        let [first, second] = [self.stretch(&first)?, self.stretch(&second)?];
        let pieces = [second.clone(), first.end..second.start, first.clone()];
        let pieces: Option<String> = pieces.into_iter().map(|it| self.text.get(it)).collect();
        self.rewrite(first.start..second.end, &pieces?)
    }

    /// An item with the comments that stand above it and beside it.
    fn stretch(&self, steps: &[Step]) -> Option<Range<usize>> {
        let item = self.member(steps)?;
        if item.value.is_in_brackets {
            return Some(item.start..item.value.span.end);
        }
        let (mut start, comment) =
            (self.line_start(item.start), " ".repeat(self.column(item)) + "#");
        while start > 0 && self.text[self.line_start(start - 1)..].starts_with(&comment) {
            start = self.line_start(start - 1);
        }
        Some(start..self.line_end(item.value.span.end))
    }

    /// Writes out each alias that would lose its anchor if what stands at `steps` went away.
    fn free_anchors(&mut self, steps: &[Step], own_too: bool, only: Option<&[Step]>) -> Option<()> {
        loop {
            let leaving = self.root.at(steps)?;
            let is_orphan = |member: &Member| {
                let Form::Alias(anchor) = member.value.form else { return false };
                member.value.span.start >= leaving.span.end
                    && (own_too && leaving.anchor == Some(anchor)
                        || leaving.route_to_anchor(anchor).is_some())
            };
            let within = only.unwrap_or_default();
            let Some(route) = self.root.at(within)?.route_to(&is_orphan).or_else(|| {
                self.member(within).filter(|member| is_orphan(member)).map(|_| Vec::new())
            }) else {
                return Some(());
            };
            let route = [within, &route].concat();
            // A map that merges an alias is written out whole, or `<<` would be left with a copy.
            let merge = route.iter().position(|step| *step == Step::Key(MERGE.into()));
            let route = &route[..merge.unwrap_or(route.len())];
            match merge {
                Some(_) => self.unmerge(route)?,
                None => self.overwrite(route, &self.root.at(route)?.copy(&self.root)?)?,
            }
        }
    }

    /// Gives a map the keys that it has from `<<`, in place of that.
    fn unmerge(&mut self, map: &[Step]) -> Option<()> {
        let whole = self.root.at(map)?.copy(&self.root)?;
        self.adopt(map, &whole)?;
        self.remove(&[map, &[Step::Key(MERGE.into())]].concat())
    }

    /// Adds each of some keys that a map does not have itself.
    pub fn adopt(&mut self, map: &[Step], keys: &Value) -> Option<()> {
        for (key, value) in keys.as_object()? {
            let steps = [map, &[Step::Key(key.clone())]].concat();
            if self.root.at(&steps).is_none() {
                self.put(&steps, value)?;
            }
        }
        Some(())
    }
}
