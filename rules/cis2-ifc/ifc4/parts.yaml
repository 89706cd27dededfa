# Sections and parts: what IFC4 adds.

- amends: i-section
  ifc: {IfcIShapeProfileDef: {FlangeEdgeRadius: $edge as radius, FlangeSlope: $slope as slope}}

- amends: asymmetric-i-section
  ifc:
    IfcAsymmetricIShapeProfileDef:
      {BottomFlangeWidth: $bottom_width, BottomFlangeThickness: $bottom_flange,
       BottomFlangeFilletRadius: $bottom_radius as radius, TopFlangeSlope: {read: $top_slope as slope},
       BottomFlangeSlope: {read: $bottom_slope as slope}}

- id: stair-type
  doc: The type of a stair's parts.
  extends: any-type
  value: {role: {entity: IfcStair}}
  ifc: {IfcStairType: {PredefinedType: NOTDEFINED}}

- amends: part
  ifc: {IfcElement: {write: {PredefinedType: $role.type}}}

- amends: any-type
  ifc:
    IfcTypeProduct:
      maybe via IfcRelAssociatesMaterial.RelatedObjects: {RelatingMaterial: $made_of as type-material}

- function: what_makes(material, section)
  doc: A section counts, even without a material.
  is:
    if material or section: {material: $material, section: $section}

- id: profile-set
  doc: A section and its material.
  form: type-material
  only: to_ifc
  shared: true
  when: section
  value: {material: $material, section: $section}
  to_ifc: {profile: "profile_of(merge(section, {'cardinal': 5, 'mirrored': section.mirrored or is_sized(section)}))"}
  ifc:
    shared:
      IfcMaterialProfileSet:
        Name: $profile.name
        MaterialProfiles:
          - {IfcMaterialProfile: {Name: $profile.name, Material: $material, Profile: $profile as profile}}

- id: type-material
  doc: The material of a part that has no section.
  form: type-material
  only: to_ifc
  value: {material: $material}
  ifc: $material

- function: is_sized(section)
  is: kind_of(section.shape) not in ['outline', 'centreline', 'compound']

- global: other_hand
  doc: Each cardinal point's image, left to right.
  value: [0, 3, 2, 1, 6, 5, 4, 9, 8, 7, 10, 11, 13, 12, 14, 15, 16, 18, 17, 19]

- id: profile-set-usage
  doc: IFC4 has the cardinal point. Its left is a profile's +x, where an angle has its toes; CIS/2's left is the heel.
  form: part-material
  only: to_ifc
  shared: true
  when: made_of.section
  value: $made_of
  to_ifc:
    section: made_of.section
    as_in_cis2: kind_of(section.shape) in ['i', 'asymmetric_i', 'tee', 'rectangle', 'circle'] and not section.mirrored
    cardinal:
      if not is_sized(section): null
      if as_in_cis2: $section.cardinal
      else: = other_hand[section.cardinal]
  ifc: {IfcMaterialProfileSetUsage: {ForProfileSet: $made_of as type-material, CardinalPoint: $cardinal}}

- ignore: profiles-of-materials
  ifc: [IfcMaterialProfile.Profile, IfcMaterialProfile.Name, IfcMaterialProfileSet.Name,
        IfcMaterialProfileSetUsage.CardinalPoint, IfcStairType.PredefinedType]
  because: A part's solid has its section, in its place. An analysis member, which has no solid, reads these.

- amends: word-for-<entity>
  doc: A predefined type that names a role, such as BRACE, is the word.
  for:
    - {entity: IfcBeam, word: beam}
    - {entity: IfcColumn, word: column}
    - {entity: IfcMember, word: member}
    - {entity: IfcRailing, word: railing}
    - {entity: IfcStair, word: stair}
    - {entity: IfcPlate, word: plate}
  value: = role_named(type).word or '<word>'
  ifc: {<entity>: {PredefinedType: $type}}
