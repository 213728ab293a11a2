format: 2
sources: [Invented.]
values:
  offered/4.4: {yes: 1-5, no: 1-6 1-7}
  offered/4.5: {no: 1-5-01}
