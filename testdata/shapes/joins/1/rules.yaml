format: 2
sources: [Invented.]
terms:
  period: either(this SEQ.1050, this NAD.3224)
