- id: <state>-crate
  for <state> <word> in: [[sealed, new], [open, used]]
  only: to_stock
  depot: {crate: {condition: <state>}}
  stock: {Item: {Name: <word>}}
