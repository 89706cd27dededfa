# Analysis models: supports, members and load groups. loads.yaml has the actions.

- id: <measure>-<kind>
  doc: IFC2X3 writes -1 for a rigid support and 0 for a free one. IFC4 writes true and false.
  for:
    - {measure: IfcLinearStiffnessMeasure}
    - {measure: IfcRotationalStiffnessMeasure}
    - {measure: IfcWarpingMomentMeasure}
    - {measure: IfcModulusOfLinearSubgradeReactionMeasure}
    - {measure: IfcModulusOfRotationalSubgradeReactionMeasure}
    - {measure: IfcModulusOfSubgradeReactionMeasure}
  for <kind> <stiffness> <written>:
    - [rigid, -1.0, {IfcBoolean: true}]
    - [free, 0.0, {IfcBoolean: false}]
    - [spring, $value, {<measure>: $value}]
  form: <measure>
  only: [from_new, to_new]
  value: <stiffness>
  new: <written>

- id: <class>-<old><axis>
  for:
    - {class: Node, old: LinearStiffness, new: TranslationalStiffness, measure: IfcLinearStiffnessMeasure}
    - {class: Node, old: RotationalStiffness, new: RotationalStiffness, measure: IfcRotationalStiffnessMeasure}
    - {class: Edge, old: LinearStiffnessByLength, new: TranslationalStiffnessByLength,
       measure: IfcModulusOfLinearSubgradeReactionMeasure}
    - class: Edge
      old: RotationalStiffnessByLength
      new: RotationalStiffnessByLength
      measure: IfcModulusOfRotationalSubgradeReactionMeasure
    - {class: Face, old: LinearStiffnessByArea, new: TranslationalStiffnessByArea,
       measure: IfcModulusOfSubgradeReactionMeasure}
  for <axis>: [X, Y, Z]
  aspect: true
  old: {IfcBoundary<class>Condition: {<old><axis>: $stiffness}}
  new: {IfcBoundary<class>Condition: {<new><axis>: $stiffness as <measure>}}

- id: warping-stiffness
  aspect: true
  old: {IfcBoundaryNodeConditionWarping: {WarpingStiffness: $stiffness}}
  new: {IfcBoundaryNodeConditionWarping: {WarpingStiffness: $stiffness as IfcWarpingMomentMeasure}}

- id: vertex
  form: vertex
  only: [from_old, from_new]
  value: $at
  old: &vertex {either: [{IfcVertexPoint: {VertexGeometry: $at as point}}, $at as point]}
  new: *vertex

- id: edge
  doc: An edge's ends, and whether it is straight.
  form: edge
  only: [from_old, from_new]
  value: {start: $start, end: $end, curve: $curve}
  old: &edge
    either:
      - {IfcOrientedEdge: {Orientation: true, EdgeElement: {as edge: {start: $start, end: $end, curve: $curve}}}}
      - {IfcOrientedEdge: {Orientation: false, EdgeElement: {as edge: {start: $end, end: $start, curve: $curve}}}}
      - IfcEdge:
          EdgeStart: $start as vertex
          EdgeEnd: $end as vertex
          this: {maybe: {IfcEdgeCurve: {EdgeGeometry: {both: [$curve, {not: straight-curve()}]}}}}
  new: *edge

- fragment: straight-curve()
  is:
    either: [{IfcLine: {}}, {IfcTrimmedCurve: {BasisCurve: {IfcLine: {}}}}, {IfcPolyline: {Points: [_, _]}}]

- fragment: drawn-as(item)
  is:
    Representation:
      IfcProductRepresentation: {Representations: {including: [{IfcRepresentation: {Items: {including: [<item>]}}}]}}

- function: upright(along)
  doc: A member's z axis before it is turned.
  is: "[1.0, 0.0, 0.0] if along[2] | abs > 1 - 1e-9 else [0.0, 0.0, 1.0]"

