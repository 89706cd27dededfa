# A `part` is a piece of steel before it is placed or cut (Lipman 2009, A). IFC gets its solid (solids.yaml), and these
# parameters in the property set Stepmap_Part. Its section goes to Stepmap_Section (parts.yaml).

- fragment: part-set(word properties)
  is:
    shared:
      IfcPropertySet:
        Name: Stepmap_Part
        HasProperties: {of-kind(<word>): <properties>}

- id: stock
  doc: What every part has.
  abstract: true
  form: part
  shared: true
  value:
    material: $material
    fabrication:
      maybe: {name: $name, description: $description, stage: $stage, method: $method, reference: $reference}
  cis2:
    part:
      item_name: $name
      item_description: $description
      life_cycle_stage: $stage
      fabrication_method: $method
      manufacturers_ref: $reference
    maybe structural_frame_product_with_material: {material_definition: $material}
  from_cis2: {name: name or none, method: none if method == 'UNDEFINED' else method}
  to_cis2: {method: method or 'UNDEFINED'}

- id: prismatic-part
  doc: A section, run along x (Lipman 2009, figure 8a).
  extends: stock
  value:
    part: {prismatic: {section: $section, length: $length}}
    fabrication: {maybe: {stock_length: $stock_length}}
    camber: camber-value()
  cis2:
    part_prismatic_simple:
      profile: $section as section
      cut_length: $length as positive-length
      stock_length: $stock_length as positive-length
      read: {this: {maybe: {part_prismatic_simple_castellated: {part_castellation_type: $castellation}}}}
    cambered(part_prismatic_simple):
  ifc: {part-set(prismatic): [length(Length): $length]}
  from_cis2: {warn if castellation: its castellations are not cut}

- id: curved-part
  doc: A section that follows a curve (Lipman 2009, figure 12a).
  assumes: Of the two normals to a curved part's plane, its section's z is the one nearer to +z, else to +y.
  extends: stock
  value:
    part: {curved: {section: $section, path: $path, length: $length}}
    fabrication: {maybe: {stock_length: $stock_length}}
    camber: camber-value()
  cis2:
    part_prismatic_simple_curved:
      profile: $section as section
      cut_length: $length as positive-length
      stock_length: $stock_length as positive-length
      axis_definition: $path as curve
    cambered(part_prismatic_simple):
  ifc: {part-set(curved): [length(Length): $length, list(Path triples): $path]}
  to_cis2: {length: "length or part_quantities({'curved': {'section': section, 'path': path}}).length"}

- id: tapered-part
  doc: Sections along an axis, joined by straight lines.
  assumes: A tapered part's sections stand square to its x axis.
  extends: stock
  value:
    part: {tapered: {stations: $stations}}
    fabrication: {maybe: {taper: $taper}}
  cis2:
    part_prismatic_complex:
      cross_sections: $sections as each section
      section_orientations: $angles as each turn
      points_defining_part_axis:
        read: $points as each point
        write: {each $n in $parameters: {point_on_curve: {basis_curve: $points as curve, point_parameter: $n}}}
    maybe part_prismatic_complex_tapered:
      taper_description: $taper.description
      absolute_taper_1: $taper.absolute_1 as length
      absolute_taper_2: $taper.absolute_2 as length
      relative_taper_1: $taper.relative_1 as ratio
      relative_taper_2: $taper.relative_2 as ratio
  ifc:
    part-set(tapered):
      - IfcComplexProperty: {Name: Stations, UsageName: taper, HasProperties: $stations as placed-sections}
  from_cis2:
    fail if points | length != sections | length: a tapered part does not give each section a point
    stations for n, section in sections: {angle: "= angles[n] or 0.0", at: "= points[n]", section: $section}
  to_cis2:
    sections for station in stations: station.section
    points for station in stations: station.at
    angles for station in stations: station.angle or 0.0
    parameters: range(stations | length) | list

