# The schemas that stepmap knows, by the names that `--to` takes.
format: 1
default_mapping: cis2-ifc
schemas:
  cis2: {file: schemas/cis2.dict, header: STRUCTURAL_FRAME_SCHEMA, default_target: ifc2x3, chains: false}
  ifc2x: {file: schemas/ifc2x.dict, header: IFC2X_FINAL, default_target: cis2}
  ifc2x2: {file: schemas/ifc2x2.dict, header: IFC2X2_FINAL, default_target: cis2}
  ifc2x3: {file: schemas/ifc2x3.dict, header: IFC2X3, default_target: cis2}
  ifc4: {file: schemas/ifc4.dict, header: IFC4, default_target: cis2}
  ifc4x1: {file: schemas/ifc4x1.dict, header: IFC4X1, default_target: cis2}
  ifc4x3: {file: schemas/ifc4x3.dict, header: IFC4X3_ADD2, default_target: cis2}
