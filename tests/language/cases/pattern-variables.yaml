- id: facts
  form: facts
  only: from_depot
  depot: {crate: {name: $name, mass: $mass}}
  value: {name: $name, mass: $mass}
- id: sticker
  only: to_stock
  depot: {sticker: {words: $words, target: {both: [$facts as facts, {crate: {via sticker.target: {words: wet}}}]}}}
  stock: {Item: {Name: $facts.name, Mass: $facts.mass, Label: {Tag: {Text: $words}}}}
