# IFC4 gives materials and sections property sets.

- fragment: material-properties(set properties)
  is:
    maybe via IfcMaterialProperties.Material (<set>): {Name: <set>, Properties: {including: <properties>}}

- amends: material
  ifc:
    IfcMaterial:
      Description: {write: $description, read: $stated}
      material-properties(Pset_MaterialCommon): [property(MassDensity IfcMassDensityMeasure): $facts.density]
      material-properties(Pset_MaterialMechanical):
        - property(YoungModulus IfcModulusOfElasticityMeasure): $facts.young
        - property(ShearModulus IfcModulusOfElasticityMeasure): $facts.shear
        - property(PoissonRatio IfcPositiveRatioMeasure): $facts.poisson
        - property(ThermalExpansionCoefficient IfcThermalExpansionCoefficientMeasure): $facts.expansion
      material-properties(Pset_MaterialSteel):
        - property(YieldStress IfcPressureMeasure): $facts.yield
        - property(UltimateStress IfcPressureMeasure): $facts.ultimate
  from_ifc: {description: stated or description}

- amends: section-values
  ifc:
    IfcProfileProperties:
      Name: {write: Pset_ProfileMechanical}
      ProfileDefinition:
        read: {IfcProfileDef: {ProfileName: $name, maybe as profile: $profile}}
        write: {if profile: $profile as profile, else: {IfcProfileDef: {ProfileType: AREA, ProfileName: $name}}}
      Properties:
        including:
          - property(MassPerLength IfcMassPerLengthMeasure): $values.mass
          - property(CrossSectionArea IfcAreaMeasure): $values.area
          - property(Perimeter IfcPositiveLengthMeasure): $values.perimeter
          - property(TorsionalConstantX IfcMomentOfInertiaMeasure): $values.torsion
          - property(MomentOfInertiaY IfcMomentOfInertiaMeasure): $values.inertia_y
          - property(MomentOfInertiaZ IfcMomentOfInertiaMeasure): $values.inertia_z
          - property(WarpingConstant IfcWarpingConstantMeasure): $values.warping
          - property(ShearDeformationAreaY IfcAreaMeasure): $values.deformation_y
          - property(ShearDeformationAreaZ IfcAreaMeasure): $values.deformation_z
          - property(ShearAreaY IfcAreaMeasure): $values.shear_y
          - property(ShearAreaZ IfcAreaMeasure): $values.shear_z
          - property(RadiusOfGyrationY IfcLengthMeasure): $values.gyration_y
          - property(RadiusOfGyrationZ IfcLengthMeasure): $values.gyration_z
          - property(PlasticModulusY IfcSectionModulusMeasure): $values.plastic_y
          - property(PlasticModulusZ IfcSectionModulusMeasure): $values.plastic_z
          - property(TorsionalIndex IfcReal): $values.torsional_index
          - property(BucklingParameter IfcReal): $values.buckling
          - property(ActualMassPerLength IfcMassPerLengthMeasure): $values.actual_mass
          - property(OriginOffsetY IfcLengthMeasure): $values.offset_y
          - property(OriginOffsetZ IfcLengthMeasure): $values.offset_z
