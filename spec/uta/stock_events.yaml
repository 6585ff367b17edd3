# yaml-language-server: $schema=../../generated/schemas/spec-format.json
endpoints:
  get_dividends:
    doc: List the cash dividends of a stock contract.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/cash-dividend-records
    access: public
    rate_limit: 10/s/ip
    params:
      symbol: required
      type: {type: DividendStatus, required: true, doc: Coming or paid.}
      limit: {max: 100, doc: Most rows to return. The default is 20.}
      cursor: {like: pageNo, max: 100}
    returns: list<Dividend>
    paging: {style: number, param: cursor}

  get_splits:
    doc: List the splits and reverse splits of stock contracts.
    docs: https://www.bitget.com/docs/catalog/market
    request: GET /api/v3/market/split-records
    access: public
    rate_limit: 5/s/ip
    returns: list<Split>

types:
  Dividend:
    doc: A cash dividend of a stock contract.
    fields:
      symbol: required
      exDividendDate: optional
      cashDividendPerShare: {type: decimal, doc: "Dividend on one share, in USDT."}
      cashDividendTimestamp: {type: timestamp, doc: When it is paid.}
  Split:
    doc: A split or reverse split of a stock contract.
    fields:
      symbol: required
      type: {type: SplitType, doc: Split or reverse split.}
      status: {type: SplitStatus, doc: Where it stands.}
      adjustmentRatio: {type: decimal, doc: New shares for each old one.}
      exDividendDate: optional
      exDividendDateTimezone: {type: text, doc: "Time zone of that day, such as ET."}
      tradingHaltStartTime: {type: timestamp, doc: When trading stops.}
      tradingHaltEndTime: {type: timestamp, doc: When trading resumes.}

enums:
  DividendStatus:
    doc: Whether a dividend has been paid.
    values:
      pending: Not yet.
      paid: It has.
  SplitType:
    doc: Which way the number of shares changes.
    values:
      split: It grows.
      reverse_split: It shrinks.
  SplitStatus:
    doc: Where a split stands.
    values:
      pending: Coming.
      ongoing: Under way.
      completed: Done.

fields:
  exDividendDate: {type: text, not_numeric: It is a calendar day., example: "2026-06-09", doc: "The day on which it
    takes effect, as YYYY-MM-DD."}
