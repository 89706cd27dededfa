//! A schema as text declares it, by names, and how those names are resolved.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{
    Aggregate, Attribute, AttributeId, Collection, Definition, Entity, EntityId, NamedType, Schema, Type, TypeId,
};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::value::lasting;

#[derive(Default)]
pub(super) struct Declarations<'a> {
    pub name: &'a str,
    pub types: Vec<TypeDeclaration<'a>>,
    pub entities: Vec<EntityDeclaration<'a>>,
}

pub(super) struct TypeDeclaration<'a> {
    pub name: &'a str,
    pub line: usize,
    pub body: TypeBody<'a>,
}

pub(super) enum TypeBody<'a> {
    Alias(TypeName<'a>),
    Enumeration(Vec<&'a str>),
    Select(Vec<&'a str>),
}

#[derive(Default)]
pub(super) struct EntityDeclaration<'a> {
    pub name: &'a str,
    pub line: usize,
    pub is_abstract: bool,
    pub supertypes: Vec<&'a str>,
    pub attributes: Vec<AttributeDeclaration<'a>>,
    /// Each is a supertype and one of its attributes.
    pub derives: Vec<(&'a str, &'a str)>,
}

pub(super) struct AttributeDeclaration<'a> {
    pub name: &'a str,
    pub line: usize,
    pub optional: bool,
    pub ty: TypeName<'a>,
}

/// A simple or named type within any number of aggregations, the outermost first.
#[derive(Clone, Default)]
pub(super) struct TypeName<'a> {
    pub aggregations: Vec<Aggregation>,
    pub base: &'a str,
}

#[derive(Clone, Copy)]
pub(super) struct Aggregation {
    pub collection: Collection,
    pub least: usize,
    pub most: Option<usize>,
    pub optional_items: bool,
}

const SIMPLE_TYPES: [(&str, Type); 7] = [
    ("INTEGER", Type::Integer),
    ("REAL", Type::Real),
    ("NUMBER", Type::Number),
    ("BOOLEAN", Type::Boolean),
    ("LOGICAL", Type::Logical),
    ("STRING", Type::String),
    ("BINARY", Type::Binary),
];

pub(super) fn collection_named(name: &str) -> Option<Collection> {
    let all =
        [("ARRAY", Collection::Array), ("BAG", Collection::Bag), ("LIST", Collection::List), ("SET", Collection::Set)];
    all.into_iter().find(|(word, _)| word.eq_ignore_ascii_case(name)).map(|(_, collection)| collection)
}

pub(super) fn fault(line: usize, message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Schema, message).at_line(line)
}

