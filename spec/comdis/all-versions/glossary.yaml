format: 2
sources: [The English words are model-made.]

nodes:
  SG1+MS/CTA: contact name

codes:
  1154=29001: advice refused
  1154=29002: status refused
