//! The little phrases in keys and scalars: `$x.field`, `each $x in $xs via A.b`, `$x as form`.

use crate::rules::syntax::{Checked, Spot};
use crate::value::Name;

pub(super) fn is_name(word: &str) -> bool {
    word.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && word.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
}

/// `$x.a.b`
pub(super) fn variable(word: &str, spot: Spot) -> Checked<(&str, Box<[Name]>)> {
    let mut names = word.strip_prefix('$').unwrap_or("").split('.');
    match names.next() {
        Some(name) if is_name(name) && names.clone().all(is_name) => Ok((name, names.map(Name::of_rule).collect())),
        _ => Err(spot
            .mistake(format!("`{word}` is not a variable"))
            .advise("write `$name` or `$name.field`; an expression starts with `= `")),
    }
}

/// `$a $b`
pub(super) fn plain_variables(words: &str, spot: Spot) -> Checked<Vec<&str>> {
    let name = |word| match variable(word, spot)? {
        (name, fields) if fields.is_empty() => Ok(name),
        _ => Err(spot.mistake(format!("`{word}` must be a variable with no field"))),
    };
    let names: Vec<&str> = words.split_whitespace().map(name).collect::<Checked<_>>()?;
    if names.is_empty() { Err(spot.mistake("a variable is missing here")) } else { Ok(names) }
}

/// `$a $b in $list`, and what follows.
pub(super) struct Loop<'a> {
    pub items: Vec<&'a str>,
    pub list: &'a str,
    pub rest: &'a str,
}

pub(super) fn each(text: &str, spot: Spot) -> Checked<Loop<'_>> {
    let (items, after) = text.split_once(" in ").ok_or_else(|| spot.mistake("write `$item in $list` here"))?;
    let (list, rest) = after.trim().split_once(' ').unwrap_or((after.trim(), ""));
    Ok(Loop { items: plain_variables(items, spot)?, list, rest: rest.trim() })
}

/// Every `$name` in a text.
pub(super) fn mentioned(text: &str) -> impl Iterator<Item = &str> {
    text.split('$')
        .skip(1)
        .filter_map(|rest| rest.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next())
}

/// Among an entity's attributes, `as FORM`, `is FORM`, `maybe as FORM` or `try as FORM`: the words, and the form.
pub(super) fn reading(key: &str) -> Option<(&str, &str)> {
    key.rsplit_once(' ').filter(|(how, _)| ["as", "is", "maybe as", "try as"].contains(how))
}
