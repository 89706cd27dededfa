- table: names
  file: names.csv
- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name as names}}
# file: toy/rules/names.csv
depot;stock
low;Floor
high;Top
