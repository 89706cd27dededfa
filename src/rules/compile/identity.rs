//! The entries that say what identifies a thing: `identifiers` and `identity`.

use regex_lite::Regex;

use super::entity::{attribute, entity};
use super::{Compiler, Mode};
use crate::rules::identity::{Identifiers, Identity, Layout, Path, Step};
use crate::rules::syntax::entries::{IdentifiersSide, IdentitySide};
use crate::rules::syntax::{Checked, Node, Spot, decode};
use crate::schema::{AttributeId, EntityId, Schema};
use crate::value::digest;

impl Compiler<'_> {
    pub(super) fn compile_identifiers(&self) -> Checked<Option<Identifiers>> {
        let mut identities = Vec::new();
        for entry in &self.entries.identities {
            if let Some(node) = &entry.sides.patterns[self.sides[1]] {
                identities.push(identity(self.schema(Mode::Build), &entry.body.identity, &decode(node, &[])?)?);
            }
        }
        let entry = match &self.entries.identifiers[..] {
            [] => return Ok(None),
            [entry] => entry,
            [_, second, ..] => return Err(second.spot.mistake("a mapping has one `identifiers` entry")),
        };
        let layout = |mode: Mode| {
            let node = entry.sides.patterns[self.sides[mode as usize]].as_ref();
            let node = node.ok_or_else(|| entry.spot.mistake(format!("it lacks `{}`", self.side_name(mode))))?;
            layout(self.schema(mode), &decode(node, &[])?)
        };
        Ok(Some(Identifiers {
            pin: entry.body.pinned_by.as_ref().map(|option| self.pin(option)).transpose()?.flatten(),
            generic: entry.body.generic.as_ref().map(regex).transpose()?,
            revision: entry.body.revision.as_ref().map(regex).transpose()?,
            source: layout(Mode::Match)?,
            target: layout(Mode::Build)?,
            identities,
        }))
    }

    fn pin(&self, option: &Node) -> Checked<Option<String>> {
        let name = text(option)?;
        let (_, value) = self.options.iter().find(|(known, _)| known == name).ok_or_else(|| {
            let known = self.options.iter().map(|(known, _)| known.as_str());
            option.spot.mistake(format!("there is no option `{name}`")).suggest(name, known)
        })?;
        Ok(value.as_str().filter(|text| !text.is_empty()).map(String::from))
    }
}

fn text(node: &Node) -> Checked<&str> {
    node.text().ok_or_else(|| node.spot.mistake("this must be text"))
}

fn regex(node: &Node) -> Checked<Regex> {
    Regex::new(text(node)?).map_err(|cause| node.spot.mistake(format!("this is no regular expression: {cause}")))
}

fn entities(schema: &Schema, nodes: &[Node]) -> Checked<Vec<EntityId>> {
    nodes.iter().map(|node| entity(schema, text(node)?, node.spot)).collect()
}

fn qualified(schema: &Schema, text: &str, spot: Spot) -> Checked<(EntityId, AttributeId)> {
    let (owner, name) = text.split_once('.').ok_or_else(|| spot.mistake("write `Entity.Attribute`"))?;
    let owner = entity(schema, owner, spot)?;
    Ok((owner, attribute(schema, owner, name, spot)?))
}

fn layout(schema: &Schema, side: &IdentifiersSide) -> Checked<Layout> {
    let qualified = |node: &Node| qualified(schema, text(node)?, node.spot);
    let (holder, held_in) = qualified(&side.attribute)?;
    Ok(Layout {
        attribute: held_in,
        of: side.of.as_ref().map(|node| attribute(schema, holder, text(node)?, node.spot)).transpose()?,
        project: side.project.iter().map(qualified).collect::<Checked<_>>()?,
        volatile: side.volatile.iter().map(|node| Ok(qualified(node)?.1)).collect::<Checked<_>>()?,
        unordered: entities(schema, &side.unordered)?,
    })
}

fn identity(schema: &Schema, name: &str, side: &IdentitySide) -> Checked<Identity> {
    let entities = entities(schema, &side.entity)?;
    let paths = |nodes: &[Node]| nodes.iter().map(|node| path(schema, &entities, node)).collect::<Checked<Vec<_>>>();
    let (within, names, ties) = (paths(&side.within)?, paths(&side.name)?, paths(&side.ties)?);
    Ok(Identity { salt: digest::of_text(name), entities, within, name: names, ties })
}

fn path(schema: &Schema, start: &[EntityId], node: &Node) -> Checked<Path> {
    // What the steps so far may have reached: these entities and their subtypes.
    let mut reached = start.to_vec();
    let mut steps = Vec::new();
    for word in text(node)?.split('>').map(str::trim) {
        if reached.is_empty() {
            return Err(node.spot.mistake(format!("`{word}` follows a step that gives no instance")));
        }
        let (step, next) = match word.split_once(' ') {
            Some(("its", "entity")) => (Step::Entity, Vec::new()),
            Some(("its", "values")) => (Step::Values { lists: true }, Vec::new()),
            Some(("its", "single values")) => (Step::Values { lists: false }, Vec::new()),
            Some(("is", name)) => entity(schema, name, node.spot).map(|id| (Step::Is(id), vec![id]))?,
            Some(("via", name)) => qualified(schema, name, node.spot).map(|(id, at)| (Step::Via(id, at), vec![id]))?,
            Some(("unless", condition)) => {
                let mistake = || node.spot.mistake("write `unless Attribute is TEXT`");
                let (name, text) = condition.split_once(" is ").ok_or_else(mistake)?;
                (Step::Unless(attributes(schema, &reached, name, node.spot)?, text.into()), reached)
            }
            _ => {
                let found = attributes(schema, &reached, word, node.spot)?;
                let next = found.iter().flat_map(|id| referred_to(schema, *id)).collect();
                (Step::Attribute(found), next)
            }
        };
        steps.push(step);
        reached = next;
    }
    Ok(steps)
}

/// The attributes of this name that these entities or their subtypes have.
fn attributes(schema: &Schema, reached: &[EntityId], name: &str, spot: Spot) -> Checked<Vec<AttributeId>> {
    let possible = schema.entity_ids().filter(|id| reached.iter().any(|known| schema.is_a(*id, *known)));
    let mut found: Vec<AttributeId> = possible.filter_map(|id| schema.find_attribute(id, name)).collect();
    found.sort_unstable();
    found.dedup();
    if found.is_empty() { attribute(schema, reached[0], name, spot).map(|id| vec![id]) } else { Ok(found) }
}

fn referred_to(schema: &Schema, attribute: AttributeId) -> impl Iterator<Item = EntityId> {
    let declared = &schema.attribute(attribute).ty;
    let item = schema.aggregate(declared).map_or(declared, |many| &many.item);
    schema.entity_ids().filter(|id| schema.allows_entity(item, &|allowed| allowed == *id))
}
