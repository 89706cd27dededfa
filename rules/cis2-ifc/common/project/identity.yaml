# What tells one item from another: GUIDs, numbers and names (Lipman 2009, E.2).

- id: guid
  doc: An item keeps its GUID, which importers track it by, and its history (Lipman 2009, figure 36).
  aspect: true
  cis2:
    any:
      via managed_data_item.data_item:
        instance_id: $uuid
        originating_application: $application as application
        history: {maybe: $steps as each transaction}
  ifc: {IfcRoot: {GlobalId: $guid, OwnerHistory: {maybe: $history as history}}}
  to_ifc:
    first $guid: compress_guid(uuid or '')
    note if guid is none: its GUID '{{ uuid }}' is malformed or repeated, so another is derived
    history:
      if application or steps: {application: $application, steps: "= steps or []"}
  to_cis2:
    first $uuid: expand_guid(guid or '')
    note if uuid is none: its GUID '{{ guid }}' is malformed or repeated, so another is derived
    application: history.application
    steps: history.steps

- id: derived-guid
  doc: A GUID that the input lacks is derived from what identifies the thing, as the entries below say.
  defaults: true
  cis2:
    managed_data_item:
      instance_id: = expand_guid(provisional_guid(seed, identity))
      history: []
      original_data: true
  ifc:
    IfcRoot: {GlobalId: "= provisional_guid(seed, identity)", OwnerHistory: the owner-history}

- id: managed-<entity>
  doc: Every part, assembly, joint and element has a GUID, even one that stands for nothing in the input.
  for: [{entity: located_part}, {entity: located_assembly}, {entity: located_joint_system}, {entity: design_part},
        {entity: element}]
  defaults: true
  cis2: {<entity>: {via managed_data_item.data_item: {}}}

- id: owner-history
  doc: The owner of whatever has no history. Its date is fixed, so that the same input gives the same bytes.
  form: owner-history
  ifc:
    IfcOwnerHistory:
      OwningUser:
        IfcPersonAndOrganization:
          ThePerson: {IfcPerson: {FamilyName: Unknown}}
          TheOrganization: {IfcOrganization: {Name: Unknown}}
      OwningApplication:
        IfcApplication:
          ApplicationDeveloper: {IfcOrganization: {Name: stepmap}}
          Version: "0.1"
          ApplicationFullName: stepmap
          ApplicationIdentifier: stepmap
      ChangeAction: NOCHANGE
      CreationDate: 0

- id: item-number
  doc: CIS/2 items are numbered as they are written.
  defaults: true
  cis2: {structural_frame_item: {item_number: = serial, item_name: ""}}

- id: unnamed-<entity>
  doc: CIS/2 demands a name where IFC has none.
  for:
    - {entity: representation_item, names: {name: ""}}
    - {entity: representation, names: {name: ""}}
    - {entity: representation_context, names: {context_identifier: "", context_type: ""}}
    - {entity: coord_system, names: {coord_system_name: "", coord_system_use: ""}}
    - {entity: design_part, names: {design_part_name: ""}}
  defaults: true
  cis2: {<entity>: <names>}

- ignore: numbers
  cis2: [structural_frame_item.item_number, representation_item.name, coord_system.coord_system_name,
         coord_system.coord_system_use, coord_system.coord_system_dimensionality, managed_data_item]
  ifc: [IfcOwnerHistory, IfcRoot.OwnerHistory, IfcRoot.GlobalId]
  deep: false
  because: They identify an item within its own file alone.

- option: ids
  values: [fresh, source]
  doc: "`source` keeps the input's instance numbers where it can."

# A derived GUID follows from the thing's parent and name, and from its place only where those leave two alike.
# The entries are settled in this order. Any change to one, even to its name, changes the GUIDs that users track.

- option: project_id
  default: ""
  doc: Stands for the project in derived GUIDs. One text keeps them across renamings, and two keep two models apart.

- identifiers: guids
  doc: A project is known by its own GUID or name, and failing those by the file name in the header.
  pinned_by: project_id
  generic: ^((default|new|my|steel|the)[ _-]*)?(project|site|structure|building|model|job|frame|export|output|out|default|untitled|unnamed|unknown|undefined|none|n/a|-)?([ _-]*(name|0*1))?$
  revision: '([ _.,-]+\(?(rev(ision)?[ _.-]*(\d+|[a-z]\d*)|revised|v\d+|20\d\d-?\d\d-?\d\d)\)?)+$'
  cis2:
    attribute: managed_data_item.instance_id
    of: data_item
    project: [project.item_name, site.item_name, structure.item_name]
    volatile: structural_frame_item.item_number
  ifc:
    attribute: IfcRoot.GlobalId
    project: IfcProject.Name
    volatile: IfcRoot.OwnerHistory
    unordered: IfcBooleanResult

- identity: outline
  doc: A model has one of each, whatever it is called.
  ifc: {entity: [IfcProject, IfcSite, IfcBuilding], name: its entity}

