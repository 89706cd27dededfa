# Sections, solids and parts: what is peculiar to IFC2X3.

- amends: asymmetric-i-section
  ifc:
    IfcAsymmetricIShapeProfileDef:
      {OverallWidth: $bottom_width, FlangeThickness: $bottom_flange, FilletRadius: $bottom_radius as radius}

- amends: sweep
  ifc: {IfcSurfaceCurveSweptAreaSolid: {StartParam: 0.0, EndParam: = path | length - 1.0}}

- id: stair-type
  doc: IFC2X3 has no type for a stair, so its parts share a plain one.
  extends: any-type
  value: {role: {entity: IfcStair}}

- id: stair-shape
  doc: IFC2X3 demands a stair's shape.
  defaults: true
  ifc: {IfcStair: {ShapeType: NOTDEFINED}}

- amends: word-for-IfcStair
  ifc: {IfcStair: {ShapeType: {either: [NOTDEFINED, _]}}}

- ignore: proxy-composition
  ifc: [IfcBuildingElementProxy.CompositionType]
  because: Its relationships say whether it is a whole or a part.
