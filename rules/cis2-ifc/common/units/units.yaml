# Units (Lipman 2009, E.1). CIS/2 has a unit for each value, and IFC one for each kind of quantity.
# Rules see millimetre, newton, tonne, second, radian and kelvin. units-written.yaml has what the outputs declare.
# A unit is read as its scale: how many of ours make one of it.

- table: si-prefix
  columns: [scale, prefix]
  rows: [[1.0e+18, EXA], [1.0e+15, PETA], [1.0e+12, TERA], [1.0e+9, GIGA], [1.0e+6, MEGA], [1.0e+3, KILO],
         [100.0, HECTO], [10.0, DECA], [0.1, DECI], [0.01, CENTI], [1.0e-3, MILLI], [1.0e-6, MICRO], [1.0e-9, NANO],
         [1.0e-12, PICO], [1.0e-15, FEMTO], [1.0e-18, ATTO]]

- global: si_units
  doc: The SI units that differ from ours.
  value: {METRE: 1.0e+3, SQUARE_METRE: 1.0e+6, CUBIC_METRE: 1.0e+9, GRAM: 1.0e-6, PASCAL: 1.0e-6, JOULE: 1.0e+3,
          WATT: 1.0e+3}

- global: unit_words
  doc: >-
    Units known by name alone. A name may join several, in the plural too, as `KIPS_PER_SQUARE_INCH` and `kN/m2` do.
    Degrees of temperature are differences.
  value: {
    MILLIMETRE: 1.0, MILLIMETER: 1.0, MM: 1.0, CENTIMETRE: 10.0, CENTIMETER: 10.0, CM: 10.0,
    METRE: 1000.0, METER: 1000.0, M: 1000.0,
    INCH: 25.4, IN: 25.4, FOOT: 304.8, FEET: 304.8, FT: 304.8, YARD: 914.4, YD: 914.4, MIL: 0.0254,
    NEWTON: 1.0, N: 1.0, KILONEWTON: 1.0e+3, KN: 1.0e+3, MEGANEWTON: 1.0e+6, MN: 1.0e+6,
    POUND: 4.4482216152605, LB: 4.4482216152605, LBF: 4.4482216152605, POUND_FORCE: 4.4482216152605,
    KIP: 4448.2216152605, KGF: 9.80665, KILOGRAM_FORCE: 9.80665, TONNE_FORCE: 9806.65,
    PASCAL: 1.0e-6, PA: 1.0e-6, KILOPASCAL: 1.0e-3, KPA: 1.0e-3, MEGAPASCAL: 1.0, MPA: 1.0, GPA: 1.0e+3,
    PSI: 6.894757293168e-3, KSI: 6.894757293168, PSF: 4.788025898034e-5, KSF: 4.788025898034e-2,
    RADIAN: 1.0, RAD: 1.0, DEGREE: 0.017453292519943295, DEG: 0.017453292519943295,
    KELVIN: 1.0, CELSIUS: 1.0, DEGREE_CELSIUS: 1.0, CENTIGRADE: 1.0,
    FAHRENHEIT: 0.5555555555555556, DEGREE_FAHRENHEIT: 0.5555555555555556,
    SECOND: 1.0, SEC: 1.0, MINUTE: 60.0, HOUR: 3600.0, DAY: 86400.0, HERTZ: 1.0, HZ: 1.0,
    RATIO: 1.0, UNITLESS: 1.0, NONE: 1.0, PERCENT: 0.01}

- global: mass_words
  doc: What words mean in a unit of mass, or of mass for each length, area or volume.
  value: {GRAM: 1.0e-6, KILOGRAM: 1.0e-3, KG: 1.0e-3, TONNE: 1.0,
          POUND: 4.5359237e-4, LB: 4.5359237e-4, LBM: 4.5359237e-4, POUND_MASS: 4.5359237e-4, KIP: 0.45359237}

- function: scale_by_name(name, of_mass)
  is: unit_scale(name or '', merge(unit_words, mass_words) if of_mass else unit_words)

# Reading. `as unit` stops the run at a unit that cannot be worked out; `maybe: $x as known-unit` gives none.

- id: si-unit
  doc: An SI unit, perhaps with a prefix (Lipman 2009, figure 35).
  form: [unit, known-unit]
  cis2: {si_unit: {prefix: $prefix as si-prefix, name: $name}}
  ifc: {IfcSIUnit: {Prefix: $prefix as si-prefix, Name: $name}}
  let:
    power:
      if name == 'CUBIC_METRE': 3
      if name == 'SQUARE_METRE': 2
      else: 1
  value: = (prefix or 1.0) ** power * (si_units[name] | default(1.0))

