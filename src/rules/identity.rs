//! What identifies each thing that the rules make: the compiled `identifiers` and `identity` entries.

use regex_lite::Regex;

use crate::schema::{AttributeId, EntityId};

#[derive(Debug)]
pub(crate) struct Identifiers {
    /// What the user has named the project, if anything.
    pub pin: Option<String>,
    /// Matches a name that tells no project from another.
    pub generic: Option<Regex>,
    /// Matches the part of a name that tells one revision from another.
    pub revision: Option<Regex>,
    pub source: Layout,
    pub target: Layout,
    /// In the order that they are settled.
    pub identities: Vec<Identity>,
}

/// How one schema keeps its identifiers.
#[derive(Debug)]
pub(crate) struct Layout {
    pub attribute: AttributeId,
    /// Leads from the instance that holds an identifier to the one that it identifies, if they differ.
    pub of: Option<AttributeId>,
    /// The entities that stand for the whole model, each with its name.
    pub project: Vec<(EntityId, AttributeId)>,
    /// Attributes that are no part of an instance's content.
    pub volatile: Vec<AttributeId>,
    /// Entities whose operands may come in any order, however they nest.
    pub unordered: Vec<EntityId>,
}

#[derive(Debug)]
pub(crate) struct Identity {
    /// The digest of the entry's name.
    pub salt: u128,
    pub entities: Vec<EntityId>,
    pub within: Vec<Path>,
    pub name: Vec<Path>,
    /// Each counts only for instances that all before it leave alike.
    pub ties: Vec<Path>,
}

pub(crate) type Path = Vec<Step>;

#[derive(Debug)]
pub(crate) enum Step {
    /// Whichever of these the instance has.
    Attribute(Vec<AttributeId>),
    /// The instances of this entity that refer to it there.
    Via(EntityId, AttributeId),
    /// Itself, if it is of this entity.
    Is(EntityId),
    /// Itself, unless one of these attributes has this text.
    Unless(Vec<AttributeId>, String),
    /// Its entity's name.
    Entity,
    /// All its attributes, or all but the lists.
    Values { lists: bool },
}
