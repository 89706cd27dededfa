# Supports and releases (Lipman 2009, D.1). Each is `held`: a stiffness along and about each axis,
# {x, y, z, rx, ry, rz}. As in IFC2X3, -1 is fixed, 0 is free and none is unknown.

# Supports and releases in CIS/2. `.T.` is free and `.F.` is fixed.

- table: freedom
  columns: [held, cis2]
  rows: [[-1.0, false], [0.0, true], [null, U]]

- function: six(values)
  is: "[values.x, values.y, values.z, values.rx, values.ry, values.rz]"

- fragment: components(values x y z rx ry rz along about)
  doc: Six attributes that hold the components of one record, through a form for each kind.
  is:
    <x>: <values>.x as <along>
    <y>: <values>.y as <along>
    <z>: <values>.z as <along>
    <rx>: <values>.rx as <about>
    <ry>: <values>.ry as <about>
    <rz>: <values>.rz as <about>

- id: support
  abstract: true
  doc: What every support has.
  assumes: Skew angles turn a support about the model's x, then its y, then its z.
  form: support
  only: [from_cis2, to_cis2]
  shared: true
  value: {name: $name, held: $held, warping: $warping, skew: $skew}
  cis2:
    boundary_condition: {boundary_condition_name: $name, boundary_condition_description: _}
    maybe boundary_condition_skewed: {x_skew_angle: $x as angle, y_skew_angle: $y as angle, z_skew_angle: $z as angle}
  from_cis2:
    skew: skew_axes([x or 0, y or 0, z or 0]) if x or y or z else none
  to_cis2:
    name: name or ''
    angles: skew_angles(skew) if skew else [none, none, none]
    x: angles[0]
    y: angles[1]
    z: angles[2]

- id: release
  abstract: true
  doc: What every release has. It is given in the element's axes.
  form: release
  only: [from_cis2, to_cis2]
  shared: true
  value: {name: $name, held: $held, warping: $warping}
  cis2: {release: {release_name: $name, release_description: _}}
  to_cis2: {name: name or ''}

- id: logical-<kind>
  doc: A <kind> that is fixed or free in each direction (Lipman 2009, figure 25a).
  for:
    - kind: support
      entity: boundary_condition_logical
      names: bc_x_displacement_free bc_y_displacement_free bc_z_displacement_free bc_x_rotation_free
        bc_y_rotation_free bc_z_rotation_free
    - kind: release
      entity: release_logical
      names: release_axial_force release_y_force release_z_force release_torsional_moment release_y_bending_moment
        release_z_bending_moment
  extends: <kind>
  cis2: {<entity>: {components($held <names> freedom): freedom}}
  from_cis2: {warping: none}
  to_cis2:
    when: not warping and not six(held) | select | reject('eq', -1) | list

- id: sprung-<kind>
  doc: A <kind> with springs, and perhaps one against warping.
  assumes: CIS/2 gives warping stiffness in the wrong dimension, so its number in SI units is kept.
  for:
    - kind: support
      entity: boundary_condition_spring_linear
      names: bc_x_displacement bc_y_displacement bc_z_displacement bc_x_rotation bc_y_rotation bc_z_rotation
      warping: boundary_condition_warping
      attribute: bc_warping
    - kind: release
      entity: release_spring_linear
      names: release_axial_force release_y_force release_z_force release_torsional_moment release_y_bending_moment
        release_z_bending_moment
      warping: release_warping
      attribute: release_warping_moment
  extends: <kind>
  priority: -1
  cis2:
    <entity>: {components($held <names> linear-spring): rotational-spring}
    maybe <warping>: {<attribute>: $twist as rotational-spring}
  from_cis2: {warping: twist * 1000 if twist and twist > 0 else twist}
  to_cis2:
    twist: warping / 1000 if warping and warping > 0 else warping or none
    note if -1 in six(held) + [warping]:
      CIS/2 cannot mix fixed and sprung directions, so a fixed one is 1E15 in SI units

