//! Turns a parsed record into an instance: finds its kind and fills its slots.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::findings::{Fault, Subject};
use super::fit::Fitter;
use super::syntax::{Parameter, Parameters, Shape};
use crate::error::Result;
use crate::limits;
use crate::model::{KindId, Kinds};
use crate::schema::{AttributeId, EntityId, Kind};
use crate::value::Value;

/// An entity's name and its values.
type Part<'t, 'a> = (&'a str, Parameters<'t, 'a>);

pub(super) struct Builder<'a> {
    pub fitter: Fitter<'a>,
    /// Shared by all threads, so its ids depend on their timing.
    kinds: &'a Mutex<Kinds>,
    /// By the names as they are written.
    known: FxHashMap<SmallVec<[&'a str; 4]>, Arc<Layout>>,
}

/// What follows from the names in a record.
pub(super) struct Layout {
    pub id: KindId,
    pub kind: Arc<Kind>,
    /// For each part as it is written, its entity, unless that is unknown or repeated.
    entities: Vec<Option<EntityId>>,
    faults: Vec<(Fault, Subject)>,
}

impl<'a> Builder<'a> {
    pub fn new(fitter: Fitter<'a>, kinds: &'a Mutex<Kinds>) -> Self {
        Self { fitter, kinds, known: FxHashMap::default() }
    }

    pub fn build(&mut self, body: Parameter<'_, 'a>) -> Result<(Arc<Layout>, Box<[Value]>)> {
        let parts: SmallVec<[Part; 4]> = match body.shape() {
            Shape::List(records) => records.filter_map(part).collect(),
            _ => part(body).into_iter().collect(),
        };
        let is_complex = body.text().starts_with('(');
        let layout = self.layout(&parts)?;
        for (fault, subject) in &layout.faults {
            if is_complex || *fault != Fault::MissingSupertype {
                self.fitter.findings.add_about(*fault, subject.clone(), self.fitter.spot);
            }
        }
        let kind = &*layout.kind;
        if kind.leaves.is_empty() {
            return Ok((layout, self.unknown(parts)));
        }
        let mut values: Box<[Value]> =
            kind.slots.iter().map(|slot| if slot.derived { Value::Derived } else { Value::Null }).collect();
        let schema = self.fitter.schema;
        for ((name, parameters), entity) in parts.into_iter().zip(&layout.entities) {
            let Some(entity) = *entity else {
                let spot = self.fitter.spot;
                let cause =
                    format!("the part {name:.60} of #{} is unknown or stands twice", spot.instance.unwrap_or(0));
                let subject = Subject::Name(name.to_ascii_uppercase().into(), None);
                self.fitter.findings.add_damage(Fault::UnknownPart, subject, spot, &cause.into());
                continue;
            };
            let own = &schema.entity(entity).own;
            if !is_complex {
                self.fill(entity, kind.slots.iter().map(|slot| slot.attribute), parameters, kind, &mut values);
            } else if parameters.clone().count() > own.len()
                && parameters.clone().count() == schema.attributes_of(entity).count()
            {
                self.fitter.findings.add_about(Fault::InheritedInPart, Subject::Entity(entity), self.fitter.spot);
                let attributes: Vec<_> = schema.attributes_of(entity).collect();
                self.fill(entity, attributes.into_iter(), parameters, kind, &mut values);
            } else {
                self.fill(entity, own.iter().copied(), parameters, kind, &mut values);
            }
        }
        Ok((layout, values))
    }

    fn fill(
        &mut self,
        entity: EntityId,
        attributes: impl ExactSizeIterator<Item = AttributeId>,
        mut parameters: Parameters<'_, 'a>,
        kind: &Kind,
        values: &mut [Value],
    ) {
        let fitter = &mut self.fitter;
        let (schema, spot, declared) = (fitter.schema, fitter.spot, attributes.len());
        let written = parameters.clone().count();
        // From a number that a comma has split, no value stands in its place.
        let mut displaced = None;
        for id in attributes {
            let (Some(slot), attribute) = (kind.slot(id), schema.attribute(id)) else { continue };
            fitter.attribute = Some(id);
            if written > declared && displaced.is_none() && fitter.takes_real(&attribute.ty) {
                displaced = fitter.decimal_comma(parameters.clone());
            }
            let Some(parameter) = parameters.next() else { break };
            if kind.slots[slot].derived {
                if parameter.text() != "*" {
                    fitter.forgive(Fault::Derived);
                }
                continue;
            }
            values[slot] = displaced.clone().unwrap_or_else(|| fitter.fit(parameter, &attribute.ty));
            if !attribute.optional && values[slot].is_null() {
                fitter.forgive(Fault::MissingValue);
            }
            // `TYPE($)` says that there is a value. `*` tells that from `$` for the rules, and is no value either.
            if attribute.optional && values[slot].is_null() && matches!(parameter.shape(), Shape::Record(..)) {
                values[slot] = Value::Derived;
            }
        }
        let subject = Subject::Entity(entity);
        if written < declared {
            fitter.findings.add_about(Fault::TooFewValues, subject.clone(), spot);
        }
        if written <= declared || displaced.is_some() {
            return;
        }
        if parameters.all(|surplus| surplus.text() == "$") {
            fitter.findings.add_about(Fault::TooManyEmptyValues, subject, spot);
        } else {
            let (number, name) = (spot.instance.unwrap_or(0), &schema.entity(entity).name);
            let cause = format!("#{number} has {written} values, and {name} takes {declared}: the last are left out");
            fitter.findings.add_damage(Fault::TooManyValues, subject, spot, &cause.into());
        }
    }

    /// The values of an instance that the schema does not know. Each part of a complex one is a typed list.
    fn unknown(&mut self, parts: SmallVec<[Part<'_, 'a>; 4]>) -> Box<[Value]> {
        self.fitter.attribute = None;
        let mut raw = |parameters: &Parameters<'_, 'a>| {
            parameters.clone().map(|value| self.fitter.raw(value)).collect::<Box<[_]>>()
        };
        match &parts[..] {
            [(_, parameters)] => raw(parameters),
            parts => {
                let typed = |(name, values): &Part<'_, 'a>| {
                    Value::typed(name.to_ascii_uppercase().into(), Value::list(raw(values).into_iter()))
                };
                parts.iter().map(typed).collect()
            }
        }
    }

    fn layout(&mut self, parts: &[Part<'_, 'a>]) -> Result<Arc<Layout>> {
        let names: SmallVec<_> = parts.iter().map(|(name, _)| *name).collect();
        if let Some(layout) = self.known.get(&names) {
            return Ok(layout.clone());
        }
        let layout = Arc::new(self.lay_out(&names)?);
        self.known.insert(names, layout.clone());
        Ok(layout)
    }

    fn lay_out(&self, names: &[&str]) -> Result<Layout> {
        if names.len() > limits::COMPLEX_PARTS {
            return Err(limits::passed("the number of parts in a complex instance", limits::COMPLEX_PARTS));
        }
        let schema = self.fitter.schema;
        let capitals: Vec<String> = names.iter().map(|name| name.to_ascii_uppercase()).collect();
        let mut entities = Vec::new();
        for name in &capitals {
            entities.push(schema.find_entity(name).filter(|entity| !entities.contains(&Some(*entity))));
        }
        let declared: Vec<EntityId> = entities.iter().flatten().copied().collect();
        let mut kinds = self.kinds.lock().unwrap_or_else(PoisonError::into_inner);
        let id = match declared.is_empty() {
            true => kinds.add(Arc::new(Kind::unknown(&capitals.join("+")))),
            false => kinds.of(schema, &declared),
        };
        if kinds.len() > limits::KINDS {
            return Err(limits::passed("the number of different entities", limits::KINDS));
        }
        let kind = kinds.get(id).clone();
        let name = || Subject::Name(kind.name.as_str().into(), None);
        let faults = [
            (capitals != names).then_some((Fault::LowerCase, Subject::File)),
            (!capitals.is_sorted()).then(|| (Fault::PartOrder, name())),
            (declared.len() < kind.lineage.len()).then(|| (Fault::MissingSupertype, name())),
            declared.is_empty().then(|| (Fault::UnknownEntity, name())),
        ];
        Ok(Layout { id, entities, faults: faults.into_iter().flatten().collect(), kind })
    }
}

fn part<'t, 'a>(record: Parameter<'t, 'a>) -> Option<Part<'t, 'a>> {
    match record.shape() {
        Shape::Record(name, parameters) => Some((name, parameters)),
        _ => None,
    }
}
