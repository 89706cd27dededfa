//! Things that share a name where each must have its own.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Registry;
use crate::value::{Name, Value};

pub(super) fn register(hooks: &mut Registry) {
    hooks.register_on_values("repeated(items)", "The items that stand more than once, each once.", 1, |arguments| {
        Ok(repeated(items(arguments.first())))
    });
    hooks.register_on_values(
        "join_lists(lists)",
        "Lists {name, items: [{item, name, value}]} as one {name, items} for each name, in which the last item of a \
         name stands. If that hides a different value, the earlier lists follow, numbered.",
        1,
        |arguments| Ok(by_name(items(arguments.first())).iter().flat_map(|lists| join(lists)).collect()),
    );
}

fn items(list: Option<&Value>) -> &[Value] {
    list.and_then(Value::as_list).unwrap_or_default()
}

fn repeated(items: &[Value]) -> Value {
    let (mut seen, mut told) = (FxHashSet::default(), FxHashSet::default());
    items.iter().filter(|item| !item.is_null() && !seen.insert(*item) && told.insert(*item)).cloned().collect()
}

/// In the order of each name's first record.
fn by_name<'a>(records: impl IntoIterator<Item = &'a Value>) -> Vec<Vec<&'a Value>> {
    let (mut groups, mut places) = (Vec::<Vec<&Value>>::new(), FxHashMap::default());
    for record in records {
        let place = *places.entry(record.field("name")).or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Vec::new);
        groups[place].push(record);
    }
    groups
}

fn join(lists: &[&Value]) -> Vec<Value> {
    let Some((last, earlier)) = lists.split_last() else { return Vec::new() };
    let name = last.field("name").as_str().unwrap_or_default();
    let list = |name: &str, entries: &mut dyn Iterator<Item = &Value>| {
        let items = entries.map(|entry| entry.field("item").clone()).collect();
        Value::record(vec![(Name::Static("name"), Value::text(name)), (Name::Static("items"), items)])
    };
    let namesakes = by_name(lists.iter().flat_map(|list| items(Some(list.field("items")))));
    let mut joined = vec![list(name, &mut namesakes.iter().filter_map(|entries| entries.last().copied()))];
    let differ = |entries: &Vec<&Value>| entries.windows(2).any(|two| two[0].field("value") != two[1].field("value"));
    if namesakes.iter().any(differ) {
        let numbered = earlier.iter().zip(1..);
        joined.extend(
            numbered.map(|(one, n)| list(&format!("{name} ({n})"), &mut items(Some(one.field("items"))).iter())),
        );
    }
    joined
}

#[cfg(test)]
mod tests {
    use super::*;

    fn list(entries: &[(i64, &str, i64)]) -> Value {
        let entry = |&(item, name, value): &(i64, &str, i64)| {
            let fields = [("item", Value::Int(item)), ("name", Value::text(name)), ("value", Value::Int(value))];
            Value::record(fields.map(|(field, value)| (Name::Static(field), value)).into())
        };
        let items = entries.iter().map(entry).collect();
        Value::record(vec![(Name::Static("name"), Value::text("Cut")), (Name::Static("items"), items)])
    }

    fn joined(first: Value, second: Value) -> String {
        Value::from_iter(join(&[&first, &second])).to_string()
    }

    #[test]
    fn lists_that_agree_become_one() {
        let found = joined(list(&[(1, "depth", 30), (2, "length", 90)]), list(&[(3, "depth", 30), (4, "side", 1)]));
        assert_eq!(found, "[{name: 'Cut', items: [3, 2, 4]}]");
    }

    #[test]
    fn a_hidden_value_keeps_its_list() {
        let found = joined(list(&[(1, "depth", 30)]), list(&[(2, "depth", 40)]));
        assert_eq!(found, "[{name: 'Cut', items: [2]}, {name: 'Cut (1)', items: [1]}]");
    }

    #[test]
    fn a_repeated_item_is_told_once() {
        assert_eq!(repeated(&[1, 2, 1, 1, 3].map(Value::Int)).to_string(), "[1]");
    }
}
