- id: there
  only: from_depot
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
- id: back
  only: [to_depot]
  stock: {Bay: {Name: $name}}
  depot: {thing: {name: $name}}
