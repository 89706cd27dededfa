# Where things stand (Lipman 2009, C.1). A coordinate system or an object placement is read as one `frame` in the
# world, whose z is up, however many parents it has.

- option: up
  values: [z, y]
  doc: The CIS/2 file's vertical axis.

- global: cis2_axes
  doc: The CIS/2 file's own axes, in the world.
  from_cis2: {moved: {if coordinates == 'map': = map_axes}}
  from_ifc: {moved: {if coordinates == 'map': "= relative(map_axes or axes(), axes())"}}
  let: {upright: "axes(none, [1, 0, 0], [0, 0, 1] if up == 'z' else [0, -1, 0])"}
  value: = compose(moved, upright) if moved else upright

- id: coordinate-system-<kind>
  doc: A coordinate system, within its parent if it has one (Lipman 2009, figure 18a).
  for: [{kind: 3d}, {kind: 2d}]
  form: frame
  only: from_cis2
  value: = compose(parent or cis2_axes, own)
  cis2:
    coord_system_cartesian_<kind>: {axes_definition: $own as axes}
    maybe coord_system_child: {parent_coord_system: $parent as frame}

- id: world-system
  doc: A frame is written as a coordinate system of its own.
  form: frame
  only: to_cis2
  value: $frame
  cis2: {coord_system_cartesian_3d: {coord_system_dimensionality: 3, axes_definition: $own as axes}}
  to_cis2: {own: "relative(cis2_axes, frame)"}

- id: local-placement
  doc: An object placement, within its parent if it has one (Lipman 2009, figure 18b).
  form: frame
  value: $frame
  ifc: {IfcLocalPlacement: {PlacementRelTo: $parent as frame, RelativePlacement: $own as axes}}
  from_ifc: {frame: "compose(parent, own) if parent else own"}
  to_ifc: {parent: none, own: frame}

# These two read any placement as the world's `frame`, and write `local`: the same in the axes of `parent`, which is
# relative(the parent's frame, frame).

- fragment: placed-within(parent local frame)
  is:
    read: <frame> as frame
    write: {IfcLocalPlacement: {PlacementRelTo: ObjectPlacement of <parent>, RelativePlacement: <local> as axes}}

- fragment: system-within(kind parent local frame)
  is:
    read: <frame> as frame
    write:
      coord_system_cartesian_3d:
        {coord_system_use: <kind> Coordinate System, coord_system_dimensionality: 3, axes_definition: <local> as axes}
      coord_system_child: {parent_coord_system: location of <parent>}
