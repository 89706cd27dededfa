//! Holds a file against its schema: all that reading forgives, and what only the whole model shows.

use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::Text;
use super::findings::{Fault, Findings, Spot, Subject};
use crate::error::Result;
use crate::model::{KindId, Model};
use crate::schema::{AttributeId, Schema, Type};
use crate::value::Value;

const NOT_CHECKED: [&str; 6] = [
    "WHERE rules and global rules",
    "UNIQUE rules and repeated items of a set",
    "the number of inverse references",
    "which subtypes may be combined",
    "attributes that a subtype narrows",
    "the widths of strings",
];

/// Where a file breaks the standard or its schema.
#[derive(Debug, Serialize)]
pub(crate) struct Validation {
    pub schema: String,
    pub instances: usize,
    pub valid: bool,
    pub findings: Vec<Finding>,
    pub not_checked: &'static [&'static str],
}

/// All faults of one kind in one entity or attribute.
#[derive(Debug, Serialize)]
pub(crate) struct Finding {
    pub kind: &'static str,
    pub subject: Option<String>,
    pub count: usize,
    /// The first few.
    pub places: Vec<Spot>,
}

impl Text {
    pub fn validate(self, schema: Arc<Schema>) -> Result<Validation> {
        let (model, findings) = self.read_unlinked(schema)?;
        let mut checker = Checker { model: &model, findings, fitting: FxHashMap::default() };
        checker.check_all();
        let violations = checker.findings.groups.into_iter().filter(|((fault, _), _)| fault.is_violation());
        let findings: Vec<Finding> = violations
            .map(|((fault, subject), group)| Finding {
                kind: fault.describe().0,
                subject: spell(&model.schema, &subject),
                count: group.count,
                places: group.spots,
            })
            .collect();
        let (schema, valid) = (model.schema.name.clone(), findings.is_empty());
        Ok(Validation { schema, instances: model.len(), valid, findings, not_checked: &NOT_CHECKED })
    }
}

fn spell(schema: &Schema, subject: &Subject) -> Option<String> {
    let declared = |id| format!("{} ({})", schema.path(id), schema.spell(&schema.attribute(id).ty));
    Some(match subject {
        Subject::File => return None,
        Subject::Entity(id) => schema.entity(*id).name.clone(),
        Subject::Attribute(id) => declared(*id),
        Subject::Name(name, None) => name.to_string(),
        Subject::Name(name, Some(id)) => format!("{name} in {}", declared(*id)),
    })
}

struct Checker<'a> {
    model: &'a Model,
    findings: Findings,
    /// Whether a kind may stand where a type is declared. The schema's types stay where they are.
    fitting: FxHashMap<(KindId, *const Type), bool>,
}

impl<'a> Checker<'a> {
    fn check_all(&mut self) {
        let (model, schema) = (self.model, &*self.model.schema);
        for id in model.ids() {
            let (instance, kind) = (model.instance(id), model.kind(id));
            let spot = Spot { instance: Some(instance.number), line: instance.line };
            for leaf in kind.leaves.iter().filter(|leaf| schema.entity(**leaf).is_abstract) {
                self.findings.add_about(Fault::AbstractEntity, Subject::Entity(*leaf), spot);
            }
            for (slot, value) in kind.slots.iter().zip(&instance.values) {
                self.check(value, &schema.attribute(slot.attribute).ty, slot.attribute, spot);
            }
        }
    }

    fn check(&mut self, value: &Value, ty: &'a Type, attribute: AttributeId, spot: Spot) {
        let (model, schema) = (self.model, &*self.model.schema);
        match value {
            Value::Ref(target) => {
                let (key, kind) = ((model.instance(*target).kind, &raw const *ty), model.kind(*target));
                if !*self.fitting.entry(key).or_insert_with(|| kind.fits(schema, ty)) {
                    let subject = Subject::Name(kind.name.as_str().into(), Some(attribute));
                    self.findings.add_about(Fault::WrongEntity, subject, spot);
                }
            }
            Value::Typed(typed) => {
                if let Some(named) = schema.find(&typed.name) {
                    self.check(&typed.value, named, attribute, spot);
                }
            }
            Value::List(items) => {
                let Some(many) = schema.aggregate(ty) else { return };
                if items.len() < many.least || many.most.is_some_and(|most| items.len() > most) {
                    self.findings.add_about(Fault::Bounds, Subject::Attribute(attribute), spot);
                }
                items.iter().for_each(|item| self.check(item, &many.item, attribute, spot));
            }
            _ => {}
        }
    }
}

/// The findings, a heading for each kind.
impl fmt::Display for Validation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for kind in self.findings.chunk_by(|a, b| a.kind == b.kind) {
            writeln!(f, "{}", kind[0].kind)?;
            for Finding { subject, count, places, .. } in kind {
                let place = |Spot { instance, line }: &Spot| match instance {
                    Some(number) => format!("line {line} (#{number})"),
                    None => format!("line {line}"),
                };
                let subject = subject.as_ref().map_or(String::new(), |subject| format!("{subject}: "));
                let more = if *count > 3 && places.len() > 3 { ", ..." } else { "" };
                let places: Vec<String> = places.iter().take(3).map(place).collect();
                writeln!(f, "  {count:>6} x {subject}{}{more}", places.join(", "))?;
            }
        }
        Ok(())
    }
}
