# yaml-language-server: $schema=../../generated/schemas/spec-format.json
inputs:
  Investment:
    doc: An amount of one coin to put into a bot.
    params: {coin: required, amount: required}
  IndicatorTerms:
    doc: Settings for an indicator that starts or stops a bot.
    params:
      indicatorLength: optional
      threshold: optional
      multiplier: optional
      interval: {like: indicatorInterval}

types:
  GridBotRef:
    doc: The id of a grid bot.
    fields:
      botId: optional
  GridValidation:
    doc: Bitget's verdict on the terms of a grid bot.
    fields:
      valid: {type: text, doc: Whether they pass. Bitget does not document its values.}
      reason: {type: text, doc: Why they do not.}
      minInvestment: {type: decimal, doc: Least that can be invested.}
  Indicator:
    doc: The settings of an indicator that starts or stops a bot.
    fields:
      indicatorLength: optional
      threshold: optional
      multiplier: optional
      interval: {like: indicatorInterval}
  GridBot:
    doc: A grid bot. Some members are for spot, futures or neutral bots alone.
    fields:
      botId: required
      symbol: optional
      status: {type: GridBotStatus, doc: Where it stands.}
      terminationReason: {type: GridEndReason, doc: Why it stopped.}
      gridType: optional
      minPrice: optional
      maxPrice: optional
      gridNum: optional
      gridOrderMode: optional
      gridStartPrice: {like: price, doc: "Price when it started, in the quote coin."}
      leverage: optional
      margin: {type: decimal, doc: Margin of a futures bot.}
      holdPosition: {type: decimal, doc: Position of a neutral bot.}
      totalProfit: {type: decimal, doc: "All profit, in USDT."}
      roi: {type: decimal, doc: "All profit, as a fraction of the investment."}
      totalAPR: {type: decimal, doc: "All profit, as a fraction a year."}
      gridProfit: {type: decimal, doc: "Profit of completed pairs of trades, in USDT."}
      gridProfitRate: {type: decimal, doc: "That profit, as a fraction."}
      arbitrageAPR: {type: decimal, doc: "That profit, as a fraction a year."}
      arbitrageCount: {type: integer, doc: Number of completed pairs of trades.}
      unpairedProfit: {type: decimal, doc: "Profit outside completed pairs, in USDT."}
      unpairedProfitRate: {type: decimal, doc: "That profit, as a fraction."}
      oneGridMinProfit: {type: decimal, doc: Least profit of one step.}
      oneGridMaxProfit: {type: decimal, doc: Most profit of one step.}
      baseInvestmentCoin: {like: baseCoin}
      baseInvestmentAmount: {type: decimal, doc: Base coin invested.}
      quoteInvestmentCoin: {like: quoteCoin}
      quoteInvestmentAmount: {type: decimal, doc: Quote coin invested.}
      initialBaseHoldings: {type: decimal, doc: Base coin held at the start.}
      initialQuoteHoldings: {type: decimal, doc: Quote coin held at the start.}
      currentBaseBalance: {type: decimal, doc: Base coin held now.}
      currentQuoteBalance: {type: decimal, doc: Quote coin held now.}
      reservedBaseTradingFee: {type: decimal, doc: Base coin set aside for fees.}
      reservedQuoteTradingFee: {type: decimal, doc: Quote coin set aside for fees.}
      slippage: optional
      triggerCondition: optional
      triggerParams: {type: list<Indicator>}
      triggerPrice: {like: gridTriggerPrice}
      terminationCondition: optional
      terminationParams: {type: list<Indicator>}
      terminationSell: optional
      takeProfit: optional
      stopLoss: optional
      hodlMode: optional
      autoTransferProfits: optional
      runningTime: {type: integer, doc: Milliseconds that it has run.}
      createdTime: optional
  GridOrder:
    doc: An order of a grid bot.
    fields:
      orderId: optional
      delegatePrice: {like: price}
      delegateCount: {type: decimal, doc: Amount ordered.}
      changeRequired: {type: decimal, doc: "How far the price must move to fill it, in percent."}
  GridOrders:
    doc: The orders of a grid bot.
    fields:
      botId: optional
      symbol: optional
      buyOrderList: {type: list<GridOrder>, doc: The buys.}
      sellOrderList: {type: list<GridOrder>, doc: The sells.}

