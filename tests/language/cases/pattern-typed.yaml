- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Item: {Name: shelf, Facts: [{typed $type: $value}]}}
  to_stock: {type: "'Word' if name == 'low' else 'Tonnes'", value: "name if name == 'low' else 2.0"}
  to_depot: {name: type ~ ' ' ~ value}
