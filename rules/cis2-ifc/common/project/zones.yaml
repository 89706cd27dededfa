# Zones, erection sequences and lots. IFC's own zones hold spaces alone, so each is a group of assemblies.

- id: any-zone
  doc: What every zone has.
  abstract: true
  cis2: {zone: {zone_name: $name, zone_description: $description}}
  ifc: {IfcGroup: {Name: $name, Description: $description}}
  to_cis2: {name: name or ''}

- id: zone
  doc: A zone of the structure.
  extends: any-zone
  cis2: {zone_of_structure: {zone_for_structure: the structure}}
  ifc: {IfcGroup: {ObjectType: Zone}}

- id: <kind>-zone
  doc: A <kind> within a zone.
  for:
    - {kind: sequence, entity: zone_of_structure_sequence, type: Sequence}
    - {kind: lot, entity: zone_of_structure_sequence_lot, type: Lot}
  extends: zone
  cis2: {<entity>: {parent_zone: $parent}}
  ifc: {IfcGroup: {ObjectType: <type>, via IfcRelAggregates.RelatedObjects: {RelatingObject: $parent}}}

- id: building-zone
  doc: A zone of the building, such as a storey.
  extends: any-zone
  cis2:
    zone_of_building: {zone_for_building: the building}
    maybe zone_of_building_storey:
      {storey_height: $height as positive-length, storey_level: $level as length, datum_name: $datum}
  ifc:
    IfcGroup:
      ObjectType: Zone of building
      properties(Stepmap_Zone):
        {StoreyHeight: {IfcLengthMeasure: $height}, StoreyLevel: {IfcLengthMeasure: $level}, Datum: {IfcLabel: $datum}}

- id: in-zone
  doc: An assembly stands in its zone.
  aspect: true
  cis2: {located_assembly: {parent_structure: {read: {zone: {this: $zone}}, write: $zone}}}
  ifc:
    IfcElementAssembly:
      via IfcRelAssignsToGroup.RelatedObjects:
        RelatingGroup:
          write: $zone
          read: {IfcGroup: {this: $zone, ObjectType: {either: [Zone, Sequence, Lot, Zone of building]}}}
