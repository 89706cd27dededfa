- id: crate
  depot:
    crate: {name: $name, mass: = 1, condition: = 'OPEN', sizes: {write: []}, place: {both: [{shelf: {name: $on}}, {shelf: {above: {shelf: {}}}}]}}
  stock: {Item: {Name: $name, Label: {Tag: {Text: $on}}}}
