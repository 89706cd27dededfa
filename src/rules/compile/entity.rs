//! Entity patterns: leaves, attributes and `via`s, held against the schema.

use smallvec::SmallVec;

use super::patterns::Place;
use super::{Compiler, Mode, keys};
use crate::rules::pattern::{EntityPattern, HowMany, Leaf, Member, Pattern, Via};
use crate::rules::syntax::{Checked, Content, Key, Node, Pair, Spot};
use crate::schema::{AttributeId, EntityId, Schema, Type};

pub(super) fn entity(schema: &Schema, name: &str, spot: Spot) -> Checked<EntityId> {
    schema.find_entity(name).ok_or_else(|| {
        let known = schema
            .entities
            .iter()
            .map(|entity| entity.name.as_str())
            .chain(schema.types.iter().map(|ty| ty.name.as_str()));
        spot.mistake(format!("{} has no entity `{name}`", schema.name)).suggest(name, known)
    })
}

pub(super) fn attribute(schema: &Schema, entity: EntityId, name: &str, spot: Spot) -> Checked<AttributeId> {
    schema.find_attribute(entity, name).ok_or_else(|| {
        let known: Vec<&str> = schema.attributes_of(entity).map(|id| schema.attribute(id).name.as_str()).collect();
        let mistake =
            spot.mistake(format!("`{}` has no attribute `{name}` in {}", schema.entity(entity).name, schema.name));
        mistake.advise(format!("it has {}", known.join(", "))).suggest(name, known)
    })
}

/// Whether one instance could be of both: one is the other's subtype, or they have a supertype in common.
fn related(schema: &Schema, one: EntityId, other: EntityId) -> bool {
    schema.entity(one).lineage.iter().any(|ancestor| schema.is_a(other, *ancestor))
        || schema.entity_ids().any(|both| schema.is_a(both, one) && schema.is_a(both, other))
}

fn given(members: &[Member], into: &mut Vec<AttributeId>) {
    for member in members {
        match member {
            Member::Attribute { attribute, .. } => into.extend(attribute),
            Member::Group { members, .. } => given(members, into),
            _ => {}
        }
    }
}

