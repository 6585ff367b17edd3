# yaml-language-server: $schema=../../generated/schemas/spec-format.json
endpoints:
  get_sharkfin_products:
    doc: List the Shark Fin products on a coin.
    docs: earn/sharkfin/Shark-Products
    request: GET /api/v2/earn/sharkfin/product
    access: read
    rate_limit: 10/s/uid
    params:
      coin: {required: true, example: BTC, doc: Coin whose price the products follow.}
      idLessThan: optional
      limit: optional
    returns: SharkfinProductPage
    paging: {style: cursor, rows: resultList, param: idLessThan, next: endId}
    differences:
      unlisted response.endId: The table omits the paging that the example shows.

  get_sharkfin_account:
    doc: Get the value and the earnings of all your Shark Fin subscriptions.
    docs: earn/sharkfin/Shark-Account
    request: GET /api/v2/earn/sharkfin/account
    access: read
    rate_limit: 10/s/uid
    returns: SharkfinAccount
    differences:
      route GET /api/v2/earn/savings/account: The example is a copy of the savings account's.

  get_sharkfin_assets:
    doc: List your Shark Fin subscriptions, by when you made them.
    docs: earn/sharkfin/Shark-Assets
    request: GET /api/v2/earn/sharkfin/assets
    access: read
    rate_limit: 10/s/uid
    params:
      status: {type: SharkfinFilter, default: subscribed, doc: "Running ones, which is the default, or settled ones."}
      startTime: optional
      endTime: optional
      idLessThan: optional
      limit: optional
    rules:
      - span: {start: startTime, end: endTime, max_days: 92}
    returns: SharkfinAssetPage
    paging: {style: cursor, rows: resultList, param: idLessThan, next: endId}
    decisions:
      - status is always sent, by default as subscribed. The table both requires it and names that default.
    differences:
      required request.status=yes: The client sends the row's default unless told otherwise.
      unlisted response.endId: The table omits the paging that the example shows.

  get_sharkfin_records:
    doc: List your Shark Fin subscriptions, redemptions or interest.
    docs: earn/sharkfin/Shark-Records
    request: GET /api/v2/earn/sharkfin/records
    access: read
    rate_limit: 10/s/uid
    params:
      type: {type: SharkfinRecordType, required: true, doc: Kind of records to list.}
      coin: {doc: Coin that was put in.}
      startTime: optional
      endTime: optional
      idLessThan: optional
      limit: optional
    rules:
      - span: {start: startTime, end: endTime, max_days: 92}
    returns: SharkfinRecordPage
    paging: {style: cursor, rows: resultList, param: idLessThan, next: endId}
    differences:
      unlisted response.endId: The table omits the paging that the example shows.

  get_sharkfin_subscription_info:
    doc: Get the limits, dates, price range and rates that a Shark Fin subscription would have now.
    docs: earn/sharkfin/Shark-Subscribe-Info
    request: GET /api/v2/earn/sharkfin/subscribe-info
    access: read
    rate_limit: 10/s/uid
    params:
      productId: required
    returns: SharkfinSubscriptionInfo

  subscribe_sharkfin:
    doc: Put coins into a Shark Fin product. `get_sharkfin_subscription_result` tells how it went.
    docs: earn/sharkfin/Shark-Subscribe
    request: POST /api/v2/earn/sharkfin/subscribe
    access: write
    rate_limit: 10/s/uid
    params:
      productId: required
      amount: {type: decimal, required: true, doc: "Amount to put in, in the product's `subscribe_coin`."}
    returns: Receipt

  get_sharkfin_subscription_result:
    doc: Get how a Shark Fin subscription went.
    docs: earn/sharkfin/Shark-Subscribe-Result
    request: GET /api/v2/earn/sharkfin/subscribe-result
    access: read
    rate_limit: 5/s/uid
    params:
      orderId: {required: true, doc: The id that `subscribe_sharkfin` returned.}
    returns: Result

