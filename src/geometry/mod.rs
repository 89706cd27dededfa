//! Plain geometry, in millimetres and radians. Nothing here knows a schema.
