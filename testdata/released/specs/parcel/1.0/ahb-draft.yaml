format: 1
edition: draft
extends: 2.10
sources: [Invented.]
pids:
  90001: Versand
