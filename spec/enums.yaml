# yaml-language-server: $schema=../generated/schemas/spec-format.json
enums:
  Side:
    doc: Direction of an order or trade.
    values:
      buy: Buy.
      sell: Sell.
  OrderType:
    doc: How an order is priced.
    values:
      limit: At the given price or better.
      market: At the best prices in the book.
  OrderStatus:
    doc: Where an order stands. Futures spell it `canceled` and the rest `cancelled`; both give CANCELLED.
    values:
      init: Received, not yet in the book.
      new: Accepted by the matching engine, nothing filled.
      live: Open, nothing filled.
      partially_filled: {doc: Open and partly filled., aliases: [partial_fill, partially_fill]}
      filled: Wholly filled.
      cancelled: {doc: "Cancelled, perhaps after a partial fill.", aliases: [canceled]}
      rejected: {doc: Refused by Bitget., aliases: [reject]}
  TimeInForce:
    doc: How long an order stays in the book.
    values:
      gtc: Until filled or cancelled.
      post_only: {doc: Only as a maker; cancelled if it would trade at once., aliases: [post only]}
      fok: Fills wholly at once, or not at all.
      ioc: Fills what it can at once; the rest is cancelled.
      rpi: A hidden order that trades only with retail orders. For approved market makers.
  StpMode:
    doc: What happens when two of one's own orders would trade with each other.
    values:
      none: They trade.
      cancel_taker: The incoming order is cancelled.
      cancel_maker: The resting order is cancelled.
      cancel_both: Both are cancelled.
  ProductType:
    doc: A family of futures, by what they settle in.
    values:
      USDT-FUTURES: Settled in USDT.
      COIN-FUTURES: Settled in coins such as BTC.
      USDC-FUTURES: Settled in USDC.
      SUSDT-FUTURES: The older demo system's USDT futures.
      SCOIN-FUTURES: The older demo system's coin futures.
      SUSDC-FUTURES: The older demo system's USDC futures.
  MarginMode:
    doc: What backs a position.
    values:
      isolated: {doc: Only the margin assigned to it., aliases: [fixed]}
      crossed: {doc: The whole account., aliases: [cross]}
  PosMode:
    doc: Whether an account can be long and short in one contract at once.
    values:
      one_way_mode: {doc: One net position., aliases: [one-way-mode]}
      hedge_mode: {doc: A long and a short position., aliases: [hedge-mode]}
  PosSide:
    doc: Which position is meant.
    values:
      long: The long position.
      short: The short position.
      net: The single position of one-way mode.
  TradeSide:
    doc: What an order does to a position. Requests use only `open` and `close`.
    values:
      open: Opens, in hedge mode.
      close: Closes, in hedge mode.
      open_long: Opens a long.
      open_short: Opens a short.
      close_long: Closes a long.
      close_short: Closes a short.
      reduce_close_long: Partial liquidation of a long.
      reduce_close_short: Partial liquidation of a short.
      burst_close_long: Liquidation of a long.
      burst_close_short: Liquidation of a short.
      offset_close_long: Forced netting of a long against the short.
      offset_close_short: Forced netting of a short against the long.
      delivery_close_long: Delivery of a long.
      delivery_close_short: Delivery of a short.
      dte_sys_adl_close_long: Auto-deleveraging of a long.
      dte_sys_adl_close_short: Auto-deleveraging of a short.
      buy_single: A buy in one-way mode.
      sell_single: A sell in one-way mode.
      reduce_buy_single: Partial liquidation by a buy, in one-way mode.
      reduce_sell_single: Partial liquidation by a sell, in one-way mode.
      burst_buy_single: Liquidation by a buy, in one-way mode.
      burst_sell_single: Liquidation by a sell, in one-way mode.
      delivery_buy_single: Delivery by a buy, in one-way mode.
      delivery_sell_single: Delivery by a sell, in one-way mode.
      dte_sys_adl_buy_in_single_side_mode: Auto-deleveraging by a buy, in one-way mode.
      dte_sys_adl_sell_in_single_side_mode: Auto-deleveraging by a sell, in one-way mode.
      dte_migrate_position_open_long: A move between accounts opens a long.
      dte_migrate_position_open_short: A move between accounts opens a short.
      dte_migrate_position_close_long: A move between accounts closes a long.
      dte_migrate_position_close_short: A move between accounts closes a short.
      dte_migrate_position_buy_in_single_side_mode: A move between accounts buys, in one-way mode.
      dte_migrate_position_sell_in_single_side_mode: A move between accounts sells, in one-way mode.
      dte_rebase_open_long: A stock split opens a long.
      dte_rebase_open_short: A stock split opens a short.
      dte_rebase_close_long: A stock split closes a long.
      dte_rebase_close_short: A stock split closes a short.
      dte_rebase_buy_in_single_side_mode: A stock split buys, in one-way mode.
      dte_rebase_sell_in_single_side_mode: A stock split sells, in one-way mode.
  TriggerType:
    doc: The price that a trigger watches.
    values:
      fill_price: The last traded price.
      mark_price: The mark price.
      index_price: The index price.
  TradeScope:
    doc: One's role in a trade.
    values:
      taker: {doc: Took liquidity., aliases: [T]}
      maker: {doc: Provided liquidity., aliases: [M, marker]}
  EnterPointSource:
    doc: Where an order was entered.
    values:
      WEB: The website.
      API: The API.
      SYS: Bitget itself, mostly for liquidations.
      ANDROID: The Android app.
      IOS: The iOS app.
      APP: A mobile app.
  CancelReason:
    doc: Why an order was cancelled.
    values:
      normal_cancel: On request.
      stp_cancel: By self-trade prevention.
      self_trade_cancel: It would have traded with one's own order.
      trade_too_many_times_cancel: It reached the cap on matches.
      trade_max_deal_size_cancel: It reached the cap on fills.
      trade_count_too_small: What remained was too small to trade.
      fok_not_full_cancel: A fill-or-kill order could not fill wholly.
      ioc_not_full_cancel: The rest of an immediate-or-cancel order.
      post_only_fill_cancel: A post-only order would have taken liquidity.
      tpsl_plan_cancel: A take-profit or stop-loss fired.
      back_contract_cancel: The position was reversed.
      delegated_risk_order_cancel: By risk control on open orders.
      trader_order_cancel: By copy trading.
      delivery_order_cancel: The contract was delivered.
      modify_limit_order: It was replaced by a modified order.
      slippage_cancel: It would have slipped too far.
      adl_cancel: By auto-deleveraging.
      penetrate_cancel: By risk control against a negative balance.
      call_auction_cancel: The call auction failed.
      limit_price_exceed_cancel: Its price left the allowed band.
      burst_cancel: The account is being liquidated.
      cancel_receiveWindow: {doc: It arrived after its receive window., aliases: [receive_window_cancel]}
  YesNo:
    doc: A flag as Bitget writes it. YES is true in a condition and NO is false.
    values:
      "yes": {doc: "Yes.", means: true}
      "no": {doc: "No.", means: false}
  OnOff:
    doc: A switch as Bitget writes it. ON is true in a condition and OFF is false.
    values:
      "on": {doc: Switched on., means: true}
      "off": {doc: Switched off., means: false}
  Interval:
    doc: Length of a candle. Those of six hours and more start by UTC+8 unless they end in `utc`.
    values:
      1m: {name: MINUTE_1, seconds: 60, doc: One minute., aliases: [1min]}
      3m: {name: MINUTE_3, seconds: 180, doc: Three minutes., aliases: [3min]}
      5m: {name: MINUTE_5, seconds: 300, doc: Five minutes., aliases: [5min]}
      15m: {name: MINUTE_15, seconds: 900, doc: Fifteen minutes., aliases: [15min]}
      30m: {name: MINUTE_30, seconds: 1800, doc: Thirty minutes., aliases: [30min]}
      1H: {name: HOUR_1, seconds: 3600, doc: One hour.}
      2H: {name: HOUR_2, seconds: 7200, doc: Two hours.}
      4H: {name: HOUR_4, seconds: 14400, doc: Four hours.}
      6H: {name: HOUR_6, seconds: 21600, doc: Six hours.}
      12H: {name: HOUR_12, seconds: 43200, doc: Twelve hours.}
      1D: {name: DAY_1, seconds: 86400, doc: One day., aliases: [1day]}
      3D: {name: DAY_3, seconds: 259200, doc: Three days., aliases: [3day]}
      1W: {name: WEEK_1, seconds: 604800, doc: One week., aliases: [1week]}
      1M: {name: MONTH_1, seconds: 2678400, doc: One month.}
      6Hutc: {name: HOUR_6_UTC, seconds: 21600, doc: "Six hours, by UTC."}
      12Hutc: {name: HOUR_12_UTC, seconds: 43200, doc: "Twelve hours, by UTC."}
      1Dutc: {name: DAY_1_UTC, seconds: 86400, doc: "One day, by UTC."}
      3Dutc: {name: DAY_3_UTC, seconds: 259200, doc: "Three days, by UTC."}
      1Wutc: {name: WEEK_1_UTC, seconds: 604800, doc: "One week, by UTC."}
      1Mutc: {name: MONTH_1_UTC, seconds: 2678400, doc: "One month, by UTC."}
  Action:
    doc: How a push relates to earlier ones. Order channels say `snapshot` even for a single change.
    values:
      snapshot: Stands by itself.
      update: Changes what came before.
