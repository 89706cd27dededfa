- id: crate
  only: to_stock
  depot: {crate: {name: $name, sizes: {either: [[$first, $second], [$first], []]}}}
  stock: {Item: {Name: $name, Facts: {either: [[{Tonnes: $second}, {Tonnes: $first}], [{Tonnes: $first}], [{Word: no size}]]}}}
