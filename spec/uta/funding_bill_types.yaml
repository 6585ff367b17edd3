# yaml-language-server: $schema=../../generated/schemas/spec-format.json
enums:
  FundingBillGroup:
    doc: The area that a change to the funding account comes from.
    values:
      transaction: Trading.
      deposit: Deposits.
      withdraw: Withdrawals.
      transfer: Transfers.
      financial: Earn.
      strategy: Bots.
      trace: Copy trading.
      loan: Loans.
      fait: {doc: Fiat money., name: FIAT, aliases: [fiat]}
      convert: Conversions.
      ipo_prime: IPO Prime.
      pre_c2c: Trading before a listing.
      paptrading: Demo trading.
      on_chain: On-chain trading.
      debit: Debits.
      cfd: Contracts for difference.
      pay: Payments.
      compliance_wall: Compliance.
      live: Live streams.
      broker: Brokers.
      rwa: Real-world assets.
      stock: Stocks.
      other: Anything else.
  FundingBillType:
    doc: What changed a balance of the funding account.
    values:
      buy: A purchase.
      sell: A sale.
      fee: A fee.
      deduction_handling_fee: A fee paid in another coin.
      fee_return: A fee refunded.
      withholding_tax: Tax withheld.
      interest: Interest.
      dividend: A dividend.
      rebase_in: Tokens received in a stock split.
      rebase_out: Tokens given up in a stock split.
      deposit: A deposit.
      inner_transfer_recharge: A deposit from another user.
      inner_chain_recharge: A deposit from an address at Bitget.
      recharge_receive: A deposit received.
      pre_recharge: A deposit credited in advance.
      withdraw: A withdrawal.
      inner_withdraw: A withdrawal to another user.
      inner_addr_withdraw: A withdrawal to an address at Bitget.
      withdraw_transfer: A transfer for a withdrawal.
      transfer_in: A transfer in.
      transfer_out: A transfer out.
      cross_site_transfer_in: A transfer from another site.
      cross_site_transfer_out: A transfer to another site.
      pay: A payment.
      pay_refund: A payment refunded.
      strategy_open: A bot started.
      robot_close: A bot stopped.
      robot_account_transfer_in: A transfer in for a bot.
      robot_account_transfer_out: A transfer out for a bot.
      robot_buy_expense: A bot bought.
      robot_refund: A bot refunded.
      robot_subscribe_expense: A bot subscription paid.
      robot_subscribe_refund: A bot subscription refunded.
      robot_expert_income: Income as a bot's author.
      robot_trace_profit_income: A share of a copied bot's profit.
      trace_profit_expense: A share of copy trading profit paid.
      trace_profit_income: A share of copy trading profit received.
      trace_profit_return: A share of copy trading profit refunded.
      dual_invest_subscribe: Funds put into Dual Investment.
      discount_subscribe: Funds put into a discount product.
      discount_allocate: The payout of a discount product.
      savings_flexible_subscribe: Funds put into flexible savings.
      savings_flexible_redeem: Funds taken from flexible savings.
      savings_flexible_profit: Yield of flexible savings.
      flexible_interest: Flexible interest.
      savings_fixed_subscribe: Funds put into fixed savings.
      savings_fixed_redeem: Funds taken from fixed savings.
      trend_subscribe: Funds put into a trend product.
      trend_settle: The payout of a trend product.
      range_subscribe: Funds put into a range product.
      range_settle: The payout of a range product.
      snowball_subscribe: Funds put into a snowball product.
      snowball_settle: The payout of a snowball product.
      wealth_subscribe: Funds put into wealth management.
      wealth_redeem: Funds taken from wealth management.
      spot_dca_subscribe: Funds put into recurring buys.
      spot_dca_redeem: Funds taken from recurring buys.
      on_chain_earn_stake: Coins staked on chain.
      on_chain_earn_redeem: Coins unstaked on chain.
      bgb_stake: BGB staked.
      bgb_redeem: BGB unstaked.
      hodler_yield: Yield for holding a coin.
      finance_recycle: Funds taken back by Bitget.
      loan_disburse: A loan paid out.
      loan_repay: A loan repaid.
      pledge_deduct: Collateral pledged.
      supplement_pledge_deduct: More collateral pledged.
      pledge_return: Collateral returned.
      release_pledge: Collateral released.
      pledge_rollback: A pledge undone.
      collateral_repay_loan_return: Loan coins left after repaying with collateral.
      collateral_repay_pledge_return: Collateral left after repaying with it.
      liquidation_return: What is left after a liquidation.
      liquidation_loan_return: Loan coins left after a liquidation.
      liquidation_pledge_return: Collateral left after a liquidation.
      convert_consume: Coins paid in a conversion.
      convert_gain: Coins received in a conversion.
      exchange_expense: Coins paid in an exchange.
      exchange_income: Coins received in an exchange.
      exchange_decrease: A decrease by an exchange.
      exchange_increase: An increase by an exchange.
      ipo_prime_trade_in: Coins received in an IPO Prime trade.
      ipo_prime_trade_pay: Coins paid in an IPO Prime trade.
      ipo_prime_subscribe_expense: Coins paid for an IPO Prime subscription.
      ipo_prime_subscribe_income: Coins received from an IPO Prime subscription.
      pre_delivery_in: Coins received for a trade before listing.
      pre_delivery_deduct: Coins delivered for a trade before listing.
      pre_margin_compensate_in: Compensation received for a trade before listing.
      pre_margin_compensate_deduct: Compensation paid for a trade before listing.
      pre_fee_deduct: The fee for a trade before listing.
      pre_fee_return: That fee refunded.
      rebate_rewards: A rebate.
      channel_invite_reward: A reward for an invitation.
      airdrop_rewards: An airdrop.
      vip_airdrop_reward: An airdrop for VIPs.
      activity_grant: A promotion's reward.
      red_packet_expense: A red packet sent.
      red_packet_income: A red packet received.
      coupon_return: A coupon's refund.
      contract_gift_expense: A futures gift sent.
      contract_gift_expire_income: A futures gift that expired.
      contract_gift_freeze_income: A futures gift that was frozen.
      cs_lock: Funds locked by support.
      cs_unlock: Funds unlocked by support.
      depth_quote_subscribe: A subscription to depth quotes.
      on_chain_trade_transfer_in: A transfer in from on-chain trading.
      on_chain_buy: A purchase on chain.
      on_chain_sell: A sale on chain.
      on_chain_network_fee: A network fee.
      on_chain_trade_fee: The fee for a trade on chain.
      on_chain_withdraw_fee: The fee for a withdrawal on chain.
      on_chain_buy_freeze: Funds held for a purchase on chain.
      on_chain_buy_freeze_return: Those funds freed.
      cfd_transfer_in: A transfer in for CFDs.
      cfd_transfer_out: A transfer out for CFDs.
      cfd_transfer_out_fail_refund: That transfer refunded.
      cfd_trade_rebate: A rebate on CFDs.
      stock_deposit: A deposit for stocks.
      stock_deposit_fail_return: That deposit refunded.
      stock_withdraw: A withdrawal for stocks.
