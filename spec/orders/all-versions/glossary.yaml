format: 2
sources: [The English words are model-made.]

nodes:
  Messlokationsadresse: {en: metering location address, type: Address}
  SG29/SG30+Z39: {en: time-of-use code, type: Text}
  Zugeordnete Schaltzeitdefinition: {en: switching time code, type: Text}
  Zugeordnete Leistungskurvendefinition: {en: power curve code, type: Text}
  SG29/SG30/CCI+Z39: time-of-use code
  Zugeordnete Zählzeitdefinition: time-of-use (definition)

elements:
  SG29/PIA+5.7140: {en: ID, type: Text}

codes:
  1154=17001: device takeover
  1154=17002: continued operation
  1154=17003: metering location change
  1154=17004: measurement
  1154=17005: metering billing
  1154=17006: metering billing end
  1154=17007: ESA values
  1154=17008: ESA values end
  1154=17009: device change intent
  1154=17011: equipment change
  1154=17101: market location data
  1154=17102: values
  1154=17103: calorific value
  1154=17104: gas meter operator request
  1154=17110: allocation list
  1154=17113: value complaint
  1154=17114: balanced quantity
  1154=17115: disconnection
  1154=17116: disconnection request
  1154=17117: reconnection
  1154=17118: device configuration change
  1154=17120: forecast basis change
  1154=17121: change
  1154=17122: definition complaint
  1154=17123: time-of-use change
  1154=17126: metering location data
  1154=17128: configuration complaint
  1154=17129: configuration end
  1154=17130: configuration change
  1154=17131: configuration
  1154=17132: master data
  1154=17133: billing data change
  1154=17134: supplier configuration
  1154=17135: supplier configuration forwarded
  1154=17201: profiles
  1154=17202: supplier clearing list
  1154=17203: balancing group list
  1154=17204: BAS clearing list
  1154=17205: DZR clearing list
  1154=17206: area clearing list
  1154=17207: aggregation level
  1154=17208: TSO clearing list
  1154=17209: curtailment
  1154=17210: curtailment clearing list
  1154=17211: profile complaint
  1154=17301: subscription
  7081=Z64: new
