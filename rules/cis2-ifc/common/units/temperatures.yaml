# Where a scale of temperature starts. A unit's `zero` is in kelvin, and `doubt` says why it may be wrong.

- id: zero-by-name
  doc: Only its name tells where a scale starts, unless it has an offset.
  form: unit-zero
  only: [from_cis2, from_ifc]
  cis2: &named {any: {as unit-name: $name, maybe as known-unit: $scale}}
  ifc: *named
  let:
    zero: zero_of(name or '')
    doubt:
      if not zero and not matches(name, '(?i)kelvin|rankine|^\\W*(deg\\w*\\W*)?[KR]$'):
        = 'the unit ' ~ name ~ ' does not say where it starts, and is taken to start at absolute zero'
  value: {zero: $zero, doubt: $doubt}

- global: ifc_temperature
  doc: The zero of the project's unit of temperature.
  from_ifc:
    each $start in $starts among IfcProject:
      UnitsInContext:
        peek:
          IfcUnitAssignment:
            Units: {including: [{IfcNamedUnit: {UnitType: THERMODYNAMICTEMPERATUREUNIT, as unit-zero: $start}}]}
  from_cis2: {starts: []}
  value: "= starts[0] if starts else {'zero': 0.0}"
