format: 2
message: IFTSTA
go: StatusReport
en: status report

date: DTM+137.2380
number: BGM.1004
sender: SG1/NAD+MS.3039
receiver: SG1/NAD+MR.3039
stream: SG14
transactions:
  SG4:
    pid: SG4/RFF+Z13.1154
    number: SG4/EQD+Z01.8260
  SG14:
    pid:
      - SG14/SG15+Z10/RFF+Z13.1154
      - SG14/SG15+Z15/RFF+Z13.1154
      - SG14/SG15+Z12/RFF+Z13.1154
      - SG14/SG15+Z19/RFF+Z13.1154
      - SG14/SG15+Z24/RFF+Z13.1154
      - SG14/SG15+Z26/RFF+Z13.1154
      - SG14/SG15+Z20/RFF+Z13.1154
      - SG14/SG15+Z21/RFF+Z13.1154
      - SG14/SG15+Z25/RFF+Z13.1154
      - SG14/SG15+Z27/RFF+Z13.1154
      - SG14/SG15+Z28/RFF+Z13.1154
      - SG14/SG15+Z29/RFF+Z13.1154
      - SG14/SG15+Z30/RFF+Z13.1154
      - SG14/SG15+Z37/RFF+Z13.1154
      - SG14/SG15+Z38/RFF+Z13.1154
      - SG14/SG15+Z39/RFF+Z13.1154
      - SG14/SG15+Z41/RFF+Z13.1154
      - SG14/SG15+Z43/RFF+Z13.1154
    number: SG14/CNI.1490

segments:
  SG4: {de: Vorgang zur Summenzeitreihe}
  SG14: {de: Vorgang}
