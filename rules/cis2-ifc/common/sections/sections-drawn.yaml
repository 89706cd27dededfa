# Cross sections that are drawn rather than sized (Lipman 2009, A.3, A.5 and A.6). In CIS/2 they give (y, z) outright,
# and their cardinal point moves nothing. For how IFC's are read, see ifc-profiles.yaml.

- id: centreline-section
  doc: A bent plate, by its centre line (Lipman 2009, figure 11a).
  extends: section
  value: {shape: {centreline: {points: $points, thickness: $thickness}}}
  cis2: {section_profile_centreline: {centreline: $points as line-across, thickness: $thickness as positive-length}}

- id: edge-defined-section
  doc: A section by its edges (Lipman 2009, figure 14a).
  extends: section
  value: {shape: {outline: {outer: $outer, voids: $voids}}}
  cis2:
    section_profile_edge_defined: {external_edge: $outer as ring-across, internal_edges: $voids as each ring-across}
  let: {voids: "voids or []"}

- id: compound-section
  doc: Sections side by side, each with its cardinal point at its position (Lipman 2009, figure 13a).
  extends: section
  value: {shape: {compound: $components}}
  cis2:
    section_profile_compound:
      component_sections: $sections as each section
      positions: $positions as each point
      orientations: $angles as each turn
  from_cis2:
    fail if positions | length != sections | length: "section {{ name }} does not give each component a position"
    components for n, section in sections: {angle: "= angles[n] or 0.0", at: "= positions[n][-2:]", section: $section}
  to_cis2:
    sections for component in components: component.section
    positions for component in components: "[0.0, component.at[0], component.at[1]]"
    angles for component in components: component.angle or 0.0

- id: turn-by-angle
  doc: How a section is turned about x, from y toward z.
  form: turn
  value: $angle
  cis2: {both: [$angle as angle, {measure_with_unit: {}}]}

- id: turn-by-direction
  doc: A direction gives the turned section's z axis.
  assumes: A direction that orients a component or a tapered part's section is that section's z axis.
  form: turn
  only: from_cis2
  priority: 1
  value: "= atan2(0.0 - z[-2], z[-1])"
  cis2: {direction: {direction_ratios: $z}}

- id: section-as-outline
  doc: A section that CIS/2 has no entity for is written by its edges, piece by piece.
  form: section
  only: to_cis2
  priority: -2
  value: $section
  to_cis2:
    pieces for piece in pieces(profile_of(section)):
      at: [0.0, 0.0]
      section: {name: = piece.name or section.name, shape: = outlined(piece).shape}
    drawn:
      if pieces | length == 1: = pieces[0].section
      else: {name: $section.name, shape: {compound: $pieces}}
  cis2: $drawn as section

- function: is_beyond_ifc(shape)
  doc: Shapes that not every version has a profile for, or that viewers draw differently.
  is: >-
    shape.centreline or (shape.i or shape.tee or shape.channel or {}).slope
    or (shape.i and (shape.i.edge_radius
    or 2 * (shape.i.root_radius or 0) > [shape.i.width - shape.i.web, shape.i.depth - 2 * shape.i.flange] | min))
    or (shape.rectangle and 2 * (shape.rectangle.outer_radius or 0) >= [shape.rectangle.width, shape.rectangle.depth]
    | min)

- id: profile-as-outline
  doc: Such a shape is written as its outline, and so is a bent plate, unlike Lipman 2009, figure 11c.
  form: profile
  only: to_ifc
  priority: 2
  value: $profile
  to_ifc:
    when: is_beyond_ifc(profile.shape) or (profile.shape.outline and not stands_as_drawn(profile))
    outline: outlined(profile)
  ifc: $outline as profile

- function: stands_as_drawn(profile)
  is: "not profile.flipped and near(profile.origin or [0, 0], [0, 0]) and near(profile.x or [1, 0], [1, 0])"

- id: outline-profile
  doc: A profile by its outline (Lipman 2009, figures 8c and 14b).
  form: profile
  only: to_ifc
  shared: true
  value: {name: $name, shape: {outline: {outer: $outer, voids: $voids}}}
  to_ifc: {voids: voids or none}
  ifc:
    IfcArbitraryClosedProfileDef: {ProfileType: AREA, ProfileName: $name, OuterCurve: $outer as ring}
    maybe IfcArbitraryProfileDefWithVoids: {InnerCurves: $voids as each ring}

- id: composite-profile
  doc: A compound section's profiles, side by side (Lipman 2009, figure 13b).
  form: profile
  only: to_ifc
  priority: 2
  shared: true
  value: $profile
  to_ifc:
    when: profile.shape.compound or profile.shape.composite
    profiles: pieces(profile)
  ifc: {IfcCompositeProfileDef: {ProfileType: AREA, ProfileName: $profile.name, Profiles: $profiles as each profile}}

- id: mirrored-profile
  doc: A profile in the other hand. Lipman 2009, figure 9b leaves out Axis2, which makes it a half turn.
  form: profile
  only: to_ifc
  priority: 1
  shared: true
  value: $profile
  to_ifc:
    when: profile.flipped
    parent: reflected(profile)
  ifc:
    IfcDerivedProfileDef:
      ProfileType: AREA
      ProfileName: $profile.name
      ParentProfile: $parent as profile
      Operator:
        shared:
          IfcCartesianTransformationOperator2D:
            Axis1: {as direction: [-1.0, 0.0]}
            Axis2: {as direction: [0.0, 1.0]}
            LocalOrigin: {as point: [0.0, 0.0]}
      Label: Mirrored
