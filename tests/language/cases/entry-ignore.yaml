# show: unread
- id: shelf
  only: to_stock
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: $name}}
- {ignore: labels, depot: [sticker, shelf.above], because: They say nothing.}
- {ignore: bare-crates, depot: [crate], unused: true, because: Nobody has labelled it.}
