# What `rules test --round-trip` may find changed.

- round_trip: kinds-of-representation
  old: [IfcRepresentation.RepresentationType]
  new: [IfcRepresentation.RepresentationType]
  because: A representation is labelled by what its items have become.
