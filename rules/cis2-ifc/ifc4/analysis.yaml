# Analysis models: what is peculiar to IFC4 and IFC4X3.

- id: analysis-placement
  doc: All items share their model's placement.
  form: analysis-placement
  only: to_ifc
  shared: true
  value: _
  ifc: {IfcLocalPlacement: {RelativePlacement: the world-axes}}

- amends: analysis-model
  ifc: {IfcStructuralAnalysisModel: {write: {SharedPlacement: {as analysis-placement: = true}}}}

- amends: model-facts
  doc: Global loads are given in the axes of the shared placement.
  ifc: {IfcStructuralAnalysisModel: {SharedPlacement: $global as frame}}

# Supports. True is fixed and false is free.

- amends: node-condition
  ifc:
    IfcBoundaryNodeCondition:
      TranslationalStiffnessX: $held.x as linear-restraint
      TranslationalStiffnessY: $held.y as linear-restraint
      TranslationalStiffnessZ: $held.z as linear-restraint

- id: fixed-or-free
  doc: A direction without a spring.
  form:
    [linear-restraint, rotational-restraint, warping-restraint, edge-restraint, edge-rotational-restraint,
     face-restraint]
  priority: 1
  value: $held
  ifc: {IfcBoolean: $fixed}
  from_ifc: {held: -1.0 if fixed else 0.0}
  to_ifc: {when: held <= 0, fixed: held < 0}

- id: <kind>-restraint
  doc: A spring. Some writers keep IFC2X3's -1 for fixed.
  for:
    - {kind: linear, measure: IfcLinearStiffnessMeasure}
    - {kind: rotational, measure: IfcRotationalStiffnessMeasure}
    - {kind: warping, measure: IfcWarpingMomentMeasure}
    - {kind: edge, measure: IfcModulusOfLinearSubgradeReactionMeasure}
    - {kind: edge-rotational, measure: IfcModulusOfRotationalSubgradeReactionMeasure}
    - {kind: face, measure: IfcModulusOfSubgradeReactionMeasure}
  form: <kind>-restraint
  value: $held
  ifc: {<measure>: $held}
  from_ifc: {held: -1.0 if held < 0 else held}

- id: edge-condition
  doc: The support of an edge.
  form: spread-condition
  only: from_ifc
  value: $held
  ifc:
    IfcBoundaryEdgeCondition:
      Name: _
      TranslationalStiffnessByLengthX: $held.x as edge-restraint
      TranslationalStiffnessByLengthY: $held.y as edge-restraint
      TranslationalStiffnessByLengthZ: $held.z as edge-restraint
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
      {Name: _, TranslationalStiffnessByAreaX: $x as face-restraint,
       TranslationalStiffnessByAreaY: $y as face-restraint, TranslationalStiffnessByAreaZ: $z as face-restraint}

- id: connection-axis
  doc: An edge's support is given in the edge's axes.
  form: connection-axis
  only: from_ifc
  value: "= vector_in(placement or axes(none), z) if z else none"
  ifc: {IfcStructuralCurveConnection: {ObjectPlacement: $placement as frame, Axis: $z as direction}}

- amends: node
  doc: A skewed support has axes of its own.
  ifc: {IfcStructuralPointConnection: {ConditionCoordinateSystem: {write: $skew as axes}}}

- amends: node-item
  ifc: {IfcStructuralPointConnection: {ConditionCoordinateSystem: $turned as axes}}
  from_ifc: {basis: "compose(placement or axes(none), turned or axes(none))"}

- amends: rigid-link
  ifc: {IfcStructuralCurveMember: {Axis: {write: $z as direction}}}

# A member's material holds its section, and its own Axis is its z.

- amends: element
  ifc:
    IfcStructuralMember:
      write:
        each $part in $parts via IfcRelAssignsToProduct.RelatedObjects: {RelatingProduct: $part}