- id: converted-unit
  doc: A unit given as so many of another.
  form: [unit, known-unit]
  cis2:
    conversion_based_unit:
      name: $name
      conversion_factor:
        measure_with_unit: {value_component: number($count), unit_component: {maybe: $other as known-unit}}
      this: {maybe: {either: [{length_unit: {this: $sizing}}, {plane_angle_unit: {this: $sizing}}]}}
  ifc:
    IfcConversionBasedUnit:
      Name: $name
      this: {maybe: {IfcNamedUnit: {UnitType: {either: [LENGTHUNIT, PLANEANGLEUNIT]}, this: $sizing}}}
      ConversionFactor:
        IfcMeasureWithUnit: {ValueComponent: number($count), UnitComponent: {maybe: $other as known-unit}}
  when: other and count is number and count > 0
  let:
    named: scale_by_name(name, false) if sizing else none
    warn if named and not near(count * other / named, 1.0, 0.01):
      the factor of the unit {{ name }} does not fit its name, and the factor was taken
  value: = count * other

- id: derived-unit
  doc: A product of powers of other units.
  form: [unit, known-unit]
  cis2:
    derived_unit:
      elements:
        each $base $power in $factors: {derived_unit_element: {unit: {maybe: $base as known-unit}, exponent: $power}}
  ifc:
    IfcDerivedUnit:
      Elements:
        each $base $power in $factors: {IfcDerivedUnitElement: {Unit: {maybe: $base as known-unit}, Exponent: $power}}
  when: factors | rejectattr('base') | list | length == 0
  let:
    scales for factor in factors: factor.base ** factor.power
  value: = product(scales)

- id: named-unit
  doc: A unit that the file names and does not define, as SDS/2 does `INCH`.
  form: [unit, known-unit]
  only: [from_cis2, from_ifc]
  priority: -1
  cis2: {named_unit: {as unit-name: $name, maybe as mass-unit: $of_mass}}
  ifc: {IfcNamedUnit: {as unit-name: $name, UnitType: $type}}
  from_ifc: {of_mass: type == 'MASSUNIT'}
  let: {scale: "scale_by_name(name, of_mass)"}
  when: scale is not none
  value: $scale

- id: unnamed-ratio
  doc: A ratio's unit needs no name.
  form: [unit, known-unit]
  only: from_cis2
  priority: -1
  cis2: {ratio_unit: {this: {not: {context_dependent_unit: {}}}}}
  value: 1.0

- id: unknown-unit
  doc: No size is guessed.
  form: unit
  priority: -2
  cis2: {any: {as unit-name: $name}}
  ifc: {any: {as unit-name: $name}}
  let:
    stop: the unit '{{ name }}' has no size in the file, and is not among the `unit_words` of units.yaml
  value: 1.0

- id: unit-name
  doc: What a unit is called.
  form: unit-name
  only: [from_cis2, from_ifc]
  cis2:
    either:
      - context_dependent_unit: {name: $name}
      - conversion_based_unit: {name: $name}
      - si_unit: {name: $name}
      - any: {its entity: $name}
  ifc:
    either:
      - IfcContextDependentUnit: {Name: $name}
      - IfcConversionBasedUnit: {Name: $name}
      - IfcSIUnit: {Name: $name}
      - any: {its entity: $name}
  value: $name

- id: mass-unit
  doc: Tells a pound of mass from a pound of force.
  form: mass-unit
  cis2:
    either:
      - mass_unit: {}
      - named_unit:
          this: {not: {either: [{force_unit: {}}, {pressure_unit: {}}]}}
          dimensions: {dimensional_exponents: {mass_exponent: 1.0, time_exponent: 0.0}}
  value: true

- global: unit_kinds
  doc: What an SI unit measures, in IFC's words.
  value: {METRE: LENGTHUNIT, SQUARE_METRE: AREAUNIT, CUBIC_METRE: VOLUMEUNIT, RADIAN: PLANEANGLEUNIT, GRAM: MASSUNIT,
          SECOND: TIMEUNIT, NEWTON: FORCEUNIT, PASCAL: PRESSUREUNIT, KELVIN: THERMODYNAMICTEMPERATUREUNIT,
          DEGREE_CELSIUS: THERMODYNAMICTEMPERATUREUNIT}

- id: si-unit-kind
  doc: What a unit measures, by its SI name.
  form: unit-kind
  only: [from_cis2, from_ifc]
  cis2: {si_unit: {name: $name}}
  ifc: {IfcSIUnit: {Name: $name}}
  when: name in unit_kinds
  value: = unit_kinds[name]

