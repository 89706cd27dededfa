# Where a file states a part's profile, length, volume or weight, or a group's bolt count, the solid is held against that.

- global: stated_measures
  doc: >-
    The names of those properties, as regular expressions, and the share by which the part may differ. Exporters take
    volumes from catalogues or from facets, and weights at up to 8,000 kg/m3, so only a gross difference tells.
  value:
    length: {names: "(?i)^(cut |net |overall )?(length|lengte|länge|longueur)$", share: 0.02}
    volume: {names: "(?i)^(net|gross)? ?volumen?$", share: 0.2}
    weight: {names: "(?i)^(net|gross)? ?(weight|gewicht|poids)$", share: 0.2}

- global: other_sets
  doc: Property sets that describe a feature of a part, and not the part.
  value: (?i)cutout|notch|cope|hole|bolt|weld|camber

- function: is_outside(stated, least, most, share)
  doc: Whether numbers are stated, and all are far below the least or far above the most.
  is: stated and (stated | max < least * (1 - share) or stated | min > most * (1 + share))

- id: stated-measures
  doc: The lengths, volumes and weights that a part from another exporter states.
  form: stated-measures
  only: from_ifc
  value: {lengths: $lengths, volumes: $volumes, weights: $weights}
  ifc: {IfcElement: {is ifc-choice: {carried: null}, try as properties: $all}}
  from_ifc:
    properties for one in all or []: one if one.value is number and not matches(one.set, other_sets)
    values-named(lengths stated_measures.length.names):
    values-named(volumes stated_measures.volume.names):
    values-named(weights stated_measures.weight.names):
    when: lengths or volumes or weights

- id: second-opinion
  doc: >-
    A part that is not what its own properties say is in doubt. A length may be along any of its axes, and a volume or
    a weight anything from that of the part as it is cut to that of its stock.
  role: second-opinion
  only: to_cis2
  when: [found, not filed or is_asked_for(filed)]
  ifc: {IfcElement: {is stated-measures: $stated, maybe as filing: $filed, try as ifc-part: $found}}
  cis2: null
  from_ifc:
    stock: measure(solid_of(found.part))
    sides: sub(stock.high, stock.low)
    gross: stock.volume if found.part.prismatic else product(sides)
    net: measure(solid_of(found.part, found.cuts)).volume if found.cuts and is_light(stated, stock.volume) else stock.volume
    near_lengths for side in sides: side if not is_outside(stated.lengths, side, side, stated_measures.length.share)
    warn if found.part.prismatic and not near_lengths:
      it is {{ sides[0] }} mm long, and its properties say {{ stated.lengths[0] }}
    warn if is_outside(stated.volumes, net, gross, stated_measures.volume.share):
      its volume is {{ net / 1000 }} cm3, and its properties say {{ stated.volumes[0] / 1000 }}
    warn if select == 'steel' and is_outside(stated.weights, net * steel_density, gross * steel_density, stated_measures.weight.share):
      it weighs {{ net * steel_density * 1000 }} kg, and its properties say {{ stated.weights[0] * 1000 }}

- function: is_light(stated, volume)
  doc: Whether the cuts must be worked out to tell if the stated values fit.
  is: >-
    is_outside(stated.volumes, volume, volume, stated_measures.volume.share) or
    is_outside(stated.weights, volume * steel_density, volume * steel_density, stated_measures.weight.share)

- global: stated_words
  doc: The names of the properties that give a part's profile and the number of bolts in a group.
  value:
    profile: (?i)^(profile?|profiel|profile.?name|section.?name)$
    bolts: (?i)^(bolt.?(count|quantity|qty)|(number|no\.?).?of.?bolts|anzahl.?schrauben|schrauben.?anzahl|aantal.?bouten|nombre.?de.?boulons)$

- id: stated-profiles
  doc: The profiles that a part's properties name, other than the one that its type names and that is checked already.
  form: stated-profiles
  only: from_ifc
  value: $profiles
  ifc:
    peek: {IfcElement: {is ifc-choice: {carried: null}, try as properties: $all, try as ifc-hints: $hints}}
  from_ifc:
    properties for one in all or []: one if one.value is string and not matches(one.set, other_sets)
    values-named(names stated_words.profile):
    profiles for name in names: name if name != hints.name
    when: profiles

- id: profile-opinion
  doc: A section must have the sizes of the profile that its part's properties name, if that is a known one.
  role: profile-opinion
  only: to_cis2
  when: [found, not filed or is_asked_for(filed)]
  ifc: {IfcElement: {is stated-profiles: $profiles, maybe as filing: $filed, try as ifc-part: $found}}
  cis2: null
  from_ifc:
    shape: found.part[kind_of(found.part)].section.shape
    others for name in profiles: name if shape and contradicts(name, shape)
    when (they differ): others
    warn: its section is not the `{{ others[0] }}` that its properties say

- id: bolt-count-opinion
  doc: A group must show as many bolts, or holes, as its properties count.
  role: bolt-count-opinion
  only: to_cis2
  when: model != 'analysis'
  ifc: {peek: {IfcMechanicalFastener: {this: $element, try as properties: $all}}}
  cis2: null
  from_ifc:
    properties: all or []
    number-named(stated stated_words.bolts):
    when: stated
    $element: {peek: {IfcMechanicalFastener: {try as ifc-fastener: $bolt, try as ifc-body: $solid}}}
    shown: bolts_in(solid, bolt.main.diameter, bolt.main.length) | length if solid else 0
    when (they differ): shown and shown != stated
    warn: its solid shows {{ shown }} bolts, and its properties count {{ stated | int }}
