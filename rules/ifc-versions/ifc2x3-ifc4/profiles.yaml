# Profiles and their properties.

- id: <class>
  for:
    - class: IfcGeneralProfileProperties
      values: &general
        Perimeter: IfcPositiveLengthMeasure
        MinimumPlateThickness: IfcPositiveLengthMeasure
        MaximumPlateThickness: IfcPositiveLengthMeasure
        CrossSectionArea: IfcAreaMeasure
      structural: {}
      steel: {}
    - class: IfcStructuralProfileProperties
      values: *general
      structural: &structural
        TorsionalConstantX: IfcMomentOfInertiaMeasure
        MomentOfInertiaYZ: IfcMomentOfInertiaMeasure
        MomentOfInertiaY: IfcMomentOfInertiaMeasure
        MomentOfInertiaZ: IfcMomentOfInertiaMeasure
        WarpingConstant: IfcWarpingConstantMeasure
        ShearCentreZ: IfcLengthMeasure
        ShearCentreY: IfcLengthMeasure
        ShearDeformationAreaZ: IfcAreaMeasure
        ShearDeformationAreaY: IfcAreaMeasure
        MaximumSectionModulusY: IfcSectionModulusMeasure
        MinimumSectionModulusY: IfcSectionModulusMeasure
        MaximumSectionModulusZ: IfcSectionModulusMeasure
        MinimumSectionModulusZ: IfcSectionModulusMeasure
        TorsionalSectionModulus: IfcSectionModulusMeasure
        CentreOfGravityInX: IfcLengthMeasure
        CentreOfGravityInY: IfcLengthMeasure
      steel: {}
    - class: IfcStructuralSteelProfileProperties
      values: *general
      structural: *structural
      steel: &steel
        ShearAreaZ: IfcAreaMeasure
        ShearAreaY: IfcAreaMeasure
        PlasticShapeFactorY: IfcPositiveRatioMeasure
        PlasticShapeFactorZ: IfcPositiveRatioMeasure
  only: to_new
  old:
    <class>: {this: $section, PhysicalWeight: $MassPerLength, attributes(): {<values>: , <structural>: , <steel>: }}
  new:
    if listed:
      IfcProfileProperties:
        Name: Pset_ProfileMechanical
        ProfileDefinition: $section as described-profile
        Properties: $listed
    else: null
  let:
    make $listed: {properties(): {MassPerLength: IfcMassPerLengthMeasure, <values>: , <structural>: , <steel>: }}

- id: rib-plate-properties
  only: to_new
  old:
    IfcRibPlateProfileProperties:
      this: $section
      attributes(): &ribs
        Thickness: IfcPositiveLengthMeasure
        RibHeight: IfcPositiveLengthMeasure
        RibWidth: IfcPositiveLengthMeasure
        RibSpacing: IfcPositiveLengthMeasure
        Direction: IfcLabel
  new:
    IfcProfileProperties:
      Name: IfcRibPlateProfileProperties
      ProfileDefinition: $section as described-profile
      Properties: {properties(): *ribs }

- id: properties-of-profile
  doc: Going down, a profile has one entity of properties. It is also what ties the profile to a member.
  for: [{general: *general, structural: *structural, steel: *steel }]
  only: to_old
  role: properties
  on_demand: true
  new:
    IfcProfileDef:
      this: $profile
      its entity: $class
      ProfileName: $name
      maybe via IfcProfileProperties.ProfileDefinition:
        Name: Pset_ProfileMechanical
        Properties: {properties(): {MassPerLength: IfcMassPerLengthMeasure, <general>: , <structural>: , <steel>: }}
  old:
    if ShearAreaZ or ShearAreaY or PlasticShapeFactorY or PlasticShapeFactorZ:
      IfcStructuralSteelProfileProperties: {section(): , attributes(): {<general>: , <structural>: , <steel>: }}
    else:
      IfcStructuralProfileProperties: {section(): , attributes(): {<general>: , <structural>: }}

- fragment: section()
  is:
    ProfileName: $name
    ProfileDefinition: {if class != 'IfcProfileDef': $profile}
    PhysicalWeight: $MassPerLength

- id: mechanical-profile-set
  only: to_old
  new: {IfcProfileProperties: {Name: Pset_ProfileMechanical, ProfileDefinition: $profile}}
  old: $profile as properties

- id: named-profile
  doc: A profile that is only a name lives on in its properties.
  only: to_old
  new: {IfcProfileDef: {this: $profile, its entity: IfcProfileDef}}
  old: $profile as properties

- id: mirrored-profile
  only: to_old
  new: {IfcMirroredProfileDef: {}}
  old:
    IfcDerivedProfileDef:
      Operator:
        shared:
          IfcCartesianTransformationOperator2D:
            Axis1: {IfcDirection: {DirectionRatios: [-1.0, 0.0]}}
            Axis2: {IfcDirection: {DirectionRatios: [0.0, 1.0]}}
            LocalOrigin: {IfcCartesianPoint: {Coordinates: [0.0, 0.0]}}

