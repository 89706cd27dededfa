- option: ids
  values: [fresh, source]
  doc: Whether instances keep the input's numbers, where they can.
