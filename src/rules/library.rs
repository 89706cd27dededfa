//! Everything in the rule folders: schemas, mappings, and the way from one schema to another.

use std::collections::{BTreeMap, VecDeque};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use super::compile::{self, Request};
use super::files::{MAPPING_MANIFEST, ROOT_MANIFEST, RuleFile, RuleFiles};
use super::layout::Layer;
use super::manifest::{self, MappingManifest, PairManifest, RootManifest, SchemaManifest};
use super::ruleset::RuleSet;
use super::syntax::entries::Entries;
use super::syntax::{Context, Node, Parsed, Sources, borrow, gather};
use super::table_files;
use crate::hooks::{self, DataFile};
use crate::schema::{self, Schema};
use crate::{Error, ErrorKind, Hooks, Result};

pub(crate) struct Library {
    pub files: RuleFiles,
    pub schemas: BTreeMap<String, KnownSchema>,
    pub mappings: Vec<Mapping>,
    pub hooks: Hooks,
    pub default_mapping: String,
}

pub(crate) struct KnownSchema {
    pub manifest: SchemaManifest,
    file: RuleFile,
    loaded: OnceLock<Result<Arc<Schema>>>,
}

pub(crate) struct Mapping {
    pub name: String,
    pub manifest: MappingManifest,
    pub manifest_file: String,
}

/// One pair of a mapping, taken one way.
#[derive(Clone, Copy)]
pub(crate) struct Leg<'a> {
    pub mapping: &'a Mapping,
    pub pair: &'a PairManifest,
    /// The side that is read: 0 or 1.
    pub source: usize,
}

impl<'a> Leg<'a> {
    pub fn from(&self) -> &'a str {
        &self.pair.schemas[self.source]
    }

    pub fn to(&self) -> &'a str {
        &self.pair.schemas[1 - self.source]
    }

    /// The way back, if there is one.
    pub fn reversed(self) -> Option<Self> {
        (!self.mapping.manifest.one_way).then_some(Self { source: 1 - self.source, ..self })
    }
}

impl KnownSchema {
    pub fn load(&self) -> Result<Arc<Schema>> {
        let load = || {
            let is_express = self.file.path.to_ascii_lowercase().ends_with(".exp");
            let parse = if is_express { schema::from_express } else { schema::from_dictionary };
            parse(&self.file.text()?, &self.file.shown).map(Arc::new)
        };
        self.loaded.get_or_init(load).clone()
    }

    /// Its name in a file's header.
    pub fn header(&self) -> Result<String> {
        self.manifest.header.clone().map_or_else(|| Ok(self.load()?.name.to_ascii_uppercase()), Ok)
    }
}

impl Library {
    /// The built-in rules, with each of `folders` laid over them in turn.
    pub fn open(folders: &[PathBuf], own_hooks: &Hooks) -> Result<Self> {
        let mut files = RuleFiles::built_in();
        folders.iter().try_for_each(|folder| files.overlay(folder))?;
        let (mut schemas, mut mappings, mut default_mapping) = (BTreeMap::new(), Vec::new(), String::new());
        for file in files.iter().filter(|file| file.path == ROOT_MANIFEST) {
            let root: RootManifest = manifest::read(file)?;
            default_mapping = root.default_mapping.unwrap_or(default_mapping);
            for (name, manifest) in root.schemas {
                let found = RuleFile::beside(file, &manifest.file).or_else(|| files.get(&manifest.file).cloned());
                let missing = || {
                    rule_error(
                        &file.shown,
                        format!("the schema `{name}` is in `{}`, which is not there", manifest.file),
                    )
                };
                let file = found.ok_or_else(missing)?;
                schemas.insert(name.to_lowercase(), KnownSchema { manifest, file, loaded: OnceLock::new() });
            }
        }
        // A user's mapping comes first, so that it is the one taken where two join the same schemas.
        for file in files.iter().rev().filter(|file| file.split().1 == MAPPING_MANIFEST) {
            let name = file.split().0.to_owned();
            mappings.push(Mapping { name, manifest: manifest::read(file)?, manifest_file: file.shown.clone() });
        }
        let catalogue = |file: &RuleFile| {
            Ok(DataFile { path: file.shown.clone(), bytes: file.bytes()?, built_in: file.folder == 0 })
        };
        let catalogues = files.in_folder("catalogues").filter(|file| file.path.to_ascii_lowercase().ends_with(".csv"));
        let mut catalogues: Vec<&RuleFile> = catalogues.collect();
        catalogues.sort_by_key(|file| std::cmp::Reverse(file.folder));
        let mut hooks = hooks::built_in(catalogues.into_iter().map(catalogue).collect::<Result<_>>()?)?;
        hooks.extend(own_hooks);
        let library = Self { files, schemas, mappings, hooks, default_mapping };
        library.check_layout()?;
        Ok(library)
    }

