format: 2
sources:
  - That a period ends after its start is the text of error code Z34 in the AHB for APERAK.

terms:
  product: this SG29/PIA+5.7140
  other-load-profile: some other p in SG29++Z54 where p/PIA+5.7140 = 9991000000078
  other-counting-time: some other p in SG29++Z54 where ask configuration(p/PIA+5.7140, "2.1.1") = yes

rules:
  period:
    at: DTM+472.2380
    check: value > /DTM+469.2380
    aperak: Z34
  position-period:
    at: SG29/DTM+164.2380
    check: value > this SG29/DTM+163.2380
    aperak: Z34
