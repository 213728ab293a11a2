format: 2
sources: [The English words are model-made.]

nodes:
  Liefer-, bzw. Bezugsort: (location)
  SG27+++:Z01/SG28+++Z75: gateway
  SG27+++:Z01/SG31: price
  SG27++Z67/SG31: {en: price, type: ServicePrice}
  SG27++Z68/SG31: {en: price, type: ServicePrice}
  SG27+++:Z01/IMD: (note that there is) no offer
  Kommunikationseinrichtung: {en: communication device, type: CommunicationType}
  Technische Steuereinrichtung: {en: control device, type: ControlType}

elements:
  SG27++Z67/PIA+5+:SRW.7140: {en: ID, type: Text}
  5284: {en: base (quantity), type: Decimal}

codes:
  1154=15001: device takeover
  1154=15002: metering billing
  1154=15003: ESA values
  1154=15004: configuration
  1154=15005: equipment change
