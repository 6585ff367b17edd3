# yaml-language-server: $schema=../../generated/schemas/spec-format.json
endpoints:
  get_spot_whale_net_flow:
    doc: List the net buying of a spot pair's largest traders over time.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/spot-whale-flow
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
    returns: list<WhaleNetFlow>

  get_spot_fund_flow:
    doc: Read the buying and selling of a spot pair's large, medium and small traders.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/spot-fund-flow
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {type: Period, only: [15m, 30m, 1h, 2h, 4h, 1d], doc: Time to cover. The default is 15m.}
    returns: FundFlow

  get_spot_net_flow:
    doc: List a spot pair's net inflow over the last 24 hours.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/spot-net-flow
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
    returns: list<NetFlow>

  get_margin_long_short_ratio:
    doc: List a margin pair's ratio of longs to shorts over time.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/margin-long-short
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: marginPeriod}
      coin: {like: pairCoin}
    returns: list<MarginLongShortRatio>

  get_margin_loan_growth:
    doc: List the growth of a margin pair's loans over time.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/margin-loan-growth
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: marginPeriod}
      coin: {like: pairCoin}
    returns: list<LoanGrowth>

  get_margin_borrow_ratio:
    doc: List an isolated margin pair's ratio of base coin loans to quote coin loans over time.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/margin-isolated-borrow
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: marginPeriod}
    returns: list<BorrowRatio>

  get_futures_taker_volume:
    doc: List what takers bought and sold of a contract over time.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/futures-active-buy-sell
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: statisticsPeriod}
    returns: list<TakerVolume>

  get_futures_long_short_ratio:
    doc: List a contract's ratio of longs to shorts over time.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/futures-long-short
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: statisticsPeriod, send_as: {1d: 1Dutc}}
    returns: list<LongShortRatio>

  get_futures_position_ratio:
    doc: List how large traders' positions in a contract split into long and short over time.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/futures-position-long-short
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: statisticsPeriod}
    returns: list<PositionRatio>

  get_futures_account_ratio:
    doc: List how large traders' accounts in a contract split into long and short over time.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/futures-account-long-short
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: statisticsPeriod}
    returns: list<AccountRatio>

types:
  WhaleNetFlow:
    doc: The net buying of the largest traders in one period.
    fields:
      volume: {type: decimal, doc: Amount bought less amount sold.}
      date: {like: periodTime}
  FundFlow:
    doc: Buying and selling by size of trader.
    fields:
      whaleBuyVolume: {type: decimal, doc: Amount that large traders bought.}
      whaleSellVolume: {type: decimal, doc: Amount that large traders sold.}
      dolphinBuyVolume: {type: decimal, doc: Amount that medium traders bought.}
      dolphinSellVolume: {type: decimal, doc: Amount that medium traders sold.}
      fishBuyVolume: {type: decimal, doc: Amount that small traders bought.}
      fishSellVolume: {type: decimal, doc: Amount that small traders sold.}
      whaleBuyRatio: {type: decimal, doc: Share that large traders bought.}
      whaleSellRatio: {type: decimal, doc: Share that large traders sold.}
      dolphinBuyRatio: {type: decimal, doc: Share that medium traders bought.}
      dolphinSellRatio: {type: decimal, doc: Share that medium traders sold.}
      fishBuyRatio: {type: decimal, doc: Share that small traders bought.}
      fishSellRatio: {type: decimal, doc: Share that small traders sold.}
  NetFlow:
    doc: The net inflow of one period.
    fields:
      netFlow: {type: decimal, doc: Inflow less outflow.}
      ts: {like: periodTime}
  MarginLongShortRatio:
    doc: Margin longs against shorts at one time.
    fields:
      longShortRatio: {type: decimal, doc: Longs divided by shorts.}
      ts: {like: periodTime}
  LoanGrowth:
    doc: The growth of margin loans at one time.
    fields:
      growthRate: {type: decimal, doc: Rate of growth.}
      ts: {like: periodTime}
  BorrowRatio:
    doc: Base coin loans against quote coin loans at one time.
    fields:
      borrowRate: {type: decimal, doc: The ratio of their values in USDT. It is no interest rate.}
      ts: {like: periodTime}
  TakerVolume:
    doc: What takers traded in one period.
    fields:
      buyVolume: {type: decimal, doc: Amount bought.}
      sellVolume: {type: decimal, doc: Amount sold.}
      ts: {like: periodTime}
  LongShortRatio:
    doc: Longs against shorts at one time.
    fields:
      longRatio: {type: decimal, doc: Share that is long.}
      shortRatio: {type: decimal, doc: Share that is short.}
      longShortRatio: {type: decimal, doc: Long divided by short.}
      ts: {like: periodTime}
  PositionRatio:
    doc: Long positions against short ones at one time.
    fields:
      longPositionRatio: {type: decimal, doc: Share that is long.}
      shortPositionRatio: {type: decimal, doc: Share that is short.}
      longShortPositionRatio: {type: decimal, doc: Long divided by short.}
      ts: {like: periodTime}
  AccountRatio:
    doc: Long accounts against short ones at one time.
    fields:
      longAccountRatio: {type: decimal, doc: Share that is long.}
      shortAccountRatio: {type: decimal, doc: Share that is short.}
      longShortAccountRatio: {type: decimal, doc: Long divided by short.}
      ts: {like: periodTime}

fields:
  marginPeriod: {type: Period, only: [24h, 30d], doc: Time to cover. The default is 24h.}
  pairCoin: {like: coin, doc: The pair's base or quote coin. The default is the base coin.}
  periodTime: {type: timestamp, doc: The time that it is about.}
