# Loaded with a user's common/parts.yaml from before the topics. These lines then stood in other files, or were not there.

- fragment: own-assembly()
  doc: A CIS/2 part needs an assembly, so an element that stands alone gets its own.
  is:
    located_assembly:
      item_name: $name
      location:
        coord_system_cartesian_3d:
          coord_system_use: Assembly Coordinate System
          coord_system_dimensionality: 3
          axes_definition: {as axes: "= relative(cis2_axes, frame)"}
      descriptive_assembly: {assembly_manufacturing: {item_name: $name, assembly_use: $word}}

- amends: part
  cis2: {any: {try as part-facts: $known, try as display: $display}}
  ifc: {IfcElement: {read: {Name (as a fact): $facts.name}}}
  to_ifc:
    facts-for-ifc(known section.name):
    items: painted(built.solids, chosen_role.entity)

- amends: located-part
  ifc: {IfcElement: {maybe as ifc-foreign-marks: $foreign}}
  to_cis2:
    mark: piece_mark(mark, tag, name, foreign)
    main: foreign.main if foreign else main

- amends: ifc-part
  ifc: {IfcElement: {this (hints): $element}}
  from_ifc:
    foreign: none if kind else element
    find $said: $foreign as ifc-hints
    found: none if believed else recognise(solid, said or hints)
