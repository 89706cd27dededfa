# Values are copied in the file's own units. These say what they are, for the few rules that compute.

- table: prefix
  columns: [factor, prefix]
  rows: [[1000.0, KILO], [0.1, DECI], [0.01, CENTI], [0.001, MILLI], [0.000001, MICRO]]

- id: si-unit
  form: unit-size
  only: [from_old, from_new]
  value: = factor or 1.0
  old: &si {IfcSIUnit: {Prefix: $factor as prefix}}
  new: *si

- id: converted-unit
  form: unit-size
  only: [from_old, from_new]
  value: = factor * size
  old: &converted
    IfcConversionBasedUnit:
      ConversionFactor:
        IfcMeasureWithUnit: {ValueComponent: {typed $type: $factor}, UnitComponent: $size as unit-size}
  new: *converted

- global: <name>
  doc: The project's <type> in SI units.
  for:
    - {name: length_unit, type: LENGTHUNIT}
    - {name: angle_unit, type: PLANEANGLEUNIT}
    - {name: time_unit, type: TIMEUNIT}
  from_old: &declared
    each $own in $lists among IfcUnitAssignment:
      Units: {including: [{each $size in $own: {both: [{IfcNamedUnit: {UnitType: <type>}}, $size as unit-size]}}]}
    sizes: flatten(lists)
  from_new: *declared
  let:
    warn if sizes and not near((sizes | min) / (sizes | max), 1.0, 1.0e-5):
      the file declares more than one <type>, and what is computed from it takes the first
  value: = sizes[0] if sizes else 1.0
