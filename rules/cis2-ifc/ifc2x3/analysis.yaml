# Analysis models: what is peculiar to IFC2X3 (Lipman 2009, appendix D, and the structural analysis view).

- id: analysis-placement
  doc: Each item has a placement of its own, and all are the building's (the view's VBL-202).
  form: analysis-placement
  only: to_ifc
  value: _
  to_ifc: {make $building: the building}
  ifc: {IfcLocalPlacement: {PlacementRelTo: ObjectPlacement of $building, RelativePlacement: the world-axes}}

# Supports. A stiffness of -1 is fixed, whatever the unit.

- amends: node-condition
  ifc:
    IfcBoundaryNodeCondition:
      LinearStiffnessX: $held.x as linear-restraint
      LinearStiffnessY: $held.y as linear-restraint
      LinearStiffnessZ: $held.z as linear-restraint

- id: restraint
  doc: A stiffness, or -1 for fixed (the view's VBL-220).
  form:
    [linear-restraint, rotational-restraint, warping-restraint, edge-restraint, edge-rotational-restraint,
     face-restraint]
  value: $held
  ifc: $stiffness
  from_ifc: {held: -1.0 if stiffness < 0 else stiffness}
  to_ifc: {stiffness: held}

- id: edge-condition
  doc: The support of an edge (the view's VBL-235).
  form: spread-condition
  only: from_ifc
  value: $held
  ifc:
    IfcBoundaryEdgeCondition:
      Name: _
      LinearStiffnessByLengthX: $held.x as edge-restraint
      LinearStiffnessByLengthY: $held.y as edge-restraint
      LinearStiffnessByLengthZ: $held.z as edge-restraint
      RotationalStiffnessByLengthX: $held.rx as edge-rotational-restraint
      RotationalStiffnessByLengthY: $held.ry as edge-rotational-restraint
      RotationalStiffnessByLengthZ: $held.rz as edge-rotational-restraint

- id: face-condition
  doc: The support of a face.
  form: spread-condition
  only: from_ifc
  value: {x: $x, y: $y, z: $z}
  ifc:
    IfcBoundaryFaceCondition:
      {Name: _, LinearStiffnessByAreaX: $x as face-restraint, LinearStiffnessByAreaY: $y as face-restraint,
       LinearStiffnessByAreaZ: $z as face-restraint}

- id: connection-axis
  doc: An edge's support is given in the world's axes.
  form: connection-axis
  only: from_ifc
  value: null
  ifc: {IfcStructuralCurveConnection: {}}

- amends: node
  doc: A skewed support is given in the axes of its node's placement.
  ifc:
    IfcStructuralPointConnection:
      ObjectPlacement:
        read: $placement as frame
        write: {if skew: {as frame: "= axes(node.axes.origin, skew.x, skew.z)"}, else: {as analysis-placement: = true}}
  to_ifc:
    shape: "{'vertex': [0.0, 0.0, 0.0]} if skew else node.shape"

# Sections, materials and physical members are associated one by one.

- amends: element
  ifc:
    IfcStructuralMember:
      write:
        each $part in $parts via IfcRelConnectsStructuralElement.RelatedStructuralMember: {RelatingElement: $part}

- amends: physical-parts
  ifc:
    IfcStructuralMember:
      each $part in $connected via IfcRelConnectsStructuralElement.RelatedStructuralMember:
        {RelatingElement: $part as stand-in}
  from_ifc: {parts: connected + assigned}

- amends: linear-element
  doc:
    Each section is associated with its orientation, and with its place if there are several (Lipman 2009, figure 27b).
  ifc:
    IfcStructuralCurveMember:
      write:
        maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $material}
        each $station $place in $placed via IfcRelAssociatesProfileProperties.RelatedObjects:
          RelatingProfileProperties: $station as profile-properties
          ProfileOrientation: $z as direction
          ProfileSectionLocation:
            if place:
              IfcShapeAspect:
                ShapeRepresentations: [$place as topology-representation]
                ProductDefinitional: true
                PartOfProductDefinitionShape: $representation
  to_ifc:
    placed for station in stations:
      station: $station
      place:
        if stations | length > 1: {vertex: "= point_at_share(member, station)"}

- id: profile-properties
  doc: A section's name and profile, with its properties if CIS/2 gives any (the view's VBL-339, 446 and 447).
  form: profile-properties
  only: to_ifc
  shared: true
  value: {section: $section, properties: $properties}
  to_ifc: {profile: profile_of(section) if section.shape else none}
  ifc:
    either:
      - $properties
      - shared: {IfcGeneralProfileProperties: {ProfileName: $section.name, ProfileDefinition: $profile as profile}}

- amends: ifc-linear-member
  ifc:
    IfcStructuralCurveMember:
      maybe via IfcRelAssociatesProfileProperties.RelatedObjects:
        ProfileOrientation: {maybe: {as orientation: {z: $z, angle: $angle}}}

- id: own-stations
  doc: A member's sections, each at its place, and its material.
  form: own-stations
  only: from_ifc
  value: {stations: "= stations | sort(attribute='share')", material: $material}
  ifc:
    IfcStructuralCurveMember:
      as analysis-item: $member
      ObjectPlacement: $placement as frame
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $material as first-material}
      each $name $section $place in $found via IfcRelAssociatesProfileProperties.RelatedObjects:
        RelatingProfileProperties:
          {IfcProfileProperties: {ProfileName: $name, ProfileDefinition: $section as member-profile}}
        ProfileSectionLocation: {maybe: $place as section-place}
  from_ifc:
    several: found | length > 1 and not found | rejectattr('place') | list
    warn if found | length > 1 and not several: the member has several sections with no places, and takes the first
    stations for one in found if several else found[:1]:
      section: "= merge(one.section or {}, {'name': one.name or (one.section or {}).name})"
      share:
        if several: = share_along(member, point_in(placement or axes(none), one.place))
        else: 0

- id: section-place
  doc: Where along its member a section stands.
  form: section-place
  only: from_ifc
  value: $shape.vertex
  ifc:
    IfcShapeAspect:
      ShapeRepresentations: {including: [{IfcRepresentation: {Items: {including: [$shape as topological-item]}}}]}
      ProductDefinitional: _
      PartOfProductDefinitionShape: {maybe: $whole as topology}
