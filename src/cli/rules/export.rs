//! `stepmap rules export`

use std::borrow::Cow;
use std::fs;
use std::path::Path;

use crate::cli::console::Console;
use crate::cli::files::Output;
use crate::error::{Error, ErrorKind, Result};
use crate::rules::files::{MAPPING_MANIFEST, ROOT_MANIFEST};
use crate::rules::{Library, json_schema};
use crate::snapshot;

/// A path from the top of the folder, and its content.
type Exported = (String, Cow<'static, [u8]>);

/// Writes the built-in rules, with their fixtures, snapshots and JSON Schemas.
pub(super) fn run(library: &Library, folder: &Path, force: bool, console: &Console) -> Result<()> {
    let files = exported(library)?;
    let is_current = |(path, content): &&Exported| fs::read(folder.join(path)).is_ok_and(|found| found == **content);
    let pending: Vec<&Exported> = files.iter().filter(|file| !is_current(file)).collect();
    let edited: Vec<&str> =
        pending.iter().map(|(path, _)| path.as_str()).filter(|path| folder.join(path).exists()).collect();
    if !edited.is_empty() && !force {
        let more = if edited.len() > 3 { format!(" and {} more", edited.len() - 3) } else { String::new() };
        let message = format!("this would overwrite changes to {}{more}", edited[..edited.len().min(3)].join(", "));
        let error = Error::new(ErrorKind::Usage, message).in_file(folder.display().to_string());
        return Err(error.advise("export to another folder, or add --force to lose the changes"));
    }
    for (path, content) in &pending {
        let path = folder.join(path);
        let parent = path.parent().unwrap_or(folder);
        fs::create_dir_all(parent).map_err(|cause| Error::io(parent, &cause))?;
        Output::new(&path, &[])?.write(|out| out.write_all(content))?;
    }
    let folder = folder.display();
    console.say(format_args!("Wrote {} file{} to {folder}.", pending.len(), if pending.len() == 1 { "" } else { "s" }));
    console.say(format_args!("Try a change with `stepmap rules test {folder}`, and use it with `--rules {folder}`."));
    Ok(())
}

fn exported(library: &Library) -> Result<Vec<Exported>> {
    let json = |name: &str, schema: serde_json::Value| (schema_path(name), format!("{schema}\n").into_bytes().into());
    let mut files = vec![json("stepmap", json_schema::of_root()), json("mapping", json_schema::of_mapping())];
    for mapping in &library.mappings {
        files.push(json(&format!("{}-rules", mapping.name), json_schema::of_rules(library, &mapping.manifest)?));
    }
    for file in library.files.iter() {
        let mut content = file.bytes()?;
        if file.is_yaml() {
            let schema = match (file.split().1, file.path.split('/').next().unwrap_or_default()) {
                (ROOT_MANIFEST, _) => schema_path("stepmap"),
                (MAPPING_MANIFEST, _) => schema_path("mapping"),
                (_, mapping) => schema_path(&format!("{mapping}-rules")),
            };
            let top = "../".repeat(file.path.matches('/').count());
            content = [format!("# yaml-language-server: $schema={top}{schema}\n").as_bytes(), &content].concat().into();
        }
        files.push((file.path.clone(), content));
    }
    files.extend(snapshot::built_in().map(|(name, content)| (format!("{}/{name}", snapshot::FOLDER), content.into())));
    Ok(files)
}

fn schema_path(name: &str) -> String {
    format!("editor/{name}.schema.json")
}
