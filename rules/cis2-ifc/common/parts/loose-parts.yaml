# A CIS/2 part needs an assembly, so an IFC element that stands alone gets its own.

- id: loose-part
  doc: The assembly mark and the phase of a part from another exporter that is in no assembly.
  form: loose-part
  only: from_ifc
  value: {mark: $marks.assembly, phase: $phase}
  ifc:
    IfcElement:
      no via IfcRelAggregates.RelatedObjects: {RelatingObject: {IfcElementAssembly: {}}}
      is ifc-choice: {carried: null}
      as ifc-marks: $marks
      as ifc-phase: $phase

- fragment: loose-assembly()
  doc: Loose parts of one assembly mark share their description.
  is:
    located_assembly:
      item_name: $name
      parent_structure: $loose.phase as phase-zone
      location:
        coord_system_cartesian_3d:
          coord_system_use: Assembly Coordinate System
          coord_system_dimensionality: 3
          axes_definition: {as axes: "= relative(cis2_axes, frame)"}
      descriptive_assembly:
        if loose.mark: {shared: {assembly_manufacturing: {item_name: $loose.mark, assembly_use: $word}}}
        else: {assembly_manufacturing: {item_name: $name, assembly_use: $word}}
    maybe located_assembly_marked: {assembly_mark: $loose.mark}
