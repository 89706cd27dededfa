- id: shelf
  only: to_stock
  depot: {shelf: {name: $name, this: {shelf: {above: null}}}}
  stock: {Item: {this: $item, Name: $name, via Holding.Held: {Holder: {Bay: {Name: Name of $item}}}}}
