format: 2
sources: [The English words are model-made.]

codes:
  1154=23001: fault
  1154=23003: refused
  1154=23004: confirmed
  1154=23005: fault notice
  1154=23008: result
  1154=23009: repair notice
  1154=23011: market location fault notice
  1154=23012: market location repair notice
