//! Entries to a [`RuleSet`] for one direction, with every name, type and variable held against the schemas.

mod choices;
mod data;
mod entity;
mod expressions;
mod identity;
mod keys;
mod namesakes;
mod patterns;
mod ranking;
mod round_trip;
mod rule;
mod scope;
mod shortcuts;
mod steps;

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use self::scope::Scope;
use super::Leg;
use super::check::blame;
use super::expression::Language;
use super::ruleset::{Form, Global, Quantity, Role, Rule, RuleSet, Table};
use super::syntax::entries::Entries;
use super::syntax::{Checked, Mistake, Sources, Spot};
use crate::schema::{AttributeId, EntityId, Schema};
use crate::value::Value;
use crate::{Error, ErrorKind, Hooks, Result};

pub(super) struct Request<'a> {
    pub leg: Leg<'a>,
    /// The first side's schema, and the second's.
    pub schemas: [Arc<Schema>; 2],
    pub entries: &'a Entries,
    pub settings: &'a [(String, String)],
    pub hooks: &'a Hooks,
    /// Nothing is left out for an option's value. Such rules are for checking, and cannot run.
    pub any_options: bool,
}

/// Whether a pattern is matched against the source, or built in the target.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Mode {
    Match,
    Build,
}

struct Compiler<'a> {
    entries: &'a Entries,
    hooks: &'a Hooks,
    language: Language<'a>,
    /// The index of the side that is read, and of the one that is written.
    sides: [usize; 2],
    side_names: &'a [String; 2],
    /// The source schema, and the target schema: indexed by [`Mode`].
    schemas: [&'a Schema; 2],
    options: Vec<(String, Value)>,
    any_options: bool,
    global_names: FxHashMap<&'a str, usize>,
    /// Each with its place among the globals and its number of parameters.
    function_names: FxHashMap<&'a str, (usize, usize)>,
    /// Each with its place, and whether it has a case for reading and for writing.
    form_names: FxHashMap<&'a str, (usize, [bool; 2])>,
    quantity_of: [Vec<Option<usize>>; 2],
    quantities: Vec<Quantity>,
    roles: Vec<Role>,
    forms: Vec<Form>,
    tables: Vec<Table>,
    rules: Vec<Rule>,
    shared_patterns: usize,
    /// Entities that rules build, each with the attributes that its pattern gives.
    built: Vec<(Spot, Vec<EntityId>, Vec<AttributeId>)>,
    /// Attributes that a `via`, an aspect or defaults may fill.
    supplied: FxHashSet<AttributeId>,
    followed: FxHashSet<AttributeId>,
    /// A mistake in one rule does not hide those in others.
    mistakes: Vec<Mistake>,
    /// Of the rule in hand.
    scope: Scope,
    /// The rule in hand adds to instances, so its outermost entity may be abstract and incomplete.
    adding: bool,
    /// The entity in hand has `its entity`.
    any_subtype: bool,
    /// The pattern in hand is a form's value, in which what this side never binds is `none`.
    lenient: Option<Vec<String>>,
}

