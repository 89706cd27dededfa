//! minijinja's syntax tree of an everyday expression, such as `a.b or hook(c)`, with its names resolved.
//!
//! It is worked out on the engine's own values, which saves starting the virtual machine. Any other syntax, and any
//! operand that is not the usual one, is left to minijinja, which alone says what an expression means.

use std::fmt;

use minijinja::machinery::ast::{BinOpKind, CallArg, Expr, UnaryOpKind};
use smallvec::SmallVec;

use super::bridge::from_jinja;
use super::operators::{self, Binary, ByField, Unary, plain};
use super::scan::CALL_PREFIX;
use super::{Expression, Input, Trouble, hook_cause, work};
use crate::Hooks;
use crate::hooks::Hook;
use crate::value::{Name, Value, lasting};

pub(crate) enum Shortcut {
    /// An input, or a field of it.
    Path(Input, Box<[Name]>),
    Field(Box<Shortcut>, Name),
    Hook(String, Hook, Vec<Shortcut>),
    /// By its place among the globals.
    Function(usize, Vec<Shortcut>),
    List(Vec<Shortcut>),
    Record(Vec<(Name, Shortcut)>),
    Unary(Unary, Box<Shortcut>),
    Binary(Binary, Box<[Shortcut; 2]>),
    /// With the list and the argument of a test.
    ByField(ByField, Box<[Name]>, Box<[Shortcut; 2]>),
    /// The first if its truth is this, else the second: `or` and `and`.
    Either(bool, Box<[Shortcut; 2]>),
    /// The condition, and the two outcomes.
    If(Box<[Shortcut; 3]>),
}

impl fmt::Debug for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Shortcut")
    }
}

/// The globals of a run.
pub(crate) trait Globals {
    fn value(&self, global: usize) -> &Value;
    fn body(&self, function: usize) -> Option<&Expression>;
}

/// Gives `None` for syntax that has no shortcut.
pub(super) struct Resolver<'a> {
    pub inputs: &'a [(String, Input)],
    pub hooks: &'a Hooks,
}

fn constant(value: Value) -> Shortcut {
    Shortcut::Path(Input::Constant(value), Box::default())
}

fn text_of<'a>(syntax: &'a Expr) -> Option<&'a str> {
    if let Expr::Const(literal) = syntax { literal.value.as_str() } else { None }
}

