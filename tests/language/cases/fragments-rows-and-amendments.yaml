- fragment: facts(values)
  is:
    Facts:
      - for <type> <value> in <values>: {<type>: <value>}
- id: <state>-crate
  for: [{state: sealed, grade: GOOD}, {state: open, grade: USED}, {state: crushed, grade: USED}]
  only: to_stock
  depot: {crate: {name: $name, mass: $mass, condition: <state>}}
  stock: {Item: {Name: $name, Quality: <grade>, facts(): {Word: <state>, Tonnes: $mass}}}
- amends: open-crate
  stock: {Item: {Quality: _, Serial: 7}}
- disable: crushed-crate