impl Compiler<'_> {
    pub(super) fn instance_or_typed(&mut self, pairs: &[Pair], spot: Spot, place: &Place) -> Checked<Pattern> {
        let schema = self.schema(place.mode);
        if let [(key, node)] = pairs
            && let Some(id) = schema.find_type(&key.text)
        {
            if let Some(ty) = place.ty.as_ref().filter(|ty| !schema.allows_typed(ty, id)) {
                return Err(key.spot.mistake(format!(
                    "a value typed `{}` cannot stand in {}",
                    key.text,
                    schema.spell(ty)
                )));
            }
            let inner = Place { scaled: place.scaled, ..place.within(Some(Type::Named(id))) };
            return Ok(Pattern::Typed(id, Box::new(self.pattern(node, &inner)?)));
        }
        if pairs.is_empty() {
            return Err(spot.mistake("an entity is missing here"));
        }
        let adding = std::mem::take(&mut self.adding);
        let mut leaves = Vec::new();
        for (key, body) in pairs {
            let names = key.text.strip_prefix("maybe ").unwrap_or(&key.text);
            let names = names.split('|').map(str::trim).filter(|name| *name != "any");
            let entities = names.map(|name| entity(schema, name, key.spot)).collect::<Checked<_>>()?;
            leaves.push(self.leaf_of(entities, key.text.starts_with("maybe "), body, place)?);
        }
        self.finish_entity(EntityPattern { spot: pairs[0].0.spot, leaves }, adding, place)
    }

    fn finish_entity(&mut self, pattern: EntityPattern, adding: bool, place: &Place) -> Checked<Pattern> {
        let schema = self.schema(place.mode);
        let named = || pattern.leaves.iter().flat_map(|leaf| leaf.entities.iter().copied());
        let fits = |allowed| match place.mode {
            Mode::Match => named().any(|entity| related(schema, entity, allowed)),
            Mode::Build => {
                named().any(|entity| schema.is_a(entity, allowed))
                    || pattern.leaves.iter().any(|leaf| leaf.class.is_some())
            }
        };
        if let (Some(ty), Some(first)) =
            (place.ty.as_ref().filter(|ty| !schema.allows_entity(ty, &fits)), named().next())
        {
            return Err(pattern.spot.mistake(format!(
                "`{}` cannot stand in {}",
                schema.entity(first).name,
                schema.spell(ty)
            )));
        }
        if place.mode == Mode::Build {
            let mut attributes = Vec::new();
            pattern.leaves.iter().for_each(|leaf| given(&leaf.members, &mut attributes));
            let certain = pattern.leaves.iter().filter(|leaf| leaf.optional.is_none());
            match (adding, &pattern.leaves[..]) {
                (true, _) => self.supplied.extend(attributes),
                (_, [Leaf { entities, class: None, .. }])
                    if entities.first().is_none_or(|entity| schema.entity(*entity).is_abstract) =>
                {
                    let name = entities.first().map_or("any", |entity| &schema.entity(*entity).name);
                    return Err(pattern.spot.mistake(format!("`{name}` is abstract, so it cannot be written")));
                }
                _ => self.built.push((
                    pattern.spot,
                    certain.filter_map(|leaf| leaf.entities.first().copied()).collect(),
                    attributes,
                )),
            }
        }
        Ok(Pattern::Entity(Box::new(pattern)))
    }

    fn leaf_of(
        &mut self,
        entities: SmallVec<[EntityId; 1]>,
        optional: bool,
        body: &Node,
        place: &Place,
    ) -> Checked<Leaf> {
        let mark = self.scope.mark();
        let one_way = body.get(if place.mode == Mode::Match { "read" } else { "write" });
        let class = body
            .get("its entity")
            .or_else(|| one_way?.get("its entity"))
            .map(|node| self.pattern(node, &Place::value(place.mode)))
            .transpose()?;
        let outer = std::mem::replace(&mut self.any_subtype, class.is_some());
        let members = self.members(&entities, body, place)?;
        self.any_subtype = outer;
        let (optional, uses) = (optional.then(|| self.scope.touched_since(mark)), self.scope.uses_since(mark));
        Ok(Leaf { entities, optional, uses, class, members })
    }

    pub(super) fn members(&mut self, entities: &[EntityId], body: &Node, place: &Place) -> Checked<Vec<Member>> {
        let pairs = match &body.content {
            Content::Map(pairs) => &pairs[..],
            Content::Null => &[],
            _ => return Err(body.spot.mistake("an entity's attributes are a map: `{Name: $name}`")),
        };
        let mut members = Vec::new();
        for (key, node) in pairs.iter().filter(|(key, _)| &*key.text != "its entity") {
            match (key.unlabelled(), place.mode) {
                ("read", Mode::Match) | ("write", Mode::Build) => members.extend(self.members(entities, node, place)?),
                ("read" | "write", _) => {}
                _ => members.extend(self.member(entities, key, node, place)?),
            }
        }
        Ok(members)
    }

    fn member(&mut self, entities: &[EntityId], key: &Key, node: &Node, place: &Place) -> Checked<Option<Member>> {
        let (schema, building) = (self.schema(place.mode), place.mode == Mode::Build);
        Ok(Some(match key.unlabelled() {
            _ if let Some(condition) = key.text.strip_prefix("if ") => {
                let condition = building.then(|| self.expression(condition, key.spot).map(Box::new)).transpose()?;
                let mark = self.scope.mark();
                let members = self.members(entities, node, place)?;
                Member::Group { condition, members, variables: self.scope.touched_since(mark) }
            }
            "this" if building => {
                let name = node.text().and_then(|text| text.strip_prefix('$')).filter(|name| keys::is_name(name));
                if name.is_none_or(|name| self.scope.find_bound(name).is_some()) {
                    return Ok(None);
                }
                Member::This(self.pattern(node, &Place::value(Mode::Match))?)
            }
            "this" => Member::This(self.pattern(node, &Place { scaled: true, ..place.within(None) })?),
            phrase if let Some((how, form)) = keys::reading(phrase) => {
                if building {
                    return Ok(None);
                }
                let place = Place { scaled: true, soft: how != "as", ..place.within(None) };
                let read = |this: &mut Self| this.through(form, node, key.spot, &place);
                Member::This(match how {
                    "maybe as" => Pattern::Maybe(Box::new(self.guarded(read)?)),
                    "try as" => Pattern::Try(Box::new(self.guarded(read)?)),
                    _ => read(self)?,
                })
            }
            "its number" if building => return Ok(None),
            "its number" => Member::Number(self.pattern(node, &Place::value(Mode::Match))?),
            phrase if phrase.starts_with("via ") || phrase.contains(" via ") => {
                return self.via(entities, phrase, key.spot, node, place);
            }
            name => {
                let mut attribute = self.attributes(entities, name, key.spot, schema)?;
                attribute.dedup();
                let types: Vec<&Type> = attribute.iter().map(|id| &schema.attribute(*id).ty).collect();
                let Some(first) = types.first() else {
                    return Err(key.spot.mistake(format!("`any` has no attribute `{name}`")));
                };
                let ty = types.iter().all(|ty| ty == first).then(|| (*first).clone());
                // In a fragment, the value may be its caller's.
                let is_beside = node.spot == Spot { ordinal: key.spot.ordinal + 1, ..key.spot };
                let spot = if is_beside { key.spot } else { node.spot };
                Member::Attribute { attribute, pattern: self.pattern(node, &place.within(ty))?, spot }
            }
        }))
    }

    /// Under `its entity`, an attribute that only some subtypes have is theirs alone.
    fn attributes(
        &self,
        entities: &[EntityId],
        name: &str,
        spot: Spot,
        schema: &Schema,
    ) -> Checked<SmallVec<[AttributeId; 1]>> {
        entities.iter().map(|entity| attribute(schema, *entity, name, spot)).collect::<Checked<_>>().or_else(
            |mistake| {
                let is_subtype =
                    |other: &EntityId| self.any_subtype && entities.iter().any(|entity| schema.is_a(*other, *entity));
                let found: SmallVec<_> = schema
                    .entity_ids()
                    .filter(is_subtype)
                    .filter_map(|entity| schema.find_attribute(entity, name))
                    .collect();
                if found.is_empty() { Err(mistake) } else { Ok(found) }
            },
        )
    }

    fn via(
        &mut self,
        anchors: &[EntityId],
        phrase: &str,
        spot: Spot,
        body: &Node,
        place: &Place,
    ) -> Checked<Option<Member>> {
        let schema = self.schema(place.mode);
        let (how, path) = phrase.rsplit_once("via ").unwrap_or(("", phrase));
        let (entity_name, attribute_name) =
            path.trim().split_once('.').ok_or_else(|| spot.mistake("write `via Entity.Attribute`"))?;
        let entity = entity(schema, entity_name, spot)?;
        let attribute = attribute(schema, entity, attribute_name, spot)?;
        let ty = &schema.attribute(attribute).ty;
        let allowed = |allowed| anchors.is_empty() || anchors.iter().any(|anchor| related(schema, *anchor, allowed));
        if !schema.allows_entity(schema.aggregate(ty).map_or(ty, |many| &many.item), &allowed) {
            return Err(spot.mistake(format!("`{path}` is {}, so it cannot refer to this instance", schema.spell(ty))));
        }
        match place.mode {
            Mode::Build => self.supplied.insert(attribute),
            Mode::Match => self.followed.insert(attribute),
        };
        let compile = |this: &mut Self| this.referrer(entity, spot, body, place);
        let how = match how.trim() {
            "" => HowMany::One(self.guarded(compile)?),
            "maybe" => HowMany::Maybe(self.guarded(compile)?),
            "no" if place.mode == Mode::Build => return Ok(None),
            "no" => HowMany::None(self.unbinding(compile)?),
            other => match other.strip_prefix("each ") {
                Some(phrase) => HowMany::Each(self.each(&keys::each(phrase, spot)?, spot, place.mode, compile)?),
                None => {
                    return Err(spot
                        .mistake(format!("`{other}` cannot stand before `via`"))
                        .advise("write `maybe`, `no` or `each $x in $xs`"));
                }
            },
        };
        Ok(Some(Member::Via(Box::new(Via { spot, entity, attribute, how }))))
    }

    /// The body of a `via` or an `among`: the entity's attributes, or a pattern for the whole instance.
    pub(super) fn referrer(&mut self, entity: EntityId, spot: Spot, body: &Node, place: &Place) -> Checked<Pattern> {
        let schema = self.schema(place.mode);
        let is_pattern = |word: &str| {
            ["either", "both", "maybe", "peek", "shared", "else"].contains(&word)
                || (word.starts_with("as ") || word.starts_with("is "))
                    && body.pairs().is_some_and(|all| all.len() == 1)
                || schema.find_entity(word).is_some() && schema.find_attribute(entity, word).is_none()
        };
        let place = Place { scaled: true, ..place.within(None) };
        if body.text().is_some() || body.pairs().unwrap_or_default().iter().any(|(key, _)| is_pattern(&key.text)) {
            return self.pattern(body, &place);
        }
        let leaves = vec![self.leaf_of([entity].into(), false, body, &place)?];
        self.finish_entity(EntityPattern { spot, leaves }, false, &place)
    }
}
