# yaml-language-server: $schema=../../generated/schemas/spec-format.json
enums:
  PlanType:
    doc: Kind of trigger order. The socket's short names give the same members as REST's long ones.
    values:
      normal_plan: {doc: Places an order when a price is reached., aliases: [pl]}
      track_plan: {doc: A trailing stop., aliases: [track]}
      profit_plan: {doc: Take-profit for part of a position., aliases: [tp]}
      loss_plan: {doc: Stop-loss for part of a position., aliases: [sl]}
      pos_profit: {doc: Take-profit for a whole position., aliases: [ptp]}
      pos_loss: {doc: Stop-loss for a whole position., aliases: [psl]}
      moving_plan: {doc: Trailing take-profit and stop-loss of a position., aliases: [mtpsl]}
      profit_loss: "Only in queries: all five kinds that belong to a position."
  OrderSource:
    doc: What created an order.
    values:
      normal: An ordinary order.
      market: A market order.
      profit_market: A take-profit, at market.
      loss_market: A stop-loss, at market.
      Trader_delegate: An elite trader's order.
      trader_profit: An elite trader's take-profit.
      trader_loss: An elite trader's stop-loss.
      trader_reverse: An elite trader's reversal.
      profit_limit: A take-profit with a limit price.
      loss_limit: A stop-loss with a limit price.
      reverse: The reversal of a position.
      liquidation: A liquidation.
      delivery_close_long: Delivery of a long.
      delivery_close_short: Delivery of a short.
      pos_profit_limit: A whole position's take-profit with a limit price.
      pos_profit_market: A whole position's take-profit, at market.
      pos_loss_limit: A whole position's stop-loss with a limit price.
      pos_loss_market: A whole position's stop-loss, at market.
      profit_chase: A take-profit that chases the price.
      loss_chase: A stop-loss that chases the price.
      follower_delegate: A copy-trading follower's order.
      reduce_offset: Netting that reduces a position.
      market_risk: Risk control, at market.
      plan_limit: A trigger order with a limit price.
      plan_market: A trigger order, at market.
      move_limit: A position's trailing stop with a limit price.
      move_market: A position's trailing stop, at market.
      tracking_limit: A trailing stop with a limit price.
      tracking_market: A trailing stop, at market.
      modify_order_limit: The limit order that replaced a modified one.
      strategy_positive: A long grid bot.
      strategy_reverse: A short grid bot.
      strategy_grid_middle: A neutral grid bot.
      strategy_unlimited: A bot with no bounds.
      strategy_dca_positive: A long cost-averaging bot.
      strategy_dca_reverse: A short cost-averaging bot.
      strategy_oco_limit: The limit leg of a one-cancels-the-other pair.
      strategy_oco_trigger: The trigger leg of a one-cancels-the-other pair.
      strategy_regular_buy: A recurring purchase.
      off_close: Closing a position because its contract is delisted.
  HoldSide:
    doc: Direction of a position.
    values:
      long: Long.
      short: Short.
      buy: "Long, when setting a take-profit or stop-loss in one-way mode."
      sell: "Short, when setting a take-profit or stop-loss in one-way mode."
  AssetMode:
    doc: Which coins back USDT futures.
    values:
      single: USDT alone.
      union: "Multi-asset mode: other coins too, at a discount."
