# Where the model is on the earth: its map conversion, true north, and its site. CIS/2 has no place for these, so they
# are the project's properties, in the set Stepmap_Place. Eastings, northings and the height are in the map's unit, and
# `Scale` is how many of those make a millimetre.

- option: coordinates
  values: [local, map]
  doc: "`map` applies the map conversion, so that coordinates are eastings, northings and heights."

- global: map_sets
  doc: IFC2X3 has no entities for a map, and tools agree on these property sets instead. The names are in small letters.
  value: [epset_mapconversion, epset_projectedcrs]

- global: stated_place
  doc: All that the input says of its place. The first statement counts.
  from_ifc:
    each $one in $contexts among IfcGeometricRepresentationContext: {is map-facts: $one}
    each $one in $sets among IfcPropertySet: {is map-facts: $one}
    each $one in $norths among IfcGeometricRepresentationContext: {is north: $one}
    each $one in $sites among IfcSite: {as site-place: $one}
    pairs for pair in flatten((contexts + sets + norths + sites) | map('items') | map('list') | list):
      pair if pair[1] is not none
    place: record(pairs | unique(attribute='0') | list)
  from_cis2:
    each $one in $lists among project: {as properties: $one}
    properties: flatten(lists)
    from-properties(Stepmap_Place place):
  value: $place

- global: map_axes
  doc: The model's axes on the map, in millimetres, if they are to be applied.
  let:
    is_applied: coordinates == 'map' and stated_place.Eastings is not none
    warn if coordinates == 'map' and not is_applied: the model has no map conversion, so its coordinates stay local
    unit: scale_by_name(stated_place.MapUnit, false) or 1 / (stated_place.Scale or 1.0e-3)
    warn if is_applied and not near(unit * stated_place.Scale, 1.0):
      the map's scale of {{ unit * stated_place.Scale }} is not applied, so that the steel keeps its sizes
  value:
    if is_applied: >-
      = axes(scale([stated_place.Eastings, stated_place.Northings or 0, stated_place.OrthogonalHeight or 0], unit),
             [stated_place.XAxisAbscissa | default(1), stated_place.XAxisOrdinate or 0, 0])

- global: place
  doc: What the output says of its place. Once the conversion is applied, none is left to do.
  let:
    applied: map_axes if coordinates == 'map' else none
    north: vector_in(applied, numbers_in(stated_place.North) + [0]) if applied and stated_place.North else none
  value:
    if applied: >-
      = merge(stated_place, {'Eastings': 0.0, 'Northings': 0.0, 'OrthogonalHeight': 0.0, 'XAxisAbscissa': 1.0,
                             'XAxisOrdinate': 0.0, 'North': north[:2] | join(' ') if north else none, 'Site': none})
    else: = stated_place

- function: numbers_in(text)
  is: text | string | split | map('float') | list if text else none

- fragment: map-numbers()
  is:
    {Eastings: {raw: $east}, Northings: {raw: $north}, OrthogonalHeight: {raw: $height}, XAxisAbscissa: $along_x,
     XAxisOrdinate: $along_y, Scale: $scale}

- fragment: map-system()
  is:
    {Name: $name, Description: $about, GeodeticDatum: $datum, VerticalDatum: $vertical, MapProjection: $projection,
     MapZone: $zone}

- id: any-map
  doc: A map conversion and its system. The scale is for the project's own unit of length.
  abstract: true
  form: map-facts
  value:
    {Eastings: $east, Northings: $north, OrthogonalHeight: $height, XAxisAbscissa: $along_x, XAxisOrdinate: $along_y,
     Scale: $per_millimetre, Name: $name, Description: $about, GeodeticDatum: $datum, VerticalDatum: $vertical,
     MapProjection: $projection, MapZone: $zone, MapUnit: $unit}
  from_ifc: {per_millimetre: "(scale or 1.0) / ifc_unit('LENGTHUNIT', 1000.0) if east is not none else none"}
  to_ifc: {scale: "(per_millimetre or 1.0e-3) * ifc_unit('LENGTHUNIT', 1000.0)"}

- fragment: map-properties(values)
  is:
    including:
      - for <name> <type> <value> in <values>:
          maybe: {IfcPropertySingleValue: {Name: <name>, NominalValue: {read: {raw: {typed $<name>: <value>}}, write: {raw: {<type>: <value>}}}}}

- fragment: conversion-properties()
  is:
    map-properties():
      [[Eastings, IfcLengthMeasure, $east], [Northings, IfcLengthMeasure, $north],
       [OrthogonalHeight, IfcLengthMeasure, $height], [XAxisAbscissa, IfcReal, $along_x], [XAxisOrdinate, IfcReal, $along_y],
       [Scale, IfcReal, $scale]]

- fragment: system-properties()
  is:
    map-properties():
      [[Name, IfcLabel, $name], [Description, IfcText, $about], [GeodeticDatum, IfcIdentifier, $datum],
       [VerticalDatum, IfcIdentifier, $vertical], [MapProjection, IfcIdentifier, $projection],
       [MapZone, IfcIdentifier, $zone], [MapUnit, IfcIdentifier, $unit]]

