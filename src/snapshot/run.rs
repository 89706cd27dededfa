//! Takes a fixture through the conversions of one run.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use super::format::{Format, Snapshot};
use super::{Run, Taken};
use crate::engine::RunOptions;
use crate::step::Text;
use crate::translator::{Input, Plan};
use crate::{Conversion, Error, ErrorKind, Report, Result, Settings, Translator};

/// One conversion of a run.
pub(super) struct Stage {
    pub plan: Plan,
    pub conversion: Conversion,
    /// What was written, as it reads back.
    pub output: Input,
    /// Where that breaks its schema.
    pub faults: String,
}

impl Stage {
    /// The attributes that name an instance of the output.
    pub fn labels(&self) -> &[String] {
        self.plan.legs.last().map_or(&[], |leg| &leg.labels)
    }

    fn declares(plan: &Plan, option: &str) -> bool {
        plan.legs.iter().flat_map(|leg| &leg.options).any(|(name, _)| name == option)
    }
}

/// Whether the fault lies with the model, and not with the rules.
pub(super) fn is_refusal(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Input | ErrorKind::Limit)
}

impl Run<'_> {
    /// Converts the fixture to each target in turn. A fixture that is refused has that for its snapshot.
    pub(crate) fn take(&self, translator: &Translator, format: Format) -> Result<Taken> {
        let fired = Mutex::new(BTreeSet::new());
        let reached = |file: &str, id: &str| {
            fired.lock().unwrap_or_else(PoisonError::into_inner).insert((file.to_owned(), id.to_owned()));
        };
        let options = RunOptions { stable: true, reached: Some(&reached), ..RunOptions::default() };
        let mut stages = Vec::new();
        let refusal = match self.convert_all(translator, options, &mut stages) {
            Err(error) if is_refusal(&error) => Some(without_numbers(error.message())),
            other => other.map(|()| None).map_err(|error| error.in_file(&self.fixture.shown))?,
        };
        let shown = |stage: &Stage| {
            let tree = format.tree(&stage.output.model, stage.labels());
            format!("== to {}\n{tree}\n{}\n", stage.plan.target, account(stage.conversion.report()))
        };
        let refused = refusal.iter().map(|cause| format!("== refused\n{cause}\n"));
        let mut unmet = Vec::new();
        for (output, expectation) in &self.expectations {
            let stage = stages.get(*output).ok_or(refusal.as_deref().unwrap_or_default());
            unmet.extend(expectation.unmet(stage));
        }
        Ok(Taken {
            snapshot: Snapshot::new(format, &stages.iter().map(shown).chain(refused).collect::<String>()),
            faults: stages.iter().map(|stage| stage.faults.as_str()).collect(),
            unmet,
            is_refused: refusal.is_some(),
            fired: fired.into_inner().unwrap_or_else(PoisonError::into_inner),
        })
    }

    fn convert_all(&self, translator: &Translator, options: RunOptions, stages: &mut Vec<Stage>) -> Result<()> {
        let fixture = self.read(translator)?;
        for place in 0..self.targets.len().max(1) {
            let input = stages.last().map_or(&fixture, |stage| &stage.output);
            stages.push(self.convert(translator, input, self.targets.get(place), options)?);
        }
        match self.settings.iter().find(|(option, _)| !stages.iter().any(|stage| Stage::declares(&stage.plan, option)))
        {
            Some((option, _)) => {
                Err(Error::new(ErrorKind::Usage, format!("its run `{}` has no option `{option}`", self.name)))
            }
            None => Ok(()),
        }
    }

    pub(super) fn read(&self, translator: &Translator) -> Result<Input> {
        let name = &self.fixture.shown;
        translator.read(Text::decode(self.fixture.bytes()?.into_owned(), name)?, name)
    }

    /// With those of the run's options that this conversion has.
    pub(super) fn convert(
        &self,
        translator: &Translator,
        input: &Input,
        target: Option<&String>,
        options: RunOptions,
    ) -> Result<Stage> {
        let mut settings = Settings { target: target.cloned(), options: Vec::new() };
        let mut plan = translator.plan(&input.schema, &settings)?;
        settings.options = self.settings.iter().filter(|(option, _)| Stage::declares(&plan, option)).cloned().collect();
        if !settings.options.is_empty() {
            plan = translator.plan(&input.schema, &settings)?;
        }
        let (name, conversion) = (&self.fixture.shown, translator.run(input, &plan, options)?);
        let written = written(&conversion)?;
        let faults = Text::decode(written.clone(), name)?.validate(conversion.model.schema.clone())?.to_string();
        let output = translator.read(Text::decode(written, name)?, name)?;
        Ok(Stage { plan, conversion, output, faults })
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
