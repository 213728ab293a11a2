format: 2
sources: [The English words are model-made.]

nodes:
  SG17+9/SG36: position
  SG17+Z01/SG36: grid operator position
  SG17+Z01/SG36/SG40: {en: price, type: ZonePrice}
  Positionsdaten: (position)
  Datum/Uhrzeit/Zeitspanne: validity date

elements:
  IMD.7009: {en: voltage level, type: VoltageLevel, alone: true}

codes:
  1154=27001: balancing energy
  1154=27002: meter operator services
  1154=27003: grid operator services
