# yaml-language-server: $schema=../../generated/schemas/spec-format.json
product:
  doc: Spot margin trading on a Classic account, cross and isolated.
  generation: v2
  docs_date: "2025-12-05"
