# yaml-language-server: $schema=../../generated/schemas/spec-format.json
product:
  doc: Institutional loans on a Classic account. A risk unit is the group of subaccounts whose assets back a loan.
  generation: v2
  docs_date: "2025-12-05"
