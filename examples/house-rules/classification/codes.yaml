- table: cost-codes
  columns: [class, ifc]
  rows: [[column, "21.10"], [beam, "21.20"], [plate, "21.30"], [member, "21.90"]]
  otherwise: [member, "21.90"]

- amends: part
  ifc:
    IfcElement:
      maybe via IfcRelAssociatesClassification.RelatedObjects:
        RelatingClassification: {shared: {IfcClassificationReference: {Name: $facts.class as cost-codes}}}
