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
      ConversionFactor: {IfcMeasureWithUnit: {ValueComponent: {typed $type: $factor}, UnitComponent: $size as unit-size}}
  new: *converted

- global: <name>
  doc: The project's <type> in SI units.
  for: [{name: length_unit, type: LENGTHUNIT}, {name: angle_unit, type: PLANEANGLEUNIT}, {name: time_unit, type: TIMEUNIT}]
  from_old: &declared
    each $size in $sizes among IfcUnitAssignment:
      Units: {including: [{both: [{IfcNamedUnit: {UnitType: <type>}}, $size as unit-size]}]}
  from_new: *declared
  value: = sizes[0] if sizes else 1.0
