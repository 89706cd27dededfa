- id: office
  stock: {Bay: {Name: office}}
- id: floor
  depot: {shelf: {name: floor}}
