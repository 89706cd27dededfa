format: 1
schemas:
  card: {file: card.exp, header: RECIPE_CARD, default_target: book}
  book: {file: book.exp, header: COOKBOOK, default_target: card}
