//! A rule's variables while it is compiled: which are bound so far, and to what sort of value.

use crate::rules::pattern::{Use, Variable};
use crate::rules::syntax::{Mistake, Spot};
use crate::schema::{Schema, Type};
use crate::value::Name;

/// Enough of a type to catch a plain copy that can never fit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sort {
    Unknown,
    Number,
    Flag,
    Text,
    Instance,
}

impl Sort {
    /// Of the type, or of its items.
    pub fn of(schema: &Schema, ty: &Type) -> Self {
        match schema.underlying(ty) {
            Type::Integer | Type::Real | Type::Number => Self::Number,
            Type::Boolean | Type::Logical => Self::Flag,
            Type::String | Type::Binary => Self::Text,
            Type::Entity(_) => Self::Instance,
            Type::Aggregate(many) => Self::of(schema, &many.item),
            named if schema.enumeration(named).is_some() => Self::Text,
            Type::Named(_) => Self::Unknown,
        }
    }

    pub fn can_become(self, wanted: Self) -> bool {
        self == wanted || [self, wanted].contains(&Self::Unknown) || (self, wanted) == (Self::Number, Self::Text)
    }

    pub fn words(self) -> &'static str {
        match self {
            Self::Unknown => "a value",
            Self::Number => "a number",
            Self::Flag => "true or false",
            Self::Text => "text",
            Self::Instance => "an instance",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Binding {
    Unbound,
    /// Some of its fields are.
    Partly,
    Bound(Sort),
}

#[derive(Debug, Default)]
pub(super) struct Scope {
    pub names: Vec<String>,
    pub bindings: Vec<Binding>,
    /// The slots in sight. An item of `each` hides an outer variable of its name.
    pub visible: Vec<Variable>,
    /// The variable that the step in hand binds anew.
    pub previous: Option<Variable>,
    /// Each variable that was bound or used, in order, so that a pattern can tell which are its own.
    touched: Vec<Use>,
}

impl Scope {
    pub fn find(&self, name: &str) -> Option<Variable> {
        self.visible.iter().rev().copied().find(|slot| self.names[*slot] == name)
    }

    pub fn find_bound(&self, name: &str) -> Option<Variable> {
        self.find(name).filter(|slot| self.bindings[*slot] != Binding::Unbound)
    }

    /// A new slot, which hides any other of its name until [`Scope::hide`].
    pub fn shadow(&mut self, name: &str) -> Variable {
        self.visible.push(self.names.len());
        self.names.push(name.into());
        self.bindings.push(Binding::Unbound);
        self.names.len() - 1
    }

    pub fn hide(&mut self, slots: &[Variable]) {
        self.visible.retain(|slot| !slots.contains(slot));
        self.touched.iter_mut().filter(|(slot, _)| slots.contains(slot)).for_each(|(slot, _)| *slot = Variable::MAX);
    }

    pub fn bind(&mut self, name: &str, binding: Binding) -> Variable {
        let slot = self.find(name).unwrap_or_else(|| self.shadow(name));
        self.bindings[slot] = binding;
        self.touch(slot)
    }

    pub fn touch(&mut self, slot: Variable) -> Variable {
        self.touched.push((slot, Box::default()));
        slot
    }

    /// The variable that was touched last is used for this field alone.
    pub fn narrow(&mut self, fields: &[Name]) {
        if let Some((_, used)) = self.touched.last_mut() {
            *used = fields.into();
        }
    }

    pub fn uses_since(&self, mark: usize) -> Vec<Use> {
        let mut uses: Vec<Use> = Vec::new();
        for used in &self.touched[mark..] {
            if used.0 != Variable::MAX && !uses.contains(used) {
                uses.push(used.clone());
            }
        }
        uses
    }

    pub fn mark(&self) -> usize {
        self.touched.len()
    }

    /// Forgets what was touched since the mark: a condition's variables are not a pattern's own.
    pub fn forget(&mut self, mark: usize) {
        self.touched.truncate(mark);
    }

    pub fn touched_since(&self, mark: usize) -> Vec<Variable> {
        let mut slots: Vec<Variable> =
            self.touched[mark..].iter().map(|(slot, _)| *slot).filter(|slot| *slot != Variable::MAX).collect();
        slots.sort_unstable();
        slots.dedup();
        slots
    }

    /// Goes back to `earlier`, for the next of several alternatives, and gives the state that it leaves.
    pub fn rewind(&mut self, earlier: &[Binding]) -> Vec<Binding> {
        let mut restored = earlier.to_vec();
        restored.resize(self.bindings.len(), Binding::Unbound);
        std::mem::replace(&mut self.bindings, restored)
    }

    /// What any alternative binds is bound after them all, if only to `none`.
    pub fn join(&mut self, other: &[Binding]) {
        for (own, other) in self.bindings.iter_mut().zip(other) {
            *own = match (*own, *other) {
                (Binding::Unbound, either) | (either, Binding::Unbound) => either,
                (own, other) if own == other => own,
                _ => Binding::Bound(Sort::Unknown),
            };
        }
    }

    pub fn unbound<'a>(
        &'a self,
        name: &str,
        spot: Spot,
        direction: &str,
        others: impl Iterator<Item = &'a str>,
    ) -> Mistake {
        let bound = self.visible.iter().filter(|slot| self.bindings[**slot] != Binding::Unbound);
        let known = bound.map(|slot| self.names[*slot].as_str()).chain(others);
        let mistake = spot.mistake(format!("nothing gives `{name}` a value {direction}"));
        mistake.advise("bind it on the other side, or in a step").suggest(name, known)
    }
}
