# yaml-language-server: $schema=../../generated/schemas/spec-format.json
product:
  doc: Spot trading and the wallet of a Classic account.
  generation: v2
  docs_date: "2026-11-18"
