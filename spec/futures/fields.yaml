# yaml-language-server: $schema=../../generated/schemas/spec-format.json
fields:
  instType: {like: productType}
  side:
    like: side
    doc: Buy or sell. In hedge mode it names the position instead, so closing a long is `buy` with `close`.
  executePrice: {type: decimal, doc: Limit price of the order that it fires. 0 or none means market.}
  callbackRatio: {type: decimal, doc: "How far the price must turn back to fire a trailing stop, in percent."}
  stopSurplusTriggerPrice:
    type: decimal
    doc: Price at which the take-profit fires; for a trailing stop, a percentage. 0 means none.
    zero_is_unset: true
  stopSurplusExecutePrice: {type: decimal, doc: Limit price of the take-profit. 0 or none means market.}
  stopSurplusTriggerType: {type: TriggerType, doc: The price that the take-profit watches.}
  stopLossTriggerPrice:
    type: decimal
    doc: Price at which the stop-loss fires; for a trailing stop, a percentage. 0 means none.
    zero_is_unset: true
  stopLossExecutePrice: {type: decimal, doc: Limit price of the stop-loss. 0 or none means market.}
  stopLossTriggerType: {type: TriggerType, doc: The price that the stop-loss watches.}
  presetStopSurplusPrice: {type: decimal, doc: Price at which the attached take-profit fires.}
  presetStopSurplusExecutePrice: {like: stopSurplusExecutePrice}
  presetStopSurplusType: {like: stopSurplusTriggerType}
  presetStopLossPrice: {type: decimal, doc: Price at which the attached stop-loss fires.}
  presetStopLossExecutePrice: {like: stopLossExecutePrice}
  presetStopLossType: {like: stopLossTriggerType}
  orderSource: {type: OrderSource, doc: What created the order.}
  totalProfits: {type: decimal, doc: "Realised profit of all its fills, in the margin coin."}
