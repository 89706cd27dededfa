- id: crate
  only: to_stock
  depot: {crate: {name: $name, if true: {condition: sealed, mass: $mass}}}
  stock: {Item: {Name: $name, if mass: {Mass: $mass, Quality: GOOD}}}
