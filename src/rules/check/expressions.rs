//! What an expression may give, from minijinja's syntax tree.

use minijinja::machinery::ast::{BinOpKind, Call, CallArg, Expr, Filter, UnaryOpKind};

use super::inferred::{FLAG, Inferred, NUMBER, Origin, TEXT};
use super::values::{Slot, Walk};
use crate::rules::expression::{Expression, Input, call_name};
use crate::rules::ruleset::Global;
use crate::rules::syntax::Mistake;

/// Python's methods, and what does their work here.
const METHODS: [(&str, &str); 5] = [
    ("startswith", "x is startingwith('A')"),
    ("endswith", "x is endingwith('A')"),
    ("strip", "x | trim"),
    ("get", "x[key]"),
    ("index", "index_of(x, item)"),
];

fn text_of<'a>(syntax: &'a Expr) -> Option<&'a str> {
    if let Expr::Const(literal) = syntax { literal.value.as_str() } else { None }
}

fn value_of<'a, 'source>(argument: &'a CallArg<'source>) -> &'a Expr<'source> {
    let (CallArg::Pos(value) | CallArg::Kwarg(_, value) | CallArg::PosSplat(value) | CallArg::KwargSplat(value)) =
        argument;
    value
}

/// `a.b`, if it is no more than that.
fn path_of(syntax: &Expr) -> Option<String> {
    match syntax {
        Expr::Var(variable) => Some(variable.id.into()),
        Expr::GetAttr(access) => Some(format!("{}.{}", path_of(&access.expr)?, access.name)),
        _ => None,
    }
}

fn named(syntax: &Expr) -> String {
    path_of(syntax).map_or("this value".into(), |path| format!("`{path}`"))
}

