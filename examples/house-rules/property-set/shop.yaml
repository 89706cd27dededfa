- amends: part
  ifc:
    IfcElement:
      properties(Shop_Part):
        Mark: {IfcLabel: $facts.mark}
        Grade: {IfcLabel: $facts.grade}
        Weight: {IfcMassMeasure: $facts.weight}

- amends: house_sets
  let: {names: "previous + ['Shop_Part']"}
