//! What rules cannot say, as functions that their expressions call by name.

mod basic;
mod dates;
mod drilling;
mod frames;
mod grids;
mod groups;
mod guid;
mod indexed;
mod joints;
mod likeness;
mod meshes;
mod namesakes;
mod paths;
mod probe;
mod recognition;
mod registry;
mod sections;
mod solids;
mod statics;
mod units;

use probe::Probe;
pub(crate) use registry::Hook;
use registry::Registry;
pub use registry::{HookFunction, Hooks};

use std::sync::Arc;

use crate::Result;
use crate::catalogue::Catalogues;

/// Names that hooks had in an earlier release, and the names that they have now.
const FORMER_NAMES: [(&str, &str); 9] = [
    ("gives", "matches_solid"),
    ("pick", "points_by_index"),
    ("turned", "in_other_axes"),
    ("factored", "times_factor"),
    ("stack", "stacked_discs"),
    ("bead", "weld_bead"),
    ("uncut", "before_cuts"),
    ("stretches", "load_segments"),
    ("stretch", "trimmed_path"),
];

/// A data file beside the rules.
pub(crate) struct DataFile {
    pub path: String,
    pub bytes: std::borrow::Cow<'static, [u8]>,
    /// A user's file is checked at once; a built-in one is read when a model needs it.
    pub built_in: bool,
}

/// The hooks that come with stepmap. `catalogues` are the section catalogues, a user's first.
pub(crate) fn built_in(catalogues: Vec<DataFile>) -> Result<Hooks> {
    let mut hooks = Registry::default();
    let catalogues = Arc::new(Catalogues::new(catalogues)?);
    basic::register(&mut hooks);
    guid::register(&mut hooks);
    dates::register(&mut hooks);
    drilling::register(&mut hooks);
    frames::register(&mut hooks);
    grids::register(&mut hooks);
    groups::register(&mut hooks);
    indexed::register(&mut hooks);
    joints::register(&mut hooks);
    meshes::register(&mut hooks);
    namesakes::register(&mut hooks);
    likeness::register(&mut hooks);
    paths::register(&mut hooks);
    recognition::register(&mut hooks, &catalogues);
    sections::register(&mut hooks, &catalogues);
    solids::register(&mut hooks);
    statics::register(&mut hooks);
    units::register(&mut hooks);
    FORMER_NAMES.into_iter().for_each(|(former, name)| hooks.alias(former, name));
    Ok(hooks.0)
}
