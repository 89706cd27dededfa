//! The built-in rule folder, with users' folders laid over it.

use std::borrow::Cow;
use std::path::Path;

use include_dir::{Dir, include_dir};

use crate::{Error, ErrorKind, Result};

pub(crate) static BUILT_IN: Dir<'static> = include_dir!("$CARGO_MANIFEST_DIR/rules");

pub(crate) const ROOT_MANIFEST: &str = "stepmap.yaml";
pub(crate) const MAPPING_MANIFEST: &str = "mapping.yaml";

/// Deep enough for `MAPPING/LAYER/FILE` and a fixture's own folders, and proof against a link that loops.
const DEEPEST_FOLDER: usize = 4;

#[derive(Debug, Clone)]
pub(crate) struct RuleFile {
    /// From the top of its folder, with `/`.
    pub path: String,
    /// As a message names it.
    pub shown: String,
    /// 0 for the built-in folder, then each of the user's.
    pub folder: usize,
    /// The first folder that had a file of this path.
    pub added_by: usize,
    content: Content,
}

#[derive(Debug, Clone)]
enum Content {
    Embedded(&'static [u8]),
    OnDisk(std::path::PathBuf),
}

impl RuleFile {
    pub fn bytes(&self) -> Result<Cow<'static, [u8]>> {
        match &self.content {
            Content::Embedded(bytes) => Ok(Cow::Borrowed(bytes)),
            Content::OnDisk(path) => std::fs::read(path).map(Cow::Owned).map_err(|cause| Error::io(path, &cause)),
        }
    }

    /// The text, however an editor saved it.
    pub fn text(&self) -> Result<Cow<'static, str>> {
        let bytes = self.bytes()?;
        if let Content::Embedded(bytes) = self.content
            && let Ok(text) = std::str::from_utf8(bytes)
        {
            return Ok(Cow::Borrowed(text));
        }
        Ok(Cow::Owned(crate::encoding::decode(bytes.into_owned())))
    }

    pub fn is_yaml(&self) -> bool {
        let path = self.path.to_ascii_lowercase();
        path.ends_with(".yaml") || path.ends_with(".yml")
    }

    /// The folder that holds it, and its name.
    pub fn split(&self) -> (&str, &str) {
        self.path.rsplit_once('/').unwrap_or(("", &self.path))
    }
}

/// Every file that counts, in the order that rules load.
#[derive(Debug, Clone)]
pub(crate) struct RuleFiles(Vec<RuleFile>);

impl RuleFiles {
    pub fn built_in() -> Self {
        let (mut files, mut folders) = (Vec::new(), vec![&BUILT_IN]);
        while let Some(folder) = folders.pop() {
            folders.extend(folder.dirs());
            files.extend(folder.files().map(|file| {
                let path = file.path().to_string_lossy().replace('\\', "/");
                RuleFile {
                    shown: format!("rules/{path}"),
                    path,
                    folder: 0,
                    added_by: 0,
                    content: Content::Embedded(file.contents()),
                }
            }));
        }
        files.sort_by(|a, b| a.path.cmp(&b.path));
        Self(files)
    }

    /// Lays a user's folder over what is here.
    pub fn overlay(&mut self, top: &Path) -> Result<()> {
        let folder = 1 + self.0.iter().map(|file| file.folder).max().unwrap_or(0);
        let mut files = Vec::new();
        collect(top, "", folder, &mut files)?;
        files.sort_by(|a, b| a.path.cmp(&b.path));
        if !files.iter().any(|file| file.is_yaml() || file.split().0 == "catalogues") {
            let error = Error::new(ErrorKind::Usage, "this folder holds no rule file or catalogue");
            return Err(error
                .in_file(top.display().to_string())
                .advise("`stepmap rules export DIR` writes one to start from"));
        }
        for (mapping, _) in files.iter().map(RuleFile::split).filter(|(_, name)| *name == MAPPING_MANIFEST) {
            self.0.retain(|file| file.path.split('/').next() != Some(mapping));
        }
        for file in files {
            // Each folder's top-level files count: its schemas add to the others', and its loose rules are a layer.
            match self.0.iter_mut().find(|earlier| earlier.path == file.path && file.path.contains('/')) {
                Some(earlier) => *earlier = RuleFile { added_by: earlier.added_by, ..file },
                None => self.0.push(file),
            }
        }
        Ok(())
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &RuleFile> {
        self.0.iter()
    }

    pub fn get(&self, path: &str) -> Option<&RuleFile> {
        self.iter().rfind(|file| file.path == path)
    }

    /// The files that stand directly in `folder`.
    pub fn in_folder<'a>(&'a self, folder: &str) -> impl DoubleEndedIterator<Item = &'a RuleFile> {
        self.iter().filter(move |file| file.split().0 == folder)
    }
}

impl RuleFile {
    /// A file that a manifest names outside the rule folder.
    pub fn beside(manifest: &RuleFile, name: &str) -> Option<Self> {
        let Content::OnDisk(manifest_path) = &manifest.content else { return None };
        let path = manifest_path.parent()?.join(name);
        let shown = path.display().to_string();
        path.is_file().then(|| Self {
            path: name.into(),
            shown,
            folder: manifest.folder,
            added_by: manifest.folder,
            content: Content::OnDisk(path),
        })
    }
}

fn collect(directory: &Path, prefix: &str, folder: usize, files: &mut Vec<RuleFile>) -> Result<()> {
    let failed = |cause| Error::io(directory, &cause);
    for entry in std::fs::read_dir(directory).map_err(failed)? {
        let place = entry.map_err(failed)?.path();
        let name = place.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let path = format!("{prefix}{name}");
        if name.starts_with(['.', '~']) {
            continue;
        }
        if !place.is_dir() {
            files.push(RuleFile {
                path,
                shown: place.display().to_string(),
                folder,
                added_by: folder,
                content: Content::OnDisk(place),
            });
        } else if path.matches('/').count() < DEEPEST_FOLDER {
            collect(&place, &format!("{path}/"), folder, files)?;
        }
    }
    Ok(())
}
