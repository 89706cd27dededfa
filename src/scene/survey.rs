//! Brings a model to a schema whose `scene` layers can read it.

use crate::engine::{self, Reader, RunOptions};
use crate::model::Model;
use crate::rules::{Leg, RuleSet};
use crate::translator::Input;
use crate::value::Id;
use crate::{Conversion, Result, Settings, Translator};

/// A model, and the rules that read it.
pub(crate) struct Survey<'a> {
    pub input: &'a Input,
    /// What the input was converted to, if it could not be read as it is.
    pub conversion: Option<Conversion>,
    pub schema: &'a str,
    rules: RuleSet,
}

/// Facts can be read from either side of a pair, steel from its first alone, and shapes from its second.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Facts,
    Steel,
    Shapes,
}

impl<'a> Survey<'a> {
    /// None if no mapping leads to a pair that has scene layers.
    pub fn new(
        translator: &'a Translator,
        input: &'a Input,
        settings: &Settings,
        purpose: Purpose,
    ) -> Result<Option<Self>> {
        let library = &translator.library;
        let usual = library.schema(&input.schema)?.1.manifest.default_target.as_deref();
        let wanted = settings.target.as_deref().or(usual);
        let is_side = |side| purpose == Purpose::Facts || side == usize::from(purpose == Purpose::Shapes);
        let reads = |leg: &Leg| !leg.pair.scene.is_empty() && is_side(leg.source);
        let distance = |leg: Leg<'a>| {
            let steps =
                if leg.from() == input.schema { 0 } else { library.route(&input.schema, leg.from()).ok()?.len() };
            Some(((steps, wanted != Some(leg.from())), leg))
        };
        let Some((_, leg)) = library.legs().filter(reads).filter_map(distance).min_by_key(|(distance, _)| *distance)
        else {
            return Ok(None);
        };
        let convert = || {
            let plan = translator.plan(&input.schema, &settings.clone().to(leg.from()))?;
            let mut conversion = translator.run(input, &plan, RunOptions::default())?;
            conversion.model.link();
            Ok(conversion)
        };
        let layers: Vec<&str> = leg.pair.scene.iter().map(String::as_str).collect();
        let (conversion, rules) = rayon::join(
            || (leg.from() != input.schema).then(convert).transpose(),
            || library.compile(leg, &settings.options, &layers),
        );
        Ok(Some(Self { input, conversion: conversion?, schema: leg.from(), rules: rules? }))
    }

    pub fn has_form(&self, name: &str) -> bool {
        self.rules.form_named(name).is_some()
    }

    pub fn model(&self) -> &Model {
        self.conversion.as_ref().map_or(&self.input.model, |conversion| &conversion.model)
    }

    /// The number, in the user's file, of what an instance was made from.
    pub fn number_in_input(&self, id: Id) -> Option<u64> {
        let own = self.conversion.as_ref().map_or(Some(id), |conversion| conversion.origin(id));
        own.map(|id| self.input.model.instance(id).number)
    }

    pub fn read<T: Send>(&self, work: impl FnOnce(&mut Reader) -> Result<T> + Send) -> Result<T> {
        engine::read(&self.rules, self.model(), work).map_err(|error| error.in_file(&self.input.file))
    }
}
