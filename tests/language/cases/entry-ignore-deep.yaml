- id: shelf
  only: to_stock
  depot: {shelf: {name: $name, above: _}}
  stock: {Bay: {Name: $name}}
- {ignore: labels, depot: [sticker], deep: true, because: What is labelled has left.}
