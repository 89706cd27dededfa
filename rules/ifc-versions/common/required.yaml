# Rules for a value that one version requires and the other may leave out.

- fragment: required-value(side class attribute value)
  is:
    defaults: true
    <side>: {<class>: {<attribute>: <value>}}
    let: {note: "has no <attribute>, which this version requires; <value> is written"}

- fragment: required-text(side class attribute)
  is:
    defaults: true
    <side>: {<class>: {<attribute>: ""}}
    let: {note: "has no <attribute>, which this version requires; an empty text is written"}

- fragment: required-identifier(side class attribute)
  is:
    defaults: true
    <side>: {<class>: {<attribute>: = serial | string}}
    let: {note: "has no <attribute>, which this version requires; a serial number is written"}

- id: <class>-<attribute>-to-<to>
  doc: Every version requires these, and some exporters leave them out. Much would go with the instance.
  for <class> <attribute>:
    - [IfcApplication, Version]
    - [IfcApplication, ApplicationFullName]
    - [IfcApplication, ApplicationIdentifier]
    - [IfcConstraint, Name]
    - [IfcMaterial, Name]
    - [IfcOrganization, Name]
  for <to>: [old, new]
  required-text(<to> <class> <attribute>):
