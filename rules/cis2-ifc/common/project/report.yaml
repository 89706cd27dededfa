# What the report needs to know: how a shop names an item, which blanks matter, and what is no loss.

- id: mark-and-guid-in-cis2
  doc: A note names a CIS/2 item by its piece mark or assembly mark, and by its GUID.
  form: mark-and-guid
  only: from_cis2
  value: {mark: $mark, guid: = compress_guid(uuid) if uuid else none}
  cis2:
    any:
      this:
        maybe: {either: [{located_part_marked: {piece_mark: $mark}}, {located_assembly_marked: {assembly_mark: $mark}}]}
      maybe via managed_data_item.data_item: {instance_id: $uuid}

- id: mark-and-guid-in-ifc
  doc: An element's mark is a property where it has one, since its tag may be an internal id.
  form: mark-and-guid
  only: from_ifc
  value: {mark: = (marks | select | first) or tag, guid: $guid}
  ifc:
    IfcRoot:
      GlobalId: $guid
      this:
        maybe:
          IfcElement:
            Tag: $tag
            its entity: $entity
            each $set in $sets via IfcRelDefinesByProperties.RelatedObjects:
              RelatingPropertyDefinition:
                IfcPropertySet: {HasProperties: {including: [{each $one in $set: $one as mark-property}]}}
  from_ifc:
    kind: "'assembly' if entity == 'IfcElementAssembly' else 'part'"
    marks: flatten(sets or []) | selectattr('of', 'eq', kind) | map(attribute='mark') | list

- id: mark-property-of-<kind>
  doc: A property that holds the mark of a <kind>.
  for:
    - {kind: part, names: "(?i)^(piece|part)[ _]?(mark|pos(ition)?)$"}
    - {kind: assembly, names: "(?i)^assembly(/cast unit)?[ _]?(mark|pos(ition)?)$"}
  form: mark-property
  only: from_ifc
  value: {of: <kind>, mark: $mark}
  ifc: {IfcPropertySingleValue: {Name: $name, NominalValue: {try: {typed $type: $mark}}}}
  when: mark is string and matches(name or '', '<names>')

# A mandatory value that is missing or of the wrong entity costs a warning, if a rule looks at it. These differ.

- blanks: places-and-factors
  are: fatal
  cis2: [coord_system_child.parent_coord_system, coord_system_cartesian_3d.axes_definition,
         coord_system_cartesian_2d.axes_definition, located_item.location, placement.location,
         cartesian_point.coordinates, direction.direction_ratios, measure_with_unit.value_component,
         measure_with_unit.unit_component, load_combination_occurrence.load_combination_factor]
  ifc: [IfcLocalPlacement.PlacementRelTo, IfcLocalPlacement.RelativePlacement, IfcPlacement.Location,
        IfcProduct.ObjectPlacement, IfcElementarySurface.Position, IfcCartesianPoint.Coordinates,
        IfcDirection.DirectionRatios]
  because: Any default would move a part, or change a size or a load.

- ignore: unused-geometry
  cis2: [representation_item]
  ifc: [IfcRepresentationItem, IfcTypeObject, IfcPropertyEnumeration]
  unused: true
  deep: true
  because: Nothing in the model uses them.

- ignore: relationship-labels
  ifc: [IfcRelationship.Name, IfcRelationship.Description]
  because: A relationship is carried as the link that it makes.

- ignore: straight-edges
  ifc: [IfcEdgeCurve.EdgeGeometry, IfcEdgeCurve.SameSense, IfcFaceSurface.SameSense, IfcPlane.Position]
  because: Where all faces are flat, their corners give their edges and their planes.

- ignore: book-keeping
  ifc: [IfcOwnerHistory.State, IfcOrganization.Roles, IfcPerson.Roles, IfcPersonAndOrganization.Roles,
        IfcTypeProduct.Tag, IfcBuildingElementProxyType.PredefinedType, IfcPropertyEnumeratedValue.EnumerationReference,
        IfcComplexProperty.UsageName]
  because: They serve the program that wrote the file, and say nothing of the structure.

- blanks: empty-properties
  are: harmless
  ifc: [IfcPropertySingleValue.NominalValue]
  because: A property may have a type and no value.
