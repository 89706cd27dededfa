# What IFC4X3 only renamed, retired or narrowed.

- renamed: attributes
  rows:
    - [IfcProperty.Description, IfcProperty.Specification]
    - [IfcClassification.Location, IfcClassification.Specification]
    - [IfcCurveStyleFontAndScaling.CurveFont, IfcCurveStyleFontAndScaling.CurveStyleFont]
    - [IfcMaterialRelationship.Expression, IfcMaterialRelationship.MaterialExpression]
    - [IfcStructuralCurveConnection.Axis, IfcStructuralCurveConnection.AxisDirection]
    - [IfcWorkTime.Start, IfcWorkTime.StartDate]
    - [IfcWorkTime.Finish, IfcWorkTime.FinishDate]
    - [IfcQuantityCount.CountValue, IfcQuantityNumber.NumberValue]

- renamed: retired-subtypes
  rows:
    - [IfcBeamStandardCase, IfcBeam]
    - [IfcColumnStandardCase, IfcColumn]
    - [IfcMemberStandardCase, IfcMember]
    - [IfcPlateStandardCase, IfcPlate]
    - [IfcSlabStandardCase, IfcSlab]
    - [IfcSlabElementedCase, IfcSlab]
    - [IfcWallElementedCase, IfcWall]
    - [IfcDoorStandardCase, IfcDoor]
    - [IfcWindowStandardCase, IfcWindow]
    - [IfcOpeningStandardCase, IfcOpeningElement]

- renamed: successors
  rows:
    - [IfcBuildingSystem, IfcBuiltSystem]
    - [IfcElectricDistributionBoard, IfcDistributionBoard]
    - [IfcElectricDistributionBoardType, IfcDistributionBoardType]
    - [IfcQuantityCount, IfcQuantityNumber]
    - [IfcTriangulatedFaceSet, IfcTriangulatedIrregularNetwork]
    - [IfcMapConversion, IfcMapConversionScaled]

- renamed: derived-reference
  rows: [[IfcFixedReferenceSweptAreaSolid, IfcDirectrixDerivedReferenceSweptAreaSolid]]
  note: keeps a fixed reference, and no longer turns with its directrix's cant

- renamed: value-types
  doc: A count is whole in IFC4X3, so any other becomes a number.
  rows:
    - [IfcCountMeasure, IfcNumericMeasure]
    - [IfcText, IfcURIReference]

- renamed: items
  rows:
    - [IfcSimplePropertyTemplateTypeEnum.Q_COUNT, IfcSimplePropertyTemplateTypeEnum.Q_NUMBER]
