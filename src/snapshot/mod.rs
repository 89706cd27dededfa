//! Snapshots: what the rules make of their fixtures, as text that people read and compare.

mod fixture;
mod outline;
mod store;
mod tree;

use std::collections::BTreeSet;
use std::sync::Arc;

pub(crate) use fixture::{Run, mappings_under_test, runs};
pub(crate) use store::{FOLDER, Store, built_in};

use crate::engine::RunOptions;
use crate::step::Text;
use crate::{Conversion, Error, ErrorKind, Report, Result, Settings, Translator};

/// What one run gave.
#[derive(Default)]
pub(crate) struct Taken {
    /// The snapshot.
    pub text: String,
    /// Where an output breaks its schema. No snapshot excuses that.
    pub faults: String,
    /// The ids of the rules that fired.
    pub fired: BTreeSet<Arc<str>>,
}

impl Run<'_> {
    /// Converts the fixture to each target in turn. A fixture that is refused has that for its snapshot.
    pub fn take(&self, translator: &Translator) -> Result<Taken> {
        let mut taken = Taken::default();
        match self.convert(translator, &mut taken) {
            Err(error) if matches!(error.kind(), ErrorKind::Input | ErrorKind::Limit) => {
                taken.text += &format!("== refused\n{}\n", without_numbers(error.message()));
            }
            other => other.map_err(|error| error.in_file(&self.fixture.shown))?,
        }
        taken.text = taken.text.trim_end().to_owned() + "\n";
        Ok(taken)
    }

    fn convert(&self, translator: &Translator, taken: &mut Taken) -> Result<()> {
        let name = &self.fixture.shown;
        let mut input = translator.read(Text::decode(self.fixture.bytes()?.into_owned(), name)?, name)?;
        let mut unused: BTreeSet<&String> = self.settings.iter().map(|(option, _)| option).collect();
        for step in 0..self.targets.len().max(1) {
            // An option is for whichever steps have it.
            let mut settings = Settings { target: self.targets.get(step).cloned(), options: Vec::new() };
            let mut plan = translator.plan(&input.schema, &settings)?;
            let is_declared =
                |option: &String| plan.legs.iter().flat_map(|leg| &leg.options).any(|(name, _)| name == option);
            unused.retain(|option| !is_declared(option));
            settings.options = self.settings.iter().filter(|(option, _)| is_declared(option)).cloned().collect();
            if !settings.options.is_empty() {
                plan = translator.plan(&input.schema, &settings)?;
            }

            let conversion = translator.run(&input, &plan, RunOptions { stable: true, ..RunOptions::default() })?;
            taken.fired.extend(conversion.traces.iter().flat_map(|trace| trace.fired.iter().cloned()));
            let written = written(&conversion)?;
            let validation = Text::decode(written.clone(), name)?.validate(conversion.model.schema.clone())?;
            taken.faults += &validation.to_string();
            input = translator.read(Text::decode(written, name)?, name)?;

            let names = plan.legs.last().map_or(&[][..], |leg| &leg.labels);
            let (model, account) = (tree::tree(&input.model, names), account(conversion.report()));
            taken.text += &format!("== to {}\n{model}\n{account}\n", plan.target);
        }
        match unused.first() {
            Some(option) => {
                Err(Error::new(ErrorKind::Usage, format!("its run `{}` has no option `{option}`", self.name)))
            }
            None => Ok(()),
        }
    }
}

fn written(conversion: &Conversion) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    conversion.write(&mut bytes).map_err(|cause| Error::new(ErrorKind::Io, cause.to_string()))?;
    Ok(bytes)
}

/// The notes, and what was not carried.
fn account(report: &Report) -> String {
    let mut lines = Vec::new();
    for note in &report.notes {
        let rule = note.rule.as_ref().map_or(String::new(), |rule| format!(" [{rule}]"));
        let severity = format!("{:?}", note.severity).to_lowercase();
        lines.push(format!("-- {severity}{rule}: {}\n", without_numbers(&note.message).trim_end()));
    }
    for (label, counts) in [("counted", &report.counts), ("unmapped", &report.unmapped), ("unread", &report.unread)] {
        lines.extend(counts.iter().map(|(name, count)| format!("-- {label}: {count} {name}\n")));
    }
    lines.concat()
}

/// `#12 TREE` becomes `TREE`, and `#12` alone becomes `#`.
fn without_numbers(message: &str) -> String {
    let mut pieces = message.split('#');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let rest = piece.trim_start_matches(|c: char| c.is_ascii_digit());
        match rest.strip_prefix(' ').filter(|entity| rest != piece && entity.starts_with(char::is_uppercase)) {
            Some(entity) => text += entity,
            None => text.extend(["#", rest]),
        }
    }
    text
}

#[cfg(test)]
mod tests;
