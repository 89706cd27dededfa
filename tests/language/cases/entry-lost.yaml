# show: unread
- id: crate
  only: to_stock
  depot: {crate: {name: $name}}
  stock: {Item: {Name: $name}}
- {lost: labels, depot: [sticker, cold_crate.degrees], because: The stock has no place for it.}
