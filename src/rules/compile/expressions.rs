//! An expression's names to variables, options, globals, functions and hooks.

use super::Compiler;
use crate::rules::expression::{BUILT_IN_CALLS, Expression, Input, Template, call_name, scan};
use crate::rules::syntax::{Checked, Node, PREVIOUS, Spot};
use crate::value::Value;

impl Compiler<'_> {
    pub(super) fn expression_in(&mut self, node: &Node) -> Checked<Expression> {
        let text = node.spelling().ok_or_else(|| {
            node.spot.mistake("an expression is needed here").advise("quote it if it starts with `[` or `{`")
        })?;
        self.expression(text.strip_prefix('=').unwrap_or(&text), node.spot)
    }

    pub(super) fn expression(&mut self, text: &str, spot: Spot) -> Checked<Expression> {
        let text = text.trim();
        let scanned = scan(text);
        let mut inputs = Vec::new();
        for name in &scanned.variables {
            inputs.push((name.to_string(), self.input(name, spot)?));
        }
        for (name, given) in &scanned.calls {
            let most = match (self.function_names.get(name), self.hooks.get(name)) {
                (Some((global, parameters)), _) => {
                    inputs.push((call_name(name), Input::Global(*global)));
                    *parameters
                }
                (_, Some(hook)) => hook.most_arguments,
                _ if BUILT_IN_CALLS.contains(name) => usize::MAX,
                _ => {
                    let known = self.function_names.keys().copied().chain(self.hooks.iter().map(|(name, _)| name));
                    return Err(spot.mistake(format!("there is no hook or function `{name}`")).suggest(name, known));
                }
            };
            if *given > most {
                return Err(spot.mistake(format!("`{name}` takes {most} arguments, not {given}")));
            }
        }
        if let Some(name) = scanned.filters.iter().find(|name| !self.language.has_filter(name)) {
            return Err(spot.mistake(format!("there is no filter `{name}`")));
        }
        if let Some(name) = scanned.tests.iter().find(|name| !self.language.has_test(name)) {
            return Err(spot.mistake(format!("there is no test `{name}`")));
        }
        self.language.compile(text, spot, &scanned, inputs).map_err(|cause| {
            let mistake = spot.mistake(format!("in `{text}`: {cause}"));
            if text.contains('$') { mistake.advise("in an expression, a variable has no `$`") } else { mistake }
        })
    }

    /// What a name stands for: a variable first, then an option, a global or `pi`.
    pub(super) fn input(&mut self, name: &str, spot: Spot) -> Checked<Input> {
        if let Some(slot) = self.scope.find_bound(name) {
            return Ok(Input::Variable(self.scope.touch(slot)));
        }
        if let Some((_, value)) = self.options.iter().find(|(option, _)| option == name) {
            // The first global, the seed, is as good as any other value that only a run knows.
            return Ok(if self.any_options { Input::Global(0) } else { Input::Constant(value.clone()) });
        }
        match self.global_names.get(name) {
            Some(global) => Ok(Input::Global(*global)),
            None if let Some(slot) = self.scope.previous.filter(|_| name == PREVIOUS) => {
                Ok(Input::Variable(self.scope.touch(slot)))
            }
            None if name == "pi" => Ok(Input::Constant(Value::Real(std::f64::consts::PI))),
            None if self.lenient.as_ref().is_some_and(|known| known.iter().any(|other| other == name)) => {
                Ok(Input::Constant(Value::Null))
            }
            None => {
                let others =
                    self.global_names.keys().copied().chain(self.options.iter().map(|(name, _)| name.as_str()));
                Err(self.scope.unbound(name, spot, &self.direction(), others))
            }
        }
    }

    /// A condition's variables decide whether a pattern is built, so they do not count as its own.
    pub(super) fn condition(&mut self, text: &str, spot: Spot) -> Checked<Expression> {
        let mark = self.scope.mark();
        let condition = self.expression(text, spot);
        self.scope.forget(mark);
        condition
    }

    /// A condition on options alone.
    pub(super) fn holds_already(&mut self, text: &str) -> Result<bool, String> {
        let any_options = std::mem::replace(&mut self.any_options, false);
        let condition = self.expression(text, Spot::default());
        self.any_options = any_options;
        let condition = condition.map_err(|mistake| mistake.message)?;
        condition.constant().unwrap_or_else(|| Err("only options can stand here".into())).map(|value| value.is_true())
    }

    pub(super) fn template(&mut self, node: &Node) -> Checked<Template> {
        let text = node
            .spelling()
            .ok_or_else(|| node.spot.mistake("a note is text").advise("quote it if it starts with `{{`"))?;
        let pieces = template_pieces(&text).ok_or_else(|| node.spot.mistake("a `{{` has no `}}`"))?;
        let piece = |(words, source): (&str, Option<&str>)| {
            Ok((words.to_owned(), source.map(|source| self.expression(source, node.spot)).transpose()?))
        };
        pieces.into_iter().map(piece).collect::<Checked<_>>().map(Template)
    }
}

/// Each run of words, and the expression that follows it.
pub(super) fn template_pieces(mut text: &str) -> Option<Vec<(&str, Option<&str>)>> {
    let mut pieces = Vec::new();
    while let Some((words, rest)) = text.split_once("{{") {
        let (source, after) = rest.split_once("}}")?;
        pieces.push((words, Some(source)));
        text = after;
    }
    pieces.push((text, None));
    Some(pieces)
}
