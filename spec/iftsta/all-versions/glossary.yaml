format: 2
sources: [The English words are model-made.]

nodes:
  SG4: series transaction
  SG4/EQD+Z01: series transaction
  SG14/SG15+Z10/RFF+TN: request transaction
  SG14/SG15+Z41: privilege
  Grund der Privilegierung nach EnFG: privilege
  Referenzangaben: related message
  SG14/SG15+Z26: {en: device status, pointer: true}
  SG14/SG15+Z41/DTM+273: year (of the privilege)

elements:
  STS.4405: {en: status, type: Status}
  STS+Z04.4405: (answer) code
  STS+Z41.9013: {en: reason, type: PrivilegeReason}
  STS+Z41.9013#2: {en: second reason, type: PrivilegeReason}
  STS+Z41.9013#3: {en: third reason, type: PrivilegeReason}
  STS+Z41.9013#4: {en: fourth reason, type: PrivilegeReason}
  STS+Z41.9013#5: {en: fifth reason, type: PrivilegeReason}

codes:
  1154=21000: series status from supplier
  1154=21001: series status between grid operators
  1154=21002: series rejection
  1154=21003: coordinator status to grid operator
  1154=21004: coordinator status to balance responsible
  1154=21005: series status to coordinator
  1154=21007: change planned
  1154=21009: change failed
  1154=21010: change succeeded
  1154=21011: change failure forwarded
  1154=21012: change confirmed
  1154=21013: change failed from grid operator
  1154=21015: change notice
  1154=21018: change status to old meter operator
  1154=21024: conversion succeeded to supplier
  1154=21025: conversion failed to supplier
  1154=21026: conversion succeeded to grid operator
  1154=21027: conversion failed to grid operator
  1154=21028: meter operator notice
  1154=21029: advance notice
  1154=21030: rollout agreed
  1154=21031: rollout objected
  1154=21032: quote refused
  1154=21033: request refused
  1154=21035: delivery note status
  1154=21036: device status
  1154=21037: redispatch from grid operator
  1154=21038: redispatch from resource operator
  1154=21039: disconnection status
  1154=21040: reconnection notice
  1154=21042: order progress
  1154=21043: order answer
  1154=21044: order end
  1154=21045: privilege
  1154=21047: processing status
