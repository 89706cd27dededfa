//! Reads a scene by the forms of the `scene` layers, and ties notes to what they are about.

use glam::{DAffine3, DMat3};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::analysis::Item;
use super::load::Load;
use super::survey::{Purpose, Survey};
use super::{Label, Part, Scene, Table};
use crate::engine::{Reader, RunOptions};
use crate::geometry::{Frame, Mesh, Solid};
use crate::takeoff::Takeoff;
use crate::translator::Input;
use crate::value::{Id, Value, from_value};
use crate::{Error, ErrorKind, Note, Report, Result, Settings, Severity, Translator};

/// How much of a model is read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Depth {
    Shapes,
    Properties,
    /// Also what converting it has to say, even where it is drawn without that.
    ConversionNotes,
}

#[derive(Deserialize)]
struct Element {
    label: Label,
    #[serde(default)]
    frame: Frame,
    assembly: bool,
    #[serde(default)]
    fastener: bool,
    colour: [u8; 4],
}

#[derive(Deserialize)]
struct Factor {
    name: String,
    numbers: Vec<f64>,
}

impl Scene {
    pub fn read(translator: &Translator, input: &Input, settings: &Settings, depth: Depth) -> Result<Self> {
        let Some(survey) = Survey::new(translator, input, settings, Purpose::Shapes)? else {
            let error =
                Error::new(ErrorKind::Usage, format!("no rules say what a model in {} looks like", input.schema));
            return Err(error.in_file(&input.file).advise("a pair in mapping.yaml names such rules under `scene`"));
        };
        let drawn = || survey.read(|reader| gather(reader, &survey, depth));
        let other = || (depth == Depth::ConversionNotes).then(|| notes_of_conversion(translator, &survey, settings));
        let (drawn, other) = rayon::join(drawn, other);
        let (mut scene, solids) = drawn?;
        scene.notes.extend(survey.conversion.as_ref().map_or(input.notes.clone(), |own| notes_of(&own.report)));
        scene.mesh(&solids);
        let mut notes = scene.notes.clone();
        notes.extend(other.transpose()?.into_iter().flatten());
        scene.hand_out(notes);
        Ok(scene)
    }

    /// With its take-off, if the rules give one, so that a diff sees grades, marks and bolts too.
    pub fn read_to_compare(translator: &Translator, input: &Input, settings: &Settings) -> Result<Self> {
        let (scene, takeoff) = rayon::join(
            || Self::read(translator, input, settings, Depth::Shapes),
            || Takeoff::read(translator, input, settings),
        );
        let mut scene = scene?;
        match takeoff {
            Ok(takeoff) => scene.takeoff = takeoff,
            Err(error) => scene.notes.push(general(format!("its grades, marks and bolts: {}", error.message()))),
        }
        Ok(scene)
    }

    /// What the file holds and the scene lacks.
    pub fn not_read(&self) -> Vec<String> {
        self.notes.iter().filter(|note| note.severity == Severity::Error).map(|note| note.message.clone()).collect()
    }

    /// Builds each solid once. A part whose solid cannot be built keeps its place in the tree, with a note.
    fn mesh(&mut self, solids: &[Value]) {
        let build = |solid: &Value| {
            let mesh = from_value::<Solid>(solid)?.mesh()?;
            if mesh.triangles.is_empty() { Err("nothing is left of it".to_string()) } else { Ok(mesh) }
        };
        let meshes: Vec<Result<Mesh, String>> = solids.par_iter().map(build).collect();
        for part in &mut self.parts {
            if let Some(Err(cause)) = part.shape.map(|shape| &meshes[shape]) {
                part.shape = None;
                self.notes.push(unread(part.label.instance, &format!("'{}'", part.label.title()), cause));
            }
        }
        self.shapes = meshes.into_iter().map(Result::unwrap_or_default).collect();
    }

    fn hand_out(&mut self, mut notes: Vec<Note>) {
        let mut seen = FxHashSet::default();
        notes.retain(|note| seen.insert(note.clone()));
        notes.sort_by_key(|note| std::cmp::Reverse(note.severity));
        let mut by_instance: FxHashMap<Option<u64>, (Vec<&Note>, bool)> = FxHashMap::default();
        notes.iter().for_each(|note| by_instance.entry(note.instance).or_default().0.push(note));
        let parts = self.parts.iter_mut().map(|part| &mut part.label);
        let items = self.analysis.items.iter_mut().map(|item| &mut item.label);
        let loads = self.analysis.loads.iter_mut().map(|load| &mut load.label);
        for label in
            parts.chain(&mut self.assemblies).chain(items).chain(loads).filter(|label| label.instance.is_some())
        {
            if let Some((notes, taken)) = by_instance.get_mut(&label.instance) {
                (label.notes, *taken) = (notes.iter().copied().cloned().collect(), true);
            }
        }
        self.general_notes = notes.iter().filter(|note| !by_instance[&note.instance].1).cloned().collect();
    }
}

/// What the conversion that the settings ask for has to say, unless the scene has been through it.
fn notes_of_conversion(translator: &Translator, survey: &Survey, settings: &Settings) -> Result<Vec<Note>> {
    let plan = translator.plan(&survey.input.schema, settings)?;
    if survey.conversion.is_some() && plan.target == survey.schema {
        return Ok(Vec::new());
    }
    Ok(match translator.run(survey.input, &plan, RunOptions::default()) {
        Ok(conversion) => notes_of(&conversion.report),
        Err(error) => vec![general(format!("it cannot be converted to {}: {error}", plan.target))],
    })
}

