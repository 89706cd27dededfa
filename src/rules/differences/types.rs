//! What a source type allows and a target type does not.

use crate::rules::RuleSet;
use crate::schema::{Aggregate, EntityId, Kind, Type, TypeId};

pub(super) struct Comparison<'a> {
    pub rules: &'a RuleSet,
    /// Each source entity that can be instantiated, and the kind that it is copied to.
    pub copies: &'a [(EntityId, Kind)],
    /// Whether an enumeration item may be named in another attribute.
    pub has_naming: bool,
}

impl Comparison<'_> {
    /// Each kind of value of `from` that `to` cannot hold, and that no entry declares.
    pub fn misfits(&self, from: &Type, to: &Type) -> Vec<String> {
        let (source, target) = (&self.rules.source, &self.rules.target);
        if matches!(from, Type::Named(id) if self.rules.type_declaration(*id).is_some()) {
            return Vec::new();
        }
        if let Some(members) = source.select(from) {
            let is_declared = |member: &&Type| matches!(from, Type::Named(id) if self.rules.item_declaration(*id, &source.spell(member)).is_some());
            return members
                .iter()
                .filter(|member| !is_declared(member))
                .flat_map(|member| self.misfits(member, to))
                .collect();
        }
        let fits = match (source.underlying(from), target.underlying(to)) {
            (Type::Entity(entity), _) if target.aggregate(to).is_none() => return self.entity_misfits(*entity, to),
            (_, _) if target.select(to).is_some() => matches!(from, Type::Named(id) if self.fits_select(*id, to)),
            (Type::Aggregate(many), Type::Aggregate(room)) => return self.list_misfits(many, room),
            (_, Type::Aggregate(room)) if room.least <= 1 => return self.misfits(from, &room.item),
            (Type::Named(_), Type::String) => true,
            (Type::Named(id), Type::Named(_)) => return self.item_misfits(*id, to),
            (Type::Integer, Type::Real | Type::Number) | (Type::Real, Type::Number) | (Type::Number, Type::Real) => {
                true
            }
            (Type::Boolean, Type::Logical) => true,
            (simple, other) => !matches!(simple, Type::Named(_) | Type::Entity(_)) && simple == other,
        };
        Vec::from_iter((!fits).then(|| source.spell(from)))
    }

    fn entity_misfits(&self, entity: EntityId, to: &Type) -> Vec<String> {
        let (source, target) = (&self.rules.source, &self.rules.target);
        let misfits = self.copies.iter().filter(|(from, kind)| source.is_a(*from, entity) && !kind.fits(target, to));
        misfits.map(|(from, _)| source.entity(*from).name.clone()).collect()
    }

    fn fits_select(&self, from: TypeId, to: &Type) -> bool {
        let holds = |id| {
            self.rules.target.allows_typed(to, id) && self.misfits(&Type::Named(from), &Type::Named(id)).is_empty()
        };
        self.rules.types_for(from).any(|(id, _)| holds(id))
    }

    fn list_misfits(&self, many: &Aggregate, room: &Aggregate) -> Vec<String> {
        let mut misfits = self.misfits(&many.item, &room.item);
        misfits.extend((many.least < room.least).then(|| format!("a list of fewer than {}", room.least)));
        let is_longer = |most: &usize| many.most.is_none_or(|own| own > *most);
        misfits.extend(room.most.filter(is_longer).map(|most| format!("a list of more than {most}")));
        misfits
    }

    fn item_misfits(&self, id: TypeId, to: &Type) -> Vec<String> {
        let (rules, from) = (self.rules, Type::Named(id));
        let is_settled = |item: &str| {
            let is_special =
                [&rules.namesakes.blank, &rules.namesakes.other].iter().any(|it| it.as_deref() == Some(item));
            is_special
                || self.has_naming
                || rules.item_for(&from, item, to).is_some()
                || rules.item_declaration(id, item).is_some()
        };
        let items = rules.source.enumeration(&from).unwrap_or_default().iter();
        items.filter(|item| !is_settled(item)).map(|item| format!("{}.{item}", rules.source.spell(&from))).collect()
    }
}
