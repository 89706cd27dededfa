# Where a file states a part's length, volume or weight beside its solid, the part is held against that.

- global: stated_measures
  doc: >-
    The names of those properties, as regular expressions, and the share by which the part may differ. Exporters take
    volumes from catalogues or from facets, and weights at up to 8,000 kg/m3, so only a gross difference tells.
  value:
    length: {names: "(?i)^(cut |net |overall )?(length|lengte|länge|longueur)$", share: 0.02}
    volume: {names: "(?i)^(net|gross)? ?volumen?$", share: 0.2}
    weight: {names: "(?i)^(net|gross)? ?(weight|gewicht|poids)$", share: 0.2}

- function: contradicts(stated, found, share)
  doc: Whether numbers are stated, and all are far to one side of what was found. A net and a gross value may enclose it.
  is: >-
    found and stated | select('number') | list and
    (stated | select('number') | min > found * (1 + share) or stated | select('number') | max < found * (1 - share))

- id: second-opinion
  doc: A part that is not what its own properties say is in doubt.
  role: second-opinion
  only: to_cis2
  ifc: {IfcElement: {is ifc-choice: {carried: null, material: $material}, try as properties: $properties, this: $element}}
  cis2: null
  from_ifc:
    values-named(lengths stated_measures.length.names):
    values-named(volumes stated_measures.volume.names):
    values-named(weights stated_measures.weight.names):
    when: lengths or volumes or weights
    $element: {try: $found as ifc-part}
    length: found.part.prismatic.length or none
    volume: measure(solid_of(found.part, found.cuts)).volume if found and (volumes or weights) else none
    warn if contradicts(lengths, length, stated_measures.length.share):
      "it is {{ length }} mm long, and its properties say {{ lengths[0] }}"
    warn if contradicts(volumes, volume, stated_measures.volume.share):
      "its volume is {{ volume / 1000 }} cm3, and its properties say {{ volumes[0] / 1000 }}"
    warn if select == 'steel' and not volumes and contradicts(weights, (volume or 0) * steel_density, stated_measures.weight.share):
      "it weighs {{ volume * steel_density * 1000 }} kg, and its properties say {{ weights[0] * 1000 }}"
