//! Which layers a reader prints, and which it shows.

use std::collections::HashMap;

use hayro_interpret::hayro_syntax::object::{Array, Dict, Object, ObjectIdentifier};
use hayro_interpret::hayro_syntax::xref::XRef;

use super::objects::{items, name};

const MOST_LEVELS: usize = 8;

/// Whether each layer is on.
pub struct Layers<'a>(HashMap<ObjectIdentifier, bool>, &'a XRef);

impl<'a> Layers<'a> {
    /// `event` is `Print` or `View`.
    pub fn for_event(xref: &'a XRef, event: &str) -> Self {
        let catalogue = xref.get::<Dict>(xref.root_id()).unwrap_or_default();
        let all = catalogue.get::<Dict>("OCProperties").unwrap_or_default();
        let setting = all.get::<Dict>("D").unwrap_or_default();
        let mut layers = Self(HashMap::new(), xref);
        let base = name(&setting, "BaseState") != "OFF";
        for (holder, key, is_on) in
            [(&all, "OCGs", base), (&setting, "ON", true), (&setting, "OFF", false)]
        {
            for layer in layers.listed(holder, key) {
                layers.set(&layer, is_on);
            }
        }
        let rules = layers.listed(&setting, "AS");
        for rule in rules.iter().filter(|rule| name(rule, "Event") == event) {
            for layer in layers.listed(rule, "OCGs") {
                let usage = layer.get::<Dict>("Usage").and_then(|usage| usage.get::<Dict>(event));
                match name(&usage.unwrap_or_default(), &format!("{event}State")).as_str() {
                    "" => {}
                    state => layers.set(&layer, state != "OFF"),
                }
            }
        }
        layers
    }

    /// Takes a layer, or a condition on several.
    pub fn is_on(&self, layer: &Dict<'a>) -> bool {
        if name(layer, "Type") != "OCMD" {
            return layer.obj_id().and_then(|id| self.0.get(&id).copied()).unwrap_or(true);
        }
        if let Some(expression) = layer.get::<Object>("VE") {
            return self.holds(&expression, 0);
        }
        let members = self.listed(layer, "OCGs");
        let on = members.iter().filter(|it| self.holds(&Object::Dict((*it).clone()), 0)).count();
        members.is_empty()
            || match name(layer, "P").as_str() {
                "AllOn" => on == members.len(),
                "AnyOff" => on < members.len(),
                "AllOff" => on == 0,
                _ => on > 0,
            }
    }

    fn holds(&self, expression: &Object<'a>, level: usize) -> bool {
        match expression {
            Object::Dict(layer) => name(layer, "Type") == "OCMD" || self.is_on(layer),
            Object::Array(terms) if level < MOST_LEVELS => {
                let mut terms = items(terms, self.1).into_iter().flatten();
                let operator = terms.next().and_then(Object::into_name);
                let mut values = terms.map(|term| self.holds(&term, level + 1));
                match operator.as_deref() {
                    Some(b"Not") => values.all(|value| !value),
                    Some(b"And") => values.all(|value| value),
                    _ => values.any(|value| value),
                }
            }
            _ => true,
        }
    }

    fn set(&mut self, layer: &Dict, is_on: bool) {
        self.0.extend(layer.obj_id().map(|id| (id, is_on)));
    }

    fn listed(&self, holder: &Dict<'a>, key: &str) -> Vec<Dict<'a>> {
        match holder.get::<Array>(key) {
            Some(list) => {
                items(&list, self.1).into_iter().filter_map(|it| it?.into_dict()).collect()
            }
            None => holder.get::<Dict>(key).into_iter().collect(),
        }
    }
}
