# yaml-language-server: $schema=../../generated/schemas/spec-format.json
fields:
  productId: {type: id, doc: Bitget's id of the product.}
  period: {type: integer, doc: "Length of the term, in days. A flexible product has none."}
  startTime: {type: timestamp, doc: Start of the period. The default is three months ago.}
  limit: {type: integer, max: 100, doc: Most rows to return. The default is 20.}
  remainingAmount: {type: decimal, doc: What is left of the quota.}
  subscribePrecision: {type: integer, doc: Decimal places of a subscription.}
  profitPrecision: {type: integer, doc: Decimal places of the interest.}
  interestTime: {type: timestamp, doc: When interest starts to accrue.}
  btcTotalEarning: {type: decimal, doc: "All earnings so far, valued in BTC."}
  usdtTotalEarning: {type: decimal, doc: "All earnings so far, valued in USDT."}
