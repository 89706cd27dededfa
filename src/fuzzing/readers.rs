//! The readers of exchange files and of schemas.

use std::sync::{Arc, LazyLock};

use super::{check_refusal, written};
use crate::encoding;
use crate::schema::{self, Kind, Schema};
use crate::step::Text;

static ORCHARD: LazyLock<Arc<Schema>> = LazyLock::new(|| {
    Arc::new(schema::from_express(include_str!("../../tests/data/orchard.exp"), "orchard.exp").expect("a sound schema"))
});

/// A file is refused in a few lines; or what is written of it is read again, and written alike.
pub fn read_step(bytes: &[u8]) {
    for schema in [ORCHARD.clone(), Arc::new(Schema::empty("ANY"))] {
        let text = |bytes: &[u8]| Text::decode(bytes.to_vec(), "input");
        let rewritten =
            |bytes: &[u8]| written(&text(bytes).and_then(|t| t.read(schema.clone())).expect("our own output").0);
        match text(bytes).and_then(|text| text.read(schema.clone())) {
            Ok((model, _)) => {
                text(bytes).and_then(|text| text.validate(schema.clone())).expect("what is read can be validated");
                // Damage is written as `$`, which may fall out of a set or a typed value in turn.
                let settled = rewritten(&rewritten(&written(&model)));
                assert!(settled.is_ascii() && rewritten(&settled).len() <= settled.len());
                assert_eq!(
                    text(&settled).and_then(|t| t.read(schema.clone())).expect("our own output").0.len(),
                    model.len()
                );
            }
            Err(error) => check_refusal(&error),
        }
    }
}

/// A schema is refused in a few lines; or its dictionary says all that it does.
pub fn read_express(bytes: &[u8]) {
    let text = encoding::decode(bytes.to_vec());
    for read in [schema::from_express, schema::from_dictionary] {
        match read(&text, "input") {
            Ok(schema) => {
                for (id, entity) in schema.entity_ids().zip(&schema.entities).take(100) {
                    let kind = Kind::new(&schema, &[id]);
                    entity.own.iter().for_each(|own| _ = kind.fits(&schema, &schema.attribute(*own).ty));
                }
                let dictionary = schema.to_dictionary();
                let again = schema::from_dictionary(&dictionary, "dictionary").expect("our own dictionary");
                assert_eq!(again.to_dictionary(), dictionary);
            }
            Err(error) => check_refusal(&error),
        }
    }
}
