//! Dictionaries: what a schema declares, a line for each declaration, quick to load.
//!
//! ```text
//! stepmap-dictionary 1
//! schema GARDEN
//! type label STRING
//! enumeration season SPRING AUTUMN
//! select growth plant label
//! abstract plant name:label sown:?season
//! entity tree <plant *plant.sown rings:LIST[1:?]?REAL
//! ```
//!
//! `<` marks a supertype, `*` an attribute that is derived, and `?` a value that is optional.

use super::declarations::{
    Aggregation, AttributeDeclaration, Declarations, EntityDeclaration, TypeBody, TypeDeclaration, TypeName,
    collection_named, fault,
};
use super::{Definition, Entity, Schema, Type};
use crate::error::Result;

const FORMAT: &str = "stepmap-dictionary 1";

/// The schema that [`Schema::to_dictionary`] wrote. `file` names it in errors.
pub(crate) fn from_dictionary(text: &str, file: &str) -> Result<Schema> {
    declarations(text).and_then(|declared| declared.resolve()).map_err(|error| error.in_file(file))
}

fn declarations(text: &str) -> Result<Declarations<'_>> {
    let mut lines = text.lines().zip(1..);
    if lines.next().is_none_or(|(first, _)| first.trim() != FORMAT) {
        return Err(fault(1, format!("a dictionary starts with `{FORMAT}`"))
            .advise("make it again with `stepmap schema import`"));
    }
    let mut declared = Declarations::default();
    for (words, line) in lines.filter(|(words, _)| !words.trim().is_empty()) {
        declare(&mut declared, words, line)
            .ok_or_else(|| fault(line, "this is not a declaration").showing(words, 1))?;
    }
    Ok(declared)
}

fn declare<'a>(declared: &mut Declarations<'a>, words: &'a str, line: usize) -> Option<()> {
    let mut words = words.split_ascii_whitespace();
    let (what, name) = (words.next()?, words.next()?);
    let mut declare_type = |body| declared.types.push(TypeDeclaration { name, line, body });
    match what {
        "schema" => declared.name = name,
        "type" => declare_type(TypeBody::Alias(type_name(words.next()?)?)),
        "enumeration" => declare_type(TypeBody::Enumeration(words.collect())),
        "select" => declare_type(TypeBody::Select(words.collect())),
        "entity" | "abstract" => {
            let mut entity = EntityDeclaration { name, line, is_abstract: what == "abstract", ..Default::default() };
            for word in words {
                if let Some(supertype) = word.strip_prefix('<') {
                    entity.supertypes.push(supertype);
                } else if let Some(derived) = word.strip_prefix('*') {
                    entity.derives.push(derived.split_once('.')?);
                } else {
                    let (name, ty) = word.split_once(':')?;
                    let (optional, ty) = optional(ty);
                    entity.attributes.push(AttributeDeclaration { name, line, optional, ty: type_name(ty)? });
                }
            }
            declared.entities.push(entity);
        }
        _ => return None,
    }
    Some(())
}

fn optional(word: &str) -> (bool, &str) {
    word.strip_prefix('?').map_or((false, word), |rest| (true, rest))
}

fn type_name(mut word: &str) -> Option<TypeName<'_>> {
    let mut aggregations = Vec::new();
    while let Some((collection, rest)) = word.split_once('[') {
        let (bounds, rest) = rest.split_once(']')?;
        let (least, most) = bounds.split_once(':')?;
        let most = if most == "?" { None } else { Some(most.parse().ok()?) };
        let (optional_items, item) = optional(rest);
        let (collection, least) = (collection_named(collection)?, least.parse().ok()?);
        aggregations.push(Aggregation { collection, least, most, optional_items });
        word = item;
    }
    Some(TypeName { aggregations, base: word })
}

impl Schema {
    pub fn to_dictionary(&self) -> String {
        let mut lines = vec![FORMAT.to_owned(), format!("schema {}", self.name)];
        for ty in &self.types {
            let (what, words) = match &ty.definition {
                Definition::Alias(target) => ("type", self.word(target)),
                Definition::Enumeration(items) => ("enumeration", items.join(" ")),
                Definition::Select(members) => {
                    ("select", members.iter().map(|member| self.word(member)).collect::<Vec<_>>().join(" "))
                }
            };
            lines.push(format!("{what} {} {words}", ty.name));
        }
        lines.extend(self.entities.iter().map(|entity| self.entity_line(entity)));
        lines.join("\n") + "\n"
    }

    fn entity_line(&self, entity: &Entity) -> String {
        let mut words = vec![if entity.is_abstract { "abstract" } else { "entity" }.to_owned(), entity.name.clone()];
        words.extend(entity.supertypes.iter().map(|id| format!("<{}", self.entity(*id).name)));
        for derived in entity.derives.iter().map(|id| self.attribute(*id)) {
            words.push(format!("*{}.{}", self.entity(derived.owner).name, derived.name));
        }
        for own in entity.own.iter().map(|id| self.attribute(*id)) {
            words.push(format!("{}:{}{}", own.name, if own.optional { "?" } else { "" }, self.word(&own.ty)));
        }
        words.join(" ")
    }

    fn word(&self, ty: &Type) -> String {
        let Type::Aggregate(many) = ty else { return self.spell(ty) };
        let collection = format!("{:?}", many.collection).to_uppercase();
        let most = many.most.map_or("?".into(), |most| most.to_string());
        let optional = if many.optional_items { "?" } else { "" };
        format!("{collection}[{}:{most}]{optional}{}", many.least, self.word(&many.item))
    }
}
