//! Rule files as they are written. The engine sees none of this: `compile` stands between.

mod borrow;
mod decode;
pub(crate) mod entries;
mod expand;
mod layers;
mod merge;
mod node;
mod yaml;

pub(super) use borrow::borrow;
pub(super) use decode::decode;
pub(super) use expand::call;
pub(super) use layers::{Context, Parsed, gather};
pub(crate) use merge::PREVIOUS;
pub(crate) use node::{Checked, Content, Key, Mistake, Node, Pair, Spot};
pub(crate) use yaml::Sources;
