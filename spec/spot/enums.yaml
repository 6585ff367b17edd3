# yaml-language-server: $schema=../../generated/schemas/spec-format.json
enums:
  Outcome:
    doc: Whether a change was made. SUCCESS is true in a condition and FAILURE is false.
    values:
      success: {doc: It was made., means: true}
      failure: {doc: It was not made., means: false}
  AccountType:
    doc: One of the accounts between which a Classic user's coins move.
    values:
      spot: Spot.
      p2p: "The funding account, which P2P trades use."
      coin_futures: Futures settled in coins such as BTC.
      usdt_futures: Futures settled in USDT.
      usdc_futures: Futures settled in USDC.
      crossed_margin: Cross margin.
      isolated_margin: Isolated margin of one trading pair.
