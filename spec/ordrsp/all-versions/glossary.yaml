format: 2
sources: [The English words are model-made.]

codes:
  1154=19001: order confirmed
  1154=19002: order refused
  1154=19003: continued operation confirmed
  1154=19004: continued operation refused
  1154=19005: equipment change confirmed
  1154=19006: equipment change refused
  1154=19007: measurement refused
  1154=19009: metering billing end confirmed
  1154=19010: metering billing end refused
  1154=19011: ESA values confirmed
  1154=19012: ESA values refused
  1154=19013: ESA cancellation confirmed
  1154=19014: ESA cancellation refused
  1154=19015: device change intent confirmed
  1154=19016: device change intent refused
  1154=19101: master data refused
  1154=19102: values refused
  1154=19103: calorific value refused
  1154=19104: gas meter operator request refused
  1154=19110: allocation list refused
  1154=19114: value complaint refused
  1154=19115: balanced quantity refused
  1154=19116: disconnection confirmed
  1154=19117: disconnection refused
  1154=19118: disconnection request confirmed
  1154=19119: disconnection request refused
  1154=19120: change answer
  1154=19121: forecast basis change answer
  1154=19123: definition complaint refused
  1154=19124: time-of-use change answer
  1154=19127: device configuration change answer
  1154=19128: disconnection cancellation confirmed
  1154=19129: disconnection cancellation refused
  1154=19130: configuration complaint status
  1154=19131: configuration end answer
  1154=19132: configuration change answer
  1154=19133: billing data change status
  1154=19204: aggregation level refused
  1154=19301: subscription refused
  1154=19302: subscription end confirmed
