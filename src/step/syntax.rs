//! Parses one statement into a flat tree, whose storage serves the next statement too.

use std::ops::Range;

use pest::error::{ErrorVariant, InputLocation};
use pest::{Parser, Token};
use rustc_hash::FxHashMap;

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
    /// The tree of each stencil that has been parsed.
    known: FxHashMap<Box<[u8]>, Box<[Twig]>>,
    stencil: Vec<u8>,
}

/// A node without its statement: its rule, where its text starts and ends, and its size.
type Twig = (Rule, u16, u16, u16);

/// Longer statements are seldom alike.
const LONGEST_STENCIL: usize = 512;
const MOST_STENCILS: usize = 8192;

/// The statement with all digits alike, and all that is within strings. The grammar tells none of these apart, so
/// statements of one stencil have one tree. `false` if a comment or an escape hides where its strings are.
fn cut_stencil(statement: &str, stencil: &mut Vec<u8>) -> bool {
    if statement.len() > LONGEST_STENCIL {
        return false;
    }
    let (mut in_string, mut is_clear) = (false, true);
    stencil.clear();
    stencil.extend(statement.bytes().map(|byte| {
        in_string ^= byte == b'\'';
        is_clear &= byte != b'\\' && (in_string || byte != b'/');
        if byte.is_ascii_digit() || in_string && byte != b'\'' { b'0' } else { byte }
    }));
    is_clear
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
        let statement = &text.chars[span.clone()];
        let has_stencil = cut_stencil(statement, &mut self.stencil);
        if has_stencil && let Some(twigs) = self.known.get(&self.stencil[..]) {
            let node = |&(rule, start, end, size): &Twig| Node {
                rule,
                text: &statement[start.into()..end.into()],
                size: size.into(),
            };
            self.nodes.clear();
            self.nodes.extend(twigs.iter().map(node));
        } else {
            self.parse(Rule::entity_instance, text, span)?;
            if has_stencil {
                self.remember(statement);
            }
        }
        Ok(Parameter(&self.nodes[1..]))
    }

    fn remember(&mut self, statement: &str) {
        if self.known.len() == MOST_STENCILS {
            self.known.clear();
        }
        let twig = |node: &Node| {
            let start = node.text.as_ptr().addr() - statement.as_ptr().addr();
            (node.rule, start as u16, (start + node.text.len()) as u16, node.size as u16)
        };
        self.known.insert(self.stencil[..].into(), self.nodes.iter().map(twig).collect());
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_known_stencil_gives_the_tree_that_parsing_does() {
        let statements = [
            "#1=A('x,y',1.5,#2);",
            "#7=A('(é',8.0,#9);",
            "#1=A('','',1.5,#2);",
            "#1=A('''a',1.5,#2);",
            "#1=A(/*'*/1,2,/*'*/3);",
            "#1=A(/*'*/(1),/*'*/3);",
            r"#1=A('\S\'',1,2,'\S\'');",
            r"#1=A('\S\'',(1),'\S\'');",
            "#1=(A2(1)B3('/*'));",
            "#2=(A4(5)B6('*/'));",
        ];
        let text = Text::decode(format!("ISO-10303-21;{}", statements.concat()).into(), "").unwrap();
        let nodes = |tree: &Tree| tree.nodes.iter().map(|n| (n.rule, n.text.to_owned(), n.size)).collect::<Vec<_>>();
        let mut used = Tree::default();
        for statement in statements {
            let (mut fresh, start) = (Tree::default(), text.chars.find(statement).unwrap());
            used.instance(&text, start..start + statement.len()).unwrap();
            fresh.instance(&text, start..start + statement.len()).unwrap();
            assert_eq!(nodes(&used), nodes(&fresh), "{statement}");
        }
        assert_eq!(used.known.len(), 4);
    }
}
