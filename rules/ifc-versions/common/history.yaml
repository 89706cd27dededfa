# Identity and ownership of what a step makes, and of what comes without them.

- id: guid-to-<to>
  doc: A new object or relationship gets a GUID that is derived from what identifies it, as the entries below say.
  for: [{to: old}, {to: new}]
  defaults: true
  <to>: {IfcRoot: {GlobalId: "= provisional_guid(seed, identity)"}}

# The entries are settled in this order. Any change to one, even to its name, changes the GUIDs that users track.

- option: project_id
  default: ""
  doc: Stands for the project in derived GUIDs. One text keeps them across renamings, and two keep two models apart.

- identifiers: guids
  doc: A project is known by its GUID.
  pinned_by: project_id
  old: &guids {attribute: IfcRoot.GlobalId, project: IfcProject.Name, volatile: IfcRoot.OwnerHistory}
  new: *guids

- identity: object
  doc: A new object is known by its whole, its class and its name.
  old: &object
    entity: IfcObject
    within: via IfcRelAggregates.RelatedObjects > RelatingObject
    name: [its entity, Name]
    else: [ObjectPlacement, its values]
  new: *object

- identity: group
  doc: A new group, such as holds a load factor, is known by the group that it is in and by its name or its members.
  old: &group
    entity: IfcGroup
    within: via IfcRelAssignsToGroup.RelatedObjects > RelatingGroup
    name: Name
    else: [via IfcRelAssignsToGroup.RelatingGroup > RelatedObjects, its values]
  new: *group

- identity: type
  doc: A new type is known by its class and its name.
  old: &type
    entity: IfcTypeObject
    name: [its entity, Name]
    else: [via IfcRelDefinesByType.RelatingType > RelatedObjects, its values]
  new: *type

- identity: property-set
  doc: A new property set is made for one owner, and is known by that and its name.
  old: &set
    entity: IfcPropertySetDefinition
    within:
      - via IfcRelDefinesByProperties.RelatingPropertyDefinition > RelatedObjects
      - via IfcTypeObject.HasPropertySets
    name: Name
    else: its values
  new: *set

- identity: relationship
  doc: A new relationship is known by its single ends, so it stays when its list gains or loses a member.
  old: &relationship {entity: IfcRelationship, name: [its entity, its single values], else: its values}
  new: *relationship

- id: unknown-organization
  form: unknown-organization
  old: {IfcOrganization: {Name: Unknown}}
  new: {IfcOrganization: {Name: Unknown}}

- id: unknown-person
  form: unknown-person
  old: {IfcPerson: {FamilyName: Unknown}}
  new: {IfcPerson: {FamilyName: Unknown}}

- id: unknown-user
  form: unknown-user
  old: &user
    IfcPersonAndOrganization: {ThePerson: the unknown-person, TheOrganization: the unknown-organization}
  new: *user

- id: unknown-application
  form: unknown-application
  old: &application
    IfcApplication:
      ApplicationDeveloper: the unknown-organization
      Version: Unknown
      ApplicationFullName: Unknown
      ApplicationIdentifier: Unknown
  new: *application

- id: blank-history
  doc: The owner history of what has none. Up to IFC2X3 every object and relationship needs one.
  form: blank-history
  old: &history
    IfcOwnerHistory:
      OwningUser: the unknown-user
      OwningApplication: the unknown-application
      ChangeAction: NOCHANGE
      CreationDate: 0
  new: *history

- id: <class>-<attribute>-to-<to>
  doc: Every version requires these, and some exporters leave them out. All that has the history would go with it.
  for:
    - {class: IfcOwnerHistory, attribute: OwningUser, value: the unknown-user}
    - {class: IfcOwnerHistory, attribute: OwningApplication, value: the unknown-application}
    - {class: IfcOwnerHistory, attribute: CreationDate, value: 0}
    - {class: IfcPersonAndOrganization, attribute: ThePerson, value: the unknown-person}
    - {class: IfcPersonAndOrganization, attribute: TheOrganization, value: the unknown-organization}
    - {class: IfcApplication, attribute: ApplicationDeveloper, value: the unknown-organization}
  for <to>: [old, new]
  defaults: true
  <to>: {<class>: {<attribute>: <value>}}
  let: {note: "has no <attribute>; a blank one is written"}

- fragment: required-history(side)
  is:
    defaults: true
    <side>: {IfcRoot: {OwnerHistory: the blank-history}}
    let: {note: "this version requires owner histories; a blank one is written where there is none"}
