//! The types that hooks and `fields` entries declare.

use std::collections::BTreeMap;

use crate::Hooks;
use crate::rules::syntax::entries::{Entries, Entry};
use crate::rules::syntax::{Content, Mistake, Node};
use crate::value::types::{Type, Types};

const PLAIN: [(&str, Type); 5] = [
    ("any", Type::Any),
    ("number", Type::Number),
    ("text", Type::Text),
    ("flag", Type::Flag),
    ("instance", Type::Instance),
];

#[derive(Default)]
pub(crate) struct Declared {
    pub types: Types,
    /// What `fields` entries say that a type is for.
    pub docs: BTreeMap<String, String>,
    /// Each hook's arguments and result.
    pub hooks: BTreeMap<String, (Vec<Type>, Type)>,
    /// The value of each form that has a declared one.
    pub forms: BTreeMap<String, Type>,
}

impl Declared {
    /// With the mistakes in the declarations. What is wrong there stands for any value.
    pub fn new(hooks: &Hooks, entries: &Entries) -> (Self, Vec<Mistake>) {
        let (mut declared, mut mistakes) = (Self::default(), Vec::new());
        for (name, hook) in hooks.iter() {
            let arguments = hook.arguments.iter().map(|probe| probe.describe(&mut declared.types)).collect();
            declared.hooks.insert(name.into(), (arguments, hook.result.describe(&mut declared.types)));
        }
        let of_hooks: Vec<String> = declared.types.0.keys().cloned().collect();
        let own = entries.fields.iter().map(|entry| entry.body.fields.as_str());
        let names: Vec<&str> = of_hooks.iter().map(String::as_str).chain(own).collect();
        for Entry { body, .. } in &entries.fields {
            if let Some(node) = &body.are {
                declared.types.add(&body.fields, parse(node, &names, &mut mistakes));
            }
            if let Some(doc) = &body.doc {
                declared.docs.entry(body.fields.clone()).or_insert_with(|| doc.trim().replace('\n', " "));
            }
            for form in &body.form {
                declared.forms.insert(form.clone(), Type::Named(body.fields.clone()));
            }
        }
        let forms = || entries.rules.iter().flat_map(|rule| &rule.body.form).map(String::as_str);
        for Entry { body, spot, .. } in &entries.fields {
            for form in body.form.iter().filter(|form| forms().all(|known| known != *form)) {
                mistakes.push(spot.mistake(format!("there is no form `{form}`")).suggest(form, forms()));
            }
            if !declared.types.0.contains_key(&body.fields) {
                let mistake = spot.mistake(format!("no hook has a type `{}`, so this needs `are`", body.fields));
                mistakes.push(mistake.suggest(&body.fields, of_hooks.iter().map(String::as_str)));
                declared.types.add(&body.fields, Type::Any);
            }
        }
        (declared, mistakes)
    }
}

fn parse(node: &Node, names: &[&str], mistakes: &mut Vec<Mistake>) -> Type {
    let either = |mut cases: Vec<Type>| if cases.len() == 1 { cases.remove(0) } else { Type::Either(cases) };
    match &node.content {
        Content::Map(pairs) => {
            Type::Record(pairs.iter().map(|(key, node)| (key.text.to_string(), parse(node, names, mistakes))).collect())
        }
        Content::List(items) => {
            Type::List(Box::new(either(items.iter().map(|item| parse(item, names, mistakes)).collect())))
        }
        _ => {
            let text = node.spelling().unwrap_or_default();
            let case = |name: &str| match PLAIN.into_iter().find(|(plain, _)| *plain == name) {
                Some((_, ty)) => ty,
                None if names.contains(&name) => Type::Named(name.into()),
                None => {
                    let known = PLAIN.iter().map(|(plain, _)| *plain).collect::<Vec<_>>();
                    let mistake = node.spot.mistake(format!("there is no type `{name}`"));
                    mistakes.push(mistake.suggest(name, known.iter().chain(names).copied()));
                    Type::Any
                }
            };
            either(text.split(" or ").map(str::trim).map(case).collect())
        }
    }
}
