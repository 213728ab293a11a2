format: 1
sources: [Invented for tests.]
facts:
  sector: {en: sector, de: Sparte, answers: [Strom, Gas], shown: {by: 3055, codes: {293: Strom, 332: Gas}}}
rules:
  answer: {at: SG1/AJT.4465, check: "listed(.1082, value)", doubt: not closed(.1082)}
