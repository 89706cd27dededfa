//! Solids, as rules read and write them for any schema.

use glam::{DAffine3, DVec2, DVec3};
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

impl Solid {
    pub fn prism(profile: Profile, frame: Frame, depth: f64) -> Solid {
        Self::Prism(Box::new(Prism { profile, frame, direction: DVec3::Z, depth, end: None }))
    }

    /// The solid, given in `frame`, in the axes around that.
    pub fn placed(self, frame: &Frame) -> Solid {
        let points = |path: Vec<DVec3>| path.into_iter().map(|point| frame.point(point)).collect();
        let all = |solids: Vec<Solid>| solids.into_iter().map(|solid| solid.placed(frame)).collect();
        match self {
            unmoved if *frame == Frame::WORLD => unmoved,
            Self::Prism(prism) => Self::Prism(Box::new(Prism { frame: frame.compose(&prism.frame).tidy(), ..*prism })),
            Self::Sweep { profile, path, normal } => {
                Self::Sweep { profile, path: points(path), normal: frame.vector(normal) }
            }
            Self::Revolution { profile, frame: own, centre, axis, angle } => {
                Self::Revolution { profile, frame: frame.compose(&own), centre, axis, angle }
            }
            Self::Disk { path, radius, inner_radius } => Self::Disk { path: points(path), radius, inner_radius },
            Self::Faces(faces) => {
                let place = |face: Face| Face {
                    outer: points(face.outer),
                    voids: face.voids.into_iter().map(points).collect(),
                };
                Self::Faces(faces.into_iter().map(place).collect())
            }
            Self::Mesh(mesh) => Self::Mesh(mesh.transformed(&frame.affine())),
            Self::HalfSpace { plane, boundary } => Self::HalfSpace {
                plane: frame.compose(&plane).tidy(),
                boundary: boundary.map(|boundary| Boundary { frame: frame.compose(&boundary.frame), ..boundary }),
            },
            Self::Transformed { solid, origin, x, y, z } => {
                let [x, y, z] = [x, y, z].map(|axis| frame.vector(axis));
                Self::Transformed { solid, origin: frame.point(origin), x, y, z }
            }
            Self::Union(solids) => Self::Union(all(solids)),
            Self::Difference(solids) => Self::Difference(all(solids)),
            Self::Intersection(solids) => Self::Intersection(all(solids)),
        }
    }

    /// What it is cut from, and its cutters in the order that they cut.
    pub fn operands(self) -> (Solid, Vec<Solid>) {
        match self {
            Self::Difference(mut solids) if !solids.is_empty() => {
                let (base, mut cutters) = solids.remove(0).operands();
                cutters.extend(solids);
                (base, cutters)
            }
            Self::Transformed { solid, origin: DVec3::ZERO, x: DVec3::X, y: DVec3::Y, z: DVec3::Z } => solid.operands(),
            whole => (whole, Vec::new()),
        }
    }

    /// What a transformed solid holds, and its map.
    pub fn as_transformed(&self) -> Option<(&Solid, DAffine3)> {
        match self {
            Self::Transformed { solid, origin, x, y, z } => Some((solid, DAffine3::from_cols(*x, *y, *z, *origin))),
            _ => None,
        }
    }
}

impl Prism {
    /// From the first face to the far one, in the prism's frame.
    pub fn extent(&self) -> Result<DVec3, String> {
        let extent = super::frame::unit(self.direction)? * self.depth;
        if extent.z.abs() > 1e-9 { Ok(extent) } else { Err("an extrusion has no depth".into()) }
    }

    /// The map that takes its profile at z = 0 and z = 1 to its two faces.
    pub fn affine(&self) -> Result<DAffine3, String> {
        let frame = &self.frame;
        Ok(DAffine3::from_cols(frame.x, frame.y(), frame.vector(self.extent()?), frame.origin))
    }
}
