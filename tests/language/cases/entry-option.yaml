# set: prefix=rack
- {option: prefix, values: [bay, rack]}
- {option: height, default: 5}
- id: shelf
  only: to_stock
  depot: {shelf: {name: $name}}
  stock: {Bay: {Name: = prefix ~ ' ' ~ name, Height: = height}}
