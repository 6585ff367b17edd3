# yaml-language-server: $schema=../../generated/schemas/spec-format.json
enums:
  BillType:
    doc: What changed a balance of the trading account. The tax report has its own names for some causes.
    values:
      ORDER_DEALT_IN: Coins received in a spot trade.
      ORDER_DEALT_FROZEN_OUT: Coins paid in a spot trade.
      ORDER_PLF_FEE_OUT: A fee paid in Bitget's token.
      INTEREST_SETTLEMENT_OUT: Interest.
      OPEN_LONG: A long opened.
      OPEN_SHORT: A short opened.
      CLOSE_LONG: A long closed.
      CLOSE_SHORT: A short closed.
      BUY_DEAL: A buy in one-way mode.
      SELL_DEAL: A sell in one-way mode.
      FORCE_CLOSE_LONG: A long shrunk by force.
      FORCE_CLOSE_SHORT: A short shrunk by force.
      FORCE_BUY_SSM: A forced buy in one-way mode.
      FORCE_SELL_SSM: A forced sell in one-way mode.
      BURST_CLOSE_LONG: A long liquidated.
      BURST_CLOSE_SHORT: A short liquidated.
      BURST_BUY_SSM: A liquidating buy in one-way mode.
      BURST_SELL_SSM: A liquidating sell in one-way mode.
      ADL_CLOSE_LONG: A long auto-deleveraged.
      ADL_CLOSE_SHORT: A short auto-deleveraged.
      DELIVERY_LONG: A long delivered.
      DELIVERY_SHORT: A short delivered.
      RISK_LIQ_USER_IN: A credit from settling debt.
      RISK_LIQ_USER_OUT: A debit from settling debt.
      RISK_LIQ_DEFAULT_USER_IN: A credit from settling a default.
      ADL_BUY_IN_SINGLE_SIDE_MODE: An auto-deleveraging buy in one-way mode.
      ADL_SELL_IN_SINGLE_SIDE_MODE: An auto-deleveraging sell in one-way mode.
      OFFSET_REDUCE_CLOSE_LONG: A long netted by force.
      OFFSET_REDUCE_CLOSE_SHORT: A short netted by force.
      CONTRACT_MAIN_SETTLE_FEE_USER_IN: Funding (credit).
      CONTRACT_MAIN_SETTLE_FEE_USER_OUT: Funding (debit).
      FIXED_OPEN_LONG: A long opened (isolated).
      FIXED_OPEN_SHORT: A short opened (isolated).
      FIXED_CLOSE_LONG: A long closed (isolated).
      FIXED_CLOSE_SHORT: A short closed (isolated).
      FIXED_BUY_DEAL: A buy in one-way mode (isolated).
      FIXED_SELL_DEAL: A sell in one-way mode (isolated).
      FIXED_FORCE_CLOSE_LONG: A long shrunk by force (isolated).
      FIXED_FORCE_CLOSE_SHORT: A short shrunk by force (isolated).
      FIXED_FORCE_BUY_SSM: A forced buy in one-way mode (isolated).
      FIXED_FORCE_SELL_SSM: A forced sell in one-way mode (isolated).
      FIXED_BURST_CLOSE_LONG: A long liquidated (isolated).
      FIXED_BURST_CLOSE_SHORT: A short liquidated (isolated).
      FIXED_BURST_BUY_SSM: A liquidating buy in one-way mode (isolated).
      FIXED_BURST_SELL_SSM: A liquidating sell in one-way mode (isolated).
      FIXED_ADL_CLOSE_LONG: A long auto-deleveraged (isolated).
      FIXED_ADL_CLOSE_SHORT: A short auto-deleveraged (isolated).
      FIXED_DELIVERY_LONG: A long delivered (isolated).
      FIXED_DELIVERY_SHORT: A short delivered (isolated).
      FIXED_RISK_LIQ_USER_IN: A credit from settling debt (isolated).
      FIXED_RISK_LIQ_USER_OUT: A debit from settling debt (isolated).
      FIXED_RISK_LIQ_DEFAULT_USER_IN: A credit from settling a default (isolated).
      MARGIN_OPEN_LONG: A long opened (isolated).
      MARGIN_OPEN_SHORT: A short opened (isolated).
      MARIN_BUY_DEAL: A buy in one-way mode (isolated).
      MARIN_SELL_DEAL: A sell in one-way mode (isolated).
      INCREASE_MARGIN: Isolated margin added.
      FIXED_INCREASE_MARGIN: Isolated margin added.
      REDUCE_MARGIN: Isolated margin taken out.
      FIXED_REDUCE_MARGIN: Isolated margin taken out.
      MARGIN_BACK: Isolated margin returned.
      FIXED_BACK: Isolated margin returned.
      MARGIN_LEVER_POS_IN: Isolated margin added for a new leverage.
      FIXED_LEVER_POS_IN: Isolated margin added for a new leverage.
      MARGIN_LEVER_ORDER_FROZEN: Isolated order margin held for a new leverage.
      MARGIN_LEVER_ORDER_REFROZEN: Isolated order margin freed by a new leverage.
      FIXED_ORDER_PLACE_FROZEN: Isolated margin held for an order.
      FIXED_ORDER_FROZEN_RETURN: Isolated margin freed from an order.
      FIXED_OFFSET_IN_SSM_LONG: An isolated long shrunk.
      FIXED_OFFSET_IN_SSM_SHORT: An isolated short shrunk.
      MARGIN_OFFSET_IN_SSM_LONG: An isolated long shrunk by a reduce-only order.
      MARGIN_OFFSET_IN_SSM_SHORT: An isolated short shrunk by a reduce-only order.
      FIXED_REDUCE_ONLY_OFFSET_IN_SSM_LONG: An isolated long shrunk by a reduce-only order.
      FIXED_REDUCE_ONLY_OFFSET_IN_SSM_SHORT: An isolated short shrunk by a reduce-only order.
      MARGIN_SETTLE_FEE_USER_IN: Isolated funding (credit).
      MARGIN_SETTLE_FEE_USER_OUT: Isolated funding (debit).
      FIXED_SETTLE_FEE_USER_IN: Isolated funding (credit).
      FIXED_SETTLE_FEE_USER_OUT: Isolated funding (debit).
      TRANSFER_IN: A transfer (credit).
      TRANSFER_OUT: A transfer (debit).
      SYSTEM_TRANSFER_IN: A transfer by Bitget (credit).
      SYSTEM_TRANSFER_OUT: A transfer by Bitget (debit).
      ON_CHAIN_TRANSFER_OUT: A transfer for on-chain trading (debit).
      MT5_TRANSFER_IN: A transfer with MT5 (credit).
      MT5_TRANSFER_OUT: A transfer with MT5 (debit).
      TRACE_TRANSFER_USER_IN: A transfer for copy trading (credit).
      TRACE_TRANSFER_USER_OUT: A transfer for copy trading (debit).
      TRACE_LOCK_USER_IN: Funds held for copy trading (credit).
      TRACE_LOCK_USER_OUT: Funds held for copy trading (debit).
      TRACE_SHARE_BENEFIT_USER_IN: A share of copy trading profit (credit).
      TRACE_SHARE_BENEFIT_USER_OUT: A share of copy trading profit (debit).
      TRACE_SHARE_BENEFIT_SYSTEM_IN: A share of copy trading profit (credit on Bitget's side).
      TRACE_SHARE_BENEFIT_SYSTEM_OUT: A share of copy trading profit (debit on Bitget's side).
      FINANCIAL_TRANSFER_IN: A transfer with Earn (credit).
      FINANCIAL_TRANSFER_OUT: A transfer with Earn (debit).
      CONVERT_TRANSFER_IN: A conversion (credit).
      CONVERT_TRANSFER_OUT: A conversion (debit).
      EXCHANGE_SOURCE_TOKEN_USER_OUT: A conversion to repay debt (debit).
      EXCHANGE_TARGET_TOKEN_USER_IN: A conversion to repay debt (credit).
      REPAY_SOURCE_USER_OUT: A conversion to repay debt (debit).
      REPAY_TARGET_USER_IN: A conversion to repay debt (credit).
      RISK_SOURCE_USER_OUT: A conversion in a liquidation (debit).
      RISK_TARGET_USER_IN: A conversion in a liquidation (credit).
      SMALL_ASSET_SOURCE_TOKEN_USER_OUT: A conversion of small balances (debit).
      SMALL_ASSET_TARGET_TOKEN_USER_IN: A conversion of small balances (credit).
      SMALL_ASSET_SOURCE_TOKEN_SYS_IN: A conversion of small balances (credit on Bitget's side).
      SMALL_ASSET_TARGET_TOKEN_SYS_OUT: A conversion of small balances (debit on Bitget's side).
      SMALL_ASSET_FEE_SYS_IN: The fee for converting small balances (credit on Bitget's side).
      DELIST_MARGIN_TOKEN_SOURCE_USER_OUT: A conversion of delisted collateral (debit).
      DELIST_MARGIN_TOKEN_TARGET_USER_IN: A conversion of delisted collateral (credit).
      DELIST_MARGIN_TOKEN_SOURCE_SYS_IN: A conversion of delisted collateral (credit on Bitget's side).
      DELIST_MARGIN_TOKEN_TARGET_SYS_OUT: A conversion of delisted collateral (debit on Bitget's side).
      DELIST_SMALL_BALANCE_USER_OUT: A small balance of delisted collateral (debit).
      DELIST_SMALL_BALANCE_SYS_IN: A small balance of delisted collateral (credit on Bitget's side).
      DELIST_SMALL_LIABILITY_USER_IN: A small debt in delisted collateral (credit).
      DELIST_SMALL_LIABILITY_SYS_OUT: A small debt in delisted collateral (debit on Bitget's side).
      CONFISCATE_TOKEN_USER_OUT: A confiscation (debit).
      CONFISCATE_TOKEN_SYS_IN: A confiscation (credit on Bitget's side).
      PAPTRADING_USER_IN: Demo funds (credit).
      PAPTRADING_USER_OUT: Demo funds (debit).
      RWA_CROSS_SETTLE_FEE_USER_IN: A dividend on a cross position (credit).
      RWA_CROSS_SETTLE_FEE_USER_OUT: A dividend on a cross position (debit).
      RWA_CONTRACT_MAIN_SETTLE_FEE_USER_IN: A dividend on a cross position (credit).
      RWA_CONTRACT_MAIN_SETTLE_FEE_USER_OUT: A dividend on a cross position (debit).
      RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_IN: A dividend on a cross position (credit on Bitget's side).
      RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_OUT: A dividend on a cross position (debit on Bitget's side).
      RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_IN: A dividend on a cross position (credit on Bitget's side).
      RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_OUT: A dividend on a cross position (debit on Bitget's side).
      RWA_FIXED_SETTLE_FEE_USER_IN: A dividend on an isolated position (credit).
      RWA_FIXED_SETTLE_FEE_USER_OUT: A dividend on an isolated position (debit).
      REBASE_COIN_SPLIT_IN: A stock split (credit).
      REBASE_COIN_SPLIT_OUT: A stock split (debit).
      REBASE_COIN_MERGE_IN: A reverse stock split (credit).
      REBASE_COIN_MERGE_OUT: A reverse stock split (debit).
      RESERVE_TRANSFER_IN: An institutional loan's reserve (credit).
      RESERVE_TRANSFER_OUT: An institutional loan's reserve (debit).
      INS_LOAN_DISBURSE_RESERVE_USER_OUT: An institutional loan's reserve (debit).
      INS_LOAN_REPAY_RESERVE_USER_IN: An institutional loan's reserve (credit).
      LIQ_FUND_IN: An institutional loan's risk fund (credit).
      LIQ_FUND_OUT: An institutional loan's risk fund (debit).
      INS_LOAN_REPAY_FUND_USER_IN: An institutional loan's risk fund (credit).
      LIQ_CONVERT_IN: A conversion to liquidate an institutional loan (credit).
      LIQ_CONVERT_OUT: A conversion to liquidate an institutional loan (debit).
      LIQ_CONVERT_USER_IN: A conversion to liquidate an institutional loan (credit).
      LIQ_CONVERT_USER_OUT: A conversion to liquidate an institutional loan (debit).
      LIQ_CONVERT_SYS_IN: A conversion to liquidate an institutional loan (credit on Bitget's side).
      LIQ_CONVERT_SYS_OUT: A conversion to liquidate an institutional loan (debit on Bitget's side).
      INS_LOAN_EXCHANGE_USER_IN: A conversion to liquidate an institutional loan (credit).
      INS_LOAN_EXCHANGE_USER_OUT: A conversion to liquidate an institutional loan (debit).
      LIQ_TRANSFER_IN: A transfer to liquidate an institutional loan (credit).
      LIQ_TRANSFER_OUT: A transfer to liquidate an institutional loan (debit).
      INS_LOAN_TRANSFER_USER_IN: A transfer to liquidate an institutional loan (credit).
      INS_LOAN_TRANSFER_USER_OUT: A transfer to liquidate an institutional loan (debit).
      BORROW: An institutional loan paid out.
      INS_LOAN_DISBURSE_USER_IN: An institutional loan paid out.
      REPAYMENT: An institutional loan repaid.
      INS_LOAN_REPAY_POOL_USER_OUT: An institutional loan repaid.
      INTEREST_REPAYMENT: Interest on an institutional loan.
      INS_LOAN_REPAY_INTEREST_USER_OUT: Interest on an institutional loan.
      LIQ_FEE: The fee for liquidating an institutional loan.
      INS_LOAN_REPAY_FEE_USER_OUT: The fee for liquidating an institutional loan.
      LIQ_REPAYMENT: An institutional loan repaid by liquidation.
      INS_LOAN_REPAY_NON_MARGIN_USER_OUT: An institutional loan repaid by liquidation.
      WITHDRAW_TRANSFER_OUT: A withdrawal.
      WITHDRAW_TRANSFER_IN: A withdrawal refunded.
      ON_CHAIN_TRANSFER_REFUND: A transfer back from on-chain trading.
      MT5_REFUND_IN: A transfer to MT5 refunded.
      TRACE_TRANSFER_REFUND_IN: A transfer for copy trading refunded.
      BGPAY_TRANSFER_OUT: A payment.
      BGPAY_REFUND_IN: A payment refunded.
      BONUS_GRANT_USER_IN: A bonus granted.
      BONUS_EXPIRE_USER_OUT: A bonus expired.
      BONUS_TRANSFER_USER_OUT: A bonus lost by a transfer.
      CONVERSION_UPON_DELISTING: An automatic loan on Bitget's side.
      RWA_CONTRACT_REBASE_USER_OPEN_LONG: A stock split opens a long.
      RWA_CONTRACT_REBASE_USER_OPEN_SHORT: A stock split opens a short.
      RWA_CONTRACT_REBASE_USER_CLOSE_LONG: A stock split closes a long.
      RWA_CONTRACT_REBASE_USER_CLOSE_SHORT: A stock split closes a short.
      RWA_CONTRACT_REBASE_USER_BUY_IN_SSM: A stock split buys in one-way mode.
      RWA_CONTRACT_REBASE_USER_SELL_IN_SSM: A stock split sells in one-way mode.