- function: turned(along, angle)
  is: >-
    add(scale(unit(cross(cross(along, upright(along)), along)), cos(angle)),
        scale(unit(cross(upright(along), along)), sin(angle)))

- id: member-axis
  doc: IFC2X3 orients a member where it associates the profile, by a direction or an angle.
  aspect: true
  only: to_new
  old:
    IfcStructuralCurveMember:
      this: {maybe: {IfcProduct: {drawn-as(): $edge as edge}}}
      maybe via IfcRelAssociatesProfileProperties.RelatedObjects:
        ProfileOrientation: {either: [{IfcPlaneAngleMeasure: $angle}, {IfcDirection: {this: $direction}}]}
  new: {IfcStructuralCurveMember: {Axis: {if direction is none: $axis as direction, else: $direction}}}
  let:
    axis: turned(way_along(edge), (angle or 0) * angle_unit) if direction is none else none
    note if direction is none and angle is none: has no orientation, which IFC4 requires; it is taken to be upright

- function: way_along(edge)
  doc: An edge's direction, or x if it has none.
  is:
    if edge and edge.end != edge.start: = unit(sub(edge.end, edge.start))
    else: [1.0, 0.0, 0.0]

- id: member-orientation
  doc: A member without a profile gets empty profile properties, to carry its axis.
  aspect: true
  only: to_old
  new:
    IfcStructuralCurveMember:
      OwnerHistory: $history
      Axis: $axis
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $profile as set-profile}
  old:
    IfcStructuralCurveMember:
      via IfcRelAssociatesProfileProperties.RelatedObjects:
        RelatingProfileProperties:
          if profile is none: {shared: {IfcGeneralProfileProperties: {}}}
          else: $profile as properties
        ProfileOrientation: $axis
        OwnerHistory: $history

- id: connection-axis
  aspect: true
  only: to_new
  old: {IfcStructuralCurveConnection: {this: {maybe: {IfcProduct: {drawn-as(): $edge as edge}}}}}
  new: {IfcStructuralCurveConnection: {Axis: $axis as direction}}
  let:
    axis: turned(way_along(edge), 0)
    note: has no orientation, which IFC4 requires; it is taken to be upright

- id: physical-member
  doc: The element that an analysis member stands for.
  old: {IfcRelConnectsStructuralElement: {RelatingElement: $element, RelatedStructuralMember: $member}}
  new:
    IfcRelAssignsToProduct:
      RelatingProduct: {both: [$element, {IfcElement: {}}]}
      RelatedObjects: [{both: [$member, {IfcStructuralMember: {}}]}]
      RelatedObjectsType: _

- id: shared-placement
  doc: The items of the model have this placement too, so nothing is lost with it.
  aspect: true
  only: to_old
  new: {IfcStructuralAnalysisModel: {SharedPlacement: {IfcLocalPlacement: {RelativePlacement: $axes as axes}}}}
  old: {IfcStructuralAnalysisModel: {}}

- id: load-case
  doc: IFC2X3 has no place for self weight, so a property set holds it.
  old:
    IfcStructuralLoadGroup:
      PredefinedType: LOAD_CASE
      OwnerHistory: $history
      if acts:
        via IfcRelDefinesByProperties.RelatedObjects:
          write: {OwnerHistory: $history}
          RelatingPropertyDefinition:
            IfcPropertySet:
              write: {OwnerHistory: $history}
              Name: Stepmap_SelfWeight
              HasProperties: {properties(): {AlongX: IfcReal, AlongY: IfcReal, AlongZ: IfcReal}}
  new: {IfcStructuralLoadCase: {OwnerHistory: $history, PredefinedType: LOAD_CASE, SelfWeightCoefficients: $weight}}
  to_new:
    weight:
      if AlongX or AlongY or AlongZ: = [AlongX or 0.0, AlongY or 0.0, AlongZ or 0.0]
  to_old:
    acts: weight and weight | select | list
    AlongX: weight[0] if acts else none
    AlongY: weight[1] if acts else none
    AlongZ: weight[2] if acts else none
    warn if acts: IFC2X3 has no self weight; the property set Stepmap_SelfWeight holds it

