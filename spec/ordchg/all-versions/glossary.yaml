format: 2
sources: [The English words are model-made.]

codes:
  1154=39000: disconnection cancellation
  1154=39001: cancellation forwarded
  1154=39002: ESA cancellation
