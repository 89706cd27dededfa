# Where the model is on a map. IFC2X3 has no entities for that, and tools agree on two property sets instead.

- id: unit-name
  form: unit-name
  only: from_new
  value: = (prefix or '') ~ name
  new:
    either:
      - {IfcSIUnit: {Prefix: $prefix, Name: $name}}
      - {IfcConversionBasedUnit: {Name: $name}}
      - {IfcContextDependentUnit: {Name: $name}}

- id: map-conversion
  doc: Eastings and northings are in the map's unit, which need not be the project's.
  for:
    - system:
        {Name: IfcLabel, Description: IfcText, GeodeticDatum: IfcIdentifier, VerticalDatum: IfcIdentifier,
         MapProjection: IfcIdentifier, MapZone: IfcIdentifier}
  only: to_old
  aspect: true
  new:
    IfcProject:
      OwnerHistory: $history
      RepresentationContexts:
        including:
          - IfcGeometricRepresentationContext:
              via IfcMapConversion.SourceCRS:
                attributes(): &conversion
                  {Eastings: IfcLengthMeasure, Northings: IfcLengthMeasure, OrthogonalHeight: IfcLengthMeasure,
                   XAxisAbscissa: IfcReal, XAxisOrdinate: IfcReal, Scale: IfcReal}
                TargetCRS: {IfcProjectedCRS: {attributes(): <system>, MapUnit: $MapUnit as unit-name}}
  old:
    IfcProject:
      map-set(ePSet_MapConversion): *conversion
      map-set(ePSet_ProjectedCRS): {<system>: , MapUnit: IfcIdentifier}

- fragment: map-set(set values)
  is:
    via IfcRelDefinesByProperties.RelatedObjects (<set>):
      OwnerHistory: $history
      RelatingPropertyDefinition:
        IfcPropertySet: {OwnerHistory: $history, Name: <set>, HasProperties: {properties(): <values>}}

- id: map-from-sets
  doc: Going up, the two sets become a conversion from the model's context.
  only: to_new
  priority: 1
  old:
    IfcPropertySet:
      Name: ePSet_MapConversion
      HasProperties:
        properties():
          {Eastings: IfcLengthMeasure, Northings: IfcLengthMeasure, OrthogonalHeight: IfcLengthMeasure,
           XAxisAbscissa: IfcReal, XAxisOrdinate: IfcReal, Scale: IfcReal}
  new:
    IfcMapConversion:
      SourceCRS: $map_context
      TargetCRS: {as map-system: = map_system}
      Eastings: $Eastings
      Northings: $Northings
      OrthogonalHeight: = OrthogonalHeight or 0.0
      XAxisAbscissa: $XAxisAbscissa
      XAxisOrdinate: $XAxisOrdinate
      Scale: $Scale
  when: map_context and Eastings is not none and Northings is not none

- global: map_context
  doc: The context of the model's shapes.
  from_old:
    each $one in $found among IfcProject:
      peek:
        IfcProject:
          RepresentationContexts:
            including: [{IfcGeometricRepresentationContext: {this: $one, CoordinateSpaceDimension: 3}}]
  value: = found[0]

- global: map_system
  doc: The first map system that a set describes.
  from_old: {each $one in $found among IfcPropertySet: {is map-system: $one}}
  value: "= found[0] or {'Name': 'Unknown'}"

- id: map-system
  doc: A map's system. Its unit is kept if it is the metre.
  form: map-system
  only: [from_old, to_new]
  shared: true
  value:
    {Name: $Name, Description: $Description, GeodeticDatum: $GeodeticDatum, VerticalDatum: $VerticalDatum,
     MapProjection: $MapProjection, MapZone: $MapZone, MapUnit: $MapUnit}
  old:
    IfcPropertySet:
      Name: ePSet_ProjectedCRS
      HasProperties:
        including:
          - map-property(Name):
          - map-property(Description):
          - map-property(GeodeticDatum):
          - map-property(VerticalDatum):
          - map-property(MapProjection):
          - map-property(MapZone):
          - map-property(MapUnit):
  new:
    IfcProjectedCRS:
      Name: = Name or 'Unknown'
      Description: $Description
      GeodeticDatum: $GeodeticDatum
      VerticalDatum: $VerticalDatum
      MapProjection: $MapProjection
      MapZone: $MapZone
      MapUnit: {if metric: {IfcSIUnit: {UnitType: LENGTHUNIT, Prefix: "= metric[0] or none", Name: METRE}}}
  to_new:
    metric: captures((MapUnit or '') | upper, '^(MILLI|CENTI|KILO)?MET(?:RE|ER)S?$')
    warn if MapUnit and not metric: "the map's unit, {{ MapUnit }}, is not carried"

- fragment: map-property(name)
  is: {maybe: {IfcPropertySingleValue: {Name: <name>, NominalValue: {typed $<name>_type: $<name>}}}}

- id: map-set-used
  doc: A set that has become a map conversion or its system no longer belongs to anything.
  only: to_new
  priority: 2
  old:
    IfcRelDefinesByProperties:
      RelatedObjects: _
      RelatingPropertyDefinition:
        IfcPropertySet: {Name: {either: [ePSet_MapConversion, ePSet_ProjectedCRS]}}
  new: $map_conversion
  when: map_conversion

- global: map_conversion
  doc: The first set that becomes a map conversion.
  from_old:
    each $one in $found among IfcPropertySet:
      peek:
        IfcPropertySet:
          this: $one
          Name: ePSet_MapConversion
          HasProperties:
            including:
              - IfcPropertySingleValue: {Name: Eastings, NominalValue: {IfcLengthMeasure: _}}
              - IfcPropertySingleValue: {Name: Northings, NominalValue: {IfcLengthMeasure: _}}
  value: = found[0] if map_context else none