- amends: linear-element
  doc: A member of more than two sections is a varying one, with a piece between each two.
  ifc:
    IfcStructuralCurveMember:
      write:
        Axis: $z as direction
        its entity: {if runs: IfcStructuralCurveMemberVarying, else: IfcStructuralCurveMember}
        if not runs:
          via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $usage as profile-usage}
        if runs:
          via IfcRelAggregates.RelatingObject:
            RelatedObjects:
              each $run $run_usage in $runs:
                IfcStructuralCurveMember:
                  Name: $name
                  PredefinedType: $type
                  Axis: $z as direction
                  ObjectPlacement: {as analysis-placement: = true}
                  Representation: $run as topology
                  via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $run_usage as profile-usage}
  to_ifc:
    usage: usage_between(stations[0], stations[-1], material)
    runs for n in range(stations | length - 1 if stations | length > 2 else 0):
      if stations[n + 1].share > stations[n].share:
        run: {edge: {start: "= point_at_share(member, stations[n])", end: "= point_at_share(member, stations[n + 1])"}}
        run_usage: = usage_between(stations[n], stations[n + 1], material)

- function: usage_between(first, last, material)
  is: {material: $material, first: $first.section, last: = last.section if last.section != first.section else none}

- amends: ifc-linear-member
  ifc: {IfcStructuralCurveMember: {Axis: $axis as direction}}
  from_ifc:
    z: vector_in(placement or axes(none), axis) if axis else none
    angle: none

- id: own-stations
  doc: A member's section, or its two if it tapers, and its material.
  form: own-stations
  only: from_ifc
  value: {stations: $stations, material: = usage.material if usage else plain}
  ifc:
    IfcStructuralCurveMember:
      maybe via IfcRelAssociatesMaterial.RelatedObjects:
        RelatingMaterial: {either: [$usage as profile-usage, $plain as first-material]}
  from_ifc:
    stations:
      if not usage: []
      if usage.last: [{section: $usage.first, share: 0}, {section: $usage.last, share: 1}]
      else: [{section: $usage.first, share: 0}]

- id: profile-usage
  doc: A section at its cardinal point, and another at the far end if the member tapers.
  form: profile-usage
  shared: true
  value: {material: $material, first: $first, last: $last}
  ifc:
    IfcMaterialProfileSetUsage:
      ForProfileSet: {as profile-set: {material: $material, section: $start}}
      CardinalPoint: $cardinal
    maybe IfcMaterialProfileSetUsageTapering: {ForProfileEndSet: $end as profile-set, CardinalEndPoint: $end_cardinal}
  from_ifc:
    first: at_cardinal(start, cardinal)
    last: at_cardinal(end.section, end_cardinal or cardinal) if end else none
  to_ifc:
    start: first
    cardinal: handed(first.cardinal or 5, first)
    end: "{'material': material, 'section': last} if last else none"
    end_cardinal: handed(last.cardinal or 5, last) if last else none

- function: handed(cardinal, section)
  doc: IFC4's left is a profile's +x, whichever hand its shape has.
  is: other_hand[cardinal] if section.mirrored else cardinal

- function: at_cardinal(section, cardinal)
  is:
    if cardinal in range(1, 20): "= merge(section, {'cardinal': handed(cardinal, section)})"
    else: $section

- id: bare-profile-set
  doc: A set or a profile may be associated without a usage.
  form: profile-usage
  only: from_ifc
  priority: -1
  value: {material: $material, first: $section}
  ifc: {is profile-set: {material: $material, section: $section}}

- id: member-profile-set
  doc: A section and its material. One that no catalogue knows has its name alone.
  form: profile-set
  shared: true
  value: {material: $material, section: $section}
  ifc:
    read:
      either:
        - IfcMaterialProfileSet:
            Name: _
            MaterialProfiles:
              including:
                [&profile {IfcMaterialProfile: {Name: _, Material: $material, Profile: $section as member-profile}}]
        - *profile
    write:
      IfcMaterialProfileSet:
        Name: $section.name
        MaterialProfiles:
          - IfcMaterialProfile:
              Material: {maybe: $material}
              Profile: {either: [$profile as profile, {IfcProfileDef: {ProfileType: AREA, ProfileName: $section.name}}]}
  to_ifc:
    profile: profile_of(section) if section.shape else none
