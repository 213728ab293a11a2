format: 1
sources: [Invented.]
record:
  key: [NAD.3039]
  fields: {least: MOA+9.5004, articles: LIN.7140}
