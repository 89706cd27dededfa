//! `stepmap rules show`

use crate::cli::RuleFolders;
use crate::cli::console::Console;
use crate::rules::syntax::{Content, Node, Sources, Spot};
use crate::rules::{Leg, Library};
use crate::{Error, ErrorKind, Result};

/// The column in which a line's place starts, if the line leaves room.
const MARGIN: usize = 72;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  stepmap rules show located-part
  stepmap rules show located-part --rules my-rules --to ifc4")]
pub(in crate::cli) struct Args {
    /// The id of a rule, or the name of any other entry
    id: String,
    /// As it is in the pair that has this schema [default: the first pair that has the entry]
    #[arg(long, value_name = "SCHEMA")]
    to: Option<String>,
    #[command(flatten)]
    rules: RuleFolders,
}

/// A line of YAML, and where it was written.
type Line = (String, Spot);

pub(super) fn run(args: Args, console: &Console) -> Result<()> {
    let library: &Library = &args.rules.translator()?.library;
    let schema = args.to.as_deref().map(|name| library.schema(name)).transpose()?.map(|(name, _)| name);
    let is_asked = |leg: &Leg| leg.source == 0 && schema.is_none_or(|name| [leg.from(), leg.to()].contains(&name));
    let mut legs: Vec<Leg> = library.legs().filter(is_asked).collect();
    legs.sort_by_key(|leg| (leg.mapping.name != library.default_mapping, Some(leg.to()) != schema));
    // The layers that only the viewer loads are looked into last.
    let scenes = legs.iter().filter(|leg| !leg.pair.scene.is_empty()).map(|leg| (*leg, &leg.pair.scene[..]));
    let (mut shown, mut others, mut names) = (None::<(String, Vec<String>)>, Vec::new(), Vec::new());
    for (leg, extra) in legs.iter().map(|leg| (*leg, &[][..])).chain(scenes) {
        if shown.is_some() && !extra.is_empty() {
            break;
        }
        let (sources, entries) = library.entries(leg, &extra.iter().map(String::as_str).collect::<Vec<_>>())?;
        names.extend(entries.merged.iter().map(|merged| merged.name.clone()));
        let mut lines = Vec::new();
        for merged in entries.merged.iter().filter(|merged| merged.name == args.id) {
            write(
                &Node {
                    spot: merged.node.spot,
                    content: Content::List([heading_first(&merged.node, merged.kind)].into()),
                },
                0,
                &mut lines,
            );
        }
        let (pair, texts) =
            (format!("{} and {}", leg.from(), leg.to()), lines.iter().map(|(text, _)| text.clone()).collect());
        match &shown {
            _ if lines.is_empty() => {}
            Some((_, first)) => others.extend((*first != texts).then_some(pair)),
            None => shown = Some((format!("# Between {pair}\n{}", placed(&lines, &sources)), texts)),
        }
    }
    let missing = || Error::new(ErrorKind::Usage, format!("there is no rule `{}`", args.id));
    let advised =
        || missing().advise("`stepmap rules list WORD` finds one").suggest(&args.id, names.iter().map(String::as_str));
    console.print(shown.ok_or_else(advised)?.0)?;
    if others.is_empty() {
        return Ok(());
    }
    console.print(format_args!("# It differs between {}: see --to.", others.join(", and between ")))
}

/// What a rule inherits is merged under it, so its own id comes later.
fn heading_first(entry: &Node, kind: &str) -> Node {
    let mut pairs = entry.pairs().unwrap_or_default().to_vec();
    pairs.sort_by_key(|(key, _)| [kind, "doc", "extends"].iter().position(|first| *first == &*key.text).unwrap_or(3));
    entry.with_pairs(pairs)
}

fn placed(lines: &[Line], sources: &Sources) -> String {
    lines.iter().map(|(text, spot)| format!("{text:MARGIN$} # {}\n", sources.place(*spot))).collect()
}

fn write(node: &Node, indent: usize, lines: &mut Vec<Line>) {
    let pad = " ".repeat(indent);
    for (key, value) in node.pairs().unwrap_or_default() {
        let name = quoted(&key.text, false);
        match inline(value, false) {
            // A fragment's key may have its caller's value.
            Some(text) => lines.push((
                format!("{pad}{name}: {text}"),
                if value.spot.file == key.spot.file { key.spot } else { value.spot },
            )),
            None => {
                lines.push((format!("{pad}{name}:"), key.spot));
                write(value, indent + 2, lines);
            }
        }
    }
    let Content::List(items) = &node.content else { return };
    for item in items.iter() {
        let first = lines.len();
        match inline(item, false) {
            Some(text) => lines.push((format!("{pad}  {text}"), item.spot)),
            None => write(item, indent + 2, lines),
        }
        lines[first].0.replace_range(indent..=indent, "-");
    }
}

/// A value without keys in it, on one line.
fn inline(node: &Node, in_list: bool) -> Option<String> {
    match &node.content {
        Content::Null => Some("null".into()),
        Content::Text(text) => Some(quoted(text, in_list)),
        Content::Map(pairs) => pairs.is_empty().then(|| "{}".into()),
        Content::List(items) => {
            let items = items.iter().map(|item| inline(item, true)).collect::<Option<Vec<_>>>()?.join(", ");
            (in_list || items.len() < MARGIN).then(|| format!("[{items}]"))
        }
        _ => node.spelling(),
    }
}

fn quoted(text: &str, in_list: bool) -> String {
    let starts_plainly = text.starts_with(|first: char| first.is_alphabetic() || "$=_(<".contains(first));
    let has_trap = text.ends_with([':', ' '])
        || ["\n", ": ", " #"].iter().any(|trap| text.contains(trap))
        || ["null", "true", "false"].contains(&text.to_lowercase().as_str())
        || in_list && text.contains([',', '[', ']', '{', '}']);
    if starts_plainly && !has_trap { text.into() } else { serde_json::Value::from(text).to_string() }
}
