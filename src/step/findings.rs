//! Where a file departs from the standard or its schema, grouped by kind.

use std::collections::BTreeMap;

use crate::report::{Note, Severity};
use crate::schema::{AttributeId, EntityId};
use crate::value::Str;

/// Places that are kept for each group.
const SPOTS: usize = 5;
/// Damaged values that get a note of their own.
const DAMAGE_NOTES: usize = 1000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fault {
    ByteOrderMark,
    Utf16,
    Windows1252,
    Undecodable,
    RawCharacters,
    Padding,
    Preamble,
    Postscript,
    HeaderEntity,
    RepeatedRecord,
    LowerCase,
    BareBackslash,
    LooseReal,
    IntegerForReal,
    RealForInteger,
    SpeltLogical,
    UnknownBoolean,
    ZeroReference,
    MissingValue,
    MissingItem,
    NotDerived,
    Derived,
    TypedOutsideSelect,
    UntypedInSelect,
    TypeNotInSelect,
    TooFewValues,
    TooManyEmptyValues,
    MissingSupertype,
    InheritedInPart,
    PartOrder,
    UnknownEntity,
    AbstractEntity,
    WrongEntity,
    Bounds,
    UnknownPart,
    TooManyValues,
    DecimalComma,
    Dangling,
    WrongType,
}

impl Fault {
    /// What is wrong, and how it is read.
    pub fn describe(self) -> (&'static str, &'static str) {
        match self {
            Self::ByteOrderMark => ("the file starts with a byte-order mark", "read as UTF-8"),
            Self::Utf16 => ("the file is UTF-16", "decoded"),
            Self::Windows1252 => {
                ("the file is neither ASCII nor UTF-8", "read as Windows-1252, unless --encoding names another")
            }
            Self::Undecodable => ("some bytes are not of the encoding that was named", "replaced"),
            Self::RawCharacters => ("a string holds characters that are not escaped", "kept"),
            Self::Padding => ("a string is padded with blanks", "trimmed"),
            Self::Preamble => ("text stands before `ISO-10303-21;`", "skipped"),
            Self::Postscript => ("text stands after `END-ISO-10303-21;`", "skipped"),
            Self::HeaderEntity => ("an entry of the header is malformed", "skipped"),
            Self::RepeatedRecord => ("a record stands twice, letter for letter", "read once"),
            Self::LowerCase => ("a keyword is in lower case", "read as capitals"),
            Self::BareBackslash => ("a string has a bare backslash", "kept as written"),
            Self::LooseReal => ("a real is spelt as in C or Fortran", "read as that number"),
            Self::IntegerForReal => ("an integer stands for a real", "read as that number"),
            Self::RealForInteger => ("a real stands for an integer", "read as that number"),
            Self::SpeltLogical => ("a logical is spelt out", "read by its first letter"),
            Self::UnknownBoolean => ("a boolean is `.U.`", "read as unknown"),
            Self::ZeroReference => ("`#0` stands for no value", "read as `$`"),
            Self::MissingValue => ("a mandatory value is missing", "left empty"),
            Self::MissingItem => ("a set has an empty item", "left out"),
            Self::NotDerived => ("`*` stands for a value that is not derived", "read as `$`"),
            Self::Derived => ("a derived value is not written as `*`", "read as `*`"),
            Self::TypedOutsideSelect => ("a typed value stands outside a select", "read without its type"),
            Self::UntypedInSelect => ("a value in a select does not name its type", "read without one"),
            Self::TypeNotInSelect => ("a value has a type that its select does not allow", "kept"),
            Self::TooFewValues => ("a record has too few values", "the last ones are left empty"),
            Self::TooManyEmptyValues => ("a record has too many values, which are empty", "left out"),
            Self::MissingSupertype => ("a complex instance leaves out a supertype", "its values are left empty"),
            Self::InheritedInPart => ("a part of a complex instance repeats inherited values", "read"),
            Self::PartOrder => ("the parts of a complex instance are not in alphabetical order", "read"),
            Self::UnknownEntity => ("the schema has no such entity", "kept as written"),
            Self::AbstractEntity => ("an abstract entity is instantiated", "kept"),
            Self::WrongEntity => ("a reference is to an instance of the wrong entity", "kept"),
            Self::Bounds => ("an aggregate has too few or too many items", "kept"),
            Self::UnknownPart => ("a part of a complex instance is unknown or stands twice", "left out"),
            Self::TooManyValues => ("a record has too many values", "the last ones are left out"),
            Self::DecimalComma => ("numbers seem to have a decimal comma", "unusable"),
            Self::Dangling => ("a reference is to an instance that is not in the file", "unusable"),
            Self::WrongType => ("a value is not of its declared type", "unusable"),
        }
    }

