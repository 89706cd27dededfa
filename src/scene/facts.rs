//! What a model holds, in words and counts.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::survey::{Purpose, Survey};
use crate::engine::Reader;
use crate::translator::Input;
use crate::value::from_value;
use crate::{Result, Settings, Translator};

#[derive(Debug, Default, Serialize)]
pub(crate) struct Facts {
    /// The kinds of model, such as `detailed` and `analysis`.
    pub model: BTreeSet<String>,
    /// The units of each quantity.
    pub units: BTreeMap<String, BTreeSet<String>>,
    /// Such as `parts` and `load cases`.
    pub counts: BTreeMap<String, usize>,
    /// For each section, how many parts and how many members have it.
    pub sections: BTreeMap<String, BTreeMap<String, usize>>,
}

#[derive(Deserialize)]
struct Fact {
    counts: String,
    by: Option<usize>,
    model: Option<String>,
    section: Option<String>,
}

#[derive(Deserialize)]
struct Unit {
    quantity: String,
    name: String,
}

impl Facts {
    /// Empty, if no rules say what the model's instances mean.
    pub fn read(translator: &Translator, input: &Input) -> Result<Self> {
        let survey = Survey::new(translator, input, &Settings::new(), Purpose::Facts)?;
        survey.map_or(Ok(Self::default()), |survey| survey.read(Self::gather))
    }

    fn gather(reader: &mut Reader) -> Result<Self> {
        let mut facts = Self::default();
        for (_, value) in reader.all("scene-fact")? {
            let unreadable = |_| Fact { counts: "unreadable".into(), by: None, model: None, section: None };
            let Fact { counts, by, model, section } =
                value.and_then(|value| from_value(&value)).unwrap_or_else(unreadable);
            facts.model.extend(model);
            if let Some(section) = section.as_deref().map(str::trim).filter(|name| !name.is_empty()) {
                *facts.sections.entry(section.into()).or_default().entry(counts.clone()).or_default() +=
                    by.unwrap_or(1);
            }
            *facts.counts.entry(counts).or_default() += by.unwrap_or(1);
        }
        for (_, value) in reader.all("scene-unit")? {
            if let Ok(Unit { quantity, name }) = value.and_then(|value| from_value(&value)) {
                facts.units.entry(quantity).or_default().insert(name);
            }
        }
        Ok(facts)
    }
}
