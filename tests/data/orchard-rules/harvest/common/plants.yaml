- option: heading
  values: [Fresh, Sale]
  doc: What stands above an offer.

- table: term
  columns: [orchard, market]
  rows: [[SPRING, EARLY], [AUTUMN, LATE]]
  otherwise: [SPRING, EARLY]

- global: inch
  value: = 25.4

- function: girth_of(trunk)
  is: trunk * 3 if trunk else none

- quantities: sizes
  market: {size: inch}

- fragment: sticker(words)
  is:
    maybe via sticker.stuck_on: {words: <words>}

- id: place
  doc: Where something stands.
  form: place
  shared: true
  value: $coordinates
  orchard: {spot: {coordinates: $coordinates}}
  market: {shelf: {at: $coordinates}}

- id: plant
  abstract: true
  orchard: {plant: {name: $name, place: $at as place}}
  market: {ware: {title: $name, stands_on: $at as place}}

- id: tree
  doc: A tree is sold as a sapling.
  extends: plant
  orchard: {tree: {sown: $season, trunk: $trunk}}
  market: {sapling: {delivery: $season as term, girth: $girth}}
  to_market: {girth: girth_of(trunk), note if not trunk: "{{ name }} has no trunk"}
  to_orchard: {trunk: girth / 3 if girth else none}

- id: bush
  doc: A bush is sold as a bundle of its stems.
  extends: plant
  orchard: {bush: {stems: $stems}}
  market: {bundle: {pieces: $stems}}
  let:
    fail if stems < 1: it has no stems

- id: row
  doc: A row is one offer.
  orchard: {row: {plants: {each $plant in $plants: $plant}}}
  market: {offer: {wares: {each $plant in $plants: $plant}, heading: = heading}}

- id: graft
  doc: A graft is worth a sticker.
  aspect: true
  only: to_market
  orchard: {grafted: {stock: {either: [{plant: {name: $stock}}, _]}}}
  market:
    ware:
      sticker(): "= 'on ' ~ (stock or 'its own roots')"

- id: code
  defaults: true
  market: {ware: {code: = serial}}

- ignore: stickers
  market: [sticker]
  because: They say nothing new.