    /// Whether no edition of the standard allows it.
    pub fn is_violation(self) -> bool {
        !matches!(self, Self::ByteOrderMark | Self::RawCharacters | Self::Padding)
    }

    /// Whether something is lost by it.
    fn is_damage(self) -> bool {
        use Fault::*;
        matches!(self, Undecodable | MissingItem | UnknownPart | TooManyValues | DecimalComma | Dangling | WrongType)
    }
}

/// What a fault is about.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Subject {
    File,
    Entity(EntityId),
    Attribute(AttributeId),
    /// The name of a type or an entity, and where it is out of place.
    Name(Str, Option<AttributeId>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
pub(crate) struct Spot {
    pub instance: Option<u64>,
    pub line: u32,
}

impl Spot {
    pub fn line(line: u32) -> Self {
        Self { instance: None, line }
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Group {
    pub count: usize,
    /// The first few.
    pub spots: Vec<Spot>,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Findings {
    pub groups: BTreeMap<(Fault, Subject), Group>,
    /// Of all groups.
    pub count: usize,
    damage: Vec<(Spot, Str)>,
}

impl Findings {
    pub fn add(&mut self, fault: Fault, spot: Spot) {
        self.add_about(fault, Subject::File, spot);
    }

    pub fn add_about(&mut self, fault: Fault, subject: Subject, spot: Spot) {
        let group = self.groups.entry((fault, subject)).or_default();
        group.count += 1;
        self.count += 1;
        if group.spots.len() < SPOTS && group.spots.last() != Some(&spot) {
            group.spots.push(spot);
        }
    }

    pub fn add_damage(&mut self, fault: Fault, subject: Subject, spot: Spot, cause: &Str) {
        self.add_about(fault, subject, spot);
        if self.damage.len() < DAMAGE_NOTES {
            self.damage.push((spot, cause.clone()));
        }
    }

    pub fn merge(&mut self, later: Self) {
        for (key, more) in later.groups {
            let group = self.groups.entry(key).or_default();
            group.count += more.count;
            group.spots.extend(more.spots);
            group.spots.truncate(SPOTS);
        }
        self.count += later.count;
        self.damage.extend(later.damage);
        self.damage.truncate(DAMAGE_NOTES);
    }

    /// How often each fault was found, and where first.
    pub fn totals(&self) -> BTreeMap<Fault, (usize, Spot)> {
        let mut totals = BTreeMap::new();
        for ((fault, _), group) in &self.groups {
            let Some(spot) = group.spots.first() else { continue };
            let (count, first) = totals.entry(*fault).or_insert((0, *spot));
            *count += group.count;
            if spot.instance < first.instance {
                *first = *spot;
            }
        }
        totals
    }

    /// A remark for each kind of thing that was forgiven, and a warning for each damaged value.
    pub fn notes(&self) -> Vec<Note> {
        let (mut notes, mut damaged) = (Vec::new(), 0);
        for (fault, (count, Spot { instance, line })) in self.totals() {
            let (what, reading) = fault.describe();
            if fault.is_damage() {
                damaged += count;
            } else if fault != Fault::UnknownEntity {
                let times = if count == 1 { String::new() } else { format!("{count} times, first at ") };
                notes.push(Note::new(Severity::Info, instance, format!("{what}: {reading} ({times}line {line})")));
            }
        }
        for (spot, cause) in &self.damage {
            notes.push(Note::new(Severity::Warning, spot.instance, format!("{cause} (line {})", spot.line)));
        }
        if damaged > self.damage.len() {
            let message =
                format!("{} more values are damaged: `stepmap validate` counts them", damaged - self.damage.len());
            notes.push(Note::new(Severity::Warning, None, message));
        }
        notes
    }
}
