# yaml-language-server: $schema=../../generated/schemas/spec-format.json
fields:
  limit: {like: limit, doc: Most rows to return. The default is 100.}
  maxId: {type: id, doc: Highest id on the page.}
  minId: {type: id, doc: "Lowest id on the page, below which the next page starts."}

  loanType: {type: LoanType, doc: Whether the order borrows and repays by itself.}
  baseSize: {type: decimal, doc: "Amount ordered, in the base coin. A market buy goes by the quote size instead."}
  quoteSize: {type: decimal, doc: "Amount ordered, in the quote coin. Only a market buy goes by it."}
  amount: {type: decimal, doc: "Value filled, in the quote coin."}

  isolatedSymbol: {like: symbol, doc: Trading pair of the isolated account. Cross margin has none.}
  loanId: {type: id, doc: Bitget's id of the loan.}
  repayId: {type: id, doc: Bitget's id of the repayment.}
  borrowAmount: {type: decimal, doc: "Amount borrowed, in the coin."}
  repayAmount: {type: decimal, doc: "Amount repaid, principal and interest together, in the coin."}
  dailyInterestRate: {type: decimal, doc: "Interest for a day, as a fraction."}
  annualInterestRate: {type: decimal, doc: "Interest for a year, as a fraction."}
  maxBorrowableAmount: {type: decimal, doc: "Most that can be borrowed, in the coin."}
  baseMaxBorrowableAmount: {type: decimal, doc: Most of the base coin that can be borrowed.}
  quoteMaxBorrowableAmount: {type: decimal, doc: Most of the quote coin that can be borrowed.}

  available: {type: decimal, doc: "Amount that is free to use, in the coin."}
  frozen: {type: decimal, doc: "Amount that is frozen, in the coin."}
  borrow: {type: decimal, doc: "Principal owed, in the coin."}
  interest: {type: decimal, doc: "Interest owed, in the coin."}
  coupon: {type: decimal, doc: "Trading bonus, in the coin."}
