//! Follows values through the rules of one leg, and holds each field against what may stand there.
//!
//! Forms, globals and functions pass values from rule to rule. The first round takes all of those to be anything, and
//! each round works from what the one before it found, so no round knows more than is true.

use super::declared::Declared;
use super::inferred::{INSTANCE, Inferred, NUMBER, Named, Origin, TEXT};
use crate::Hooks;
use crate::error::nearest;
use crate::rules::RuleSet;
use crate::rules::expression::Language;
use crate::rules::pattern::{Action, Each, HowMany, Item, Member, Pattern, Step, Variable};
use crate::rules::ruleset::{Global, Otherwise, Table};
use crate::rules::syntax::entries::Entries;
use crate::rules::syntax::{Mistake, Spot};
use crate::value::Name;
use crate::value::types::Type;

/// How many rules a value is followed through.
const ROUNDS: usize = 6;

const READING: usize = 0;
const WRITING: usize = 1;

#[derive(Default)]
pub(super) struct Checked {
    pub mistakes: Vec<Mistake>,
    /// Fields that are asked of a value that is not declared, and that nothing in this leg gives it.
    pub doubts: Vec<(Asked, Mistake)>,
    /// Fields that were found, or written.
    pub found: Vec<Asked>,
    pub steps: Vec<Assignment>,
    /// Each use of a table, with the column in which it looks.
    pub tables: Vec<(usize, usize)>,
}

/// A step that gives a variable its value.
pub(super) struct Assignment {
    pub spot: Spot,
    pub name: String,
    pub is_used: bool,
    pub advice: Option<String>,
}

/// A field's name, and the nearest spot that a pattern or an expression has.
pub(super) type Asked = (Spot, String);

/// What passes between rules.
pub(super) struct Flows {
    /// For each form, when it is read and when it is written. `None` if no rule uses it.
    given: Vec<[Option<Inferred>; 2]>,
    gives: Vec<[Inferred; 2]>,
    pub globals: Vec<Inferred>,
    /// For each global that is a function.
    pub arguments: Vec<Vec<Inferred>>,
}

#[derive(Clone, Default)]
pub(super) struct Slot {
    pub value: Inferred,
    /// Its place among [`Checked::steps`], if a step gave it.
    step: Option<usize>,
}

pub(super) struct Walk<'a> {
    pub rules: &'a RuleSet,
    pub entries: &'a Entries,
    pub language: Language<'a>,
    pub declared: &'a Declared,
    pub named: Named,
    pub known: Flows,
    pub next: Flows,
    pub frame: Vec<Slot>,
    pub here: Origin,
    /// Mistakes are noted in the last round alone.
    pub is_telling: bool,
    /// How many more calls of functions the rule in hand is followed into.
    pub calls_left: usize,
    pub checked: Checked,
}

pub(super) fn check(rules: &RuleSet, entries: &Entries, hooks: &Hooks, declared: &Declared) -> Checked {
    Walk::through(rules, entries, hooks, declared).checked
}

/// The value of each form: as it is declared, or else as its cases give it.
pub(crate) fn form_values(
    rules: &RuleSet,
    entries: &Entries,
    hooks: &Hooks,
    declared: &Declared,
) -> Vec<(String, Type)> {
    let walk = Walk::through(rules, entries, hooks, declared);
    let value = |index: usize| {
        let (form, given) = (&rules.forms[index], &walk.known.given[index][WRITING]);
        let found = if form.reading.is_empty() { given.as_ref() } else { Some(&walk.known.gives[index][READING]) };
        let ty = declared.forms.get(&form.name).cloned().or(found.map(|value| value.to_type(1)));
        (form.name.clone(), ty.unwrap_or(Type::Any))
    };
    (0..rules.forms.len()).map(value).collect()
}

impl Flows {
    fn new(rules: &RuleSet, value: Inferred) -> Self {
        Self {
            given: vec![[None, None]; rules.forms.len()],
            gives: vec![[value.clone(), value.clone()]; rules.forms.len()],
            globals: vec![value; rules.globals.len()],
            arguments: vec![Vec::new(); rules.globals.len()],
        }
    }
}

