# yaml-language-server: $schema=../../generated/schemas/spec-format.json
enums:
  SettingType:
    doc: A change to the pairs that one leads.
    values:
      add: Start to lead it.
      delete: Stop leading it.
      update: Change its take-profit or stop-loss. For futures.
  StopType:
    doc: The kind of stop that closed an order.
    values:
      profit: A take-profit.
      loss: A stop-loss.
  ApiKeyPermission:
    doc: What a lead trader's API key may do.
    values:
      contract_trade: Trade futures.
      copytrading_trade: Use copy trading.
  CertificationType:
    doc: Whether Bitget has certified a lead trader. CERTIFIED is true in a condition.
    values:
      certified: {doc: Certified., means: true}
      uncertified: {doc: Not certified., means: false}
  CopyMode:
    doc: Which of a follower's settings count.
    values:
      basic: The settings of margin, leverage and trace type are ignored. New pairs can be copied automatically.
      advanced: Margin, leverage and trace type are set for each pair.
  TraceType:
    doc: How a follower's orders are sized.
    values:
      percent: A multiple of the trader's order, despite the name. 1 is as much and 2 is twice as much.
      amount: {doc: A fixed amount., aliases: [FIXED_AMOUNT]}
      count: A fixed quantity.
  MarginType:
    doc: Whose choice of margin a copy uses.
    values:
      trader: The lead trader's.
      specify: The follower's own.
  LeverType:
    doc: Where the leverage of a copy comes from.
    values:
      position: The follower's position.
      specify: The long and short leverage of these settings.
      trader: The lead trader.
  CopyMarginMode:
    doc: What backs the positions of a proportional copy.
    values:
      follow_trader: The same as for the lead trader.
      crossed_margin: Cross margin.
      isolated_margin: Isolated margin.
  CopyLeverageMode:
    doc: Where the leverage of a proportional copy comes from.
    values:
      follow_trader: The lead trader.
      fixed_leverage: The follower's own multiple.
  EquityGuardianMode:
    doc: How the loss that sets off equity protection is measured.
    values:
      amount: As a fixed amount.
      percentage: In percent.
