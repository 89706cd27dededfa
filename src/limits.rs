//! The limits on what is read. Each lies well above real use; `docs/input.md` lists them.

use crate::error::{Error, ErrorKind};

/// Bytes in an input, packed or unpacked. Places in it fit 32 bits.
pub(crate) const INPUT_BYTES: u64 = 1_500_000_000;
/// Archives within archives.
pub(crate) const CONTAINER_DEPTH: usize = 3;
/// Files in a zip archive.
pub(crate) const ARCHIVE_MEMBERS: usize = 10_000;
/// Brackets within brackets in a record, and declarations that rest on each other in a schema.
pub(crate) const NESTING: usize = 64;
/// Entities in one complex instance.
pub(crate) const COMPLEX_PARTS: usize = 100;
/// Different entities, and combinations of them, in a model.
pub(crate) const KINDS: usize = 10_000;
/// Entities, types or attributes in a schema, and members that a select reaches. Their ids fit 16 bits.
pub(crate) const DECLARATIONS: usize = 60_000;

/// The refusal for `what` being past its limit.
pub(crate) fn passed(what: &str, limit: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Limit, format!("{what} is past the limit of {limit}"))
}

pub(crate) fn too_large(what: &str) -> Error {
    passed(what, format_args!("{} MB", INPUT_BYTES / 1_000_000))
}

/// Rules within rules, and so references that are followed one from another.
pub(crate) const RULE_DEPTH: usize = 5_000;
/// Bytes of stack for [`RULE_DEPTH`] levels. Only what is used is taken from memory.
pub(crate) const ENGINE_STACK: usize = 256 << 20;

/// Instances that rules may make of a model of this many.
pub(crate) fn most_instances_made(read: usize) -> usize {
    (3_000_000 + 100 * read).min(u32::MAX as usize - 1)
}

/// Rules and cases of forms that may be tried on a model of this many instances.
pub(crate) fn most_rules_tried(read: usize) -> u64 {
    10_000_000 + 1_000 * read as u64
}

/// Lists and records in one argument of a hook, where what is shared counts each time.
pub(crate) const HOOK_ARGUMENT: usize = 3_000_000;
