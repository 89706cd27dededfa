- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass}}
  to_stock: {fail if mass > 300: "{{ mass }} is too heavy"}
  stock: {Item: {Name: $name}}
