- id: sound-name
  form: sound-name
  only: from_depot
  depot: {crate: {name: $name, condition: $state}}
  from_depot: {fail if state == 'CRUSHED': it is crushed}
  value: $name
- id: sticker
  only: to_stock
  depot: {sticker: {words: $words, target: {try: $name as sound-name}}}
  stock: {Item: {Name: $words, Label: {maybe: {Tag: {Text: $name}}}}}
