format: 2
message: CONTRL

stream: SG1
