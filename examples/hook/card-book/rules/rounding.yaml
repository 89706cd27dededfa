- amends: recipe
  doc: Cooks weigh to five grams. `to_nearest` is the hook that main.rs registers.
  to_book:
    amounts for one in amounts: "{'food': one.food, 'grams': to_nearest(one.grams, 5)}"
