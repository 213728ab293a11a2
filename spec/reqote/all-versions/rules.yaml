format: 2
sources:
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

rules:
  period:
    at: DTM+472.2380
    check: value > /DTM+469.2380
    aperak: Z34