    /// A rule file that nothing loads, or a pair of unknown schemas, would otherwise go unnoticed.
    fn check_layout(&self) -> Result<()> {
        let mut loaded = vec![Layer::top()];
        for Mapping { name, manifest, manifest_file } in &self.mappings {
            if name.is_empty() || name.contains('/') {
                let error = rule_error(manifest_file, "a mapping is a folder directly inside the rule folder".into());
                return Err(error.advise("give the folder above it to `--rules`"));
            }
            let layers = manifest.pairs.iter().flat_map(|pair| pair.layers.iter().chain(&pair.scene));
            loaded.extend(layers.map(|layer| Layer::new(name, layer)));
            for schema in manifest.pairs.iter().flat_map(|pair| &pair.schemas) {
                self.schema(schema).map_err(|error| error.in_file(manifest_file))?;
            }
        }
        let is_stray = |file: &&RuleFile| {
            let is_manifest = [MAPPING_MANIFEST, ROOT_MANIFEST].contains(&file.split().1);
            file.folder > 0
                && file.is_yaml()
                && !is_manifest
                && !loaded.iter().any(|layer| layer.holds(file) || layer.has_upgrade(file))
        };
        match self.files.iter().find(is_stray) {
            Some(file) => {
                let error = rule_error(&file.shown, "no mapping has this folder as a layer".into());
                let error = error.advise("put the file in MAPPING/LAYER/, or at the top of the rule folder");
                Err(error.suggest(file.split().0, loaded.iter().map(|layer| layer.folder.as_str())))
            }
            None => Ok(()),
        }
    }

    /// The schema of this short name, in any case.
    pub fn schema(&self, name: &str) -> Result<(&str, &KnownSchema)> {
        let found = self.schemas.get_key_value(&name.to_lowercase()).map(|(name, known)| (name.as_str(), known));
        found.ok_or_else(|| {
            let names: Vec<&str> = self.schemas.keys().map(String::as_str).collect();
            let error =
                Error::new(ErrorKind::Usage, format!("there is no schema `{name}`; there are {}", names.join(", ")));
            error.suggest(name, names)
        })
    }

    /// The schema that a file's header names, and whether the name is just that schema's.
    pub fn schema_of_header(&self, header: &str) -> Result<Option<(&str, bool)>> {
        for (name, known) in &self.schemas {
            if known.header()?.eq_ignore_ascii_case(header) {
                return Ok(Some((name, true)));
            }
        }
        let is_variant =
            |known: &KnownSchema| known.manifest.also_named.iter().any(|name| name.eq_ignore_ascii_case(header));
        Ok(self.schemas.iter().find(|(_, known)| is_variant(known)).map(|(name, _)| (name.as_str(), false)))
    }

