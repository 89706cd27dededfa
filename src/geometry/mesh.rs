//! Triangle meshes and their measures.

use glam::DVec3;
use serde::{Deserialize, Serialize};

/// Triangles run anticlockwise, seen from outside.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mesh {
    pub points: Vec<DVec3>,
    pub triangles: Vec<[u32; 3]>,
}

/// A flat face. Seen from outside, `outer` runs anticlockwise and `voids` clockwise.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Face {
    pub outer: Vec<DVec3>,
    #[serde(default)]
    pub voids: Vec<Vec<DVec3>>,
}