pub(super) fn compile(request: Request, sources: Sources) -> Result<RuleSet> {
    let Request { leg, schemas, entries, settings, hooks, any_options } = request;
    let sides = [leg.source, 1 - leg.source];
    let [source, target] = sides.map(|side| schemas[side].clone());
    let mut compiler = Compiler {
        entries,
        hooks,
        language: Language::new(hooks),
        sides,
        side_names: &leg.mapping.manifest.sides,
        schemas: [&source, &target],
        options: data::options(entries, settings, &sources)?,
        any_options,
        global_names: FxHashMap::default(),
        function_names: FxHashMap::default(),
        form_names: FxHashMap::default(),
        quantity_of: [&source, &target].map(|schema| vec![None; schema.types.len()]),
        quantities: Vec::new(),
        roles: vec![Role::default()],
        forms: Vec::new(),
        tables: Vec::new(),
        rules: Vec::new(),
        shared_patterns: 0,
        built: Vec::new(),
        supplied: FxHashSet::default(),
        followed: FxHashSet::default(),
        mistakes: Vec::new(),
        scope: Scope::default(),
        adding: false,
        any_subtype: false,
        lenient: None,
    };
    let manifest = &leg.mapping.manifest;
    let keep_numbers =
        manifest.keep_numbers.as_deref().map_or(Ok(false), |condition| compiler.holds_already(condition));
    let in_manifest =
        |cause| Error::new(ErrorKind::Rule, format!("keep_numbers: {cause}")).in_file(&leg.mapping.manifest_file);
    let keep_numbers = keep_numbers.map_err(in_manifest)?;
    let mut run = || -> Checked<_> {
        compiler.declare_names()?;
        compiler.compile_quantities()?;
        let globals: Vec<Global> = compiler.compile_globals()?;
        let lists = compiler.compile_rules()?;
        if !manifest.same_name && !any_options && compiler.mistakes.is_empty() {
            compiler.check_mandatory();
        }
        let identifiers = compiler.compile_identifiers()?;
        Ok((
            globals,
            lists,
            compiler.compile_unmappable()?,
            compiler.compile_blanks()?,
            compiler.compile_namesakes()?,
            identifiers,
        ))
    };
    let compiled = run().map_err(|mistake| compiler.mistakes.push(mistake));
    let (Ok((globals, lists, unmappable, blanks, namesakes, identifiers)), []) = (compiled, &compiler.mistakes[..])
    else {
        return Err(errors(compiler.mistakes, entries, &sources));
    };
    let round_trips = compiler.compile_round_trips().map_err(|mistake| sources.error(mistake))?;
    let costly_expressions = compiler.language.costly.get();
    let form = |name: &String| {
        let error = Error::new(ErrorKind::Rule, format!("identified_by: there is no form `{name}`"));
        let form = compiler.forms.iter().position(|form| form.name == *name);
        form.ok_or_else(|| error.in_file(&leg.mapping.manifest_file))
    };
    let identified_by = manifest.identified_by.as_ref().map(form).transpose()?;
    let Compiler { options, followed, rules, roles, forms, tables, quantities, quantity_of, .. } = compiler;
    Ok(RuleSet {
        source,
        target,
        sources,
        same_name: manifest.same_name,
        keep_numbers,
        labels: manifest.labels.clone(),
        identified_by,
        unstated: manifest.unstated.clone(),
        options,
        rules,
        roles,
        forms,
        once: lists.once,
        aspects: lists.aspects,
        defaults: lists.defaults,
        tables,
        globals,
        quantities,
        quantity_of,
        unmappable,
        blanks,
        round_trips,
        followed,
        costly_expressions,
        namesakes,
        identifiers,
    })
}

fn errors(mut mistakes: Vec<Mistake>, entries: &Entries, sources: &Sources) -> Error {
    // Finding whom to blame takes a pass over all entries.
    const MOST_BLAMED: usize = 40;
    let mut told = FxHashSet::default();
    mistakes.retain(|mistake| told.insert(mistake.spot));
    sources.errors(mistakes.into_iter().take(MOST_BLAMED).map(|mistake| blame(mistake, entries, sources)).collect())
}

impl<'a> Compiler<'a> {
    fn schema(&self, mode: Mode) -> &'a Schema {
        self.schemas[mode as usize]
    }

    fn side_name(&self, mode: Mode) -> &'a str {
        &self.side_names[self.sides[mode as usize]]
    }

    fn direction(&self) -> String {
        format!("on the way from {} to {}", self.side_name(Mode::Match), self.side_name(Mode::Build))
    }

    /// A value that the target requires and nothing could give would fail every instance.
    fn check_mandatory(&mut self) {
        let schema = self.schema(Mode::Build);
        for (spot, entities, given) in &self.built {
            let lineage = entities.iter().flat_map(|entity| &schema.entity(*entity).lineage);
            let derived: Vec<AttributeId> = lineage.flat_map(|entity| schema.entity(*entity).derives.clone()).collect();
            for id in entities.iter().flat_map(|entity| schema.attributes_of(*entity)) {
                let attribute = schema.attribute(id);
                let may_be_empty =
                    attribute.optional || schema.aggregate(&attribute.ty).is_some_and(|many| many.least == 0);
                if !(may_be_empty || given.contains(&id) || derived.contains(&id) || self.supplied.contains(&id)) {
                    let owner = &schema.entity(attribute.owner).name;
                    self.mistakes.push(spot.mistake(format!(
                        "{} requires `{owner}.{}`, and nothing gives it",
                        schema.name, attribute.name
                    )));
                }
            }
        }
    }
}
