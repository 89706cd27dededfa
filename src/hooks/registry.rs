//! Hooks by name, and how a Rust function becomes one.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::probe::Probe;
use crate::value::{Value, from_value, to_value};

type Call = dyn Fn(&[Value]) -> Result<Value, String> + Send + Sync;

/// Rust functions that rule expressions call by name. A hook takes and returns plain values, never an instance,
/// and must give the same result for the same arguments.
#[derive(Clone, Default)]
pub struct Hooks(BTreeMap<String, Hook>);

#[derive(Clone)]
pub(crate) struct Hook {
    pub signature: String,
    pub help: String,
    pub most_arguments: usize,
    pub call: Arc<Call>,
    /// The Rust types of its arguments, as far as they are known.
    pub arguments: Vec<Probe>,
    pub result: Probe,
}

/// Takes the hooks that come with stepmap. Their results can be read as well as written, which tells their fields.
#[derive(Default)]
pub(crate) struct Registry(pub Hooks);

impl Registry {
    pub fn register<Arguments, F>(&mut self, signature: &str, help: &str, function: F)
    where
        F: HookFunction<Arguments, Result: Deserialize<'static>>,
    {
        self.0.register(signature, help, function);
        self.0.declare(signature, F::arguments().0, Probe::of::<F::Result>());
    }
}

impl std::ops::Deref for Registry {
    type Target = Hooks;

    fn deref(&self) -> &Hooks {
        &self.0
    }
}

impl std::ops::DerefMut for Registry {
    fn deref_mut(&mut self) -> &mut Hooks {
        &mut self.0
    }
}

fn name_in(signature: &str) -> &str {
    signature.split('(').next().unwrap_or(signature).trim()
}

impl Hooks {
    /// No hooks yet. Those that come with stepmap are added when rules are loaded.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a hook, or replaces the one of that name. `signature` is what `rules list` shows: `double(number)`.
    ///
    /// Arguments that a rule leaves out arrive as `None`. An `Err` costs the instance in hand, and becomes its note.
    pub fn register<Arguments, F: HookFunction<Arguments>>(&mut self, signature: &str, help: &str, function: F) {
        self.register_on_values(signature, help, F::ARITY, move |values| function.call(sealed::Arguments(values)).0);
        self.declare(signature, F::arguments().0, Probe::ANY);
    }

    /// For hooks that must pass on values of any kind.
    pub(crate) fn register_on_values(
        &mut self,
        signature: &str,
        help: &str,
        most_arguments: usize,
        call: impl Fn(&[Value]) -> Result<Value, String> + Send + Sync + 'static,
    ) {
        let hook = Hook {
            signature: signature.into(),
            help: help.into(),
            most_arguments,
            call: Arc::new(call),
            arguments: Vec::new(),
            result: Probe::ANY,
        };
        self.0.insert(name_in(signature).into(), hook);
    }

    /// Says which types a hook reads its arguments as, and writes its result from.
    pub(crate) fn declare(&mut self, name: &str, arguments: Vec<Probe>, result: Probe) {
        if let Some(hook) = self.0.get_mut(name_in(name)) {
            (hook.arguments, hook.result) = (arguments, result);
        }
    }

    /// Lets rules call the hook `name` as `former` too.
    pub(crate) fn alias(&mut self, former: &str, name: &str) {
        if let Some(hook) = self.0.get(name).cloned() {
            let (signature, help) = (hook.signature.replacen(name, former, 1), format!("The former name of `{name}`."));
            self.0.insert(former.into(), Hook { signature, help, ..hook });
        }
    }

    pub(crate) fn extend(&mut self, later: &Hooks) {
        self.0.extend(later.0.clone());
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Hook> {
        self.0.get(name)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&str, &Hook)> {
        self.0.iter().map(|(name, hook)| (name.as_str(), hook))
    }
}

/// A function of up to six arguments that serde can read, which returns `Result<T, String>` for a `T` that serde
/// can write.
pub trait HookFunction<Arguments>: sealed::Callable<Arguments> + Send + Sync + 'static {}

impl<Arguments, F: sealed::Callable<Arguments> + Send + Sync + 'static> HookFunction<Arguments> for F {}

/// Keeps the engine's values out of the public API.
mod sealed {
    use crate::value::Value;

    pub struct Arguments<'a>(pub(crate) &'a [Value]);
    pub struct Probes(pub(crate) Vec<super::Probe>);
    pub struct Outcome(pub(crate) Result<Value, String>);

    pub trait Callable<Types> {
        const ARITY: usize;
        type Result;

        fn arguments() -> Probes;
        fn call(&self, arguments: Arguments<'_>) -> Outcome;
    }
}

fn argument<T: DeserializeOwned>(values: &[Value], index: usize) -> Result<T, String> {
    from_value(values.get(index).unwrap_or(&Value::Null)).map_err(|cause| format!("argument {}: {cause}", index + 1))
}

macro_rules! callable {
    ($arity:literal: $($type:ident $index:literal),*) => {
        impl<Function, Output, $($type),*> sealed::Callable<($($type,)*)> for Function
        where
            Function: Fn($($type),*) -> Result<Output, String>,
            Output: Serialize,
            $($type: DeserializeOwned),*
        {
            const ARITY: usize = $arity;
            type Result = Output;

            fn arguments() -> sealed::Probes {
                sealed::Probes(vec![$(Probe::of::<$type>()),*])
            }

            fn call(&self, arguments: sealed::Arguments<'_>) -> sealed::Outcome {
                let run = || to_value(&self($(argument(arguments.0, $index)?),*)?);
                sealed::Outcome(run())
            }
        }
    };
}

callable!(1: A 0);
callable!(2: A 0, B 1);
callable!(3: A 0, B 1, C 2);
callable!(4: A 0, B 1, C 2, D 3);
callable!(5: A 0, B 1, C 2, D 3, E 4);
callable!(6: A 0, B 1, C 2, D 3, E 4, F 5);