- identity: storey
  doc: A storey is known by its name.
  ifc: {entity: IfcBuildingStorey, name: Name, else: Elevation}

- identity: assembly
  doc: An assembly is known by its marks. The storey is no parent, so a new level changes nothing.
  ifc:
    entity: IfcElementAssembly
    within: via IfcRelAggregates.RelatedObjects > RelatingObject
    name: [Name, Tag]
    else:
      - ObjectPlacement > RelativePlacement
      - via IfcRelAggregates.RelatingObject > RelatedObjects > ObjectPlacement
      - via IfcRelAggregates.RelatingObject > RelatedObjects
      - its values

- identity: element
  doc: A part, joint or weld is known by its marks. Its class is a guess that its neighbours sway, so it comes last.
  ifc:
    entity: IfcElement
    within: via IfcRelAggregates.RelatedObjects > RelatingObject
    name: [Name, Tag]
    else:
      - ObjectPlacement > RelativePlacement
      - ObjectType
      - via IfcRelAssignsToProduct.RelatingProduct > RelatedObjects
      - via IfcRelDefinesByProperties.RelatedObjects > RelatingPropertyDefinition
      - its values
      - its entity

- identity: bolt
  doc: A bolt is known by its place in its layout, whatever its size.
  ifc:
    entity: IfcMechanicalFastener
    within: via IfcRelAssignsToProduct.RelatedObjects > RelatingProduct
    else: [ObjectPlacement > RelativePlacement, its values]

- identity: group
  doc: An analysis model, load case, combination or zone is known by its name.
  ifc:
    entity: IfcGroup
    within: via IfcRelAggregates.RelatedObjects > RelatingObject
    name: [Name, ObjectType]
    else:
      - its entity
      - its single values
      - via IfcRelAssignsToGroup.RelatedObjects > RelatingGroup
      - via IfcRelAssignsToGroup.RelatingGroup > RelatedObjects

- identity: results
  doc: A group of results is known by its load group, since it may stand for several sets with several names.
  ifc:
    entity: IfcStructuralResultGroup
    name: ResultForLoadGroup
    else: [Name, via IfcRelAssignsToGroup.RelatingGroup > RelatedObjects]

- identity: <thing>
  doc: An analysis <thing> is known by its name in its model.
  for <thing> <entity> in: [[node, IfcStructuralConnection], [member, IfcStructuralMember]]
  ifc:
    entity: <entity>
    within:
      - via IfcRelAssignsToGroup.RelatedObjects > RelatingGroup > is IfcStructuralAnalysisModel
      - via IfcRelAggregates.RelatedObjects > RelatingObject
    name: Name
    else: [Representation, its values]

- identity: load
  doc: A load or result is known by its name, its case and what it acts on.
  ifc:
    entity: IfcStructuralActivity
    within:
      - via IfcRelConnectsStructuralActivity.RelatedStructuralActivity > RelatingElement
      - via IfcRelAssignsToGroup.RelatedObjects > RelatingGroup
    name: Name
    else: [Representation, AppliedLoad, its values]

- identity: product
  doc: A grid, or anything else that has a place, is known by its class and name.
  ifc: {entity: IfcProduct, name: [its entity, Name], else: [ObjectPlacement, its values]}

- identity: property-set
  doc: Equal things share a set, so it is known by what it says. A design member's Key is only a record's number.
  ifc:
    entity: IfcPropertySetDefinition
    name: [its entity, its single values, HasProperties > unless Name is Key, Quantities]
    else:
      - via IfcRelDefinesByProperties.RelatingPropertyDefinition > RelatedObjects
      - via IfcTypeObject.HasPropertySets
      - its values

- identity: type
  doc: Equal parts share a type, so it is known by its shape and material.
  ifc:
    entity: IfcTypeObject
    name: [its entity, its values, via IfcRelAssociatesMaterial.RelatedObjects > RelatingMaterial]
    else: via IfcRelDefinesByType.RelatingType > RelatedObjects

- identity: relationship
  doc: A relationship is known by its single ends, so it stays when its list gains or loses a member.
  ifc: {entity: IfcRelationship, name: [its entity, its single values], else: its values}

# Toward CIS/2 nearly everything brings its GUID. These are for what the rules add.

- identity: own-assembly
  doc: The assembly of a part that stands alone is known by that part.
  cis2:
    entity: located_assembly
    name: via located_part.parent_assembly
    else: [item_name, location]

- identity: located-item
  doc: A further part or joint that one element gives is known by its assembly, name and place.
  cis2:
    entity: [located_part, located_joint_system]
    within: [its entity, parent_assembly, item_name]
    else: [location > axes_definition, its values]

- identity: design-part
  doc: A further design part is known by its name and place.
  cis2: {entity: design_part, within: design_part_name, else: [locations, its values]}

- identity: analysis-element
  doc: A further element that one member gives is known by its name and its nodes.
  cis2:
    entity: element
    within: parent_model > model_name
    name: element_name
    else: [via element_node_connectivity.connecting_element > connecting_node > node_coords, its values]
