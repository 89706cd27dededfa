- id: named
  abstract: true
  only: to_stock
  depot: {thing: {name: $name}}
  stock: {Record: {Name: $name}}
- id: numbered
  abstract: true
  depot: {any: {its number: $number}}
  stock: {Record: {Serial: $number}}
- id: shelf
  extends: [named, numbered]
  depot: {shelf: {}}
  stock: {Bay: {}}
