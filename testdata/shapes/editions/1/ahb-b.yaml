format: 2
edition: b
extends: a
from: 2026-04-01
until: 2026-09-30
release: R2
