format: 2
sources: [Invented.]
facts:
  offered: {en: entry in chapter, de: Eintrag in Kapitel, answers: ["yes", "no"]}
