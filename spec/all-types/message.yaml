format: 2

segments:
  UNH:
    en: message header
    elements:
      0062: {go: Reference, en: message reference}
      0065: {en: message type}
      0052: {en: directory version}
      0054: {en: directory release}
      0051: {en: controlling agency}
      0057: {en: version of the guide}
  UNT:
    en: message trailer
    elements:
      0074: {en: number of segments}
      0062: {en: message reference}
