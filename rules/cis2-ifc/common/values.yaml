# The plain values that stand between CIS/2 and IFC. Each `value:` and each `x.field` is held against these.
# Where a hook has a type of the same name, `are` gives only what the rules add to it. `stepmap rules values` shows all.

- fields: Frame
  doc: Axes. Their y follows from z and x.
  form: [frame, axes, plane, frame-property]

- fields: Shape
  doc: A cross section's kind and sizes.
  form: shape-property

- fields: Section
  doc: A shape as CIS/2 places it, at a cardinal point and in one hand. `by_name` says that CIS/2 has no entity for it.
  form: [section, section-set, section-properties]
  are: {description: text, classification: text, by_name: flag}

- fields: Profile
  doc: A shape as IFC places it, at an origin in a plane.
  form: [profile, swept-profile]

- fields: Part
  doc: The shape of a piece of steel, before it is placed or cut.

- fields: Stock
  doc: A part with what it is made of, and how.
  form: part
  are: {part: Part, material: instance, fabrication: Fabrication, camber: Camber}

- fields: Fabrication
  doc: What the shop is told of a part.
  form: fabrication
  are:
    {name: text, description: text, stage: text, method: text, reference: text, stock_length: number,
     stock_width: number,
     taper: {description: text, absolute_1: number, absolute_2: number, relative_1: number, relative_2: number}}

- fields: Camber
  doc: A rise along y and z at a position, each as a length or as a share of the part's length.
  form: [camber, member-camber]
  are:
    {description: text, position: number, y: number, z: number, relative_position: number, relative_y: number,
     relative_z: number}

- fields: PlacedPart
  doc: An IFC element as a part in its place.
  form: ifc-part
  are: {spec: Stock, part: Part, cuts: [Cut], frame: Frame}

- fields: Cut
  doc: A feature and its axes, in the part's (`frame`) and in the model's (`world`). `set` names its property set.
  form: [cut, located-feature]
  are:
    {name: text, description: text, feature_name: text, feature_description: text, original_face: flag, set: text,
     world: Frame}

- fields: Cuts
  doc: A part's cuts, in the order in which they are made.
  form: cuts
  are: [Cut]

- fields: Solid
  doc: A solid of either schema.
  form: [solid, explicit-shape, ifc-solid, ifc-shape, ifc-body, ifc-shell, ifc-shared-shape]

- fields: Face
  doc: A flat face, with its openings.
  form: [face, ifc-face]

- fields: Components
  doc: A load, a displacement or a stiffness, along each axis and about it.
  form: [line-force, surface-force, temperature-change]

- fields: PointLoad
  doc: A force or a displacement at a point.
  form: [point-load, reaction]
  are: {kind: text, values: Components}

- fields: Action
  doc: What causes a load case. `gravity` is its self weight, as a multiple of gravity along each axis.
  form: action
  are: {type: text, source: text, nature: text, variation: text, directness: text, gravity: [number], self_weight: flag}

- fields: TopologyEdge
  doc: An edge of an analysis model, straight or through `middle`. A whole circle has its points as `ring`.
  form: analysis-edge
  are: {ring: [[number]]}
