# yaml-language-server: $schema=../generated/schemas/spec-format.json
fields:
  symbol: {type: text, doc: "Trading pair, such as BTCUSDT.", example: BTCUSDT}
  instId: {like: symbol}
  coin: {type: text, doc: "Coin, such as USDT.", example: USDT}
  baseCoin: {type: text, doc: The coin that is bought and sold., example: BTC}
  quoteCoin: {like: coin, doc: The coin that prices are in.}
  marginCoin: {like: coin, doc: "Coin that margin is held in, in capitals."}
  feeCoin: {like: coin, doc: Coin that the fee is paid in.}
  productType: {type: ProductType, doc: Family of futures.}
  userId: {type: id, doc: Bitget's id of the user.}

  orderId: {type: id, doc: Bitget's id of the order.}
  clientOid: {type: id, doc: Your own id for the order., client_id: true}
  tradeId: {type: id, doc: Bitget's id of the trade.}
  side: {type: Side, doc: Buy or sell.}
  orderType: {type: OrderType, doc: Limit or market.}
  force: {type: TimeInForce, doc: Time in force.}
  stpMode: {type: StpMode, doc: Self-trade prevention. The default is none.}
  price: {type: decimal, doc: "Price, in the quote coin."}
  size: {type: decimal, doc: "Amount, in the base coin."}
  priceAvg: {type: decimal, doc: "Average price of the fills, in the quote coin."}
  leverage: {type: decimal, doc: "Leverage, as a multiple."}
  marginMode: {type: MarginMode, doc: Isolated or cross margin.}
  posMode: {type: PosMode, doc: One-way or hedge mode.}
  posSide: {type: PosSide, doc: The position that it belongs to.}
  tradeSide: {type: TradeSide, doc: What it does to the position.}
  reduceOnly: {type: YesNo, doc: Whether it may only shrink the position. For one-way mode.}
  tradeScope: {type: TradeScope, doc: Taker or maker.}
  enterPointSource: {type: EnterPointSource, doc: Where it was entered.}
  cancelReason: {type: CancelReason, doc: Why it was cancelled.}
  triggerPrice: {type: decimal, doc: "Price at which it fires, in the quote coin."}
  triggerType: {type: TriggerType, doc: The price that the trigger watches.}
  errorCode: {type: id, doc: Bitget's code for this row's failure.}
  errorMsg: {type: text, doc: Why this row failed.}

  cTime: {type: timestamp, doc: When it was created.}
  uTime: {type: timestamp, doc: When it last changed.}
  ts: {type: timestamp, doc: When Bitget produced the data.}

  startTime: {type: timestamp, doc: Start of the period.}
  endTime: {type: timestamp, doc: End of the period.}
  limit: {type: integer, doc: Most rows to return.}
  idLessThan: {type: id, doc: Return only rows older than this id.}
  endId: {type: id, doc: Id of the page's last row. It is set on the last page too.}
  pageNo: {type: integer, doc: "Number of the page, from 1."}
  pageSize: {type: integer, doc: Rows on a page.}
