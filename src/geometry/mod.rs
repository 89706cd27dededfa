//! Plain geometry, in millimetres and radians. Nothing here knows a schema.

#![allow(unused_imports)]

mod cut;
mod frame;
mod mesh;
mod outline;
mod part;
mod section;
mod shape;
mod solid;

pub(crate) use cut::{Cut, Edge, End, Feature, Hole, Side};
pub(crate) use frame::Frame;
pub(crate) use mesh::{Face, Mesh};
pub(crate) use outline::Outline;
pub(crate) use part::{Part, Station};
pub(crate) use section::{Component, Profile, Section};
pub(crate) use shape::Shape;
pub(crate) use solid::{Boundary, Prism, Solid};
