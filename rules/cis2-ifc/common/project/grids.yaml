# Grids (Lipman 2009, E.6). A CIS/2 grid line is an upright plane, and an IFC axis is the line that it draws on a plan.

- fragment: grid-axes(list)
  is:
    each $name $ends in <list>:
      IfcGridAxis: {AxisTag: $name, AxisCurve: $ends as grid-curve, SameSense: {write: true}}

- id: grid-names
  abstract: true
  doc: What a grid is called, and what it is for.
  cis2: {grid: {grid_name: $title, grid_description: $description, grid_use: $use}}
  ifc: {IfcGrid: {Name: $title, Description: $description, ObjectType: $use}}
  to_ifc: {title: title or none, description: description or none, use: use or none}
  to_cis2: {title: title or ''}

- id: grid
  doc: A grid, whose parallel lines make IFC's families of axes (Lipman 2009, figure 41).
  extends: grid-names
  cis2:
    grid:
      each $name $frame in $lines via gridline.parent_grid: {name: $name, position: $frame as axes}
      as grid-spacings: $spacings
  ifc:
    IfcGrid:
      ObjectPlacement: $placement as frame
      UAxes: grid-axes($u)
      VAxes: grid-axes($v)
      WAxes: {maybe: grid-axes($w)}
      read:
        Representation:
          maybe: {IfcProductDefinitionShape: {Representations: {each $one in $drawings: $one as grid-drawing}}}
      write:
        Representation:
          IfcProductDefinitionShape:
            Representations:
              - IfcShapeRepresentation:
                  ContextOfItems: the footprint-context
                  RepresentationIdentifier: FootPrint
                  RepresentationType: GeometricCurveSet
                  Items: [{IfcGeometricCurveSet: {Elements: $drawn as each curve}}]
        via IfcRelContainedInSpatialStructure.RelatedElements: {RelatingStructure: the building}
  to_ifc:
    when: lines
    planes for line in lines: {name: = line.name or none, frame: "= compose(cis2_axes, line.frame)"}
    plan: grid_plan(planes, 1000.0)
    warn if plan.tilted: "{{ plan.tilted }} of its lines are not upright planes, and are left out"
    fail if plan.families | length < 2: IFC needs grid lines in two directions
    $plan: {as grid-layout: {placement: $placement, u: $u, v: $v, w: $w, drawn: $drawn}}
  to_cis2:
    planes for axis in u + v + (w or []): {name: $axis.name, frame: "= upright_plane(axis.ends, placement or axes())"}
    warn if planes | rejectattr('frame') | list: CIS/2 has no curved grid lines, so those are left out
    lines for plane in planes | selectattr('frame'): {name: $plane.name, frame: "= relative(cis2_axes, plane.frame)"}

- id: grid-layout
  doc: A plan lies at its elevation, has two or three families of axes, and is drawn with all its lines.
  form: grid-layout
  only: from_cis2
  value:
    placement: = axes([0.0, 0.0, plan.elevation])
    u: = plan.families[0]
    v: = plan.families[1]
    w: = plan.families[2]
    drawn: = flatten(plan.families) | map(attribute='ends') | list
  cis2: $plan

- id: grid-curve
  doc: A grid line's points, or none if no rule reads its curve.
  form: grid-curve
  value: = points or [start, add(start, way)] if points or start else none
  only: from_ifc
  ifc:
    either:
      - IfcPolyline: {Points: $points as each point}
      - IfcLine: {Pnt: $start as point, Dir: {IfcVector: {Orientation: $way as direction, Magnitude: $length}}}
      - IfcCurve: {maybe as ifc-curve: $points}

- id: grid-drawing
  doc: A grid's shape repeats its axes.
  form: grid-drawing
  only: from_ifc
  value: $curves
  ifc:
    IfcShapeRepresentation: {Items: {each $curve in $curves: {IfcGeometricSet: {Elements: $curve as each grid-curve}}}}

- id: grid-line
  doc: A grid line is drawn between two ends.
  form: grid-curve
  only: to_ifc
  value: $ends
  ifc: $ends as curve

- id: grid-of-levels
  doc: A grid without lines only holds levels.
  only: to_ifc
  priority: 1
  cis2: {grid: {grid_name: $name, as grid-spacings: $spacings, no via gridline.parent_grid: {}}}
  ifc: null

- id: grid-spacings
  doc: A grid's spacings repeat what its lines say.
  form: grid-spacings
  only: from_cis2
  value: [$first, $second, $skew]
  cis2:
    either:
      - grid_orthogonal: {spacing_1: $first as each measure, spacing_2: $second as each measure}
      - grid_skewed: {spacing_1: $first as each measure, spacing_2: $second as each measure, skew_angle: $skew as angle}
      - grid_radial: {spacing_1: $first as each measure}
      - grid: {}

- ignore: grid-order
  cis2: [gridline.preceding_line]
  ifc: [IfcGridAxis.SameSense]
  because: Lines are written in the order in which they come.
