# The numbers of a load or a result: its `kind`, and its `values` {x, y, z, rx, ry, rz} along and about three axes.

- id: <form>-<kind>
  doc: A <kind> in CIS/2 (Lipman 2009, figures 30a to 32a).
  for:
    - {form: point-load, kind: force, entity: applied_load_static_force, along: force, about: moment,
       names: applied_force_fx applied_force_fy applied_force_fz applied_moment_mx applied_moment_my applied_moment_mz}
    - {form: point-load, kind: displacement, entity: applied_load_static_displacement, along: length, about: angle,
       names: preset_displacement_dx preset_displacement_dy preset_displacement_dz preset_displacement_rx
         preset_displacement_ry preset_displacement_rz}
    - form: reaction
      kind: force
      entity: reaction_force
      along: force
      about: moment
      names: reaction_force_fx reaction_force_fy reaction_force_fz reaction_force_mx reaction_force_my reaction_force_mz
    - {form: reaction, kind: displacement, entity: reaction_displacement, along: length, about: angle,
       names: reaction_displacement_dx reaction_displacement_dy reaction_displacement_dz reaction_displacement_rx
         reaction_displacement_ry reaction_displacement_rz}
  form: <form>
  value: {kind: <kind>, values: $values}
  cis2: {<entity>: {components($values <names> <along>): <about>}}
  to_cis2: {values: stated(values)}

- function: stated(values)
  doc: CIS/2 demands one component at least.
  is: "values if six(values) | select('number') | list else {'x': 0.0}"

- id: applied-load-name
  doc: A load's values take no name of their own.
  defaults: true
  cis2: {applied_load: {applied_load_name: ""}}

- ignore: load-names
  cis2: [applied_load.applied_load_name]
  ifc: [IfcStructuralLoad.Name]
  because: The load itself has the name.

- id: dynamic-load
  doc: IFC's loads are static.
  form: point-load
  only: from_cis2
  value: = most or final or initial or least
  cis2:
    applied_load_dynamic:
      {maximum_value: $most as point-load, final_value: $final as point-load, initial_value: $initial as point-load,
       minimum_value: $least as point-load}
  from_cis2:
    fail if not (most or final or initial or least): IFC has no dynamic loads
    warn: IFC has no dynamic loads, so this one is taken at its maximum, or else its first stated value

- id: single-force
  doc: A force and a moment at a point (the view's VBL-332 and 450).
  form: [point-load, reaction]
  value: {kind: force, values: $values}
  ifc:
    IfcStructuralLoadSingleForce:
      ForceX: $values.x
      ForceY: $values.y
      ForceZ: $values.z
      MomentX: $values.rx
      MomentY: $values.ry
      MomentZ: $values.rz
      read: {this: {maybe: {IfcStructuralLoadSingleForceWarping: {WarpingMoment: $warping}}}}
  from_ifc:
    warn if warping: CIS/2 has no place for a warping moment

- id: single-displacement
  doc: A displacement and a rotation of a point (the view's VBL-451).
  form: [point-load, reaction]
  value: {kind: displacement, values: $values}
  ifc:
    IfcStructuralLoadSingleDisplacement:
      DisplacementX: $values.x
      DisplacementY: $values.y
      DisplacementZ: $values.z
      RotationalDisplacementRX: $values.rx
      RotationalDisplacementRY: $values.ry
      RotationalDisplacementRZ: $values.rz
      read: {this: {maybe: {IfcStructuralLoadSingleDisplacementDistortion: {Distortion: $distortion}}}}
  from_ifc:
    warn if distortion: CIS/2 has no place for a distortion

- id: line-force
  doc: A force and a moment for each unit of length, which in CIS/2 is the file's (Lipman 2009, figure 29).
  form: line-force
  value: $values
  cis2: {as point-load: {kind: $kind, values: $per_unit}}
  ifc:
    IfcStructuralLoadLinearForce:
      {LinearForceX: $values.x, LinearForceY: $values.y, LinearForceZ: $values.z, LinearMomentX: $values.rx,
       LinearMomentY: $values.ry, LinearMomentZ: $values.rz}
  from_cis2:
    fail if kind != 'force': IFC has no displacement along a line
    values: times_factor(per_unit, 1 / coordinate_unit)
  to_cis2: {kind: "'force'", per_unit: values}

- id: surface-force
  doc: A force for each unit of area (the view's VBL-211).
  form: surface-force
  value: $values
  cis2:
    applied_load_static_pressure:
      {applied_pressure_px: $values.x as pressure, applied_pressure_py: $values.y as pressure,
       applied_pressure_pz: $values.z as pressure}
  ifc: {IfcStructuralLoadPlanarForce: {PlanarForceX: $values.x, PlanarForceY: $values.y, PlanarForceZ: $values.z}}
  to_cis2: {values: stated(values)}

- id: temperature-change
  doc: A rise in temperature, and its differences across y and z.
  assumes: CIS/2 lists the even rise first, then the differences across the element's y and z.
  form: temperature-change
  value: $values
  cis2: $listed as each temperature
  from_cis2: {values: {x: "= listed[0]", y: "= (listed + [none])[1]", z: "= (listed + [none, none])[2]"}}
  to_cis2:
    listed:
      if values.z: [= values.x or 0.0, = values.y or 0.0, $values.z]
      if values.y: [= values.x or 0.0, $values.y]
      else: [= values.x or 0.0]