- id: <kind>-spring
  doc: A spring of 1E14 or more in SI units is fixed.
  for: [{kind: linear, si: 1.0e-3}, {kind: rotational, si: 1.0e+3}]
  form: <kind>-spring
  value: $held
  cis2: $stiffness as <kind>-stiffness
  from_cis2: {held: -1.0 if stiffness >= 0.999999e+14 * <si> else stiffness}
  to_cis2: {stiffness: 1.0e+15 * <si> if held < 0 else held}

- id: non-linear-<kind>
  doc: IFC's springs are linear.
  for:
    [{kind: support, entity: boundary_condition_spring_non_linear}, {kind: release, entity: release_spring_non_linear}]
  extends: <kind>
  only: from_cis2
  cis2: {<entity>: {values: $steps as each <kind>}}
  from_cis2:
    warn: "the non-linear spring {{ name }} is taken at its first stiffness"
    held: steps[0].held
    warping: steps[0].warping

# In IFC one entity serves both. Each version spells its attributes and its values in its own way.

- id: node-condition
  doc: A support or a release (Lipman 2009, figure 25b).
  form: [support, release]
  only: [from_ifc, to_ifc]
  shared: true
  value: {name: $name, held: $held, warping: $warping}
  ifc:
    IfcBoundaryNodeCondition:
      Name: $name
      RotationalStiffnessX: $held.rx as rotational-restraint
      RotationalStiffnessY: $held.ry as rotational-restraint
      RotationalStiffnessZ: $held.rz as rotational-restraint
    maybe IfcBoundaryNodeConditionWarping: {WarpingStiffness: $warping as warping-restraint}

# CIS/2 has supports at nodes alone.

- id: <kind>-connection
  doc: A support along an edge or under a face becomes springs at its nodes (the view's VBL-222, 223 and 235).
  for: [{kind: edge, entity: IfcStructuralCurveConnection}, {kind: face, entity: IfcStructuralSurfaceConnection}]
  only: from_ifc
  ifc:
    <entity>:
      as bed: $bed
      Name: _
      each $link in $links via IfcRelConnectsStructuralMember.RelatedStructuralConnection: {this: $link}
  from_ifc:
    warn if bed.held: the support of this <kind> is shared among the nodes on it
    warn if links | length > 1: the members along this <kind> are joined at their common nodes alone
  cis2: null

- id: bed
  doc: A support's stiffness for each unit of length or area, and where it lies.
  form: bed
  only: from_ifc
  value: {path: $path, face: "= shape.face is mapping", axes: $basis, held: $held}
  ifc:
    IfcStructuralConnection:
      as analysis-item: $on
      maybe as connection-axis: $z
      AppliedCondition: $held as spread-condition
  from_ifc:
    shape: on.shape
    path: shape.face.corners if shape.face else edge_points(shape.edge)
    basis:
      if shape.face: $shape.face.plane
      if z: = member_axes(path[0], path[-1], z)

- id: connection-item
  doc: A load on an edge or a face between members acts on the first of them.
  form: analysis-item
  only: from_ifc
  value: "= merge(member or {}, {'shape': topology_in(placement, shape) or member.shape})"
  ifc:
    IfcStructuralConnection:
      located($placement): $shape
      maybe via IfcRelConnectsStructuralMember.RelatedStructuralConnection:
        RelatingStructuralMember: $member as analysis-item

- global: springs
  doc: What the supports of edges and faces come to at each node.
  from_ifc:
    each $bed in $beds among IfcStructuralConnection:
      AppliedCondition: {either: [{IfcBoundaryEdgeCondition: {}}, {IfcBoundaryFaceCondition: {}}]}
      try as bed: $bed
    supported: beds | select | list
    list:
      if supported: = springs_at_nodes(supported, ifc_nodes.places + member_corners)
      else: []
  from_cis2: {list: []}
  value: {list: $list, places: "= list | map(attribute='at') | list"}

- global: member_corners
  doc: The corners of all members, each of which has a node in CIS/2.
  from_ifc:
    each $member in $members among IfcStructuralMember: {try as analysis-item: $member}
    places for member in members | select: member.ends | map(attribute='node.shape.vertex') | list
  from_cis2: {places: []}
  value: = flatten(places)

- function: spring_at(place)
  is:
    if index_near(springs.places, place) is not none: = springs.list[index_near(springs.places, place)].held
