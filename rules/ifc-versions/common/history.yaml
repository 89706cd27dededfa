# Identity and ownership of what a step makes, and of what comes without them.

- id: guid-to-<to>
  doc: A new object or relationship gets a GUID that is derived from the input.
  for: [{to: old}, {to: new}]
  defaults: true
  <to>: {IfcRoot: {GlobalId: "= derived_guid(seed, identity)"}}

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