impl<'a> Walk<'a> {
    fn through(rules: &'a RuleSet, entries: &'a Entries, hooks: &'a Hooks, declared: &'a Declared) -> Self {
        let mut walk = Self {
            rules,
            entries,
            language: Language::new(hooks),
            declared,
            named: Named::new(&declared.types),
            known: Flows::new(rules, Inferred::any()),
            next: Flows::new(rules, Inferred::default()),
            frame: Vec::new(),
            here: Origin { spot: Spot::default(), rule: None },
            is_telling: false,
            calls_left: 0,
            checked: Checked::default(),
        };
        let mut cases = vec![Vec::new(); rules.rules.len()];
        for (index, form) in rules.forms.iter().enumerate() {
            form.reading.iter().for_each(|rule| cases[*rule].push((index, READING)));
            form.writing.iter().for_each(|rule| cases[*rule].push((index, WRITING)));
        }
        for round in 1..=ROUNDS {
            (walk.checked, walk.is_telling) = (Checked::default(), round == ROUNDS);
            let results: Vec<Inferred> = cases.iter().enumerate().map(|(rule, of)| walk.rule(rule, of)).collect();
            for (index, global) in rules.globals.iter().enumerate() {
                walk.next.globals[index] = match global {
                    Global::Computed(rule) => results[*rule].clone(),
                    Global::Function(function) => walk.function(index, &function.body),
                    // Options stand as this one too.
                    Global::Seed => Inferred::plain(TEXT | NUMBER),
                };
            }
            for quantity in &rules.quantities {
                walk.expression(&quantity.scale);
            }
            walk.known = std::mem::replace(&mut walk.next, Flows::new(rules, Inferred::default()));
        }
        walk
    }

    fn declared_value(&self, form: usize) -> Option<Inferred> {
        self.declared.forms.get(&self.rules.forms[form].name).map(Inferred::of_type)
    }

    /// `forms` are those that it is a case of, each with the way that it serves.
    fn rule(&mut self, index: usize, forms: &[(usize, usize)]) -> Inferred {
        let rule = &self.rules.rules[index];
        self.start(vec![Slot::default(); rule.variables.len()], Origin { spot: rule.spot, rule: Some(index) });
        let given = |&(form, way): &(usize, usize)| {
            let declared = self.declared_value(form).filter(|_| way == WRITING);
            declared.or_else(|| self.known.given[form][way].clone()).unwrap_or_else(Inferred::any)
        };
        let given =
            if forms.is_empty() { Inferred::plain(INSTANCE) } else { Inferred::any_of(forms.iter().map(given)) };
        let what =
            forms.first().map_or(String::new(), |(form, _)| format!("the form `{}`", self.rules.forms[*form].name));
        self.matched(&rule.source, &given, &what);
        let first_step = self.checked.steps.len();
        rule.steps.iter().for_each(|step| self.step(step));
        self.here.spot = rule.spot;
        let result = self.built(&rule.target);
        for step in self.checked.steps[first_step..].iter_mut().filter(|step| self.is_telling && !step.is_used) {
            let others = rule.variables.iter().map(String::as_str).filter(|name| *name != step.name);
            step.advice = nearest(&step.name, others).map(|name| format!("did you mean `{name}`?"));
        }
        let declared = |&(form, way): &(usize, usize)| self.declared_value(form).filter(|_| way == READING);
        if let Some(declared) = forms.iter().map(declared).collect::<Option<Vec<_>>>() {
            self.conform(&result, &Inferred::any_of(declared), &what);
        }
        for &(form, way) in forms {
            self.next.gives[form][way] = result.clone().or(&self.next.gives[form][way]);
        }
        result
    }

    pub fn start(&mut self, frame: Vec<Slot>, here: Origin) {
        const MOST_CALLS: usize = 500;
        (self.frame, self.here, self.calls_left) = (frame, here, MOST_CALLS);
    }

