format: 1
sources: [Invented.]
lists:
  E_0001:
    coverage: closed
    clusters:
      Paket: A01 A02 28
      Sendung: A66
    codes: A99
  G_0002:
    coverage: none
