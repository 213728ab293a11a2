format: 2

facts:
  article:
    en: listing
    de: Artikelart
    answers: [number, id, special, none]