    pub fn read(&mut self, variable: Variable) -> Inferred {
        let Some(slot) = self.frame.get(variable) else { return Inferred::any() };
        if let Some(step) = slot.step {
            self.checked.steps[step].is_used = true;
        }
        slot.value.clone()
    }

    fn name_of(&self, variable: Variable) -> &'a str {
        self.here.rule.map_or("", |rule| &self.rules.rules[rule].variables[variable])
    }

    fn give(&mut self, variable: Variable, value: Inferred, spot: Spot) {
        self.frame[variable] = Slot { value, step: Some(self.checked.steps.len()) };
        let name = self.name_of(variable);
        self.checked.steps.push(Assignment { spot, name: name.into(), is_used: name.starts_with('_'), advice: None });
    }

    fn step(&mut self, step: &Step) {
        self.here.spot = step.spot;
        match &step.action {
            Action::Let(variable, pattern) => {
                let value = self.built(pattern);
                self.give(*variable, value, step.spot);
            }
            Action::First(variable, expression) => {
                let value = self.expression(expression);
                self.give(*variable, value, step.spot);
            }
            Action::Add { subject, members } => {
                self.built(subject);
                self.members_built(members);
            }
            Action::Map { result, index, item, over, body } => {
                if let Some(index) = index {
                    self.frame[*index] = Inferred::plain(NUMBER).into();
                }
                self.frame[*item] = self.expression(over).item(&self.named).into();
                let items = self.built(body);
                self.give(*result, Inferred::list(items), step.spot);
            }
            Action::When(condition) => drop(self.expression(condition)),
            Action::Match { subject, pattern } => {
                let value = self.built(subject);
                self.matched(pattern, &value, "this value");
            }
            Action::Among { each, .. } => self.each_matched(each, &Inferred::plain(INSTANCE)),
            Action::Gather { item, list, key } => {
                self.built(key);
                self.frame[*list] = Inferred::list(self.packed(item)).into();
            }
            Action::Split { item, over } => {
                let value = self.built(over).item(&self.named);
                self.unpack(item, &value);
            }
            Action::Say { over, condition, text, .. } => {
                if let Some((item, over)) = over {
                    self.frame[*item] = self.expression(over).item(&self.named).into();
                }
                for expression in condition.iter().chain(text.0.iter().filter_map(|(_, piece)| piece.as_ref())) {
                    self.expression(expression);
                }
            }
        }
    }

    fn packed(&mut self, item: &Item) -> Inferred {
        match &item.0[..] {
            [(_, only)] => self.read(*only),
            several => {
                let fields: Vec<_> = several.iter().map(|(name, slot)| (name.as_str(), self.read(*slot))).collect();
                Inferred::record(fields, Some(self.here))
            }
        }
    }

    fn unpack(&mut self, item: &Item, value: &Inferred) {
        for (name, variable) in &item.0 {
            let is_whole = item.0.len() == 1;
            let part = if is_whole { value.clone() } else { self.field(value, name.as_str(), "an item here") };
            self.frame[*variable] = part.into();
        }
    }

    fn got(&mut self, variable: Variable, fields: &[Name]) -> Inferred {
        let (mut value, mut path) = (self.read(variable), format!("${}", self.name_of(variable)));
        for name in fields {
            value = self.field(&value, name.as_str(), &format!("`{path}`"));
            path.extend([".", name.as_str()]);
        }
        value
    }

    fn through_form(&mut self, form: usize, way: usize, given: &Inferred) -> Inferred {
        let all = &mut self.next.given[form][way];
        *all = Some(all.take().unwrap_or_default().or(given));
        match (self.declared_value(form), way) {
            (Some(declared), READING) => return declared,
            (Some(declared), _) => {
                self.conform(given, &declared, &format!("the form `{}`", self.rules.forms[form].name))
            }
            (None, _) => {}
        }
        self.known.gives[form][way].clone()
    }

    fn through_table(&mut self, table: usize, column: usize) -> Inferred {
        self.checked.tables.push((table, column));
        let Table { rows, otherwise, .. } = &self.rules.tables[table];
        let cells = Inferred::any_of(rows.iter().map(|row| Inferred::of_value(&row[1 - column], None)));
        if matches!(otherwise, Otherwise::Same) { Inferred::any() } else { cells }
    }

    /// `what` names the value in a message.
    fn matched(&mut self, pattern: &Pattern, value: &Inferred, what: &str) {
        match pattern {
            Pattern::Bind(variable, fields) => {
                fields.iter().for_each(|name| self.found(name.as_str()));
                let wrap = |value, name: &Name| Inferred::record([(name.as_str(), value)], Some(self.here));
                let value = fields.iter().rev().fold(value.clone(), wrap);
                self.frame[*variable].value = value.or(&self.frame[*variable].value);
            }
            Pattern::Get(variable, fields) => drop(self.got(*variable, fields)),
            Pattern::Entity(entity) => {
                for leaf in &entity.leaves {
                    leaf.class.iter().for_each(|class| self.matched(class, &Inferred::plain(TEXT), ""));
                    self.members_matched(&leaf.members);
                }
            }
            Pattern::Typed(_, inner) => self.matched(inner, &Inferred::any(), what),
            Pattern::AnyTyped(both) => both.iter().for_each(|inner| self.matched(inner, &Inferred::any(), what)),
            Pattern::Record(fields) => {
                for (name, inner) in fields {
                    let field = self.field(value, name.as_str(), what);
                    self.matched(inner, &field, &format!("`{}`", name.as_str()));
                }
            }
            Pattern::List(items) => items.iter().for_each(|item| self.item_matched(item, value)),
            Pattern::Including(items) => items.iter().for_each(|item| self.item_matched(&item.pattern, value)),
            Pattern::Each(each) => self.each_matched(each, &value.item(&self.named)),
            Pattern::Maybe(inner) | Pattern::Try(inner) | Pattern::Shared(_, inner) => {
                self.matched(&inner.pattern, value, what);
            }
            Pattern::Either(cases) => cases.iter().for_each(|case| self.matched(&case.pattern, value, what)),
            Pattern::Both(all) => all.iter().for_each(|inner| self.matched(inner, value, what)),
            Pattern::Scaled(_, inner) | Pattern::Not(inner) | Pattern::Peek(inner) => self.matched(inner, value, what),
            Pattern::Form { form, inner, .. } => {
                let read = self.through_form(*form, READING, value);
                self.matched(inner, &read, &format!("the form `{}`", self.rules.forms[*form].name));
            }
            Pattern::Table { table, inner, .. } => {
                let read = self.through_table(*table, 1);
                self.matched(inner, &read, "a table's value");
            }
            Pattern::Anything | Pattern::Constant(_) | Pattern::Expression(_) | Pattern::If(..) => {}
            Pattern::Translated(_) | Pattern::Role(..) | Pattern::AttributeOf(..) => {}
        }
    }

    /// An `each` among a list's items is spliced in.
    fn item_matched(&mut self, pattern: &Pattern, list: &Inferred) {
        let value = if let Pattern::Each(_) = pattern { list.clone() } else { list.item(&self.named) };
        self.matched(pattern, &value, "an item here");
    }

    fn each_matched(&mut self, each: &Each, item: &Inferred) {
        self.matched(&each.body, item, "an item here");
        let items = Inferred::list(self.packed(&each.item));
        self.matched(&each.list, &items, "this list");
    }

    fn members_matched(&mut self, members: &[Member]) {
        let (schema, instance) = (&self.rules.source, Inferred::plain(INSTANCE));
        for member in members {
            match member {
                Member::Attribute { attribute, pattern, spot } => {
                    self.here.spot = *spot;
                    let types = attribute.iter().map(|id| Inferred::of_attribute(schema, &schema.attribute(*id).ty));
                    self.matched(pattern, &Inferred::any_of(types), "this attribute");
                }
                Member::This(pattern) => self.matched(pattern, &instance, "this"),
                Member::Number(pattern) => self.matched(pattern, &Inferred::plain(NUMBER), "its number"),
                Member::Via(via) => {
                    self.here.spot = via.spot;
                    match &via.how {
                        HowMany::One(body) | HowMany::Maybe(body) => self.matched(&body.pattern, &instance, "this"),
                        HowMany::None(body) => self.matched(body, &instance, "this"),
                        HowMany::Each(each) => self.each_matched(each, &instance),
                    }
                }
                Member::Group { members, .. } => self.members_matched(members),
            }
        }
    }

    fn built(&mut self, pattern: &Pattern) -> Inferred {
        match pattern {
            Pattern::Anything | Pattern::Bind(..) | Pattern::Not(_) | Pattern::Try(_) => Inferred::default(),
            Pattern::Constant(value) => Inferred::of_value(value, Some(self.here)),
            Pattern::Get(variable, fields) => self.got(*variable, fields),
            Pattern::Expression(expression) => self.expression(expression),
            Pattern::Translated(inner)
            | Pattern::Scaled(_, inner)
            | Pattern::Typed(_, inner)
            | Pattern::Peek(inner) => self.built(inner),
            Pattern::Entity(entity) => {
                for leaf in &entity.leaves {
                    leaf.class.iter().for_each(|class| drop(self.built(class)));
                    self.members_built(&leaf.members);
                }
                Inferred::plain(INSTANCE)
            }
            Pattern::AnyTyped(both) => {
                self.built(&both[0]);
                self.built(&both[1])
            }
            Pattern::Record(fields) => {
                fields.iter().for_each(|(name, _)| self.found(name.as_str()));
                let fields: Vec<_> = fields.iter().map(|(name, inner)| (name.as_str(), self.built(inner))).collect();
                Inferred::record(fields, Some(self.here))
            }
            Pattern::List(items) => Inferred::list(Inferred::any_of(items.iter().map(|item| match item {
                Pattern::Each(each) => self.each_built(each),
                _ => self.built(item),
            }))),
            Pattern::Each(each) => Inferred::list(self.each_built(each)),
            Pattern::Maybe(inner) | Pattern::Shared(_, inner) => self.built(&inner.pattern),
            Pattern::Either(cases) | Pattern::Including(cases) => {
                Inferred::any_of(cases.iter().map(|case| self.built(&case.pattern)))
            }
            Pattern::Both(all) => Inferred::any_of(all.iter().map(|inner| self.built(inner))),
            Pattern::If(condition, outcomes) => {
                self.expression(condition);
                self.built(&outcomes[0]).or(&self.built(&outcomes[1]))
            }
            Pattern::Form { form, inner, .. } => {
                let value = self.built(inner);
                self.through_form(*form, WRITING, &value)
            }
            Pattern::Table { table, inner, .. } => {
                self.built(inner);
                self.through_table(*table, 0)
            }
            Pattern::Role(_, inner) | Pattern::AttributeOf(_, inner) => {
                self.built(inner);
                Inferred::any()
            }
        }
    }

    /// What each item becomes.
    fn each_built(&mut self, each: &Each) -> Inferred {
        let item = self.built(&each.list).item(&self.named);
        self.unpack(&each.item, &item);
        self.built(&each.body)
    }

    fn members_built(&mut self, members: &[Member]) {
        for member in members {
            match member {
                Member::Attribute { pattern, spot, .. } => {
                    self.here.spot = *spot;
                    self.built(pattern);
                }
                Member::This(pattern) => self.matched(pattern, &Inferred::plain(INSTANCE), "this"),
                Member::Number(_) => {}
                Member::Via(via) => {
                    self.here.spot = via.spot;
                    match &via.how {
                        HowMany::One(body) | HowMany::Maybe(body) => self.built(&body.pattern),
                        HowMany::None(body) => self.built(body),
                        HowMany::Each(each) => self.each_built(each),
                    };
                }
                Member::Group { condition, members, .. } => {
                    condition.iter().for_each(|condition| drop(self.expression(condition)));
                    self.members_built(members);
                }
            }
        }
    }
}

impl From<Inferred> for Slot {
    fn from(value: Inferred) -> Self {
        Self { value, step: None }
    }
}
