//! Decision tables: `{if A: P, if B: Q, else: R}`, as a pattern or as the body of a function.

use super::patterns::Place;
use super::{Compiler, Mode};
use crate::rules::pattern::Pattern;
use crate::rules::syntax::{Checked, Content, Node, Pair};

/// Whether these are rows of `if`, with perhaps an `else` at the end.
pub(super) fn is_choice(pairs: &[Pair]) -> bool {
    let rows = match pairs {
        [rows @ .., (last, _)] if &*last.text == "else" => rows,
        rows => rows,
    };
    !rows.is_empty() && rows.iter().all(|(key, _)| key.text.starts_with("if "))
}

impl Compiler<'_> {
    pub(super) fn choice(&mut self, rows: &[Pair], place: &Place) -> Checked<Pattern> {
        let Some(((key, node), rest)) = rows.split_first() else { return Ok(Pattern::Anything) };
        if place.mode == Mode::Match {
            return match rest {
                [] => Ok(Pattern::Maybe(Box::new(self.guarded(|this| this.pattern(node, &place.softly()))?))),
                _ => self.alternatives(rows.iter().map(|(_, node)| node), place).map(Pattern::Either),
            };
        }
        let Some(condition) = key.text.strip_prefix("if ") else { return self.pattern(node, place) };
        let (condition, then) = (self.expression(condition, key.spot)?, self.pattern(node, place)?);
        let otherwise = self.choice(rest, place)?;
        Ok(match condition.constant() {
            Some(Ok(holds)) if holds.is_true() => then,
            Some(Ok(_)) => otherwise,
            _ => Pattern::If(condition.into(), Box::new([then, otherwise])),
        })
    }
}

/// The expression that gives what a value pattern builds. A function's body is always an expression.
pub(super) fn as_expression(node: &Node) -> Checked<String> {
    let quoted = |text: &str| format!("'{}'", text.replace('\\', "\\\\").replace('\'', "\\'"));
    let joined = |parts: Checked<Vec<String>>| parts.map(|parts| parts.join(", "));
    Ok(match &node.content {
        Content::Text(text) => match text.strip_prefix(['=', '$']) {
            Some(_) if text.starts_with('$') && text.contains(' ') => {
                return Err(node.spot.mistake("a function cannot use a form or a table"));
            }
            Some(expression) => format!("({})", expression.trim()),
            None => quoted(text),
        },
        Content::List(items) => format!("[{}]", joined(items.iter().map(as_expression).collect())?),
        Content::Map(rows) if is_choice(rows) => {
            let mut text = String::from("(");
            for (key, node) in rows.iter() {
                match key.text.strip_prefix("if ") {
                    Some(condition) => text += &format!("{} if ({condition}) else ", as_expression(node)?),
                    None => return Ok(text + &as_expression(node)? + ")"),
                }
            }
            text + "none)"
        }
        Content::Map(fields) => {
            let field = |(key, node): &Pair| Ok(format!("{}: {}", quoted(&key.text), as_expression(node)?));
            format!("{{{}}}", joined(fields.iter().map(field).collect())?)
        }
        _ => node.spelling().unwrap_or_default(),
    })
}
