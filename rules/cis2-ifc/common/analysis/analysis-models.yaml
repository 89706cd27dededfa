# Analysis models (Lipman 2009, appendix D). The other analysis-*.yaml files hold what is in them.
#
# Nodes and elements are read through the form `analysis-item`, which tells loads and results where they are:
#
#   item      the instance          analysis  its model, as `model-facts`
#   shape     {vertex}, {edge} or {face}, in the world
#   axes      what positions on it are measured in      basis   what its local loads are given in
#   length    from node to node                         ends    its connections, in order

- table: frame-type
  many_to_one: true
  columns: [ifc, cis2]
  rows: [[LOADING_3D, space_frame], [LOADING_3D, space_truss], [IN_PLANE_LOADING_2D, plane_frame],
         [IN_PLANE_LOADING_2D, plane_truss], [OUT_PLANE_LOADING_2D, grillage], [NOTDEFINED, undefined],
         [USERDEFINED, undefined]]

- id: analysis-model
  doc: A model, in its building or storey, with its load cases and results (Lipman 2009, figure 25).
  cis2:
    analysis_model:
      this: {read: $analysis as model-facts}
      model_name: $name
      model_description: $description
      model_type: {read: $loading as frame-type, write: $frame_type}
      method_of_analysis: $method as analysis-method
      coordinate_space_dimension: {read: _, write: 3}
    maybe analysis_model_child: {parent_model: $parent}
    maybe analysis_model_located: {model_coord_sys: {maybe: $storey as storey-system}}
  ifc:
    IfcStructuralAnalysisModel:
      this: {read: $analysis as model-facts}
      Name: $name
      Description: $description
      PredefinedType: $loading
      OrientationOf2DPlane: $plane as axes
      LoadedBy: $groups
      HasResults: $results
      maybe via IfcRelAggregates.RelatedObjects: {RelatingObject: $parent}
      maybe via IfcRelServicesBuildings.RelatingSystem:
        RelatedBuildings:
          read: {including: [{maybe: {IfcBuildingStorey: {Name: $storey}}}]}
          write: [$place]
      properties(Stepmap_AnalysisModel): {Method: {IfcLabel: $method.name}, Theory: {IfcLabel: $method.theory}}
  from_cis2:
    each $node in $nodes among node: {try as analysis-item: $node}
    mine: "[analysis.item, none]"
    groups: load_groups | selectattr('analysis', 'in', mine) | map(attribute='item') | list or none
    results: result_sets | selectattr('analysis', 'eq', analysis.item) | map(attribute='item') | list or none
    own_nodes: nodes | selectattr('analysis.item', 'eq', analysis.item) | map(attribute='shape.vertex') | list
    plane:
      if loading in ['IN_PLANE_LOADING_2D', 'OUT_PLANE_LOADING_2D']: = plane_through(own_nodes)
    make $place: {either: [$storey as storey-named, the building]}
  to_cis2:
    name: name or 'Analysis model'
    method: method if method.name else none
    frame_type:
      if loading == 'OUT_PLANE_LOADING_2D': GRILLAGE
      if loading == 'IN_PLANE_LOADING_2D' and analysis.truss: PLANE_TRUSS
      if loading == 'IN_PLANE_LOADING_2D': PLANE_FRAME
      if analysis.truss: SPACE_TRUSS
      else: SPACE_FRAME

- id: storey-system
  doc: CIS/2 ties no model to a storey, so the model's axes, which are the file's own, are named after it.
  form: storey-system
  value: $storey
  cis2:
    coord_system_cartesian_3d:
      coord_system_name: $storey
      coord_system_use: Storey
      coord_system_dimensionality: 3
      axes_definition: {write: {as axes: = axes(none)}}

- id: storey-named
  doc: The storey of the level that has this name, or else the building.
  form: storey-named
  only: to_ifc
  value: $storey
  to_ifc:
    each $level in $levels among grid_level: {this: $level, name: $storey}
    level: levels | first
  ifc: {either: [$level, the building]}

- id: model-facts
  doc: A model's `global` axes, which its nodes and global loads are given in, and whether all its joints are pins.
  form: model-facts
  only: [from_cis2, from_ifc]
  value: {item: $item, global: $global, truss: $truss}
  cis2:
    analysis_model: {this: $item, model_type: $type}
    maybe analysis_model_located: {model_coord_sys: $global as frame}
  ifc:
    IfcStructuralAnalysisModel:
      this: $item
      each $types in $lists via IfcRelAssignsToGroup.RelatingGroup:
        RelatedObjects:
          including:
            - each $type in $types:
                peek: {either: [{IfcStructuralCurveMember: {PredefinedType: $type}}, {IfcStructuralSurfaceMember: {}}]}
  from_cis2: {global: global or cis2_axes, truss: "type in ['SPACE_TRUSS', 'PLANE_TRUSS']"}
  from_ifc: {truss: "flatten(lists) | unique | list == ['PIN_JOINED_MEMBER']"}

- id: model-reference
  doc: The model that something belongs to.
  form: model-facts
  only: [to_cis2, to_ifc]
  value: {item: $item}
  cis2: {either: [$item, the analysis-model]}
  ifc: $item

- id: unnamed-model
  doc: The model of elements that have none.
  form: analysis-model
  cis2: {analysis_model: {model_name: Analysis model, model_type: space_frame, coordinate_space_dimension: 3}}

- global: first_model
  doc: The model of an IFC item that is assigned to none.
  from_ifc:
    each $analysis in $models among IfcStructuralAnalysisModel: {this: $analysis as model-facts}
  from_cis2: {models: []}
  value: "= models[0] if models else {'item': none}"

- fragment: in-model(analysis)
  is:
    maybe via IfcRelAssignsToGroup.RelatedObjects (model):
      RelatingGroup:
        read: {IfcStructuralAnalysisModel: {this: <analysis> as model-facts}}
        write: <analysis> as model-facts

- id: item-reference
  doc: The node or element that something is on.
  form: analysis-item
  only: [to_cis2, to_ifc]
  value: {item: $item}
  when: item is not none
  cis2: $item
  ifc: $item

- table: theory
  many_to_one: true
  columns: [ifc, cis2]
  rows: [[FIRST_ORDER_THEORY, elastic_1st_order], [SECOND_ORDER_THEORY, elastic_2nd_order],
         [FULL_NONLINEAR_THEORY, elasto_plastic], [FULL_NONLINEAR_THEORY, rigid_plastic],
         [FULL_NONLINEAR_THEORY, elastic_perfectly_plastic], [NOTDEFINED, undefined], [USERDEFINED, undefined],
         [THIRD_ORDER_THEORY, undefined]]

- id: analysis-method
  doc: How a model was analysed. IFC says so on each group of results (Lipman 2009, figure 31).
  form: analysis-method
  shared: true
  value: {name: $name, theory: $theory, linear: $linear}
  cis2:
    analysis_method: {analysis_name: $name}
    maybe analysis_method_static: {analysis_type: $theory as theory}
  from_cis2: {linear: "theory in [none, 'NOTDEFINED', 'FIRST_ORDER_THEORY']"}
  to_cis2: {name: "name or (theory or 'unknown') | lower | replace('_', ' ')"}

- lost: other-elements
  cis2: [element_point, element_volume]
  because: IFC has no point or solid elements.

- lost: model-relations
  cis2: [analysis_model_relationship, analysis_model_mapping]
  because: IFC relates a model only to its building and its parent.
