format: 2
sources: [The English words are model-made.]

nodes:
  SG4: fault
  SG3+MS/CTA: contact name
  SG4/SG5/RFF+TN: (transaction) number
