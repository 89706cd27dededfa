# The units that both outputs declare: millimetre, newton, tonne, second, radian, kelvin and their products.
# lengths-written.yaml has the choice of the unit of length.

- id: <unit>
  doc: One of our base units (Lipman 2009, figure 35).
  for:
    - {unit: millimetre, kind: length, type: LENGTHUNIT, prefix: MILLI, name: METRE}
    - {unit: newton, kind: force, type: FORCEUNIT, prefix: null, name: NEWTON}
    - {unit: tonne, kind: mass, type: MASSUNIT, prefix: MEGA, name: GRAM}
    - {unit: second, kind: time, type: TIMEUNIT, prefix: null, name: SECOND}
    - {unit: radian, kind: plane_angle, type: PLANEANGLEUNIT, prefix: null, name: RADIAN}
    - {unit: kelvin, kind: thermodynamic_temperature, type: THERMODYNAMICTEMPERATUREUNIT, prefix: null, name: KELVIN}
    - {unit: megapascal, kind: pressure, type: PRESSUREUNIT, prefix: MEGA, name: PASCAL}
    - {unit: hertz, kind: frequency, type: FREQUENCYUNIT, prefix: null, name: HERTZ}
  form: <unit>
  cis2: {<kind>_unit: {}, si_unit: {prefix: <prefix>, name: <name>}}
  ifc: {IfcSIUnit: {UnitType: <type>, Prefix: <prefix>, Name: <name>}}

- fragment: length-power(power)
  is:
    dimensional_exponents:
      {length_exponent: <power>, mass_exponent: 0.0, time_exponent: 0.0, electric_current_exponent: 0.0,
       thermodynamic_temperature_exponent: 0.0, amount_of_substance_exponent: 0.0, luminous_intensity_exponent: 0.0}

- id: <kind>-unit
  doc: CIS/2 has no SI name for an area or a volume, so these are defined from the millimetre.
  for:
    - {kind: area, power: 2.0, type: AREAUNIT, name: SQUARE}
    - {kind: volume, power: 3.0, type: VOLUMEUNIT, name: CUBIC}
  form: <kind>-unit
  cis2:
    <kind>_unit: {dimensions: length-power(<power>)}
    conversion_based_unit:
      name: <name>_MILLIMETRE
      conversion_factor:
        measure_with_unit:
          value_component: {<kind>_measure: 1.0}
          unit_component:
            derived_unit: {elements: [{derived_unit_element: {unit: the millimetre, exponent: <power>}}]}
  ifc: {IfcSIUnit: {UnitType: <type>, Name: <name>_METRE}}

- id: ratio-unit
  doc: The unit of a plain number.
  form: ratio-unit
  cis2: {ratio_unit: {dimensions: length-power(0.0)}, context_dependent_unit: {name: RATIO}}

- id: <kind>-unit
  doc: A derived CIS/2 unit, with its factors in the order that the schema asks.
  for:
    - {kind: moment, entity: moment_unit, powers: {newton: 1.0, millimetre: 1.0}}
    - {kind: force_per_length, entity: force_per_length_unit, powers: {newton: 1.0, millimetre: -1.0}}
    - {kind: linear_stiffness, entity: linear_stiffness_unit, powers: {newton: 1.0, millimetre: -1.0}}
    - kind: rotational_stiffness
      entity: rotational_stiffness_unit
      powers: {newton: 1.0, millimetre: 1.0, radian: -1.0}
    - {kind: inertia, entity: inertia_unit, powers: {millimetre: 4.0}}
    - {kind: modulus, entity: modulus_unit, powers: {millimetre: 3.0}}
    - {kind: warping, entity: derived_unit, powers: {millimetre: 6.0}}
    - {kind: mass_per_length, entity: mass_per_length_unit, powers: {tonne: 1.0, millimetre: -1.0}}
    - {kind: density, entity: derived_unit, powers: {tonne: 1.0, millimetre: -3.0}}
    - {kind: linear_velocity, entity: linear_velocity_unit, powers: {millimetre: 1.0, second: -1.0}}
    - {kind: linear_acceleration, entity: linear_acceleration_unit, powers: {millimetre: 1.0, second: -2.0}}
  form: <kind>-unit
  cis2:
    <entity>:
      elements:
        - for <base> <power> in <powers>: {derived_unit_element: {unit: the <base>, exponent: <power>}}

- fragment: derived-unit(type powers)
  is:
    IfcDerivedUnit:
      UnitType: <type>
      Elements:
        - for <base> <power> in <powers>: {IfcDerivedUnitElement: {Unit: the <base>, Exponent: <power>}}

- fragment: written-scales()
  doc: How many of the rules' units make each of these that the list below declares.
  is: {LENGTHUNIT: = written_length, AREAUNIT: 1.0e+6, VOLUMEUNIT: 1.0e+9, MASSUNIT: 1.0e-3}

- id: unit-assignment
  doc: Every unit that a rule uses is declared, since a reader takes any other as SI (Lipman 2009, figure 35b).
  form: unit-assignment
  ifc:
    IfcUnitAssignment:
      Units:
        - $written_length as length-unit
        - the area-unit
        - the volume-unit
        - the radian
        - the kilogram
        - the second
        - the hertz
        - the kelvin
        - the newton
        - the megapascal
        - derived-unit(TORQUEUNIT): {newton: 1, millimetre: 1}
        - derived-unit(LINEARFORCEUNIT): {newton: 1, millimetre: -1}
        - IfcDerivedUnit:
            UnitType: LINEARMOMENTUNIT
            Elements:
              - IfcDerivedUnitElement: {Unit: the newton, Exponent: 1}
              - IfcDerivedUnitElement: {Unit: the millimetre, Exponent: 1}
              - IfcDerivedUnitElement: {Unit: the millimetre, Exponent: -1}
        - derived-unit(PLANARFORCEUNIT): {newton: 1, millimetre: -2}
        - derived-unit(LINEARSTIFFNESSUNIT): {newton: 1, millimetre: -1}
        - derived-unit(ROTATIONALSTIFFNESSUNIT): {newton: 1, millimetre: 1, radian: -1}
        - derived-unit(MODULUSOFLINEARSUBGRADEREACTIONUNIT): {newton: 1, millimetre: -2}
        - derived-unit(MODULUSOFROTATIONALSUBGRADEREACTIONUNIT): {newton: 1, radian: -1}
        - derived-unit(MODULUSOFSUBGRADEREACTIONUNIT): {newton: 1, millimetre: -3}
        - derived-unit(WARPINGMOMENTUNIT): {newton: 1, millimetre: 2}
        - derived-unit(WARPINGCONSTANTUNIT): {millimetre: 6}
        - derived-unit(MOMENTOFINERTIAUNIT): {millimetre: 4}
        - derived-unit(SECTIONMODULUSUNIT): {millimetre: 3}
        - derived-unit(MASSPERLENGTHUNIT): {tonne: 1, millimetre: -1}
        - derived-unit(MASSDENSITYUNIT): {tonne: 1, millimetre: -3}
        - derived-unit(MODULUSOFELASTICITYUNIT): {newton: 1, millimetre: -2}
        - derived-unit(SHEARMODULUSUNIT): {newton: 1, millimetre: -2}
        - derived-unit(THERMALEXPANSIONCOEFFICIENTUNIT): {kelvin: -1}
        - derived-unit(CURVATUREUNIT): {radian: 1, millimetre: -1}
        - derived-unit(LINEARVELOCITYUNIT): {millimetre: 1, second: -1}
        - derived-unit(ACCELERATIONUNIT): {millimetre: 1, second: -2}
