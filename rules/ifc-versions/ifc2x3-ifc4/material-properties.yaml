# IFC2X3 has an entity for each group of material properties. IFC4 has named sets of plain properties.
# A set goes back to its entity if that can hold all of it; any other becomes IfcExtendedMaterialProperties.

- fragment: attributes(values)
  is:
    for <name> <type> in <values>: {<name>: $<name>}

- fragment: properties(values)
  is:
    including:
      - for <name> <type> in <values>:
          maybe: {IfcPropertySingleValue: {Name: <name>, NominalValue: {<type>: $<name>}, Unit: null}}

- fragment: none-but(list values)
  is:
    each $listed in $<list>:
      either:
        - for <name> <type> in <values>:
            IfcPropertySingleValue: {this: $listed, Name: <name>, NominalValue: {<type>: _}, Unit: null}

- fragment: only-properties(values)
  doc: As `properties`, and it matches only a list that holds no others.
  is:
    both: [{properties(): <values>}, {none-but(all): <values>}]

- fragment: material-set(class set values)
  is:
    old: {<class>: {attributes(): <values>}}
    new:
      read:
        IfcMaterialProperties: {Name: <set>, Material: {IfcMaterial: {}}, Properties: {only-properties(): <values>}}
      write: {maybe: {IfcMaterialProperties: {Name: <set>, Properties: {properties(): <values>}}}}

- id: elastic-properties
  material-set(IfcMechanicalMaterialProperties Pset_MaterialMechanical): &elastic
    DynamicViscosity: IfcDynamicViscosityMeasure
    YoungModulus: IfcModulusOfElasticityMeasure
    ShearModulus: IfcModulusOfElasticityMeasure
    PoissonRatio: IfcPositiveRatioMeasure
    ThermalExpansionCoefficient: IfcThermalExpansionCoefficientMeasure

- id: steel-properties
  material-set(IfcMechanicalSteelMaterialProperties Pset_MaterialSteel): &steel
    YieldStress: IfcPressureMeasure
    UltimateStress: IfcPressureMeasure
    UltimateStrain: IfcPositiveRatioMeasure
    HardeningModule: IfcModulusOfElasticityMeasure
    ProportionalStress: IfcPressureMeasure
    PlasticStrain: IfcPositiveRatioMeasure

- id: concrete-properties
  material-set(IfcMechanicalConcreteMaterialProperties Pset_MaterialConcrete): &concrete
    CompressiveStrength: IfcPressureMeasure
    MaxAggregateSize: IfcPositiveLengthMeasure
    AdmixturesDescription: IfcText
    Workability: IfcText
    ProtectivePoreRatio: IfcNormalisedRatioMeasure
    WaterImpermeability: IfcText

- id: general-properties
  material-set(IfcGeneralMaterialProperties Pset_MaterialCommon):
    MolecularWeight: IfcMolecularWeightMeasure
    Porosity: IfcNormalisedRatioMeasure
    MassDensity: IfcMassDensityMeasure

- id: thermal-properties
  material-set(IfcThermalMaterialProperties Pset_MaterialThermal):
    SpecificHeatCapacity: IfcSpecificHeatCapacityMeasure
    BoilingPoint: IfcThermodynamicTemperatureMeasure
    FreezingPoint: IfcThermodynamicTemperatureMeasure
    ThermalConductivity: IfcThermalConductivityMeasure

- id: hygroscopic-properties
  material-set(IfcHygroscopicMaterialProperties Pset_MaterialHygroscopic):
    UpperVaporResistanceFactor: IfcPositiveRatioMeasure
    LowerVaporResistanceFactor: IfcPositiveRatioMeasure
    IsothermalMoistureCapacity: IfcIsothermalMoistureCapacityMeasure
    VaporPermeability: IfcVaporPermeabilityMeasure
    MoistureDiffusivity: IfcMoistureDiffusivityMeasure

