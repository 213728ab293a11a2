format: 2
sources: [The English words are model-made.]

nodes:
  SG5/SG8+Z37/RFF+Z23: input step ID
  SG5/SG8+Z42/SG9: {en: overview, type: TimeOfUseOverview}
  SG5/SG8+Z69/SG9+Z52: overview
  SG5/SG8+Z70/SG9: overview

codes:
  1154=25001: formula
  1154=25004: time-of-use overview
  1154=25005: time-of-use schedule
  1154=25006: switching time overview
  1154=25007: power curve overview
  1154=25008: switching time schedule
  1154=25009: power curve schedule
  1154=25010: formula answer
  1229=Z42, Z69, Z70: overview
  1229=Z43, Z73, Z74: schedule
