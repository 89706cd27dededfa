//! Reads the declarations of an EXPRESS schema.

use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};

use super::Schema;
use super::declarations::{
    Aggregation, AttributeDeclaration, Declarations, EntityDeclaration, TypeBody, TypeDeclaration, TypeName,
    collection_named, fault,
};
use crate::error::{Error, Result};
use crate::limits;
use crate::schema::Collection;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/express.pest"]
struct Grammar;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// The schema that `text` declares. `file` names it in errors.
pub(crate) fn from_express(text: &str, file: &str) -> Result<Schema> {
    let reader = Reader { line_ends: text.match_indices('\n').map(|(at, _)| at).collect() };
    reader.declarations(text).and_then(|declared| declared.resolve()).map_err(|error| error.in_file(file))
}

struct Reader {
    line_ends: Vec<usize>,
}

impl Reader {
    fn line_at(&self, offset: usize) -> usize {
        self.line_ends.partition_point(|end| *end < offset) + 1
    }

    fn line(&self, pair: &Pair) -> usize {
        self.line_at(pair.as_span().start())
    }

    fn declarations<'a>(&self, text: &'a str) -> Result<Declarations<'a>> {
        let mut declared = Declarations::default();
        let mut extensions = Vec::new();
        for pair in Grammar::parse(Rule::file, text).map_err(|error| self.syntax_error(text, &error))? {
            match pair.as_rule() {
                Rule::name => declared.name = pair.as_str(),
                Rule::entity => declared.entities.push(self.entity(pair)),
                Rule::named_type => {
                    let (ty, base) = self.named_type(pair);
                    extensions.extend(base.map(|base| (declared.types.len(), base)));
                    declared.types.push(ty);
                }
                Rule::interface => {
                    return Err(fault(self.line(&pair), "this schema takes declarations from another")
                        .advise("use its long form, which holds them all"));
                }
                _ => {}
            }
        }
        for (extension, base) in extensions {
            extend(&mut declared.types, extension, base)?;
        }
        Ok(declared)
    }

    /// The type, and the one that it extends.
    fn named_type<'a>(&self, pair: Pair<'a>) -> (TypeDeclaration<'a>, Option<&'a str>) {
        let mut ty = TypeDeclaration { name: "", line: self.line(&pair), body: TypeBody::Select(vec![]) };
        let mut base = None;
        for part in pair.into_inner() {
            match part.as_rule() {
                Rule::name => ty.name = part.as_str(),
                Rule::base_type => ty.body = TypeBody::Alias(type_name(part)),
                rule @ (Rule::enumeration | Rule::select) => {
                    base = children(&part, Rule::based_on).next().map(|name| name.as_str());
                    let body = if rule == Rule::select { TypeBody::Select } else { TypeBody::Enumeration };
                    ty.body = body(names(&part));
                }
                _ => {}
            }
        }
        (ty, base)
    }

    fn entity<'a>(&self, pair: Pair<'a>) -> EntityDeclaration<'a> {
        let mut entity = EntityDeclaration { line: self.line(&pair), ..Default::default() };
        for part in pair.into_inner() {
            match part.as_rule() {
                Rule::name => entity.name = part.as_str(),
                Rule::ABSTRACT => entity.is_abstract = true,
                Rule::supertypes => entity.supertypes = names(&part),
                Rule::explicit => {
                    let (line, optional) = (self.line(&part), children(&part, Rule::OPTIONAL).next().is_some());
                    let ty = children(&part, Rule::base_type).next().map(type_name).unwrap_or_default();
                    let declare = |name| AttributeDeclaration { name, line, optional, ty: ty.clone() };
                    entity.attributes.extend(names(&part).into_iter().map(declare));
                }
                Rule::derived => {
                    if let Some([owner, name, ..]) =
                        children(&part, Rule::redeclared).next().map(|p| names(&p)).as_deref()
                    {
                        entity.derives.push((owner, name));
                    }
                }
                _ => {}
            }
        }
        entity
    }

    fn syntax_error(&self, text: &str, error: &pest::error::Error<Rule>) -> Error {
        let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
        let line = self.line_at(at);
        let ErrorVariant::ParsingError { positives, .. } = &error.variant else {
            return limits::passed("the nesting", limits::NESTING).at_line(line);
        };
        let expected: Vec<String> = positives.iter().filter_map(|rule| spell(*rule)).collect();
        let message = match expected.as_slice() {
            _ if text.trim().is_empty() => "the file is empty".into(),
            _ if text[at..].trim().is_empty() => "the schema is cut short".into(),
            [] => "this is not EXPRESS".into(),
            _ => format!("expected {}", expected.join(" or ")),
        };
        let start = text[..at].rfind('\n').map_or(0, |end| end + 1);
        let shown = text[start..].lines().next().unwrap_or_default();
        fault(line, message).showing(shown, text[start..at].chars().count() + 1)
    }
}

