# A member's material and profile. IFC2X3 associates each on its own; IFC4 joins them in a material profile set.

- id: profile-of-properties
  doc: The profile that a set of profile properties describes, or only names.
  only: to_new
  role: described-profile
  on_demand: true
  old: {IfcProfileProperties: {ProfileDefinition: $profile, ProfileName: $name}}
  new: {if profile is not none: $profile, else: {IfcProfileDef: {ProfileType: AREA, ProfileName: $name}}}

- id: profiled-object
  aspect: true
  only: to_new
  old:
    IfcObjectDefinition:
      via IfcRelAssociatesProfileProperties.RelatedObjects:
        {OwnerHistory: $history, RelatingProfileProperties: {both: [$section, described-section()]}}
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: {IfcMaterial: {this: $material}}}
      no via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: {not: {IfcMaterial: {}}}}
      this: {maybe: {IfcTypeObject: {this: $type}}}
  new:
    IfcObjectDefinition:
      via IfcRelAssociatesMaterial.RelatedObjects:
        OwnerHistory: $history
        RelatingMaterial:
          if type is none: {shared: {IfcMaterialProfileSetUsage: {ForProfileSet: profile-set()}}}
          else: profile-set()

- fragment: described-section()
  is: {not: {IfcProfileProperties: {ProfileDefinition: null, ProfileName: null}}}

- fragment: profile-set()
  is:
    shared:
      IfcMaterialProfileSet:
        MaterialProfiles: [{IfcMaterialProfile: {Material: $material, Profile: $section as described-profile}}]

- fragment: profiled()
  is:
    any: {via IfcRelAssociatesProfileProperties.RelatedObjects: {RelatingProfileProperties: described-section()}}

- id: material-of-profiled-objects
  doc: Their material is now in their profile set.
  only: to_new
  old:
    IfcRelAssociatesMaterial:
      RelatingMaterial: {IfcMaterial: {}}
      RelatedObjects:
        both:
          - {including: [profiled()]}
          - {including: [{each $other in $others: {both: [$other, {not: profiled()}]}}]}
  new: {if others: {IfcRelAssociatesMaterial: {RelatedObjects: $others}}, else: null}

- id: single-profile
  doc: The profile of a material profile set, which has one, or a composite of several.
  form: set-profile
  only: from_new
  value: $profile
  new:
    either:
      - {IfcMaterialProfileSetUsage: {ForProfileSet: $profile as set-profile}}
      - {IfcMaterialProfileSet: {MaterialProfiles: [{IfcMaterialProfile: {Profile: $profile}}]}}
      - {IfcMaterialProfileSet: {CompositeProfile: {IfcCompositeProfileDef: {this: $profile}}}}
      - {IfcMaterialProfile: {Profile: $profile}}

- id: object-profile
  doc: Analysis members also get their orientation; see analysis.yaml.
  aspect: true
  only: to_old
  new:
    IfcObjectDefinition:
      this: {not: {IfcStructuralCurveMember: {}}}
      OwnerHistory: $history
      via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: {maybe: $profile as set-profile}}
  when: profile is not none
  old:
    IfcObjectDefinition:
      via IfcRelAssociatesProfileProperties.RelatedObjects:
        {OwnerHistory: $history, RelatingProfileProperties: $profile as properties}

- id: profile-set-usage
  doc: Going down, each of these stands for the material or materials in it.
  only: to_old
  new: {IfcMaterialProfileSetUsage: {ForProfileSet: $set}}
  old: {maybe: $set}

- id: <class>
  for: [{class: IfcMaterialProfile}, {class: IfcMaterialConstituent}]
  only: to_old
  new: {<class>: {Material: $material}}
  old: $material

- id: <class>
  for:
    - {class: IfcMaterialProfileSet, list: MaterialProfiles, part: IfcMaterialProfile}
    - {class: IfcMaterialConstituentSet, list: MaterialConstituents, part: IfcMaterialConstituent}
  only: to_old
  on_demand: true
  new: {<class>: {<list>: {maybe: {each $material in $named: {<part>: {Material: $material}}}}}}
  old: {if materials | length > 1: {IfcMaterialList: {Materials: $materials}}, else: $first}
  let:
    materials: (named or []) | reject('none') | unique | list
    first: materials | first if materials else none

- id: profile-without-material
  doc: The profile is associated on its own, and nothing else is left to associate.
  only: to_old
  new:
    IfcRelAssociatesMaterial:
      RelatingMaterial: {either: [{IfcMaterialProfileSetUsage: {ForProfileSet: bare-profile()}}, bare-profile()]}
  old: null

- fragment: bare-profile()
  is: {IfcMaterialProfileSet: {MaterialProfiles: [{IfcMaterialProfile: {Material: null}}]}}

- id: layer-without-thickness
  only: to_old
  new: {IfcMaterialLayer: {LayerThickness: 0.0}}
  old: null
  let: {warn: "has no thickness, which IFC2X3 requires, and is left out"}

- lost: material-sets
  new:
    [IfcMaterialProfileSetUsage.CardinalPoint, IfcMaterialProfileSetUsage.ReferenceExtent,
     IfcMaterialProfileSetUsageTapering.ForProfileEndSet, IfcMaterialProfileSetUsageTapering.CardinalEndPoint,
     IfcMaterialProfile.Description, IfcMaterialProfile.Priority, IfcMaterialProfile.Category,
     IfcMaterialProfileWithOffsets.OffsetValues, IfcMaterialConstituent.Name, IfcMaterialConstituent.Description,
     IfcMaterialConstituent.Fraction, IfcMaterialConstituent.Category, IfcProfileProperties]
  because: IFC2X3 associates plain materials, and a fixed list of profile properties. The shape is not affected.

- lost: section-location
  old: [IfcRelAssociatesProfileProperties.ProfileSectionLocation]
  because: In IFC4 a member's profile holds along all of it.
