//! A piece of steel before any cut, in its own axes.

use glam::{DVec2, DVec3};
use serde::{Deserialize, Serialize};

use super::{Outline, Section, Solid};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Part {
    /// Along x from 0 to `length`.
    Prismatic {
        section: Section,
        length: f64,
    },
    /// The section follows the path, with its z normal to the path's plane.
    Curved {
        section: Section,
        path: Vec<DVec3>,
        length: Option<f64>,
    },
    /// Straight from each section to the next.
    Tapered {
        stations: Vec<Station>,
    },
    /// An outline in (y, z), with its thickness centred on x = 0.
    Sheet {
        outline: Outline,
        thickness: f64,
    },
    /// A rectangular sheet, from the origin along y and z.
    Plate {
        width: f64,
        length: f64,
        thickness: f64,
    },
    /// A centre line in (x, y), repeated along y for `width`, and run along z for `length`.
    Decking {
        wave: Vec<DVec2>,
        width: f64,
        length: f64,
        thickness: f64,
    },
    Explicit {
        solid: Solid,
    },
}

/// A section on a tapered part's axis, turned from y toward z.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Station {
    pub section: Section,
    pub at: DVec3,
    #[serde(default)]
    pub angle: f64,
}
