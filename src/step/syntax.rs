//! Parses one statement into a flat tree, whose storage serves the next statement too.

use std::ops::Range;

use pest::error::{ErrorVariant, InputLocation};
use pest::{Parser, Token};

use super::Text;
use crate::error::{Error, Result};
use crate::limits;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/step.pest"]
pub(super) struct Grammar;

pub(super) const DECIMAL_COMMA: &str = "a decimal comma cannot be told from a separator: write numbers with a point";

#[derive(Default)]
pub(super) struct Tree<'a> {
    nodes: Vec<Node<'a>>,
    /// The nodes that have started and not ended, each with its offset.
    open: Vec<(usize, usize)>,
}

#[derive(Clone, Copy)]
struct Node<'a> {
    rule: Rule,
    text: &'a str,
    /// How many nodes it spans, itself included.
    size: usize,
}

/// A node with all that is below it.
#[derive(Clone, Copy)]
pub(super) struct Parameter<'t, 'a>(&'t [Node<'a>]);

pub(super) enum Shape<'t, 'a> {
    Scalar(&'a str),
    List(Parameters<'t, 'a>),
    /// `NAME(...)`: an entity's values, or a typed value.
    Record(&'a str, Parameters<'t, 'a>),
}

#[derive(Clone, Default)]
pub(super) struct Parameters<'t, 'a>(&'t [Node<'a>]);

impl<'t, 'a> Iterator for Parameters<'t, 'a> {
    type Item = Parameter<'t, 'a>;

    fn next(&mut self) -> Option<Self::Item> {
        let (first, rest) = self.0.split_at(self.0.first()?.size);
        self.0 = rest;
        Some(Parameter(first))
    }
}

impl<'t, 'a> Parameter<'t, 'a> {
    pub fn text(self) -> &'a str {
        self.0[0].text
    }

    pub fn shape(self) -> Shape<'t, 'a> {
        match self.0[0].rule {
            Rule::scalar => Shape::Scalar(self.text()),
            Rule::record | Rule::header_entity => {
                Shape::Record(self.0[1].text, Parameters(self.0.get(3..).unwrap_or(&[])))
            }
            _ => Shape::List(Parameters(&self.0[1..])),
        }
    }
}

impl<'a> Tree<'a> {
    /// A header entity or a section's keyword, as a record.
    pub fn header_entity(&mut self, text: &'a Text, span: Range<usize>) -> Result<Parameter<'_, 'a>> {
        self.parse(Rule::header_entity, text, span)?;
        Ok(Parameter(&self.nodes))
    }

    /// An instance: a record, or a list of records.
    pub fn instance(&mut self, text: &'a Text, span: Range<usize>) -> Result<Parameter<'_, 'a>> {
        self.parse(Rule::entity_instance, text, span)?;
        Ok(Parameter(&self.nodes[1..]))
    }

    fn parse(&mut self, rule: Rule, text: &'a Text, span: Range<usize>) -> Result<()> {
        let statement = &text.chars[span.clone()];
        let pairs = Grammar::parse(rule, statement).map_err(|error| syntax_error(text, &span, &error))?;
        self.nodes.clear();
        self.open.clear();
        for token in pairs.tokens() {
            match token {
                Token::Start { rule: Rule::separator, .. } | Token::End { rule: Rule::separator, .. } => {}
                Token::Start { .. } if self.open.len() > limits::NESTING => return Err(too_deep(text, span.start)),
                Token::Start { rule, pos } => {
                    self.open.push((self.nodes.len(), pos.pos()));
                    self.nodes.push(Node { rule, text: "", size: 1 });
                }
                Token::End { rule, pos } => {
                    if let Some((index, start)) = self.open.pop() {
                        let size = self.nodes.len() - index;
                        self.nodes[index] = Node { rule, text: &statement[start..pos.pos()], size };
                    }
                }
            }
        }
        Ok(())
    }
}

fn too_deep(text: &Text, offset: usize) -> Error {
    text.place(limits::passed("the nesting of brackets", limits::NESTING), offset)
}

fn syntax_error(text: &Text, span: &Range<usize>, error: &pest::error::Error<Rule>) -> Error {
    // pest has one error of its own: the stack is nearly spent.
    let ErrorVariant::ParsingError { positives, .. } = &error.variant else { return too_deep(text, span.start) };
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let (before, after) = text.chars[span.clone()].split_at(at);
    let wants_value = positives.contains(&Rule::scalar);
    let cause = match after.chars().next() {
        Some('\'') if wants_value => "this string is never closed".into(),
        Some('/') if after.starts_with("/*") => "this comment is never closed".into(),
        Some(found) if wants_value => format!("expected a value, and found `{}`", found.escape_debug()),
        Some(found) => format!("`{}` cannot stand here", found.escape_debug()),
        None => "the record is not finished".into(),
    };
    let error = text.refuse(format!("syntax error: {cause}"), span.start + at);
    // `1,` and `1,E-5` are how `1.` and `1.E-5` look with a decimal comma.
    let whole_part = before.trim_end_matches(['E', 'e']).strip_suffix(',').unwrap_or_default();
    let before_digits = whole_part.trim_end_matches(|c: char| c.is_ascii_digit());
    if before_digits.len() < whole_part.len() && before_digits.ends_with(['(', ',', '-', '+', ' ']) {
        error.advise(DECIMAL_COMMA)
    } else if before.ends_with('\'') && !wants_value {
        error.advise("an apostrophe within a string is written twice, and each string needs its closing one")
    } else {
        error
    }
}
