//! Expressions: compiled once by minijinja, and given just the values that they name.

mod bridge;
mod operators;
mod scan;
mod shortcut;
mod work;

use std::cell::Cell;
use std::sync::{Arc, OnceLock};

use minijinja::value::{Object, Rest};
use minijinja::{Environment, ErrorKind, State, UndefinedBehavior, Value as Jinja};
use smallvec::SmallVec;

pub(crate) use bridge::to_jinja;
pub(crate) use scan::scan;
pub(crate) use shortcut::{Globals, Shortcut};
pub(crate) use work::start_counting;

use self::bridge::from_jinja;
use self::scan::{CALL_PREFIX, Scanned};
use self::shortcut::Resolver;
use super::pattern::Variable;
use super::syntax::Spot;
use crate::Hooks;
use crate::value::{Name, Value};

/// minijinja's own functions.
pub(crate) const BUILT_IN_CALLS: [&str; 2] = ["range", "dict"];

pub(crate) type Inputs = SmallVec<[Jinja; 4]>;

/// Where an expression gets one of its names from.
#[derive(Debug, Clone)]
pub(crate) enum Input {
    Variable(Variable),
    Global(usize),
    Constant(Value),
}

#[derive(Debug)]
pub(crate) struct Expression {
    pub spot: Spot,
    pub text: String,
    pub inputs: Vec<Input>,
    pub shortcut: Option<Shortcut>,
    /// Its number among those that take minijinja or a hook, and so may be worth remembering.
    pub costly: Option<usize>,
    /// How many words and signs it has.
    size: usize,
    names: Arc<[Name]>,
    environment: Arc<Environment<'static>>,
    rewritten: String,
    /// Compiled when it is first needed. A run needs few.
    code: OnceLock<Result<Code, String>>,
}

/// A note's text, with expressions between `{{` and `}}`.
#[derive(Debug)]
pub(crate) struct Template(pub Vec<(String, Option<Expression>)>);

/// An expression whose variables are its parameters.
#[derive(Debug)]
pub(crate) struct Function {
    pub name: String,
    pub body: Expression,
}

type Compiled<'env> = minijinja::Expression<'env, 'static>;

self_cell::self_cell!(
    struct Code {
        owner: Arc<Environment<'static>>,
        #[covariant]
        dependent: Compiled,
    }
    impl {Debug}
);

/// What all expressions of a rule set share: filters, tests and hooks.
pub(crate) struct Language<'a> {
    environment: Arc<Environment<'static>>,
    hooks: &'a Hooks,
    /// How many costly expressions there are so far.
    pub costly: Cell<usize>,
}

impl<'a> Language<'a> {
    pub fn new(hooks: &'a Hooks) -> Self {
        let mut environment = Environment::new();
        environment.set_undefined_behavior(UndefinedBehavior::Chainable);
        environment.set_fuel(Some(work::MOST_WORK));
        // A field that a record lacks is `none` in a pattern, so it is here too.
        environment.add_test("none", |value: &Jinja| value.is_none() || value.is_undefined());
        for name in BUILT_IN_CALLS {
            let function = environment.globals().find(|(global, _)| *global == name).map(|(_, function)| function);
            environment.add_global(format!("{CALL_PREFIX}{name}"), function.unwrap_or_default());
        }
        for (name, hook) in hooks.iter() {
            let (hook_name, call) = (name.to_owned(), hook.call.clone());
            environment.add_function(format!("{CALL_PREFIX}{name}"), move |arguments: Rest<Jinja>| {
                let arguments = arguments.iter().map(from_jinja).collect::<Result<SmallVec<[Value; 4]>, _>>()?;
                let result = call(&arguments)
                    .map_err(|cause| minijinja::Error::new(ErrorKind::EvalBlock, hook_cause(&hook_name, cause)))?;
                Ok(to_jinja(&result))
            });
        }
        Self { environment: Arc::new(environment), hooks, costly: Cell::new(0) }
    }

    /// `inputs` are the variables of `text`, then the functions among its calls.
    pub fn compile(
        &self,
        text: &str,
        spot: Spot,
        scanned: &Scanned,
        inputs: Vec<(String, Input)>,
    ) -> Result<Expression, String> {
        if scanned.longest_chain > work::LONGEST_CHAIN {
            return Err(format!(
                "this expression passes the limit of {} words and signs in a row",
                work::LONGEST_CHAIN
            ));
        }
        let syntax = minijinja::machinery::parse_expr(&scanned.rewritten).map_err(|error| cause(&error))?;
        let shortcut = Resolver { inputs: &inputs, hooks: self.hooks }.resolve(&syntax);
        let is_costly = shortcut.is_none() || !scanned.calls.is_empty();
        let costly = is_costly.then(|| self.costly.replace(self.costly.get() + 1));
        let (names, inputs): (Vec<String>, _) = inputs.into_iter().unzip();
        Ok(Expression {
            spot,
            text: text.into(),
            inputs,
            shortcut,
            costly,
            size: scanned.size,
            names: names.iter().map(|name| Name::of_rule(name)).collect(),
            environment: self.environment.clone(),
            rewritten: scanned.rewritten.clone(),
            code: OnceLock::new(),
        })
    }

