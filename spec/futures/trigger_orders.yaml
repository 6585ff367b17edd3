# yaml-language-server: $schema=../../generated/schemas/spec-format.json
endpoints:
  place_trigger_order:
    doc: Place a trigger order or a trailing stop, optionally with a take-profit and a stop-loss.
    docs: contract/plan/Place-Plan-Order
    request: POST /api/v2/mix/order/place-plan-order
    access: write
    rate_limit: 10/s/uid
    params:
      planType: {required: true, only: [normal_plan, track_plan]}
      symbol: required
      productType: required
      marginMode: required
      marginCoin: required
      size: required
      price: {doc: Limit price of the order that it fires.}
      callbackRatio: optional
      triggerPrice: {required: true, doc: "Price at which it fires, or at which a trailing stop starts to trail."}
      triggerType: {required: true, only: [fill_price, mark_price]}
      side: required
      tradeSide: {only: [open, close], doc: Whether it opens or closes. Required in hedge mode.}
      orderType: required
      clientOid: {generate: true}
      reduceOnly: optional
      stopSurplusTriggerPrice: optional
      stopSurplusExecutePrice: optional
      stopSurplusTriggerType: {only: [fill_price, mark_price]}
      stopLossTriggerPrice: optional
      stopLossExecutePrice: optional
      stopLossTriggerType: {only: [fill_price, mark_price]}
      stpMode: optional
    rules:
      - {when: {planType: normal_plan, orderType: limit}, require: [price]}
      - {when: {planType: normal_plan, orderType: market}, forbid: [price]}
      - when: {planType: track_plan}
        require: [callbackRatio]
        forbid: [price, stopSurplusExecutePrice, stopLossExecutePrice]
        allow: {orderType: [market], stopSurplusTriggerType: [fill_price], stopLossTriggerType: [fill_price]}
        range:
          callbackRatio: {max: 10}
          stopSurplusTriggerPrice: {min: 0.01, max: 999.99}
          stopLossTriggerPrice: {min: 0.01, max: 999.99}
      - {given: [stopSurplusTriggerPrice], require: [stopSurplusTriggerType]}
      - {given: [stopLossTriggerPrice], require: [stopLossTriggerType]}
    returns: OrderRef
    decisions:
      - reduceOnly is sent in lower case, as the table has it. The example's NO is accepted and means the same.
      - presetStopSurplusPrice and presetStopLossPrice are no parameters. The table lacks them, the example only
        sends them blank, and the stop…TriggerPrice parameters do their job.
      - Unset parameters are left out, not sent blank as in the example. The table treats both alike.
      - callbackRatio has no lower bound. The pending list describes a range from 1, but this page does not.

  get_pending_trigger_orders:
    doc: List the trigger orders of one family that have not fired. Listing all takes one query for each family.
    docs: contract/plan/get-orders-plan-pending
    request: GET /api/v2/mix/order/orders-plan-pending
    access: read
    rate_limit: 10/s/uid
    params:
      orderId: {doc: Only this trigger order. It wins over the client id.}
      clientOid: {doc: Only the trigger order with this client id.}
      symbol: optional
      planType: {required: true, only: [normal_plan, track_plan, profit_loss], doc: Family of trigger orders.}
      productType: required
      idLessThan: optional
      startTime: {doc: Start of the period. The default is three months before its end.}
      endTime: {doc: End of the period. The default is three months after its start.}
      limit: {max: 100, doc: Most rows to return. The default is 100.}
    rules:
      - span: {start: startTime, end: endTime, max_days: 92}
    returns: TriggerOrderPage
    paging: {style: cursor, rows: entrustedList, param: idLessThan, next: endId}
    decisions:
      - Neither id is required. The text says that one is, but both are marked optional and the page exists to
        list all orders.
      - Three months count as 92 days, their longest, so that no valid span is refused.
      - symbol stands twice in the table and is one parameter.
      - The example's status not_trigger is an alias of live, the only one that the table and the real wire show.
      - The table's Buy and Sell are the example's buy and sell; letter case is ignored.
      - entrustedList holds objects, as in the example, not the table's strings.
      - uTime is optional, since the example has it blank.
      - Symbol and coin are kept as they come, though the example has them in lower case.

channels:
  watch_trigger_orders:
    doc: Follow trigger orders as they are placed, modified, cancelled and fired.
    docs: contract/websocket/private/Plan-Order-Channel
    channel: orders-algo
    access: read
    params:
      instType: required
      instId: {default: default, doc: "Trading pair, or `default` for all."}
    data: list<TriggerOrderUpdate>
    decisions:
      - The example's web is the table's WEB; letter case is ignored.
      - cTime is a member. The table lacks it, but the example and the real wire have it.
      - executePrice is optional. The older page and older payloads lack it.
      - The older page's three demo product types stay valid, since that demo system still exists.
    differences:
      removed push.data.executePrice if listed SUSDT-FUTURES: The older page, which lists the demo types, predates it.

types:
  TriggerOrder:
    doc: A trigger order as REST lists it.
    fields:
      orderId: {required: true, doc: Bitget's id of the trigger order.}
      clientOid: optional
      symbol: required
      planType: required
      planStatus: {type: PlanStatus, required: true, doc: Where it stands.}
      size: {doc: "Amount, in the base coin. 0 where it covers a whole position."}
      price: {doc: Limit price of the order that it fires. A trailing stop has none.}
      executePrice: optional
      callbackRatio: optional
      triggerPrice: optional
      triggerType: optional
      side: optional
      posSide: optional
      tradeSide: optional
      orderType: optional
      marginCoin: optional
      marginMode: optional
      posMode: optional
      enterPointSource: optional
      orderSource: optional
      stopSurplusTriggerPrice: optional
      stopSurplusExecutePrice: optional
      stopSurplusTriggerType: optional
      stopLossTriggerPrice: optional
      stopLossExecutePrice: optional
      stopLossTriggerType: optional
      cTime: optional
      uTime: optional
  TriggerOrderPage:
    doc: One page of trigger orders, newest first.
    fields:
      entrustedList: {type: list<TriggerOrder>, doc: The trigger orders.}
      endId: optional
  TriggerOrderUpdate:
    doc: A trigger order after a change.
    fields:
      orderId: {required: true, doc: Bitget's id of the trigger order.}
      clientOid: optional
      instId: required
      planType: required
      status: {type: PlanStatus, required: true, doc: Where it stands.}
      size: optional
      actualSize: {type: decimal, doc: "Amount that was ordered when it fired, in the base coin."}
      price: {doc: Limit price of the order that it fires.}
      executePrice: optional
      triggerPrice: optional
      triggerType: optional
      triggerTime: {type: timestamp, doc: "Set on waiting and cancelled orders too, so it does not mean fired."}
      side: optional
      posSide: optional
      tradeSide: optional
      orderType: optional
      marginCoin: optional
      posMode: optional
      enterPointSource: optional
      stopSurplusTriggerPrice: optional
      stopSurplusPrice: {like: stopSurplusExecutePrice}
      stopSurplusTriggerType: optional
      stopLossTriggerPrice: optional
      stopLossPrice: {like: stopLossExecutePrice}
      stopLossTriggerType: optional
      stpMode: optional
      cTime: optional
      uTime: optional

fields:
  planType: {type: PlanType, doc: Kind of trigger order.}