fn spell(rule: Rule) -> Option<String> {
    Some(match rule {
        Rule::token | Rule::string | Rule::redeclared | Rule::collection => return None,
        Rule::EOI => "the end of the file, which may hold one schema".into(),
        Rule::semicolon => "`;`".into(),
        Rule::colon => "`:`".into(),
        Rule::equals => "`=`".into(),
        Rule::closing_bracket => "`)`".into(),
        Rule::name => "a name".into(),
        Rule::explicit | Rule::derived => "an attribute".into(),
        Rule::base_type => "a type".into(),
        Rule::ALGORITHM => "FUNCTION".into(),
        Rule::END_ALGORITHM => "END_FUNCTION".into(),
        word => format!("{word:?}").replace("named_", "").to_uppercase(),
    })
}

fn children<'a>(pair: &Pair<'a>, rule: Rule) -> impl Iterator<Item = Pair<'a>> + use<'a> {
    pair.clone().into_inner().filter(move |child| child.as_rule() == rule)
}

fn names<'a>(pair: &Pair<'a>) -> Vec<&'a str> {
    children(pair, Rule::name).map(|name| name.as_str()).collect()
}

fn type_name(pair: Pair<'_>) -> TypeName<'_> {
    let aggregations = children(&pair, Rule::aggregation).map(|many| aggregation(&many)).collect();
    TypeName { aggregations, base: names(&pair).first().copied().unwrap_or_default() }
}

/// A bound that is an expression sets no limit.
fn aggregation(pair: &Pair) -> Aggregation {
    let collection = children(pair, Rule::collection).find_map(|word| collection_named(word.as_str()));
    let collection = collection.unwrap_or(Collection::List);
    let mut bounds = children(pair, Rule::bound).map(|bound| bound.as_str().trim().parse::<i32>().ok().map(i64::from));
    let (low, high) = (bounds.next().flatten(), bounds.next().flatten());
    let count = |bound: Option<i64>| bound.and_then(|bound| usize::try_from(bound).ok());
    let (least, most) = match collection {
        Collection::Array => {
            let size = count(low.zip(high).map(|(low, high)| high - low + 1));
            (size, size)
        }
        _ => (count(low), count(high)),
    };
    let optional_items = children(pair, Rule::OPTIONAL).next().is_some();
    Aggregation { collection, least: least.unwrap_or(0), most, optional_items }
}

/// An extension holds its base's items, and its base holds the extension's (clause 8.4).
fn extend(types: &mut [TypeDeclaration], extension: usize, base: &str) -> Result<()> {
    let line = types[extension].line;
    let found = types.iter().position(|ty| ty.name.eq_ignore_ascii_case(base));
    match found.and_then(|base| types.get_disjoint_mut([base, extension]).ok()).map(|both| both.map(|ty| &mut ty.body))
    {
        Some(
            [TypeBody::Enumeration(old), TypeBody::Enumeration(new)] | [TypeBody::Select(old), TypeBody::Select(new)],
        ) => {
            new.retain(|item| !old.contains(item));
            old.append(new);
            new.clone_from(old);
            Ok(())
        }
        _ => Err(fault(line, format!("`{base}` is not a type that this one can extend"))),
    }
}