    pub fn has_filter(&self, name: &str) -> bool {
        let result = self.environment.empty_state().apply_filter(name, &[]);
        !result.is_err_and(|error| error.kind() == ErrorKind::UnknownFilter)
    }

    pub fn has_test(&self, name: &str) -> bool {
        let result = self.environment.empty_state().perform_test(name, &[]);
        !result.is_err_and(|error| error.kind() == ErrorKind::UnknownTest)
    }
}

/// The name under which an expression looks for a function.
pub(crate) fn call_name(function: &str) -> String {
    format!("{CALL_PREFIX}{function}")
}

/// A hook's own words are for the user; a wrong argument is the rule's fault, so the hook is named.
fn hook_cause(hook: &str, cause: String) -> String {
    if cause.starts_with("argument ") { format!("{hook}, {cause}") } else { cause }
}

fn cause(error: &minijinja::Error) -> String {
    match (error.kind(), error.detail()) {
        (ErrorKind::OutOfFuel, _) => work::too_much(),
        (_, Some(detail)) => detail.replace(CALL_PREFIX, ""),
        (kind, None) => kind.to_string(),
    }
}

/// Why an expression has no value.
pub(crate) enum Trouble {
    /// A hook refused its arguments, in words that stand alone.
    Refused(String),
    Wrong(String),
    /// A limit was passed.
    TooMuch(String),
}

impl Expression {
    /// `values` has one for each of `self.inputs`.
    pub fn evaluate(&self, values: Inputs) -> Result<Value, Trouble> {
        self.run(values).and_then(|result| from_jinja(&result)).map_err(|error| match error.kind() {
            ErrorKind::EvalBlock => Trouble::Refused(cause(&error)),
            ErrorKind::OutOfFuel => Trouble::TooMuch(cause(&error)),
            _ => Trouble::Wrong(cause(&error)),
        })
    }

    fn run(&self, values: Inputs) -> Result<Jinja, minijinja::Error> {
        let code = self.code.get_or_init(|| {
            Code::try_new(self.environment.clone(), |language| {
                language.compile_expression_owned(self.rewritten.clone())
            })
            .map_err(|error| cause(&error))
        });
        let code = code.as_ref().map_err(|cause| minijinja::Error::new(ErrorKind::SyntaxError, cause.clone()))?;
        code.borrow_dependent().eval(Jinja::from_object(Context { names: self.names.clone(), values }))
    }

    /// The value, if it depends on nothing that a run brings.
    pub fn constant(&self) -> Option<Result<Value, String>> {
        let constant = |input: &Input| if let Input::Constant(value) = input { Some(to_jinja(value)) } else { None };
        let result = self.evaluate(self.inputs.iter().map(constant).collect::<Option<_>>()?);
        Some(result.map_err(|(Trouble::Refused(cause) | Trouble::Wrong(cause) | Trouble::TooMuch(cause))| cause))
    }

    /// Parsed again. A call's name in it is the one that [`call_name`] gives.
    pub fn syntax(&self) -> Option<minijinja::machinery::ast::Expr<'_>> {
        minijinja::machinery::parse_expr(&self.rewritten).ok()
    }

    pub fn input(&self, name: &str) -> Option<&Input> {
        self.inputs.get(self.names.iter().position(|known| known.is(name))?)
    }

    pub fn variables(&self) -> impl Iterator<Item = Variable> + '_ {
        self.inputs.iter().filter_map(|input| if let Input::Variable(slot) = input { Some(*slot) } else { None })
    }
}

#[derive(Debug)]
struct Context {
    names: Arc<[Name]>,
    values: Inputs,
}

impl Object for Context {
    fn get_value(self: &Arc<Self>, key: &Jinja) -> Option<Jinja> {
        self.get_value_by_str(key.as_str()?)
    }

    fn get_value_by_str(self: &Arc<Self>, key: &str) -> Option<Jinja> {
        self.values.get(self.names.iter().position(|name| name.is(key))?).cloned()
    }
}

/// A function with the globals of one run.
#[derive(Debug)]
struct Closure {
    function: Arc<Function>,
    captured: Inputs,
}

impl Function {
    /// `captured` has a value for each input of the body; those of parameters are replaced at each call.
    pub fn close(self: &Arc<Self>, captured: Inputs) -> Jinja {
        Jinja::from_object(Closure { function: self.clone(), captured })
    }
}

impl Object for Closure {
    fn call(self: &Arc<Self>, _: &mut State<'_, '_>, arguments: &[Jinja]) -> Result<Jinja, minijinja::Error> {
        let value = |(input, captured): (&Input, &Jinja)| match input {
            Input::Variable(position) => arguments.get(*position).cloned().unwrap_or(Jinja::from(())),
            _ => captured.clone(),
        };
        let body = &self.function.body;
        if !work::afford(body.size) {
            return Err(ErrorKind::OutOfFuel.into());
        }
        body.run(body.inputs.iter().zip(&self.captured).map(value).collect())
    }
}
