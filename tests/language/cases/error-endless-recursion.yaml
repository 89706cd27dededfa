- id: tag
  form: tag
  only: to_stock
  value: $count
  stock: {as tag: = count + 1}
- id: shelf
  only: to_stock
  depot: {shelf: {}}
  stock: {as tag: 1}
