# yaml-language-server: $schema=../../generated/schemas/spec-format.json
endpoints:
  get_product:
    doc: Get a loan product's leverage and its loan-to-value limits.
    docs: instloan/public/Get-Product-Info
    request: GET /api/v2/spot/ins-loan/product-infos
    access: read
    rate_limit: 5/s/uid
    params:
      productId: required
    returns: Product

  get_collateral_coins:
    doc: List the coins that a loan product takes as collateral, and how it values them.
    docs: instloan/public/Get-Margin-Coin-Info
    request: GET /api/v2/spot/ins-loan/ensure-coins-convert
    access: read
    rate_limit: 5/s/uid
    params:
      productId: required
    returns: CollateralCoins

  get_symbols:
    doc: List the spot pairs that may be traded under a loan product.
    docs: instloan/public/Get-Spot-Symbols
    request: GET /api/v2/spot/ins-loan/symbols
    access: read
    rate_limit: 5/s/uid
    params:
      productId: required
    returns: Symbols

types:
  Product:
    doc: The terms of a loan product.
    fields:
      productId: optional
      leverage: {doc: "Highest leverage, as a multiple."}
      transferLine: {type: decimal, doc: Loan-to-value ratio at which transfers are restricted.}
      spotBuyLine: {type: decimal, doc: Loan-to-value ratio at which spot buying is restricted.}
      liquidationLine: {type: decimal, doc: Loan-to-value ratio at which liquidation starts.}
      stopLiquidationLine: {type: decimal, doc: Loan-to-value ratio at which liquidation stops.}
  CollateralCoins:
    doc: The coins that a loan product takes as collateral.
    fields:
      productId: optional
      coinInfo: {type: list<CollateralCoin>, doc: The coins.}
  CollateralCoin:
    doc: How a coin counts as collateral.
    fields:
      coin: required
      convertRatio: {type: decimal, doc: "Share of its value that counts, as a fraction."}
      maxConvertValue: {type: decimal, doc: "Most that it can count for, in USDT."}
  Symbols:
    doc: The pairs that may be traded under a loan product.
    fields:
      productId: optional
      spotSymbols: {type: list<text>, doc: The spot pairs.}

fields:
  productId: {type: id, doc: Bitget's id of the loan product.}