impl Resolver<'_> {
    pub fn resolve(&self, syntax: &Expr) -> Option<Shortcut> {
        let unary = |operator, operand| Some(Shortcut::Unary(operator, Box::new(self.resolve(operand)?)));
        let pair = |left, right| Some(Box::new([self.resolve(left)?, self.resolve(right)?]));
        match syntax {
            Expr::Var(variable) => Some(Shortcut::Path(self.input(variable.id)?.clone(), Box::default())),
            Expr::Const(literal) => Some(constant(match literal.value.as_str() {
                Some(text) => Value::Text(lasting(text)),
                None => from_jinja(&literal.value).ok()?,
            })),
            Expr::GetAttr(access) => Some(match (self.resolve(&access.expr)?, Name::of_rule(access.name)) {
                (Shortcut::Path(input, fields), last) => {
                    Shortcut::Path(input, fields.into_iter().chain([last]).collect())
                }
                (holder, name) => Shortcut::Field(Box::new(holder), name),
            }),
            Expr::GetItem(access) => {
                Some(Shortcut::Binary(operators::item, pair(&access.expr, &access.subscript_expr)?))
            }
            Expr::Slice(slice) => match (&slice.start, &slice.stop, &slice.step) {
                (Some(start), None, None) => Some(Shortcut::Binary(operators::tail, pair(&slice.expr, start)?)),
                (None, Some(stop), None) => Some(Shortcut::Binary(operators::head, pair(&slice.expr, stop)?)),
                _ => None,
            },
            Expr::UnaryOp(sign) => match sign.op {
                UnaryOpKind::Not => unary(operators::not, &sign.expr),
                UnaryOpKind::Neg => unary(operators::negative, &sign.expr),
            },
            Expr::BinOp(sign) => match sign.op {
                BinOpKind::ScOr => Some(Shortcut::Either(true, pair(&sign.left, &sign.right)?)),
                BinOpKind::ScAnd => Some(Shortcut::Either(false, pair(&sign.left, &sign.right)?)),
                other => Some(Shortcut::Binary(operators::binary(other)?, pair(&sign.left, &sign.right)?)),
            },
            Expr::IfExpr(choice) => {
                let [condition, then] = *pair(&choice.test_expr, &choice.true_expr)?;
                Some(Shortcut::If(Box::new([condition, then, self.resolve(choice.false_expr.as_ref()?)?])))
            }
            Expr::Filter(filter) if filter.args.is_empty() => {
                unary(operators::filter(filter.name)?, filter.expr.as_ref()?)
            }
            Expr::Filter(filter) => self.by_field(filter.name, filter.expr.as_ref()?, &filter.args),
            Expr::Test(test) if let [CallArg::Pos(argument)] = &test.args[..] => {
                Some(Shortcut::Binary(operators::test_against(test.name)?, pair(&test.expr, argument)?))
            }
            Expr::Test(test) if test.args.is_empty() => unary(operators::test(test.name)?, &test.expr),
            Expr::Call(call) if let Expr::Var(callee) = &call.expr => self.call(callee.id, &call.args),
            Expr::List(list) => {
                list.items.iter().map(|item| self.resolve(item)).collect::<Option<_>>().map(Shortcut::List)
            }
            Expr::Map(map) => self.record(&map.keys, &map.values),
            _ => None,
        }
    }

    fn input(&self, name: &str) -> Option<&Input> {
        self.inputs.iter().find(|(known, _)| known == name).map(|(_, input)| input)
    }

    fn call(&self, callee: &str, arguments: &[CallArg]) -> Option<Shortcut> {
        let positional =
            |argument: &CallArg| if let CallArg::Pos(value) = argument { self.resolve(value) } else { None };
        let mut arguments: Vec<Shortcut> = arguments.iter().map(positional).collect::<Option<_>>()?;
        let name = callee.strip_prefix(CALL_PREFIX)?;
        match (self.input(callee), self.hooks.get(name)) {
            (Some(Input::Global(function)), _) => Some(Shortcut::Function(*function, arguments)),
            (_, Some(hook)) => Some(Shortcut::Hook(name.into(), hook.clone(), arguments)),
            _ if name == "range" && arguments.len() == 1 => {
                Some(Shortcut::Unary(operators::range, arguments.pop()?.into()))
            }
            _ => None,
        }
    }

    fn by_field(&self, filter: &str, list: &Expr, arguments: &[CallArg]) -> Option<Shortcut> {
        let (keeps, mut against) = (filter == "selectattr", constant(Value::Null));
        let (field, action) = match (filter, arguments) {
            ("map", [CallArg::Kwarg("attribute", field)]) => (field, ByField::Map),
            ("sort", [CallArg::Kwarg("attribute", field)]) => (field, ByField::Sort),
            ("selectattr" | "rejectattr", [CallArg::Pos(field), test @ ..]) => match test {
                [] => (field, ByField::Keep(!keeps, operators::not)),
                [CallArg::Pos(test)] => (field, ByField::Keep(keeps, operators::test(text_of(test)?)?)),
                [CallArg::Pos(test), CallArg::Pos(argument)] => {
                    against = self.resolve(argument)?;
                    (field, ByField::KeepAgainst(keeps, operators::test_against(text_of(test)?)?))
                }
                _ => return None,
            },
            _ => return None,
        };
        let name = |name: &str| {
            name.bytes().all(|byte| byte.is_ascii_alphabetic() || byte == b'_').then(|| Name::of_rule(name))
        };
        let field = text_of(field)?.split('.').map(name).collect::<Option<_>>()?;
        Some(Shortcut::ByField(action, field, Box::new([self.resolve(list)?, against])))
    }

    fn record(&self, keys: &[Expr], values: &[Expr]) -> Option<Shortcut> {
        if let ([key @ Expr::Var(_)], [value]) = (keys, values) {
            return Some(Shortcut::Binary(operators::tagged, Box::new([self.resolve(key)?, self.resolve(value)?])));
        }
        let field = |(key, value): (&Expr, &Expr)| Some((Name::of_rule(text_of(key)?), self.resolve(value)?));
        // minijinja keeps a map's keys in order.
        let mut fields: Vec<_> = keys.iter().zip(values).map(field).collect::<Option<_>>()?;
        fields.sort_by(|a, b| a.0.as_str().cmp(b.0.as_str()));
        fields.is_sorted_by(|a, b| a.0 != b.0).then_some(Shortcut::Record(fields))
    }
}

type Values = SmallVec<[Value; 6]>;

