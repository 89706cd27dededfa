//! Snapshots of what rules make of their fixtures.

mod outline;
mod tree;