- id: optical-properties
  material-set(IfcOpticalMaterialProperties Pset_MaterialOptical):
    VisibleTransmittance: IfcPositiveRatioMeasure
    SolarTransmittance: IfcPositiveRatioMeasure
    ThermalIrTransmittance: IfcPositiveRatioMeasure
    ThermalIrEmissivityBack: IfcPositiveRatioMeasure
    ThermalIrEmissivityFront: IfcPositiveRatioMeasure
    VisibleReflectanceBack: IfcPositiveRatioMeasure
    VisibleReflectanceFront: IfcPositiveRatioMeasure
    SolarReflectanceFront: IfcPositiveRatioMeasure
    SolarReflectanceBack: IfcPositiveRatioMeasure

- id: fuel-properties
  material-set(IfcFuelProperties Pset_MaterialFuel):
    CombustionTemperature: IfcThermodynamicTemperatureMeasure
    CarbonContent: IfcPositiveRatioMeasure
    LowerHeatingValue: IfcHeatingValueMeasure
    HigherHeatingValue: IfcHeatingValueMeasure

- id: combustion-properties
  material-set(IfcProductsOfCombustionProperties Pset_MaterialCombustion):
    SpecificHeatCapacity: IfcSpecificHeatCapacityMeasure
    N20Content: IfcPositiveRatioMeasure
    COContent: IfcPositiveRatioMeasure
    CO2Content: IfcPositiveRatioMeasure

- id: water-properties
  material-set(IfcWaterProperties Pset_MaterialWater):
    IsPotable: IfcBoolean
    Hardness: IfcIonConcentrationMeasure
    AlkalinityConcentration: IfcIonConcentrationMeasure
    AcidityConcentration: IfcIonConcentrationMeasure
    ImpuritiesContent: IfcNormalisedRatioMeasure
    PHLevel: IfcPHMeasure
    DissolvedSolidsContent: IfcNormalisedRatioMeasure

# Steel and concrete properties include the elastic ones in IFC2X3. In IFC4 those are a second set.

- id: elastic-set-of-<kind>
  for: &kinds [{kind: Steel}, {kind: Concrete}]
  only: to_new
  role: elastic
  old: {IfcMechanical<kind>MaterialProperties: {Material: $material, attributes(): *elastic }}
  new:
    if listed: {IfcMaterialProperties: {Name: Pset_MaterialMechanical, Material: $material, Properties: $listed}}
    else: null
  let:
    make $listed: {properties(): *elastic }

- id: elastic-values-of-<kind>
  for: *kinds
  aspect: true
  only: to_old
  new:
    IfcMaterialProperties:
      Material:
        IfcMaterial:
          via IfcMaterialProperties.Material:
            {Name: Pset_MaterialMechanical, Properties: {only-properties(): *elastic }}
  old: {IfcMechanical<kind>MaterialProperties: {attributes(): *elastic }}

- id: elastic-set-within-<kind>
  doc: A material has one entity of elastic properties at most.
  for: [{kind: Steel, values: *steel, priority: 2}, {kind: Concrete, values: *concrete, priority: 1}]
  only: to_old
  priority: <priority>
  new:
    IfcMaterialProperties:
      Name: Pset_MaterialMechanical
      Properties: {only-properties(): *elastic }
      Material:
        IfcMaterial:
          via IfcMaterialProperties.Material: {Name: Pset_Material<kind>, Properties: {none-but(others): <values>}}
  old: null

- ignore: elastic-values-of-<kind>
  for: *kinds
  old:
    - IfcMechanical<kind>MaterialProperties.DynamicViscosity
    - IfcMechanical<kind>MaterialProperties.YoungModulus
    - IfcMechanical<kind>MaterialProperties.ShearModulus
    - IfcMechanical<kind>MaterialProperties.PoissonRatio
    - IfcMechanical<kind>MaterialProperties.ThermalExpansionCoefficient
  because: They are in the second set.