impl Shortcut {
    /// `Err(None)` leaves the expression to minijinja.
    pub fn evaluate(&self, variables: &[Value], globals: &impl Globals) -> Result<Value, Option<Trouble>> {
        let value = |part: &Self| part.evaluate(variables, globals);
        let values = |parts: &[Self]| {
            let mut values = Values::new();
            parts.iter().try_for_each(|part| value(part).map(|value| values.push(value))).map(|()| values)
        };
        Ok(match self {
            Self::Path(input, fields) => {
                let holder = match input {
                    Input::Variable(variable) => variables.get(*variable).unwrap_or(&Value::Null),
                    Input::Global(global) => globals.value(*global),
                    Input::Constant(value) => value,
                };
                plain(holder.follow(fields))
            }
            Self::Field(holder, name) => plain(value(holder)?.field(name.as_str())),
            Self::Hook(name, hook, arguments) => {
                (hook.call)(&values(arguments)?).map_err(|cause| Trouble::Refused(hook_cause(name, cause)))?
            }
            Self::Function(function, arguments) => {
                let body = globals.body(*function).ok_or(None)?;
                let shortcut = body.shortcut.as_ref().ok_or(None)?;
                if !work::afford(body.size) {
                    return Err(Some(Trouble::TooMuch(work::too_much())));
                }
                shortcut.evaluate(&values(arguments)?, globals)?
            }
            Self::List(items) => Value::list(values(items)?.drain(..)),
            Self::Record(fields) => {
                let mut record = Vec::with_capacity(fields.len());
                for (name, field) in fields {
                    record.push((name.clone(), value(field)?));
                }
                Value::record(record)
            }
            Self::Unary(operator, operand) => operator(&value(operand)?).ok_or(None)?,
            Self::Binary(operator, pair) => operator(&value(&pair[0])?, &value(&pair[1])?).ok_or(None)?,
            Self::ByField(action, field, pair) => {
                action.apply(&value(&pair[0])?, field, &value(&pair[1])?).ok_or(None)?
            }
            Self::Either(stops_at, pair) => match value(&pair[0])? {
                first if first.is_true() == *stops_at => first,
                _ => value(&pair[1])?,
            },
            Self::If(parts) => value(&parts[if value(&parts[0])?.is_true() { 1 } else { 2 }])?,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Language, scan};
    use super::*;
    use crate::rules::syntax::Spot;
    use crate::value::Id;

    impl Globals for () {
        fn value(&self, _: usize) -> &Value {
            &Value::Null
        }

        fn body(&self, _: usize) -> Option<&Expression> {
            None
        }
    }

    #[test]
    fn a_shortcut_gives_what_minijinja_gives() {
        let mut hooks = Hooks::new();
        hooks.register("pair(a, b)", "", |a: Option<f64>, b: Option<f64>| Ok((a, b)));
        let record = Value::record(vec![("x".into(), Value::Real(2.5)), ("word".into(), Value::Enum("UP".into()))]);
        let mixed = [Value::Null, Value::Enum("x".into()), Value::typed("T".into(), Value::Int(2)), record.clone()];
        let numbers = [0, 1, 2, -1, -9, i64::MAX].map(Value::Int).into_iter().chain([0.0, 2.0, -0.5].map(Value::Real));
        let others =
            [Value::Null, Value::Bool(false), Value::Bool(true), Value::Ref(Id::new(1)), Value::Made(Id::new(1))];
        let records = [record.clone(), Value::record(vec![("x".into(), Value::Int(0))]), record.clone()];
        let lists = [&mixed[..0], &mixed[1..2], &mixed, &records].map(|items| items.iter().cloned().collect());
        let words = ["", "x", "Été"].map(Value::text);
        let values: Vec<Value> = numbers.chain(others).chain(lists).chain(words).chain([record]).collect();
        let texts = "a; a.x; a.word; a.x.y; a or b; a and b; not a or b; a and not b or 'c'; a is none; a.y is not none; \
            a is string; a is boolean; a is number; a if b else none; pair(a.x, b.x or none); {'z': a, 'k': b.x}; {a: b}; \
            [a, b.y]; a[b]; (a or b).word; a[b:]; a[:b]; -a; a + b; a - b; a * b; a / b; a ~ b; a == b; a != b; a.y == b; a < b; \
            a <= b; a > b; a >= b; a in b; a not in b; a.y in b; a | length; a | first; a | list; a | select; a | abs; \
            a is startingwith(b); a | lower; a | upper; range(a) | list; a is false; a | map(attribute='x'); a | sort(attribute='x'); \
            a | selectattr('x'); a | rejectattr('x.y'); a | rejectattr('word', 'none'); a | selectattr('x', 'eq', b); \
            a | rejectattr('word', 'in', b)";
        for text in texts.split(';').map(str::trim) {
            let mut taken = 0;
            for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
                let inputs = vec![("a".into(), Input::Constant(a.clone())), ("b".into(), Input::Constant(b.clone()))];
                let expression = Language::new(&hooks).compile(text, Spot::default(), &scan(text), inputs).unwrap();
                let short = expression.shortcut.as_ref().expect(text).evaluate(&[], &());
                if !matches!(short, Err(None)) {
                    assert_eq!(short.ok(), expression.constant().unwrap().ok(), "{text} with {a} and {b}");
                    taken += 1;
                }
            }
            assert!(taken > 0, "{text}");
        }
    }
}
