# Colours, hatching and textures.

- id: style-assignment
  doc: IFC4 may name styles outright. IFC2X3 wants them all in one assignment.
  aspect: true
  only: to_old
  new:
    IfcStyledItem:
      Styles:
        both:
          - {not: [{IfcPresentationStyleAssignment: {}}]}
          - each $style in $lists:
              either: [{IfcPresentationStyleAssignment: {Styles: $style}}, {IfcPresentationStyle: {this: $style}}]
  old: {IfcStyledItem: {Styles: [{shared: {IfcPresentationStyleAssignment: {Styles: $styles}}}]}}
  let:
    listed for style in lists: style if style is sequence else [style]
    styles: flatten(listed)

- id: transparent-shading
  doc: In IFC2X3 only a rendering can be transparent.
  only: to_old
  new: {IfcSurfaceStyleShading: {its entity: IfcSurfaceStyleShading, Transparency: $transparency}}
  old:
    if transparency: {IfcSurfaceStyleRendering: {Transparency: $transparency, ReflectanceMethod: NOTDEFINED}}
    else: {IfcSurfaceStyleShading: {}}

- id: face-colours
  doc: IFC2X3 colours an item as a whole, so it takes the colour of its first face.
  only: to_old
  new:
    IfcIndexedColourMap:
      MappedTo: {any: {this: $item, no via IfcStyledItem.Item: {}}}
      Opacity: $opacity
      Colours: {IfcColourRgbList: {ColourList: $colours}}
      ColourIndex: $indices
  old:
    IfcStyledItem:
      Item: $item
      Styles:
        - shared:
            IfcPresentationStyleAssignment:
              Styles:
                - IfcSurfaceStyle:
                    Side: BOTH
                    Styles:
                      - IfcSurfaceStyleRendering:
                          SurfaceColour: {IfcColourRgb: {Red: $red, Green: $green, Blue: $blue}}
                          Transparency: $transparency
                          ReflectanceMethod: NOTDEFINED
  let:
    colour: points_by_index(colours, [indices[:1]])[0][0]
    red: colour[0]
    green: colour[1]
    blue: colour[2]
    transparency: none if opacity is none else 1 - opacity
    warn if indices | unique | length > 1: its faces have several colours; the first is kept

- id: repeat-factor
  only: to_new
  on_demand: true
  old: {IfcOneDirectionRepeatFactor: {RepeatFactor: $vector}}
  new: $vector

- id: hatch-offset
  aspect: true
  only: to_old
  new: {IfcFillAreaStyleHatching: {StartOfNextHatchLine: {IfcVector: {this: $vector}}}}
  old: {IfcFillAreaStyleHatching: {StartOfNextHatchLine: {IfcOneDirectionRepeatFactor: {RepeatFactor: $vector}}}}
