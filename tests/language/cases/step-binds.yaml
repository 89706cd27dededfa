- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass}}
  to_stock:
    mass: mass / 1000
    facts: {name: = name | upper, class: {if mass < 0.1: light, else: heavy}}
  stock: {Item: {Name: $facts.name, Mass: $mass, Facts: [{Word: $facts.class}]}}
