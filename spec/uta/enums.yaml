# yaml-language-server: $schema=../../generated/schemas/spec-format.json
enums:
  Category:
    doc: A market of the unified account.
    values:
      SPOT: Spot.
      MARGIN: Spot with borrowed coins.
      USDT-FUTURES: Futures settled in USDT.
      COIN-FUTURES: Futures settled in coins such as BTC.
      USDC-FUTURES: Futures settled in USDC.
  TriggerBy:
    doc: The price that a trigger watches.
    values:
      market: The last traded price.
      mark: The mark price.
  BboLevel:
    doc: A level of the order book, seen from one's own order.
    values:
      queue1: The best price on the same side.
      queue5: The fifth price on the same side.
      counterparty1: The best price on the other side.
      counterparty5: The fifth price on the other side.
  ExecType:
    doc: Why an order exists.
    values:
      normal: The user placed it.
      offset: Bitget nets a long against a short.
      reduce: Bitget shrinks a position.
      liquidation: Bitget liquidates a position.
      delivery: The contract is delivered.
  Venue:
    doc: Where a stock token trades.
    values:
      default: "In Bitget's book first, and the rest through its broker."
      internal_market: {doc: In Bitget's own book., aliases: [internalization]}
      lit_market: "On the stock market, through Bitget's broker."
  StockTimeInForce:
    doc: How long an order in a stock token stays open.
    values:
      gtd: Until the session ends.
      gtc: For 90 days.
  DelegateType:
    doc: What placed an order.
    values:
      normal: A plain limit order.
      market: A plain market order.
      market_risk: Risk control, at market.
      modify_limit_order: A modified limit order.
      plan_limit: A trigger order, with a limit.
      plan_market: A trigger order, at market.
      stop_profit_limit: A take-profit, with a limit.
      stop_profit_market: A take-profit, at market.
      stop_profit_chase: A take-profit that chases the price.
      stop_loss_limit: A stop-loss, with a limit.
      stop_loss_market: A stop-loss, at market.
      stop_loss_chase: A stop-loss that chases the price.
      position_stop_profit_limit: A whole position's take-profit, with a limit.
      position_stop_profit_market: A whole position's take-profit, at market.
      position_stop_loss_limit: A whole position's stop-loss, with a limit.
      position_stop_loss_market: A whole position's stop-loss, at market.
      mmr_stop_loss_market: A stop on the maintenance margin rate.
      move_stop_limit: A trailing stop, with a limit.
      move_stop_market: A trailing stop, at market.
      tracking_plan_limit: A trailing trigger order, with a limit.
      tracking_plan_market: A trailing trigger order, at market.
      strategy_trace_limit: A trailing strategy, with a limit.
      strategy_trace_market: A trailing strategy, at market.
      strategy_tpsl_limit: A spot take-profit or stop-loss, with a limit.
      strategy_tpsl_market: A spot take-profit or stop-loss, at market.
      strategy_pre_tpsl_limit: A spot order's preset exit, with a limit.
      strategy_pre_tpsl_market: A spot order's preset exit, at market.
      strategy_preset_tpsl_limit: A spot trigger order's preset exit, with a limit.
      strategy_preset_tpsl_market: A spot trigger order's preset exit, at market.
      strategy_oco_limit: The limit leg of a one-cancels-the-other pair.
      strategy_oco_trigger: The trigger leg of a one-cancels-the-other pair.
      trader_iceberg_limit: A slice of an iceberg order.
      trader_time_share_market: A slice of a TWAP order.
      back_contract: The reversal of a position.
      reduce_offset_delegate: Netting that shrinks a position.
      liquidation: A liquidation.
      liquidation_take_over_long: The takeover of a liquidated long.
      liquidation_take_over_short: The takeover of a liquidated short.
      delivery_close_long: Delivery of a long.
      delivery_close_short: Delivery of a short.
      off_close: The close of a delisted contract.
      convert_hedging: The hedge of a conversion.
      grant_market: A position voucher.
      trader_delegate: A lead trader.
      trader_stop_profit: A lead trader's take-profit.
      trader_stop_loss: A lead trader's stop-loss.
      trader_back_contract: A lead trader's reversal.
      follower_delegate: Copy trading.
      spot_trace_trader_buy: A spot lead trader's buy.
      spot_trace_trader_sell: A spot lead trader's sell.
      spot_trace_follower_buy: A copied spot buy.
      spot_trace_follower_sell: A copied spot sell.
      sigan_trace: A copied signal.
      future_signal_delegate: A copied futures signal, with a limit.
      tg_signal_limit: A Telegram signal.
      tg_signal_tp_market: A Telegram signal's take-profit.
      tg_signal_sl_market: A Telegram signal's stop-loss.
      strategy_tradingview: A TradingView signal.
      strategy_grid_positive: A long grid bot.
      strategy_grid_reverse: A short grid bot.
      strategy_grid_middle: A neutral grid bot.
      strategy_unlimited: A bot without bounds.
      strategy_dca_positive: A long averaging bot.
      strategy_dca_reverse: A short averaging bot.
      strategy_cta_positive: A long CTA bot.
      strategy_cta_reverse: A short CTA bot.
      strategy_arbitrage_positive: A long funding arbitrage bot.
      strategy_arbitrage_reverse: A short funding arbitrage bot.
      strategy_regular_buy: A recurring buy.
      strategy_contract_ai: A futures AI bot.
      strategy_portfolio_buy: A portfolio bot's buy.
      strategy_portfolio_sell: A portfolio bot's sell.
      dummy_bbo_profit: A take-profit priced from the book.
      dummy_bbo_loss: A stop-loss priced from the book.
      bbo_opponent1: An order at the best price on the other side.
      bbo_opponent5: An order at the fifth price on the other side.
      bbo_companion1: An order at the best price on its own side.
      bbo_companion5: An order at the fifth price on its own side.
      bbo_opponent1_profit: A take-profit at the best price on the other side.
      bbo_opponent5_profit: A take-profit at the fifth price on the other side.
      bbo_companion1_profit: A take-profit at the best price on its own side.
      bbo_companion5_profit: A take-profit at the fifth price on its own side.
      bbo_opponent1_loss: A stop-loss at the best price on the other side.
      bbo_opponent5_loss: A stop-loss at the fifth price on the other side.
      bbo_companion1_loss: A stop-loss at the best price on its own side.
      bbo_companion5_loss: A stop-loss at the fifth price on its own side.
      spot_bbo_opponent1_tpsl: A spot exit at the best price on the other side.
      spot_bbo_opponent5_tpsl: A spot exit at the fifth price on the other side.
      spot_bbo_companion1_tpsl: A spot exit at the best price on its own side.
      spot_bbo_companion5_tpsl: A spot exit at the fifth price on its own side.
