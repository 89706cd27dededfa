//! Sorting records into groups.

use rustc_hash::FxHashMap;

use super::Registry;
use crate::value::{Name, Value};

pub(super) fn register(hooks: &mut Registry) {
    hooks.register_on_values(
        "grouped(records, field)",
        "A {key, items} for each value of the field, in the order of their first records.",
        2,
        |arguments| match arguments {
            [records, Value::Text(field)] => Ok(grouped(list(records)?, field)),
            _ => Err("it takes a list and a field's name".into()),
        },
    );
}

fn list(value: &Value) -> Result<&[Value], String> {
    if value.is_null() { Ok(&[]) } else { value.as_list().ok_or_else(|| format!("{value} is not a list")) }
}

fn pair(first: (&'static str, Value), second: (&'static str, Value)) -> Value {
    Value::record(vec![(Name::Static(first.0), first.1), (Name::Static(second.0), second.1)])
}

fn grouped(records: &[Value], field: &str) -> Value {
    let mut groups: Vec<(&Value, Vec<Value>)> = Vec::new();
    #[expect(clippy::mutable_key_type, reason = "a record's cached digest is no part of its hash")]
    let mut places = FxHashMap::default();
    for record in records {
        let key = record.field(field);
        let place = *places.entry(key).or_insert_with(|| {
            groups.push((key, Vec::new()));
            groups.len() - 1
        });
        groups[place].1.push(record.clone());
    }
    groups.into_iter().map(|(key, items)| pair(("key", key.clone()), ("items", Value::List(items.into())))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_keep_the_order_of_their_records() {
        let records =
            [("b", 1), ("a", 2), ("b", 3)].map(|(set, n)| pair(("set", Value::text(set)), ("n", Value::Int(n))));
        assert_eq!(
            grouped(&records, "set").to_string(),
            "[{key: 'b', items: [{set: 'b', n: 1}, {set: 'b', n: 3}]}, {key: 'a', items: [{set: 'a', n: 2}]}]"
        );
    }
}
