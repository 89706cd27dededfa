//! `stepmap rules values`

use std::fmt::Write;

use crate::Result;
use crate::cli::console::Console;
use crate::rules::Library;
use crate::rules::check::Declared;
use crate::rules::syntax::entries::Entries;
use crate::value::types::Type;

const INTRODUCTION: &str = "\
# Values and hooks

The plain values that pass between the two sides of a rule, and the hooks that work on them. `stepmap rules values`
writes this page from the hooks' Rust types and the rules' [`fields` entries](rule-checks.md#declaring-fields).
`[T]` is a list, and any field may be `none`. Where a type has several rows, a value is one of them.
";

/// What the hooks and all mappings declare. A name that two mappings declare is shown as the default mapping has it.
pub(super) fn declared(library: &Library) -> Result<Declared> {
    let (mut all, _) = Declared::new(&library.hooks, &Entries::default());
    let mut legs: Vec<_> = library.legs().filter(|leg| leg.source == 0).collect();
    legs.sort_by_key(|leg| leg.mapping.name == library.default_mapping);
    for leg in legs {
        let entries = library.entries(leg, &[])?.1;
        let (mut own, _) = Declared::new(&library.hooks, &entries);
        own.types.0.retain(|name, _| entries.fields.iter().any(|entry| entry.body.fields == *name));
        all.types.0.extend(own.types.0);
        all.docs.extend(own.docs);
        all.forms.extend(own.forms);
    }
    Ok(all)
}

/// A row for each record that it may be.
pub(super) fn rows(ty: &Type) -> Vec<String> {
    let has_records = ty.cases().iter().any(|case| matches!(case, Type::Record(_)));
    if has_records { ty.cases().iter().map(Type::to_string).collect() } else { vec![ty.to_string()] }
}

/// `(A, B) -> C`, unless nothing is known.
pub(super) fn hook_types(declared: &Declared, hook: &str) -> Option<String> {
    let (arguments, result) = declared.hooks.get(hook).filter(|(arguments, _)| !arguments.is_empty())?;
    Some(format!("({}) -> {result}", arguments.iter().map(Type::to_string).collect::<Vec<_>>().join(", ")))
}

pub(super) fn run(library: &Library, console: &Console) -> Result<()> {
    let (declared, mut page) = (declared(library)?, format!("{INTRODUCTION}\n## Types\n"));
    for (name, ty) in &declared.types.0 {
        let forms = declared.forms.iter().filter(|(_, value)| **value == Type::Named(name.clone()));
        let forms: Vec<String> = forms.map(|(form, _)| format!("`{form}`")).collect();
        let forms = (!forms.is_empty()).then(|| format!("Forms: {}.", forms.join(", ")));
        let about: Vec<String> = declared.docs.get(name).cloned().into_iter().chain(forms).collect();
        let _ = writeln!(page, "\n### {name}\n");
        if !about.is_empty() {
            let _ = writeln!(page, "{}\n", about.join(" "));
        }
        page.extend(rows(ty).iter().map(|row| format!("- `{row}`\n")));
    }
    page += "\n## Hooks\n\n| Hook | Types | What it gives |\n|---|---|---|\n";
    for (name, hook) in library.hooks.iter() {
        let types = hook_types(&declared, name).map_or(String::new(), |types| format!("`{types}`"));
        let _ = writeln!(page, "| `{}` | {types} | {} |", hook.signature, hook.help.replace('|', "\\|"));
    }
    console.print(page)
}