types:
  SharkfinProduct:
    doc: A product whose rate depends on a coin's price.
    fields:
      productId: required
      productName: {type: text, doc: Its name.}
      status: {type: SharkfinStatus, doc: Where it stands.}
      productCoin: optional
      subscribeCoin: optional
      period: {doc: "Length of the term, in days."}
      lowerRate: {type: decimal, doc: "Lowest rate, in percent."}
      defaultRate: optional
      upperRate: {type: decimal, doc: "Highest rate, in percent."}
      minAmount: {type: decimal, doc: Smallest subscription.}
      limitAmount:
        type: text
        doc: Cap on all subscriptions together, as a number or the word `unlimited`.
        example: unlimited
        not_numeric: A product without a cap has the word unlimited here.
      soldAmount: {type: decimal, doc: Amount subscribed so far.}
      startTime: {doc: When it opens.}
      endTime: {doc: When it closes.}
      farmingStartTime: {type: timestamp, doc: When subscriptions start.}
      farmingEndTime: {type: timestamp, doc: When subscriptions end.}
      interestStartTime: {like: interestTime}
  SharkfinProductPage:
    doc: One page of Shark Fin products.
    fields:
      resultList: {type: list<SharkfinProduct>, doc: The products.}
      endId: optional
  SharkfinAccount:
    doc: The value and the earnings of all your Shark Fin subscriptions.
    fields:
      btcSubscribeAmount: {type: decimal, doc: "Estimated value, in BTC."}
      usdtSubscribeAmount: {type: decimal, doc: "Estimated value, in USDT."}
      btcHistoricalAmount: {type: decimal, doc: "By Bitget's account the earnings of 24 hours, valued in BTC."}
      usdtHistoricalAmount: {type: decimal, doc: "By Bitget's account the earnings of 24 hours, valued in USDT."}
      btcTotalEarning: optional
      usdtTotalEarning: optional
  SharkfinAsset:
    doc: Your subscription to a Shark Fin product.
    fields:
      productId: required
      productStatus: {type: SharkfinStatus, doc: Where the product stands.}
      productCoin: optional
      subscribeCoin: optional
      trend: {type: Direction, doc: The move that it bets on.}
      interestAmount: {type: decimal, doc: Interest earned.}
      interestStartTime: {like: interestTime}
      interestEndTime: {type: timestamp, doc: When interest stops accruing.}
      settleTime: {type: timestamp, doc: When it is settled.}
  SharkfinAssetPage:
    doc: One page of your Shark Fin subscriptions.
    fields:
      resultList: {type: list<SharkfinAsset>, doc: The subscriptions.}
      endId: optional
  SharkfinRecord:
    doc: A movement in Shark Fin.
    fields:
      orderId: {required: true, doc: Id of the record.}
      type: {type: SharkfinRecordType, doc: Kind of movement.}
      amount: {type: decimal, doc: Amount that moved.}
      product: {type: text, doc: Name of the product.}
      period: {doc: "Length of the term, in days."}
      ts: {doc: When it happened.}
  SharkfinRecordPage:
    doc: One page of movements in Shark Fin.
    fields:
      resultList: {type: list<SharkfinRecord>, doc: The records.}
      endId: optional
  SharkfinSubscriptionInfo:
    doc: The limits, dates, price range and rates of a Shark Fin subscription.
    fields:
      productCoin: optional
      subscribeCoin: optional
      period: {doc: "Length of the term, in days."}
      interestTime: optional
      expirationTime: {type: timestamp, doc: When it is settled.}
      minPrice: {type: decimal, doc: Bottom of the price range.}
      maxPrice: {type: decimal, doc: Top of the price range.}
      currentPrice: {type: decimal, doc: Price of the product's coin now.}
      minRate: {type: decimal, doc: "Lowest rate, in percent."}
      defaultRate: optional
      maxRate: {type: decimal, doc: "Highest rate, in percent."}
      productMinAmount: {type: decimal, doc: Smallest subscription.}
      userAmount: {type: decimal, doc: Your quota.}
      remainingAmount: optional
      availableBalance: {type: decimal, doc: Your free balance.}
      subscribePrecision: optional
      profitPrecision: optional

enums:
  SharkfinStatus:
    doc: Where a Shark Fin product stands. The list of products and that of holdings spell it differently.
    values:
      not_started: Not open yet.
      in_progress: {doc: Open for subscription., aliases: [running]}
      paused: {doc: Paused., aliases: [pause]}
      sold_out: {doc: Sold out., aliases: [sell_out]}
      interest_pending: {doc: Its interest is pending., aliases: [wait_interest]}
      settle_pending: {doc: Waiting to be settled., aliases: [wait_settle]}
      settled: {doc: Settled., aliases: [settle]}
      redeemed: {doc: Redeemed., aliases: [redeem]}
  SharkfinFilter:
    doc: A choice of one's Shark Fin subscriptions.
    values:
      subscribed: Those not yet settled.
      settled: Those settled.
  SharkfinRecordType:
    doc: A kind of movement in Shark Fin.
    values:
      subscription: A subscription.
      redemption: A redemption.
      interest: A payment of interest.

fields:
  productCoin: {like: coin, example: BTC, doc: Coin whose price it follows.}
  subscribeCoin: {like: coin, doc: Coin that is put in.}
  defaultRate: {type: decimal, doc: "Default rate, in percent."}
