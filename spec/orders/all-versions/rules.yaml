format: 2

terms:
  product: this SG29/PIA+5.7140
  other-load-profile: some other p in SG29++Z54 where p/PIA+5.7140 = 9991000000078
  other-counting-time: some other p in SG29++Z54 where ask configuration(p/PIA+5.7140, "2.1.1") = yes
