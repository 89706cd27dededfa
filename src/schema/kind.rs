//! What an instance is: one entity or a complex of several, with its attributes laid out in slots.

use super::{AttributeId, EntityId, Schema, Type};

const NO_SLOT: u16 = u16::MAX;

#[derive(Debug)]
pub(crate) struct Kind {
    /// In capitals. A complex instance joins its leaves with `+`.
    pub name: String,
    /// The entities that have no subtype in this kind, by name. None if the schema does not know the name.
    pub leaves: Vec<EntityId>,
    /// Every entity, in the order its attributes are written: by inheritance for one leaf, else by name.
    pub lineage: Vec<EntityId>,
    pub slots: Vec<Slot>,
    membership: Vec<bool>,
    slot_of: Vec<u16>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Slot {
    pub attribute: AttributeId,
    pub derived: bool,
}

impl Kind {
    /// The kind that has all these entities. Supertypes among them add nothing.
    pub fn new(schema: &Schema, entities: &[EntityId]) -> Self {
        let capitals = |id: &EntityId| schema.entity(*id).name.to_ascii_uppercase();
        let is_leaf = |id: &&EntityId| !entities.iter().any(|other| other != *id && schema.is_a(*other, **id));
        let mut leaves: Vec<EntityId> = entities.iter().filter(is_leaf).copied().collect();
        leaves.sort_by_cached_key(capitals);
        leaves.dedup();
        let mut lineage: Vec<EntityId> = leaves.iter().flat_map(|id| schema.entity(*id).lineage.clone()).collect();
        if leaves.len() > 1 {
            lineage.sort_by_cached_key(capitals);
            lineage.dedup();
        }
        let derived = |attribute| lineage.iter().any(|id| schema.entity(*id).derives.contains(&attribute));
        let attributes = lineage.iter().flat_map(|id| schema.entity(*id).own.iter().copied());
        let slots: Vec<Slot> = attributes.map(|attribute| Slot { attribute, derived: derived(attribute) }).collect();
        let mut membership = vec![false; schema.entities.len()];
        lineage.iter().for_each(|id| membership[usize::from(id.0)] = true);
        let mut slot_of = vec![NO_SLOT; schema.attributes.len()];
        slots.iter().zip(0..).for_each(|(slot, index)| slot_of[usize::from(slot.attribute.0)] = index);
        let name = leaves.iter().map(capitals).collect::<Vec<_>>().join("+");
        Self { name, leaves, lineage, slots, membership, slot_of }
    }

    /// The kind of an instance whose entity the schema does not declare.
    pub fn unknown(name: &str) -> Self {
        let name = name.to_ascii_uppercase();
        Self { name, leaves: vec![], lineage: vec![], slots: vec![], membership: vec![], slot_of: vec![] }
    }

    pub fn is_a(&self, entity: EntityId) -> bool {
        self.membership.get(usize::from(entity.0)).is_some_and(|member| *member)
    }

    pub fn slot(&self, attribute: AttributeId) -> Option<usize> {
        self.slot_of.get(usize::from(attribute.0)).filter(|slot| **slot != NO_SLOT).map(|slot| usize::from(*slot))
    }

    /// The first slot whose attribute has this name, in any case.
    pub fn slot_named(&self, schema: &Schema, name: &str) -> Option<usize> {
        self.slots.iter().position(|slot| schema.attribute(slot.attribute).name.eq_ignore_ascii_case(name))
    }

    /// Whether an instance of this kind may stand where `ty` is declared.
    pub fn fits(&self, schema: &Schema, ty: &Type) -> bool {
        schema.allows_entity(ty, &|entity| self.is_a(entity))
    }
}
