//! The kinds of instance that a model holds, each laid out once.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::schema::{EntityId, Kind, Schema};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct KindId(pub u32);

impl KindId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Debug, Default, Clone)]
pub(crate) struct Kinds {
    kinds: Vec<Arc<Kind>>,
    by_entities: FxHashMap<Box<[EntityId]>, KindId>,
    by_name: FxHashMap<String, KindId>,
}

impl Kinds {
    pub fn get(&self, id: KindId) -> &Arc<Kind> {
        &self.kinds[id.index()]
    }

    pub fn len(&self) -> usize {
        self.kinds.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = (KindId, &Kind)> {
        self.kinds.iter().zip(0..).map(|(kind, index)| (KindId(index), &**kind))
    }

    /// The kind that has all these entities.
    pub fn of(&mut self, schema: &Schema, entities: &[EntityId]) -> KindId {
        if let Some(id) = self.by_entities.get(entities) {
            return *id;
        }
        let id = self.add(Arc::new(Kind::new(schema, entities)));
        self.by_entities.insert(entities.into(), id);
        id
    }

    /// Adds a kind, unless one of its name is here.
    pub fn add(&mut self, kind: Arc<Kind>) -> KindId {
        *self.by_name.entry(kind.name.clone()).or_insert_with(|| {
            self.kinds.push(kind);
            KindId(self.kinds.len() as u32 - 1)
        })
    }
}
