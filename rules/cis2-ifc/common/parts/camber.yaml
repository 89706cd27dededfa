# Camber, of a part or of a design member (Lipman 2009, E.7). It is carried as properties, and the solid stays straight.

- fragment: camber-value()
  is:
    maybe:
      {description: $camber_description, position: $camber_position, y: $camber_y, z: $camber_z,
       relative_position: $relative_position, relative_y: $relative_y, relative_z: $relative_z}

- fragment: cambered(entity)
  doc: The subtypes that give an entity its camber (Lipman 2009, figure 42a).
  is:
    maybe <entity>_cambered: {camber_description: $camber_description}
    maybe <entity>_cambered_absolute:
      absolute_offset_position: $camber_position as positive-length
      absolute_offset_y: $camber_y as length
      absolute_offset_z: $camber_z as length
    maybe <entity>_cambered_relative:
      relative_offset_position: $relative_position as ratio
      relative_offset_y: $relative_y as ratio
      relative_offset_z: $relative_z as ratio

- id: <form>
  doc: Camber as a property set (Lipman 2009, figure 42b).
  for: [{form: camber, set: Stepmap_Camber}, {form: member-camber, set: Stepmap_MemberCamber}]
  form: <form>
  shared: true
  value: camber-value()
  ifc:
    IfcPropertySet:
      Name: <set>
      HasProperties:
        any-of():
          - text(Description): $camber_description
          - length(Position): $camber_position
          - length(Camber): $camber_z
          - length(Sweep): $camber_y
          - ratio(RelativePosition): $relative_position
          - ratio(RelativeCamber): $relative_z
          - ratio(RelativeSweep): $relative_y
