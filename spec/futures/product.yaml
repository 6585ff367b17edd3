# yaml-language-server: $schema=../../generated/schemas/spec-format.json
product:
  doc: Futures on a Classic account.
  generation: v2
  # `since: "2026-11"` also marks members that the pages of that month have and no changelog dates.
  docs_date: "2026-11-18"
