# Units with an offset, which came with IFC4. The offset is added to a value once it is in the unit: F = 1.8 K - 459.67.

- id: fahrenheit-by-inverse-factor
  doc: The standard's own example gives Fahrenheit a factor of 1.8, which is the inverse of what a factor means.
  form: [unit, known-unit]
  only: from_ifc
  priority: 1
  ifc:
    IfcConversionBasedUnitWithOffset:
      UnitType: THERMODYNAMICTEMPERATUREUNIT
      ConversionFactor:
        IfcMeasureWithUnit: {ValueComponent: number($count), UnitComponent: {maybe: $other as known-unit}}
  when: other and near(count, 1.8, 1.0e-3)
  value: = other / count

- id: zero-by-offset
  doc: A unit's offset says where it starts. One of the other sign, or in the other unit, is known by the zero it gives.
  form: unit-zero
  only: from_ifc
  priority: 1
  ifc:
    IfcConversionBasedUnitWithOffset:
      Name: $name
      ConversionOffset: $offset
      ConversionFactor: {IfcMeasureWithUnit: {UnitComponent: $base as unit-zero}}
      maybe as known-unit: $scale
  when: scale and offset is number
  from_ifc:
    stated: base.zero - offset * scale
    usual: zero_of('CELSIUS' if near(scale, 1.0) else 'FAHRENHEIT')
    fitting for one in [stated, base.zero + offset * scale, base.zero + offset]: one if near(one, usual, 1.0e-4)
    zero: fitting[0] if fitting else stated
    named: zero_of(name or '')
    doubt:
      if named and not near(named, zero, 1.0e-3):
        = 'the offset of the unit ' ~ name ~ ' does not fit its name, and the offset was taken'
      if zero < 0: = 'the offset of the unit ' ~ name ~ ' starts it below absolute zero'
      else: $base.doubt
  value: {zero: $zero, doubt: $doubt}

- id: offset-of-another-quantity
  doc: Only a temperature has a zero to move.
  form: [unit, known-unit]
  only: from_ifc
  priority: 1
  ifc:
    IfcConversionBasedUnitWithOffset:
      Name: $name
      UnitType: {not: THERMODYNAMICTEMPERATUREUNIT}
      ConversionOffset: $offset
      ConversionFactor:
        IfcMeasureWithUnit: {ValueComponent: number($count), UnitComponent: {maybe: $other as known-unit}}
  when: other and count is number and count > 0
  from_ifc:
    warn if offset: the offset {{ offset }} of the unit {{ name }} is not applied, since it is no unit of temperature
  value: = count * other
