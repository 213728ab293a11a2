format: 2
sources: [Invented.]
facts:
  offered: {en: entry in chapter, de: Eintrag in Kapitel, answers: ["yes", "no"]}
rules:
  withdrawn:
    at: IMD.7009
    when: starts(value, "1-5")
    check: ask offered(value, "4.5") = yes