- id: <class>-<size>
  doc: IFC4 allows a size of zero here. IFC2X3 says the same by giving none.
  for:
    - {class: IfcCShapeProfileDef, size: InternalFilletRadius, old: InternalFilletRadius}
    - {class: IfcIShapeProfileDef, size: FilletRadius, old: FilletRadius}
    - {class: IfcAsymmetricIShapeProfileDef, size: BottomFlangeFilletRadius, old: FilletRadius}
    - {class: IfcAsymmetricIShapeProfileDef, size: TopFlangeFilletRadius, old: TopFlangeFilletRadius}
    - {class: IfcLShapeProfileDef, size: FilletRadius, old: FilletRadius}
    - {class: IfcLShapeProfileDef, size: EdgeRadius, old: EdgeRadius}
    - {class: IfcRectangleHollowProfileDef, size: InnerFilletRadius, old: InnerFilletRadius}
    - {class: IfcRectangleHollowProfileDef, size: OuterFilletRadius, old: OuterFilletRadius}
    - {class: IfcTShapeProfileDef, size: FilletRadius, old: FilletRadius}
    - {class: IfcTShapeProfileDef, size: FlangeEdgeRadius, old: FlangeEdgeRadius}
    - {class: IfcTShapeProfileDef, size: WebEdgeRadius, old: WebEdgeRadius}
    - {class: IfcUShapeProfileDef, size: FilletRadius, old: FilletRadius}
    - {class: IfcUShapeProfileDef, size: EdgeRadius, old: EdgeRadius}
    - {class: IfcZShapeProfileDef, size: FilletRadius, old: FilletRadius}
    - {class: IfcZShapeProfileDef, size: EdgeRadius, old: EdgeRadius}
    - {class: IfcDoorLiningProperties, size: LiningThickness, old: LiningThickness}
    - {class: IfcDoorLiningProperties, size: ThresholdThickness, old: ThresholdThickness}
    - {class: IfcWindowLiningProperties, size: LiningThickness, old: LiningThickness}
    - {class: IfcWindowLiningProperties, size: TransomThickness, old: TransomThickness}
    - {class: IfcWindowLiningProperties, size: MullionThickness, old: MullionThickness}
  aspect: true
  only: to_old
  new: {<class>: {<size>: 0.0}}
  old: {<class>: {<old>: null}}

- id: thin-transom
  doc: In IFC2X3 a door's transom has both a thickness and an offset, or neither.
  aspect: true
  only: to_old
  new: {IfcDoorLiningProperties: {TransomThickness: 0.0, TransomOffset: _}}
  old: {IfcDoorLiningProperties: {TransomThickness: null, TransomOffset: null}}
  let: {warn: "its transom has no thickness, which IFC2X3 requires, and is left out"}

- id: crane-rail-a
  doc: IFC4 has no crane rails. Each becomes its outline, drawn about the centre of its box.
  assumes: The corners lie where the standard's figure puts them; the head's radius is dropped.
  only: to_new
  old:
    IfcCraneRailAShapeProfileDef:
      Position: $axes as plane-axes
      OverallHeight: $height
      BaseWidth2: $base
      BaseWidth4: $haunch
      HeadWidth: $head
      WebThickness: $web
      HeadDepth2: $head2
      HeadDepth3: $head3
      BaseDepth1: $base1
      BaseDepth2: $base2
      BaseDepth3: $base3
  let:
    half: >-
      [[base, 0], [base, base1], [haunch, base2], [web, base3], [web, height - head2], [head, height - head3],
      [head, height]]
  rail-outline():

- id: crane-rail-f
  assumes: As for the A shape.
  only: to_new
  old:
    IfcCraneRailFShapeProfileDef:
      Position: $axes as plane-axes
      OverallHeight: $height
      HeadWidth: $head
      WebThickness: $web
      HeadDepth2: $head2
      HeadDepth3: $head3
      BaseDepth1: $base1
      BaseDepth2: $base2
  let:
    half: "[[head, 0], [head, base1], [web, base2], [web, height - head2], [head, height - head3], [head, height]]"
  rail-outline():

- fragment: rail-outline()
  is:
    new: {IfcArbitraryClosedProfileDef: {OuterCurve: $ring as ring}}
    to_new:
      right for p in half: point_in(axes, [p[0] / 2, p[1] - height / 2, 0])[:2]
      left for p in half | reverse: point_in(axes, [-p[0] / 2, p[1] - height / 2, 0])[:2]
      ring: right + left
      note: has no counterpart, and becomes its outline

- ignore: centres-of-gravity
  old:
    [IfcAsymmetricIShapeProfileDef.CentreOfGravityInY, IfcCShapeProfileDef.CentreOfGravityInX,
     IfcCraneRailAShapeProfileDef.CentreOfGravityInY, IfcCraneRailFShapeProfileDef.CentreOfGravityInY,
     IfcLShapeProfileDef.CentreOfGravityInX, IfcLShapeProfileDef.CentreOfGravityInY,
     IfcTShapeProfileDef.CentreOfGravityInY, IfcUShapeProfileDef.CentreOfGravityInX]
  because: The shape says where it is.

- ignore: profile-name
  old: [IfcProfileProperties.ProfileName]
  because: The profile has the name.
