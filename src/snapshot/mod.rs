//! Snapshots: what the rules make of their fixtures, as text that people read and compare.

mod fixture;
mod outline;
mod store;
mod tree;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

pub(crate) use fixture::{Run, mappings_under_test, runs};
pub(crate) use store::{FOLDER, Store, built_in};

use crate::engine::{RunOptions, join};
use crate::rules::Library;
use crate::step::Text;
use crate::{Conversion, Error, ErrorKind, Report, Result, Settings, Translator};

/// What one run gave.
#[derive(Default)]
pub(crate) struct Taken {
    /// The snapshot.
    pub text: String,
    /// Where an output breaks its schema. No snapshot excuses that.
    pub faults: String,
    /// The file and the id of each rule that fired.
    fired: BTreeSet<(String, String)>,
}

/// The ids of the rules that fired in no run, by file.
pub(crate) fn unreached(
    library: &Library,
    mappings: &[&str],
    results: &[Taken],
) -> Result<BTreeMap<String, BTreeSet<String>>> {
    let fired: BTreeSet<_> = results.iter().flat_map(|taken| &taken.fired).collect();
    let mut files = BTreeMap::<String, BTreeSet<String>>::new();
    for leg in library.legs().filter(|leg| leg.source == 0 && mappings.contains(&leg.mapping.name.as_str())) {
        let (sources, entries) = library.entries(leg, &[])?;
        let rules = entries.rules.iter().map(|rule| (sources.file(rule.spot).to_owned(), rule.body.id.clone()));
        for (file, id) in rules.filter(|rule| !fired.contains(rule)) {
            files.entry(file).or_default().insert(id);
        }
    }
    Ok(files)
}

/// Takes the runs on all cores, and calls `done` after each. The threads are not rayon's: one of those that waited for
/// its conversion would start another on the same stack, and so on until that was spent.
pub(crate) fn take_all(runs: &[&Run], translator: &Translator, done: impl Fn() + Sync) -> Result<Vec<Taken>> {
    let next = AtomicUsize::new(0);
    let take_next = || {
        let place = next.fetch_add(1, Ordering::Relaxed);
        Some((place, runs.get(place)?.take(translator).inspect(|_| done())))
    };
    let mut results: Vec<_> = std::thread::scope(|scope| {
        let start = |_| scope.spawn(|| std::iter::from_fn(take_next).collect::<Vec<_>>());
        let threads: Vec<_> = (0..rayon::current_num_threads()).map(start).collect();
        threads.into_iter().flat_map(join).collect()
    });
    results.sort_by_key(|(place, _)| *place);
    results.into_iter().map(|(_, taken)| taken).collect()
}

impl Run<'_> {
    /// Converts the fixture to each target in turn. A fixture that is refused has that for its snapshot.
    fn take(&self, translator: &Translator) -> Result<Taken> {
        let (mut taken, fired) = (Taken::default(), Mutex::new(BTreeSet::new()));
        let reached = |file: &str, id: &str| {
            fired.lock().unwrap_or_else(PoisonError::into_inner).insert((file.to_owned(), id.to_owned()));
        };
        let options = RunOptions { stable: true, reached: Some(&reached), ..RunOptions::default() };
        match self.convert(translator, options, &mut taken) {
            Err(error) if matches!(error.kind(), ErrorKind::Input | ErrorKind::Limit) => {
                taken.text += &format!("== refused\n{}\n", without_numbers(error.message()));
            }
            other => other.map_err(|error| error.in_file(&self.fixture.shown))?,
        }
        taken.text = taken.text.trim_end().to_owned() + "\n";
        taken.fired = fired.into_inner().unwrap_or_else(PoisonError::into_inner);
        Ok(taken)
    }

    fn convert(&self, translator: &Translator, options: RunOptions, taken: &mut Taken) -> Result<()> {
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

            let conversion = translator.run(&input, &plan, options)?;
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
