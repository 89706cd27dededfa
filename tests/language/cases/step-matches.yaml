- id: crate
  only: to_stock
  depot: {crate: {name: $name, place: $place}}
  from_depot:
    $place: {shelf: {above: {shelf: {name: $below}}}}
  stock: {Item: {Name: = name ~ ' above ' ~ below}}
