format: 2
sources: [The English words are model-made.]

nodes:
  Positionsdaten: series
  Gasqualität: gas quality change

codes:
  1154=13002: gas readings
  1154=13003: sum series
  1154=13005: EEG transfer series
  1154=13006: cancellation
  1154=13007: gas properties
  1154=13008: gas load profile
  1154=13009: gas energy
  1154=13010: profile
  1154=13011: profile family
  1154=13012: reference history
  1154=13013: allocation list
  1154=13014: balanced quantity
  1154=13015: previous year
  1154=13016: energy and peak
  1154=13017: readings
  1154=13018: metering location load profile
  1154=13019: energy
  1154=13020: curtailment transfer series
  1154=13021: weather data
  1154=13022: curtailment series
  1154=13023: curtailment sum series
  1154=13025: load profile
  1154=13026: EEG curtailment series
  1154=13027: type 2 values
  1154=13028: price cap basis
