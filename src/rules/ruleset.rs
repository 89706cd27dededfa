//! The rules of one pair of schemas, compiled for one direction. This is all that the engine sees of them.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::expression::{Expression, Function};
use super::identity::Identifiers;
use super::namesakes::Namesakes;
use super::pattern::{Action, Pattern, Step, Variable};
pub(crate) use super::syntax::entries::Harm;
use super::syntax::{Sources, Spot};
use crate::schema::{AttributeId, EntityId, Kind, Schema, TypeId};
use crate::value::{Name, Value};

#[derive(Debug)]
pub(crate) struct RuleSet {
    pub source: Arc<Schema>,
    pub target: Arc<Schema>,
    pub sources: Sources,
    pub same_name: bool,
    pub keep_numbers: bool,
    /// Source attributes that name an instance.
    pub labels: Vec<String>,
    /// The form that gives an instance's mark and GUID.
    pub identified_by: Option<usize>,
    /// Enumeration items that say nothing.
    pub unstated: Vec<String>,
    /// Each option's value in this run.
    pub options: Vec<(String, Value)>,
    /// Indexed by the lists below.
    pub rules: Vec<Rule>,
    /// The first has no name: it holds the rules without a `role`.
    pub roles: Vec<Role>,
    pub forms: Vec<Form>,
    /// Rules with no source side.
    pub once: Vec<usize>,
    pub aspects: Vec<usize>,
    pub defaults: Vec<usize>,
    pub tables: Vec<Table>,
    pub globals: Vec<Global>,
    pub quantities: Vec<Quantity>,
    /// For each named type of the source schema and of the target schema, its quantity.
    pub quantity_of: [Vec<Option<usize>>; 2],
    pub unmappable: Vec<Unmappable>,
    pub round_trips: Vec<RoundTrip>,
    /// What `blanks` entries say, in the order of their layers.
    pub blanks: Vec<(EntityId, AttributeId, Harm)>,
    /// Source attributes that a `via` follows.
    pub followed: FxHashSet<AttributeId>,
    /// How many expressions have a number as [`Expression::costly`].
    pub costly_expressions: usize,
    pub namesakes: Namesakes,
    pub identifiers: Option<Identifiers>,
}

#[derive(Debug)]
pub(crate) struct Rule {
    pub id: Arc<str>,
    /// The digest of its id.
    pub salt: u128,
    pub spot: Spot,
    /// The name of each slot of its frame.
    pub variables: Vec<String>,
    /// The slots that are not the items of an `each`.
    pub outer_variables: Vec<Variable>,
    pub source: Pattern,
    pub steps: Vec<Step>,
    pub target: Pattern,
    pub on_demand: bool,
    /// It takes only what the same-name copy has no entity for.
    pub fallback: bool,
    pub shared: bool,
    /// An instance must be one of each of these lists for the source pattern to match.
    pub roots: Vec<Vec<EntityId>>,
    /// A field that a value must have for the source pattern to match.
    pub tag: Option<Box<[Name]>>,
    /// Of defaults: the slots of `identity` and `serial`, where they are used.
    pub counters: [Option<Variable>; 2],
}

#[derive(Debug, Default)]
pub(crate) struct Role {
    pub name: String,
    /// The most specific first.
    pub rules: Vec<usize>,
}

#[derive(Debug, Default)]
pub(crate) struct Form {
    pub name: String,
    /// The digest of its name.
    pub salt: u128,
    /// In the order they are tried.
    pub reading: Vec<usize>,
    pub writing: Vec<usize>,
    /// Reading it costs less than remembering it would.
    pub is_plain: bool,
}

/// One column of a table against its first.
#[derive(Debug)]
pub(crate) struct Table {
    pub name: String,
    /// What a variable holds, and what stands in the model.
    pub rows: Vec<[Value; 2]>,
    pub otherwise: Otherwise,
}

/// What a table makes of a value that no row has.
#[derive(Debug)]
pub(crate) enum Otherwise {
    Fail,
    Same,
    Nothing,
    /// With a warning.
    Row([Value; 2]),
}

#[derive(Debug)]
pub(crate) enum Global {
    /// Worked out by this rule.
    Computed(usize),
    Function(Arc<Function>),
    /// A hash of the input.
    Seed,
}

#[derive(Debug)]
pub(crate) struct Quantity {
    pub spot: Spot,
    pub scale: Expression,
}

