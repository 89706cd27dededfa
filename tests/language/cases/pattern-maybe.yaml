- id: shelf
  depot: {shelf: {name: $name, above: {maybe: {shelf: {name: $below}}}}}
  stock: {Item: {Name: $name, Label: {maybe: {Tag: {Text: $below}}}}}
