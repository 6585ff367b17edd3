# yaml-language-server: $schema=../../generated/schemas/spec-format.json
endpoints:
  get_insight_symbols:
    doc: List the trading pairs for which Bitget publishes flows and ratios.
    docs: common/apidata/Get-Big-Data-Symbol
    request: GET /api/v2/spot/market/support-symbols
    access: public
    rate_limit: 1/s/ip
    returns: InsightSymbols

  get_spot_fund_flow:
    doc: Read spot buying and selling of the latest period, split by size of order.
    docs: common/apidata/Get-Spot-Fund-Flow
    request: GET /api/v2/spot/market/fund-flow
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {only: [15m, 30m, 1h, 2h, 4h, 1d], doc: Length of the period. The default is 15m.}
    returns: FundFlow

  get_spot_net_flow:
    doc: Read the net spot buying of the last 24 hours.
    docs: common/apidata/Fund-Net-Flow
    request: GET /api/v2/spot/market/fund-net-flow
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
    returns: list<NetFlow>

  get_spot_whale_net_flow:
    doc: Read the daily net spot buying by large orders.
    docs: common/apidata/Whale-Net-Flow
    request: GET /api/v2/spot/market/whale-net-flow
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
    returns: list<WhaleNetFlow>
    differences:
      route GET /api/v2/spot/market/fund-flow:
        The example was copied from the fund flow page, whose reply has another shape.

  get_futures_taker_volume:
    doc: Read how much futures takers bought and sold.
    docs: common/apidata/Taker-Buy-Sell
    request: GET /api/v2/mix/market/taker-buy-sell
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: futuresPeriod}
    returns: list<TakerVolume>

  get_futures_long_short_ratio:
    doc: Read how many futures traders are long and how many short.
    docs: common/apidata/Long-Short
    request: GET /api/v2/mix/market/long-short
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: futuresPeriod, send_as: {1d: 1Dutc}}
    returns: list<LongShortRatio>

  get_futures_account_ratio:
    doc: Read how many of the large futures accounts are long and how many short.
    docs: common/apidata/Account-Long-Short
    request: GET /api/v2/mix/market/account-long-short
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: futuresPeriod}
    returns: list<AccountRatio>

  get_futures_position_ratio:
    doc: Read how much of the large accounts' futures positions is long and how much short.
    docs: common/apidata/Position-Long-Short
    request: GET /api/v2/mix/market/position-long-short
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: futuresPeriod}
    returns: list<PositionRatio>

  get_margin_long_short_ratio:
    doc: Read the ratio of long to short positions in cross and isolated margin.
    docs: common/apidata/Margin-Ls-Ratio
    request: GET /api/v2/margin/market/long-short-ratio
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: marginPeriod}
      coin: {like: eitherCoin}
    returns: list<MarginLongShortRatio>

  get_margin_loan_growth:
    doc: Read how fast the loans of a coin grow in cross and isolated margin.
    docs: common/apidata/Margin-Loan-Growth
    request: GET /api/v2/margin/market/loan-growth
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: marginPeriod}
      coin: {like: eitherCoin}
    returns: list<LoanGrowth>

  get_margin_borrow_ratio:
    doc: Read the ratio of base coin to quote coin borrowed in isolated margin.
    docs: common/apidata/Margin-Iso-Borrow-Ratio
    request: GET /api/v2/margin/market/isolated-borrow-rate
    moved_from: [GET /api/v2/mix/market/isolated-borrow-rate]
    access: public
    rate_limit: 1/s/ip
    params:
      symbol: required
      period: {like: marginPeriod}
    returns: list<BorrowRatio>

types:
  InsightSymbols:
    doc: The trading pairs that have flows and ratios.
    fields:
      spotList: {type: list<text>, doc: Spot pairs., example: BTCUSDT}
      futureList: {type: list<text>, doc: Futures contracts., example: BTCUSDT}
  FundFlow:
    doc: Buying and selling by large (whale), medium (dolphin) and small (fish) orders.
    fields:
      whaleBuyVolume: {type: decimal, doc: Volume of large buys.}
      whaleSellVolume: {type: decimal, doc: Volume of large sells.}
      dolphinBuyVolume: {type: decimal, doc: Volume of medium buys.}
      dolphinSellVolume: {type: decimal, doc: Volume of medium sells.}
      fishBuyVolume: {type: decimal, doc: Volume of small buys.}
      fishSellVolume: {type: decimal, doc: Volume of small sells.}
      whaleBuyRatio: {type: decimal, doc: Share of large buys.}
      whaleSellRatio: {type: decimal, doc: Share of large sells.}
      dolphinBuyRatio: {type: decimal, doc: Share of medium buys.}
      dolphinSellRatio: {type: decimal, doc: Share of medium sells.}
      fishBuyRatio: {type: decimal, doc: Share of small buys.}
      fishSellRatio: {type: decimal, doc: Share of small sells.}
  NetFlow:
    doc: Net buying in one period.
    fields:
      ts: {like: sampleTime}
      netFlow: {type: decimal, doc: "Buys less sells, in the base coin."}
  WhaleNetFlow:
    doc: Net buying by large orders on one day.
    fields:
      date: {like: sampleTime}
      volume: {type: decimal, doc: "Buys less sells, in the base coin."}
  TakerVolume:
    doc: What takers traded in one period.
    fields:
      ts: {like: sampleTime}
      buyVolume: {type: decimal, doc: "Amount bought, in the base coin."}
      sellVolume: {type: decimal, doc: "Amount sold, in the base coin."}
  LongShortRatio:
    doc: How futures traders were positioned at one time.
    fields:
      ts: {like: sampleTime}
      longRatio: {type: decimal, doc: Share of traders who are long.}
      shortRatio: {type: decimal, doc: Share of traders who are short.}
      longShortRatio: optional
  AccountRatio:
    doc: How large futures accounts were positioned at one time, by their number.
    fields:
      ts: {like: sampleTime}
      longAccountRatio: {type: decimal, doc: Share of accounts that are long.}
      shortAccountRatio: {type: decimal, doc: Share of accounts that are short.}
      longShortAccountRatio: {like: longShortRatio}
  PositionRatio:
    doc: How large futures accounts were positioned at one time, by their size.
    fields:
      ts: {like: sampleTime}
      longPositionRatio: {type: decimal, doc: Share of positions that is long.}
      shortPositionRatio: {type: decimal, doc: Share of positions that is short.}
      longShortPositionRatio: {like: longShortRatio}
  MarginLongShortRatio:
    doc: How margin traders were positioned at one time.
    fields:
      ts: {like: sampleTime}
      longShortRatio: optional
  LoanGrowth:
    doc: The growth of margin loans at one time.
    fields:
      ts: {like: sampleTime}
      growthRate: {type: decimal, doc: Rate at which the amount on loan grew.}
  BorrowRatio:
    doc: What isolated margin traders had borrowed at one time.
    fields:
      ts: {like: sampleTime}
      borrowRate: {type: decimal, doc: "Base coin over quote coin borrowed, both in USDT. It is no interest rate."}

fields:
  period: {type: Period, doc: Length of the period.}
  futuresPeriod:
    like: period
    only: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]
    doc: Length of each period. The default is 5m.
  marginPeriod: {like: period, only: [24h, 30d], doc: Length of the period. The default is 24h.}
  eitherCoin: {like: coin, doc: "The pair's base coin, which is the default, or its quote coin."}
  sampleTime: {type: timestamp, doc: The time that the figures are for.}
  longShortRatio: {type: decimal, doc: Long over short.}
