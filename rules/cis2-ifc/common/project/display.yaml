# How a BIM tool files and shows an element: its storey, its colour, its layer and its type's name. CIS/2 has no place
# for these, so they are properties of the set Stepmap_Display, and become what they were on the way back.

- id: display-to-<entity>
  doc: What stepmap would not give an element by itself is kept.
  for: [{entity: located_item, item: $element}, {entity: design_part, item: $element as design-member}]
  aspect: true
  only: to_cis2
  ifc: {IfcElement: {this: $element, is display: $display}}
  cis2: {<entity>: {}}
  to_cis2:
    as-properties(Stepmap_Display display):
    when: properties
    make $item: <item>
    add to $item: item-properties()

- fragment: as-properties(set record)
  doc: A step that gives a record's fields as `properties`.
  is:
    properties for pair in <record> | items:
      if pair[1] is not none:
        set: <set>
        kind: Property
        name: = pair[0]
        type: = 'IFCLABEL' if pair[1] is string else 'IFCREAL'
        value: = pair[1]

- fragment: from-properties(set record)
  doc: Steps that give a record of the `properties` of one set.
  is:
    <record>_pairs for one in (properties or []) | selectattr('set', 'eq', '<set>'): [$one.name, $one.value]
    <record>: record(<record>_pairs)

- global: restored_sets
  doc: The sets in which CIS/2 holds what IFC has a place of its own for.
  value: [Stepmap_Display, Stepmap_Place]

- id: display-in-cis2
  doc: What was kept of an item. An assembly that states no storey has that of its first part.
  form: display
  only: from_cis2
  value:
    {Storey: = own.Storey or parts | map(attribute='Storey') | select | first or none, Colour: $own.Colour,
     Style: $own.Style, Layer: $own.Layer, Type: $own.Type}
  cis2: {any: {this: $item}}
  from_cis2:
    when: has_properties
    $item:
      any:
        as properties: $properties
        this: {maybe: {located_assembly: {each $part in $held via located_part.parent_assembly: {is display: $part}}}}
    from-properties(Stepmap_Display own):
    parts: held or []

- id: display-of-part
  doc: A part's storey, colour, layer and type.
  form: display
  only: from_ifc
  value: {Storey: $storey, Colour: $paint.colour, Style: $paint.name, Layer: = layers | select | first or none, Type: $type}
  ifc:
    IfcElement:
      is ifc-choice: $choice
      its entity: $entity
      this: {peek: {IfcElement: {ObjectType: $section}}}
      as other-storey: $storey
      Representation:
        maybe:
          IfcProductRepresentation:
            Representations: {including: [{each $layer $paints in $shapes: {is shape-display: {layer: $layer, paints: $paints}}}]}
      maybe via IfcRelDefinesByType.RelatedObjects: {RelatingType: {IfcTypeObject: {Name: $type_name}}}
  from_ifc:
    layers: (shapes or []) | map(attribute='layer') | list
    all_paints: flatten((shapes or []) | map(attribute='paints') | list) | unique | list
    note if all_paints | map(attribute='colour') | unique | list | length > 1: it has several colours, and takes the first
    paint: all_paints[0]
    type: none if choice.carried and type_name in [section, entity[3:]] else type_name

- id: display-of-assembly
  doc: An assembly's storey.
  form: display
  only: from_ifc
  value: {Storey: $storey}
  ifc: {IfcElementAssembly: {as ifc-class: no-part, as other-storey: $storey}}

- id: shape-display
  doc: A representation's layer, and the colours of its items. A layer may list the items, and they may be mapped.
  form: shape-display
  only: from_ifc
  value:
    layer: = own or items | map(attribute='layer') | select | first or none
    paints: = flatten(items | map(attribute='paints') | list)
  ifc:
    IfcShapeRepresentation:
      RepresentationIdentifier: {not: bodiless()}
      on-layer($own):
      Items: {including: [{each $item in $items: $item is item-display}]}

- fragment: on-layer(name)
  is: {maybe via IfcPresentationLayerAssignment.AssignedItems: {Name: <name>}}

- id: item-display
  doc: An item's layer and colour.
  form: item-display
  only: from_ifc
  value: {layer: = own or mapped.layer or none, paints: "= [paint] if paint else mapped.paints or []"}
  ifc:
    IfcRepresentationItem:
      on-layer($own):
      maybe via IfcStyledItem.Item:
        Styles: {including: [$paint is paint]}
      this: {maybe: {IfcMappedItem: {MappingSource: {IfcRepresentationMap: {MappedRepresentation: $mapped is shape-display}}}}}

- id: paint
  doc: A style's name and its colour, as red, green, blue and transparency. stepmap's own colours are not kept.
  form: paint
  only: from_ifc
  value: {name: = name or none, colour: "= [red, green, blue, transparency or 0.0] | map('round', 4) | join(' ')"}
  ifc:
    IfcSurfaceStyle:
      this: {not: $own is own-style}
      Name: $name
      Styles:
        including:
          - IfcSurfaceStyleShading: {SurfaceColour: {IfcColourRgb: {Red: $red, Green: $green, Blue: $blue}}}
            maybe IfcSurfaceStyleRendering: {Transparency: $transparency}

