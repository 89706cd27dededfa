//! A shared list behind one pointer, which keeps a value at two words.

use std::ops::Deref;

use smallvec::SmallVec;
use triomphe::ThinArc;

use super::Value;

/// The empty list takes no memory.
#[derive(Debug, Clone, Default)]
pub(crate) struct List(Option<ThinArc<(), Value>>);

impl List {
    pub fn of(items: impl ExactSizeIterator<Item = Value>) -> Self {
        Self((items.len() > 0).then(|| ThinArc::from_header_and_iter((), items)))
    }

    /// Changes each item: in place, unless the list is shared.
    pub fn edit(&mut self, change: impl Fn(&mut Value)) {
        let Some(items) = &mut self.0 else { return };
        if ThinArc::strong_count(items) > 1 {
            *items = ThinArc::from_header_and_iter((), items.slice.iter().cloned());
        }
        items.with_arc_mut(|own| triomphe::Arc::get_mut(own).map(|own| own.slice_mut().iter_mut().for_each(change)));
    }
}

impl Deref for List {
    type Target = [Value];

    #[inline]
    fn deref(&self) -> &[Value] {
        self.0.as_ref().map_or(&[], |items| &items.slice)
    }
}

impl From<Vec<Value>> for List {
    fn from(items: Vec<Value>) -> Self {
        Self::of(items.into_iter())
    }
}

impl FromIterator<Value> for List {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Self {
        Self::of(items.into_iter().collect::<SmallVec<[Value; 8]>>().drain(..))
    }
}
