- id: nameless
  depot: {shelf: {}}
  stock: {Bay: {Height: 1}}
