format: 2
sources: [The English words are model-made.]

nodes:
  Kunde des Lieferanten: customer contact
  SG27: position number

codes:
  1154=35001: device takeover
  1154=35002: metering billing
  1154=35003: ESA values
  1154=35004: configuration
  1154=35005: equipment change
