format: 2
sources: [The English words are model-made.]

nodes:
  Produkteigenschaft: {en: property (of the product), pointer: true}
  SG4+24/SG8+Z61/SG10+Z52: {en: definition, pointer: true}
  Meldepunkt: {en: location ID, type: Reference}
  SG4+Z01/SG8: {en: sum series, type: ListSeries}
  SG4/SG6+Z18: {en: billing dates, type: BillingDates}
  SG4/SG8+Z07/SG10: (fee)
  SG4+24/SG8+ZH0/SG10/CAV: rank
  SG4+24/SG8+Z75/SG10: (levy reduction)
  SG4+24/SG8+Z01/SG10+++ZC0: (forecast)
  SG4+24/SG8+Z29/SG10+++ZC0: (forecast)
  SG4+24/SG8+Z04/SG10: {en: device, type: TransformerDevice}
  SG4+24/SG8+Z52/SG10+Z17: {en: usage (of the technical resource), type: ResourceUsage}
  SG4+24/SG8+Z44/SG10: (usage of the register)
  SG4+24/SG8+Z20/SG10+Z39: {en: time-of-use code, type: Text}
  SG4+24/SG8+Z21/SG10+Z02: standard profile
  SG4+24/SG8+Z08/SG10+Z03++E01: standard profile
  Kontaktdaten des Kunden: (contact of the customer)
  SG4+24/SG8+Z19/SG10+Z39: time-of-use (definition)
  SG4+24/SG8+Z19/SG10/CCI+Z39: time-of-use (definition)
  SG4+24/SG8+Z27/SG10: time-of-use (definition)
  SG4+24/SG8+Z27/SG10/CCI: time-of-use (definition)
  SG4+24/SG8+Z27/SG10+Z39: time-of-use (definition)
  SG4+24/SG8+Z27/SG10/CCI+Z39: time-of-use (definition)
  SG4+24/SG8+Z03/RFF+Z19: {en: metering location ID, type: Text}
  SG4/SG8+Z03/RFF+Z19: {en: metering location ID, type: Text}
  SG4+24/SG8+Z40/PIA+5: curtailment product
  SG4+24/SG8+Z59/SG10+Z53: power curve code
  SG4+24/SG8+Z62/SG10+Z49: control mode
  SG4+24/SG8+Z71/PIA+Z02: article
  SG4+24/SG8+ZH6/SG10+Z69: power and light usage
  SG4/SG8+Z03/SG10+++E13/CAV+ZC0:::Z16: high-frequency probe
  SG4/SG8+Z50/SG10/CAV+ZC0: high-frequency probe

elements:
  NAD.3035: view
  SEQ.1229: view
  SG4+24/SG8+Z76/PIA.4347: {en: billing, type: ArticleBilling}
  Fortlaufende Nummer eines Lokationsbündels im Geschäftsvorfall: {en: bundle number, type: Text, alone: true}

