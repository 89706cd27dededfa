//! Nodes to patterns: scalars, lists, records and keywords. Entities are in `entity`.

use super::choices::is_choice;
use super::keys::{self, Loop};
use super::scope::{Binding, Sort};
use super::{Compiler, Mode};
use crate::rules::coerce;
use crate::rules::expression::Input;
use crate::rules::pattern::{Each, Guarded, Item, Pattern};
use crate::rules::syntax::{Checked, Content, Key, Node, Pair, Spot};
use crate::schema::Type;
use crate::value::{Name, Value, lasting};

/// Where a pattern stands.
#[derive(Debug, Clone)]
pub(super) struct Place {
    pub mode: Mode,
    /// In a value, where a map is a record and an instance is only passed on.
    pub plain: bool,
    pub ty: Option<Type>,
    /// No quantity is scaled, here or below.
    pub raw: bool,
    /// The value here has been scaled already.
    pub scaled: bool,
    /// Directly under `maybe`, `either` or `including`.
    pub soft: bool,
}

impl Place {
    pub fn side(mode: Mode) -> Self {
        Self { mode, plain: false, ty: None, raw: false, scaled: false, soft: false }
    }

    pub fn value(mode: Mode) -> Self {
        Self { plain: true, ..Self::side(mode) }
    }

    pub fn within(&self, ty: Option<Type>) -> Self {
        Self { ty, scaled: false, soft: false, ..*self }
    }

    pub fn softly(&self) -> Self {
        Self { soft: true, ..self.clone() }
    }
}

pub(super) fn constant(node: &Node) -> Option<Value> {
    Some(match &node.content {
        Content::Null => Value::Null,
        Content::Bool(flag) => Value::Bool(*flag),
        Content::Int(int) => Value::Int(*int),
        Content::Real(real) => Value::Real(*real),
        Content::Text(text) => Value::Text(lasting(text)),
        Content::List(_) | Content::Map(_) => return None,
    })
}