- id: self-weight-set
  doc: The load case has these values again.
  only: to_new
  priority: 1
  old:
    IfcRelDefinesByProperties:
      RelatedObjects: [{IfcStructuralLoadGroup: {PredefinedType: LOAD_CASE}}]
      RelatingPropertyDefinition: {IfcPropertySet: {Name: Stepmap_SelfWeight}}
  new: null

- renamed: load-case
  rows: [[IfcStructuralLoadGroup, IfcStructuralLoadCase]]

# IFC2X3 puts a group between a combination and its load cases, to hold their factor. IFC4's relationship holds it.

- id: factor-group
  doc: A group that one combination uses. Any other stays a group, with its coefficient.
  form: factor-group
  only: from_old
  value: {combination: $combination, factor: $factor, cases: $cases}
  old:
    IfcStructuralLoadGroup:
      PredefinedType: LOAD_COMBINATION_GROUP
      Coefficient: $factor
      via IfcRelAssignsToGroup.RelatingGroup: {RelatedObjects: $cases}
      each $combination in $users via IfcRelAssignsToGroup.RelatedObjects: {RelatingGroup: $combination}
  from_old: {when: users | length == 1, combination: "users[0]"}

- id: combination-factor
  only: to_new
  priority: 1
  old: {IfcStructuralLoadGroup: {PredefinedType: LOAD_COMBINATION_GROUP, maybe as factor-group: $group}}
  when: group is not none
  new:
    IfcRelAssignsToGroupByFactor:
      RelatingGroup: $group.combination
      RelatedObjects: $group.cases
      Factor: = 1.0 if group.factor is none else group.factor

- id: cases-of-factor-group
  only: to_new
  priority: 1
  old: {IfcRelAssignsToGroup: {RelatingGroup: {both: [{IfcStructuralLoadGroup: {}}, {maybe: $group as factor-group}]}}}
  when: group is not none
  new: null

- id: groups-of-combination
  only: to_new
  old:
    IfcRelAssignsToGroup:
      RelatingGroup: {IfcStructuralLoadGroup: {}}
      RelatedObjects: {each $member $group in $members: {both: [$member, {maybe: $group as factor-group}]}}
  when: members | selectattr('group') | list
  new: {if others: {IfcRelAssignsToGroup: {RelatedObjects: $others}}, else: null}
  let:
    others for one in members: none if one.group else one.member

- id: factor-as-group
  doc: Beside relationships with a factor, one without has a factor of 1.
  only: to_old
  priority: 1
  new:
    IfcRelAssignsToGroup:
      this: {maybe: {IfcRelAssignsToGroupByFactor: {Factor: $factor}}}
      OwnerHistory: $history
      RelatedObjects: $cases
      RelatingGroup:
        IfcStructuralLoadGroup:
          this: $combination
          via IfcRelAssignsToGroupByFactor.RelatingGroup: {}
  old:
    IfcStructuralLoadGroup:
      PredefinedType: LOAD_COMBINATION_GROUP
      ActionType: NOTDEFINED
      ActionSource: NOTDEFINED
      Coefficient: = 1.0 if factor is none else factor
      via IfcRelAssignsToGroup.RelatingGroup: {OwnerHistory: $history, RelatedObjects: $cases}
      via IfcRelAssignsToGroup.RelatedObjects: {OwnerHistory: $history, RelatingGroup: $combination}

- renamed: other-factors
  rows: [[IfcRelAssignsToGroup, IfcRelAssignsToGroupByFactor]]

- id: varying-surface
  doc: IFC2X3 wants each thickness, which IFC4 keeps in shape aspects.
  only: to_old
  new: {IfcStructuralSurfaceMemberVarying: {}}
  old: {IfcStructuralSurfaceMember: {}}
  let: {warn: "becomes a member of one thickness"}
