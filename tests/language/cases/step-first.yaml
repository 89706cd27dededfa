- id: sticker
  only: to_stock
  depot: {sticker: {words: $words}}
  to_stock:
    first $new: words
  stock: {Tag: {Text: "= new or 'again'"}}
