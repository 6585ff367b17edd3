# yaml-language-server: $schema=../../generated/schemas/spec-format.json
types:
  FuturesTrackingOrder:
    doc: A futures trade from its opening to its close, as a lead trader made it or a follower copied it.
    fields:
      trackingNo: required
      symbol: optional
      productType: {doc: Family of futures. In history only.}
      posSide: optional
      traderId: {doc: Id of the lead trader. For a follower.}
      traderName: {doc: Nickname of the lead trader. For a follower's open orders.}
      followCount: {type: integer, doc: Followers who copied it. For a lead trader's open orders.}
      openOrderId: {type: id, doc: Id of the order that opened it.}
      openLeverage: {like: leverage}
      openPriceAvg: {type: decimal, doc: Average opening price., aliases: [openAvgPrice]}
      openSize: {type: decimal, doc: Size that was opened.}
      openMarginSz: {type: decimal, doc: Its margin. For a follower's open orders.}
      openFee: {type: decimal, doc: "Fee for opening, without coupons and discounts. Negative if paid."}
      openTime: {type: timestamp, doc: When it was opened.}
      presetStopSurplusPrice: {type: decimal, doc: Take-profit price. For a lead trader's open orders.}
      presetStopLossPrice: {type: decimal, doc: Stop-loss price. For a lead trader's open orders.}
      closeOrderId: {type: id, doc: Id of the order that closed it.}
      closePriceAvg: {type: decimal, doc: Average closing price. 0 or absent while open., aliases: [closeAvgPrice]}
      closeSize: {type: decimal, doc: Size that was closed.}
      closeFee: {type: decimal, doc: "Fee for closing, without coupons and discounts. Negative if paid."}
      closeTime: {type: timestamp, doc: When it was closed. 0 or absent while open.}
      stopType: {type: StopType, doc: "The stop that closed it, if any. In a lead trader's history."}
      achievedPL: {type: decimal, doc: Realized profit or loss. In history only.}
      netProfit: {type: decimal, doc: Net profit or loss. In a follower's history.}
      profitRate: {type: decimal, doc: "Return, in percent. In a follower's history."}
      cTime: optional
  FuturesTrackingOrderPage:
    doc: One page of futures tracking orders.
    fields:
      trackingList: {type: list<FuturesTrackingOrder>, doc: The tracking orders.}
      endId: optional

  SpotTrackingOrder:
    doc: A spot trade from its buy to its sale, as a lead trader made it or a follower copied it.
    fields:
      trackingNo: required
      symbol: optional
      orderId: {doc: Bitget's id of the order. For a lead trader's open orders.}
      traderId: {doc: Id of the lead trader. For a follower.}
      followCount: {type: integer, doc: Followers who copied it. For a lead trader.}
      buyDelegateSize: {like: size, doc: "Amount ordered, in the base coin. While open."}
      buyFillSize: {like: size, doc: "Amount bought, in the base coin. While open."}
      fillSize: {like: size, doc: "Amount filled, in the base coin. In history only."}
      buyPrice: {like: price, doc: "Price of the buy, in the quote coin."}
      buyFee: {type: decimal, doc: Fee for the buy. Negative if paid.}
      buyTime: {type: timestamp, doc: When it was bought.}
      stopSurplusPrice: {doc: Take-profit price. While open.}
      stopLossPrice: {doc: Stop-loss price. While open.}
      unrealizedPL: {type: decimal, doc: Unrealized profit or loss. While open.}
      unrealizedPLR: {type: decimal, doc: "Unrealized return, in percent. While open."}
      sellPrice: {like: price, doc: "Price of the sale, in the quote coin."}
      sellFee: {type: decimal, doc: Fee for the sale. Negative if paid.}
      sellTime: {type: timestamp, doc: When it was sold.}
      achievedPL: {type: decimal, doc: Realized profit or loss. In history only.}
      achievedPLR: {type: decimal, doc: "Realized return, in percent. In history only."}
      netProfit: {type: decimal, doc: Net profit or loss. In a lead trader's history.}
  SpotTrackingOrderPage:
    doc: One page of spot tracking orders.
    fields:
      trackingList: {type: list<SpotTrackingOrder>, doc: The tracking orders.}
      endId: optional

  Follower:
    doc: Someone who copies your trades.
    fields:
      followerUid: required
      followerName: optional
      followerHeadPic: {type: text, doc: The follower's avatar.}
      followerTime: optional
      accountEquity: {type: decimal, doc: Value of the follower's account.}
      isRemove: {type: YesNo, doc: "Whether you may remove the follower, not whether you have."}
  Trader:
    doc: A lead trader whom you follow, and what copying has brought you.
    fields:
      traderId: required
      traderName: optional
      certificationType: {type: CertificationType, doc: Whether the trader is certified.}
      followerTime: optional
      followCount: {type: integer, doc: Follower places that are taken.}
      maxFollowLimit: {type: integer, doc: Follower places in all.}
      bgbFollowCount: {type: integer, doc: Follower places that are taken of those granted for holding BGB.}
      bgbMaxFollowLimit: {type: integer, doc: Follower places granted for holding BGB.}
      traceTotalMarginAmount: {type: decimal, doc: Margin of all copies opened. For futures.}
      traceTotalAmount: {type: decimal, doc: "Value of all copies opened, in USDT. For spot."}
      traceTotalProfit: {type: decimal, doc: Profit of all copies. On spot it is in USDT.}
      traceTotalNetProfit: {type: decimal, doc: Net profit of all copies. On spot it is in USDT.}
      currentTradingPairs: {type: list<text>, doc: The pairs that can be copied now. For futures.}

  SpotLeadStats:
    doc: Your record as a spot lead trader.
    fields:
      totalpl: {type: decimal, name: total_pl, doc: "Total profit or loss, in USDT."}
      maxFollowerNum: {type: integer, doc: Most followers that you may have.}
      currentFollowerNum: optional
      totalFollowerNum: optional
      totalEquity: optional
      tradingOrderNum: optional
      gainNum: optional
      lossNum: optional
      winRate: optional
      lastWeekRoiList: optional
      lastMonthRoiList: optional
      lastWeekProfitList: optional
      lastMonthProfitList: optional
  FuturesLeadStats:
    doc: Your record as a futures lead trader.
    fields:
      totalpl:
        type: text
        name: total_pl
        doc: Total profit or loss in US dollars, formatted for display, such as `$46.95`.
        example: $46.95
        not_numeric: It carries a currency sign, and the docs do not say how losses and large sums are written.
      roi: {type: decimal, doc: Return on investment.}
      tradingPairsAvailableList: {type: list<text>, doc: The pairs that you can lead., not_numeric: They are symbols.}
      currentFollowerNum: optional
      totalFollowerNum: optional
      totalEquity: optional
      tradingOrderNum: optional
      gainNum: optional
      lossNum: optional
      winRate: optional
      lastWeekRoiList: optional
      lastMonthRoiList: optional
      lastWeekProfitList: optional
      lastMonthProfitList: optional
  RoiPoint:
    doc: One point of a lead trader's return curve.
    fields:
      ctime: {type: timestamp, name: c_time, doc: Time of the point.}
      rate: {type: decimal, doc: Return on investment.}
  ProfitPoint:
    doc: One point of a lead trader's profit curve.
    fields:
      ctime: {type: timestamp, name: c_time, doc: Time of the point.}
      amount: {type: decimal, doc: "Profit, in USDT."}

  ProfitShare:
    doc: A lead trader's cut of a follower's profit.
    fields:
      profitId: {type: id, doc: Id of the payment. Absent until it is paid.}
      coin: {doc: Coin that it is paid in.}
      profit: optional
      profitTime: optional
      followerName: {aliases: [nickName]}
      distributeRatio: {type: decimal, doc: "The cut, in percent. For spot."}
  ProfitSharePage:
    doc: One page of paid profit shares.
    fields:
      profitList: {type: list<ProfitShare>, doc: The profit shares.}
      endId: optional
  DailyProfitShare:
    doc: The profit shares of one day in one coin.
    fields:
      coin: {doc: Coin that they were paid in. Absent where the rows are already grouped by coin.}
      profit: optional
      profitTime: optional
  ProfitShareSummary:
    doc: A lead trader's profit shares, in all and by coin.
    fields:
      profitSummary: {type: ProfitShareTotals, doc: The totals., aliases: [profitSummarys]}
      profitHistoryList: {type: list<CoinProfitShare>, doc: The totals of each coin.}
  ProfitShareTotals:
    doc: A lead trader's profit shares over all coins.
    fields:
      sumProfit: {type: decimal, doc: All profit shares so far.}
      waitProfit: {type: decimal, doc: What is still to be paid.}
      yesterdayProfit: {type: decimal, doc: Yesterday's profit shares.}
      yesterdayTime: {type: timestamp, doc: When yesterday's were paid.}
  CoinProfitShare:
    doc: A lead trader's profit shares in one coin.
    fields:
      coin: required
      profitCount: {type: decimal, doc: "Their sum, in the coin. It is no count."}
      lastProfitTime: {type: timestamp, doc: When the last was paid.}
      historysByDateList: {type: list<DailyProfitShare>, name: history_by_date_list, doc: Each day's sum. For spot.}

fields:
  currentFollowerNum: {type: integer, doc: Followers now.}
  totalFollowerNum: {type: integer, doc: Followers ever.}
  totalEquity: {type: decimal, doc: Value of your assets.}
  tradingOrderNum: {type: integer, doc: Orders opened.}
  gainNum: {type: integer, doc: Orders that gained.}
  lossNum: {type: integer, doc: Orders that lost.}
  winRate: {type: decimal, doc: "Win rate, in percent."}
  lastWeekRoiList: {type: list<RoiPoint>, doc: Return over the last week.}
  lastMonthRoiList: {type: list<RoiPoint>, doc: Return over the last month.}
  lastWeekProfitList: {type: list<ProfitPoint>, doc: Profit over the last week.}
  lastMonthProfitList: {type: list<ProfitPoint>, doc: Profit over the last month.}