- id: sheet
  doc: A plate of any outline, which lies in (y, z) whatever its plane says (Lipman 2009, figure 10a).
  extends: stock
  value: {part: {sheet: {outline: $outline, thickness: $thickness}}}
  cis2:
    part_sheet_bounded_complex:
      sheet_thickness: $thickness as positive-length
      sheet_boundary:
        curve_bounded_surface:
          boundaries: $rings as each boundary
          basis_surface: {read: {maybe: $unused as plane}, write: the sheet-plane}
          implicit_outer: {write: false}
      read: {this: {maybe: {part_sheet_profiled: {sheet_profile: $wave}}}}
  ifc: {part-set(sheet): [length(Thickness): $thickness, {as shape-property: {outline: $outline}}]}
  from_cis2:
    outline: outline_of(rings)
    warn if wave: it is profiled and has an outline, and is taken flat
  to_cis2: {rings: "[outline.outer] + (outline.voids or [])"}

- id: sheet-plane
  doc: The plane of every sheet's outline.
  form: sheet-plane
  cis2: {plane: {position: {as axes: {origin: [0.0, 0.0, 0.0], x: [0.0, 1.0, 0.0], z: [1.0, 0.0, 0.0]}}}}

- id: boundary
  doc: A sheet's outer edge, or that of a void.
  form: boundary
  value: $ring
  cis2:
    read: $ring as ring-across
    write:
      boundary_curve:
        self_intersect: false
        segments:
          - composite_curve_segment:
              transition: continuous
              same_sense: true
              parent_curve:
                bounded_surface_curve:
                  curve_3d: $ring as ring-across
                  associated_geometry: [the sheet-plane]
                  master_representation: curve_3d

- fragment: cut-to-size(width length thickness)
  is:
    cut_y_dimension: <width> as positive-length
    cut_z_dimension: <length> as positive-length
    sheet_thickness: <thickness> as positive-length
    stock_y_dimension: $stock_width as positive-length
    stock_z_dimension: $stock_length as positive-length

- id: plate
  doc: A rectangular plate.
  assumes: A simple bounded sheet reaches from the part's origin along +y and +z.
  extends: stock
  value:
    part: {plate: {width: $width, length: $length, thickness: $thickness}}
    fabrication: {maybe: {stock_length: $stock_length, stock_width: $stock_width}}
  cis2: {part_sheet_bounded_simple: cut-to-size($width $length $thickness)}
  ifc: {part-set(plate): [length(Width): $width, length(Length): $length, length(Thickness): $thickness]}

- id: decking
  doc: Corrugated decking (Lipman 2009, figure 11b).
  assumes: Decking repeats its (x, y) profile along y, and runs along z.
  extends: stock
  priority: 1
  value:
    part: {decking: {wave: $wave, width: $width, length: $length, thickness: $thickness}}
    fabrication: {maybe: {stock_length: $stock_length, stock_width: $stock_width}}
  cis2:
    part_sheet_bounded_simple: cut-to-size($width $length $thickness)
    part_sheet_profiled: {sheet_profile: $points as curve}
  ifc:
    part-set(decking):
      [length(Width): $width, length(Length): $length, length(Thickness): $thickness, list(Wave pairs): $wave]
  from_cis2: {wave for point in points: "point[:2]"}
  to_cis2: {points for point in wave: "[point[0], point[1], 0.0]"}

- id: complex-part
  doc: A part with explicit geometry.
  extends: stock
  value: {part: {explicit: {solid: $solid}}}
  cis2: {part_complex: {part_shape: $solid as explicit-shape}}
  ifc: {part-set(explicit): []}

- id: fabrication
  doc: How a part is made, and from what.
  form: fabrication
  shared: true
  value:
    {name: $name, description: $description, stage: $stage, method: $method, reference: $reference,
     stock_length: $stock_length, stock_width: $stock_width, taper: $taper}
  ifc:
    IfcPropertySet:
      Name: Stepmap_Fabrication
      HasProperties:
        any-of():
          - label(PartName): $name
          - text(PartDescription): $description
          - label(LifeCycleStage): $stage
          - label(Method): $method
          - text(ManufacturersReference): $reference
          - length(StockLength): $stock_length
          - length(StockWidth): $stock_width
          - text(Taper): $taper.description
          - length(AbsoluteTaper1): $taper.absolute_1
          - length(AbsoluteTaper2): $taper.absolute_2
          - ratio(RelativeTaper1): $taper.relative_1
          - ratio(RelativeTaper2): $taper.relative_2
