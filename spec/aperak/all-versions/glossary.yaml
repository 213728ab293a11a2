format: 2
sources: [The English words are model-made.]

nodes:
  SG4: fault