/// What an `ignore` or a `lost` entry says of the source schema.
#[derive(Debug, Default)]
pub(crate) struct Unmappable {
    pub id: Arc<str>,
    /// Whether it is reported.
    pub lost: bool,
    pub deep: bool,
    /// It is only about instances that nothing refers to.
    pub unused: bool,
    pub because: String,
    pub entities: Vec<EntityId>,
    pub attributes: Vec<(EntityId, AttributeId)>,
    pub types: Vec<TypeId>,
    /// Enumeration items and select members, in capitals.
    pub items: FxHashMap<TypeId, Vec<String>>,
}

impl Unmappable {
    pub fn lists(&self, kind: &Kind) -> bool {
        self.entities.iter().any(|entity| kind.is_a(*entity))
    }
}

/// What a `round_trip` entry says of the source schema.
#[derive(Debug, Default)]
pub(crate) struct RoundTrip {
    pub id: String,
    /// The form that its entities are compared by. Without one they are not compared.
    pub form: Option<usize>,
    pub entities: Vec<EntityId>,
    pub parts: Vec<(EntityId, Changing)>,
}

/// The part of an instance that a `round_trip` entry lists.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Changing {
    Attribute(AttributeId),
    Entity,
    /// What the scene shows of it.
    Shape,
}

impl Rule {
    /// The last one, which is the one that counts.
    pub fn step_that_gives(&self, variable: Variable) -> Option<Spot> {
        let gives = |step: &&Step| match step.action {
            Action::Let(given, _) | Action::First(given, _) | Action::Map { result: given, .. } => given == variable,
            _ => false,
        };
        self.steps.iter().rfind(gives).map(|step| step.spot)
    }

    pub fn could_match(&self, kind: &Kind) -> bool {
        self.roots.iter().all(|entities| entities.iter().any(|entity| kind.is_a(*entity)))
    }
}

impl RuleSet {
    pub fn form_named(&self, name: &str) -> Option<usize> {
        self.forms.iter().position(|form| form.name == name)
    }

    /// The first `ignore` or `lost` entry that lists this kind, whether or not something refers to an instance.
    pub fn entity_declaration(&self, kind: &Kind) -> Option<&Unmappable> {
        self.unmappable.iter().find(|entry| !entry.unused && entry.lists(kind))
    }

    pub fn attribute_declaration(&self, kind: &Kind, slot: usize) -> Option<&Unmappable> {
        let attribute = kind.slots.get(slot)?.attribute;
        let is_listed = |(entity, listed): &(EntityId, AttributeId)| *listed == attribute && kind.is_a(*entity);
        self.unmappable.iter().find(|entry| entry.attributes.iter().any(is_listed))
    }

    pub fn is_unstated(&self, item: &str) -> bool {
        self.unstated.iter().any(|word| word.eq_ignore_ascii_case(item))
    }

    /// Whether the slot is an enumeration with an item that says no more than a blank does.
    pub fn may_be_unstated(&self, kind: &Kind, slot: usize) -> bool {
        let items = self.source.enumeration(&self.source.attribute(kind.slots[slot].attribute).ty);
        items.is_some_and(|items| items.iter().any(|item| self.is_unstated(item)))
    }

    /// What a `blanks` entry says of the slot.
    pub fn harm_of_blank(&self, kind: &Kind, slot: usize) -> Option<Harm> {
        let attribute = kind.slots.get(slot)?.attribute;
        let is_listed =
            |(entity, listed, _): &&(EntityId, AttributeId, Harm)| *listed == attribute && kind.is_a(*entity);
        self.blanks.iter().rfind(is_listed).map(|(.., harm)| *harm)
    }

    /// The `ignore` or `lost` entry that lists this type.
    pub fn type_declaration(&self, ty: TypeId) -> Option<&Unmappable> {
        self.unmappable.iter().find(|entry| entry.types.contains(&ty))
    }

    /// The entry that lists this enumeration item or select member, or its whole type.
    pub fn item_declaration(&self, ty: TypeId, item: &str) -> Option<&Unmappable> {
        let lists = |items: &Vec<String>| items.iter().any(|listed| listed.eq_ignore_ascii_case(item));
        self.unmappable.iter().find(|entry| entry.items.get(&ty).is_some_and(lists)).or(self.type_declaration(ty))
    }

    /// `file:line` of a rule.
    pub fn place(&self, rule: usize) -> String {
        self.sources.place(self.rules[rule].spot)
    }
}