impl Declarations<'_> {
    pub fn resolve(&self) -> Result<Schema> {
        let attributes: usize = self.entities.iter().map(|entity| entity.attributes.len()).sum();
        if attributes.max(self.entities.len()).max(self.types.len()) > limits::DECLARATIONS {
            return Err(limits::passed("the number of declarations", limits::DECLARATIONS));
        }
        let mut schema = Schema::empty(self.name);
        schema.names = self.names()?;
        for declared in &self.types {
            let definition = self.definition(&schema, declared)?;
            let capitals = lasting(&declared.name.to_ascii_uppercase());
            schema.types.push(NamedType { name: declared.name.into(), capitals, definition });
        }
        for (declared, id) in self.entities.iter().zip(0..) {
            self.add_entity(&mut schema, declared, EntityId(id))?;
        }
        let mut reach = vec![None; schema.types.len()];
        for (declared, id) in self.types.iter().zip(0..) {
            measure(&schema, &Type::Named(TypeId(id)), 0, &mut reach)
                .ok_or_else(|| too_deep(declared.name, declared.line))?;
        }
        for (declared, id) in self.entities.iter().zip(0..) {
            inherit(&mut schema, EntityId(id), 0).ok_or_else(|| too_deep(declared.name, declared.line))?;
        }
        for (declared, index) in self.entities.iter().zip(0..) {
            for (owner, name) in &declared.derives {
                // What a supertype derives already has no place in a record.
                let attribute = schema.find_attribute(self.entity(&schema, owner, declared.line)?, name);
                schema.entities[index].derives.extend(attribute);
            }
        }
        Ok(schema)
    }

    fn names(&self) -> Result<FxHashMap<Box<str>, Type>> {
        let types = self.types.iter().zip(0..).map(|(ty, id)| (ty.name, ty.line, Type::Named(TypeId(id))));
        let entities = self.entities.iter().zip(0..).map(|(e, id)| (e.name, e.line, Type::Entity(EntityId(id))));
        let mut names = FxHashMap::default();
        for (name, line, ty) in types.chain(entities) {
            if names.insert(name.to_ascii_uppercase().into(), ty).is_some() {
                return Err(fault(line, format!("`{name}` is declared twice")));
            }
        }
        Ok(names)
    }

    fn definition(&self, schema: &Schema, declared: &TypeDeclaration) -> Result<Definition> {
        Ok(match &declared.body {
            TypeBody::Alias(ty) => Definition::Alias(self.ty(schema, ty, declared.line)?),
            TypeBody::Enumeration(items) => {
                Definition::Enumeration(items.iter().map(|item| lasting(&item.to_ascii_uppercase())).collect())
            }
            TypeBody::Select(members) => Definition::Select(
                members.iter().map(|member| self.named(schema, member, declared.line)).collect::<Result<_>>()?,
            ),
        })
    }

    fn add_entity(&self, schema: &mut Schema, declared: &EntityDeclaration, owner: EntityId) -> Result<()> {
        let mut own = Vec::new();
        for attribute in &declared.attributes {
            let ty = self.ty(schema, &attribute.ty, attribute.line)?;
            own.push(AttributeId(schema.attributes.len() as u16));
            schema.attributes.push(Attribute { name: attribute.name.into(), owner, optional: attribute.optional, ty });
        }
        let supertypes = declared.supertypes.iter().map(|name| self.entity(schema, name, declared.line));
        let supertypes = supertypes.collect::<Result<_>>()?;
        let (name, is_abstract) = (declared.name.into(), declared.is_abstract);
        schema.entities.push(Entity { name, is_abstract, supertypes, lineage: vec![], own, derives: vec![] });
        Ok(())
    }

    fn ty(&self, schema: &Schema, name: &TypeName, line: usize) -> Result<Type> {
        if name.aggregations.len() > limits::NESTING {
            return Err(too_deep(name.base, line));
        }
        let base = match SIMPLE_TYPES.into_iter().find(|(word, _)| word.eq_ignore_ascii_case(name.base)) {
            Some((_, simple)) => simple,
            None => self.named(schema, name.base, line)?,
        };
        Ok(name.aggregations.iter().rfold(base, |item, &Aggregation { collection, least, most, optional_items }| {
            Type::Aggregate(Arc::new(Aggregate { collection, least, most, optional_items, item }))
        }))
    }

    fn named(&self, schema: &Schema, name: &str, line: usize) -> Result<Type> {
        schema.find(name).cloned().ok_or_else(|| {
            let known = self.types.iter().map(|ty| ty.name).chain(self.entities.iter().map(|entity| entity.name));
            fault(line, format!("`{name}` is not declared")).suggest(name, known)
        })
    }

    fn entity(&self, schema: &Schema, name: &str, line: usize) -> Result<EntityId> {
        match self.named(schema, name, line)? {
            Type::Entity(id) => Ok(id),
            _ => Err(fault(line, format!("`{name}` is not an entity"))),
        }
    }
}

fn too_deep(name: &str, line: usize) -> Error {
    fault(line, format!("`{name}` rests on itself, or on declarations nested past the limit of {}", limits::NESTING))
}

/// The depth and size of the walk through a type's aliases and selects, if it stays within the limits.
fn measure(schema: &Schema, ty: &Type, depth: usize, known: &mut [Option<(usize, usize)>]) -> Option<(usize, usize)> {
    let Type::Named(id) = ty else { return Some((0, 1)) };
    if let Some(measured) = known[usize::from(id.0)] {
        return Some(measured);
    }
    let members = match &schema.named_type(*id).definition {
        _ if depth > limits::NESTING => return None,
        Definition::Alias(next) => std::slice::from_ref(next),
        Definition::Select(members) => members,
        Definition::Enumeration(_) => &[],
    };
    let (mut height, mut size) = (0, 1);
    for member in members {
        let below = measure(schema, member, depth + 1, known)?;
        (height, size) = (height.max(below.0 + 1), size + below.1);
    }
    known[usize::from(id.0)] = (height <= limits::NESTING && size <= limits::DECLARATIONS).then_some((height, size));
    known[usize::from(id.0)]
}

/// Works out an entity's lineage, unless it is its own supertype.
fn inherit(schema: &mut Schema, id: EntityId, depth: usize) -> Option<()> {
    if !schema.entity(id).lineage.is_empty() {
        return Some(());
    }
    let mut lineage = Vec::new();
    for supertype in schema.entity(id).supertypes.clone() {
        (depth < limits::NESTING).then(|| inherit(schema, supertype, depth + 1))??;
        for ancestor in &schema.entity(supertype).lineage {
            if !lineage.contains(ancestor) {
                lineage.push(*ancestor);
            }
        }
        (lineage.len() < limits::COMPLEX_PARTS).then_some(())?;
    }
    lineage.push(id);
    schema.entities[usize::from(id.0)].lineage = lineage;
    Some(())
}
