- table: course
  columns: [card, book]
  rows: [[appetizer, STARTER], [entree, MAIN], [dessert, PUDDING]]

- quantities: weights
  doc: Rules see grams.
  card: {ounces: 28.35}

- id: recipe
  doc: A card and the ingredients that point at it are one dish.
  card:
    recipe:
      title: $title
      served_as: $course as course
      oven_fahrenheit: $fahrenheit
      each $food $grams in $amounts via ingredient.used_in: {name: $food, weight: $grams}
  book:
    Dish:
      Name: $title
      Course: $course as course
      OvenCelsius: $celsius
      Amounts:
        each $food $grams in $amounts:
          Amount: {Food: {shared: {Food: {Name: $food}}}, Grams: $grams}
  to_book: {celsius: none if fahrenheit is none else (fahrenheit - 32) * 5 / 9}
  to_card: {fahrenheit: none if celsius is none else celsius * 9 / 5 + 32}
