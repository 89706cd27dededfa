//! Plain geometry, in millimetres and radians. Nothing here knows a schema.

#![allow(unused_imports)]

mod boolean;
mod cardinal;
mod compare;
mod cut;
mod cutter;
mod encode;
mod faces;
pub(crate) mod frame;
pub(crate) mod joints;
mod loft;
mod mesh;
pub(crate) mod outline;
mod overlap;
mod part;
mod probe;
pub(crate) mod recognise;
mod section;
mod shape;
mod solid;

pub(crate) use cut::{Cut, Edge, End, Feature, Hole, Side};
pub(crate) use cutter::{Built, build, solid_of};
pub(crate) use encode::Encoding;
pub(crate) use frame::Frame;
pub(crate) use mesh::{Face, Mesh};
pub(crate) use outline::Outline;
pub(crate) use part::{Part, Station};
pub(crate) use section::{Component, Profile, Section};
pub(crate) use shape::Shape;
pub(crate) use solid::{Boundary, Prism, Solid};

#[cfg(test)]
mod tests;