- id: converted-unit-kind
  doc: Or by that of the unit that defines it. Exporters define areas and volumes by a length too.
  form: unit-kind
  only: [from_cis2, from_ifc]
  cis2:
    conversion_based_unit:
      conversion_factor: {peek: {measure_with_unit: {unit_component: {maybe: $kind as unit-kind}}}}
  ifc:
    IfcConversionBasedUnit:
      UnitType: {either: [null, LENGTHUNIT]}
      ConversionFactor: {peek: {IfcMeasureWithUnit: {UnitComponent: {maybe: $kind as unit-kind}}}}
  when: kind is not none
  value: $kind

- function: differ(scales)
  is: not near((scales | min) / (scales | max), 1.0, 1.0e-5)

- fragment: number(value)
  doc: The number in a select, whatever its type, as it stands in the file.
  is: {raw: {typed $number_type: <value>}}

# CIS/2: measures carry their unit, and coordinates take that of the geometry's context.

- id: measure
  doc: Any measure is read by its own unit (Lipman 2009, figure 35a).
  form: [measure, length, positive-length, angle, area, volume, mass, time, temperature, frequency, ratio, force,
         pressure, moment, force-per-length, linear-stiffness, rotational-stiffness, inertia, modulus, mass-per-length,
         warping, density, linear-velocity, linear-acceleration]
  only: from_cis2
  cis2: {measure_with_unit: {value_component: number($count), unit_component: $scale as unit}}
  value: = count * scale

- id: length-in-another-unit
  doc: A length whose unit measures something else has no size.
  form: [length, positive-length]
  only: from_cis2
  priority: 1
  cis2:
    measure_with_unit:
      unit_component: {both: [{not: {length_unit: {}}}, $kind is unit-kind, $name as unit-name]}
  when: kind != 'LENGTHUNIT'
  from_cis2:
    fail: a length is given in {{ name }}
  value: 0.0

- id: <form>-measure
  doc: A measure is written in our unit, once for each value.
  for:
    - {form: angle, kind: plane_angle, unit: radian}
    - {form: area, kind: area, unit: area-unit}
    - {form: volume, kind: volume, unit: volume-unit}
    - {form: time, kind: time, unit: second}
    - {form: temperature, kind: thermodynamic_temperature, unit: kelvin}
    - {form: frequency, kind: frequency, unit: hertz}
    - {form: ratio, kind: ratio, unit: ratio-unit}
    - {form: force, kind: force, unit: newton}
    - {form: pressure, kind: pressure, unit: megapascal}
    - {form: moment, kind: moment, unit: moment-unit}
    - {form: force-per-length, kind: force_per_length, unit: force_per_length-unit}
    - {form: linear-stiffness, kind: linear_stiffness, unit: linear_stiffness-unit}
    - {form: rotational-stiffness, kind: rotational_stiffness, unit: rotational_stiffness-unit}
    - {form: inertia, kind: inertia, unit: inertia-unit}
    - {form: modulus, kind: modulus, unit: modulus-unit}
    - {form: mass-per-length, kind: mass_per_length, unit: mass_per_length-unit}
    - {form: linear-velocity, kind: linear_velocity, unit: linear_velocity-unit}
    - {form: linear-acceleration, kind: linear_acceleration, unit: linear_acceleration-unit}
  form: <form>
  only: to_cis2
  shared: true
  value: $number
  cis2: {<kind>_measure_with_unit: {value_component: {raw: {<kind>_measure: $number}}, unit_component: the <unit>}}

- id: <form>-measure
  doc: A length is written in the unit that was chosen, and a weight in kilograms.
  for:
    - {form: length, kind: length, size: written_length, unit: $written_length as length-unit}
    - {form: positive-length, kind: positive_length, size: written_length, unit: $written_length as length-unit}
    - {form: mass, kind: mass, size: 1.0e-3, unit: the kilogram}
  form: <form>
  only: to_cis2
  shared: true
  value: $number
  cis2: {<kind>_measure_with_unit: {value_component: {raw: {<kind>_measure: = number / <size>}}, unit_component: <unit>}}

- id: <form>-measure
  doc: CIS/2 has no measure of this kind, so its unit tells.
  for: [{form: warping}, {form: density}]
  form: <form>
  only: to_cis2
  shared: true
  value: $number
  cis2: {derived_measure_with_unit: {value_component: {numeric_measure: $number}, unit_component: the <form>-unit}}

- function: zero_of(unit_name)
  doc: The kelvin at the zero of a scale of temperature.
  is:
    if 'FAHRENHEIT' in unit_name | upper: = 459.67 / 1.8
    if 'CELSIUS' in unit_name | upper or 'CENTIGRADE' in unit_name | upper: 273.15
    else: 0.0

