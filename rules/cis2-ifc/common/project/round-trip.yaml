# What `rules test --round-trip` may find changed. Shapes, places and loads are compared as `stepmap diff` compares
# them, whatever is listed here, unless an entry says `its shape`.

# The same value in another spelling.

- round_trip: respelt-measures
  same_as: measure
  cis2: [measure_with_unit]
  because: A measure returns in stepmap's units.

- round_trip: respelt-frames
  same_as: frame
  cis2: [coord_system]
  because: A coordinate system may return within another parent.

- round_trip: respelt-material-values
  same_as: material-facts
  cis2: [material_representation]
  because: A material's values return in stepmap's units.

- round_trip: respelt-units
  cis2: [global_unit_assigned_context.units, surface_treatment_thermal.initial_temperature,
         surface_treatment_thermal.maximum_temperature, surface_treatment_thermal.final_temperature]
  ifc: [IfcProject.UnitsInContext, IfcPropertySingleValue.Unit]
  because: Every model is written in one set of units, with temperatures in kelvin.

- round_trip: respelt-bodies
  cis2: [circle.its entity, composite_curve.its entity, located_feature.location, element_curve_simple.element_orientation,
         section_profile_compound.orientations]
  ifc: [IfcProduct.Representation, IfcProduct.ObjectPlacement, IfcFeatureElement, IfcRelVoidsElement, IfcRelProjectsElement]
  because: A body is drawn anew from what it means, with its openings, and in the axes that its stock has in CIS/2.

- round_trip: solids-as-faces
  cis2: [csg_solid, block, right_circular_cylinder, face_based_surface_model, faceted_brep]
  because: An explicit shape returns as faces of stepmap's own making.

- round_trip: respelt-loads
  cis2:
    - load_member.its entity
    - load_element_distributed_curve.start_load_value
    - load_element_distributed_curve.end_load_value
    - load_member_distributed_curve.start_load_value
    - load_member_distributed_curve.end_load_value
    - load_member_concentrated.load_position
    - load_member_concentrated.load_value
    - load_element_distributed_curve.curve_definition
    - load_member_distributed_curve.curve_definition
    - rectangular_trimmed_surface
    - analysis_result_element_curve.x_increasing
    - analysis_result_element_curve.result_position
  ifc: [IfcStructuralLoadGroup.PredefinedType, IfcStructuralLoadGroup.Coefficient]
  because: >-
    IFC has a load on each element, so one on a member returns in pieces, as a force for each length. CIS/2 has cases
    and combinations, and no other group of loads. A result's place is measured from the element's start.

- round_trip: respelt-history
  cis2: [local_time.hour_component, local_time.minute_component, local_time.zone]
  because: IFC's time stamps are in universal time.

- round_trip: respelt-streets
  cis2: [address.street, address.street_number]
  because: IFC has the number and the street in one line.

# What the other side has no place for.

- round_trip: numbered-anew
  cis2: [structural_frame_item.item_number, managed_application_installation.application_id,
         managed_application_installation.installation_id]
  because: CIS/2's own numbers are given as a file is written.

- round_trip: roots-that-are-no-item
  ifc: [IfcRelationship.GlobalId, IfcRelationship.OwnerHistory, IfcPropertyDefinition.GlobalId,
        IfcPropertyDefinition.OwnerHistory]
  because: CIS/2 has no item for a relationship or a property set, and so nothing that could keep its GUID and its history.

- round_trip: applications
  ifc: [IfcApplication.ApplicationIdentifier, IfcApplication.ApplicationDeveloper]
  because: An installation in CIS/2 is known by its application's name and version.

- round_trip: classes-without-a-role
  ifc: [IfcMember.its entity, IfcFooting.its entity, IfcPile.its entity, IfcSlab.its entity, IfcWall.its entity,
        IfcStairFlight.its entity]
  because: A part in CIS/2 has no class. Without a role it returns as what its shape and its slope suggest.

- round_trip: tags-and-types
  ifc: [IfcElement.Tag, IfcElement.ObjectType, IfcRelDefinesByType, IfcRelAssociatesMaterial.RelatingMaterial]
  because: A tag is written from the mark, and a type and a material's usage from the section.

- round_trip: finer-entities
  cis2: [analysis_model_2D.its entity, analysis_model_3D.its entity, analysis_model.coordinate_space_dimension,
         analysis_method_static.its entity, analysis_results_set_envelope.its entity,
         grid_orthogonal.its entity, joint_system_complex.its entity]
  because: IFC has one entity for these subtypes and their siblings.

- round_trip: design-parts-in-several-places
  cis2: [design_part.locations, design_part.parent_assemblies]
  because: IFC has an element for each place, and each returns as a design part of its own.

- round_trip: flattened-properties
  ifc: [IfcComplexProperty, IfcPropertyBoundedValue]
  because: A property in CIS/2 has one value, so each part of these returns as a property of its own.

- round_trip: order-of-treatments
  cis2: [structural_frame_item_relationship.relationship_name]
  because: A treatment is a property set of its part, which has no name for the link.

# What an option leaves out.

- round_trip: parts-as-elements
  when: model == 'analysis'
  ifc: [IfcElement, IfcElement.its shape]
  because: The parts have become elements between nodes.

- round_trip: assemblies-as-members
  when: model == 'design'
  ifc: [IfcElementAssembly.its entity]
  because: An assembly that is one body becomes a design member.