    /// Every pair, each way.
    pub fn legs(&self) -> impl Iterator<Item = Leg<'_>> {
        let pairs =
            self.mappings.iter().flat_map(|mapping| mapping.manifest.pairs.iter().map(move |pair| (mapping, pair)));
        pairs.flat_map(|(mapping, pair)| {
            let there = Leg { mapping, pair, source: 0 };
            [there].into_iter().chain(there.reversed())
        })
    }

    /// The shortest chain of pairs.
    pub fn route(&self, from: &str, to: &str) -> Result<Vec<Leg<'_>>> {
        if let Some(leg) = self.legs().find(|leg| leg.from() == from && leg.to() == to) {
            return Ok(vec![leg]);
        }
        let (mut waiting, mut seen) = (VecDeque::from([(from, Vec::new())]), vec![from]);
        while let Some((at, route)) = waiting.pop_front() {
            if at == to {
                return Ok(route);
            }
            if at != from && !self.schema(at)?.1.manifest.chains {
                continue;
            }
            for leg in self.legs().filter(|leg| leg.from() == at) {
                if !seen.contains(&leg.to()) {
                    seen.push(leg.to());
                    waiting.push_back((leg.to(), [&route[..], &[leg]].concat()));
                }
            }
        }
        Err(Error::new(ErrorKind::Usage, format!("no mapping leads from {from} to {to}")))
    }

    /// A pair's entries as they are written, after its layers and `extra_layers`.
    pub fn entries(&self, leg: Leg, extra_layers: &[&str]) -> Result<(Sources, Entries)> {
        let layers = leg.pair.layers.iter().map(String::as_str).chain(extra_layers.iter().copied());
        let mut layers: Vec<Layer> = layers.map(|layer| Layer::new(&leg.mapping.name, layer)).collect();
        layers.extend((leg.mapping.name == self.default_mapping).then(Layer::top));
        let (mut files, mut origins) = (Vec::new(), Vec::new());
        let groups =
            layers.iter().flat_map(|layer| layer.files(&self.files).into_iter().map(move |files| (layer, files)));
        for (number, (layer, group)) in groups.enumerate() {
            let foreign = layer.lender.map(|lender| self.foreign_side(leg.mapping, lender)).transpose()?;
            files.extend(group);
            origins.resize(files.len(), (number + 1, foreign));
        }
        let (schemas, parsed) = rayon::join(|| self.schemas_of(leg.pair), || Sources::parse(&files));
        let ([first, second], (sources, nodes)) = (schemas?, parsed?);
        let parsed = |((layer, foreign), node): ((usize, Option<&str>), Node)| match foreign {
            Some(foreign) => Parsed { layer, is_borrowed: true, node: borrow(&node, foreign) },
            None => Parsed { layer, is_borrowed: false, node },
        };
        let context = Context {
            sides: &leg.mapping.manifest.sides,
            schemas: [&first, &second],
            names: &leg.pair.schemas,
            known_names: self.schemas.keys().map(String::as_str).collect(),
        };
        let parsed: Vec<Parsed> = origins.into_iter().zip(nodes).map(parsed).collect();
        let mut entries = gather(&parsed, &context).map_err(|mistake| sources.error(mistake))?;
        for table in &mut entries.tables {
            let holder = files[table.body.file.as_ref().map_or(table.spot, |name| name.spot).file as usize];
            table_files::load(&mut table.body, holder, &self.files, &sources)?;
        }
        Ok((sources, entries))
    }

    /// The lender's side that the borrower lacks.
    fn foreign_side(&self, borrower: &Mapping, lender: &str) -> Result<&str> {
        let refuse = |message: String| rule_error(&borrower.manifest_file, message);
        let names = self.mappings.iter().map(|mapping| mapping.name.as_str());
        let found = self.mappings.iter().find(|mapping| mapping.name == lender);
        let [first, second] = &found
            .ok_or_else(|| refuse(format!("there is no mapping `{lender}`")).suggest(lender, names))?
            .manifest
            .sides;
        match [first, second].map(|side| borrower.manifest.sides.contains(side)) {
            [false, true] => Ok(first),
            [true, false] => Ok(second),
            _ => Err(refuse(format!("to use the layers of `{lender}`, name just one side `{first}` or `{second}`"))),
        }
    }

    /// Rules that copy a model to its own schema, and so put right what the reader forgave.
    pub fn identity(&self, schema: &str) -> Result<RuleSet> {
        let pair = PairManifest { schemas: [schema.into(), schema.into()], layers: Vec::new(), scene: Vec::new() };
        let manifest =
            MappingManifest { same_name: true, keep_numbers: Some("true".into()), ..MappingManifest::default() };
        let mapping = Mapping { name: schema.into(), manifest, manifest_file: String::new() };
        self.compile(Leg { mapping: &mapping, pair: &pair, source: 0 }, &[], &[])
    }

    pub fn schemas_of(&self, pair: &PairManifest) -> Result<[Arc<Schema>; 2]> {
        Ok([self.schema(&pair.schemas[0])?.1.load()?, self.schema(&pair.schemas[1])?.1.load()?])
    }

    /// The checked rules of one leg. Of `settings`, those that the mapping does not declare are passed over.
    pub fn compile(&self, leg: Leg, settings: &[(String, String)], extra_layers: &[&str]) -> Result<RuleSet> {
        let (sources, entries) = self.entries(leg, extra_layers)?;
        let schemas = self.schemas_of(leg.pair)?;
        let request = Request { leg, schemas, entries: &entries, settings, hooks: &self.hooks, any_options: false };
        let rules = compile::compile(request, sources);
        // Freeing them takes a fair share of a small run.
        rayon::spawn(move || drop(entries));
        rules
    }

    /// All that a leg may do under any options, with the entries that it comes from. It cannot run.
    pub fn compile_for_any_options(&self, leg: Leg, extra_layers: &[&str]) -> Result<(RuleSet, Entries)> {
        let ((sources, entries), schemas) = (self.entries(leg, extra_layers)?, self.schemas_of(leg.pair)?);
        let request = Request { leg, schemas, entries: &entries, settings: &[], hooks: &self.hooks, any_options: true };
        Ok((compile::compile(request, sources)?, entries))
    }
}

fn rule_error(file: &str, message: String) -> Error {
    Error::new(ErrorKind::Rule, message).in_file(file)
}
