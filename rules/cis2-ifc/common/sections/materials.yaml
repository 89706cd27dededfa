# Materials (Lipman 2009, E.3). Their properties take other entities in each version: see materials.yaml in the layers.

- id: material
  doc: A material, with its elastic constants, strengths and density (Lipman 2009, figure 37).
  cis2:
    material: {item_name: $name as grade-names, item_description: $description}
    maybe material_isotropic: {definition: $facts as material-facts}
  ifc:
    IfcMaterial:
      Name: $name
      material-properties(Stepmap_Material):
        - property(Description IfcText): $description
        - each $strength in $facts.strengths:
            IfcPropertySingleValue: {Name: $strength.name, NominalValue: {IfcPressureMeasure: $strength.value}}
        - property(Hardness IfcReal): $facts.hardness
        - property(Toughness IfcReal): $facts.toughness
  from_ifc:
    facts: facts if has_values(facts) else none
  to_ifc:
    note for remark in facts.notes: "{{ remark }}"
    warn for remark in facts.warnings: "{{ remark }}"
    name: name or ''
    description: description or none

- id: material-facts
  doc: CIS/2 gives a material's values in the units of their context (Lipman 2009, figure 37a).
  assumes: >-
    Where a material's context has only a unit of stress, psi and ksi go with pounds per cubic inch and degrees
    Fahrenheit, and any other with kilograms per cubic metre and kelvin.
  form: material-facts
  value:
    {young: $young, shear: $shear, poisson: $poisson, expansion: $expansion, density: $density, yield: $yield,
     ultimate: $ultimate, strengths: $strengths, hardness: $hardness, toughness: $toughness, notes: $notes,
     warnings: $warnings}
  cis2:
    material_representation:
      context_of_items: {read: $units as material-units, write: the material-context}
      items:
        including:
          - maybe: {material_elasticity: {poisson_ratio: $poisson, young_modulus: $young, shear_modulus: $shear}}
          - maybe: {material_mass_density: {mass_density: $density}}
          - maybe: {material_thermal_expansion: {thermal_expansion_coeff: $expansion}}
          - maybe: {material_hardness: {hardness_values: $hardness}}
          - maybe: {material_toughness: {toughness_values: $toughness}}
          - each $name $value in $named: {material_strength: {name: $name, material_strength_value: $value}}
  from_cis2:
    notes: "[expansion_note(expansion, units), density_note(density, units)] | select | list"
    warnings: "[stress_warning(young or shear or named, units), density_warning(density, units)] | select | list"
    young: positive(young, units.stress)
    shear: positive(shear, units.stress)
    poisson: positive(poisson, 1.0)
    given for one in named:
      if positive(one.value, units.stress): {name: = one.name or 'Strength', value: = one.value * units.stress}
    $given: {as named-strengths: {yield: $yield, ultimate: $ultimate, others: $strengths}}
    expansion: positive(expansion, 1 / degree_size(units))
    density: scaled_density(density, units) if is_credible_density(density, units) else none
  to_cis2:
    named: >-
      ([{'name': 'yield strength', 'value': yield}, {'name': 'ultimate strength', 'value': ultimate}]
      + (strengths or [])) | selectattr('value') | list

- id: named-strengths
  doc: A strength's name tells whether it is the yield or the ultimate strength. The others keep their names.
  form: named-strengths
  only: from_cis2
  value:
    yield: = yields[0].value
    ultimate: = ultimates[0].value
    others: = given | reject('in', yields[:1] + ultimates[:1]) | unique(attribute='name') | list
  cis2: $given
  from_cis2:
    yields for one in given:
      if matches(one.name, '(?i)yield') and not matches(one.name, '(?i)max'): $one
    ultimates for one in given:
      if matches(one.name, '(?i)ultimate|tensile') and not matches(one.name, '(?i)max|yield'): $one

# What is assumed where a context lacks a unit, and what is said of it.

- function: is_customary(units)
  doc: Whether stresses are in ksi or psi.
  is: units.stress and (near(units.stress, unit_words.KSI, 1.0e-3) or near(units.stress, unit_words.PSI, 1.0e-3))

- function: degree_size(units)
  doc: A degree of temperature, in kelvin.
  is:
    if units.temperature: $units.temperature
    if is_customary(units): $unit_words.FAHRENHEIT
    else: 1.0

- function: usual_density_unit(units)
  is: {if is_customary(units): LB/IN3, else: KG/M3}

- function: scaled_density(density, units)
  is: positive(density, units.density or scale_by_name(usual_density_unit(units), true))

- function: is_credible_density(density, units)
  doc: In an assumed unit, a density must come out between 100 and 25,000 kg/m3.
  is: units.density or not scaled_density(density, units) or 1.0e-10 < scaled_density(density, units) < 2.5e-8

- function: expansion_note(expansion, units)
  is:
    if not expansion or units.temperature: null
    if is_customary(units): its thermal expansion has no unit, and is taken for each degree Fahrenheit
    else: its thermal expansion has no unit, and is taken for each kelvin

- function: density_note(density, units)
  is:
    if not units.density and scaled_density(density, units) and is_credible_density(density, units):
      = 'its density has no unit, and is taken in ' ~ usual_density_unit(units) | lower

- function: density_warning(density, units)
  is:
    if not is_credible_density(density, units): its density has no unit and none fits, so it is left out

- function: stress_warning(has_stresses, units)
  is:
    if has_stresses and not units.stress: its stresses have no unit, and are left out

- function: has_values(record)
  is: record and record | items | map('last') | select | list

- function: positive(value, scale)
  doc: Exporters write zero for what they do not know.
  is: value * scale if value and scale and value > 0 else none

- id: material-units
  doc: The units of stress, temperature and density in a context, each none if it is not there.
  form: material-units
  only: from_cis2
  value:
    stress: $stress
    temperature: $temperature
    density: = density or (mass / length ** 3 if mass and length else none)
  cis2:
    representation_context: {}
    maybe global_unit_assigned_context:
      units:
        including:
          - maybe: {pressure_unit: {as unit: $stress}}
          - maybe: {thermodynamic_temperature_unit: {as unit: $temperature}}
          - maybe: {mass_unit: {as unit: $mass}}
          - maybe: {length_unit: {as unit: $length}}
          - maybe:
              both:
                - either:
                    - named_unit:
                        dimensions: {dimensional_exponents: {length_exponent: -3.0, mass_exponent: 1.0}}
                    - derived_unit: {elements: {including: [{derived_unit_element: {unit: {mass_unit: {}}}}]}}
                - $density as unit

- id: material-context
  doc: The units of every material, which hold for parts of any thickness.
  form: material-context
  cis2:
    global_unit_assigned_context: {context_identifier: materials, units: [the megapascal, the kelvin, the density-unit]}
    material_property_context_dimensional: {lower_value_for_dimension: 0.0, upper_value_for_dimension: 1.0e+9}

- id: material-density
  doc: A material's density, for weights.
  form: density-of
  only: from_cis2
  value: $facts.density
  cis2: {material: {}, maybe material_isotropic: {definition: $facts as material-facts}}