impl Walk<'_> {
    pub fn expression(&mut self, expression: &Expression) -> Inferred {
        let Some(syntax) = expression.syntax() else { return Inferred::any() };
        let outer = std::mem::replace(&mut self.here.spot, expression.spot);
        let value = self.value(&syntax, expression);
        self.here.spot = outer;
        value
    }

    /// A function's body is held against all that its callers give, since one of them may lack what another has.
    pub fn function(&mut self, index: usize, body: &Expression) -> Inferred {
        let arguments = self.known.arguments[index].iter().cloned().map(Slot::from).collect();
        self.start(arguments, Origin { spot: body.spot, rule: None });
        self.expression(body)
    }

    fn tell(&mut self, mistake: Mistake) {
        self.checked.mistakes.extend(self.is_telling.then_some(mistake));
    }

    fn value(&mut self, syntax: &Expr, within: &Expression) -> Inferred {
        let mut any_of =
            |all: &mut dyn Iterator<Item = &Expr>| Inferred::any_of(all.map(|one| self.value(one, within)));
        match syntax {
            Expr::Var(variable) => match within.input(variable.id) {
                Some(Input::Variable(slot)) => self.read(*slot),
                Some(Input::Global(index)) => self.known.globals[*index].clone(),
                Some(Input::Constant(value)) => Inferred::of_value(value, None),
                None => Inferred::any(),
            },
            Expr::Const(literal) if literal.value.is_none() => Inferred::default(),
            Expr::Const(literal) if literal.value.is_number() => Inferred::plain(NUMBER),
            Expr::Const(literal) => Inferred::plain(if literal.value.as_str().is_some() { TEXT } else { FLAG }),
            Expr::Slice(slice) => {
                any_of(&mut [&slice.start, &slice.stop, &slice.step].into_iter().flatten());
                self.value(&slice.expr, within)
            }
            Expr::UnaryOp(sign) => {
                self.value(&sign.expr, within);
                Inferred::plain(if matches!(sign.op, UnaryOpKind::Not) { FLAG } else { NUMBER })
            }
            Expr::BinOp(sign) => {
                let (left, right) = (self.value(&sign.left, within), self.value(&sign.right, within));
                match sign.op {
                    BinOpKind::ScAnd => right,
                    BinOpKind::ScOr | BinOpKind::Add | BinOpKind::Mul => left.or(&right),
                    BinOpKind::Concat => Inferred::plain(TEXT),
                    BinOpKind::Sub | BinOpKind::Div | BinOpKind::FloorDiv | BinOpKind::Rem | BinOpKind::Pow => {
                        Inferred::plain(NUMBER)
                    }
                    _ => Inferred::plain(FLAG),
                }
            }
            Expr::Compare(chain) => {
                any_of(&mut [&chain.expr].into_iter().chain(chain.ops.iter().map(|next| &next.expr)));
                Inferred::plain(FLAG)
            }
            Expr::Test(test) => {
                any_of(&mut [&test.expr].into_iter().chain(test.args.iter().map(value_of)));
                Inferred::plain(FLAG)
            }
            Expr::IfExpr(choice) => {
                any_of(&mut [&choice.test_expr].into_iter());
                any_of(&mut [&choice.true_expr].into_iter().chain(&choice.false_expr))
            }
            Expr::GetAttr(access) => {
                let holder = self.value(&access.expr, within);
                self.field(&holder, access.name, &named(&access.expr))
            }
            Expr::GetItem(access) => {
                self.value(&access.subscript_expr, within);
                let holder = self.value(&access.expr, within);
                match text_of(&access.subscript_expr) {
                    Some(name) => self.field(&holder, name, &named(&access.expr)),
                    None => holder.part(&self.named),
                }
            }
            Expr::List(list) => Inferred::list(any_of(&mut list.items.iter())),
            Expr::Tuple(list) => Inferred::list(any_of(&mut list.items.iter())),
            Expr::Map(map) => {
                any_of(&mut map.keys.iter());
                let values: Vec<Inferred> = map.values.iter().map(|value| self.value(value, within)).collect();
                match map.keys.iter().map(text_of).collect::<Option<Vec<_>>>() {
                    Some(names) => Inferred::record(names.into_iter().zip(values), Some(self.here)),
                    None => Inferred::any(),
                }
            }
            Expr::Filter(filter) => self.filter(filter, within),
            Expr::Call(call) => self.call(call, within),
        }
    }

    fn call(&mut self, call: &Call, within: &Expression) -> Inferred {
        let arguments: Vec<Inferred> = call.args.iter().map(|one| self.value(value_of(one), within)).collect();
        let callee = match &call.expr {
            Expr::Var(callee) => callee.id,
            Expr::GetAttr(method) => {
                self.value(&method.expr, within);
                let instead =
                    METHODS.iter().find(|(name, _)| *name == method.name).map(|(_, instead)| instead.to_string());
                let instead = instead.or(self.language.has_filter(method.name).then(|| format!("x | {}", method.name)));
                let advice =
                    instead.map_or("use a filter, a test or a hook".into(), |instead| format!("write `{instead}`"));
                self.tell(within.spot.mistake(format!("there is no method `{}`", method.name)).advise(advice));
                return Inferred::any();
            }
            other => return self.value(other, within).or(&Inferred::any()),
        };
        if let Some(Input::Global(index)) = within.input(callee) {
            return self.call_function(*index, arguments);
        }
        let name = callee.strip_prefix(&call_name("")).unwrap_or(callee);
        let (declared, first) = (self.declared.hooks.get(name), arguments.first().cloned().unwrap_or_default());
        for (given, wanted) in arguments.iter().zip(declared.iter().flat_map(|(wanted, _)| wanted)) {
            self.conform(given, &Inferred::of_type(wanted), &format!("the argument of `{name}`"));
        }
        // These pass on what they are given.
        match name {
            "merge" => arguments.iter().fold(Inferred::default(), Inferred::merged),
            "range" => Inferred::list(Inferred::plain(NUMBER)),
            "flatten" => Inferred::list(first.item(&self.named).spliced(&self.named)),
            "grouped" => Inferred::list(Inferred::record([("key", Inferred::any()), ("items", first)], None)),
            _ => declared.map_or(Inferred::any(), |(_, result)| Inferred::of_type(result)),
        }
    }

    fn call_function(&mut self, index: usize, arguments: Vec<Inferred>) -> Inferred {
        let all = &mut self.next.arguments[index];
        all.resize(all.len().max(arguments.len()), Inferred::default());
        all.iter_mut().zip(&arguments).for_each(|(all, one)| *all = one.clone().or(all));
        let (Global::Function(function), Some(left)) = (&self.rules.globals[index], self.calls_left.checked_sub(1))
        else {
            return Inferred::any();
        };
        let frame = std::mem::replace(&mut self.frame, arguments.into_iter().map(Slot::from).collect());
        let (here, is_telling) = (self.here, self.is_telling);
        (self.here.rule, self.is_telling, self.calls_left) = (None, false, left);
        let value = self.expression(&function.body);
        (self.frame, self.here, self.is_telling) = (frame, here, is_telling);
        value
    }

    fn filter(&mut self, filter: &Filter, within: &Expression) -> Inferred {
        let input = filter.expr.as_ref().map_or(Inferred::any(), |input| self.value(input, within));
        let arguments = Inferred::any_of(filter.args.iter().map(|one| self.value(value_of(one), within)));
        let word = |index: usize| match filter.args.get(index) {
            Some(CallArg::Pos(word)) => text_of(word),
            _ => None,
        };
        // These name a filter or a test in a text, which loading does not look into.
        let unknown = match filter.name {
            "map" => word(0).filter(|name| !self.language.has_filter(name)).map(|name| ("filter", name)),
            "select" | "reject" => word(0).filter(|name| !self.language.has_test(name)).map(|name| ("test", name)),
            "selectattr" | "rejectattr" => {
                word(1).filter(|name| !self.language.has_test(name)).map(|name| ("test", name))
            }
            _ => None,
        };
        if let Some((kind, name)) = unknown {
            self.tell(within.spot.mistake(format!("there is no {kind} `{name}`")));
        }
        let by_keyword = filter.args.iter().find_map(|argument| match argument {
            CallArg::Kwarg("attribute", path) => text_of(path),
            _ => None,
        });
        let paths = by_keyword.or(word(0).filter(|_| ["selectattr", "rejectattr", "groupby"].contains(&filter.name)));
        let item = input.item(&self.named);
        let field = paths.map(|paths| Inferred::any_of(paths.split(',').map(|path| self.follow(&item, path))));
        match filter.name {
            "list" | "sort" | "unique" | "reverse" | "select" | "reject" | "selectattr" | "rejectattr" => {
                Inferred::list(item)
            }
            "first" | "last" | "min" | "max" => item,
            "map" => Inferred::list(field.filter(|_| filter.args.len() == 1).unwrap_or_else(Inferred::any)),
            "default" | "d" => input.or(&arguments),
            "length" | "count" | "abs" | "round" | "int" | "float" | "sum" => Inferred::plain(NUMBER),
            "string" | "join" | "trim" | "lower" | "upper" | "title" | "capitalize" | "replace" => {
                Inferred::plain(TEXT)
            }
            _ => Inferred::any(),
        }
    }

    fn follow(&mut self, item: &Inferred, path: &str) -> Inferred {
        path.trim().split('.').fold(item.clone(), |value, name| match name.parse::<usize>() {
            Ok(_) => value.part(&self.named),
            Err(_) => self.field(&value, name, "an item here"),
        })
    }
}
