//! Writes a model as ISO 10303-21, to the letter and always alike.

use std::io::{self, Write};

use rayon::prelude::*;

use super::{numbers, strings};
use crate::model::{Header, Instance, Model};
use crate::value::{Id, Value};

/// Instances that one thread formats at a time.
const BATCH: usize = 4096;
/// Batches that are held before they are written.
const ROUND: usize = 16;

/// Writes the header, and the instances in the model's order under their own numbers.
pub(crate) fn write(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    let counts_up = model.ids().all(|id| model.instance(id).number == id.index() as u64 + 1);
    let mut opening = Printer { model, counts_up, out: Vec::new() };
    opening.header(&model.header);
    out.write_all(&opening.out)?;
    let format = |first: &usize| {
        let mut printer = Printer { model, counts_up, out: Vec::with_capacity(64 * BATCH.min(model.len())) };
        (*first..model.len().min(first + BATCH))
            .try_for_each(|place| printer.instance(model.instance(Id::new(place))))?;
        io::Result::Ok(printer.out)
    };
    let (firsts, mut ready) = ((0..model.len()).step_by(BATCH).collect::<Vec<_>>(), Vec::new());
    // One round is written while the next is formatted.
    for round in firsts.chunks(ROUND).chain([&[][..]]) {
        let earlier: Vec<io::Result<Vec<u8>>> = std::mem::take(&mut ready);
        rayon::in_place_scope(|scope| {
            scope.spawn(|_| ready = round.par_iter().map(format).collect());
            earlier.into_iter().try_for_each(|batch| out.write_all(&batch?))
        })?;
    }
    out.write_all(b"ENDSEC;\nEND-ISO-10303-21;\n")
}

struct Printer<'a> {
    model: &'a Model,
    /// The numbers are 1, 2, 3 and so on, so a reference needs no look at its instance.
    counts_up: bool,
    out: Vec<u8>,
}

/// A value that an exchange file cannot hold.
struct Unwritable;

impl Printer<'_> {
    fn put(&mut self, text: &str) {
        self.out.extend(text.as_bytes());
    }

    /// Each text after its lead-in.
    fn texts(&mut self, texts: &[(&str, &str)]) {
        for (before, text) in texts {
            self.put(before);
            strings::encode(text, &mut self.out);
        }
    }

    /// A header's list is never empty.
    fn text_list(&mut self, before: &str, texts: &[String]) {
        self.texts(&[(before, texts.first().map_or("", String::as_str))]);
        texts.iter().skip(1).for_each(|text| self.texts(&[(",", text)]));
    }

    fn header(&mut self, header: &Header) {
        self.text_list("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((", &header.description);
        self.texts(&[("),'2;1');\nFILE_NAME(", &header.name), (",", &header.time_stamp)]);
        self.text_list(",(", &header.author);
        self.text_list("),(", &header.organization);
        self.texts(&[("),", &header.preprocessor), (",", &header.originating_system), (",", &header.authorization)]);
        let schema = if header.schema.is_empty() { &self.model.schema.name } else { &header.schema };
        self.texts(&[(");\nFILE_SCHEMA((", schema)]);
        self.put("));\nENDSEC;\nDATA;\n");
    }

    fn reference(&mut self, number: u64) {
        self.out.push(b'#');
        self.put(itoa::Buffer::new().format(number));
    }

    fn instance(&mut self, instance: &Instance) -> io::Result<()> {
        self.reference(instance.number);
        self.out.push(b'=');
        self.records(instance).map_err(|Unwritable| {
            let (number, entity) = (instance.number, &self.model.kinds.get(instance.kind).name);
            let message =
                format!("#{number} ({entity}) holds a value that cannot be written, such as an infinite number");
            io::Error::new(io::ErrorKind::InvalidData, message)
        })?;
        self.put(";\n");
        Ok(())
    }

    fn records(&mut self, instance: &Instance) -> Result<(), Unwritable> {
        let (schema, kind) = (&self.model.schema, self.model.kinds.get(instance.kind));
        let is_derived = |slot: usize| kind.slots.get(slot).is_some_and(|slot| slot.derived);
        let values = instance.values.iter().enumerate();
        let mut values = values.map(|(slot, value)| if is_derived(slot) { &Value::Derived } else { value });
        if !kind.name.contains('+') {
            self.put(&kind.name);
            return self.list(values);
        }
        self.out.push(b'(');
        for entity in kind.lineage.iter().map(|id| schema.entity(*id)) {
            self.out.extend(entity.name.bytes().map(|byte| byte.to_ascii_uppercase()));
            self.list(values.by_ref().take(entity.own.len()))?;
        }
        // What is left are the parts of an instance that the schema does not know.
        for part in values {
            let Value::Typed(part) = part else { return Err(Unwritable) };
            self.put(&part.name);
            self.value(&part.value)?;
        }
        self.out.push(b')');
        Ok(())
    }

    fn list<'v>(&mut self, values: impl Iterator<Item = &'v Value>) -> Result<(), Unwritable> {
        self.out.push(b'(');
        for (index, value) in values.enumerate() {
            if index > 0 {
                self.out.push(b',');
            }
            self.value(value)?;
        }
        self.out.push(b')');
        Ok(())
    }

    fn between(&mut self, mark: u8, text: &str) {
        self.out.push(mark);
        self.put(text);
        self.out.push(mark);
    }

    fn value(&mut self, value: &Value) -> Result<(), Unwritable> {
        match value {
            Value::Null | Value::Broken(_) => self.out.push(b'$'),
            Value::Derived => self.out.push(b'*'),
            Value::Bool(flag) => self.put(if *flag { ".T." } else { ".F." }),
            Value::Int(int) => self.put(itoa::Buffer::new().format(*int)),
            Value::Real(real) if real.is_finite() => numbers::write_real(*real, self.model.exact, &mut self.out),
            Value::Text(text) => strings::encode(text, &mut self.out),
            Value::Enum(item) => self.between(b'.', item),
            Value::Binary(digits) => self.between(b'"', digits),
            Value::Typed(typed) => {
                self.put(&typed.name);
                self.list(std::iter::once(&typed.value))?;
            }
            Value::List(items) => self.list(items.iter())?,
            Value::Ref(id) | Value::Made(id) if self.counts_up => self.reference(id.index() as u64 + 1),
            Value::Ref(id) | Value::Made(id) => self.reference(self.model.instance(*id).number),
            Value::Real(_) | Value::Record(_) => return Err(Unwritable),
        }
        Ok(())
    }
}
