- {id: degrees, form: degrees, only: from_depot, value: $degrees, depot: {cold_crate: {degrees: $degrees}}}
- id: light-mass
  form: light-mass
  only: from_depot
  depot: {crate: {mass: $mass}}
  from_depot: {fail if mass > 100: it is heavy}
  value: $mass
- id: crate
  only: to_stock
  depot: {crate: {name: $name, maybe as degrees: $degrees, try as light-mass: $mass}}
  stock: {Item: {Name: $name, Serial: $degrees, Mass: $mass}}
