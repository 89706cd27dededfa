//! Tables in which a value has two counterparts.

use rustc_hash::FxHashMap;

use crate::rules::RuleSet;
use crate::rules::syntax::Mistake;
use crate::rules::syntax::entries::Entries;

/// `looked_up` holds each use of a table, with the column in which it looks.
pub(super) fn ambiguous(rules: &RuleSet, entries: &Entries, looked_up: &[(usize, usize)]) -> Vec<Mistake> {
    let first_clash = |&(table, column): &(usize, usize)| {
        let table = &rules.tables[table];
        let entry = entries.tables.iter().find(|entry| entry.body.table == table.name && !entry.body.many_to_one)?;
        let mut firsts = FxHashMap::default();
        table.rows.iter().enumerate().find_map(|(index, row)| {
            // Case and padding do not count in a look-up.
            let key = row[column].as_str().map_or_else(|| row[column].to_string(), |text| text.trim().to_uppercase());
            let first = *firsts.entry(key).or_insert(&row[1 - column]);
            (!first.is_like(&row[1 - column])).then(|| {
                let spot = entry.body.rows.get(index).map_or(entry.spot, |row| row.spot);
                let message = format!(
                    "the table `{}` cannot be read backwards: {} gives {first}, and never {}",
                    table.name,
                    row[column],
                    row[1 - column]
                );
                spot.mistake(message).advise("if the first row is meant to win, add `many_to_one: true`")
            })
        })
    };
    looked_up.iter().filter_map(first_clash).collect()
}
