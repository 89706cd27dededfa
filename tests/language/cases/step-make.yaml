# A tag that nothing comes to refer to is not kept.
- id: crate
  only: to_stock
  depot: {crate: {name: $name, mass: $mass}}
  to_stock:
    make $tag: {Tag: {Text: $name}}
  stock: {Item: {Name: $name, if mass > 300: {Label: $tag}}}
