//! Solids, as rules read and write them for any schema.

use glam::{DVec2, DVec3};
use serde::{Deserialize, Serialize};

use super::{Face, Frame, Mesh, Profile};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Solid {
    Prism(Box<Prism>),
    /// The profile's x lies along `normal`, and its y along the path's direction crossed with that. Bends are mitred.
    Sweep {
        profile: Box<Profile>,
        path: Vec<DVec3>,
        normal: DVec3,
    },
    /// The profile lies in the frame's (x, y), and turns about the axis through `centre`, both in that frame.
    Revolution {
        profile: Box<Profile>,
        frame: Frame,
        centre: DVec3,
        axis: DVec3,
        angle: f64,
    },
    /// A round bar or tube along a path.
    Disk {
        path: Vec<DVec3>,
        radius: f64,
        inner_radius: Option<f64>,
    },
    /// A closed shell of flat faces.
    Faces(Vec<Face>),
    Mesh(Mesh),
    /// All on the side that the plane's z points to; with a boundary, only within that.
    HalfSpace {
        plane: Frame,
        boundary: Option<Boundary>,
    },
    /// Under any affine map: `x`, `y` and `z` are where the unit axes go.
    Transformed {
        solid: Box<Solid>,
        origin: DVec3,
        x: DVec3,
        y: DVec3,
        z: DVec3,
    },
    Union(Vec<Solid>),
    /// The first, less all the others.
    Difference(Vec<Solid>),
    Intersection(Vec<Solid>),
}

/// A profile in the frame's (x, y), moved `depth` along `direction`, which is in that frame too.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Prism {
    pub profile: Profile,
    #[serde(default)]
    pub frame: Frame,
    #[serde(default = "along_z")]
    pub direction: DVec3,
    pub depth: f64,
    /// The profile at the far end, if it tapers.
    pub end: Option<Profile>,
}

fn along_z() -> DVec3 {
    DVec3::Z
}

/// A polygon in the frame's (x, y), without end along its z.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Boundary {
    pub frame: Frame,
    pub polygon: Vec<DVec2>,
}
