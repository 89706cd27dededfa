# The way back is refused.
- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
# file: toy/mapping.yaml
format: 1
sides: [depot, stock]
one_way: true
pairs: [{schemas: [depot, stock], layers: [rules]}]
