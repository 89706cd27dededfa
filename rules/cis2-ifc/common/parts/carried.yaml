# What IFC cannot say of a part is carried in property sets, as Lipman 2009, figure 20b suggests. These are the pieces
# that stock.yaml and cuts.yaml make those sets of; docs/property-sets.md lists them.

- fragment: <what>(name value)
  for:
    - {what: label, type: IfcLabel}
    - {what: text, type: IfcText}
    - {what: flag, type: IfcBoolean}
    - {what: integer, type: IfcInteger}
    - {what: length, type: IfcLengthMeasure}
    - {what: angle, type: IfcPlaneAngleMeasure}
    - {what: ratio, type: IfcRatioMeasure}
    - {what: area, type: IfcAreaMeasure}
    - {what: force, type: IfcForceMeasure}
    - {what: stress, type: IfcPressureMeasure}
    - {what: temperature, type: IfcThermodynamicTemperatureMeasure}
  is: {IfcPropertySingleValue: {Name: <name>, NominalValue: {<type>: <value>}}}

- fragment: list(name form value)
  is: {IfcPropertyListValue: {Name: <name>, ListValues: {as <form>: <value>}}}

- fragment: any-of(properties)
  doc: Those of these properties that have a value. None is shared, since IFC2X3 lets one complex property alone own it.
  is: {including: [for <property> in <properties>: {maybe: <property>}]}

- fragment: headed-by(name word properties)
  doc: The property that says what a set describes, and those of its other properties that have a value.
  is:
    including:
      - shared: {label(<name>): <word>}
      - for <property> in <properties>: {maybe: {shared: <property>}}

- fragment: of-kind(word properties)
  doc: The same, where that property is `Kind`.
  is: {headed-by(Kind <word>): <properties>}

- id: list-of-<form>
  doc: A list property of <form>.
  for: [{form: lengths, type: IfcLengthMeasure}, {form: ratios, type: IfcRatioMeasure}, {form: labels, type: IfcLabel}]
  form: <form>
  value: $items
  ifc: {each $item in $items: {<type>: $item}}

- id: list-of-<form>
  doc: Points in a list property, one coordinate after another.
  for: [{form: pairs, size: 2}, {form: triples, size: 3}]
  form: <form>
  value: $points
  ifc: $flat as lengths
  from_ifc: {points: flat | batch(<size>) | list}
  to_ifc: {flat: flatten(points)}

- id: section-properties
  doc: A section with its cardinal point and hand, as a list of properties.
  form: section-properties
  value:
    {name: $name, description: $description, classification: $classification, shape: $shape, cardinal: $cardinal,
     mirrored: $mirrored, by_name: $by_name}
  ifc:
    any-of():
      - label(Section): $name
      - text(SectionDescription): $description
      - label(SectionClass): $classification
      - integer(CardinalPoint): $cardinal
      - flag(Mirrored): $mirrored
      - $carried as shape-property
  from_ifc:
    shape: carried or shape_named(name)
    by_name:
      if shape and (shape.zed or shape.lipped_channel or shape.composite): true
  to_ifc: {carried: none if shape is none or shape.composite else shape}

- id: outline-property
  doc: An outline's corners, and those of its voids.
  form: shape-property
  value: {outline: {outer: $outer, voids: $voids}}
  ifc:
    IfcComplexProperty:
      Name: Shape
      UsageName: outline
      HasProperties:
        including:
          - list(Outer pairs): $outer
          - each $name $ring in $named: {IfcPropertyListValue: {Name: $name, ListValues: $ring as pairs}}
  from_ifc:
    voids for void in named | sort(attribute='name'): void.ring if void.name != 'Outer' else none
  to_ifc:
    named for n, void in voids or []: {name: "= numbered('Void ', n)", ring: $void}

- function: numbered(word, index)
  doc: Names that sort as they are numbered.
  is: word ~ '%02d' | format(index + 1)

- id: centreline-property
  doc: A bent plate's centre line.
  form: shape-property
  value: {centreline: {points: $points, thickness: $thickness}}
  ifc:
    IfcComplexProperty:
      Name: Shape
      UsageName: centreline
      HasProperties: {including: [list(Points pairs): $points, length(Thickness): $thickness]}

- id: compound-property
  doc: A compound section's components.
  form: shape-property
  value: {compound: $components}
  ifc: {IfcComplexProperty: {Name: Shape, UsageName: compound, HasProperties: $components as placed-sections}}

- id: placed-sections
  doc: Sections that each have a place, as in a compound section or a tapered part.
  form: placed-sections
  value: $sections
  ifc:
    including:
      - each $name $section $at $angle in $named:
          IfcComplexProperty:
            Name: $name
            UsageName: place
            HasProperties:
              including:
                - list(At lengths): $at
                - maybe: {angle(Angle): $angle}
                - IfcComplexProperty: {Name: Section, UsageName: section, HasProperties: $section as section-properties}
  from_ifc:
    sections for one in named | sort(attribute='name'): {angle: $one.angle, at: $one.at, section: $one.section}
  to_ifc:
    named for n, section in sections: "merge(section, {'name': numbered('Place ', n)})"

- id: sizes-property
  doc: Any other shape, by its kind and its sizes.
  form: shape-property
  value: $shape
  ifc:
    IfcComplexProperty:
      Name: Shape
      UsageName: $kind
      HasProperties:
        including:
          - each $name $size in $sizes: {length($name): $size}
          - maybe: {ratio(slope): $slope}
  from_ifc:
    pairs for one in sizes: "[one.name, one.size]"
    shape: "{kind: record(pairs + [['slope', slope]])}"
  to_ifc:
    kind: shape | first
    slope: shape[kind].slope
    sizes for name in shape[kind] | list:
      if shape[kind][name] and name != 'slope': {name: $name, size: "= shape[kind][name]"}