impl Compiler<'_> {
    pub(super) fn pattern(&mut self, node: &Node, place: &Place) -> Checked<Pattern> {
        match &node.content {
            Content::Text(text) => self.phrase(text, node.spot, place),
            Content::List(items) => self.list(items, node.spot, place),
            Content::Map(pairs) => match self.keyword(pairs, place)? {
                Some(pattern) => Ok(pattern),
                None if place.plain => self.record(pairs, place),
                None => self.instance_or_typed(pairs, node.spot, place),
            },
            _ => self.constant(constant(node).unwrap_or_default(), node.spot, place),
        }
    }

    pub(super) fn guarded(&mut self, compile: impl FnOnce(&mut Self) -> Checked<Pattern>) -> Checked<Guarded> {
        let mark = self.scope.mark();
        Ok(Guarded {
            pattern: compile(self)?,
            variables: self.scope.touched_since(mark),
            uses: self.scope.uses_since(mark),
        })
    }

    fn phrase(&mut self, text: &str, spot: Spot, place: &Place) -> Checked<Pattern> {
        let building = place.mode == Mode::Build;
        let words: Vec<&str> = if text.starts_with('=') { Vec::new() } else { text.split_whitespace().collect() };
        let through = |inner: &[&str]| Node::from_text(spot, &inner.join(" "));
        match words[..] {
            ["_"] => Ok(Pattern::Anything),
            [] if let Some(source) = text.strip_prefix('=') => {
                if !building {
                    return Ok(Pattern::Anything);
                }
                let expression = self.expression(source, spot)?;
                match expression.constant() {
                    Some(value) => self.constant(value.map_err(|cause| spot.mistake(cause))?, spot, place),
                    None => Ok(self.leaf(Pattern::Expression(expression.into()), place)),
                }
            }
            [word] if word.starts_with('$') => {
                let variable = self.variable(word, spot, place)?;
                Ok(self.leaf(variable, place))
            }
            [first, .., "as", "each", name] if first.starts_with('$') => {
                self.through_each(name, &through(&words[..words.len() - 3]), spot, place)
            }
            [first, .., "as", name] if first.starts_with('$') => {
                self.through(name, &through(&words[..words.len() - 2]), spot, place)
            }
            [first, .., "is", name] if first.starts_with('$') => {
                self.through_if_fits(name, &through(&words[..words.len() - 2]), spot, place)
            }
            [first, ..] if first.starts_with('$') => {
                Err(keys::variable(text, spot).err().unwrap_or_else(|| spot.mistake("a variable stands alone")))
            }
            ["the", _] if !place.plain && !building => Ok(Pattern::Anything),
            ["the", name] if !place.plain => {
                self.through(name, &Node { spot, content: Content::Bool(true) }, spot, place)
            }
            [name, "of", next, ..] if next.starts_with('$') || next == "the" || words.get(3) == Some(&"of") => {
                if !building {
                    return Ok(Pattern::Anything);
                }
                let attributes = &self.schema(Mode::Build).attributes;
                if !attributes.iter().any(|attribute| attribute.name.eq_ignore_ascii_case(name)) {
                    let known = attributes.iter().map(|attribute| attribute.name.as_str());
                    return Err(spot.mistake(format!("no entity has an attribute `{name}`")).suggest(name, known));
                }
                Ok(Pattern::AttributeOf(
                    name.into(),
                    Box::new(self.pattern(&through(&words[2..]), &Place::side(Mode::Build))?),
                ))
            }
            _ => self.constant(Value::text(text), spot, place),
        }
    }

    pub(super) fn variable(&mut self, word: &str, spot: Spot, place: &Place) -> Checked<Pattern> {
        let (name, fields) = keys::variable(word, spot)?;
        let sort = place.ty.as_ref().map_or(Sort::Unknown, |ty| Sort::of(self.schema(place.mode), ty));
        let binding = self.scope.find(name).map_or(Binding::Unbound, |slot| self.scope.bindings[slot]);
        match (place.mode, binding, self.scope.find(name)) {
            (Mode::Match, Binding::Bound(_), Some(slot)) => Ok(Pattern::Get(slot, fields)),
            (Mode::Match, ..) => {
                let binding = if fields.is_empty() { Binding::Bound(sort) } else { Binding::Partly };
                Ok(Pattern::Bind(self.scope.bind(name, binding), fields))
            }
            (Mode::Build, Binding::Bound(held), _) if fields.is_empty() && !held.can_become(sort) => {
                let mistake =
                    spot.mistake(format!("`${name}` holds {}, and {} is needed here", held.words(), sort.words()));
                Err(mistake.advise(format!("take it through a form or a table: `${name} as ...`")))
            }
            (Mode::Build, ..) => match self.input(name, spot)? {
                Input::Variable(slot) => {
                    self.scope.narrow(&fields);
                    Ok(Pattern::Get(slot, fields))
                }
                Input::Constant(value) if fields.is_empty() => Ok(Pattern::Constant(value)),
                _ => self.expression(&word[1..], spot).map(Box::new).map(Pattern::Expression),
            },
        }
    }

    fn constant(&mut self, value: Value, spot: Spot, place: &Place) -> Checked<Pattern> {
        let fitted = self.checked_constant(value, spot, place)?;
        Ok(self.scaled(Pattern::Constant(fitted), place))
    }

    pub(super) fn checked_constant(&self, value: Value, spot: Spot, place: &Place) -> Checked<Value> {
        let schema = self.schema(place.mode);
        let Some(ty) = place.ty.as_ref().filter(|ty| place.mode == Mode::Build || schema.select(ty).is_none()) else {
            return Ok(value);
        };
        coerce::constant(schema, value.clone(), ty).map_err(|cause| {
            let items = schema.enumeration(ty).unwrap_or_default().iter().map(|item| &**item);
            spot.mistake(cause).suggest(value.as_str().unwrap_or_default(), items)
        })
    }

    /// A value that crosses between a rule and a model is scaled, and its instances are translated.
    fn leaf(&mut self, pattern: Pattern, place: &Place) -> Pattern {
        let sort = place.ty.as_ref().map(|ty| Sort::of(self.schema(place.mode), ty));
        let may_refer = matches!(sort, None | Some(Sort::Unknown | Sort::Instance));
        let pattern = if place.mode == Mode::Build && !place.plain && may_refer {
            Pattern::Translated(Box::new(pattern))
        } else {
            pattern
        };
        let has_quantities = self.quantity_of[place.mode as usize].iter().any(Option::is_some);
        if matches!(sort, None | Some(Sort::Unknown)) && has_quantities && !(place.plain || place.raw || place.scaled) {
            return Pattern::Scaled(None, Box::new(pattern));
        }
        self.scaled(pattern, place)
    }

    fn scaled(&self, pattern: Pattern, place: &Place) -> Pattern {
        let (schema, mut ty) = (self.schema(place.mode), place.ty.as_ref().filter(|_| !(place.raw || place.scaled)));
        while let Some(outer) = ty {
            if let Type::Named(id) = outer
                && let Some(quantity) = self.quantity_of[place.mode as usize][usize::from(id.0)]
            {
                return Pattern::Scaled(Some(quantity), Box::new(pattern));
            }
            ty = schema.aggregate(outer).map(|many| &many.item);
        }
        pattern
    }

    /// The place of a list's items.
    fn items_of(&self, spot: Spot, place: &Place) -> Checked<Place> {
        let schema = self.schema(place.mode);
        let item = match place.ty.as_ref().map(|ty| (ty, schema.aggregate(ty))) {
            Some((ty, None)) => return Err(spot.mistake(format!("{} is not a list", schema.spell(ty)))),
            Some((_, Some(many))) => Some(many.item.clone()),
            None => None,
        };
        Ok(Place { scaled: place.scaled, ..place.within(item) })
    }

    /// An `each` among the items is spliced in, so it stands in the list's own place.
    fn item(&mut self, node: &Node, list: &Place, soft: bool) -> Checked<Pattern> {
        let is_each = matches!(node.pairs(), Some([(key, _)]) if key.text.starts_with("each ") || key.text.starts_with("as each "));
        let is_each = is_each || node.text().is_some_and(|text| text.starts_with('$') && text.contains(" as each "));
        let is_list_of_lists = list
            .ty
            .as_ref()
            .and_then(|ty| self.schema(list.mode).aggregate(ty))
            .is_some_and(|many| self.schema(list.mode).aggregate(&many.item).is_some());
        if is_each && is_list_of_lists {
            let inner = self.items_of(node.spot, list)?;
            return Ok(Pattern::Both(vec![self.pattern(node, &inner)?]));
        }
        let place = if is_each { list.clone() } else { self.items_of(node.spot, list)? };
        self.pattern(node, &Place { soft, ..place })
    }

    fn list(&mut self, items: &[Node], spot: Spot, place: &Place) -> Checked<Pattern> {
        self.items_of(spot, place)?;
        let items: Vec<Pattern> = items.iter().map(|item| self.item(item, place, false)).collect::<Checked<_>>()?;
        let constant = |item: &Pattern| if let Pattern::Constant(value) = item { Some(value.clone()) } else { None };
        Ok(items.iter().map(constant).collect::<Option<Value>>().map_or(Pattern::List(items), Pattern::Constant))
    }

    fn record(&mut self, pairs: &[Pair], place: &Place) -> Checked<Pattern> {
        let field = |(key, node): &Pair| Ok((Name::of_rule(&key.text), self.pattern(node, &place.within(None))?));
        pairs.iter().map(field).collect::<Checked<_>>().map(Pattern::Record)
    }

    pub(super) fn alternatives<'n>(
        &mut self,
        nodes: impl IntoIterator<Item = &'n Node>,
        place: &Place,
    ) -> Checked<Vec<Guarded>> {
        let (before, mut outcomes, mut alternatives) = (self.scope.bindings.clone(), Vec::new(), Vec::new());
        for node in nodes {
            alternatives.push(self.guarded(|this| this.pattern(node, &place.softly()))?);
            outcomes.push(self.scope.rewind(&before));
        }
        outcomes.iter().for_each(|outcome| self.scope.join(outcome));
        Ok(alternatives)
    }

    fn keyword(&mut self, pairs: &[Pair], place: &Place) -> Checked<Option<Pattern>> {
        let building = place.mode == Mode::Build;
        if is_choice(pairs) {
            return self.choice(pairs, place).map(Some);
        }
        let (key, node, second) = match pairs {
            [(key, node)] => (key, node, None),
            [(key, node), (next, second)] => (key, node, Some((&*next.text, second))),
            _ => return Ok(None),
        };
        let (word, rest) = key.text.split_once(' ').unwrap_or((&key.text, ""));
        Ok(Some(match (word, rest, second) {
            ("maybe", "", None) => Pattern::Maybe(Box::new(self.guarded(|this| this.pattern(node, &place.softly()))?)),
            ("try", "", None) if building => Pattern::Anything,
            ("try", "", None) => Pattern::Try(Box::new(self.guarded(|this| this.pattern(node, &place.softly()))?)),
            ("either", "", None) => Pattern::Either(self.alternatives(node.items(), place)?),
            ("both", "", None) if building => self.pattern(node.items().first().unwrap_or(node), place)?,
            ("both", "", None) => {
                Pattern::Both(node.items().iter().map(|item| self.pattern(item, place)).collect::<Checked<_>>()?)
            }
            ("read", "", Some(("write", written))) => self.pattern(if building { written } else { node }, place)?,
            ("write", "", Some(("read", read))) => self.pattern(if building { node } else { read }, place)?,
            ("read" | "write", "", None) if building == (word == "write") => self.pattern(node, place)?,
            ("read" | "write", "", None) => Pattern::Anything,
            ("not", "", None) if building => Pattern::Anything,
            ("not", "", None) => Pattern::Not(Box::new(self.unbinding(|this| this.pattern(node, &place.softly()))?)),
            ("peek" | "shared", "", None) if building == (word == "peek") => self.pattern(node, place)?,
            ("peek", "", None) => Pattern::Peek(Box::new(self.pattern(node, place)?)),
            ("shared", "", None) => {
                let body = self.guarded(|this| this.pattern(node, place))?;
                self.shared_patterns += 1;
                Pattern::Shared(self.shared_patterns, Box::new(body))
            }
            ("raw", "", None) => self.pattern(node, &Place { raw: true, ..place.clone() })?,
            ("including", "", None) if building => self.list(node.items(), node.spot, place)?,
            ("including", "", None) => {
                let item = |item| self.guarded(|this| this.item(item, place, true));
                Pattern::Including(node.items().iter().map(item).collect::<Checked<_>>()?)
            }
            ("each", _, None) if rest.starts_with('$') => {
                let (phrase, items) =
                    (keys::each(rest, key.spot)?, Place { soft: place.soft, ..self.items_of(key.spot, place)? });
                if !phrase.rest.is_empty() {
                    return Err(key
                        .spot
                        .mistake(format!("`{}` stands among an entity's attributes, or among steps", key.text)));
                }
                Pattern::Each(Box::new(self.each(&phrase, key.spot, place.mode, |this| this.pattern(node, &items))?))
            }
            ("as", _, None) if let Some(name) = rest.strip_prefix("each ") => {
                self.through_each(name, node, key.spot, place)?
            }
            ("as", name, None) if !name.is_empty() => self.through(name, node, key.spot, place)?,
            ("is", name, None) if !name.is_empty() => self.through_if_fits(name, node, key.spot, place)?,
            ("typed", _, None) if rest.starts_with('$') => self.any_typed(key, rest, node, place)?,
            _ => return Ok(None),
        }))
    }

    /// Compiles a pattern whose variables are not bound after it.
    pub(super) fn unbinding(&mut self, compile: impl FnOnce(&mut Self) -> Checked<Pattern>) -> Checked<Pattern> {
        let before = self.scope.bindings.clone();
        let pattern = compile(self);
        self.scope.rewind(&before);
        pattern
    }

    fn any_typed(&mut self, key: &Key, name: &str, node: &Node, place: &Place) -> Checked<Pattern> {
        let name = self.variable(name, key.spot, &Place::value(place.mode))?;
        let pattern = Pattern::AnyTyped(Box::new([name, self.pattern(node, &Place::value(place.mode))?]));
        Ok(if place.raw || place.scaled || place.plain { pattern } else { Pattern::Scaled(None, Box::new(pattern)) })
    }

    pub(super) fn each(
        &mut self,
        phrase: &Loop,
        spot: Spot,
        mode: Mode,
        body: impl FnOnce(&mut Self) -> Checked<Pattern>,
    ) -> Checked<Each> {
        let list = (mode == Mode::Build).then(|| self.variable(phrase.list, spot, &Place::value(mode))).transpose()?;
        let slots: Vec<_> = phrase.items.iter().map(|name| self.scope.shadow(name)).collect();
        if mode == Mode::Build {
            slots.iter().for_each(|slot| self.scope.bindings[*slot] = Binding::Bound(Sort::Unknown));
        }
        let mark = self.scope.mark();
        let body = body(self)?;
        if let [slot] = slots[..]
            && self.scope.bindings[slot] == Binding::Unbound
        {
            return Err(spot.mistake(format!("nothing in this `each` binds `${}`", self.scope.names[slot])));
        }
        self.scope.hide(&slots);
        let common = if mode == Mode::Match { self.scope.touched_since(mark) } else { Vec::new() };
        let list = list.map_or_else(|| self.variable(phrase.list, spot, &Place::value(mode)), Ok)?;
        Ok(Each {
            item: Item(phrase.items.iter().map(|name| Name::of_rule(name)).zip(slots).collect()),
            list,
            body,
            common,
        })
    }

    fn through_each(&mut self, name: &str, inner: &Node, spot: Spot, place: &Place) -> Checked<Pattern> {
        let items = Place { soft: place.soft, ..self.items_of(spot, place)? };
        let slot = self.scope.shadow("_item");
        if place.mode == Mode::Build {
            self.scope.bindings[slot] = Binding::Bound(Sort::Unknown);
        }
        let body = self.through(name, &Node::from_text(spot, "$_item"), spot, &items)?;
        self.scope.hide(&[slot]);
        let list = self.pattern(inner, &Place::value(place.mode))?;
        Ok(Pattern::Each(Box::new(Each {
            item: Item(vec![(Name::Static("item"), slot)]),
            list,
            body,
            common: Vec::new(),
        })))
    }

    /// `is NAME`: as `as NAME`, but what it cannot read is only no match.
    pub(super) fn through_if_fits(&mut self, name: &str, inner: &Node, spot: Spot, place: &Place) -> Checked<Pattern> {
        self.through(name, inner, spot, &Place { soft: place.soft || place.mode == Mode::Match, ..place.clone() })
    }

    /// `as NAME`: a form, a table or a role.
    pub(super) fn through(&mut self, name: &str, inner: &Node, spot: Spot, place: &Place) -> Checked<Pattern> {
        let (soft, mode) = (place.soft, place.mode);
        let role = self.roles.iter().position(|role| role.name == name);
        if let Some((form, sides)) =
            self.form_names.get(name).copied().filter(|(_, sides)| role.is_none() || sides[mode as usize])
        {
            if !sides[mode as usize] {
                let verb = if mode == Mode::Match { "reads" } else { "writes" };
                return Err(spot.mistake(format!("no case of the form `{name}` {verb} {}", self.side_name(mode))));
            }
            let inner = Box::new(self.pattern(inner, &Place::value(mode))?);
            return Ok(self.scaled(Pattern::Form { form, soft, inner }, place));
        }
        if let Some(table) = self.table(name, place)? {
            let inner = Box::new(self.pattern(inner, &Place::value(mode))?);
            return Ok(Pattern::Table { table, soft, inner });
        }
        match (role, mode) {
            (Some(role), Mode::Build) => Ok(Pattern::Role(role, Box::new(self.pattern(inner, &Place::value(mode))?))),
            (Some(_), Mode::Match) => self.pattern(inner, place),
            (None, _) => {
                let tables = self.entries.tables.iter().map(|table| table.body.table.as_str());
                let known = self
                    .form_names
                    .keys()
                    .copied()
                    .chain(tables)
                    .chain(self.roles.iter().map(|role| role.name.as_str()));
                Err(spot.mistake(format!("there is no form, table or role `{name}`")).suggest(name, known))
            }
        }
    }
}
