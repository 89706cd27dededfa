# Levels (Lipman 2009, E.6). Each is an IFC storey, and holds what stands on it.

- id: level
  doc: A level is a storey.
  cis2:
    grid_level: {name: $name, position: $plane as axes, parent_grid: {write: the level-grid}}
  ifc:
    IfcBuildingStorey:
      Name: $name
      Elevation: $elevation
      ObjectPlacement: $placement as frame
      write:
        CompositionType: ELEMENT
        via IfcRelAggregates.RelatedObjects: {RelatingObject: the building}
  to_ifc:
    world: compose(cis2_axes, plane)
    fail if world.z[2] | abs < 0.9999: it is not horizontal
    elevation: world.origin[2]
    placement: axes([0.0, 0.0, elevation])
  to_cis2:
    plane: relative(cis2_axes, axes([0.0, 0.0, placement.origin[2] or elevation or 0.0]))

- id: default-storey
  doc: The storey of a model without levels is no level.
  only: to_cis2
  priority: 1
  ifc: {IfcBuildingStorey: {Name: Default storey, Elevation: 0.0, ObjectPlacement: $placement as frame}}
  cis2: null

- id: level-grid
  doc: The grid that CIS/2 levels need.
  form: level-grid
  cis2: {grid: {grid_name: Levels}}

- global: levels
  doc: The horizontal levels, from the lowest.
  from_cis2:
    each $level $plane in $found among grid_level: {this: $level, position: $plane as axes}
    planes for one in found: "merge(one, {'plane': compose(cis2_axes, one.plane)})"
    flat for one in planes:
      if one.plane.z[2] | abs >= 0.9999: {level: $one.level, height: "= one.plane.origin[2]"}
  from_ifc: {flat: []}
  value: = flat | sort(attribute='height')

- id: storey-under
  doc: The storey for something with this frame.
  assumes: An element belongs to the highest level that is not more than half a metre above its origin.
  form: storey-under
  only: to_ifc
  value: $frame
  to_ifc:
    level:
      if levels: = ((levels | selectattr('height', 'le', frame.origin[2] + 500) | last) or levels[0]).level
  ifc: {either: [$level, the storey]}
