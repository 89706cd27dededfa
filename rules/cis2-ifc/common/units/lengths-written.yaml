# The unit in which lengths are written. Weights are kilograms, and IFC's areas and volumes are in metres.

- option: units
  values: [mm, source, m, inch]
  doc: The output's unit of length. `source` keeps the input's.

- global: written_length
  doc: How many millimetres make that unit.
  from_cis2: {own: {if units == 'source': = coordinate_unit}}
  from_ifc:
    own:
      if units == 'source': = (ifc_units.declared | selectattr('type', 'eq', 'LENGTHUNIT') | first).scale or 1000.0
  value:
    if units == 'source': $own
    if units == 'inch': 25.4
    if units == 'm': 1000.0
    else: 1.0

- global: written_scales
  doc: The IFC units that are not those of the rules.
  value: written-scales()

- fragment: written-scales()
  doc: units-written.yaml gives this again, beside the units. A copy of it that does not, declares the rules' own.
  is: {LENGTHUNIT: 1.0}

- id: kilogram
  doc: The unit of weights.
  form: kilogram
  cis2: {mass_unit: {}, si_unit: {prefix: KILO, name: GRAM}}
  ifc: {IfcSIUnit: {UnitType: MASSUNIT, Prefix: KILO, Name: GRAM}}

- id: millimetre-as-length-unit
  doc: A unit of length, by how many millimetres make it.
  form: length-unit
  only: [to_cis2, to_ifc]
  value: 1.0
  cis2: the millimetre
  ifc: the millimetre

- id: metre-as-length-unit
  doc: The metre.
  form: length-unit
  only: [to_cis2, to_ifc]
  shared: true
  value: 1000.0
  cis2: {length_unit: {}, si_unit: {name: METRE}}
  ifc: {IfcSIUnit: {UnitType: LENGTHUNIT, Name: METRE}}

- id: converted-length-unit
  doc: Any other is defined from the millimetre.
  form: length-unit
  only: [to_cis2, to_ifc]
  shared: true
  value: $size
  let:
    name:
      if near(size, 25.4): INCH
      if near(size, 304.8): FOOT
      if near(size, 10.0): CENTIMETRE
      else: = size ~ ' MILLIMETRES'
  cis2:
    length_unit: {dimensions: length-power(1.0)}
    conversion_based_unit:
      name: $name
      conversion_factor:
        length_measure_with_unit: {value_component: {raw: {length_measure: $size}}, unit_component: the millimetre}
  ifc:
    IfcConversionBasedUnit:
      Dimensions:
        IfcDimensionalExponents:
          {LengthExponent: 1, MassExponent: 0, TimeExponent: 0, ElectricCurrentExponent: 0,
           ThermodynamicTemperatureExponent: 0, AmountOfSubstanceExponent: 0, LuminousIntensityExponent: 0}
      UnitType: LENGTHUNIT
      Name: $name
      ConversionFactor:
        IfcMeasureWithUnit: {ValueComponent: {raw: {IfcLengthMeasure: $size}}, UnitComponent: the millimetre}
