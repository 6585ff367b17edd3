# yaml-language-server: $schema=../../generated/schemas/spec-format.json
channels:
  watch_orders:
    doc: Follow orders as they are placed, filled and cancelled.
    docs: contract/websocket/private/Order-Channel
    channel: orders
    access: read
    params:
      instType: required
      instId: {default: default, doc: "Trading pair, or `default` for all. Delivery contracts need `default`."}
    data: list<OrderUpdate>
    decisions:
      - The mode is hedge_mode, as in the example and on the real wire. The table's hedge-mode is an alias.
      - presetStopLossType, presetStopSurplusType, action and ts are members. Only the table lacks them.
      - presetStopSurplusPrice and presetStopLossPrice stand twice in the table and are one member each.
      - cancelReason is optional, since the example has it blank.
      - Ids are text, since the example's order id does not fit 64 bits.

types:
  OrderUpdate:
    doc: An order after a change. The fill members describe its latest fill alone.
    fields:
      orderId: required
      clientOid: optional
      instId: required
      status: {type: OrderStatus, required: true, doc: Where it stands.}
      side: optional
      posSide: optional
      tradeSide: optional
      orderType: optional
      force: optional
      price: {doc: Limit price. 0 for a market order.}
      size: optional
      notionalUsd: {type: decimal, doc: "Estimated value of the order, in USD."}
      accBaseVolume: {type: decimal, doc: "Amount filled so far, in the base coin."}
      priceAvg: {doc: Average price of the fills. 0 or none before the first.}
      fillNotionalUsd: {type: decimal, doc: "Value filled, in USD."}
      tradeId: {doc: Id of the latest fill.}
      fillPrice: {type: decimal, doc: Price of the latest fill.}
      baseVolume: {type: decimal, doc: "Amount of the latest fill alone, in the base coin."}
      fillTime: {type: timestamp, doc: When the latest fill happened.}
      fillFee: {type: decimal, doc: Fee of the latest fill. Negative when paid.}
      fillFeeCoin: {like: feeCoin}
      tradeScope: optional
      feeDetail: {type: list<Fee>, doc: Fees so far.}
      pnl: {type: decimal, doc: "Realised profit, in the margin coin."}
      totalProfits: optional
      leverage: optional
      marginCoin: optional
      marginMode: optional
      posMode: optional
      reduceOnly: optional
      stpMode: optional
      cancelReason: optional
      enterPointSource: optional
      presetStopSurplusPrice: optional
      presetStopSurplusExecutePrice: optional
      presetStopSurplusType: optional
      presetStopLossPrice: optional
      presetStopLossExecutePrice: optional
      presetStopLossType: optional
      cTime: optional
      uTime: optional
  Fee:
    doc: A fee in one coin.
    fields:
      feeCoin: optional
      fee: {type: decimal, doc: Amount of the fee. Negative when paid.}
