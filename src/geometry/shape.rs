//! The shapes that a cross section can have.

use glam::DVec2;
use serde::{Deserialize, Serialize};

use super::{Component, Outline, Profile};

/// A shape with sizes is drawn about the centre of its box: heel or web on the left (-x), a tee's flange on top, a
/// Z's top flange to the left. `web` and `flange` are thicknesses, and a `slope` is a ratio.
/// The last four have coordinates of their own.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Shape {
    I {
        depth: f64,
        width: f64,
        web: f64,
        flange: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
        slope: Option<f64>,
    },
    AsymmetricI {
        depth: f64,
        top_width: f64,
        bottom_width: f64,
        web: f64,
        top_flange: f64,
        bottom_flange: f64,
        top_radius: Option<f64>,
        bottom_radius: Option<f64>,
    },
    Tee {
        depth: f64,
        width: f64,
        web: f64,
        flange: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
        slope: Option<f64>,
    },
    Channel {
        depth: f64,
        width: f64,
        web: f64,
        flange: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
        slope: Option<f64>,
    },
    Zed {
        depth: f64,
        width: f64,
        web: f64,
        flange: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
    },
    Angle {
        depth: f64,
        width: f64,
        thickness: f64,
        root_radius: Option<f64>,
        edge_radius: Option<f64>,
    },
    LippedChannel {
        depth: f64,
        width: f64,
        thickness: f64,
        lip: f64,
        inner_radius: Option<f64>,
    },
    /// Hollow if it has a wall.
    Rectangle {
        depth: f64,
        width: f64,
        wall: Option<f64>,
        outer_radius: Option<f64>,
        inner_radius: Option<f64>,
    },
    Circle {
        radius: f64,
        wall: Option<f64>,
    },
    Outline(Outline),
    /// A strip of even thickness, with mitred bends and square ends.
    Centreline {
        points: Vec<DVec2>,
        thickness: f64,
    },
    /// Sections side by side, each at its own cardinal point.
    Compound(Vec<Component>),
    /// Profiles side by side.
    Composite(Vec<Profile>),
}