- id: absolute-temperature
  doc: A temperature that is no difference, in kelvin.
  form: absolute-temperature
  value: $kelvin
  cis2:
    read: {measure_with_unit: {as temperature: $above, unit_component: $start as unit-zero}}
    write: $kelvin as temperature
  from_cis2:
    kelvin: above + start.zero
    warn if start.doubt: "{{ start.doubt }}"

- id: length-scale
  doc: A context's unit of length, which may show that only by its SI name.
  form: length-scale
  only: from_cis2
  cis2:
    named_unit:
      this:
        either:
          - length_unit: {}
          - both: [{not: {either: [{area_unit: {}}, {volume_unit: {}}]}}, {is unit-kind: LENGTHUNIT}]
      as unit: $scale
  value: $scale

- global: coordinate_unit
  doc: The scale of CIS/2 coordinates. Where no context gives one, the file's only length unit does.
  from_cis2:
    every $scales in $lists among global_unit_assigned_context:
      this: {geometric_representation_context: {}}
      units: {including: [{each $scale in $scales: $scale is length-scale}]}
    assigned: flatten(lists)
    every $scale in $all among length_unit: {maybe as known-unit: $scale}
    scales: (assigned or all) | select | unique | list
    stop if not scales: the file gives no length unit for its coordinates
    stop if not near(scales | min, scales | max): the file gives its coordinates more than one length unit
  from_ifc: {scales: [$written_length]}
  value: = scales[0]

- global: geometry_angle_unit
  doc: The scale of the angles in CIS/2 curves and surfaces.
  from_cis2:
    every $scale in $scales among global_unit_assigned_context:
      this: {geometric_representation_context: {}}
      units: {including: [{plane_angle_unit: {as unit: $scale}}]}
  from_ifc: {scales: [1.0]}
  value: = scales[0] if scales else 1.0

- quantities: cis2-geometry
  cis2: {length_measure: coordinate_unit, plane_angle_measure: geometry_angle_unit}

# IFC: the project declares the units, and one that it does not declare is SI.

- id: declared-unit
  doc: One of a project's units. Where it does not say what it measures, its SI name tells.
  form: declared-unit
  only: from_ifc
  ifc:
    both:
      - $name as unit-name
      - either: [{IfcNamedUnit: {UnitType: $stated}}, {IfcDerivedUnit: {UnitType: $stated}}]
      - either: [{IfcNamedUnit: {UnitType: USERDEFINED}}, {IfcDerivedUnit: {UnitType: USERDEFINED}}, $scale as unit]
      - maybe: $kind as unit-kind
  from_ifc:
    type: stated or kind
    warn if not stated:
      the unit {{ name }} does not say what it measures, and is {{ 'taken as the ' ~ kind if kind else 'not used' }}
    warn if kind and type != kind and type in unit_kinds | items | map('last') | list:
      the {{ type }} is a {{ name }}, which measures something else
  value: {type: $type, scale: $scale, name: $name}

- global: ifc_units
  doc: The scale of each unit that the project declares (Lipman 2009, figure 35b).
  from_ifc:
    every $units in $assigned among IfcProject:
      UnitsInContext: {maybe: {IfcUnitAssignment: {Units: {including: [{each $one in $units: $one as declared-unit}]}}}}
    declared: flatten(assigned) | selectattr('type') | selectattr('scale') | list
    lengths for units in assigned: scales_of(units or [], 'LENGTHUNIT')[0] or 0
    known: lengths | select | list
    stop if known and differ(known):
      its projects have different length units, of {{ known | unique | join(' and ') }} mm, and cannot be one model
    warn if not known: the file declares no length unit, and its lengths are taken as metres
    warn if known and 0 in lengths: a project declares no length unit, and takes that of another
    twice for type in declared | map(attribute='type') | unique: type if differ(scales_of(declared, type))
    warn for type in twice: the file declares more than one {{ type }}, and the first is taken
  from_cis2: {declared: none}
  value:
    ours: = declared is none
    declared: $declared
    temperature:
      = ((declared or []) | selectattr('type', 'eq', 'THERMODYNAMICTEMPERATUREUNIT') | first).name or 'KELVIN'

- function: scales_of(units, type)
  is: units | selectattr('type', 'eq', type) | map(attribute='scale') | list

- function: ifc_unit(type, si)
  is: >-
    written_scales[type] | default(1.0) if ifc_units.ours else
    (scales_of(ifc_units.declared, type) + [si])[0]

