//! Flat regions bounded by straight edges.

use glam::DVec2;
use serde::{Deserialize, Serialize};

/// One region. A ring may run either way, and may repeat its first point, until it is [`Outline::checked`].
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Outline {
    pub outer: Vec<DVec2>,
    #[serde(default)]
    pub voids: Vec<Vec<DVec2>>,
}
