# IFC2X3 has an entity for each kind of material and section property (Lipman 2009, E.3).

- fragment: material-properties(set properties)
  is:
    maybe via IfcExtendedMaterialProperties.Material (<set>):
      Name: <set>
      ExtendedProperties: {including: <properties>}

- amends: material
  ifc:
    IfcMaterial:
      maybe via IfcGeneralMaterialProperties.Material: {MassDensity: $facts.density}
      maybe via IfcMechanicalMaterialProperties.Material:
        either:
          - IfcMechanicalMaterialProperties:
              YoungModulus: $facts.young
              ShearModulus: $facts.shear
              PoissonRatio: $facts.poisson
              ThermalExpansionCoefficient: $facts.expansion
            maybe IfcMechanicalSteelMaterialProperties: {YieldStress: $facts.yield, UltimateStress: $facts.ultimate}

- amends: section-values
  ifc:
    IfcGeneralProfileProperties:
      ProfileName: $name
      ProfileDefinition: {maybe: $profile as profile}
      PhysicalWeight: $values.mass
      Perimeter: $values.perimeter
      CrossSectionArea: $values.area
    maybe IfcStructuralProfileProperties:
      TorsionalConstantX: $values.torsion
      MomentOfInertiaY: $values.inertia_y
      MomentOfInertiaZ: $values.inertia_z
      WarpingConstant: $values.warping
      ShearDeformationAreaY: $values.deformation_y
      ShearDeformationAreaZ: $values.deformation_z
    maybe IfcStructuralSteelProfileProperties: {ShearAreaY: $values.shear_y, ShearAreaZ: $values.shear_z}
  to_ifc:
    homeless for field in values | list:
      if values[field] and matches(field, 'gyration|plastic|index|buckling|actual|offset'): = field | replace('_', ' ')
    warn if homeless: IFC2X3 has no place for its {{ homeless | join(', ') }}
