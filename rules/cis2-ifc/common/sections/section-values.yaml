# A section's area, inertia and the like (Lipman 2009, E.3). The IFC side is in each layer's materials.yaml.

- global: carried_sections
  doc: >-
    The sections that parts carry, with their cardinal points and hands, so that properties come back to the same one.
  from_ifc:
    each $section in $sections among IfcPropertySet: {this: {peek: $section is section-set}}
    each $stations in $members among IfcStructuralCurveMember: {this: {peek: {try: $stations as stations}}}
    analysed: flatten(members | select | list) | map(attribute='section') | unique | list
  from_cis2: {sections: [], analysed: []}
  value: = analysed + sections

- id: section-values
  doc: A section's properties (Lipman 2009, figure 38).
  cis2:
    section_properties:
      profile: $section as section
      origin_offset: [$values.offset_y as length, $values.offset_z as length]
      section_area_Ax: $values.area as area
      torsional_constant_Ix: $values.torsion as inertia
      inertia_moment_Iy: $values.inertia_y as inertia
      inertia_moment_Iz: $values.inertia_z as inertia
      shear_area_Asy: $values.shear_y as area
      shear_area_Asz: $values.shear_z as area
      shear_deformation_area_Ay: $values.deformation_y as area
      shear_deformation_area_Az: $values.deformation_z as area
      surface_per_length: $values.perimeter as positive-length
      radius_of_gyration_ry: $values.gyration_y as positive-length
      radius_of_gyration_rz: $values.gyration_z as positive-length
      plastic_modulus_Sy: $values.plastic_y as modulus
      plastic_modulus_Sz: $values.plastic_z as modulus
      warping_constant: $values.warping as warping
      torsional_index: $values.torsional_index
      buckling_parameter: $values.buckling
      nominal_mass: $values.mass as mass-per-length
      actual_mass: $values.actual_mass as mass-per-length
  ifc: {IfcProfileProperties: {}}
  let:
    values: "merge(values, {'area': values.area or none, 'perimeter': values.perimeter or none})"
  to_ifc:
    name: section.name
    profile: profile_of(section) if section.shape else none
  to_cis2:
    when: has_values(values)
    named: carried_sections | selectattr('name', 'eq', name or profile.name) | list
    placed for one in named: one if profile and one.shape and near(profile_of(one).origin, profile.origin)
    section: >-
      placed[0] or named[0] or (section_of(profile) if profile)
      or {'name': name or profile.name, 'shape': profile.shape}

- id: no-section-values
  doc: Properties that only name their profile, as Tekla's do, say nothing more.
  only: to_cis2
  priority: -1
  ifc: {IfcProfileProperties: {ProfileDefinition: $profile}}
  cis2: null
