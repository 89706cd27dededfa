//! `stepmap rules list`

use std::collections::BTreeMap;

use crate::cli::console::{Colour, Console};
use crate::error::{Error, ErrorKind, Result};
use crate::rules::Library;
use crate::rules::syntax::entries::{OptionEntry, RuleEntry};
use crate::rules::syntax::{Node, Spot};

/// A name and its help.
type Row = (String, String);

/// Prints rules by file, then options and hooks. With a `word`, only those that mention it.
pub(super) fn run(library: &Library, word: Option<&str>, console: &Console) -> Result<()> {
    let mut sections = entries(library)?;
    let hooks = library.hooks.iter().map(|(_, hook)| (hook.signature.clone(), hook.help.clone()));
    sections.push(("Hooks".into(), hooks.collect()));
    let lower = word.unwrap_or_default().to_lowercase();
    let mentions = |text: &String| text.to_lowercase().contains(&lower);
    let mut lines = Vec::new();
    for (heading, rows) in &sections {
        let mut rows = rows.iter().filter(|(name, help)| [heading, name, help].into_iter().any(mentions)).peekable();
        lines.extend(rows.peek().map(|_| format!("\n{heading}")));
        lines.extend(
            rows.map(|(name, help)| format!("  {name:36} {}", help.trim().replace('\n', " ")).trim_end().to_owned()),
        );
    }
    if lines.is_empty() {
        let names =
            sections.iter().flat_map(|(_, rows)| rows).filter_map(|(name, _)| name.split([' ', '(', '=']).next());
        return Err(
            Error::new(ErrorKind::Usage, format!("no rule, option or hook mentions `{lower}`")).suggest(&lower, names)
        );
    }
    console.print_coloured(lines.join("\n").trim_start(), |line| {
        (!line.starts_with(' ') && !line.is_empty()).then_some(Colour::Cyan)
    })
}

/// A section for each rule file, then one for each mapping's options.
fn entries(library: &Library) -> Result<Vec<(String, Vec<Row>)>> {
    let (mut files, mut options) = (BTreeMap::<String, Vec<Row>>::new(), BTreeMap::<String, Vec<Row>>::new());
    let add =
        |rows: &mut Vec<Row>, row: Row| rows.extend((!rows.iter().any(|(name, _)| *name == row.0)).then_some(row));
    for leg in library.legs().filter(|leg| leg.source == 0) {
        let (sources, entries) = library.entries(leg, &[])?;
        let mut list = |spot: Spot, name: String, doc: Option<&String>, assumes: Option<&String>| {
            let help = doc.cloned().into_iter().chain(assumes.map(|reading| format!("Assumes: {reading}")));
            add(files.entry(sources.file(spot).into()).or_default(), (name, help.collect::<Vec<_>>().join(" ")));
        };
        for rule in &entries.rules {
            list(rule.spot, rule_name(&rule.body), rule.body.doc.as_ref(), rule.body.assumes.as_ref());
        }
        for table in &entries.tables {
            list(
                table.spot,
                format!("{} (table)", table.body.table),
                table.body.doc.as_ref(),
                table.body.assumes.as_ref(),
            );
        }
        for global in &entries.globals {
            list(
                global.spot,
                format!("{} (global)", global.body.global),
                global.body.doc.as_ref(),
                global.body.assumes.as_ref(),
            );
        }
        for function in &entries.functions {
            list(
                function.spot,
                function.body.function.clone(),
                function.body.doc.as_ref(),
                function.body.assumes.as_ref(),
            );
        }
        for renamed in &entries.renamed {
            list(renamed.spot, format!("{} (renamed)", renamed.body.renamed), renamed.body.doc.as_ref(), None);
        }
        for identity in &entries.identities {
            list(identity.spot, format!("{} (identity)", identity.body.identity), identity.body.doc.as_ref(), None);
        }
        for ignored in &entries.ignored {
            list(ignored.spot, format!("{} (ignored)", ignored.body.ignore), Some(&ignored.body.because), None);
        }
        for lost in &entries.lost {
            list(lost.spot, format!("{} (lost)", lost.body.lost), Some(&lost.body.because), None);
        }
        for blanks in &entries.blanks {
            list(blanks.spot, format!("{} (blanks)", blanks.body.blanks), Some(&blanks.body.because), None);
        }
        for option in &entries.options {
            let heading = format!("Options of {}, for --set (the default first)", leg.mapping.name);
            add(
                options.entry(heading).or_default(),
                (option_name(&option.body), option.body.doc.clone().unwrap_or_default()),
            );
        }
    }
    Ok(files.into_iter().chain(options).collect())
}

fn rule_name(rule: &RuleEntry) -> String {
    let kinds = [(!rule.form.is_empty(), "form"), (rule.aspect, "aspect"), (rule.defaults, "defaults")];
    let kind = kinds.into_iter().filter(|(is, _)| *is).map(|(_, kind)| kind);
    let traits: Vec<&str> = kind.chain(rule.only.iter().filter_map(Node::text)).collect();
    if traits.is_empty() { rule.id.clone() } else { format!("{} ({})", rule.id, traits.join(", ")) }
}

fn option_name(option: &OptionEntry) -> String {
    let mut values: Vec<String> = Vec::new();
    for value in option.default.iter().chain(&option.values).filter_map(Node::spelling) {
        values.extend((!values.contains(&value)).then_some(value));
    }
    format!("{}={}{}", option.option, values.join("|"), if option.values.is_empty() { "|..." } else { "" })
}
