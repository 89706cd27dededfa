- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass}}
  stock:
    Item:
      Name: {if mass < 100: light, if mass < 300: middle, else: $name}
      Quality: {if mass < 100: GOOD}
