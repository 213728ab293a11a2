format: 2
sources: [Invented.]
lists:
  E_1: {coverage: closed, codes: A02 A03}
