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
  form: [linear-restraint, rotational-restraint, warping-restraint, edge-restraint, edge-rotational-restraint, face-restraint]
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
      each $part in $connected via IfcRelConnectsStructuralElement.RelatedStructuralMember: {RelatingElement: $part as stand-in}
  from_ifc: {parts: connected + assigned}

- amends: linear-element
  doc: Each section is associated with its orientation, and with its place if there are several (Lipman 2009, figure 27b).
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
    placed for station in stations: >-
      {'station': station, 'place': {'vertex': point_at_share(member, station)} if stations | length > 1 else none}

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
      this: $member as analysis-item
      ObjectPlacement: $placement as frame
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $material as first-material}
      each $name $section $place in $found via IfcRelAssociatesProfileProperties.RelatedObjects:
        RelatingProfileProperties: {IfcProfileProperties: {ProfileName: $name, ProfileDefinition: $section as member-profile}}
        ProfileSectionLocation: {maybe: $place as section-place}
  from_ifc:
    several: found | length > 1 and not found | rejectattr('place') | list
    warn if found | length > 1 and not several: the member has several sections with no places, and takes the first
    stations for one in found if several else found[:1]: >-
      {'section': merge(one.section or {}, {'name': one.name or (one.section or {}).name}),
       'share': share_along(member, point_in(placement or axes(none), one.place)) if several else 0}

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

# Load cases.

- fragment: never-empty(members)
  doc: IFC2X3 allows no empty group, so one that has no members holds the building.
  is:
    if not <members>:
      via IfcRelAssignsToGroup.RelatingGroup (building): {RelatedObjects: [the building]}

- amends: analysis-model
  ifc: {IfcStructuralAnalysisModel: {write: {never-empty(): own_nodes}}}

- amends: load-case
  doc: IFC2X3 has no attribute for self weight.
  ifc:
    IfcStructuralLoadGroup:
      write: {never-empty(): some_load}
      properties(Stepmap_SelfWeight): {AlongX: {IfcReal: $gx}, AlongY: {IfcReal: $gy}, AlongZ: {IfcReal: $gz}}
  from_ifc:
    gravity: "[gx or 0, gy or 0, gz or 0] if gx or gy or gz else [0.0, 0.0, -1.0] if group.weighed else none"
  to_ifc:
    warn if gravity: only a property set says that this case has self weight
    gx: gravity[0] if gravity else none
    gy: gravity[1] if gravity else none
    gz: gravity[2] if gravity else none

