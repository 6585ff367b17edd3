# yaml-language-server: $schema=../../generated/schemas/spec-format.json
product:
  doc: "What belongs to no single market: time, fees, subaccounts, conversion, market insights, tax records and P2P."
  generation: v2
  docs_date: "2026-11-18"
