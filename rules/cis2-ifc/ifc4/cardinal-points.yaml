# The cardinal point that another exporter states. It is believed where the element's axis passes through it.

- amends: ifc-hints
  value: {cardinal: $cardinal}
  ifc:
    IfcElement:
      maybe via IfcRelAssociatesMaterial.RelatedObjects:
        RelatingMaterial: {peek: {IfcMaterialProfileSetUsage: {CardinalPoint: {try: $cardinal}}}}