- id: own-style
  doc: A style as `surface-style` writes it.
  form: own-style
  only: from_ifc
  value: true
  ifc:
    IfcSurfaceStyle:
      Name: $name
      Styles: [{IfcSurfaceStyleShading: {SurfaceColour: {IfcColourRgb: {Red: $red, Green: $green, Blue: $blue}}}}]
  from_ifc:
    when: name and [red, green, blue] == (colours['Ifc' ~ name] or colours[name | lower] or [0.6, 0.6, 0.6])

- id: assigned-paint
  doc: Before IFC4X3 a style may be applied through an assignment.
  schemas: [ifc2x3, ifc4]
  form: paint
  only: from_ifc
  value: $paint
  ifc: {IfcPresentationStyleAssignment: {Styles: {including: [$paint is paint]}}}

- id: kept-style
  doc: A colour that was kept is written as it was.
  form: surface-style
  only: to_ifc
  shared: true
  priority: 1
  value: {Colour: $colour, Style: $name}
  to_ifc: {shares: "colour | split | map('float') | list"}
  ifc:
    IfcSurfaceStyle:
      Name: $name
      Side: BOTH
      Styles:
        - IfcSurfaceStyleRendering:
            SurfaceColour: {IfcColourRgb: {Red: "= shares[0]", Green: "= shares[1]", Blue: "= shares[2]"}}
            Transparency: = shares[3]
            ReflectanceMethod: NOTDEFINED

- function: colour_for(display, entity)
  doc: The colour that was kept, or else that of the class.
  is:
    if matches(display.Colour or '', '^([01]([.][0-9]+)? ?){4}$'): {Colour: $display.Colour, Style: $display.Style}
    else: $entity

- id: shape-on-layer
  doc: A shape goes back to its layer.
  form: part-shape
  only: to_ifc
  priority: 1
  value: {layer: $layer, shape: $items}
  when: layer
  to_ifc:
    make $shape: $items as part-shape
    add to $shape: {via IfcPresentationLayerAssignment.AssignedItems: {Name: $layer}}
  ifc: $shape

- function: layered(items, display)
  is:
    if items and display.Layer: {layer: $display.Layer, shape: $items}
    else: $items

- id: layer-of-lines
  doc: A layer that holds only axes and grid lines goes with them, since those are drawn anew.
  only: to_cis2
  ifc:
    IfcPresentationLayerAssignment:
      AssignedItems: {each $line in $lines: {IfcRepresentation: {this: $line, RepresentationIdentifier: bodiless()}}}
  cis2: null

- ignore: finishes
  ifc: [IfcSurfaceStyle.Side, IfcColourSpecification.Name, IfcStyledItem.Name, IfcSurfaceStyleRendering.DiffuseColour,
        IfcSurfaceStyleRendering.SpecularColour, IfcSurfaceStyleRendering.SpecularHighlight,
        IfcSurfaceStyleRendering.ReflectanceMethod, IfcPresentationLayerAssignment.Description,
        IfcPresentationLayerAssignment.Identifier]
  because: A colour and a layer's name are kept. How a surface shines is the viewer's affair.

# Storeys

- global: storey_heights
  doc: An IFC file's storeys, from the lowest.
  from_ifc:
    each $name $placed $elevation in $found among IfcBuildingStorey:
      peek: {IfcBuildingStorey: {Name: $name, Elevation: $elevation, ObjectPlacement: $placed as frame}}
    storeys for one in found: {name: $one.name, height: "= one.placed.origin[2] or one.elevation or 0.0"}
  from_cis2: {storeys: []}
  value: = storeys | sort(attribute='height')

- function: level_under(levels, frame)
  doc: The highest level that is not more than half a metre above a frame's origin, or else the lowest.
  is: (levels | selectattr('height', 'le', frame.origin[2] + 500) | last) or levels[0]

- id: other-storey
  doc: The name of an element's storey, unless that is the one which its height would give it.
  form: other-storey
  only: from_ifc
  value:
    if name and name != level_under(storey_heights, frame or axes()).name: $name
  ifc:
    IfcElement:
      ObjectPlacement: {try: $frame as frame}
      maybe via IfcRelContainedInSpatialStructure.RelatedElements: {RelatingStructure: {IfcBuildingStorey: {Name: $name}}}

- global: named_levels
  from_cis2: {each $level $name in $found among grid_level: {this: $level, name: $name}}
  from_ifc: {found: []}
  value: $found

- id: stated-storey
  doc: An element goes to the storey that was kept for it, or else to the one under it.
  form: stated-storey
  only: to_ifc
  value: {name: $name, frame: $frame}
  to_ifc:
    level: (named_levels | selectattr('name', 'eq', name) | first).level if name else none
  ifc: {if level: $level, else: $frame as storey-under}

- fragment: in-storey(name)
  is:
    via IfcRelContainedInSpatialStructure.RelatedElements:
      RelatingStructure: {as stated-storey: {name: <name>, frame: $frame}}
