format: 1
schemas:
  list: {file: list.exp}
