# What tells one item from another: GUIDs, numbers and names (Lipman 2009, E.2).

- id: guid
  doc: An item keeps its GUID, which importers track it by (Lipman 2009, figure 36).
  aspect: true
  cis2: {any: {via managed_data_item.data_item: {instance_id: $uuid}}}
  ifc: {IfcRoot: {GlobalId: $guid}}
  to_ifc:
    first $guid: compress_guid(uuid or '')
    note if guid is none: its GUID '{{ uuid }}' is malformed or repeated, so another is derived
  to_cis2:
    first $uuid: expand_guid(guid or '')
    note if uuid is none: its GUID '{{ guid }}' is malformed or repeated, so another is derived

- id: derived-guid
  doc: A GUID that the input lacks is derived from its content, so that two models share none.
  defaults: true
  cis2:
    managed_data_item: {instance_id: "= expand_guid(derived_guid(seed, identity))", history: [], original_data: true}
  ifc:
    IfcRoot: {GlobalId: "= derived_guid(seed, identity)", OwnerHistory: the owner-history}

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
