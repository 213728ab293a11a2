format: 2

terms:
  # Which of the two dates counts. If both are missing, both count and are unknown, so that this gives one error.
  fixed-start: exists /DTM+203 or not exists /DTM+469
  earliest-start: exists /DTM+469 or not exists /DTM+203
