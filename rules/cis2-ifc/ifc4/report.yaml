# What the report needs to know of IFC4.

- blanks: surface-actions
  are: harmless
  ifc: [IfcStructuralSurfaceAction.PredefinedType]
  because: ETABS leaves it out, and the load itself shows whether it is constant.

- ignore: declarations
  ifc: [IfcRelDeclares]
  because: All that a CIS/2 file holds belongs to its project.
