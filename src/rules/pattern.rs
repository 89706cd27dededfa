//! Compiled patterns and steps. Names have become slots and indexes; each is compiled to be matched or to be built.

use smallvec::SmallVec;

use super::expression::{Expression, Template};
use super::syntax::Spot;
use crate::schema::{AttributeId, EntityId, Kind, TypeId};
use crate::value::{Name, Value};

/// A variable's slot in its rule's frame.
pub(crate) type Variable = usize;

/// A variable, or a field of it.
pub(crate) type Use = (Variable, Box<[Name]>);

#[derive(Debug)]
pub(crate) enum Pattern {
    Anything,
    Constant(Value),
    /// Takes the value, or sets one field of a record.
    Bind(Variable, Box<[Name]>),
    /// The variable's value, or a field of it: compared when matching, written when building.
    Get(Variable, Box<[Name]>),
    Expression(Box<Expression>),
    /// Replaces source instances by what they become.
    Translated(Box<Pattern>),
    /// By this quantity, or by that of each typed value.
    Scaled(Option<usize>, Box<Pattern>),
    Entity(Box<EntityPattern>),
    Typed(TypeId, Box<Pattern>),
    /// A type's name, and the value.
    AnyTyped(Box<[Pattern; 2]>),
    Record(Vec<(Name, Pattern)>),
    List(Vec<Pattern>),
    Including(Vec<Guarded>),
    Each(Box<Each>),
    Maybe(Box<Guarded>),
    Either(Vec<Guarded>),
    /// The pattern if the condition holds, and the other if not.
    If(Box<Expression>, Box<[Pattern; 2]>),
    Both(Vec<Pattern>),
    Not(Box<Pattern>),
    /// Matches, and counts nothing as read.
    Peek(Box<Pattern>),
    Try(Box<Guarded>),
    /// `soft`: that no case fits is only no match.
    Form {
        form: usize,
        soft: bool,
        inner: Box<Pattern>,
    },
    Table {
        table: usize,
        soft: bool,
        inner: Box<Pattern>,
    },
    Role(usize, Box<Pattern>),
    AttributeOf(String, Box<Pattern>),
    /// With a number that tells it from the other shared patterns of its rule.
    Shared(usize, Box<Guarded>),
}

/// A pattern with the variables that it binds when matched, or uses when built.
#[derive(Debug)]
pub(crate) struct Guarded {
    pub pattern: Pattern,
    pub variables: Vec<Variable>,
    /// The same, down to the fields that building uses.
    pub uses: Vec<Use>,
}

/// The `$a $b` of `each`, `gather` and `split`: one variable is the item, and several are its fields.
#[derive(Debug)]
pub(crate) struct Item(pub Vec<(Name, Variable)>);

#[derive(Debug)]
pub(crate) struct Each {
    pub item: Item,
    pub list: Pattern,
    pub body: Pattern,
    /// Other variables that the body binds, on which all items must agree.
    pub common: Vec<Variable>,
}

#[derive(Debug)]
pub(crate) struct EntityPattern {
    pub spot: Spot,
    /// More than one make a complex instance.
    pub leaves: Vec<Leaf>,
}

#[derive(Debug)]
pub(crate) struct Leaf {
    /// Any one of these. None is `any`.
    pub entities: SmallVec<[EntityId; 1]>,
    /// The variables of a `maybe` leaf.
    pub optional: Option<Vec<Variable>>,
    pub uses: Vec<Use>,
    /// `its entity`
    pub class: Option<Pattern>,
    pub members: Vec<Member>,
}

#[derive(Debug)]
pub(crate) enum Member {
    /// `attribute` has one entry for each of the leaf's entities that declares it anew.
    Attribute {
        attribute: SmallVec<[AttributeId; 1]>,
        pattern: Pattern,
        spot: Spot,
    },
    This(Pattern),
    Number(Pattern),
    Via(Box<Via>),
    Group {
        condition: Option<Box<Expression>>,
        members: Vec<Member>,
        variables: Vec<Variable>,
    },
}

#[derive(Debug)]
pub(crate) struct Via {
    pub spot: Spot,
    pub entity: EntityId,
    pub attribute: AttributeId,
    pub how: HowMany,
}

#[derive(Debug)]
pub(crate) enum HowMany {
    One(Guarded),
    Maybe(Guarded),
    None(Pattern),
    Each(Each),
}

#[derive(Debug)]
pub(crate) struct Step {
    pub spot: Spot,
    pub action: Action,
}

#[derive(Debug)]
pub(crate) enum Action {
    /// Builds a pattern into a variable.
    Let(Variable, Pattern),
    /// Gives `via`s to each instance that `subject` has become.
    Add {
        subject: Pattern,
        members: Vec<Member>,
    },
    /// As `Let`, but `none` for a value that this step has had before.
    First(Variable, Expression),
    Map {
        result: Variable,
        /// Counts the items from 0.
        index: Option<Variable>,
        item: Variable,
        over: Expression,
        body: Pattern,
    },
    When(Expression),
    Match {
        subject: Pattern,
        pattern: Pattern,
    },
    Among {
        /// An instance that cannot be read is passed over.
        lenient: bool,
        entity: EntityId,
        each: Each,
    },
    Gather {
        item: Item,
        list: Variable,
        key: Pattern,
    },
    Split {
        item: Item,
        over: Pattern,
    },
    Say {
        tone: Tone,
        over: Option<(Variable, Box<Expression>)>,
        condition: Option<Expression>,
        text: Template,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Tone {
    Count,
    Note,
    Warn,
    Fail,
    Stop,
}

impl Leaf {
    pub fn admits(&self, kind: &Kind) -> bool {
        self.entities.is_empty() || self.entities.iter().any(|entity| kind.is_a(*entity))
    }
}
