format: 1
sources: [Invented for tests.]
lists:
  E_1:
    coverage: closed
    clusters: {Kopf: A01 A02, Summe: A03 A99}
  E_2:
    coverage: partial
    codes: A01 A04
