//! Gives notes the mark and the GUID of the instance that they are about.

use rustc_hash::FxHashMap;

use super::RunOptions;
use crate::model::Model;
use crate::rules::RuleSet;
use crate::value::Value;
use crate::{Note, Result};

/// By the form that the mapping names as `identified_by`. `notes` name instances of `source`.
pub(crate) fn identify_subjects(
    rules: &RuleSet,
    source: &Model,
    notes: &mut [Note],
    options: RunOptions,
) -> Result<()> {
    let mut found: FxHashMap<u64, Value> =
        notes.iter().filter_map(|note| Some((note.instance?, Value::Null))).collect();
    let Some(form) = rules.identified_by.filter(|_| !found.is_empty()) else { return Ok(()) };
    super::read(rules, source, |reader| {
        for id in source.ids() {
            if let Some(subject) = found.get_mut(&source.instance(id).number) {
                *subject = reader.one(form, id)?.and_then(Result::ok).unwrap_or_default();
            }
        }
        reader.0.tell_reached(options.reached);
        Ok(())
    })?;
    for note in notes {
        let Some(subject) = note.instance.and_then(|number| found.get(&number)) else { continue };
        let text = |field| subject.field(field).as_str().filter(|text| !text.is_empty()).map(str::to_owned);
        (note.mark, note.guid) = (text("mark"), text("guid"));
    }
    Ok(())
}
