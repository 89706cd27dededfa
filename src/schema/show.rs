//! An entity or a type, described for someone who writes rules.

use super::{Definition, EntityId, Kind, Schema, Type};
use crate::error::{Error, ErrorKind, Result};

const WIDTH: usize = 100;

impl Schema {
    /// Its attributes or members, its supertypes and subtypes, and what refers to it.
    pub fn show(&self, name: &str) -> Result<String> {
        let ty = self.find(name).ok_or_else(|| {
            let names = self.entities.iter().map(|entity| &entity.name).chain(self.types.iter().map(|ty| &ty.name));
            let error = Error::new(ErrorKind::Usage, format!("{} has no entity or type `{name}`", self.name));
            error.suggest(name, names.map(String::as_str))
        })?;
        let mut text = match ty {
            Type::Entity(id) => self.show_entity(*id),
            Type::Named(id) => match &self.named_type(*id).definition {
                Definition::Alias(target) => format!("TYPE {} = {}\n", self.spell(ty), self.spell(target)),
                Definition::Enumeration(items) => {
                    format!("TYPE {} = ENUMERATION\n", self.spell(ty)) + &section("Items", wrapped(items))
                }
                Definition::Select(members) => {
                    let members: Vec<String> = members.iter().map(|member| self.spell(member)).collect();
                    format!("TYPE {} = SELECT\n", self.spell(ty)) + &section("Members", wrapped(&members))
                }
            },
            _ => String::new(),
        };
        text += &section(if matches!(ty, Type::Entity(_)) { "Referred to by" } else { "Used by" }, self.users(ty));
        Ok(text)
    }

    /// The names of all entities and types.
    pub fn show_all(&self) -> String {
        let entities: Vec<&str> = self.entities.iter().map(|entity| entity.name.as_str()).collect();
        let types: Vec<&str> = self.types.iter().map(|ty| ty.name.as_str()).collect();
        format!(
            "SCHEMA {}\n{}{}",
            self.name,
            section("Entities", wrapped(&entities)),
            section("Types", wrapped(&types))
        )
    }

    fn show_entity(&self, id: EntityId) -> String {
        let entity = self.entity(id);
        let rows: Vec<[String; 3]> = (Kind::new(self, &[id]).slots.iter())
            .map(|slot| {
                let attribute = self.attribute(slot.attribute);
                let mode = if slot.derived {
                    "DERIVED "
                } else if attribute.optional {
                    "OPTIONAL "
                } else {
                    ""
                };
                let origin = if attribute.owner == id {
                    String::new()
                } else {
                    format!("from {}", self.entity(attribute.owner).name)
                };
                [attribute.name.clone(), format!("{mode}{}", self.spell(&attribute.ty)), origin]
            })
            .collect();
        let [names, types] = [0, 1].map(|column| rows.iter().map(|row| row[column].len()).max().unwrap_or(0));
        let attributes =
            rows.iter().zip(1..).map(|([name, ty, origin], n)| format!("{n:2}  {name:names$}  {ty:types$}  {origin}"));
        let supertypes: Vec<&str> =
            entity.lineage.iter().rev().skip(1).map(|id| self.entity(*id).name.as_str()).collect();
        let subtypes: Vec<&str> =
            self.entities.iter().filter(|other| other.supertypes.contains(&id)).map(|e| e.name.as_str()).collect();
        [
            format!("{}ENTITY {}\n", if entity.is_abstract { "ABSTRACT " } else { "" }, entity.name),
            section("Attributes", attributes.collect()),
            section("Supertypes, the nearest first", wrapped(&supertypes)),
            section("Subtypes", wrapped(&subtypes)),
        ]
        .concat()
    }

    /// Each attribute that may hold an instance or a value of `wanted`.
    fn users(&self, wanted: &Type) -> Vec<String> {
        let may_hold = |declared: &Type| {
            let levels = std::iter::successors(Some(declared), |ty| self.aggregate(ty).map(|many| &many.item));
            levels.take(crate::limits::NESTING).any(|ty| match wanted {
                Type::Entity(id) => self.allows_entity(ty, &|allowed| self.is_a(*id, allowed)),
                Type::Named(id) => ty == wanted || self.allows_typed(ty, *id),
                _ => false,
            })
        };
        let users = self.attributes.iter().filter(|attribute| may_hold(&attribute.ty));
        users.map(|user| format!("{}.{}: {}", self.entity(user.owner).name, user.name, self.spell(&user.ty))).collect()
    }
}

fn section(heading: &str, lines: Vec<String>) -> String {
    let body: String = lines.iter().map(|line| format!("  {}\n", line.trim_end())).collect();
    if body.is_empty() { body } else { format!("\n{heading}\n{body}") }
}

fn wrapped(words: &[impl AsRef<str>]) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in words.iter().map(AsRef::as_ref) {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => line.extend(["  ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}
