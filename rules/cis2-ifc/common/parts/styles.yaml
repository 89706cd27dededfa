# Colours by kind of part, so that a model can be read at a glance. CIS/2 has none.

- global: colours
  doc: Red, green and blue, by IFC class or kind of joint.
  value:
    IfcBeam: [0.27, 0.47, 0.70]
    IfcColumn: [0.72, 0.30, 0.25]
    IfcMember: [0.36, 0.62, 0.42]
    IfcPlate: [0.88, 0.70, 0.28]
    IfcRailing: [0.90, 0.52, 0.18]
    IfcStair: [0.55, 0.45, 0.68]
    bolt: [0.32, 0.33, 0.36]
    weld: [0.80, 0.25, 0.60]

- function: painted(solids, kind)
  is: "{'solids': solids, 'kind': kind} if solids else none"

- id: painted-items
  doc: Each solid of a shape takes the colour of its kind.
  form: items
  only: to_ifc
  priority: 1
  value: {solids: $solids, kind: $kind}
  to_ifc:
    make $shape: $solids as items
    make $made: Items of $shape
    add to $made: {via IfcStyledItem.Item: {Styles: [style-of($kind)]}}
  ifc: $shape

- fragment: style-of(kind)
  is: <kind> as surface-style

- fragment: styled-with(style)
  is: {either: [<style> as own-style]}

- id: surface-style
  doc: One style for each kind.
  form: surface-style
  only: to_ifc
  shared: true
  value: $kind
  to_ifc: {colour: "colours[kind] or [0.6, 0.6, 0.6]"}
  ifc:
    IfcSurfaceStyle:
      Name: = kind | replace('Ifc', '') | capitalize
      Side: BOTH
      Styles:
        - IfcSurfaceStyleShading:
            SurfaceColour: {IfcColourRgb: {Red: "= colour[0]", Green: "= colour[1]", Blue: "= colour[2]"}}

- id: own-colour
  doc: A colour that only tells the kind of part is given again on the way back.
  only: to_cis2
  ifc:
    IfcStyledItem:
      Styles: [styled-with($own)]
  cis2: null

- lost: styles
  ifc: [IfcStyledItem, IfcMaterialDefinitionRepresentation]
  deep: true
  because: Of colours, only those of parts' solids are carried to CIS/2.

- lost: layers
  ifc: [IfcPresentationLayerAssignment]
  deep: true
  because: Of layers, only those of parts' bodies are carried to CIS/2.

- ignore: unused-styles
  ifc: [IfcPresentationStyle]
  deep: true
  because: A style says nothing without what it colours, which is reported.
