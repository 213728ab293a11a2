format: 2
sources: [The English words are model-made.]

elements:
  UCI.0020: interchange
