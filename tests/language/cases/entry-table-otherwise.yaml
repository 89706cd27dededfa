- {table: warns, rows: [[sealed, GOOD]], otherwise: [open, USED]}
- {table: lets-through, rows: [[nails, spikes]], otherwise: same}
- {table: drops, rows: [[rope, cord]], otherwise: none}
- id: crate
  only: to_stock
  depot: {crate: {name: $name, condition: $state}}
  stock: {Item: {Name: $name as lets-through, Quality: $state as warns, Facts: [{Word: kept}, {maybe: {Word: $name as drops}}]}}
