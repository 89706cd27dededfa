- renamed: names
  rows: [[sticker, label], [crate.mass, crate.load], [state.open, state.unsealed]]
- enumerations: states
  other: ODD
  named_in: {condition: [remark]}
- dependent: shelves
  depot: [shelf]
- id: unknown-crate
  only: to_stock
  fallback: true
  depot: {crate: {its entity: $class}}
  stock: {crate: {kind: $class}}
# file: toy/mapping.yaml
format: 1
sides: [depot, stock]
labels: [name]
same_name: true
pairs: [{schemas: [depot, stock], layers: [rules]}]
# file: stock.exp
SCHEMA stock;
TYPE state = ENUMERATION OF (sealed, unsealed, odd); END_TYPE;
ENTITY thing; name : STRING; END_ENTITY;
ENTITY shelf SUBTYPE OF (thing); above : OPTIONAL shelf; END_ENTITY;
ENTITY crate SUBTYPE OF (thing);
  place : shelf; load : REAL; condition : state; kind : OPTIONAL STRING; remark : OPTIONAL STRING;
END_ENTITY;
ENTITY label; target : crate; words : STRING; END_ENTITY;
END_SCHEMA;
