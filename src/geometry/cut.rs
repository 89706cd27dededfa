//! What is taken away from a part.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::{Frame, Solid};

/// A feature, and its axes in the part's. The five cutouts are placed by their parameters alone.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cut {
    pub feature: Feature,
    #[serde(default)]
    pub frame: Frame,
}

/// Lengths run along x from the end, depths along z from the edge, and widths along y from the flange's tip.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Feature {
    Notch {
        end: End,
        edge: Edge,
        length: f64,
        depth: f64,
        radius: Option<f64>,
    },
    Chamfer {
        end: End,
        edge: Edge,
        length: f64,
        depth: f64,
    },
    /// Reaches from the edge to half the section's depth, as a flange chamfer does.
    FlangeNotch {
        end: End,
        edge: Edge,
        side: Side,
        length: f64,
        width: f64,
        radius: Option<f64>,
    },
    FlangeChamfer {
        end: End,
        edge: Edge,
        side: Side,
        length: f64,
        width: f64,
    },
    /// `edge` keeps the full length. With a positive `plan_angle` so does the left side, else the right.
    SkewedEnd {
        end: End,
        edge: Edge,
        angle: f64,
        plan_angle: Option<f64>,
    },
    /// Removes all that lies on the side that the plane's z points to.
    Plane {
        plane: Frame,
    },
    /// A hole along `trace` from each point of `layout`, or from the origin. With no trace it runs along x: for
    /// `depth`, or else right through.
    Holes {
        hole: Hole,
        trace: Option<Vec<DVec3>>,
        layout: Option<Vec<DVec3>>,
        depth: Option<f64>,
    },
    Volume {
        solid: Solid,
        layout: Option<Vec<DVec3>>,
    },
}

/// Centred on its trace, with its whole `length` along the feature's y and its `height` along z.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Hole {
    Round { radius: f64 },
    Slot { length: f64, height: f64 },
    Rectangular { length: f64, height: f64, radius: Option<f64> },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum End {
    Start,
    End,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Edge {
    Top,
    Bottom,
}

/// Left is +y.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Side {
    Left,
    Right,
}
