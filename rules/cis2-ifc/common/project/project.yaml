# What every file has once. IFC needs a project, a site, a building and a storey to hold its elements;
# CIS/2 needs a structure. The structure and the building stand for each other.

- global: <thing>_identity
  doc: The name, description and GUID of the file's first <thing>.
  for:
    - {thing: project, cis2: project, ifc: IfcProject, name: Project}
    - {thing: site, cis2: site, ifc: IfcSite, name: Site}
    - {thing: structure, cis2: structure, ifc: IfcBuilding, name: Structure}
  from_cis2:
    each $name $description $id in $found among <cis2>:
      item_name: $name
      item_description: $description
      maybe via managed_data_item.data_item: {instance_id: $id}
    guid: compress_guid(found[0].id) if found and found[0].id else none
  from_ifc:
    each $name $description $id in $found among <ifc>: {Name: $name, Description: $description, GlobalId: $id}
    guid: expand_guid(found[0].id) if found and found[0].id else none
  let:
    note if found | length > 1: "{{ found | length }} of the kind '<thing>' are merged into the first"
  value:
    name: = (found[0].name if found else none) or '<name>'
    description: = found[0].description if found else none
    guid: $guid

- fragment: named-after(identity)
  is: {GlobalId: = <identity>.guid, Name: = <identity>.name, Description: = <identity>.description}

- fragment: item-named-after(identity)
  is:
    item_name: = <identity>.name
    item_description: = <identity>.description
    if <identity>.guid:
      via managed_data_item.data_item: {instance_id: = <identity>.guid}

- fragment: part-of(whole)
  is:
    CompositionType: ELEMENT
    ObjectPlacement: {IfcLocalPlacement: {RelativePlacement: the world-axes}}
    via IfcRelAggregates.RelatedObjects: {RelatingObject: the <whole>}

- id: project
  doc: The project, with IFC's units and contexts (Lipman 2009, figure 35b).
  form: project
  cis2: {project: item-named-after(project_identity)}
  ifc:
    IfcProject:
      named-after(project_identity):
      RepresentationContexts: [the model-context]
      UnitsInContext: the unit-assignment

- id: site
  doc: The site.
  form: site
  cis2:
    site:
      item-named-after(site_identity):
      site_address: {as address: = site_address}
  ifc:
    IfcSite:
      named-after(site_identity):
      SiteAddress: {as address: = site_address}
      part-of(project):
      site-place():

- id: structure
  doc: The structure that all assemblies belong to.
  form: structure
  cis2: {structure: item-named-after(structure_identity)}

- global: building_name
  doc: The name of a CIS/2 building is the long name of IFC's.
  from_cis2: {each $name in $names among building: {item_name: $name}}
  from_ifc: {each $name in $names among IfcBuilding: {LongName: $name}}
  value: = names[0] or none

- id: building
  doc: The building, named after the structure.
  form: building
  cis2: {building: {item_name: = building_name or structure_identity.name, building_structures: [the structure]}}
  ifc:
    IfcBuilding:
      named-after(structure_identity):
      LongName: = building_name
      part-of(site):

- id: storey
  doc: The storey that holds whatever stands on no level.
  form: storey
  ifc:
    IfcBuildingStorey:
      Name: Default storey
      Elevation: 0.0
      part-of(building):

- id: world-axes
  doc: The axes of the whole model.
  form: world-axes
  ifc: {IfcAxis2Placement3D: {Location: {IfcCartesianPoint: {Coordinates: [0.0, 0.0, 0.0]}}}}

- id: model-context
  doc: The context of all geometry.
  form: model-context
  ifc:
    IfcGeometricRepresentationContext:
      ContextType: Model
      CoordinateSpaceDimension: 3
      Precision: 1.0e-5
      WorldCoordinateSystem: the world-axes
      TrueNorth: {as direction: = numbers_in(place.North)}

- id: <form>-context
  doc: The context of one kind of representation.
  for:
    - {form: body, name: Body, view: MODEL_VIEW}
    - {form: axis, name: Axis, view: GRAPH_VIEW}
    - {form: footprint, name: FootPrint, view: PLAN_VIEW}
  form: <form>-context
  ifc:
    IfcGeometricRepresentationSubContext:
      {ContextIdentifier: <name>, ContextType: Model, ParentContext: the model-context, TargetView: <view>}

- id: geometry-context
  doc: The context that gives CIS/2 coordinates their unit (Lipman 2009, figure 35a).
  form: geometry-context
  cis2:
    geometric_representation_context: {context_identifier: geometry, context_type: 3D, coordinate_space_dimension: 3}
    global_unit_assigned_context: {units: [$written_length as length-unit, the radian]}