enums:
  GridType:
    doc: Which way a futures grid bot leans.
    values:
      long: Long.
      short: Short.
      neutral: {doc: Neither., aliases: [netural]}
  GridSpacing:
    doc: How the steps of a grid are spaced.
    values:
      arithmetic: By equal differences.
      geometric: By equal ratios.
  GridCondition:
    doc: What starts or stops a grid bot.
    values:
      instant: Nothing; it starts at once.
      price: A price.
      rsi: The relative strength index.
      boll: Bollinger bands.
  GridAdjustment:
    doc: A change to a futures grid bot's margin.
    values:
      increase: Put more in.
      decrease: Take some out.
  GridBotStatus:
    doc: Where a grid bot stands.
    values:
      init: Being set up.
      waiting: Waiting for its start.
      running: Trading.
      terminating: Stopping.
      terminated: Stopped.
  GridEndReason:
    doc: Why a grid bot stopped.
    values:
      NEW_WAIT: It has not started yet.
      MANUAL_END: The user stopped it.
      CANCEL_END: It was cancelled.
      HANDLE_SUB_POSITION_END: The user shrank its position.
      STOP_PROFIT_END: Its take-profit fired.
      STOP_LOSS_END: Its stop-loss fired.
      STOP_PRICE_ACHIEVE: Its stop price was reached.
      HIGHEST_PRICE_END: Its highest price was reached.
      BOTTOM_PRICE_END: Its lowest price was reached.
      CONDITION_TRIGGER_END: Its condition for stopping held.
      BASIS_RATE_TRIGGER: The basis reached its limit.
      EXPIRE_TIME_END: Its time ran out.
      FOLLOW_END: The bot that it copied stopped.
      SUBSCRIBE_STOP_PROFIT_END: Its subscription's take-profit fired.
      SUBSCRIBE_STOP_LOSS_END: Its subscription's stop-loss fired.
      ACCOUNT_BALANCE_LACKING_END: Funds ran short.
      SUB_ACCOUNT_TRANSFER_FAIL: Its funds could not be transferred.
      EARN_REDEEM_FAIL: Its funds could not be taken from Earn.
      SYSTEM_END: An order failed.
      PLACE_ORDER_FAIL_END: Several orders in a row failed.
      MOVE_GRID_FAIL: Its range could not be moved.
      BURST_END: It was liquidated.
      ADL_END: It was auto-deleveraged.
      ADL_CONVERT_END: Auto-deleveraging shrank it.
      AUTO_CONVERT_END: Its coins were converted by Bitget.
      SYMBOL_DOWN_END: Its pair was delisted.
      CANCEL_DELIVERY_ORDER: Its contract was delivered.
      SYMBOL_RSTOCK_SPLIT: Its stock was split.
      SYSTEM_CANCEL: Bitget cancelled it.

fields:
  botId: {type: id, doc: Bitget's id of the bot.}
  gridType: {type: GridType, doc: Which way a futures bot leans.}
  minPrice: {like: price, doc: "Bottom of the range, in the quote coin."}
  maxPrice: {like: price, doc: "Top of the range, in the quote coin."}
  gridNum: {type: integer, doc: Number of steps.}
  gridOrderMode: {type: GridSpacing, doc: How the steps are spaced.}
  gridTriggerPrice: {like: price, doc: "Price at which it starts, in the quote coin."}
  slippage: {type: text, not_numeric: It ends in a percent sign or is a word., example: 1%, doc: "Slippage allowed.
    Replies show 1%, 2% or none."}
  triggerCondition: {type: GridCondition, doc: What starts it. The default is instant.}
  terminationCondition: {type: GridCondition, only: [rsi, boll], doc: The indicator that stops it.}
  terminationSell: {type: YesNo, doc: Whether a spot bot sells its base coin when it stops.}
  hodlMode: {type: YesNo, doc: Whether a spot bot runs in HODL mode. The default is no.}
  autoTransferProfits: {type: YesNo, doc: Whether profits are moved out of the bot.}
  indicatorLength: {type: integer, doc: Number of periods.}
  indicatorInterval: {type: text, doc: Length of a period.}
  threshold: {type: decimal, doc: Level at which it fires.}
  multiplier: {type: decimal, doc: The indicator's multiplier.}
