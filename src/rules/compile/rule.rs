//! Each rule entry, for the direction in hand: as a correspondence, a case of a form, an aspect or defaults.

use super::patterns::Place;
use super::ranking::{self, Ranked};
use super::scope::{Binding, Scope, Sort};
use super::shortcuts;
use super::steps::names_in_pattern;
use super::{Compiler, Mode};
use crate::rules::pattern::{Action, Pattern};
use crate::rules::ruleset::{Form, Role, Rule};
use crate::rules::syntax::entries::{Entry, RuleEntry};
use crate::rules::syntax::{Checked, Key, Node, Pair, Spot};
use crate::value::digest;

#[derive(Default)]
pub(super) struct Lists {
    pub once: Vec<usize>,
    pub aspects: Vec<usize>,
    pub defaults: Vec<usize>,
}

/// The three parts of what is compiled into one [`Rule`].
pub(super) struct Recipe<'a> {
    pub id: &'a str,
    pub spot: Spot,
    pub source: Option<(&'a Node, Place)>,
    pub steps: Vec<Pair>,
    pub target: Option<(&'a Node, Place)>,
    pub entry: Option<&'a Entry<RuleEntry>>,
}

pub(super) fn steps_in<'a>(maps: impl IntoIterator<Item = &'a Option<Node>>) -> Checked<Vec<Pair>> {
    let pairs = |map: &'a Node| match map.pairs() {
        None if !map.is_null() => Err(map.spot.mistake("steps are a map: `name: expression`")),
        pairs => Ok(pairs.unwrap_or_default()),
    };
    Ok(maps.into_iter().flatten().map(pairs).collect::<Checked<Vec<_>>>()?.concat())
}

impl<'a> Compiler<'a> {
    /// Forms and roles may be used before the rules that give them.
    pub(super) fn declare_forms_and_roles(&mut self) -> Checked<()> {
        for entry in &self.entries.rules {
            let has_side = self.sides.map(|side| entry.sides.patterns[side].is_some());
            for name in &entry.body.form {
                let (_, sides) = self.form_names.entry(name).or_insert_with(|| {
                    self.forms.push(Form { name: name.clone(), salt: digest::of_text(name), ..Form::default() });
                    (self.forms.len() - 1, [false; 2])
                });
                *sides = [sides[0] || has_side[0], sides[1] || has_side[1]];
            }
            if let Some(name) =
                entry.body.role.as_ref().filter(|name| self.roles.iter().all(|role| role.name != **name))
            {
                self.roles.push(Role { name: name.clone(), rules: Vec::new() });
            }
            if entry.sides.patterns.iter().all(Option::is_none) {
                let [first, second] = self.side_names;
                return Err(entry
                    .spot
                    .mistake(format!("the rule `{}` has neither `{first}` nor `{second}`", entry.body.id)));
            }
            if let Some(value) = entry.body.value.as_ref().filter(|_| entry.body.form.is_empty()) {
                return Err(value.spot.mistake("only a case of a form has a `value`").advise("add `form: NAME`"));
            }
        }
        Ok(())
    }

    /// Whether `only` lets it read the source side, and write the target side. `None` if it has no `only`.
    fn serves(&self, entry: &RuleEntry) -> Checked<Option<[bool; 2]>> {
        let (source, target) = (self.side_name(Mode::Match), self.side_name(Mode::Build));
        let words =
            [format!("from_{source}"), format!("to_{target}"), format!("to_{source}"), format!("from_{target}")];
        let mut serves = None;
        for node in &entry.only {
            let position = words.iter().position(|word| node.text() == Some(word));
            let position = position.ok_or_else(|| node.spot.mistake(format!("`only` takes {}", words.join(", "))))?;
            let [reads, writes] = serves.unwrap_or([false; 2]);
            serves = Some([reads || position == 0, writes || position == 1]);
        }
        Ok(serves)
    }