- id: map-in-a-set
  doc: Either of the agreed property sets.
  extends: any-map
  only: from_ifc
  ifc:
    IfcPropertySet:
      this:
        either:
          - IfcPropertySet: {Name: ePSet_MapConversion, HasProperties: conversion-properties()}
          - IfcPropertySet: {Name: ePSet_ProjectedCRS, HasProperties: system-properties()}
      each $holder in $holders via IfcRelDefinesByProperties.RelatingPropertyDefinition: {RelatedObjects: $holder}

- id: map-as-sets
  doc: IFC2X3 gets both, on its project.
  schemas: [ifc2x3]
  extends: any-map
  only: to_ifc
  ifc:
    - IfcRelDefinesByProperties:
        RelatedObjects: [the project]
        RelatingPropertyDefinition: {IfcPropertySet: {Name: ePSet_MapConversion, HasProperties: conversion-properties()}}
    - if name:
        IfcRelDefinesByProperties:
          RelatedObjects: [the project]
          RelatingPropertyDefinition: {IfcPropertySet: {Name: ePSet_ProjectedCRS, HasProperties: system-properties()}}

- id: map-conversion
  doc: From IFC4 on, a map conversion leads from the model's context.
  schemas: [ifc4, ifc4x3]
  extends: any-map
  ifc:
    read:
      IfcGeometricRepresentationContext:
        via IfcMapConversion.SourceCRS:
          map-numbers():
          TargetCRS: &system {IfcProjectedCRS: {map-system(): , MapUnit: $unit as map-unit}}
    write: {IfcMapConversion: {SourceCRS: the model-context, map-numbers(): , TargetCRS: *system}}
  to_ifc: {name: name or 'Unknown'}

- id: rigid-operation
  doc: IFC4X3 may shift the model without turning it.
  schemas: [ifc4x3]
  extends: any-map
  only: from_ifc
  ifc:
    IfcGeometricRepresentationContext:
      via IfcRigidOperation.SourceCRS:
        FirstCoordinate: {raw: {IfcLengthMeasure: $east}}
        SecondCoordinate: {raw: {IfcLengthMeasure: $north}}
        Height: {raw: $height}
        TargetCRS: {IfcProjectedCRS: {map-system(): , MapUnit: $unit as map-unit}}
  from_ifc:
    along_x: 1.0
    along_y: 0.0
    scale: ifc_unit('LENGTHUNIT', 1000.0) / (scale_by_name(unit, false) or ifc_unit('LENGTHUNIT', 1000.0))

- id: map-unit
  doc: A map's unit, by its name.
  schemas: [ifc4, ifc4x3]
  form: map-unit
  value: $name
  ifc:
    read: {either: [{IfcSIUnit: {Prefix: $prefix, Name: $word}}, {IfcConversionBasedUnit: {Name: $word}}]}
    write: $size as length-unit
  from_ifc: {name: (prefix or '') ~ word}
  to_ifc:
    size: scale_by_name(name, false)
    warn if not size: "the map's unit, {{ name }}, is not known, and is left out"

- id: true-north
  doc: North is the y axis, unless a context says otherwise.
  form: north
  only: from_ifc
  value: {North: "= north[:2] | join(' ')"}
  ifc: {IfcGeometricRepresentationContext: {TrueNorth: $north as direction}}
  when: north and (north[1] <= 0 or north[0] | abs > 1.0e-6 * north[1])

- id: site-place
  doc: A site's latitude, longitude and elevation, and its axes as origin, x and z.
  form: site-place
  only: from_ifc
  value:
    Latitude: = latitude | join(' ') if latitude else none
    Longitude: = longitude | join(' ') if longitude else none
    Elevation: = elevation or none
    Site: = (frame.origin + frame.x + frame.z) | join(' ') if frame and not near(frame, axes()) else none
  ifc:
    IfcSite:
      {RefLatitude: $latitude, RefLongitude: $longitude, RefElevation: $elevation, ObjectPlacement: {try: $frame as frame}}

- function: axes_in(numbers)
  is: axes(numbers[:3], numbers[3:6], numbers[6:])

- fragment: site-place()
  is:
    RefLatitude: = numbers_in(place.Latitude) | map('int') | list if place.Latitude else none
    RefLongitude: = numbers_in(place.Longitude) | map('int') | list if place.Longitude else none
    RefElevation: = place.Elevation or none
    if place.Site: {ObjectPlacement: {as frame: = axes_in(numbers_in(place.Site))}}

- id: place-on-map
  doc: The output is put on the map as the input was.
  when: place.Eastings is not none
  ifc: $place as map-facts

- id: place-of-project
  doc: CIS/2 keeps the place with the project.
  cis2: $item
  to_cis2:
    as-properties(Stepmap_Place place):
    when: properties
    make $item: the project
    add to $item: item-properties()
