# How rules write and read property sets. Those that stepmap defines are named `Stepmap_...` and are listed in
# docs/property-sets.md. Equal sets are written once, and a property without a value is left out.
#
#   IfcBeam:
#     properties(Stepmap_Camber): {Rise: {IfcLengthMeasure: $rise}}

- fragment: property-list(values)
  is:
    including:
      - for <name> <value> in <values>:
          maybe: {shared: {IfcPropertySingleValue: {Name: <name>, NominalValue: <value>}}}

- fragment: property-set(set values)
  doc: A property set as a value, such as a type holds.
  is:
    shared:
      IfcPropertySet:
        Name: <set>
        HasProperties: {property-list(): <values>}

- fragment: properties(set values)
  doc: A property set among an element's attributes.
  is:
    maybe via IfcRelDefinesByProperties.RelatedObjects (<set>):
      RelatingPropertyDefinition: {property-set(<set>): <values>}

- fragment: property(name type value)
  doc: One item of a list of properties. One that has a unit of its own is not read.
  is: {maybe: {shared: {IfcPropertySingleValue: {Name: <name>, NominalValue: {<type>: <value>}, Unit: null}}}}

- fragment: explained(text)
  doc: A property's description, which IFC4X3 renames.
  is: {Description: <text>}