    pub(super) fn compile_rules(&mut self) -> Checked<Lists> {
        let (mut lists, mut aspects) = (Lists::default(), Vec::new());
        let mut roles: Vec<Vec<Ranked>> = self.roles.iter().map(|_| Vec::new()).collect();
        let mut cases: Vec<[Vec<Ranked>; 2]> = self.forms.iter().map(|_| Default::default()).collect();
        for entry in &self.entries.rules {
            let (rule, serves) = (&entry.body, self.serves(&entry.body)?);
            let [source, target] = self.sides.map(|side| entry.sides.patterns[side].as_ref());
            let (source, target) = (
                source.map(|node| (node, Place::side(Mode::Match))),
                target.map(|node| (node, Place::side(Mode::Build))),
            );
            if serves == Some([false; 2]) {
                continue;
            }
            if !rule.form.is_empty() {
                let value = |mode| rule.value.as_ref().map(|node| (node, Place::value(mode)));
                let [reads, writes] = serves.unwrap_or([true; 2]);
                let reading = source
                    .filter(|_| reads)
                    .map(|source| self.rule(entry, Some(source), [true, false], value(Mode::Build)));
                // A value that is worked out cannot be taken apart again.
                let inverts = rule
                    .value
                    .as_ref()
                    .is_none_or(|value| value.text().map_or(value.spelling().is_none(), |text| !text.starts_with('=')));
                let writing = target
                    .filter(|_| writes && (inverts || serves.is_some()))
                    .map(|target| self.rule(entry, value(Mode::Match), [false, true], Some(target)));
                for (mode, compiled) in [reading, writing].into_iter().enumerate() {
                    let Some(compiled) = compiled.transpose()?.flatten() else { continue };
                    rule.form
                        .iter()
                        .for_each(|name| cases[self.form_names[name.as_str()].0][mode].push(compiled.clone()));
                }
                continue;
            }
            // With its source side alone, a rule serves the other direction, unless `only` says that it drops things.
            if target.is_none() && (serves.is_none() || rule.defaults) {
                continue;
            }
            let (has_source, source) = (source.is_some(), source.filter(|_| !rule.defaults));
            let Some(compiled) = self.rule(entry, source, [!rule.defaults, true], target)? else { continue };
            match rule {
                RuleEntry { defaults: true, .. } => lists.defaults.push(compiled.index),
                RuleEntry { aspect: true, .. } => aspects.push(compiled),
                _ if !has_source => lists.once.push(compiled.index),
                _ => roles[self.roles.iter().position(|role| Some(&role.name) == rule.role.as_ref()).unwrap_or(0)]
                    .push(compiled),
            }
        }
        let schema = self.schema(Mode::Match);
        // Rules that options keep apart may tie.
        for (role, ranked) in self.roles.iter_mut().zip(roles).filter(|_| !self.any_options) {
            role.rules = ranking::correspondences(ranked, &self.rules, schema)?;
        }
        for (form, [reading, writing]) in self.forms.iter_mut().zip(cases) {
            (form.reading, form.writing) = (ranking::cases(reading), ranking::cases(writing));
            form.is_plain = form.reading.iter().all(|case| shortcuts::is_plain(&self.rules[*case]));
        }
        lists.aspects = ranking::cases(aspects);
        lists.defaults = ranking::defaults(lists.defaults, &self.rules, self.schemas[1]);
        Ok(lists)
    }

