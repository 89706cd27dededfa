//! What tells one project from another, and stays the same from one revision to the next.
//!
//! No part has a say in it, since any part may be the one that a revision changes.

use super::identifiers;
use crate::model::Model;
use crate::rules::identity::Identifiers;
use crate::schema::{AttributeId, EntityId};
use crate::value::digest::{mix, of_text};

pub(super) struct Project {
    pub digest: u128,
    /// The digest of what the user has named it, or zero.
    pub pin: u128,
    /// Nothing names it, so other models may have the same digest.
    pub is_nameless: bool,
}

impl Project {
    /// By the user's word, else by the source's own GUIDs and names, else by the file name in its header.
    pub fn of(source: &Model, rules: &Identifiers) -> Self {
        if let Some(pin) = rules.pin.as_deref().map(of_text) {
            return Self { digest: pin, pin, is_nameless: false };
        }
        let stated = rules.source.project.iter().filter_map(|named| stated(source, rules, *named));
        if let Some(digest) = stated.reduce(mix) {
            return Self { digest, pin: 0, is_nameless: false };
        }
        let name = plain(rules, stem(&source.header.name));
        Self { digest: of_text(&name), pin: 0, is_nameless: is_generic(rules, &name) }
    }
}

/// The GUID or else the name of this entity's instance. Of several the least counts, whatever their order.
fn stated(source: &Model, rules: &Identifiers, (entity, name): (EntityId, AttributeId)) -> Option<u128> {
    let instances: Vec<_> = source.ids().filter(|id| source.kind(*id).is_a(entity)).collect();
    instances.first()?;
    let own = identifiers(source, &rules.source).filter(|held| source.kind(held.subject).is_a(entity));
    let guid = own.map(|held| held.guid).filter(|guid| !guid.is_nil()).min();
    guid.map(|guid| guid.as_u128()).or_else(|| {
        let name_of = |id| source.instance(id).values.get(source.kind(id).slot(name)?)?.as_str();
        let names = instances.into_iter().filter_map(name_of).map(|name| plain(rules, name));
        names.filter(|name| !is_generic(rules, name)).min().map(|name| of_text(&name))
    })
}

/// A file's name without its folder and its extension, whichever system wrote it.
fn stem(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    let is_extension = |end: &str| end.len() <= 6 && end.starts_with(|first: char| first.is_ascii_alphabetic());
    name.rsplit_once('.').filter(|(_, end)| is_extension(end)).map_or(name, |(stem, _)| stem)
}

/// The name in small letters, without its revision.
fn plain(rules: &Identifiers, name: &str) -> String {
    let name = name.trim().to_lowercase();
    rules.revision.as_ref().map_or(name.clone(), |revision| revision.replace_all(&name, "").into_owned())
}

fn is_generic(rules: &Identifiers, name: &str) -> bool {
    name.is_empty() || rules.generic.as_ref().is_some_and(|generic| generic.is_match(name))
}
