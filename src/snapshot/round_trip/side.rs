//! A model as the rules see it: in their units, and through the forms that `round_trip` entries name.

use rustc_hash::FxHashMap;

use crate::model::Model;
use crate::rules::RuleSet;
use crate::snapshot::spelling::{entity, name, plain, quoted};
use crate::value::{Id, Value};
use crate::{Result, engine};

/// Items of a list that a message shows.
const MOST_ITEMS: usize = 8;

pub(super) struct Side<'a> {
    pub model: &'a Model,
    rules: &'a RuleSet,
    /// Of each instance.
    values: Vec<Vec<Value>>,
    /// What stands for each instance that a form reads.
    pub meanings: FxHashMap<Id, Value>,
}

impl<'a> Side<'a> {
    pub fn read(rules: &'a RuleSet, model: &'a Model) -> Result<Self> {
        engine::read(rules, model, |reader| {
            let (mut values, mut meanings) = (Vec::new(), FxHashMap::default());
            for id in model.ids() {
                let kind = model.kind(id);
                let typed = model.instance(id).values.iter().zip(&kind.slots);
                let scaled =
                    typed.map(|(value, slot)| reader.scaled(value, &model.schema.attribute(slot.attribute).ty));
                values.push(scaled.collect::<Result<_>>()?);
                let entries =
                    rules.round_trips.iter().filter(|entry| entry.entities.iter().any(|listed| kind.is_a(*listed)));
                for form in entries.filter_map(|entry| entry.form) {
                    if let Some(Ok(meaning)) = reader.one(form, id)? {
                        meanings.insert(id, meaning);
                    }
                }
            }
            Ok(Self { model, rules, values, meanings })
        })
    }

    pub fn values(&self, id: Id) -> &[Value] {
        &self.values[id.index()]
    }

    pub fn name(&self, id: Id) -> Option<&str> {
        name(self.model, &self.rules.labels, id)?.as_str()
    }

    /// Whether the value says nothing, and so cannot be lost.
    pub fn is_blank(&self, value: &Value) -> bool {
        match value.untyped() {
            Value::Null | Value::Derived | Value::Broken(_) => true,
            Value::Text(text) => text.trim().is_empty(),
            Value::Enum(item) => self.rules.unstated.iter().any(|unstated| unstated.eq_ignore_ascii_case(item)),
            Value::List(items) => items.iter().all(|item| self.is_blank(item)),
            _ => false,
        }
    }

    /// Its entity and its name.
    pub fn describe(&self, id: Id) -> String {
        let entity = entity(self.model, id);
        self.name(id).map_or(entity.clone(), |name| format!("{entity} {}", quoted(name)))
    }

    pub fn show(&self, value: &Value) -> String {
        match value.untyped() {
            Value::Ref(id) => match self.meanings.get(id).filter(|meaning| !matches!(meaning, Value::Ref(_))) {
                Some(meaning) => plain(meaning, false),
                None => self.describe(*id),
            },
            Value::List(items) => {
                let more = (items.len() > MOST_ITEMS).then(|| "...".into());
                let shown = items.iter().take(MOST_ITEMS).map(|item| self.show(item)).chain(more);
                format!("[{}]", Vec::from_iter(shown).join(", "))
            }
            other => plain(other, false),
        }
    }
}
