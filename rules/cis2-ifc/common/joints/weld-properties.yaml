# What other exporters say of a weld in its properties. It wins over what the solid shows.

- global: weld_words
  doc: The properties that give a weld's size and type, and the words for each type. W and a number is Tekla's code.
  value:
    size: (?i)^((weld.?)?size(.?(above|below)(.?line)?|.?[12])?|(nominal.?)?(throat|leg).?(thickness|length|size)|a|z|größe.(über|unter).linie|naht.?dicke|a.?maß|keeldoorsnede|lasgrootte)$
    throat: (?i)throat|^a$|a.?maß|naht.?dicke|keel
    leg: (?i)leg|^z$
    type: (?i)^((weld.?)?type(.?(above|below)(.?line)?|.?[12])?|art.(über|unter).linie|naht.?art|lastype)$
    fillet: (?i)fillet|kehl|hoeklas|d.angle|^W10$
    butt: (?i)butt|groove|bevel|^[cp]jp$|stumpf|stomp|bout.à.bout
    plug: (?i)plug|lochnaht
    slot: (?i)slot|schlitz
    spot: (?i)spot|punkt
    seam: (?i)seam

- fragment: stated-weld()
  doc: The `size` and the `stated_type` among the element's `properties`. Of two sizes, the first is kept.
  is:
    sizes for one in properties:
      if matches(one.name, weld_words.size) and number_in(one): {name: $one.name, size: = weld_size(one)}
    size: sizes[0].size if sizes else none
    warn if not carried and sides_differ(sizes):
      its sides have different sizes, and only the first is kept
    said for one in properties: one.value if one.value is string and matches(one.name, weld_words.type) else none
    stated_types for text in said: weld_type_named(text)
    stated_type: stated_types[0] if stated_types else none

- function: weld_size(one)
  doc: A bare number is in the model's unit, unless that is larger than an inch.
  is:
    if one.type is endingwith('LENGTHMEASURE') or coordinate_unit > 26: = number_in(one)
    else: = number_in(one) * coordinate_unit

- function: sides_differ(sizes)
  doc: A throat and a leg are two sizes of one side.
  is: >-
    sizes | map(attribute='size') | unique | list | length > 1
    and not matches(sizes[0].name, weld_words.throat) and not matches(sizes[0].name, weld_words.leg)

- function: weld_type_named(text)
  is:
    if matches(text, weld_words.fillet): FILLET_WELD
    if matches(text, weld_words.butt): BUTT_WELD
    if matches(text, weld_words.plug): PLUG_WELD
    if matches(text, weld_words.slot): SLOT_WELD
    if matches(text, weld_words.spot): SPOT_WELD
    if matches(text, weld_words.seam): SEAM_WELD

- function: size_named(size, property, leg)
  doc: Which size is stated, by the property's name or else by the leg that is drawn.
  is:
    if not size or matches(property, weld_words.leg): leg length
    if matches(property, weld_words.throat) or leg and near(leg, size * sqrt(2), 0.03): throat thickness
    if leg and near(leg, size, 0.03): leg length
    else: size
