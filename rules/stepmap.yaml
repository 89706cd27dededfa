# The schemas that stepmap knows, by the names that `--to` takes.
format: 1
default_mapping: cis2-ifc
schemas:
  cis2: {file: schemas/cis2.dict, header: STRUCTURAL_FRAME_SCHEMA, default_target: ifc2x3, chains: false}
  ifc2x:
    file: schemas/ifc2x.dict
    header: IFC2X_FINAL
    also_named: [IFC2X, IFC2X_PLATFORM, IFC2X_ADD1, IFC2X_LONGFORM]
    description: ["ViewDefinition [CoordinationView]"]
    default_target: cis2
  ifc2x2:
    file: schemas/ifc2x2.dict
    header: IFC2X2_FINAL
    also_named: [IFC2X2, IFC2X2_PLATFORM, IFC2X2_ADD1, IFC2X2_LONGFORM]
    description: ["ViewDefinition [CoordinationView]"]
    default_target: cis2
  ifc2x3:
    file: schemas/ifc2x3.dict
    header: IFC2X3
    also_named: [IFC2X3_FINAL, IFC2X3_TC1, IFC2X3_RC1, IFC2X3_PLATFORM, IFC2X3_LONGFORM]
    description: ["ViewDefinition [CoordinationView]"]
    default_target: cis2
  ifc4:
    file: schemas/ifc4.dict
    header: IFC4
    also_named:
      [IFC4_ADD1, IFC4_ADD2, IFC4_ADD2_TC1, IFC4_FINAL, IFC4_RC4, IFC4RC4, IFC2X4, IFC2X4_RC1, IFC2X4_RC2,
       IFC2X4_RC3, IFC2X4_RC4]
    description: ["ViewDefinition [NotAssigned]"]
    default_target: cis2
  ifc4x1:
    file: schemas/ifc4x1.dict
    header: IFC4X1
    also_named: [IFC4X1_FINAL, IFC4X1_RC1, IFC4X1_RC2, IFC4X1_RC3, IFC4X2, IFC4X2_FINAL]
    description: ["ViewDefinition [NotAssigned]"]
    default_target: cis2
  ifc4x3:
    file: schemas/ifc4x3.dict
    header: IFC4X3_ADD2
    also_named: [IFC4X3, IFC4X3_ADD1, IFC4X3_TC1, IFC4X3_RC1, IFC4X3_RC2, IFC4X3_RC3, IFC4X3_RC4, IFC4X3_DEV]
    description: ["ViewDefinition [NotAssigned]"]
    default_target: cis2
