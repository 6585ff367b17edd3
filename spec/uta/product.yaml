# yaml-language-server: $schema=../../generated/schemas/spec-format.json
product:
  doc: Spot, margin and futures on a unified trading account.
  generation: v3
  docs_date: "2026-11-17"
  # Not specified: the binary SBE feed, the endpoints and channels for stock tokens alone (Reality), Stock+, CFDs,
  # and the unified forms of copy trading, Earn, crypto loans, P2P, broker and affiliate.