- amends: load-combination
  doc: A group between the combination and each case holds its factor (the view's VBL-445).
  ifc:
    IfcStructuralLoadGroup:
      write:
        never-empty(): terms
        maybe via IfcRelAssignsToGroup.RelatingGroup:
          RelatedObjects:
            each $case $factor in $terms:
              IfcStructuralLoadGroup:
                Name: "= factor ~ ' in ' ~ name"
                PredefinedType: LOAD_COMBINATION_GROUP
                ActionType: NOTDEFINED
                ActionSource: NOTDEFINED
                Coefficient: $factor
                via IfcRelAssignsToGroup.RelatingGroup: {RelatedObjects: [$case]}

# Loads.

- id: temperature-change-in-ifc
  doc: A change of temperature.
  form: temperature-change
  value: $values
  ifc: {IfcStructuralLoadTemperature: {DeltaT_Constant: $values.x, DeltaT_Y: $values.y, DeltaT_Z: $values.z}}

- id: projected
  doc: Whether a pressure is for each unit of projected area.
  form: projected
  only: from_ifc
  value: $projected
  ifc: {IfcStructuralPlanarAction: {ProjectedOrTrue: $projected as load-length}}

- id: uniform-line-load-on-<on>
  doc: An even load along an <on> (Lipman 2009, figure 29b).
  for: [{on: element}, {on: member}]
  extends: line-load-on-<on>
  priority: 1
  ifc: {IfcStructuralLinearAction: {AppliedLoad: {read: {either: [$even as line-force]}, write: $first as line-force}, ProjectedOrTrue: $projected as load-length}}
  from_cis2: {when: first == last}
  from_ifc: {spread: "[{'share': 0, 'values': even}, {'share': 1, 'values': even}]"}

- id: varying-line-load-on-<on>
  doc: A load that varies along an <on>, with a point on its edge for each value (the view's VBL-340).
  for: [{on: element}, {on: member}]
  extends: line-load-on-<on>
  priority: 2
  ifc:
    IfcStructuralLinearActionVarying:
      AppliedLoad: {read: {either: [$first as line-force]}, write: $first as line-force}
      ProjectedOrTrue: $projected as load-length
      SubsequentAppliedLoads: {read: $later as each line-force, write: [$last as line-force]}
      Representation: {read: {maybe: $shape as topology}, write: $representation}
      VaryingAppliedLoadLocation:
        read: {maybe: $places as load-places}
        write: {load-places($representation): $points}
  from_cis2: {when: first != last}
  from_ifc:
    values: "[first] + later"
    known: places and places | length == values | length
    warn if not known and later | length > 1: the places of its values are not given, so they are spaced evenly
    spread for n in range(values | length): >-
      {'values': values[n], 'share': places[n].share if known else n / (later | length),
       'along': distance(point_in(placement or axes(none), places[n].at), (where or on.shape).edge.start)
                if known and places[n].at else none}
  to_ifc:
    make $curve: {as curve: "= [start, end]"}
    make $points: [{IfcPointOnCurve: {BasisCurve: $curve, PointParameter: 0.0}}, {IfcPointOnCurve: {BasisCurve: $curve, PointParameter: 1.0}}]
    make $representation:
      IfcProductDefinitionShape:
        Representations:
          - IfcTopologyRepresentation:
              ContextOfItems: the model-context
              RepresentationIdentifier: Reference
              RepresentationType: Edge
              Items:
                - IfcEdgeCurve:
                    {EdgeStart: $start as analysis-vertex, EdgeEnd: $end as analysis-vertex, EdgeGeometry: $curve, SameSense: true}

- fragment: load-places(representation points)
  is:
    IfcShapeAspect:
      ProductDefinitional: true
      PartOfProductDefinitionShape: <representation>
      ShapeRepresentations:
        each $point in <points>:
          IfcShapeRepresentation:
            {ContextOfItems: the model-context, RepresentationIdentifier: Reference, RepresentationType: GeometricSet, Items: [$point]}

- id: load-places
  doc: Where each value of a varying load stands.
  form: load-places
  only: from_ifc
  value: $places
  ifc:
    IfcShapeAspect:
      ProductDefinitional: _
      PartOfProductDefinitionShape: _
      ShapeRepresentations: {each $place in $places: {IfcRepresentation: {Items: [$place as load-place]}}}

- id: load-place-on-line
  doc: A point of a line, by its parameter.
  form: load-place
  only: from_ifc
  priority: 1
  value: {at: "= add(point_in(axes(none), start), scale(unit(way), size * parameter))"}
  ifc:
    IfcPointOnCurve:
      PointParameter: $parameter
      BasisCurve:
        either:
          - &line {IfcLine: {Pnt: $start as point, Dir: {IfcVector: {Orientation: $way as direction, Magnitude: $size}}}}
          - IfcTrimmedCurve: {BasisCurve: *line, Trim1: {including: [{IfcParameterValue: $trim}]}}

- id: load-place-on-edge
  doc: On any other curve the parameter runs from 0 to 1, as AxisVM has it.
  form: load-place
  only: from_ifc
  value: {share: $parameter}
  ifc: {IfcPointOnCurve: {PointParameter: $parameter, BasisCurve: {maybe: $curve as ifc-curve}}}
  from_ifc:
    fail if not 0 <= parameter <= 1.000001: a value stands off its edge

- id: load-place-at-point
  doc: A point or a vertex.
  form: load-place
  only: from_ifc
  priority: -1
  value: {at: $shape.vertex}
  ifc: {either: [$shape as topological-item]}

- id: pressure-samples
  doc: A varying pressure's values, each at its point (the view's VBL-212).
  form: pressure-samples
  only: from_ifc
  value: $samples
  ifc:
    IfcStructuralPlanarActionVarying:
      ObjectPlacement: $placement as frame
      AppliedLoad: {either: [$first as surface-force]}
      SubsequentAppliedLoads: $later as each surface-force
      VaryingAppliedLoadLocation: $places as load-places
  from_ifc:
    values: "[first] + later"
    fail if places | selectattr('at') | list | length != values | length: it does not give a point for each of its values
    samples for n in range(values | length): "{'at': point_in(placement or axes(none), places[n].at), 'values': values[n]}"

- id: planar-action-varying-on-<on>
  doc: A varying pressure on an <on> (the view's VBL-212).
  for: [{on: element}, {on: member}]
  extends: varying-pressure-on-<on>
  ifc:
    IfcStructuralPlanarActionVarying:
      Representation: {read: {maybe: $shape as topology}, write: $representation}
      write:
        ProjectedOrTrue: $projected as load-length
        AppliedLoad: $first as surface-force
        SubsequentAppliedLoads: $later as each surface-force
        VaryingAppliedLoadLocation: {load-places($representation): $points}
  to_ifc:
    first: samples[0].values
    later: samples[1:] | map(attribute='values') | list
    make $representation: $shape as topology
    make $points: {each $sample in $samples: $sample.at as point}
