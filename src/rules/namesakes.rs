//! What stands for what in a same-name mapping: the same name, or else the one that a `renamed` entry gives.

use std::sync::Arc;

use super::RuleSet;
use crate::schema::{AttributeId, EntityId, Kind, Type, TypeId};
use crate::value::Str;

/// The `renamed`, `dependent` and `enumerations` entries. In each pair the source comes first.
#[derive(Debug, Default)]
pub(crate) struct Namesakes {
    pub entities: Vec<Renamed<EntityId>>,
    pub attributes: Vec<Renamed<(EntityId, AttributeId)>>,
    pub types: Vec<Renamed<TypeId>>,
    pub items: Vec<Renamed<(TypeId, Str)>>,
    /// Source entities that are there only for what refers to them.
    pub dependent: Vec<EntityId>,
    /// The enumeration item that says nothing.
    pub blank: Option<String>,
    /// The item that says: it is named elsewhere.
    pub other: Option<String>,
    /// For an attribute's name, the text attributes that may name its item.
    pub named_in: Vec<(String, Vec<String>)>,
}

#[derive(Debug)]
pub(crate) struct Renamed<T> {
    pub from: T,
    pub to: T,
    pub note: Option<Arc<str>>,
}

impl RuleSet {
    /// The entity that a copy has, and what to say of it.
    pub fn namesake(&self, entity: EntityId) -> Option<(EntityId, Option<&Arc<str>>)> {
        let is_concrete = |entity: &EntityId| !self.target.entity(*entity).is_abstract;
        let same = self.target.find_entity(&self.source.entity(entity).name).filter(is_concrete);
        let renamed = || self.namesakes.entities.iter().find(|row| row.from == entity && is_concrete(&row.to));
        same.map(|same| (same, None)).or_else(|| renamed().map(|row| (row.to, row.note.as_ref())))
    }

    /// Whether a rule could take an instance of this kind. A fallback leaves to the copy what it can.
    pub fn could_take(&self, rule: usize, kind: &Kind) -> bool {
        let (rule, is_copied) = (&self.rules[rule], |leaf: &EntityId| self.namesake(*leaf).is_some());
        rule.could_match(kind) && !(rule.fallback && kind.leaves.iter().all(is_copied))
    }

    /// The slot of `to` that takes an attribute of `from`.
    pub fn slot_for(&self, from: &Kind, attribute: AttributeId, to: &Kind) -> Option<usize> {
        to.slot_named(&self.target, &self.source.attribute(attribute).name).or_else(|| {
            let fits = |row: &&Renamed<(EntityId, AttributeId)>| {
                row.from.1 == attribute && from.is_a(row.from.0) && to.is_a(row.to.0)
            };
            to.slot(self.namesakes.attributes.iter().find(fits)?.to.1)
        })
    }

    /// The target's types that a value of this one may take in a select, the best first.
    pub fn types_for(&self, ty: TypeId) -> impl Iterator<Item = (TypeId, Option<&Arc<str>>)> {
        let same = self.target.find_type(&self.source.named_type(ty).capitals).map(|same| (same, None));
        let renamed = self.namesakes.types.iter().filter(move |row| row.from == ty);
        same.into_iter().chain(renamed.map(|row| (row.to, row.note.as_ref())))
    }

    /// The item of the enumeration `to` that stands for an item of `from`.
    pub fn item_for(&self, from: &Type, item: &str, to: &Type) -> Option<&Str> {
        let is_row = |row: &&Renamed<(TypeId, Str)>| Type::Named(row.from.0) == *from && &*row.from.1 == item;
        let mut renamed = self.namesakes.items.iter().filter(is_row);
        self.item_named(to, item).or_else(|| renamed.find_map(|row| self.item_named(to, &row.to.1)))
    }

    pub fn blank_item(&self, of: &Type) -> Option<&Str> {
        self.item_named(of, self.namesakes.blank.as_deref()?)
    }

    pub fn other_item(&self, of: &Type) -> Option<&Str> {
        self.item_named(of, self.namesakes.other.as_deref()?)
    }

    fn item_named(&self, of: &Type, name: &str) -> Option<&Str> {
        self.target.enumeration(of)?.iter().find(|item| item.eq_ignore_ascii_case(name))
    }

    /// The slot of `kind` that may name an item of the attribute of this name.
    pub fn naming_slot(&self, attribute: &str, kind: &Kind) -> Option<usize> {
        let rows = self.namesakes.named_in.iter().filter(|(name, _)| name.eq_ignore_ascii_case(attribute));
        rows.flat_map(|(_, names)| names).find_map(|name| kind.slot_named(&self.target, name))
    }

    pub fn is_dependent(&self, kind: &Kind) -> bool {
        self.namesakes.dependent.iter().any(|entity| kind.is_a(*entity))
    }
}
