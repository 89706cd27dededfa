//! The steel of a model as a shop orders it: parts, assemblies, bolts and holes.
//!
//! The `takeoff-` forms of a mapping's `scene` layers read these types from the first schema of a pair, so a model in
//! any other is converted first. Lengths are millimetres. A text is `None` where the model has no way to state it,
//! and empty where it could and does not.

mod rows;
mod table;
mod totals;

use glam::DVec3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde::de::DeserializeOwned;

pub(crate) use rows::{Subject, hole_sizes};

use crate::engine::Reader;
use crate::geometry::{Cut, Feature, Frame, Hole, Part, solid_of};
use crate::scene::{Purpose, Survey};
use crate::translator::Input;
use crate::value::{Value, from_value};
use crate::{Note, Report, Result, Settings, Severity, Translator};

#[derive(Debug, Default)]
pub(crate) struct Takeoff {
    pub pieces: Vec<Piece>,
    pub assemblies: Vec<Assembly>,
    pub bolts: Vec<BoltGroup>,
    /// What reading and converting the model had to say.
    pub report: Report,
    /// Each is shared by the pieces that have it.
    blanks: Vec<Blank>,
}

/// A part in its place.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Piece {
    pub mark: Option<String>,
    pub name: Option<String>,
    pub section: Option<String>,
    /// The section's name is made up of its sizes, and is not the model's own.
    pub section_is_sizes: bool,
    pub grade: Option<String>,
    pub length: Option<f64>,
    pub width: Option<f64>,
    pub thickness: Option<f64>,
    /// In tonnes for each cubic millimetre.
    density: f64,
    /// The key of its assembly.
    pub assembly: Option<u64>,
    main: bool,
    /// Its axes, in each place where it stands.
    pub frames: Vec<Frame>,
    /// The number, in the user's file, of what it was read from.
    #[serde(skip)]
    pub instance: Option<u64>,
    /// Its place among the blanks.
    #[serde(skip)]
    blank: usize,
}

/// A piece's stock, and what is cut from it.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
struct Blank {
    part: Option<Part>,
    cuts: Vec<Cut>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Assembly {
    pub key: u64,
    pub mark: Option<String>,
    pub name: Option<String>,
    pub phase: Option<String>,
}

/// Equal bolts or studs of one joint.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct BoltGroup {
    /// The joint's name.
    pub name: Option<String>,
    pub kind: String,
    pub grade: Option<String>,
    pub diameter: Option<f64>,
    pub length: Option<f64>,
    /// On each bolt.
    pub nuts: usize,
    pub washers: usize,
    /// Shop or site.
    pub place: Option<String>,
    /// Under each head, in the model's axes.
    pub points: Vec<DVec3>,
    pub axis: DVec3,
    #[serde(skip)]
    pub instance: Option<u64>,
}

/// One hole, in its part's axes.
pub(crate) struct Drilling {
    pub hole: Hole,
    pub at: DVec3,
    pub axis: DVec3,
}

impl Takeoff {
    /// None if no rules say what the model's steel is.
    pub fn read(translator: &Translator, input: &Input, settings: &Settings) -> Result<Option<Self>> {
        let survey = Survey::new(translator, input, settings, Purpose::Steel)?;
        let Some(survey) = survey.filter(|survey| survey.has_form("takeoff-part")) else { return Ok(None) };
        let mut takeoff = survey.read(|reader| Self::gather(reader, &survey))?;
        takeoff.report.append(match survey.conversion {
            Some(conversion) => conversion.report,
            None => Report { notes: input.notes.clone(), ..Report::default() },
        });
        Ok(Some(takeoff))
    }