    /// `steps` says whether those after reading, and those before writing, take part.
    fn rule(
        &mut self,
        entry: &'a Entry<RuleEntry>,
        source: Option<(&'a Node, Place)>,
        steps: [bool; 2],
        target: Option<(&'a Node, Place)>,
    ) -> Checked<Option<Ranked>> {
        let (sides, rule) = (&entry.sides, &entry.body);
        let after_reading = if steps[0] { &sides.after_reading[self.sides[0]] } else { &None };
        let before_writing = if steps[1] { &sides.before_writing[self.sides[1]] } else { &None };
        let mut steps = steps_in([after_reading, &rule.steps, before_writing])?;
        steps.extend(rule.when.iter().map(|node| (Key { spot: node.spot, text: "when".into() }, node.clone())));
        let conditions = steps.iter().filter(|(key, _)| key.unlabelled() == "when").flat_map(|(_, node)| node.items());
        let conditions = conditions.filter_map(Node::spelling).collect();
        let compiled =
            self.recipe(Recipe { id: &rule.id, spot: entry.spot, source, steps, target, entry: Some(entry) });
        let index = compiled.unwrap_or_else(|mistake| {
            self.mistakes.push(mistake);
            None
        });
        Ok(index.map(|index| Ranked::new(index, &self.rules[index], entry, conditions, self.schemas[0])))
    }

    /// `None` if a condition on options rules it out.
    pub(super) fn recipe(&mut self, recipe: Recipe<'a>) -> Checked<Option<usize>> {
        let Recipe { id, spot, source, steps, target, entry } = recipe;
        let rule = entry.map(|entry| &entry.body);
        let is = |flag: fn(&RuleEntry) -> bool| rule.is_some_and(flag);
        (self.scope, self.adding, self.lenient) = (Scope::default(), false, None);
        self.shared_patterns = 0;
        let counters = ["identity", "serial"]
            .map(|name| is(|rule| rule.defaults).then(|| self.scope.bind(name, Binding::Bound(Sort::Number))));
        let mark = self.scope.mark();
        let source = source.map_or(Ok(Pattern::Anything), |(node, place)| self.pattern(node, &place))?;
        let steps = self.steps(&steps)?;
        self.adding = is(|rule| rule.aspect || rule.defaults);
        self.lenient =
            entry.filter(|_| target.as_ref().is_some_and(|(_, place)| place.plain)).map(mentioned_beside_value);
        let target = target.map_or(Ok(Pattern::Anything), |(node, place)| self.pattern(node, &place))?;
        let Some(steps) = steps else { return Ok(None) };
        if is(|rule| rule.aspect || rule.defaults) && !matches!(target, Pattern::Entity(_) | Pattern::Anything) {
            return Err(spot.mistake("the side of an aspect or of defaults is an entity"));
        }
        let is_correspondence = is(|rule| rule.form.is_empty() && !rule.aspect && !rule.defaults);
        if let Some(step) = steps.iter().find(|step| matches!(step.action, Action::Gather { .. }) && !is_correspondence)
        {
            return Err(step.spot.mistake("only a correspondence can `gather`"));
        }
        let used = self.scope.touched_since(mark);
        self.rules.push(Rule {
            id: id.into(),
            salt: digest::of_text(id),
            spot,
            variables: std::mem::take(&mut self.scope.names),
            outer_variables: std::mem::take(&mut self.scope.visible),
            roots: ranking::roots(&source),
            tag: shortcuts::tag(&source),
            source,
            steps,
            target,
            on_demand: is(|rule| rule.on_demand),
            fallback: is(|rule| rule.fallback),
            shared: is(|rule| rule.shared || rule.value.is_none()),
            counters: counters.map(|slot| slot.filter(|slot| used.contains(slot))),
        });
        Ok(Some(self.rules.len() - 1))
    }
}

/// The variables of a form's sides and steps. One that stands in its value alone is a misspelling.
fn mentioned_beside_value(entry: &Entry<RuleEntry>) -> Vec<String> {
    let (mut names, sides) = (Vec::new(), &entry.sides);
    // The side that a borrowed case has lost may have bound any of them.
    let value = entry.body.value.iter().filter(|_| entry.is_borrowed);
    for node in sides.patterns.iter().flatten().chain(value) {
        names_in_pattern(node, &mut names);
    }
    for (key, node) in sides
        .after_reading
        .iter()
        .chain(&sides.before_writing)
        .flatten()
        .flat_map(|steps| steps.pairs().unwrap_or_default())
    {
        let words = format!("{} {}", key.text, node.text().unwrap_or_default());
        names.extend(words.split(|letter: char| !letter.is_alphanumeric() && letter != '_').map(String::from));
        names_in_pattern(node, &mut names);
    }
    names
}
