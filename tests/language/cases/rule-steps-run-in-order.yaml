- id: shelf
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
  to_stock: {name: name ~ ' to_stock'}
  to_depot: {name: name ~ ' to_depot'}
  let: {name: name ~ ' let'}
  from_stock: {name: name ~ ' from_stock'}
  from_depot: {name: name ~ ' from_depot'}
