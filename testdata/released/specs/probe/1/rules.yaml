format: 1
sources: [Invented.]
facts:
  market-role: {answers: [Buyer, Seller], shown: {by: 3055, codes: {PURCHASER: Buyer, VENDOR: Seller}}}
  marketRole: {answers: [Buyer]}
lookups:
  cheap: {message: TARIFF, key: [/BGM.1004]}
  dear: {message: TARIFF, key: [/FTX.4440]}
rules:
  buyer: {at: BGM.1004, check: ask market-role(value) = Buyer}
  small: {at: CNT.6066, check: value < 10, severity: warning}
  modest: {at: CNT.6066, check: value < 50, severity: warning}
  bounded: {at: CNT.6066, check: value < 100}
  offered: {at: FTX.4440, check: cheap.least in dear.articles}
