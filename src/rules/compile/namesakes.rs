//! The entries that steer the same-name copy: `renamed`, `dependent` and `enumerations`.

use std::sync::Arc;

use super::entity::{attribute, entity};
use super::{Compiler, Mode};
use crate::rules::namesakes::{Namesakes, Renamed};
use crate::rules::syntax::{Checked, Node};
use crate::schema::{AttributeId, EntityId, Schema, Type, TypeId};
use crate::value::Str;

enum Named {
    Entity(EntityId),
    Attribute((EntityId, AttributeId)),
    Type(TypeId),
    Item((TypeId, Str)),
}

fn named(schema: &Schema, node: &Node) -> Checked<Named> {
    let text =
        node.text().ok_or_else(|| node.spot.mistake("write an entity, a type, `Entity.Attribute` or `Type.ITEM`"))?;
    let (name, part) = text.split_once('.').map_or((text, None), |(name, part)| (name, Some(part)));
    Ok(match (schema.find_type(name), part) {
        (Some(id), None) => Named::Type(id),
        (Some(id), Some(part)) => {
            let items = schema.enumeration(&Type::Named(id)).unwrap_or_default();
            let item = items.iter().find(|item| item.eq_ignore_ascii_case(part)).ok_or_else(|| {
                let mistake = node.spot.mistake(format!("`{name}` has no item `{part}` in {}", schema.name));
                mistake.suggest(part, items.iter().map(|item| &**item))
            })?;
            Named::Item((id, item.clone()))
        }
        (None, None) => Named::Entity(entity(schema, name, node.spot)?),
        (None, Some(part)) => {
            let entity = entity(schema, name, node.spot)?;
            Named::Attribute((entity, attribute(schema, entity, part, node.spot)?))
        }
    })
}

impl Compiler<'_> {
    pub(super) fn compile_namesakes(&self) -> Checked<Namesakes> {
        let mut all = Namesakes::default();
        for entry in &self.entries.renamed {
            let note = entry.body.note.as_deref().map(|note| note.trim().into());
            entry.body.rows.iter().try_for_each(|row| self.add_renamed(row, note.clone(), &mut all))?;
        }
        let dependent = self.entries.dependent.iter().filter_map(|entry| entry.sides.patterns[self.sides[0]].as_ref());
        for node in dependent.flat_map(Node::items) {
            all.dependent.push(entity(self.schema(Mode::Match), node.text().unwrap_or_default(), node.spot)?);
        }
        for entry in &self.entries.enumerations {
            all.blank = entry.body.blank.clone().or(all.blank);
            all.other = entry.body.other.clone().or(all.other);
            all.named_in.extend(entry.body.named_in.clone());
        }
        Ok(all)
    }

    fn add_renamed(&self, row: &Node, note: Option<Arc<str>>, all: &mut Namesakes) -> Checked<()> {
        let [_, _] = row.items() else {
            return Err(row.spot.mistake("a row is a list of two names, one for each side"));
        };
        let name = |mode: Mode| named(self.schema(mode), &row.items()[self.sides[mode as usize]]);
        match (name(Mode::Match)?, name(Mode::Build)?) {
            (Named::Entity(from), Named::Entity(to)) => all.entities.push(Renamed { from, to, note }),
            (Named::Attribute(from), Named::Attribute(to)) => all.attributes.push(Renamed { from, to, note }),
            (Named::Type(from), Named::Type(to)) => all.types.push(Renamed { from, to, note }),
            (Named::Item(from), Named::Item(to)) => all.items.push(Renamed { from, to, note }),
            _ => return Err(row.spot.mistake("a row joins two entities, two attributes, two types or two items")),
        }
        Ok(())
    }
}
