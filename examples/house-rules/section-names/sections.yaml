- amends: section-names
  file: names.csv
