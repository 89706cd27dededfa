# file: toy/mapping.yaml
format: 1
sides: [depot, stock]
keep_numbers: "true"
pairs: [{schemas: [depot, stock], layers: [base/*, rules]}]
# file: toy/base/goods/crates.yaml
- {id: crate, only: to_stock, depot: {cold_crate: {name: $name}}, stock: {Item: {Name: $name}}}
- {id: shelf, only: to_stock, depot: {shelf: {name: $name}}, stock: {Bay: {Name: $name}}}
# file: toy/rules/later.yaml
- {id: crate, only: to_stock, depot: {cold_crate: {name: $name}}, stock: {ChilledItem: {Name: $name}}}
