//! What an EXPRESS schema declares: entities, inheritance, attributes and types.

mod declarations;
mod dictionary;
mod express;
mod kind;
mod show;

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::value::Str;

pub(crate) use dictionary::from_dictionary;
pub(crate) use express::from_express;
pub(crate) use kind::{Kind, Slot};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct EntityId(pub u16);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct TypeId(pub u16);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct AttributeId(pub u16);

#[derive(Debug)]
pub(crate) struct Schema {
    /// As a file's header names it.
    pub name: String,
    pub entities: Vec<Entity>,
    pub types: Vec<NamedType>,
    pub attributes: Vec<Attribute>,
    /// Entities and types, by their names in capitals.
    names: FxHashMap<Box<str>, Type>,
}

#[derive(Debug)]
pub(crate) struct Entity {
    /// Spelt as in the schema.
    pub name: String,
    pub is_abstract: bool,
    pub supertypes: Vec<EntityId>,
    /// Every supertype and then the entity itself, in the order their attributes are written.
    pub lineage: Vec<EntityId>,
    /// The explicit attributes that it declares itself.
    pub own: Vec<AttributeId>,
    /// Inherited attributes that it derives, which are written as `*`.
    pub derives: Vec<AttributeId>,
}

#[derive(Debug)]
pub(crate) struct Attribute {
    pub name: String,
    pub owner: EntityId,
    pub optional: bool,
    pub ty: Type,
}

#[derive(Debug)]
pub(crate) struct NamedType {
    /// Spelt as in the schema.
    pub name: String,
    /// As a typed value spells it.
    pub capitals: Str,
    pub definition: Definition,
}

#[derive(Debug)]
pub(crate) enum Definition {
    Alias(Type),
    /// The items, in capitals.
    Enumeration(Vec<Str>),
    /// Each member is an entity or a named type.
    Select(Vec<Type>),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Type {
    Integer,
    Real,
    Number,
    Boolean,
    Logical,
    String,
    Binary,
    Entity(EntityId),
    Named(TypeId),
    Aggregate(Arc<Aggregate>),
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Aggregate {
    pub collection: Collection,
    /// Bounds on the number of items, for an array too.
    pub least: usize,
    pub most: Option<usize>,
    pub optional_items: bool,
    pub item: Type,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Collection {
    Array,
    Bag,
    List,
    Set,
}

impl Schema {
    /// A schema that declares nothing. Under it any file can be read, with its values as they are written.
    pub fn empty(name: &str) -> Self {
        Self { name: name.into(), entities: vec![], types: vec![], attributes: vec![], names: FxHashMap::default() }
    }

    /// The attribute as `Entity.Attribute`.
    pub fn path(&self, id: AttributeId) -> String {
        let attribute = self.attribute(id);
        format!("{}.{}", self.entity(attribute.owner).name, attribute.name)
    }

    pub fn entity(&self, id: EntityId) -> &Entity {
        &self.entities[usize::from(id.0)]
    }

    pub fn attribute(&self, id: AttributeId) -> &Attribute {
        &self.attributes[usize::from(id.0)]
    }

    pub fn named_type(&self, id: TypeId) -> &NamedType {
        &self.types[usize::from(id.0)]
    }

    pub fn entity_ids(&self) -> impl Iterator<Item = EntityId> + use<> {
        (0..self.entities.len() as u16).map(EntityId)
    }

    /// The entity or named type of this name, in any case.
    pub fn find(&self, name: &str) -> Option<&Type> {
        self.names.get(name).or_else(|| self.names.get(name.to_ascii_uppercase().as_str()))
    }

    pub fn find_entity(&self, name: &str) -> Option<EntityId> {
        match self.find(name) {
            Some(Type::Entity(id)) => Some(*id),
            _ => None,
        }
    }

    pub fn find_type(&self, name: &str) -> Option<TypeId> {
        match self.find(name) {
            Some(Type::Named(id)) => Some(*id),
            _ => None,
        }
    }

    /// Whether `entity` is `ancestor` or a subtype of it.
    pub fn is_a(&self, entity: EntityId, ancestor: EntityId) -> bool {
        self.entity(entity).lineage.contains(&ancestor)
    }

    /// The entity's explicit attributes, inherited ones first.
    pub fn attributes_of(&self, entity: EntityId) -> impl Iterator<Item = AttributeId> + '_ {
        self.entity(entity).lineage.iter().flat_map(|owner| self.entity(*owner).own.iter().copied())
    }

    pub fn find_attribute(&self, entity: EntityId, name: &str) -> Option<AttributeId> {
        self.attributes_of(entity).find(|id| self.attribute(*id).name.eq_ignore_ascii_case(name))
    }

    /// The type with its aliases followed: a simple type, an entity, an aggregate, an enumeration or a select.
    pub fn underlying<'a>(&'a self, mut ty: &'a Type) -> &'a Type {
        while let Type::Named(id) = ty
            && let Definition::Alias(next) = &self.named_type(*id).definition
        {
            ty = next;
        }
        ty
    }

    pub fn aggregate<'a>(&'a self, ty: &'a Type) -> Option<&'a Aggregate> {
        match self.underlying(ty) {
            Type::Aggregate(aggregate) => Some(aggregate),
            _ => None,
        }
    }

    pub fn enumeration(&self, ty: &Type) -> Option<&[Str]> {
        match self.definition(ty)? {
            Definition::Enumeration(items) => Some(items),
            _ => None,
        }
    }

    pub fn select(&self, ty: &Type) -> Option<&[Type]> {
        match self.definition(ty)? {
            Definition::Select(members) => Some(members),
            _ => None,
        }
    }

    fn definition(&self, ty: &Type) -> Option<&Definition> {
        match self.underlying(ty) {
            Type::Named(id) => Some(&self.named_type(*id).definition),
            _ => None,
        }
    }

    /// Whether an entity that `ty` allows, directly or through selects, passes `test`.
    pub fn allows_entity(&self, ty: &Type, test: &impl Fn(EntityId) -> bool) -> bool {
        match self.underlying(ty) {
            Type::Entity(id) => test(*id),
            other => self.select(other).is_some_and(|members| members.iter().any(|m| self.allows_entity(m, test))),
        }
    }

    /// Whether the select `ty` allows a value that carries the name `carried`.
    pub fn allows_typed(&self, ty: &Type, carried: TypeId) -> bool {
        self.select(ty).unwrap_or_default().iter().any(|member| match member {
            Type::Named(id) => self.aliases(carried).any(|alias| alias == *id) || self.allows_typed(member, carried),
            _ => false,
        })
    }

    /// The named type, and each named type that it is defined as.
    pub fn aliases(&self, id: TypeId) -> impl Iterator<Item = TypeId> + '_ {
        std::iter::successors(Some(id), |id| match self.named_type(*id).definition {
            Definition::Alias(Type::Named(next)) => Some(next),
            _ => None,
        })
    }

    /// The type as EXPRESS spells it.
    pub fn spell(&self, ty: &Type) -> String {
        match ty {
            Type::Entity(id) => self.entity(*id).name.clone(),
            Type::Named(id) => self.named_type(*id).name.clone(),
            Type::Aggregate(many) => {
                let collection = format!("{:?}", many.collection).to_uppercase();
                let most = many.most.map_or("?".into(), |most| most.to_string());
                let least = if many.collection == Collection::Array { 1 } else { many.least };
                let optional = if many.optional_items { "OPTIONAL " } else { "" };
                format!("{collection} [{least}:{most}] OF {optional}{}", self.spell(&many.item))
            }
            simple => format!("{simple:?}").to_uppercase(),
        }
    }
}

#[cfg(test)]
mod tests;