- quantities: <measure>
  for:
    - {measure: IfcLengthMeasure, unit: LENGTHUNIT, si: 1000.0}
    - {measure: IfcAreaMeasure, unit: AREAUNIT, si: 1.0e+6}
    - {measure: IfcVolumeMeasure, unit: VOLUMEUNIT, si: 1.0e+9}
    - {measure: IfcPlaneAngleMeasure, unit: PLANEANGLEUNIT, si: 1.0}
    - {measure: IfcMassMeasure, unit: MASSUNIT, si: 1.0e-3}
    - {measure: IfcTimeMeasure, unit: TIMEUNIT, si: 1.0}
    - {measure: IfcFrequencyMeasure, unit: FREQUENCYUNIT, si: 1.0}
    - {measure: IfcThermodynamicTemperatureMeasure, unit: THERMODYNAMICTEMPERATUREUNIT, si: 1.0}
    - {measure: IfcForceMeasure, unit: FORCEUNIT, si: 1.0}
    - {measure: IfcPressureMeasure, unit: PRESSUREUNIT, si: 1.0e-6}
    - {measure: IfcTorqueMeasure, unit: TORQUEUNIT, si: 1000.0}
    - {measure: IfcLinearForceMeasure, unit: LINEARFORCEUNIT, si: 1.0e-3}
    - {measure: IfcLinearMomentMeasure, unit: LINEARMOMENTUNIT, si: 1.0}
    - {measure: IfcPlanarForceMeasure, unit: PLANARFORCEUNIT, si: 1.0e-6}
    - {measure: IfcLinearStiffnessMeasure, unit: LINEARSTIFFNESSUNIT, si: 1.0e-3}
    - {measure: IfcRotationalStiffnessMeasure, unit: ROTATIONALSTIFFNESSUNIT, si: 1000.0}
    - {measure: IfcModulusOfLinearSubgradeReactionMeasure, unit: MODULUSOFLINEARSUBGRADEREACTIONUNIT, si: 1.0e-6}
    - {measure: IfcModulusOfRotationalSubgradeReactionMeasure, unit: MODULUSOFROTATIONALSUBGRADEREACTIONUNIT, si: 1.0}
    - {measure: IfcModulusOfSubgradeReactionMeasure, unit: MODULUSOFSUBGRADEREACTIONUNIT, si: 1.0e-9}
    - {measure: IfcWarpingMomentMeasure, unit: WARPINGMOMENTUNIT, si: 1.0e+6}
    - {measure: IfcWarpingConstantMeasure, unit: WARPINGCONSTANTUNIT, si: 1.0e+18}
    - {measure: IfcMomentOfInertiaMeasure, unit: MOMENTOFINERTIAUNIT, si: 1.0e+12}
    - {measure: IfcSectionModulusMeasure, unit: SECTIONMODULUSUNIT, si: 1.0e+9}
    - {measure: IfcMassPerLengthMeasure, unit: MASSPERLENGTHUNIT, si: 1.0e-6}
    - {measure: IfcMassDensityMeasure, unit: MASSDENSITYUNIT, si: 1.0e-12}
    - {measure: IfcModulusOfElasticityMeasure, unit: MODULUSOFELASTICITYUNIT, si: 1.0e-6}
    - {measure: IfcShearModulusMeasure, unit: SHEARMODULUSUNIT, si: 1.0e-6}
    - {measure: IfcThermalExpansionCoefficientMeasure, unit: THERMALEXPANSIONCOEFFICIENTUNIT, si: 1.0}
    - {measure: IfcCurvatureMeasure, unit: CURVATUREUNIT, si: 1.0e-3}
    - {measure: IfcLinearVelocityMeasure, unit: LINEARVELOCITYUNIT, si: 1000.0}
    - {measure: IfcAccelerationMeasure, unit: ACCELERATIONUNIT, si: 1000.0}
  ifc: {<measure>: "ifc_unit('<unit>', <si>)"}

- ignore: unused-units
  cis2: [named_unit, derived_unit, derived_unit_element, dimensional_exponents, named_unit.dimensions,
         conversion_based_unit.name, dimensional_exponents.length_exponent,
         dimensional_exponents.electric_current_exponent, dimensional_exponents.thermodynamic_temperature_exponent,
         dimensional_exponents.amount_of_substance_exponent, dimensional_exponents.luminous_intensity_exponent]
  ifc: [IfcUnitAssignment, IfcNamedUnit, IfcDerivedUnit, IfcDerivedUnitElement, IfcMonetaryUnit,
        IfcDimensionalExponents, IfcNamedUnit.Dimensions, IfcNamedUnit.UnitType, IfcConversionBasedUnit.Name]
  deep: true
  because: Values are converted, and the output declares its own units.
