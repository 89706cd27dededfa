- function: tonnes(kilograms)
  is: kilograms / 1000
- function: class_of(mass)
  is:
    if mass < 100: light
    if mass < 300: middle
    else: = 'over ' ~ 300
- id: crate
  only: to_stock
  depot: {crate: {mass: $mass}}
  stock: {Item: {Name: = class_of(mass), Mass: = tonnes(mass)}}
