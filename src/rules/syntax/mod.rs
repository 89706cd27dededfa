//! Rule files as they are written. The engine sees none of this: `compile` stands between.

mod decode;
pub(crate) mod entries;
mod expand;
mod layers;
mod merge;
mod node;
mod yaml;

pub(super) use decode::decode;
pub(super) use expand::call;
pub(super) use layers::gather;
pub(crate) use node::{Checked, Content, Key, Mistake, Node, Pair, Spot};
pub(crate) use yaml::Sources;
