- id: crate
  only: to_stock
  depot: {crate: {name: $name, condition: {not: open}, this: {not: {cold_crate: {}}}}}
  stock: {Item: {Name: $name}}