- id: point-list
  doc: A CIS/2 point has a unit only through a representation that lists it (Lipman 2009, figure 35a).
  defaults: true
  cis2:
    cartesian_point:
      via representation.items: {name: points, context_of_items: the geometry-context}

- id: <thing>-in-place
  doc: What is said of the <thing> is said of the output's.
  for:
    - {thing: project, cis2: project, ifc: IfcProject, made: project, also: {}}
    # An elevation of 0 says nothing.
    - {thing: site, cis2: site, ifc: IfcSite, made: site, also: {RefElevation: {maybe: 0.0}}}
    - {thing: structure, cis2: structure, ifc: IfcBuilding, made: building, also: {}}
  cis2: {read: {<cis2>: {as properties: $properties}}, write: $item}
  ifc: {read: {<ifc>: {as properties: $properties, <also>: }}, write: $object}
  to_ifc:
    make $object: the <made>
    sets: grouped(properties | rejectattr('set', 'in', restored_sets) | list, 'set')
    add to $object: generic-sets()
  to_cis2:
    make $item: the <thing>
    add to $item: item-properties()

- id: address
  doc: A postal address.
  form: address
  value: {place: $place, street: $street, box: $box, town: $town, region: $region, code: $code, country: $country}
  cis2:
    address:
      {internal_location: $place, street_number: {read: $number}, street: $street, postal_box: $box, town: $town,
       region: $region, postal_code: $code, country: $country}
  ifc:
    IfcPostalAddress:
      {InternalLocation: $place, AddressLines: $lines, PostalBox: $box, Town: $town, Region: $region, PostalCode: $code,
       Country: $country}
  from_cis2: {street: "[number, street] | select | join(' ') or none"}
  from_ifc: {street: "(lines or []) | select | join(', ') or none"}
  to_ifc: {lines: "[street] if street else none"}

- global: site_address
  doc: The site's address, or else the building's.
  from_cis2: {each $address in $found among site: {site_address: $address as address}}
  from_ifc:
    each $address in $of_sites among IfcSite: {SiteAddress: $address as address}
    each $address in $of_buildings among IfcBuilding: {BuildingAddress: $address as address}
    found: of_sites + of_buildings
  let: {given for address in found: address if has_values(address)}
  value: = given[0]

- id: empty-ifc
  doc: Even an IFC file without elements has a project.
  ifc: [the building]

- id: empty-cis2
  doc: Even a CIS/2 file without parts has a project.
  cis2: [the project, the site, the structure, the geometry-context, {if building_name: the building}]

- id: shifted-context
  doc: Viewers differ on whether a context's own axes move the model.
  role: shifted-context
  only: to_cis2
  ifc: {IfcGeometricRepresentationContext: {WorldCoordinateSystem: $own as axes}}
  cis2: null
  from_ifc:
    when: own and not near(own, axes())
    note: its world coordinate system is not applied, so places are as the placements give them

- ignore: contexts
  cis2: [representation, representation_context]
  ifc: [IfcRepresentationContext]
  deep: true
  because: The output has contexts of its own, and IFC needs no list of all points.

- ignore: outline
  cis2: [building.building_structures, representation.name, representation_context.context_identifier,
         representation_context.context_type, geometric_representation_context.coordinate_space_dimension,
         material_property_context_dimensional.lower_value_for_dimension,
         material_property_context_dimensional.upper_value_for_dimension]
  ifc: [IfcProject.RepresentationContexts, IfcSpatialStructureElement.CompositionType, IfcSite.ObjectPlacement,
        IfcBuilding.ObjectPlacement, IfcRepresentationContext.ContextType, IfcGeometricRepresentationContext.Precision,
        IfcGeometricRepresentationContext.CoordinateSpaceDimension,
        IfcGeometricRepresentationContext.WorldCoordinateSystem]
  because: The output has an outline of its own, and every placement is read in the world's axes.

- ignore: placements
  ifc: [IfcObjectPlacement]
  deep: true
  because: A placement says nothing without what it places, which is reported if it is left out.

- ignore: containment
  ifc: [IfcRelContainedInSpatialStructure, IfcRelAggregates]
  because: All that a CIS/2 file holds belongs to its structure.

- id: assembly-in-structure
  doc: An assembly that is in no other belongs to the structure.
  defaults: true
  cis2: {located_assembly: {parent_structure: the structure}}
