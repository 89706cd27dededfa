//! A file with an instance of every entity of a schema, for tests.

use std::fmt::Write;

use crate::schema::{Definition, EntityId, Kind, Schema, Type};

const ENDLESS: usize = usize::MAX / 1024;

pub(super) struct Samples<'a> {
    schema: &'a Schema,
    /// For each entity, how many instances its smallest instance takes.
    sizes: Vec<usize>,
    data: String,
    count: u64,
}

impl<'a> Samples<'a> {
    pub fn new(schema: &'a Schema) -> Self {
        let mut samples = Self { schema, sizes: vec![ENDLESS; schema.entities.len()], data: String::new(), count: 0 };
        loop {
            let sizes: Vec<usize> = schema.entity_ids().map(|entity| samples.size_of_entity(entity)).collect();
            if std::mem::replace(&mut samples.sizes, sizes) == samples.sizes {
                return samples;
            }
        }
    }

    fn size_of_entity(&self, entity: EntityId) -> usize {
        let slots = Kind::new(self.schema, &[entity]).slots;
        let attributes = slots.iter().filter(|slot| !slot.derived).map(|slot| self.schema.attribute(slot.attribute));
        let own: usize = attributes.filter(|attribute| !attribute.optional).map(|it| self.size(&it.ty)).sum();
        if self.schema.entity(entity).is_abstract { ENDLESS } else { ENDLESS.min(1 + own) }
    }

    fn size(&self, ty: &Type) -> usize {
        match self.schema.underlying(ty) {
            Type::Entity(entity) => self.sizes[usize::from(self.smallest(*entity).0)],
            Type::Aggregate(many) => many.least * self.size(&many.item),
            _ => self.schema.select(ty).unwrap_or_default().iter().map(|member| self.size(member)).min().unwrap_or(0),
        }
    }

    fn smallest(&self, family: EntityId) -> EntityId {
        let members = self.schema.entity_ids().filter(|entity| self.schema.is_a(*entity, family));
        members.min_by_key(|entity| self.sizes[usize::from(entity.0)]).unwrap()
    }

    /// Adds an instance, with all that it needs, and gives its number. `full` gives its optional attributes values too.
    pub fn add(&mut self, entity: EntityId, full: bool) -> u64 {
        let kind = Kind::new(self.schema, &[entity]);
        let mut values = Vec::new();
        for slot in &kind.slots {
            let attribute = self.schema.attribute(slot.attribute);
            values.push(match (slot.derived, attribute.optional && !full) {
                (true, _) => "*".into(),
                (_, true) => "$".into(),
                _ => self.value(&attribute.ty),
            });
        }
        self.count += 1;
        writeln!(self.data, "#{}={}({});", self.count, kind.name, values.join(",")).unwrap();
        self.count
    }

    fn value(&mut self, ty: &Type) -> String {
        let schema = self.schema;
        match schema.underlying(ty) {
            Type::Integer => "1".into(),
            Type::Real | Type::Number => "1.".into(),
            Type::Boolean | Type::Logical => ".T.".into(),
            Type::String => format!("'{:022}'", self.count),
            Type::Binary => "\"0F\"".into(),
            Type::Entity(entity) => format!("#{}", self.add(self.smallest(*entity), false)),
            Type::Aggregate(many) => {
                format!("({})", (0..many.least).map(|_| self.value(&many.item)).collect::<Vec<_>>().join(","))
            }
            Type::Named(id) => match &schema.named_type(*id).definition {
                Definition::Select(members) => match members.iter().min_by_key(|member| self.size(member)).unwrap() {
                    member @ Type::Named(id) if schema.select(member).is_none() => {
                        format!("{}({})", schema.named_type(*id).capitals, self.value(member))
                    }
                    member => self.value(member),
                },
                _ => format!(".{}.", schema.enumeration(ty).unwrap()[0]),
            },
        }
    }

    pub fn into_file(self, header: &str) -> String {
        format!(
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n\
             FILE_SCHEMA(('{header}'));\nENDSEC;\nDATA;\n{}ENDSEC;\nEND-ISO-10303-21;\n",
            self.data
        )
    }
}