    fn gather(reader: &mut Reader, survey: &Survey) -> Result<Self> {
        let (mut takeoff, mut places) = (Self::default(), FxHashMap::default());
        for (instance, piece, value) in takeoff.all::<Piece>(reader, survey, "takeoff-part")? {
            let blank = *places.entry(value.field("blank").clone()).or_insert_with_key(|blank| {
                takeoff.blanks.push(from_value(blank).unwrap_or_default());
                takeoff.blanks.len() - 1
            });
            takeoff.pieces.push(Piece { instance, blank, ..piece });
        }
        let assemblies = takeoff.all(reader, survey, "takeoff-assembly")?;
        takeoff.assemblies = assemblies.into_iter().map(|(_, assembly, _)| assembly).collect();
        takeoff.assemblies.sort_by_key(|assembly| assembly.key);
        for (instance, groups, _) in takeoff.all::<Vec<BoltGroup>>(reader, survey, "takeoff-bolts")? {
            takeoff.bolts.extend(groups.into_iter().map(|group| BoltGroup { instance, ..group }));
        }
        Ok(takeoff)
    }

    /// What a form reads of each instance, typed and as it came. One that it fails on gets a note.
    fn all<T: DeserializeOwned>(
        &mut self,
        reader: &mut Reader,
        survey: &Survey,
        form: &str,
    ) -> Result<Vec<(Option<u64>, T, Value)>> {
        let mut found = Vec::new();
        for (id, value) in reader.all(form)? {
            let instance = survey.number_in_input(id);
            match value.and_then(|value| Ok((instance, from_value(&value)?, value))) {
                Ok(read) => found.push(read),
                Err(cause) => {
                    let number = instance.map_or(String::new(), |number| format!("#{number} "));
                    let message = format!("{number}{} cannot be listed: {cause}", survey.model().kind(id).name);
                    self.report.notes.push(Note::new(Severity::Error, instance, message));
                }
            }
        }
        Ok(found)
    }

    pub fn assembly_of(&self, piece: &Piece) -> Option<&Assembly> {
        let found = self.assemblies.binary_search_by_key(&piece.assembly?, |assembly| assembly.key);
        Some(&self.assemblies[found.ok()?])
    }

    pub fn cuts_of(&self, piece: &Piece) -> &[Cut] {
        &self.blanks[piece.blank].cuts
    }

    pub fn holes_of(&self, piece: &Piece) -> Vec<Drilling> {
        let mut holes = Vec::new();
        for Cut { feature, frame } in self.cuts_of(piece) {
            let Feature::Holes { hole, trace, layout, .. } = feature else { continue };
            let trace = trace.as_deref().unwrap_or_default();
            let [start, end] = [trace.first(), trace.last()].map(|point| point.copied().unwrap_or_default());
            let axis = frame.vector((end - start).normalize_or(DVec3::X));
            let points = layout.as_deref().filter(|points| !points.is_empty()).unwrap_or(&[DVec3::ZERO]);
            holes.extend(points.iter().map(|point| Drilling { hole: *hole, at: frame.point(*point + start), axis }));
        }
        holes
    }

    /// Each piece's weight in kilograms, after its cuts and before them. None if it has no solid.
    fn weights(&self) -> Vec<[Option<f64>; 2]> {
        let volumes = |blank: &Blank| {
            let volume = |cuts: &[Cut]| {
                let mesh = solid_of(blank.part.as_ref()?, cuts).ok()?.mesh().ok()?;
                Some(mesh.volume()).filter(|volume| *volume > 0.0)
            };
            let gross = volume(&[]);
            [if blank.cuts.is_empty() { gross } else { volume(&blank.cuts) }, gross]
        };
        let volumes: Vec<_> = self.blanks.par_iter().map(volumes).collect();
        let weigh = |piece: &Piece| volumes[piece.blank].map(|volume| Some(volume? * piece.density * 1e3));
        self.pieces.iter().map(weigh).collect()
    }
}

impl Assembly {
    /// Its mark, or else its name.
    pub fn title(&self) -> &str {
        stated(&self.mark).or(stated(&self.name)).unwrap_or_default()
    }
}

/// The text, unless it is blank.
pub(crate) fn stated(text: &Option<String>) -> Option<&str> {
    text.as_deref().map(str::trim).filter(|text| !text.is_empty())
}

/// A key that puts `P2` before `P10`.
pub(crate) fn in_mark_order(mark: &str) -> String {
    let runs = mark.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_utf8_lossy);
    runs.map(|run| if run.as_bytes()[0].is_ascii_digit() { format!("{run:0>12}") } else { run.into_owned() }).collect()
}
