//! Field names, which are copied far more often than they are made.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashSet;

use super::Str;

/// Text of a rule or a schema. Each is kept for good, once, so text from a model must not come here. Its copies are
/// not counted, which would have the threads of a run contend for the counts.
pub(crate) fn lasting(text: &str) -> Str {
    static KNOWN: LazyLock<Mutex<FxHashSet<Str>>> = LazyLock::new(Mutex::default);
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    known.get(text).cloned().unwrap_or_else(|| {
        let text = Str::from(text);
        text.leak();
        known.insert(text.clone());
        text
    })
}

#[derive(Debug, Clone)]
pub(crate) enum Name {
    /// A field of a Rust type or of a rule, which costs nothing to copy.
    Static(&'static str),
    Shared(Str),
}

impl Name {
    /// A name that a rule spells: see [`lasting`].
    pub fn of_rule(name: &str) -> Self {
        Self::Static(lasting(name).leak())
    }

    /// Names are short, and mostly the very same or unlike from the start, so a call to compare them would cost most.
    #[inline]
    pub fn is(&self, other: &str) -> bool {
        let own = self.as_str();
        own.len() == other.len()
            && (std::ptr::eq(own.as_ptr(), other.as_ptr()) || own.bytes().zip(other.bytes()).all(|(a, b)| a == b))
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        match self {
            Self::Static(name) => name,
            Self::Shared(name) => name,
        }
    }
}

impl From<&str> for Name {
    fn from(name: &str) -> Self {
        Self::Shared(name.into())
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        self.is(other.as_str())
    }
}

impl Eq for Name {}

impl Hash for Name {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_str().hash(state);
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
