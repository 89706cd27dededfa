# Some exporters write every part of a connection as a mechanical fastener.

- global: bolt_bounds
  doc: >-
    What a fastener that states no size must be like to be a bolt: no thicker than `diameter`, and if it has no head
    or nut, at least as long as it is thick, and filling this share of the round shanks that its solid suggests.
  value: {diameter: 100.0, filled: 0.75}

- id: ifc-connection-part
  doc: A fastener that states no size, is in no layout and is not shaped like a bolt is a plate or a cleat.
  form: ifc-connection-part
  only: from_ifc
  value: true
  ifc:
    IfcMechanicalFastener:
      this: $element
      try as ifc-fastener: $bolt
      no via IfcRelAssignsToProduct.RelatedObjects: {RelatingProduct: {IfcBuildingElementProxy: {}}}
  from_ifc:
    when: bolt and not bolt.main.diameter and not bolt.carried
    $element: {IfcElement: {try as ifc-body: $solid, try as ifc-hole-group: $no_bolts}}
    when (shaped): solid and not no_bolts
    shanks for shank in bolts_in(solid, none, none): shank[0]
    slender for shank in shanks: shank if shank.diameter <= bolt_bounds.diameter else none
    when (headless): not slender | selectattr('head') | list and not slender | selectattr('rings') | list
    volumes for shank in slender: pi / 4 * shank.diameter ** 2 * shank.length if shank.length >= shank.diameter else none
    when (no shank): not volumes or measure(solid).volume < bolt_bounds.filled * (volumes | sum)

- id: ifc-class-of-connection-part
  doc: It is steelwork like any other part.
  form: ifc-class
  only: from_ifc
  priority: 1
  value: member
  ifc: {IfcMechanicalFastener: {is ifc-connection-part: true}}

- id: ifc-hints-of-connection-part
  doc: It is a sheet if its shape allows.
  form: ifc-hints
  only: from_ifc
  value: {kind: sheet, name: = size_in(type) or size_in(description)}
  ifc: {IfcMechanicalFastener: {ObjectType: $type, Description: $description}}
