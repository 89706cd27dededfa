- id: sound-name
  form: sound-name
  only: from_depot
  depot: {crate: {name: $name, condition: $state}}
  from_depot: {fail if state == 'CRUSHED': it is crushed}
  value: $name
- id: low-shelf
  only: to_stock
  depot: {shelf: {name: low}}
  from_depot:
    each $name in $names among crate: {as sound-name: $name}
  stock: {Tag: {Text: = names | join(' ')}}
- id: high-shelf
  only: to_stock
  depot: {shelf: {name: high}}
  from_depot:
    every $name in $names among crate: {as sound-name: $name}
  stock: {Tag: {Text: = names | join(' ')}}
