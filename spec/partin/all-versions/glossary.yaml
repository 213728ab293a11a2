format: 2
sources: [The English words are model-made.]

elements:
  RFF+VA.1154: number
  DTM.2380: hours

codes:
  1154=37000: supplier
  1154=37001: grid operator
  1154=37002: meter operator
  1154=37003: balance responsible
  1154=37004: balancing coordinator
  1154=37005: TSO
  1154=37006: energy service provider
  1154=37008: gas supplier
  1154=37009: gas grid operator
  1154=37010: gas meter operator
  1154=37011: market area manager
  1154=37012: cross-sector gas grid operator
  1154=37013: cross-sector gas meter operator
  1154=37014: cross-sector meter operator
