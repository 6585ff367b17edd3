# yaml-language-server: $schema=../../generated/schemas/spec-format.json
enums:
  LoanType:
    doc: What a margin order does about debt.
    values:
      normal: Neither borrows nor repays.
      autoLoan: {doc: Borrows what it needs., aliases: [auto-loan]}
      autoRepay: {doc: Repays with what it brings in., aliases: [auto-repay]}
      autoLoanAndRepay: {doc: Borrows and repays., aliases: [auto-loan-and-repay]}
  OrderSide:
    doc: Direction of a margin order. Those that Bitget placed itself have values of their own.
    values:
      buy: Buy.
      sell: Sell.
      liquidation_buy: {doc: A buy in a liquidation., aliases: [liquidation-buy]}
      liquidation_sell: {doc: A sell in a liquidation., aliases: [liquidation-sell]}
      system_repay_buy: {doc: A buy by Bitget to repay debt., aliases: [systemRepay-buy]}
      system_repay_sell: {doc: A sell by Bitget to repay debt., aliases: [systemRepay-sell, systemRepay-selll]}
  LiquidationType:
    doc: How a liquidation disposed of assets.
    values:
      place_order: By an order in the market.
      swap: By converting one coin to another.
  InstrumentStatus:
    doc: Whether a pair can be traded on margin.
    values:
      "1": {name: TRADABLE, doc: Open for trading.}
      "2": {name: MAINTENANCE, doc: Closed for maintenance.}
  BorrowType:
    doc: What took out a loan.
    values:
      auto_loan: An order.
      manual_loan: A request to borrow.
  RepayType:
    doc: What made a repayment.
    values:
      auto_repay: {doc: An order., aliases: [auto-repay]}
      manual_repay: {doc: A request to repay., aliases: [manual-repay]}
      liq_repay: {doc: A liquidation., aliases: [liq-repay]}
      force_repay: {doc: "Bitget, by force.", aliases: [force-repay]}
  FlashRepayStatus:
    doc: Where a flash repayment stands. Bitget documents only its end, so expect unknown values before that.
    values:
      FINISH: Done.
  InterestType:
    doc: When interest was charged.
    values:
      first: On taking out the loan.
      scheduled: At a regular time afterwards.
  BillType:
    doc: What changed a margin balance.
    values:
      transfer_in: A transfer in.
      transfer_out: A transfer out.
      borrow: A loan.
      repay: A repayment.
      liquidation_fee: The fee of a liquidation.
      compensate: The risk fund covered a shortfall.
      confiscated: A deduction for a shortfall.
      deal_in: Received in a trade.
      deal_out: Given in a trade.
      exchange_in: Received in a conversion.
      exchange_out: Given in a conversion.
      sys_exchange_in: Received by Bitget's own account in a conversion.
      sys_exchange_out: Given by Bitget's own account in a conversion.
