//! A shape in its place: by cardinal point and hand, or by coordinates.

use glam::DVec2;
use serde::{Deserialize, Serialize};

use super::Shape;

/// A shape in a part's (y, z), with its cardinal point on the x axis. Unmirrored, the drawing's left is +y.
/// A shape with coordinates of its own gives (y, z) outright, and its cardinal point moves nothing.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Section {
    pub name: Option<String>,
    /// None for a name that no catalogue knows.
    pub shape: Option<Shape>,
    /// 1 to 19; the centre of the box if there is none.
    pub cardinal: Option<i64>,
    pub mirrored: bool,
}

/// One section of a compound one, turned from y toward z about its cardinal point, which lies `at` a (y, z).
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Component {
    pub section: Section,
    pub at: DVec2,
    #[serde(default)]
    pub angle: f64,
}

/// A shape in a plane: the drawing is first `flipped` left to right, then its x axis is laid along `x` from `origin`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Profile {
    pub name: Option<String>,
    pub shape: Shape,
    #[serde(default)]
    pub origin: DVec2,
    #[serde(default = "along_x")]
    pub x: DVec2,
    #[serde(default)]
    pub flipped: bool,
}

fn along_x() -> DVec2 {
    DVec2::X
}

impl From<Shape> for Profile {
    fn from(shape: Shape) -> Self {
        Self { name: None, shape, origin: DVec2::ZERO, x: DVec2::X, flipped: false }
    }
}
