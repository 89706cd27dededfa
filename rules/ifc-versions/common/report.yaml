# What the report needs to know: how a note names an object, and what is no loss.

- id: mark-and-guid
  doc: A note names an object by its tag and its GUID.
  form: mark-and-guid
  only: [from_old, from_new]
  value: {mark: $tag, guid: $guid}
  old: &object {IfcRoot: {GlobalId: $guid, this: {maybe: {IfcElement: {Tag: $tag}}}}}
  new: *object

- ignore: merged-identities
  old: &merged [IfcRelationship.GlobalId, IfcRelationship.OwnerHistory, IfcPropertyDefinition.GlobalId,
                IfcPropertyDefinition.OwnerHistory]
  new: *merged
  because: A relationship or a property set that is merged into another goes by the identity of that one.

- blanks: owners-and-properties
  are: harmless
  old: &owners
    [IfcRoot.OwnerHistory, IfcOwnerHistory.OwningUser, IfcOwnerHistory.OwningApplication, IfcOwnerHistory.ChangeAction,
     IfcPersonAndOrganization.ThePerson, IfcPersonAndOrganization.TheOrganization, IfcApplication.ApplicationDeveloper,
     IfcPropertySingleValue.NominalValue]
  new: *owners
  because: Many exporters leave them out, and nothing is made up for them.