codes:
  # Strom has most groups in several views: as they are, as a partner expects or has stored them, or for information.
  NAD.3035=DDO, DP, EO, Z03, Z04, Z05, Z07, Z08, Z09, Z25, Z26: default
  NAD.3035=Z39, Z41, Z43, Z45, Z47, Z49, Z51, Z53, Z55, Z57, Z59: expected
  NAD.3035=Z63, Z64, Z65, Z66, Z67, Z68, Z69, Z70: informative
  NAD.3035=Z40, Z42, Z44, Z46, Z48, Z50, Z52, Z54, Z56, Z58, Z60: stored
  SEQ.1229=Z01, Z02, Z03, Z04, Z05, Z06, Z08, Z13, Z14, Z15, Z16, Z17, Z18, Z19, Z20, Z21, Z27, Z38: default
  SEQ.1229=Z40, Z44, Z45, Z51, Z52, Z57, Z58, Z59, Z60, Z61, Z62, Z71, Z75, Z76, Z78, ZH6: default
  SEQ.1229=Z84: difference
  SEQ.1229=Z80, Z82, Z85, Z87, Z89, Z92, Z94, Z99, ZA1, ZA3, ZA5, ZA7, ZA9, ZB1, ZB3, ZB5, ZB7, ZB9: expected
  SEQ.1229=ZC1, ZC3, ZC5, ZC7, ZC9, ZD1, ZD3, ZG4, ZG6, ZG8, ZH1, ZH3, ZH7: expected
  SEQ.1229=Z96: expected difference
  SEQ.1229=Z98, ZD5, ZD6, ZD7, ZD8, ZD9, ZE0, ZE1, ZE2, ZE3, ZE4, ZE5, ZE6, ZE7, ZE8, ZE9, ZF0, ZF1: informative
  SEQ.1229=ZF2, ZF3, ZF4, ZF5, ZF6, ZF7, ZF8, ZF9, ZG0, ZG1, ZG2, ZG3, ZH9: informative
  SEQ.1229=Z81, Z83, Z86, Z88, Z90, Z93, Z95, ZA0, ZA2, ZA4, ZA6, ZA8, ZB0, ZB2, ZB4, ZB6, ZB8, ZC0: stored
  SEQ.1229=ZC2, ZC4, ZC6, ZC8, ZD0, ZD2, ZD4, ZG5, ZG7, ZG9, ZH2, ZH4, ZH8: stored
  SEQ.1229=Z97: stored difference

  1154=44001: gas registration
  1154=44002: gas registration confirmed
  1154=44003: gas registration refused
  1154=44004: gas deregistration
  1154=44005: gas deregistration confirmed
  1154=44006: gas deregistration refused
  1154=44007: gas deregistration by grid operator
  1154=44008: gas deregistration by grid operator confirmed
  1154=44009: gas deregistration by grid operator refused
  1154=44010: gas deregistration request
  1154=44011: gas deregistration request confirmed
  1154=44012: gas deregistration request refused
  1154=44013: gas default supply
  1154=44014: gas default supply confirmed
  1154=44015: gas default supply refused
  1154=44016: gas termination
  1154=44017: gas termination confirmed
  1154=44018: gas termination refused
  1154=44019: gas inventory
  1154=44020: gas inventory change
  1154=44021: gas inventory answer
  1154=44022: gas cancellation
  1154=44023: gas cancellation confirmed
  1154=44024: gas cancellation refused
  1154=44035: gas data answer
  1154=44036: gas existing assignment
  1154=44037: gas assignment ended
  1154=44038: gas assignment revoked
  1154=44039: gas metering termination
  1154=44040: gas metering termination confirmed
  1154=44041: gas metering termination refused
  1154=44042: gas metering registration
  1154=44043: gas metering registration confirmed
  1154=44044: gas metering registration refused
  1154=44051: gas metering end
  1154=44052: gas metering end confirmed
  1154=44053: gas metering end refused
  1154=44060: gas data for meter operator
  1154=44096: gas declaration to market area manager
  1154=44097: gas declaration to balance responsible
  1154=44101: gas metering location handover
  1154=44102: gas metering location handover update
  1154=44103: gas market location handover
  1154=44104: gas market location handover update
  1154=44105: gas market location handover refused
  1154=44109: gas change from supplier
  1154=44111: gas change from supplier answer
  1154=44112: gas change from grid operator to supplier
  1154=44113: gas change from grid operator to meter operator
  1154=44115: gas change from grid operator answer
  1154=44116: gas dependent change from meter operator
  1154=44117: gas dependent change from meter operator forwarded
  1154=44119: gas dependent change from meter operator answer
  1154=44120: gas balancing change from supplier
  1154=44121: gas balancing change from supplier answer
  1154=44123: gas balancing change from grid operator
  1154=44124: gas balancing change from grid operator answer
  1154=44137: gas request to supplier
  1154=44138: gas request to supplier answer
  1154=44139: gas request to grid operator from supplier
  1154=44140: gas request to grid operator from meter operator
  1154=44142: gas request to grid operator answer
  1154=44143: gas dependent request to meter operator from supplier
  1154=44145: gas dependent request to meter operator answer from grid operator
  1154=44146: gas dependent request to meter operator refused
  1154=44147: gas dependent request to meter operator forwarded
  1154=44148: gas dependent request to meter operator from grid operator
  1154=44149: gas dependent request to meter operator answer
  1154=44150: gas balancing request to supplier
  1154=44151: gas balancing request to supplier answer
  1154=44152: gas balancing request to supplier refused
  1154=44156: gas balancing request to grid operator
  1154=44157: gas balancing request to grid operator answer
  1154=44159: gas change from meter operator
  1154=44160: gas change from meter operator forwarded
  1154=44161: gas change from meter operator answer
  1154=44162: gas request to meter operator
  1154=44163: gas request to meter operator answer from grid operator
  1154=44164: gas request to meter operator refused
  1154=44165: gas request to meter operator forwarded
  1154=44166: gas request to meter operator from grid operator
  1154=44167: gas request to meter operator answer
  1154=44168: gas metering obligation
  1154=44169: gas metering obligation confirmed
  1154=44170: gas metering obligation refused
  1154=44172: gas dependent request to meter operator from meter operator
  1154=44175: gas structure change
  1154=44176: gas structure change answer
  1154=44180: gas structure request
  1154=44181: gas structure request answer
  1154=44182: gas structure request refused
  1154=44183: gas metering end from grid operator
  1154=55001: registration
  1154=55002: registration confirmed
  1154=55003: registration refused
  1154=55004: deregistration
  1154=55005: deregistration confirmed
  1154=55006: deregistration refused
  1154=55007: deregistration by grid operator
  1154=55008: deregistration by grid operator confirmed
  1154=55009: deregistration by grid operator refused
  1154=55010: deregistration request
  1154=55011: deregistration request confirmed
  1154=55012: deregistration request refused
  1154=55013: default supply
  1154=55014: default supply confirmed
  1154=55015: default supply refused
  1154=55016: termination
  1154=55017: termination confirmed
  1154=55018: termination refused
  1154=55022: cancellation
  1154=55023: cancellation confirmed
  1154=55024: cancellation refused
  1154=55035: consumption data
  1154=55036: existing assignment
  1154=55037: assignment ended
  1154=55038: assignment revoked
  1154=55039: metering termination
  1154=55040: metering termination confirmed
  1154=55041: metering termination refused
  1154=55042: metering registration
  1154=55043: metering registration confirmed
  1154=55044: metering registration refused
  1154=55051: metering end
  1154=55052: metering end confirmed
  1154=55053: metering end refused
  1154=55060: data for meter operator
  1154=55062: MaBiS activation
  1154=55063: MaBiS deactivation
  1154=55064: MaBiS answer
  1154=55065: supplier clearing list
  1154=55066: supplier clearing correction
  1154=55067: balancing group list
  1154=55069: DZR clearing list
  1154=55070: BAS clearing list
  1154=55071: authorisation
  1154=55072: authorisation end
  1154=55073: profile definitions
  1154=55074: origin register data
  1154=55075: origin register change
  1154=55076: origin register answer
  1154=55077: generation registration
  1154=55078: generation registration confirmed
  1154=55080: generation registration refused
  1154=55095: generation data
  1154=55109: market location supplier to grid operator
  1154=55110: market location supplier to meter operator
  1154=55126: balancing data
  1154=55136: market location supplier to meter operator feedback
  1154=55137: market location supplier to grid operator feedback
  1154=55156: balancing data feedback
  1154=55168: metering obligation
  1154=55169: metering obligation confirmed
  1154=55170: metering obligation refused
  1154=55173: bundle grid operator to meter operator
  1154=55175: bundle grid operator to supplier
  1154=55177: bundle grid operator to meter operator feedback
  1154=55180: bundle grid operator to supplier feedback
  1154=55194: data for gas
  1154=55195: area clearing list
  1154=55196: area clearing answer
  1154=55197: daily curtailment activation
  1154=55198: daily curtailment deactivation
  1154=55199: supplier curtailment activation
  1154=55200: supplier curtailment deactivation
  1154=55201: curtailment clearing list
  1154=55202: curtailment clearing correction
  1154=55203: monthly curtailment activation
  1154=55204: monthly curtailment activation answer
  1154=55205: monthly curtailment activation forwarded
  1154=55206: monthly curtailment deactivation
  1154=55207: monthly curtailment deactivation answer
  1154=55208: monthly curtailment deactivation forwarded
  1154=55209: requester curtailment activation
  1154=55210: requester curtailment activation answer
  1154=55211: requester curtailment activation forwarded
  1154=55212: requester curtailment deactivation
  1154=55213: requester curtailment deactivation answer
  1154=55214: requester curtailment deactivation forwarded
  1154=55218: grid usage billing
  1154=55220: grid usage billing feedback
  1154=55223: delta list
  1154=55224: delta list answer
  1154=55225: reactive billing from grid operator
  1154=55227: reactive billing from grid operator feedback
  1154=55230: reactive billing from supplier
  1154=55232: reactive billing from supplier feedback
  1154=55235: grid series assignment
  1154=55236: grid series assignment end
  1154=55237: grid series answer
  1154=55238: e-mobility registration
  1154=55239: e-mobility registration answer
  1154=55240: e-mobility assignment end
  1154=55241: e-mobility assignment end answer
  1154=55242: e-mobility deregistration
  1154=55243: e-mobility deregistration answer
  1154=55553: ordered data
  1154=55555: ordered data feedback
  1154=55557: metering billing
  1154=55559: metering billing feedback
  1154=55600: new registration
  1154=55601: new generation registration
  1154=55602: new registration confirmed
  1154=55603: new generation registration confirmed
  1154=55604: new registration refused
  1154=55605: new generation registration refused
  1154=55607: generation assignment
  1154=55608: generation assignment confirmed
  1154=55609: generation assignment refused
  1154=55611: metering assignment end
  1154=55613: balancing data to TSO
  1154=55614: balancing data to TSO feedback
  1154=55615: grid location grid operator to supplier
  1154=55616: market location grid operator to supplier
  1154=55617: technical resource grid operator to supplier
  1154=55618: controllable resource grid operator to supplier
  1154=55619: tranche grid operator to supplier
  1154=55620: metering location grid operator to supplier
  1154=55621: grid location grid operator to supplier feedback
  1154=55622: market location grid operator to supplier feedback
  1154=55623: technical resource grid operator to supplier feedback
  1154=55624: controllable resource grid operator to supplier feedback
  1154=55625: tranche grid operator to supplier feedback
  1154=55626: metering location grid operator to supplier feedback
  1154=55627: grid location grid operator to meter operator
  1154=55628: market location grid operator to meter operator
  1154=55629: technical resource grid operator to meter operator
  1154=55630: controllable resource grid operator to meter operator
  1154=55632: metering location grid operator to meter operator
  1154=55633: grid location grid operator to meter operator feedback
  1154=55634: market location grid operator to meter operator feedback
  1154=55635: technical resource grid operator to meter operator feedback
  1154=55636: controllable resource grid operator to meter operator feedback
  1154=55638: metering location grid operator to meter operator feedback
  1154=55639: grid location meter operator to grid operator
  1154=55640: market location meter operator to grid operator
  1154=55641: controllable resource meter operator to grid operator
  1154=55642: tranche meter operator to grid operator
  1154=55643: metering location meter operator to grid operator
  1154=55644: grid location meter operator to grid operator feedback
  1154=55645: market location meter operator to grid operator feedback
  1154=55646: controllable resource meter operator to grid operator feedback
  1154=55647: tranche meter operator to grid operator feedback
  1154=55648: metering location meter operator to grid operator feedback
  1154=55649: grid location meter operator to supplier
  1154=55650: market location meter operator to supplier
  1154=55651: controllable resource meter operator to supplier
  1154=55652: tranche meter operator to supplier
  1154=55653: metering location meter operator to supplier
  1154=55654: grid location meter operator to supplier feedback
  1154=55655: market location meter operator to supplier feedback
  1154=55656: controllable resource meter operator to supplier feedback
  1154=55657: tranche meter operator to supplier feedback
  1154=55658: metering location meter operator to supplier feedback
  1154=55659: grid location between meter operators
  1154=55660: market location between meter operators
  1154=55661: controllable resource between meter operators
  1154=55662: tranche between meter operators
  1154=55663: metering location between meter operators
  1154=55664: grid location between meter operators feedback
  1154=55665: market location between meter operators feedback
  1154=55666: controllable resource between meter operators feedback
  1154=55667: tranche between meter operators feedback
  1154=55669: metering location between meter operators feedback
  1154=55670: balancing fidelity
  1154=55671: balancing fidelity feedback
  1154=55672: generation balancing data
  1154=55673: generation balancing data feedback
  1154=55674: generation balancing data to TSO
  1154=55675: generation balancing data to TSO feedback
  1154=55684: market location meter operator to TSO
  1154=55685: market location meter operator to TSO feedback
  1154=55686: tranche meter operator to TSO
  1154=55687: tranche meter operator to TSO feedback
  1154=55688: market location grid operator to TSO
  1154=55689: market location grid operator to TSO feedback
  1154=55690: bundle handover
  1154=55691: package ID
  1154=55692: package ID feedback
  1154=55693: technical resource supplier to grid operator
  1154=55694: technical resource supplier to grid operator feedback