fn notes_of(report: &Report) -> Vec<Note> {
    let unmapped: Vec<_> = report.unmapped.iter().map(|(entity, count)| format!("{entity} ({count})")).collect();
    let unmapped = (!unmapped.is_empty()).then(|| general(format!("no rule converts {}", unmapped.join(", "))));
    unmapped.into_iter().chain(report.notes.iter().cloned()).collect()
}

fn general(message: String) -> Note {
    Note::new(Severity::Error, None, message)
}

fn unread(instance: Option<u64>, what: &str, cause: &str) -> Note {
    let number = instance.map_or(String::new(), |number| format!("#{number} "));
    Note { instance, ..general(format!("{number}{what} cannot be drawn: {cause}")) }
}

struct Gathering<'a, 'r> {
    reader: &'a mut Reader<'r>,
    survey: &'a Survey<'a>,
    tables: FxHashMap<Id, Vec<Table>>,
    notes: Vec<Note>,
}

/// An instance, and what a form reads of it: typed, and as it came.
type Found<T> = (Id, T, Value);

impl Gathering<'_, '_> {
    /// What the form reads, and the instances that it fails on, each of which gets a note.
    fn all<T: DeserializeOwned>(&mut self, form: &str) -> Result<(Vec<Found<T>>, Vec<Id>)> {
        let (mut found, mut failed) = (Vec::new(), Vec::new());
        for (id, value) in self.reader.all(form)? {
            match value.and_then(|value| Ok((from_value(&value)?, value))) {
                Ok((read, value)) => found.push((id, read, value)),
                Err(cause) => {
                    let entity = &self.survey.model().kind(id).name;
                    self.notes.push(unread(self.survey.number_in_input(id), entity, &cause));
                    failed.push(id);
                }
            }
        }
        Ok((found, failed))
    }

    fn complete(&mut self, id: Id, label: Label) -> Label {
        Label {
            instance: self.survey.number_in_input(id),
            tables: self.tables.remove(&id).unwrap_or_default(),
            ..label
        }
    }
}

/// The scene, whose parts' shapes are still places in the list of solids.
fn gather(reader: &mut Reader, survey: &Survey, depth: Depth) -> Result<(Scene, Vec<Value>)> {
    let mut from = Gathering { reader, survey, tables: FxHashMap::default(), notes: Vec::new() };
    if depth >= Depth::Properties {
        from.tables = from.all("scene-properties")?.0.into_iter().map(|(id, tables, _)| (id, tables)).collect();
    }
    let (mut scene, mut solids, mut places) = (Scene::default(), Vec::new(), FxHashMap::default());
    let (elements, failed) = from.all::<Element>("scene-part")?;
    for (id, Element { label, frame, assembly, fastener, colour }, value) in elements {
        let label = from.complete(id, label);
        let (frame, solid) = unplaced(frame, value.field("solid"));
        let mut place_of = |solid: &Value| {
            *places.entry(solid.clone()).or_insert_with(|| {
                solids.push(solid.clone());
                solids.len() - 1
            })
        };
        let shape = (!solid.is_null()).then(|| place_of(solid));
        let uncut = uncut(solid).filter(|_| depth == Depth::Shapes).map(place_of);
        if assembly {
            scene.assemblies.push(label);
        } else {
            scene.parts.push(Part { label, colour, frame, shape, uncut, implied: false, fastener });
        }
    }
    if !failed.is_empty() {
        for (id, label, _) in from.all("scene-label")?.0.into_iter().filter(|(id, ..)| failed.binary_search(id).is_ok())
        {
            scene.parts.push(Part { label: from.complete(id, label), ..Part::default() });
        }
    }
    for (id, item, _) in from.all::<Item>("scene-item")?.0 {
        scene.analysis.items.push(Item { label: from.complete(id, item.label), ..item });
    }
    let members: FxHashSet<_> = scene.analysis.items.iter().filter_map(|item| item.label.instance).collect();
    for part in &mut scene.parts {
        part.implied = part.label.instance.is_some_and(|instance| members.contains(&instance));
    }
    for (id, load, _) in from.all::<Load>("scene-load")?.0 {
        scene.analysis.loads.push(Load { label: from.complete(id, load.label), ..load });
    }
    let factors = from.all::<Vec<Factor>>("scene-factors")?.0.into_iter().flat_map(|(_, factors, _)| factors);
    for Factor { name, numbers } in factors.filter(|factor| !factor.numbers.is_empty()) {
        let sums = scene.analysis.factors.entry(name).or_insert_with(|| vec![0.0; numbers.len()]);
        sums.iter_mut().zip(numbers).for_each(|(sum, number)| *sum += number);
    }
    scene.notes = from.notes;
    Ok((scene, solids))
}

/// What a solid was cut from, if it was.
fn uncut(solid: &Value) -> Option<&Value> {
    std::iter::successors(Some(solid), |solid| solid.field("difference").as_list()?.first()).skip(1).last()
}

/// Moves the rigid motions around a solid into its frame, so that equal solids are found to be equal.
fn unplaced(mut frame: Frame, mut solid: &Value) -> (Frame, &Value) {
    let motion = |value: &Value| {
        let [x, y, z, origin] = ["x", "y", "z", "origin"].map(|name| from_value(value.field(name)).ok());
        let map = DAffine3::from_mat3_translation(DMat3::from_cols(x?, y?, z?), origin?);
        Frame::new(map.translation, x, z).ok().filter(|rigid| rigid.affine().abs_diff_eq(map, 1e-9))
    };
    while let Some(inner) = motion(solid.field("transformed")) {
        (frame, solid) = (frame.compose(&inner), solid.field("transformed").field("solid"));
    }
    (frame, solid)
}
