//! Tables whose rows stand in a CSV file.

use super::files::{RuleFile, RuleFiles};
use super::syntax::entries::TableEntry;
use super::syntax::{Content, Node, Sources};
use crate::{Error, ErrorKind, Result, spreadsheet};

/// Fills in the columns and the rows. The file lies beside `holder`, the rule file that names it.
pub(super) fn load(table: &mut TableEntry, holder: &RuleFile, all: &RuleFiles, sources: &Sources) -> Result<()> {
    let Some(named) = table.file.clone() else { return Ok(()) };
    let name = named.text().unwrap_or_default();
    let is_it = |file: &&RuleFile| {
        file.path.strip_prefix(holder.split().0).is_some_and(|rest| rest.trim_start_matches('/') == name)
    };
    let found = all.iter().filter(is_it).max_by_key(|file| file.folder == holder.folder);
    let missing = || {
        let beside = all.in_folder(holder.split().0).map(|file| file.split().1);
        sources.error(named.spot.mistake(format!("there is no file `{name}` beside this one")).suggest(name, beside))
    };
    let file = found.ok_or_else(missing)?;
    let text = file.text()?;
    let (heading, delimiter) = spreadsheet::find_heading(&text);
    let rows = spreadsheet::rows(&text, heading, delimiter).map_err(|error| error.in_file(&file.shown))?;
    let width = rows.first().map_or(0, |heading| heading.cells.iter().take_while(|cell| !cell.is_empty()).count());
    if width < 2 {
        let error = Error::new(ErrorKind::Rule, "a table needs a heading that names two columns or more");
        return Err(error.in_file(&file.shown).at_line(heading + 1));
    }
    if table.columns.is_empty() {
        table.columns = rows[0].cells[..width].iter().map(|name| name.to_lowercase()).collect();
    }
    for row in &rows[1..] {
        let cell = |column: usize| match row.cells.get(column).filter(|cell| !cell.is_empty()) {
            Some(text) => Node::from_text(named.spot, text),
            None => named.with(Content::Null),
        };
        table.rows.push(named.with(Content::List((0..width).map(cell).collect())));
    }
    Ok(())
}
