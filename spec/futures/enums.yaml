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
  PlanStatus:
    doc: Where a trigger order stands.
    values:
      live: {doc: Waiting for its price., aliases: [not_trigger]}
      executing: Fired; its order is being placed.
      executed: Fired, and its order was placed. That order may still be unfilled.
      fail_execute: Fired, but its order was refused.
      cancelled: {doc: Cancelled before it fired., aliases: [canceled]}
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
      delivery_close_short: Delivery of a short.
      pos_profit_limit: A whole position's take-profit with a limit price.
      pos_profit_market: A whole position's take-profit, at market.
      pos_loss_limit: A whole position's stop-loss with a limit price.
      pos_loss_market: A whole position's stop-loss, at market.
