# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the uta namespace."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from bitget_protocol._enum import OpenEnum

if TYPE_CHECKING:
    from bitget_protocol import meanings


class CollateralLimitStatus(OpenEnum):
    """How near a coin is to a cap on its use as collateral."""

    NORMAL = "normal"
    """Well below, or not capped."""
    USER_WARNING = "user_warning"
    """Near the user's cap."""
    PLATFORM_WARNING = "platform_warning"
    """Near Bitget's overall cap."""
    USER_LIMITED = "user_limited"
    """At the user's cap."""
    PLATFORM_LIMITED = "platform_limited"
    """At Bitget's overall cap."""


CollateralLimitStatusLike = (
    CollateralLimitStatus | Literal["normal", "user_warning", "platform_warning", "user_limited", "platform_limited"]
)


class ApiKeyPermission(OpenEnum):
    """An area that an API key may use."""

    UTA_TRADE = "uta_trade"
    """Trading."""
    UTA_MGT = "uta_mgt"
    """Managing the account."""
    WITHDRAW = "withdraw"
    """Withdrawals."""
    COPY_FUTURES_ORDER = "copy_futures_order"
    """Orders in futures copy trading."""
    COPY_FUTURES_POSITION = "copy_futures_position"
    """Positions in futures copy trading."""


ApiKeyPermissionLike = (
    ApiKeyPermission | Literal["uta_trade", "uta_mgt", "withdraw", "copy_futures_order", "copy_futures_position"]
)


class BillType(OpenEnum):
    """What changed a balance of the trading account. The tax report has its own names for some causes."""

    ORDER_DEALT_IN = "ORDER_DEALT_IN"
    """Coins received in a spot trade."""
    ORDER_DEALT_FROZEN_OUT = "ORDER_DEALT_FROZEN_OUT"
    """Coins paid in a spot trade."""
    ORDER_PLF_FEE_OUT = "ORDER_PLF_FEE_OUT"
    """A fee paid in Bitget's token."""
    INTEREST_SETTLEMENT_OUT = "INTEREST_SETTLEMENT_OUT"
    """Interest."""
    OPEN_LONG = "OPEN_LONG"
    """A long opened."""
    OPEN_SHORT = "OPEN_SHORT"
    """A short opened."""
    CLOSE_LONG = "CLOSE_LONG"
    """A long closed."""
    CLOSE_SHORT = "CLOSE_SHORT"
    """A short closed."""
    BUY_DEAL = "BUY_DEAL"
    """A buy in one-way mode."""
    SELL_DEAL = "SELL_DEAL"
    """A sell in one-way mode."""
    FORCE_CLOSE_LONG = "FORCE_CLOSE_LONG"
    """A long shrunk by force."""
    FORCE_CLOSE_SHORT = "FORCE_CLOSE_SHORT"
    """A short shrunk by force."""
    FORCE_BUY_SSM = "FORCE_BUY_SSM"
    """A forced buy in one-way mode."""
    FORCE_SELL_SSM = "FORCE_SELL_SSM"
    """A forced sell in one-way mode."""
    BURST_CLOSE_LONG = "BURST_CLOSE_LONG"
    """A long liquidated."""
    BURST_CLOSE_SHORT = "BURST_CLOSE_SHORT"
    """A short liquidated."""
    BURST_BUY_SSM = "BURST_BUY_SSM"
    """A liquidating buy in one-way mode."""
    BURST_SELL_SSM = "BURST_SELL_SSM"
    """A liquidating sell in one-way mode."""
    ADL_CLOSE_LONG = "ADL_CLOSE_LONG"
    """A long auto-deleveraged."""
    ADL_CLOSE_SHORT = "ADL_CLOSE_SHORT"
    """A short auto-deleveraged."""
    DELIVERY_LONG = "DELIVERY_LONG"
    """A long delivered."""
    DELIVERY_SHORT = "DELIVERY_SHORT"
    """A short delivered."""
    RISK_LIQ_USER_IN = "RISK_LIQ_USER_IN"
    """A credit from settling debt."""
    RISK_LIQ_USER_OUT = "RISK_LIQ_USER_OUT"
    """A debit from settling debt."""
    RISK_LIQ_DEFAULT_USER_IN = "RISK_LIQ_DEFAULT_USER_IN"
    """A credit from settling a default."""
    ADL_BUY_IN_SINGLE_SIDE_MODE = "ADL_BUY_IN_SINGLE_SIDE_MODE"
    """An auto-deleveraging buy in one-way mode."""
    ADL_SELL_IN_SINGLE_SIDE_MODE = "ADL_SELL_IN_SINGLE_SIDE_MODE"
    """An auto-deleveraging sell in one-way mode."""
    OFFSET_REDUCE_CLOSE_LONG = "OFFSET_REDUCE_CLOSE_LONG"
    """A long netted by force."""
    OFFSET_REDUCE_CLOSE_SHORT = "OFFSET_REDUCE_CLOSE_SHORT"
    """A short netted by force."""
    CONTRACT_MAIN_SETTLE_FEE_USER_IN = "CONTRACT_MAIN_SETTLE_FEE_USER_IN"
    """Funding (credit)."""
    CONTRACT_MAIN_SETTLE_FEE_USER_OUT = "CONTRACT_MAIN_SETTLE_FEE_USER_OUT"
    """Funding (debit)."""
    FIXED_OPEN_LONG = "FIXED_OPEN_LONG"
    """A long opened (isolated)."""
    FIXED_OPEN_SHORT = "FIXED_OPEN_SHORT"
    """A short opened (isolated)."""
    FIXED_CLOSE_LONG = "FIXED_CLOSE_LONG"
    """A long closed (isolated)."""
    FIXED_CLOSE_SHORT = "FIXED_CLOSE_SHORT"
    """A short closed (isolated)."""
    FIXED_BUY_DEAL = "FIXED_BUY_DEAL"
    """A buy in one-way mode (isolated)."""
    FIXED_SELL_DEAL = "FIXED_SELL_DEAL"
    """A sell in one-way mode (isolated)."""
    FIXED_FORCE_CLOSE_LONG = "FIXED_FORCE_CLOSE_LONG"
    """A long shrunk by force (isolated)."""
    FIXED_FORCE_CLOSE_SHORT = "FIXED_FORCE_CLOSE_SHORT"
    """A short shrunk by force (isolated)."""
    FIXED_FORCE_BUY_SSM = "FIXED_FORCE_BUY_SSM"
    """A forced buy in one-way mode (isolated)."""
    FIXED_FORCE_SELL_SSM = "FIXED_FORCE_SELL_SSM"
    """A forced sell in one-way mode (isolated)."""
    FIXED_BURST_CLOSE_LONG = "FIXED_BURST_CLOSE_LONG"
    """A long liquidated (isolated)."""
    FIXED_BURST_CLOSE_SHORT = "FIXED_BURST_CLOSE_SHORT"
    """A short liquidated (isolated)."""
    FIXED_BURST_BUY_SSM = "FIXED_BURST_BUY_SSM"
    """A liquidating buy in one-way mode (isolated)."""
    FIXED_BURST_SELL_SSM = "FIXED_BURST_SELL_SSM"
    """A liquidating sell in one-way mode (isolated)."""
    FIXED_ADL_CLOSE_LONG = "FIXED_ADL_CLOSE_LONG"
    """A long auto-deleveraged (isolated)."""
    FIXED_ADL_CLOSE_SHORT = "FIXED_ADL_CLOSE_SHORT"
    """A short auto-deleveraged (isolated)."""
    FIXED_DELIVERY_LONG = "FIXED_DELIVERY_LONG"
    """A long delivered (isolated)."""
    FIXED_DELIVERY_SHORT = "FIXED_DELIVERY_SHORT"
    """A short delivered (isolated)."""
    FIXED_RISK_LIQ_USER_IN = "FIXED_RISK_LIQ_USER_IN"
    """A credit from settling debt (isolated)."""
    FIXED_RISK_LIQ_USER_OUT = "FIXED_RISK_LIQ_USER_OUT"
    """A debit from settling debt (isolated)."""
    FIXED_RISK_LIQ_DEFAULT_USER_IN = "FIXED_RISK_LIQ_DEFAULT_USER_IN"
    """A credit from settling a default (isolated)."""
    MARGIN_OPEN_LONG = "MARGIN_OPEN_LONG"
    """A long opened (isolated)."""
    MARGIN_OPEN_SHORT = "MARGIN_OPEN_SHORT"
    """A short opened (isolated)."""
    MARIN_BUY_DEAL = "MARIN_BUY_DEAL"
    """A buy in one-way mode (isolated)."""
    MARIN_SELL_DEAL = "MARIN_SELL_DEAL"
    """A sell in one-way mode (isolated)."""
    INCREASE_MARGIN = "INCREASE_MARGIN"
    """Isolated margin added."""
    FIXED_INCREASE_MARGIN = "FIXED_INCREASE_MARGIN"
    """Isolated margin added."""
    REDUCE_MARGIN = "REDUCE_MARGIN"
    """Isolated margin taken out."""
    FIXED_REDUCE_MARGIN = "FIXED_REDUCE_MARGIN"
    """Isolated margin taken out."""
    MARGIN_BACK = "MARGIN_BACK"
    """Isolated margin returned."""
    FIXED_BACK = "FIXED_BACK"
    """Isolated margin returned."""
    MARGIN_LEVER_POS_IN = "MARGIN_LEVER_POS_IN"
    """Isolated margin added for a new leverage."""
    FIXED_LEVER_POS_IN = "FIXED_LEVER_POS_IN"
    """Isolated margin added for a new leverage."""
    MARGIN_LEVER_ORDER_FROZEN = "MARGIN_LEVER_ORDER_FROZEN"
    """Isolated order margin held for a new leverage."""
    MARGIN_LEVER_ORDER_REFROZEN = "MARGIN_LEVER_ORDER_REFROZEN"
    """Isolated order margin freed by a new leverage."""
    FIXED_ORDER_PLACE_FROZEN = "FIXED_ORDER_PLACE_FROZEN"
    """Isolated margin held for an order."""
    FIXED_ORDER_FROZEN_RETURN = "FIXED_ORDER_FROZEN_RETURN"
    """Isolated margin freed from an order."""
    FIXED_OFFSET_IN_SSM_LONG = "FIXED_OFFSET_IN_SSM_LONG"
    """An isolated long shrunk."""
    FIXED_OFFSET_IN_SSM_SHORT = "FIXED_OFFSET_IN_SSM_SHORT"
    """An isolated short shrunk."""
    MARGIN_OFFSET_IN_SSM_LONG = "MARGIN_OFFSET_IN_SSM_LONG"
    """An isolated long shrunk by a reduce-only order."""
    MARGIN_OFFSET_IN_SSM_SHORT = "MARGIN_OFFSET_IN_SSM_SHORT"
    """An isolated short shrunk by a reduce-only order."""
    FIXED_REDUCE_ONLY_OFFSET_IN_SSM_LONG = "FIXED_REDUCE_ONLY_OFFSET_IN_SSM_LONG"
    """An isolated long shrunk by a reduce-only order."""
    FIXED_REDUCE_ONLY_OFFSET_IN_SSM_SHORT = "FIXED_REDUCE_ONLY_OFFSET_IN_SSM_SHORT"
    """An isolated short shrunk by a reduce-only order."""
    MARGIN_SETTLE_FEE_USER_IN = "MARGIN_SETTLE_FEE_USER_IN"
    """Isolated funding (credit)."""
    MARGIN_SETTLE_FEE_USER_OUT = "MARGIN_SETTLE_FEE_USER_OUT"
    """Isolated funding (debit)."""
    FIXED_SETTLE_FEE_USER_IN = "FIXED_SETTLE_FEE_USER_IN"
    """Isolated funding (credit)."""
    FIXED_SETTLE_FEE_USER_OUT = "FIXED_SETTLE_FEE_USER_OUT"
    """Isolated funding (debit)."""
    TRANSFER_IN = "TRANSFER_IN"
    """A transfer (credit)."""
    TRANSFER_OUT = "TRANSFER_OUT"
    """A transfer (debit)."""
    SYSTEM_TRANSFER_IN = "SYSTEM_TRANSFER_IN"
    """A transfer by Bitget (credit)."""
    SYSTEM_TRANSFER_OUT = "SYSTEM_TRANSFER_OUT"
    """A transfer by Bitget (debit)."""
    ON_CHAIN_TRANSFER_OUT = "ON_CHAIN_TRANSFER_OUT"
    """A transfer for on-chain trading (debit)."""
    MT5_TRANSFER_IN = "MT5_TRANSFER_IN"
    """A transfer with MT5 (credit)."""
    MT5_TRANSFER_OUT = "MT5_TRANSFER_OUT"
    """A transfer with MT5 (debit)."""
    TRACE_TRANSFER_USER_IN = "TRACE_TRANSFER_USER_IN"
    """A transfer for copy trading (credit)."""
    TRACE_TRANSFER_USER_OUT = "TRACE_TRANSFER_USER_OUT"
    """A transfer for copy trading (debit)."""
    TRACE_LOCK_USER_IN = "TRACE_LOCK_USER_IN"
    """Funds held for copy trading (credit)."""
    TRACE_LOCK_USER_OUT = "TRACE_LOCK_USER_OUT"
    """Funds held for copy trading (debit)."""
    TRACE_SHARE_BENEFIT_USER_IN = "TRACE_SHARE_BENEFIT_USER_IN"
    """A share of copy trading profit (credit)."""
    TRACE_SHARE_BENEFIT_USER_OUT = "TRACE_SHARE_BENEFIT_USER_OUT"
    """A share of copy trading profit (debit)."""
    TRACE_SHARE_BENEFIT_SYSTEM_IN = "TRACE_SHARE_BENEFIT_SYSTEM_IN"
    """A share of copy trading profit (credit on Bitget's side)."""
    TRACE_SHARE_BENEFIT_SYSTEM_OUT = "TRACE_SHARE_BENEFIT_SYSTEM_OUT"
    """A share of copy trading profit (debit on Bitget's side)."""
    FINANCIAL_TRANSFER_IN = "FINANCIAL_TRANSFER_IN"
    """A transfer with Earn (credit)."""
    FINANCIAL_TRANSFER_OUT = "FINANCIAL_TRANSFER_OUT"
    """A transfer with Earn (debit)."""
    CONVERT_TRANSFER_IN = "CONVERT_TRANSFER_IN"
    """A conversion (credit)."""
    CONVERT_TRANSFER_OUT = "CONVERT_TRANSFER_OUT"
    """A conversion (debit)."""
    EXCHANGE_SOURCE_TOKEN_USER_OUT = "EXCHANGE_SOURCE_TOKEN_USER_OUT"
    """A conversion to repay debt (debit)."""
    EXCHANGE_TARGET_TOKEN_USER_IN = "EXCHANGE_TARGET_TOKEN_USER_IN"
    """A conversion to repay debt (credit)."""
    REPAY_SOURCE_USER_OUT = "REPAY_SOURCE_USER_OUT"
    """A conversion to repay debt (debit)."""
    REPAY_TARGET_USER_IN = "REPAY_TARGET_USER_IN"
    """A conversion to repay debt (credit)."""
    RISK_SOURCE_USER_OUT = "RISK_SOURCE_USER_OUT"
    """A conversion in a liquidation (debit)."""
    RISK_TARGET_USER_IN = "RISK_TARGET_USER_IN"
    """A conversion in a liquidation (credit)."""
    SMALL_ASSET_SOURCE_TOKEN_USER_OUT = "SMALL_ASSET_SOURCE_TOKEN_USER_OUT"
    """A conversion of small balances (debit)."""
    SMALL_ASSET_TARGET_TOKEN_USER_IN = "SMALL_ASSET_TARGET_TOKEN_USER_IN"
    """A conversion of small balances (credit)."""
    SMALL_ASSET_SOURCE_TOKEN_SYS_IN = "SMALL_ASSET_SOURCE_TOKEN_SYS_IN"
    """A conversion of small balances (credit on Bitget's side)."""
    SMALL_ASSET_TARGET_TOKEN_SYS_OUT = "SMALL_ASSET_TARGET_TOKEN_SYS_OUT"
    """A conversion of small balances (debit on Bitget's side)."""
    SMALL_ASSET_FEE_SYS_IN = "SMALL_ASSET_FEE_SYS_IN"
    """The fee for converting small balances (credit on Bitget's side)."""
    DELIST_MARGIN_TOKEN_SOURCE_USER_OUT = "DELIST_MARGIN_TOKEN_SOURCE_USER_OUT"
    """A conversion of delisted collateral (debit)."""
    DELIST_MARGIN_TOKEN_TARGET_USER_IN = "DELIST_MARGIN_TOKEN_TARGET_USER_IN"
    """A conversion of delisted collateral (credit)."""
    DELIST_MARGIN_TOKEN_SOURCE_SYS_IN = "DELIST_MARGIN_TOKEN_SOURCE_SYS_IN"
    """A conversion of delisted collateral (credit on Bitget's side)."""
    DELIST_MARGIN_TOKEN_TARGET_SYS_OUT = "DELIST_MARGIN_TOKEN_TARGET_SYS_OUT"
    """A conversion of delisted collateral (debit on Bitget's side)."""
    DELIST_SMALL_BALANCE_USER_OUT = "DELIST_SMALL_BALANCE_USER_OUT"
    """A small balance of delisted collateral (debit)."""
    DELIST_SMALL_BALANCE_SYS_IN = "DELIST_SMALL_BALANCE_SYS_IN"
    """A small balance of delisted collateral (credit on Bitget's side)."""
    DELIST_SMALL_LIABILITY_USER_IN = "DELIST_SMALL_LIABILITY_USER_IN"
    """A small debt in delisted collateral (credit)."""
    DELIST_SMALL_LIABILITY_SYS_OUT = "DELIST_SMALL_LIABILITY_SYS_OUT"
    """A small debt in delisted collateral (debit on Bitget's side)."""
    CONFISCATE_TOKEN_USER_OUT = "CONFISCATE_TOKEN_USER_OUT"
    """A confiscation (debit)."""
    CONFISCATE_TOKEN_SYS_IN = "CONFISCATE_TOKEN_SYS_IN"
    """A confiscation (credit on Bitget's side)."""
    PAPTRADING_USER_IN = "PAPTRADING_USER_IN"
    """Demo funds (credit)."""
    PAPTRADING_USER_OUT = "PAPTRADING_USER_OUT"
    """Demo funds (debit)."""
    RWA_CROSS_SETTLE_FEE_USER_IN = "RWA_CROSS_SETTLE_FEE_USER_IN"
    """A dividend on a cross position (credit)."""
    RWA_CROSS_SETTLE_FEE_USER_OUT = "RWA_CROSS_SETTLE_FEE_USER_OUT"
    """A dividend on a cross position (debit)."""
    RWA_CONTRACT_MAIN_SETTLE_FEE_USER_IN = "RWA_CONTRACT_MAIN_SETTLE_FEE_USER_IN"
    """A dividend on a cross position (credit)."""
    RWA_CONTRACT_MAIN_SETTLE_FEE_USER_OUT = "RWA_CONTRACT_MAIN_SETTLE_FEE_USER_OUT"
    """A dividend on a cross position (debit)."""
    RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_IN = "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_IN"
    """A dividend on a cross position (credit on Bitget's side)."""
    RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_OUT = "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_OUT"
    """A dividend on a cross position (debit on Bitget's side)."""
    RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_IN = "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_IN"
    """A dividend on a cross position (credit on Bitget's side)."""
    RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_OUT = "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_OUT"
    """A dividend on a cross position (debit on Bitget's side)."""
    RWA_FIXED_SETTLE_FEE_USER_IN = "RWA_FIXED_SETTLE_FEE_USER_IN"
    """A dividend on an isolated position (credit)."""
    RWA_FIXED_SETTLE_FEE_USER_OUT = "RWA_FIXED_SETTLE_FEE_USER_OUT"
    """A dividend on an isolated position (debit)."""
    REBASE_COIN_SPLIT_IN = "REBASE_COIN_SPLIT_IN"
    """A stock split (credit)."""
    REBASE_COIN_SPLIT_OUT = "REBASE_COIN_SPLIT_OUT"
    """A stock split (debit)."""
    REBASE_COIN_MERGE_IN = "REBASE_COIN_MERGE_IN"
    """A reverse stock split (credit)."""
    REBASE_COIN_MERGE_OUT = "REBASE_COIN_MERGE_OUT"
    """A reverse stock split (debit)."""
    RESERVE_TRANSFER_IN = "RESERVE_TRANSFER_IN"
    """An institutional loan's reserve (credit)."""
    RESERVE_TRANSFER_OUT = "RESERVE_TRANSFER_OUT"
    """An institutional loan's reserve (debit)."""
    INS_LOAN_DISBURSE_RESERVE_USER_OUT = "INS_LOAN_DISBURSE_RESERVE_USER_OUT"
    """An institutional loan's reserve (debit)."""
    INS_LOAN_REPAY_RESERVE_USER_IN = "INS_LOAN_REPAY_RESERVE_USER_IN"
    """An institutional loan's reserve (credit)."""
    LIQ_FUND_IN = "LIQ_FUND_IN"
    """An institutional loan's risk fund (credit)."""
    LIQ_FUND_OUT = "LIQ_FUND_OUT"
    """An institutional loan's risk fund (debit)."""
    INS_LOAN_REPAY_FUND_USER_IN = "INS_LOAN_REPAY_FUND_USER_IN"
    """An institutional loan's risk fund (credit)."""
    LIQ_CONVERT_IN = "LIQ_CONVERT_IN"
    """A conversion to liquidate an institutional loan (credit)."""
    LIQ_CONVERT_OUT = "LIQ_CONVERT_OUT"
    """A conversion to liquidate an institutional loan (debit)."""
    LIQ_CONVERT_USER_IN = "LIQ_CONVERT_USER_IN"
    """A conversion to liquidate an institutional loan (credit)."""
    LIQ_CONVERT_USER_OUT = "LIQ_CONVERT_USER_OUT"
    """A conversion to liquidate an institutional loan (debit)."""
    LIQ_CONVERT_SYS_IN = "LIQ_CONVERT_SYS_IN"
    """A conversion to liquidate an institutional loan (credit on Bitget's side)."""
    LIQ_CONVERT_SYS_OUT = "LIQ_CONVERT_SYS_OUT"
    """A conversion to liquidate an institutional loan (debit on Bitget's side)."""
    INS_LOAN_EXCHANGE_USER_IN = "INS_LOAN_EXCHANGE_USER_IN"
    """A conversion to liquidate an institutional loan (credit)."""
    INS_LOAN_EXCHANGE_USER_OUT = "INS_LOAN_EXCHANGE_USER_OUT"
    """A conversion to liquidate an institutional loan (debit)."""
    LIQ_TRANSFER_IN = "LIQ_TRANSFER_IN"
    """A transfer to liquidate an institutional loan (credit)."""
    LIQ_TRANSFER_OUT = "LIQ_TRANSFER_OUT"
    """A transfer to liquidate an institutional loan (debit)."""
    INS_LOAN_TRANSFER_USER_IN = "INS_LOAN_TRANSFER_USER_IN"
    """A transfer to liquidate an institutional loan (credit)."""
    INS_LOAN_TRANSFER_USER_OUT = "INS_LOAN_TRANSFER_USER_OUT"
    """A transfer to liquidate an institutional loan (debit)."""
    BORROW = "BORROW"
    """An institutional loan paid out."""
    INS_LOAN_DISBURSE_USER_IN = "INS_LOAN_DISBURSE_USER_IN"
    """An institutional loan paid out."""
    REPAYMENT = "REPAYMENT"
    """An institutional loan repaid."""
    INS_LOAN_REPAY_POOL_USER_OUT = "INS_LOAN_REPAY_POOL_USER_OUT"
    """An institutional loan repaid."""
    INTEREST_REPAYMENT = "INTEREST_REPAYMENT"
    """Interest on an institutional loan."""
    INS_LOAN_REPAY_INTEREST_USER_OUT = "INS_LOAN_REPAY_INTEREST_USER_OUT"
    """Interest on an institutional loan."""
    LIQ_FEE = "LIQ_FEE"
    """The fee for liquidating an institutional loan."""
    INS_LOAN_REPAY_FEE_USER_OUT = "INS_LOAN_REPAY_FEE_USER_OUT"
    """The fee for liquidating an institutional loan."""
    LIQ_REPAYMENT = "LIQ_REPAYMENT"
    """An institutional loan repaid by liquidation."""
    INS_LOAN_REPAY_NON_MARGIN_USER_OUT = "INS_LOAN_REPAY_NON_MARGIN_USER_OUT"
    """An institutional loan repaid by liquidation."""
    WITHDRAW_TRANSFER_OUT = "WITHDRAW_TRANSFER_OUT"
    """A withdrawal."""
    WITHDRAW_TRANSFER_IN = "WITHDRAW_TRANSFER_IN"
    """A withdrawal refunded."""
    ON_CHAIN_TRANSFER_REFUND = "ON_CHAIN_TRANSFER_REFUND"
    """A transfer back from on-chain trading."""
    MT5_REFUND_IN = "MT5_REFUND_IN"
    """A transfer to MT5 refunded."""
    TRACE_TRANSFER_REFUND_IN = "TRACE_TRANSFER_REFUND_IN"
    """A transfer for copy trading refunded."""
    BGPAY_TRANSFER_OUT = "BGPAY_TRANSFER_OUT"
    """A payment."""
    BGPAY_REFUND_IN = "BGPAY_REFUND_IN"
    """A payment refunded."""
    BONUS_GRANT_USER_IN = "BONUS_GRANT_USER_IN"
    """A bonus granted."""
    BONUS_EXPIRE_USER_OUT = "BONUS_EXPIRE_USER_OUT"
    """A bonus expired."""
    BONUS_TRANSFER_USER_OUT = "BONUS_TRANSFER_USER_OUT"
    """A bonus lost by a transfer."""
    CONVERSION_UPON_DELISTING = "CONVERSION_UPON_DELISTING"
    """An automatic loan on Bitget's side."""
    RWA_CONTRACT_REBASE_USER_OPEN_LONG = "RWA_CONTRACT_REBASE_USER_OPEN_LONG"
    """A stock split opens a long."""
    RWA_CONTRACT_REBASE_USER_OPEN_SHORT = "RWA_CONTRACT_REBASE_USER_OPEN_SHORT"
    """A stock split opens a short."""
    RWA_CONTRACT_REBASE_USER_CLOSE_LONG = "RWA_CONTRACT_REBASE_USER_CLOSE_LONG"
    """A stock split closes a long."""
    RWA_CONTRACT_REBASE_USER_CLOSE_SHORT = "RWA_CONTRACT_REBASE_USER_CLOSE_SHORT"
    """A stock split closes a short."""
    RWA_CONTRACT_REBASE_USER_BUY_IN_SSM = "RWA_CONTRACT_REBASE_USER_BUY_IN_SSM"
    """A stock split buys in one-way mode."""
    RWA_CONTRACT_REBASE_USER_SELL_IN_SSM = "RWA_CONTRACT_REBASE_USER_SELL_IN_SSM"
    """A stock split sells in one-way mode."""

    @property
    def entry_kind(self) -> meanings.EntryKind:
        """What kind of change to a balance it is, in the same words for every bill and tax record."""
        return _ENTRY_KIND_BY_BILL_TYPE.get(self, "other")


BillTypeLike = (
    BillType
    | Literal[
        "ORDER_DEALT_IN",
        "ORDER_DEALT_FROZEN_OUT",
        "ORDER_PLF_FEE_OUT",
        "INTEREST_SETTLEMENT_OUT",
        "OPEN_LONG",
        "OPEN_SHORT",
        "CLOSE_LONG",
        "CLOSE_SHORT",
        "BUY_DEAL",
        "SELL_DEAL",
        "FORCE_CLOSE_LONG",
        "FORCE_CLOSE_SHORT",
        "FORCE_BUY_SSM",
        "FORCE_SELL_SSM",
        "BURST_CLOSE_LONG",
        "BURST_CLOSE_SHORT",
        "BURST_BUY_SSM",
        "BURST_SELL_SSM",
        "ADL_CLOSE_LONG",
        "ADL_CLOSE_SHORT",
        "DELIVERY_LONG",
        "DELIVERY_SHORT",
        "RISK_LIQ_USER_IN",
        "RISK_LIQ_USER_OUT",
        "RISK_LIQ_DEFAULT_USER_IN",
        "ADL_BUY_IN_SINGLE_SIDE_MODE",
        "ADL_SELL_IN_SINGLE_SIDE_MODE",
        "OFFSET_REDUCE_CLOSE_LONG",
        "OFFSET_REDUCE_CLOSE_SHORT",
        "CONTRACT_MAIN_SETTLE_FEE_USER_IN",
        "CONTRACT_MAIN_SETTLE_FEE_USER_OUT",
        "FIXED_OPEN_LONG",
        "FIXED_OPEN_SHORT",
        "FIXED_CLOSE_LONG",
        "FIXED_CLOSE_SHORT",
        "FIXED_BUY_DEAL",
        "FIXED_SELL_DEAL",
        "FIXED_FORCE_CLOSE_LONG",
        "FIXED_FORCE_CLOSE_SHORT",
        "FIXED_FORCE_BUY_SSM",
        "FIXED_FORCE_SELL_SSM",
        "FIXED_BURST_CLOSE_LONG",
        "FIXED_BURST_CLOSE_SHORT",
        "FIXED_BURST_BUY_SSM",
        "FIXED_BURST_SELL_SSM",
        "FIXED_ADL_CLOSE_LONG",
        "FIXED_ADL_CLOSE_SHORT",
        "FIXED_DELIVERY_LONG",
        "FIXED_DELIVERY_SHORT",
        "FIXED_RISK_LIQ_USER_IN",
        "FIXED_RISK_LIQ_USER_OUT",
        "FIXED_RISK_LIQ_DEFAULT_USER_IN",
        "MARGIN_OPEN_LONG",
        "MARGIN_OPEN_SHORT",
        "MARIN_BUY_DEAL",
        "MARIN_SELL_DEAL",
        "INCREASE_MARGIN",
        "FIXED_INCREASE_MARGIN",
        "REDUCE_MARGIN",
        "FIXED_REDUCE_MARGIN",
        "MARGIN_BACK",
        "FIXED_BACK",
        "MARGIN_LEVER_POS_IN",
        "FIXED_LEVER_POS_IN",
        "MARGIN_LEVER_ORDER_FROZEN",
        "MARGIN_LEVER_ORDER_REFROZEN",
        "FIXED_ORDER_PLACE_FROZEN",
        "FIXED_ORDER_FROZEN_RETURN",
        "FIXED_OFFSET_IN_SSM_LONG",
        "FIXED_OFFSET_IN_SSM_SHORT",
        "MARGIN_OFFSET_IN_SSM_LONG",
        "MARGIN_OFFSET_IN_SSM_SHORT",
        "FIXED_REDUCE_ONLY_OFFSET_IN_SSM_LONG",
        "FIXED_REDUCE_ONLY_OFFSET_IN_SSM_SHORT",
        "MARGIN_SETTLE_FEE_USER_IN",
        "MARGIN_SETTLE_FEE_USER_OUT",
        "FIXED_SETTLE_FEE_USER_IN",
        "FIXED_SETTLE_FEE_USER_OUT",
        "TRANSFER_IN",
        "TRANSFER_OUT",
        "SYSTEM_TRANSFER_IN",
        "SYSTEM_TRANSFER_OUT",
        "ON_CHAIN_TRANSFER_OUT",
        "MT5_TRANSFER_IN",
        "MT5_TRANSFER_OUT",
        "TRACE_TRANSFER_USER_IN",
        "TRACE_TRANSFER_USER_OUT",
        "TRACE_LOCK_USER_IN",
        "TRACE_LOCK_USER_OUT",
        "TRACE_SHARE_BENEFIT_USER_IN",
        "TRACE_SHARE_BENEFIT_USER_OUT",
        "TRACE_SHARE_BENEFIT_SYSTEM_IN",
        "TRACE_SHARE_BENEFIT_SYSTEM_OUT",
        "FINANCIAL_TRANSFER_IN",
        "FINANCIAL_TRANSFER_OUT",
        "CONVERT_TRANSFER_IN",
        "CONVERT_TRANSFER_OUT",
        "EXCHANGE_SOURCE_TOKEN_USER_OUT",
        "EXCHANGE_TARGET_TOKEN_USER_IN",
        "REPAY_SOURCE_USER_OUT",
        "REPAY_TARGET_USER_IN",
        "RISK_SOURCE_USER_OUT",
        "RISK_TARGET_USER_IN",
        "SMALL_ASSET_SOURCE_TOKEN_USER_OUT",
        "SMALL_ASSET_TARGET_TOKEN_USER_IN",
        "SMALL_ASSET_SOURCE_TOKEN_SYS_IN",
        "SMALL_ASSET_TARGET_TOKEN_SYS_OUT",
        "SMALL_ASSET_FEE_SYS_IN",
        "DELIST_MARGIN_TOKEN_SOURCE_USER_OUT",
        "DELIST_MARGIN_TOKEN_TARGET_USER_IN",
        "DELIST_MARGIN_TOKEN_SOURCE_SYS_IN",
        "DELIST_MARGIN_TOKEN_TARGET_SYS_OUT",
        "DELIST_SMALL_BALANCE_USER_OUT",
        "DELIST_SMALL_BALANCE_SYS_IN",
        "DELIST_SMALL_LIABILITY_USER_IN",
        "DELIST_SMALL_LIABILITY_SYS_OUT",
        "CONFISCATE_TOKEN_USER_OUT",
        "CONFISCATE_TOKEN_SYS_IN",
        "PAPTRADING_USER_IN",
        "PAPTRADING_USER_OUT",
        "RWA_CROSS_SETTLE_FEE_USER_IN",
        "RWA_CROSS_SETTLE_FEE_USER_OUT",
        "RWA_CONTRACT_MAIN_SETTLE_FEE_USER_IN",
        "RWA_CONTRACT_MAIN_SETTLE_FEE_USER_OUT",
        "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_IN",
        "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_OUT",
        "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_IN",
        "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_OUT",
        "RWA_FIXED_SETTLE_FEE_USER_IN",
        "RWA_FIXED_SETTLE_FEE_USER_OUT",
        "REBASE_COIN_SPLIT_IN",
        "REBASE_COIN_SPLIT_OUT",
        "REBASE_COIN_MERGE_IN",
        "REBASE_COIN_MERGE_OUT",
        "RESERVE_TRANSFER_IN",
        "RESERVE_TRANSFER_OUT",
        "INS_LOAN_DISBURSE_RESERVE_USER_OUT",
        "INS_LOAN_REPAY_RESERVE_USER_IN",
        "LIQ_FUND_IN",
        "LIQ_FUND_OUT",
        "INS_LOAN_REPAY_FUND_USER_IN",
        "LIQ_CONVERT_IN",
        "LIQ_CONVERT_OUT",
        "LIQ_CONVERT_USER_IN",
        "LIQ_CONVERT_USER_OUT",
        "LIQ_CONVERT_SYS_IN",
        "LIQ_CONVERT_SYS_OUT",
        "INS_LOAN_EXCHANGE_USER_IN",
        "INS_LOAN_EXCHANGE_USER_OUT",
        "LIQ_TRANSFER_IN",
        "LIQ_TRANSFER_OUT",
        "INS_LOAN_TRANSFER_USER_IN",
        "INS_LOAN_TRANSFER_USER_OUT",
        "BORROW",
        "INS_LOAN_DISBURSE_USER_IN",
        "REPAYMENT",
        "INS_LOAN_REPAY_POOL_USER_OUT",
        "INTEREST_REPAYMENT",
        "INS_LOAN_REPAY_INTEREST_USER_OUT",
        "LIQ_FEE",
        "INS_LOAN_REPAY_FEE_USER_OUT",
        "LIQ_REPAYMENT",
        "INS_LOAN_REPAY_NON_MARGIN_USER_OUT",
        "WITHDRAW_TRANSFER_OUT",
        "WITHDRAW_TRANSFER_IN",
        "ON_CHAIN_TRANSFER_REFUND",
        "MT5_REFUND_IN",
        "TRACE_TRANSFER_REFUND_IN",
        "BGPAY_TRANSFER_OUT",
        "BGPAY_REFUND_IN",
        "BONUS_GRANT_USER_IN",
        "BONUS_EXPIRE_USER_OUT",
        "BONUS_TRANSFER_USER_OUT",
        "CONVERSION_UPON_DELISTING",
        "RWA_CONTRACT_REBASE_USER_OPEN_LONG",
        "RWA_CONTRACT_REBASE_USER_OPEN_SHORT",
        "RWA_CONTRACT_REBASE_USER_CLOSE_LONG",
        "RWA_CONTRACT_REBASE_USER_CLOSE_SHORT",
        "RWA_CONTRACT_REBASE_USER_BUY_IN_SSM",
        "RWA_CONTRACT_REBASE_USER_SELL_IN_SSM",
    ]
)
_ENTRY_KIND_BY_BILL_TYPE: dict[str, meanings.EntryKind] = {
    "ORDER_DEALT_IN": "trade",
    "ORDER_DEALT_FROZEN_OUT": "trade",
    "ORDER_PLF_FEE_OUT": "fee",
    "INTEREST_SETTLEMENT_OUT": "interest",
    "OPEN_LONG": "trade",
    "OPEN_SHORT": "trade",
    "CLOSE_LONG": "trade",
    "CLOSE_SHORT": "trade",
    "BUY_DEAL": "trade",
    "SELL_DEAL": "trade",
    "FORCE_CLOSE_LONG": "liquidation",
    "FORCE_CLOSE_SHORT": "liquidation",
    "FORCE_BUY_SSM": "liquidation",
    "FORCE_SELL_SSM": "liquidation",
    "BURST_CLOSE_LONG": "liquidation",
    "BURST_CLOSE_SHORT": "liquidation",
    "BURST_BUY_SSM": "liquidation",
    "BURST_SELL_SSM": "liquidation",
    "ADL_CLOSE_LONG": "trade",
    "ADL_CLOSE_SHORT": "trade",
    "DELIVERY_LONG": "trade",
    "DELIVERY_SHORT": "trade",
    "RISK_LIQ_USER_IN": "liquidation",
    "RISK_LIQ_USER_OUT": "liquidation",
    "RISK_LIQ_DEFAULT_USER_IN": "liquidation",
    "ADL_BUY_IN_SINGLE_SIDE_MODE": "trade",
    "ADL_SELL_IN_SINGLE_SIDE_MODE": "trade",
    "OFFSET_REDUCE_CLOSE_LONG": "liquidation",
    "OFFSET_REDUCE_CLOSE_SHORT": "liquidation",
    "CONTRACT_MAIN_SETTLE_FEE_USER_IN": "funding",
    "CONTRACT_MAIN_SETTLE_FEE_USER_OUT": "funding",
    "FIXED_OPEN_LONG": "trade",
    "FIXED_OPEN_SHORT": "trade",
    "FIXED_CLOSE_LONG": "trade",
    "FIXED_CLOSE_SHORT": "trade",
    "FIXED_BUY_DEAL": "trade",
    "FIXED_SELL_DEAL": "trade",
    "FIXED_FORCE_CLOSE_LONG": "liquidation",
    "FIXED_FORCE_CLOSE_SHORT": "liquidation",
    "FIXED_FORCE_BUY_SSM": "liquidation",
    "FIXED_FORCE_SELL_SSM": "liquidation",
    "FIXED_BURST_CLOSE_LONG": "liquidation",
    "FIXED_BURST_CLOSE_SHORT": "liquidation",
    "FIXED_BURST_BUY_SSM": "liquidation",
    "FIXED_BURST_SELL_SSM": "liquidation",
    "FIXED_ADL_CLOSE_LONG": "trade",
    "FIXED_ADL_CLOSE_SHORT": "trade",
    "FIXED_DELIVERY_LONG": "trade",
    "FIXED_DELIVERY_SHORT": "trade",
    "FIXED_RISK_LIQ_USER_IN": "liquidation",
    "FIXED_RISK_LIQ_USER_OUT": "liquidation",
    "FIXED_RISK_LIQ_DEFAULT_USER_IN": "liquidation",
    "MARGIN_OPEN_LONG": "trade",
    "MARGIN_OPEN_SHORT": "trade",
    "MARIN_BUY_DEAL": "trade",
    "MARIN_SELL_DEAL": "trade",
    "INCREASE_MARGIN": "margin",
    "FIXED_INCREASE_MARGIN": "margin",
    "REDUCE_MARGIN": "margin",
    "FIXED_REDUCE_MARGIN": "margin",
    "MARGIN_BACK": "margin",
    "FIXED_BACK": "margin",
    "MARGIN_LEVER_POS_IN": "margin",
    "FIXED_LEVER_POS_IN": "margin",
    "MARGIN_LEVER_ORDER_FROZEN": "margin",
    "MARGIN_LEVER_ORDER_REFROZEN": "margin",
    "FIXED_ORDER_PLACE_FROZEN": "margin",
    "FIXED_ORDER_FROZEN_RETURN": "margin",
    "FIXED_OFFSET_IN_SSM_LONG": "trade",
    "FIXED_OFFSET_IN_SSM_SHORT": "trade",
    "MARGIN_OFFSET_IN_SSM_LONG": "trade",
    "MARGIN_OFFSET_IN_SSM_SHORT": "trade",
    "FIXED_REDUCE_ONLY_OFFSET_IN_SSM_LONG": "trade",
    "FIXED_REDUCE_ONLY_OFFSET_IN_SSM_SHORT": "trade",
    "MARGIN_SETTLE_FEE_USER_IN": "funding",
    "MARGIN_SETTLE_FEE_USER_OUT": "funding",
    "FIXED_SETTLE_FEE_USER_IN": "funding",
    "FIXED_SETTLE_FEE_USER_OUT": "funding",
    "TRANSFER_IN": "transfer",
    "TRANSFER_OUT": "transfer",
    "SYSTEM_TRANSFER_IN": "transfer",
    "SYSTEM_TRANSFER_OUT": "transfer",
    "ON_CHAIN_TRANSFER_OUT": "transfer",
    "MT5_TRANSFER_IN": "transfer",
    "MT5_TRANSFER_OUT": "transfer",
    "TRACE_TRANSFER_USER_IN": "transfer",
    "TRACE_TRANSFER_USER_OUT": "transfer",
    "FINANCIAL_TRANSFER_IN": "transfer",
    "FINANCIAL_TRANSFER_OUT": "transfer",
    "CONVERT_TRANSFER_IN": "conversion",
    "CONVERT_TRANSFER_OUT": "conversion",
    "EXCHANGE_SOURCE_TOKEN_USER_OUT": "conversion",
    "EXCHANGE_TARGET_TOKEN_USER_IN": "conversion",
    "REPAY_SOURCE_USER_OUT": "conversion",
    "REPAY_TARGET_USER_IN": "conversion",
    "RISK_SOURCE_USER_OUT": "conversion",
    "RISK_TARGET_USER_IN": "conversion",
    "SMALL_ASSET_SOURCE_TOKEN_USER_OUT": "conversion",
    "SMALL_ASSET_TARGET_TOKEN_USER_IN": "conversion",
    "SMALL_ASSET_SOURCE_TOKEN_SYS_IN": "conversion",
    "SMALL_ASSET_TARGET_TOKEN_SYS_OUT": "conversion",
    "SMALL_ASSET_FEE_SYS_IN": "fee",
    "DELIST_MARGIN_TOKEN_SOURCE_USER_OUT": "conversion",
    "DELIST_MARGIN_TOKEN_TARGET_USER_IN": "conversion",
    "DELIST_MARGIN_TOKEN_SOURCE_SYS_IN": "conversion",
    "DELIST_MARGIN_TOKEN_TARGET_SYS_OUT": "conversion",
    "PAPTRADING_USER_IN": "deposit",
    "PAPTRADING_USER_OUT": "withdrawal",
    "RWA_CROSS_SETTLE_FEE_USER_IN": "dividend",
    "RWA_CROSS_SETTLE_FEE_USER_OUT": "dividend",
    "RWA_CONTRACT_MAIN_SETTLE_FEE_USER_IN": "dividend",
    "RWA_CONTRACT_MAIN_SETTLE_FEE_USER_OUT": "dividend",
    "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_IN": "dividend",
    "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_OUT": "dividend",
    "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_IN": "dividend",
    "RWA_CONTRACT_MAIN_SETTLE_FEE_SYSTEM_KEEP_OUT": "dividend",
    "RWA_FIXED_SETTLE_FEE_USER_IN": "dividend",
    "RWA_FIXED_SETTLE_FEE_USER_OUT": "dividend",
    "RESERVE_TRANSFER_IN": "loan",
    "RESERVE_TRANSFER_OUT": "loan",
    "INS_LOAN_DISBURSE_RESERVE_USER_OUT": "loan",
    "INS_LOAN_REPAY_RESERVE_USER_IN": "loan",
    "LIQ_FUND_IN": "loan",
    "LIQ_FUND_OUT": "loan",
    "INS_LOAN_REPAY_FUND_USER_IN": "loan",
    "LIQ_CONVERT_IN": "conversion",
    "LIQ_CONVERT_OUT": "conversion",
    "LIQ_CONVERT_USER_IN": "conversion",
    "LIQ_CONVERT_USER_OUT": "conversion",
    "LIQ_CONVERT_SYS_IN": "conversion",
    "LIQ_CONVERT_SYS_OUT": "conversion",
    "INS_LOAN_EXCHANGE_USER_IN": "conversion",
    "INS_LOAN_EXCHANGE_USER_OUT": "conversion",
    "LIQ_TRANSFER_IN": "loan",
    "LIQ_TRANSFER_OUT": "loan",
    "INS_LOAN_TRANSFER_USER_IN": "loan",
    "INS_LOAN_TRANSFER_USER_OUT": "loan",
    "BORROW": "loan",
    "INS_LOAN_DISBURSE_USER_IN": "loan",
    "REPAYMENT": "loan",
    "INS_LOAN_REPAY_POOL_USER_OUT": "loan",
    "INTEREST_REPAYMENT": "interest",
    "INS_LOAN_REPAY_INTEREST_USER_OUT": "interest",
    "LIQ_FEE": "fee",
    "INS_LOAN_REPAY_FEE_USER_OUT": "fee",
    "LIQ_REPAYMENT": "loan",
    "INS_LOAN_REPAY_NON_MARGIN_USER_OUT": "loan",
    "WITHDRAW_TRANSFER_OUT": "withdrawal",
    "WITHDRAW_TRANSFER_IN": "withdrawal",
    "ON_CHAIN_TRANSFER_REFUND": "transfer",
    "MT5_REFUND_IN": "transfer",
    "TRACE_TRANSFER_REFUND_IN": "transfer",
    "BONUS_GRANT_USER_IN": "reward",
    "BONUS_EXPIRE_USER_OUT": "reward",
    "BONUS_TRANSFER_USER_OUT": "reward",
    "RWA_CONTRACT_REBASE_USER_OPEN_LONG": "trade",
    "RWA_CONTRACT_REBASE_USER_OPEN_SHORT": "trade",
    "RWA_CONTRACT_REBASE_USER_CLOSE_LONG": "trade",
    "RWA_CONTRACT_REBASE_USER_CLOSE_SHORT": "trade",
    "RWA_CONTRACT_REBASE_USER_BUY_IN_SSM": "trade",
    "RWA_CONTRACT_REBASE_USER_SELL_IN_SSM": "trade",
}


class BillCategory(OpenEnum):
    """The market that a bill comes from."""

    SPOT = "SPOT"
    """Spot."""
    MARGIN = "MARGIN"
    """Spot with borrowed coins."""
    USDT_FUTURES = "USDT-FUTURES"
    """Futures settled in USDT."""
    COIN_FUTURES = "COIN-FUTURES"
    """Futures settled in coins such as BTC."""
    USDC_FUTURES = "USDC-FUTURES"
    """Futures settled in USDC."""
    OTHER = "OTHER"
    """None of them."""


BillCategoryLike = BillCategory | Literal["SPOT", "MARGIN", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES", "OTHER"]


class Availability(OpenEnum):
    """Whether something is on offer. ENABLED is true in a condition and DISABLED is false."""

    ENABLED = "enabled"
    """It is."""
    DISABLED = "disabled"
    """It is not."""

    def __bool__(self) -> bool:
        return self is not Availability.DISABLED

    @classmethod
    def _from_bool(cls, value: bool) -> Availability:
        return cls.ENABLED if value else cls.DISABLED


AvailabilityLike = Availability | Literal["enabled", "disabled"] | bool


class Category(OpenEnum):
    """A market of the unified account."""

    SPOT = "SPOT"
    """Spot."""
    MARGIN = "MARGIN"
    """Spot with borrowed coins."""
    USDT_FUTURES = "USDT-FUTURES"
    """Futures settled in USDT."""
    COIN_FUTURES = "COIN-FUTURES"
    """Futures settled in coins such as BTC."""
    USDC_FUTURES = "USDC-FUTURES"
    """Futures settled in USDC."""


CategoryLike = Category | Literal["SPOT", "MARGIN", "USDT-FUTURES", "COIN-FUTURES", "USDC-FUTURES"]


class TriggerBy(OpenEnum):
    """The price that a trigger watches."""

    MARKET = "market"
    """The last traded price."""
    MARK = "mark"
    """The mark price."""

    @property
    def watches(self) -> meanings.WatchedPrice | None:
        """The price that is watched, in the same words for both kinds of account."""
        return _WATCHES_BY_TRIGGER_BY.get(self)


TriggerByLike = TriggerBy | Literal["market", "mark"]
_WATCHES_BY_TRIGGER_BY: dict[str, meanings.WatchedPrice | None] = {"market": "last", "mark": "mark"}


class BboLevel(OpenEnum):
    """A level of the order book, seen from one's own order."""

    QUEUE1 = "queue1"
    """The best price on the same side."""
    QUEUE5 = "queue5"
    """The fifth price on the same side."""
    COUNTERPARTY1 = "counterparty1"
    """The best price on the other side."""
    COUNTERPARTY5 = "counterparty5"
    """The fifth price on the other side."""


BboLevelLike = BboLevel | Literal["queue1", "queue5", "counterparty1", "counterparty5"]


class ExecType(OpenEnum):
    """Why an order exists."""

    NORMAL = "normal"
    """The user placed it."""
    OFFSET = "offset"
    """Bitget nets a long against a short."""
    REDUCE = "reduce"
    """Bitget shrinks a position."""
    LIQUIDATION = "liquidation"
    """Bitget liquidates a position."""
    DELIVERY = "delivery"
    """The contract is delivered."""

    @property
    def forced_by(self) -> meanings.ForcedBy | None:
        """Why Bitget itself shrank or closed the position, if it did."""
        return _FORCED_BY_BY_EXEC_TYPE.get(self)


ExecTypeLike = ExecType | Literal["normal", "offset", "reduce", "liquidation", "delivery"]
_FORCED_BY_BY_EXEC_TYPE: dict[str, meanings.ForcedBy | None] = {
    "offset": "netting",
    "reduce": "liquidation",
    "liquidation": "liquidation",
    "delivery": "delivery",
}


class Venue(OpenEnum, aliases={"internalization": "internal_market"}):
    """Where a stock token trades."""

    DEFAULT = "default"
    """In Bitget's book first, and the rest through its broker."""
    INTERNAL_MARKET = "internal_market"
    """In Bitget's own book."""
    LIT_MARKET = "lit_market"
    """On the stock market, through Bitget's broker."""


VenueLike = Venue | Literal["default", "internal_market", "lit_market"]


class StockTimeInForce(OpenEnum):
    """How long an order in a stock token stays open."""

    GTD = "gtd"
    """Until the session ends."""
    GTC = "gtc"
    """For 90 days."""


StockTimeInForceLike = StockTimeInForce | Literal["gtd", "gtc"]


class DelegateType(OpenEnum):
    """What placed an order."""

    NORMAL = "normal"
    """A plain limit order."""
    MARKET = "market"
    """A plain market order."""
    MARKET_RISK = "market_risk"
    """Risk control, at market."""
    MODIFY_LIMIT_ORDER = "modify_limit_order"
    """A modified limit order."""
    PLAN_LIMIT = "plan_limit"
    """A trigger order, with a limit."""
    PLAN_MARKET = "plan_market"
    """A trigger order, at market."""
    STOP_PROFIT_LIMIT = "stop_profit_limit"
    """A take-profit, with a limit."""
    STOP_PROFIT_MARKET = "stop_profit_market"
    """A take-profit, at market."""
    STOP_PROFIT_CHASE = "stop_profit_chase"
    """A take-profit that chases the price."""
    STOP_LOSS_LIMIT = "stop_loss_limit"
    """A stop-loss, with a limit."""
    STOP_LOSS_MARKET = "stop_loss_market"
    """A stop-loss, at market."""
    STOP_LOSS_CHASE = "stop_loss_chase"
    """A stop-loss that chases the price."""
    POSITION_STOP_PROFIT_LIMIT = "position_stop_profit_limit"
    """A whole position's take-profit, with a limit."""
    POSITION_STOP_PROFIT_MARKET = "position_stop_profit_market"
    """A whole position's take-profit, at market."""
    POSITION_STOP_LOSS_LIMIT = "position_stop_loss_limit"
    """A whole position's stop-loss, with a limit."""
    POSITION_STOP_LOSS_MARKET = "position_stop_loss_market"
    """A whole position's stop-loss, at market."""
    MMR_STOP_LOSS_MARKET = "mmr_stop_loss_market"
    """A stop on the maintenance margin rate."""
    MOVE_STOP_LIMIT = "move_stop_limit"
    """A trailing stop, with a limit."""
    MOVE_STOP_MARKET = "move_stop_market"
    """A trailing stop, at market."""
    TRACKING_PLAN_LIMIT = "tracking_plan_limit"
    """A trailing trigger order, with a limit."""
    TRACKING_PLAN_MARKET = "tracking_plan_market"
    """A trailing trigger order, at market."""
    STRATEGY_TRACE_LIMIT = "strategy_trace_limit"
    """A trailing strategy, with a limit."""
    STRATEGY_TRACE_MARKET = "strategy_trace_market"
    """A trailing strategy, at market."""
    STRATEGY_TPSL_LIMIT = "strategy_tpsl_limit"
    """A spot take-profit or stop-loss, with a limit."""
    STRATEGY_TPSL_MARKET = "strategy_tpsl_market"
    """A spot take-profit or stop-loss, at market."""
    STRATEGY_PRE_TPSL_LIMIT = "strategy_pre_tpsl_limit"
    """A spot order's preset exit, with a limit."""
    STRATEGY_PRE_TPSL_MARKET = "strategy_pre_tpsl_market"
    """A spot order's preset exit, at market."""
    STRATEGY_PRESET_TPSL_LIMIT = "strategy_preset_tpsl_limit"
    """A spot trigger order's preset exit, with a limit."""
    STRATEGY_PRESET_TPSL_MARKET = "strategy_preset_tpsl_market"
    """A spot trigger order's preset exit, at market."""
    STRATEGY_OCO_LIMIT = "strategy_oco_limit"
    """The limit leg of a one-cancels-the-other pair."""
    STRATEGY_OCO_TRIGGER = "strategy_oco_trigger"
    """The trigger leg of a one-cancels-the-other pair."""
    TRADER_ICEBERG_LIMIT = "trader_iceberg_limit"
    """A slice of an iceberg order."""
    TRADER_TIME_SHARE_MARKET = "trader_time_share_market"
    """A slice of a TWAP order."""
    BACK_CONTRACT = "back_contract"
    """The reversal of a position."""
    REDUCE_OFFSET_DELEGATE = "reduce_offset_delegate"
    """Netting that shrinks a position."""
    LIQUIDATION = "liquidation"
    """A liquidation."""
    LIQUIDATION_TAKE_OVER_LONG = "liquidation_take_over_long"
    """The takeover of a liquidated long."""
    LIQUIDATION_TAKE_OVER_SHORT = "liquidation_take_over_short"
    """The takeover of a liquidated short."""
    DELIVERY_CLOSE_LONG = "delivery_close_long"
    """Delivery of a long."""
    DELIVERY_CLOSE_SHORT = "delivery_close_short"
    """Delivery of a short."""
    OFF_CLOSE = "off_close"
    """The close of a delisted contract."""
    CONVERT_HEDGING = "convert_hedging"
    """The hedge of a conversion."""
    GRANT_MARKET = "grant_market"
    """A position voucher."""
    TRADER_DELEGATE = "trader_delegate"
    """A lead trader."""
    TRADER_STOP_PROFIT = "trader_stop_profit"
    """A lead trader's take-profit."""
    TRADER_STOP_LOSS = "trader_stop_loss"
    """A lead trader's stop-loss."""
    TRADER_BACK_CONTRACT = "trader_back_contract"
    """A lead trader's reversal."""
    FOLLOWER_DELEGATE = "follower_delegate"
    """Copy trading."""
    SPOT_TRACE_TRADER_BUY = "spot_trace_trader_buy"
    """A spot lead trader's buy."""
    SPOT_TRACE_TRADER_SELL = "spot_trace_trader_sell"
    """A spot lead trader's sell."""
    SPOT_TRACE_FOLLOWER_BUY = "spot_trace_follower_buy"
    """A copied spot buy."""
    SPOT_TRACE_FOLLOWER_SELL = "spot_trace_follower_sell"
    """A copied spot sell."""
    SIGAN_TRACE = "sigan_trace"
    """A copied signal."""
    FUTURE_SIGNAL_DELEGATE = "future_signal_delegate"
    """A copied futures signal, with a limit."""
    TG_SIGNAL_LIMIT = "tg_signal_limit"
    """A Telegram signal."""
    TG_SIGNAL_TP_MARKET = "tg_signal_tp_market"
    """A Telegram signal's take-profit."""
    TG_SIGNAL_SL_MARKET = "tg_signal_sl_market"
    """A Telegram signal's stop-loss."""
    STRATEGY_TRADINGVIEW = "strategy_tradingview"
    """A TradingView signal."""
    STRATEGY_GRID_POSITIVE = "strategy_grid_positive"
    """A long grid bot."""
    STRATEGY_GRID_REVERSE = "strategy_grid_reverse"
    """A short grid bot."""
    STRATEGY_GRID_MIDDLE = "strategy_grid_middle"
    """A neutral grid bot."""
    STRATEGY_UNLIMITED = "strategy_unlimited"
    """A bot without bounds."""
    STRATEGY_DCA_POSITIVE = "strategy_dca_positive"
    """A long averaging bot."""
    STRATEGY_DCA_REVERSE = "strategy_dca_reverse"
    """A short averaging bot."""
    STRATEGY_CTA_POSITIVE = "strategy_cta_positive"
    """A long CTA bot."""
    STRATEGY_CTA_REVERSE = "strategy_cta_reverse"
    """A short CTA bot."""
    STRATEGY_ARBITRAGE_POSITIVE = "strategy_arbitrage_positive"
    """A long funding arbitrage bot."""
    STRATEGY_ARBITRAGE_REVERSE = "strategy_arbitrage_reverse"
    """A short funding arbitrage bot."""
    STRATEGY_REGULAR_BUY = "strategy_regular_buy"
    """A recurring buy."""
    STRATEGY_CONTRACT_AI = "strategy_contract_ai"
    """A futures AI bot."""
    STRATEGY_PORTFOLIO_BUY = "strategy_portfolio_buy"
    """A portfolio bot's buy."""
    STRATEGY_PORTFOLIO_SELL = "strategy_portfolio_sell"
    """A portfolio bot's sell."""
    DUMMY_BBO_PROFIT = "dummy_bbo_profit"
    """A take-profit priced from the book."""
    DUMMY_BBO_LOSS = "dummy_bbo_loss"
    """A stop-loss priced from the book."""
    BBO_OPPONENT1 = "bbo_opponent1"
    """An order at the best price on the other side."""
    BBO_OPPONENT5 = "bbo_opponent5"
    """An order at the fifth price on the other side."""
    BBO_COMPANION1 = "bbo_companion1"
    """An order at the best price on its own side."""
    BBO_COMPANION5 = "bbo_companion5"
    """An order at the fifth price on its own side."""
    BBO_OPPONENT1_PROFIT = "bbo_opponent1_profit"
    """A take-profit at the best price on the other side."""
    BBO_OPPONENT5_PROFIT = "bbo_opponent5_profit"
    """A take-profit at the fifth price on the other side."""
    BBO_COMPANION1_PROFIT = "bbo_companion1_profit"
    """A take-profit at the best price on its own side."""
    BBO_COMPANION5_PROFIT = "bbo_companion5_profit"
    """A take-profit at the fifth price on its own side."""
    BBO_OPPONENT1_LOSS = "bbo_opponent1_loss"
    """A stop-loss at the best price on the other side."""
    BBO_OPPONENT5_LOSS = "bbo_opponent5_loss"
    """A stop-loss at the fifth price on the other side."""
    BBO_COMPANION1_LOSS = "bbo_companion1_loss"
    """A stop-loss at the best price on its own side."""
    BBO_COMPANION5_LOSS = "bbo_companion5_loss"
    """A stop-loss at the fifth price on its own side."""
    SPOT_BBO_OPPONENT1_TPSL = "spot_bbo_opponent1_tpsl"
    """A spot exit at the best price on the other side."""
    SPOT_BBO_OPPONENT5_TPSL = "spot_bbo_opponent5_tpsl"
    """A spot exit at the fifth price on the other side."""
    SPOT_BBO_COMPANION1_TPSL = "spot_bbo_companion1_tpsl"
    """A spot exit at the best price on its own side."""
    SPOT_BBO_COMPANION5_TPSL = "spot_bbo_companion5_tpsl"
    """A spot exit at the fifth price on its own side."""

    @property
    def origin(self) -> meanings.Origin | None:
        """What placed the order."""
        return _ORIGIN_BY_DELEGATE_TYPE.get(self)

    @property
    def forced_by(self) -> meanings.ForcedBy | None:
        """Why Bitget itself shrank or closed the position, if it did."""
        return _FORCED_BY_BY_DELEGATE_TYPE.get(self)


DelegateTypeLike = (
    DelegateType
    | Literal[
        "normal",
        "market",
        "market_risk",
        "modify_limit_order",
        "plan_limit",
        "plan_market",
        "stop_profit_limit",
        "stop_profit_market",
        "stop_profit_chase",
        "stop_loss_limit",
        "stop_loss_market",
        "stop_loss_chase",
        "position_stop_profit_limit",
        "position_stop_profit_market",
        "position_stop_loss_limit",
        "position_stop_loss_market",
        "mmr_stop_loss_market",
        "move_stop_limit",
        "move_stop_market",
        "tracking_plan_limit",
        "tracking_plan_market",
        "strategy_trace_limit",
        "strategy_trace_market",
        "strategy_tpsl_limit",
        "strategy_tpsl_market",
        "strategy_pre_tpsl_limit",
        "strategy_pre_tpsl_market",
        "strategy_preset_tpsl_limit",
        "strategy_preset_tpsl_market",
        "strategy_oco_limit",
        "strategy_oco_trigger",
        "trader_iceberg_limit",
        "trader_time_share_market",
        "back_contract",
        "reduce_offset_delegate",
        "liquidation",
        "liquidation_take_over_long",
        "liquidation_take_over_short",
        "delivery_close_long",
        "delivery_close_short",
        "off_close",
        "convert_hedging",
        "grant_market",
        "trader_delegate",
        "trader_stop_profit",
        "trader_stop_loss",
        "trader_back_contract",
        "follower_delegate",
        "spot_trace_trader_buy",
        "spot_trace_trader_sell",
        "spot_trace_follower_buy",
        "spot_trace_follower_sell",
        "sigan_trace",
        "future_signal_delegate",
        "tg_signal_limit",
        "tg_signal_tp_market",
        "tg_signal_sl_market",
        "strategy_tradingview",
        "strategy_grid_positive",
        "strategy_grid_reverse",
        "strategy_grid_middle",
        "strategy_unlimited",
        "strategy_dca_positive",
        "strategy_dca_reverse",
        "strategy_cta_positive",
        "strategy_cta_reverse",
        "strategy_arbitrage_positive",
        "strategy_arbitrage_reverse",
        "strategy_regular_buy",
        "strategy_contract_ai",
        "strategy_portfolio_buy",
        "strategy_portfolio_sell",
        "dummy_bbo_profit",
        "dummy_bbo_loss",
        "bbo_opponent1",
        "bbo_opponent5",
        "bbo_companion1",
        "bbo_companion5",
        "bbo_opponent1_profit",
        "bbo_opponent5_profit",
        "bbo_companion1_profit",
        "bbo_companion5_profit",
        "bbo_opponent1_loss",
        "bbo_opponent5_loss",
        "bbo_companion1_loss",
        "bbo_companion5_loss",
        "spot_bbo_opponent1_tpsl",
        "spot_bbo_opponent5_tpsl",
        "spot_bbo_companion1_tpsl",
        "spot_bbo_companion5_tpsl",
    ]
)
_ORIGIN_BY_DELEGATE_TYPE: dict[str, meanings.Origin | None] = {
    "normal": "user",
    "market": "user",
    "market_risk": "risk_control",
    "modify_limit_order": "user",
    "plan_limit": "trigger",
    "plan_market": "trigger",
    "stop_profit_limit": "trigger",
    "stop_profit_market": "trigger",
    "stop_profit_chase": "trigger",
    "stop_loss_limit": "trigger",
    "stop_loss_market": "trigger",
    "stop_loss_chase": "trigger",
    "position_stop_profit_limit": "trigger",
    "position_stop_profit_market": "trigger",
    "position_stop_loss_limit": "trigger",
    "position_stop_loss_market": "trigger",
    "mmr_stop_loss_market": "trigger",
    "move_stop_limit": "trigger",
    "move_stop_market": "trigger",
    "tracking_plan_limit": "trigger",
    "tracking_plan_market": "trigger",
    "strategy_trace_limit": "trigger",
    "strategy_trace_market": "trigger",
    "strategy_tpsl_limit": "trigger",
    "strategy_tpsl_market": "trigger",
    "strategy_pre_tpsl_limit": "trigger",
    "strategy_pre_tpsl_market": "trigger",
    "strategy_preset_tpsl_limit": "trigger",
    "strategy_preset_tpsl_market": "trigger",
    "strategy_oco_limit": "trigger",
    "strategy_oco_trigger": "trigger",
    "trader_iceberg_limit": "trigger",
    "trader_time_share_market": "trigger",
    "back_contract": "user",
    "reduce_offset_delegate": "netting",
    "liquidation": "liquidation",
    "liquidation_take_over_long": "liquidation",
    "liquidation_take_over_short": "liquidation",
    "delivery_close_long": "delivery",
    "delivery_close_short": "delivery",
    "off_close": "delisting",
    "convert_hedging": "bot",
    "grant_market": "bot",
    "trader_delegate": "copy_trading",
    "trader_stop_profit": "copy_trading",
    "trader_stop_loss": "copy_trading",
    "trader_back_contract": "copy_trading",
    "follower_delegate": "copy_trading",
    "spot_trace_trader_buy": "copy_trading",
    "spot_trace_trader_sell": "copy_trading",
    "spot_trace_follower_buy": "copy_trading",
    "spot_trace_follower_sell": "copy_trading",
    "sigan_trace": "bot",
    "future_signal_delegate": "bot",
    "tg_signal_limit": "bot",
    "tg_signal_tp_market": "bot",
    "tg_signal_sl_market": "bot",
    "strategy_tradingview": "bot",
    "strategy_grid_positive": "bot",
    "strategy_grid_reverse": "bot",
    "strategy_grid_middle": "bot",
    "strategy_unlimited": "bot",
    "strategy_dca_positive": "bot",
    "strategy_dca_reverse": "bot",
    "strategy_cta_positive": "bot",
    "strategy_cta_reverse": "bot",
    "strategy_arbitrage_positive": "bot",
    "strategy_arbitrage_reverse": "bot",
    "strategy_regular_buy": "bot",
    "strategy_contract_ai": "bot",
    "strategy_portfolio_buy": "bot",
    "strategy_portfolio_sell": "bot",
    "dummy_bbo_profit": "trigger",
    "dummy_bbo_loss": "trigger",
    "bbo_opponent1": "user",
    "bbo_opponent5": "user",
    "bbo_companion1": "user",
    "bbo_companion5": "user",
    "bbo_opponent1_profit": "trigger",
    "bbo_opponent5_profit": "trigger",
    "bbo_companion1_profit": "trigger",
    "bbo_companion5_profit": "trigger",
    "bbo_opponent1_loss": "trigger",
    "bbo_opponent5_loss": "trigger",
    "bbo_companion1_loss": "trigger",
    "bbo_companion5_loss": "trigger",
    "spot_bbo_opponent1_tpsl": "trigger",
    "spot_bbo_opponent5_tpsl": "trigger",
    "spot_bbo_companion1_tpsl": "trigger",
    "spot_bbo_companion5_tpsl": "trigger",
}
_FORCED_BY_BY_DELEGATE_TYPE: dict[str, meanings.ForcedBy | None] = {
    "market_risk": "risk_control",
    "reduce_offset_delegate": "netting",
    "liquidation": "liquidation",
    "liquidation_take_over_long": "liquidation",
    "liquidation_take_over_short": "liquidation",
    "delivery_close_long": "delivery",
    "delivery_close_short": "delivery",
    "off_close": "delisting",
}


class FundingBillGroup(OpenEnum, aliases={"fiat": "fait"}):
    """The area that a change to the funding account comes from."""

    TRANSACTION = "transaction"
    """Trading."""
    DEPOSIT = "deposit"
    """Deposits."""
    WITHDRAW = "withdraw"
    """Withdrawals."""
    TRANSFER = "transfer"
    """Transfers."""
    FINANCIAL = "financial"
    """Earn."""
    STRATEGY = "strategy"
    """Bots."""
    TRACE = "trace"
    """Copy trading."""
    LOAN = "loan"
    """Loans."""
    FIAT = "fait"
    """Fiat money."""
    CONVERT = "convert"
    """Conversions."""
    IPO_PRIME = "ipo_prime"
    """IPO Prime."""
    PRE_C2C = "pre_c2c"
    """Trading before a listing."""
    PAPTRADING = "paptrading"
    """Demo trading."""
    ON_CHAIN = "on_chain"
    """On-chain trading."""
    DEBIT = "debit"
    """Debits."""
    CFD = "cfd"
    """Contracts for difference."""
    PAY = "pay"
    """Payments."""
    COMPLIANCE_WALL = "compliance_wall"
    """Compliance."""
    LIVE = "live"
    """Live streams."""
    BROKER = "broker"
    """Brokers."""
    RWA = "rwa"
    """Real-world assets."""
    STOCK = "stock"
    """Stocks."""
    OTHER = "other"
    """Anything else."""


FundingBillGroupLike = (
    FundingBillGroup
    | Literal[
        "transaction",
        "deposit",
        "withdraw",
        "transfer",
        "financial",
        "strategy",
        "trace",
        "loan",
        "fait",
        "convert",
        "ipo_prime",
        "pre_c2c",
        "paptrading",
        "on_chain",
        "debit",
        "cfd",
        "pay",
        "compliance_wall",
        "live",
        "broker",
        "rwa",
        "stock",
        "other",
    ]
)


class FundingBillType(OpenEnum):
    """What changed a balance of the funding account."""

    BUY = "buy"
    """A purchase."""
    SELL = "sell"
    """A sale."""
    FEE = "fee"
    """A fee."""
    DEDUCTION_HANDLING_FEE = "deduction_handling_fee"
    """A fee paid in another coin."""
    FEE_RETURN = "fee_return"
    """A fee refunded."""
    WITHHOLDING_TAX = "withholding_tax"
    """Tax withheld."""
    INTEREST = "interest"
    """Interest."""
    DIVIDEND = "dividend"
    """A dividend."""
    REBASE_IN = "rebase_in"
    """Tokens received in a stock split."""
    REBASE_OUT = "rebase_out"
    """Tokens given up in a stock split."""
    DEPOSIT = "deposit"
    """A deposit."""
    INNER_TRANSFER_RECHARGE = "inner_transfer_recharge"
    """A deposit from another user."""
    INNER_CHAIN_RECHARGE = "inner_chain_recharge"
    """A deposit from an address at Bitget."""
    RECHARGE_RECEIVE = "recharge_receive"
    """A deposit received."""
    PRE_RECHARGE = "pre_recharge"
    """A deposit credited in advance."""
    WITHDRAW = "withdraw"
    """A withdrawal."""
    INNER_WITHDRAW = "inner_withdraw"
    """A withdrawal to another user."""
    INNER_ADDR_WITHDRAW = "inner_addr_withdraw"
    """A withdrawal to an address at Bitget."""
    WITHDRAW_TRANSFER = "withdraw_transfer"
    """A transfer for a withdrawal."""
    TRANSFER_IN = "transfer_in"
    """A transfer in."""
    TRANSFER_OUT = "transfer_out"
    """A transfer out."""
    CROSS_SITE_TRANSFER_IN = "cross_site_transfer_in"
    """A transfer from another site."""
    CROSS_SITE_TRANSFER_OUT = "cross_site_transfer_out"
    """A transfer to another site."""
    PAY = "pay"
    """A payment."""
    PAY_REFUND = "pay_refund"
    """A payment refunded."""
    STRATEGY_OPEN = "strategy_open"
    """A bot started."""
    ROBOT_CLOSE = "robot_close"
    """A bot stopped."""
    ROBOT_ACCOUNT_TRANSFER_IN = "robot_account_transfer_in"
    """A transfer in for a bot."""
    ROBOT_ACCOUNT_TRANSFER_OUT = "robot_account_transfer_out"
    """A transfer out for a bot."""
    ROBOT_BUY_EXPENSE = "robot_buy_expense"
    """A bot bought."""
    ROBOT_REFUND = "robot_refund"
    """A bot refunded."""
    ROBOT_SUBSCRIBE_EXPENSE = "robot_subscribe_expense"
    """A bot subscription paid."""
    ROBOT_SUBSCRIBE_REFUND = "robot_subscribe_refund"
    """A bot subscription refunded."""
    ROBOT_EXPERT_INCOME = "robot_expert_income"
    """Income as a bot's author."""
    ROBOT_TRACE_PROFIT_INCOME = "robot_trace_profit_income"
    """A share of a copied bot's profit."""
    TRACE_PROFIT_EXPENSE = "trace_profit_expense"
    """A share of copy trading profit paid."""
    TRACE_PROFIT_INCOME = "trace_profit_income"
    """A share of copy trading profit received."""
    TRACE_PROFIT_RETURN = "trace_profit_return"
    """A share of copy trading profit refunded."""
    DUAL_INVEST_SUBSCRIBE = "dual_invest_subscribe"
    """Funds put into Dual Investment."""
    DISCOUNT_SUBSCRIBE = "discount_subscribe"
    """Funds put into a discount product."""
    DISCOUNT_ALLOCATE = "discount_allocate"
    """The payout of a discount product."""
    SAVINGS_FLEXIBLE_SUBSCRIBE = "savings_flexible_subscribe"
    """Funds put into flexible savings."""
    SAVINGS_FLEXIBLE_REDEEM = "savings_flexible_redeem"
    """Funds taken from flexible savings."""
    SAVINGS_FLEXIBLE_PROFIT = "savings_flexible_profit"
    """Yield of flexible savings."""
    FLEXIBLE_INTEREST = "flexible_interest"
    """Flexible interest."""
    SAVINGS_FIXED_SUBSCRIBE = "savings_fixed_subscribe"
    """Funds put into fixed savings."""
    SAVINGS_FIXED_REDEEM = "savings_fixed_redeem"
    """Funds taken from fixed savings."""
    TREND_SUBSCRIBE = "trend_subscribe"
    """Funds put into a trend product."""
    TREND_SETTLE = "trend_settle"
    """The payout of a trend product."""
    RANGE_SUBSCRIBE = "range_subscribe"
    """Funds put into a range product."""
    RANGE_SETTLE = "range_settle"
    """The payout of a range product."""
    SNOWBALL_SUBSCRIBE = "snowball_subscribe"
    """Funds put into a snowball product."""
    SNOWBALL_SETTLE = "snowball_settle"
    """The payout of a snowball product."""
    WEALTH_SUBSCRIBE = "wealth_subscribe"
    """Funds put into wealth management."""
    WEALTH_REDEEM = "wealth_redeem"
    """Funds taken from wealth management."""
    SPOT_DCA_SUBSCRIBE = "spot_dca_subscribe"
    """Funds put into recurring buys."""
    SPOT_DCA_REDEEM = "spot_dca_redeem"
    """Funds taken from recurring buys."""
    ON_CHAIN_EARN_STAKE = "on_chain_earn_stake"
    """Coins staked on chain."""
    ON_CHAIN_EARN_REDEEM = "on_chain_earn_redeem"
    """Coins unstaked on chain."""
    BGB_STAKE = "bgb_stake"
    """BGB staked."""
    BGB_REDEEM = "bgb_redeem"
    """BGB unstaked."""
    HODLER_YIELD = "hodler_yield"
    """Yield for holding a coin."""
    FINANCE_RECYCLE = "finance_recycle"
    """Funds taken back by Bitget."""
    LOAN_DISBURSE = "loan_disburse"
    """A loan paid out."""
    LOAN_REPAY = "loan_repay"
    """A loan repaid."""
    PLEDGE_DEDUCT = "pledge_deduct"
    """Collateral pledged."""
    SUPPLEMENT_PLEDGE_DEDUCT = "supplement_pledge_deduct"
    """More collateral pledged."""
    PLEDGE_RETURN = "pledge_return"
    """Collateral returned."""
    RELEASE_PLEDGE = "release_pledge"
    """Collateral released."""
    PLEDGE_ROLLBACK = "pledge_rollback"
    """A pledge undone."""
    COLLATERAL_REPAY_LOAN_RETURN = "collateral_repay_loan_return"
    """Loan coins left after repaying with collateral."""
    COLLATERAL_REPAY_PLEDGE_RETURN = "collateral_repay_pledge_return"
    """Collateral left after repaying with it."""
    LIQUIDATION_RETURN = "liquidation_return"
    """What is left after a liquidation."""
    LIQUIDATION_LOAN_RETURN = "liquidation_loan_return"
    """Loan coins left after a liquidation."""
    LIQUIDATION_PLEDGE_RETURN = "liquidation_pledge_return"
    """Collateral left after a liquidation."""
    CONVERT_CONSUME = "convert_consume"
    """Coins paid in a conversion."""
    CONVERT_GAIN = "convert_gain"
    """Coins received in a conversion."""
    EXCHANGE_EXPENSE = "exchange_expense"
    """Coins paid in an exchange."""
    EXCHANGE_INCOME = "exchange_income"
    """Coins received in an exchange."""
    EXCHANGE_DECREASE = "exchange_decrease"
    """A decrease by an exchange."""
    EXCHANGE_INCREASE = "exchange_increase"
    """An increase by an exchange."""
    IPO_PRIME_TRADE_IN = "ipo_prime_trade_in"
    """Coins received in an IPO Prime trade."""
    IPO_PRIME_TRADE_PAY = "ipo_prime_trade_pay"
    """Coins paid in an IPO Prime trade."""
    IPO_PRIME_SUBSCRIBE_EXPENSE = "ipo_prime_subscribe_expense"
    """Coins paid for an IPO Prime subscription."""
    IPO_PRIME_SUBSCRIBE_INCOME = "ipo_prime_subscribe_income"
    """Coins received from an IPO Prime subscription."""
    PRE_DELIVERY_IN = "pre_delivery_in"
    """Coins received for a trade before listing."""
    PRE_DELIVERY_DEDUCT = "pre_delivery_deduct"
    """Coins delivered for a trade before listing."""
    PRE_MARGIN_COMPENSATE_IN = "pre_margin_compensate_in"
    """Compensation received for a trade before listing."""
    PRE_MARGIN_COMPENSATE_DEDUCT = "pre_margin_compensate_deduct"
    """Compensation paid for a trade before listing."""
    PRE_FEE_DEDUCT = "pre_fee_deduct"
    """The fee for a trade before listing."""
    PRE_FEE_RETURN = "pre_fee_return"
    """That fee refunded."""
    REBATE_REWARDS = "rebate_rewards"
    """A rebate."""
    CHANNEL_INVITE_REWARD = "channel_invite_reward"
    """A reward for an invitation."""
    AIRDROP_REWARDS = "airdrop_rewards"
    """An airdrop."""
    VIP_AIRDROP_REWARD = "vip_airdrop_reward"
    """An airdrop for VIPs."""
    ACTIVITY_GRANT = "activity_grant"
    """A promotion's reward."""
    RED_PACKET_EXPENSE = "red_packet_expense"
    """A red packet sent."""
    RED_PACKET_INCOME = "red_packet_income"
    """A red packet received."""
    COUPON_RETURN = "coupon_return"
    """A coupon's refund."""
    CONTRACT_GIFT_EXPENSE = "contract_gift_expense"
    """A futures gift sent."""
    CONTRACT_GIFT_EXPIRE_INCOME = "contract_gift_expire_income"
    """A futures gift that expired."""
    CONTRACT_GIFT_FREEZE_INCOME = "contract_gift_freeze_income"
    """A futures gift that was frozen."""
    CS_LOCK = "cs_lock"
    """Funds locked by support."""
    CS_UNLOCK = "cs_unlock"
    """Funds unlocked by support."""
    DEPTH_QUOTE_SUBSCRIBE = "depth_quote_subscribe"
    """A subscription to depth quotes."""
    ON_CHAIN_TRADE_TRANSFER_IN = "on_chain_trade_transfer_in"
    """A transfer in from on-chain trading."""
    ON_CHAIN_BUY = "on_chain_buy"
    """A purchase on chain."""
    ON_CHAIN_SELL = "on_chain_sell"
    """A sale on chain."""
    ON_CHAIN_NETWORK_FEE = "on_chain_network_fee"
    """A network fee."""
    ON_CHAIN_TRADE_FEE = "on_chain_trade_fee"
    """The fee for a trade on chain."""
    ON_CHAIN_WITHDRAW_FEE = "on_chain_withdraw_fee"
    """The fee for a withdrawal on chain."""
    ON_CHAIN_BUY_FREEZE = "on_chain_buy_freeze"
    """Funds held for a purchase on chain."""
    ON_CHAIN_BUY_FREEZE_RETURN = "on_chain_buy_freeze_return"
    """Those funds freed."""
    CFD_TRANSFER_IN = "cfd_transfer_in"
    """A transfer in for CFDs."""
    CFD_TRANSFER_OUT = "cfd_transfer_out"
    """A transfer out for CFDs."""
    CFD_TRANSFER_OUT_FAIL_REFUND = "cfd_transfer_out_fail_refund"
    """That transfer refunded."""
    CFD_TRADE_REBATE = "cfd_trade_rebate"
    """A rebate on CFDs."""
    STOCK_DEPOSIT = "stock_deposit"
    """A deposit for stocks."""
    STOCK_DEPOSIT_FAIL_RETURN = "stock_deposit_fail_return"
    """That deposit refunded."""
    STOCK_WITHDRAW = "stock_withdraw"
    """A withdrawal for stocks."""


FundingBillTypeLike = (
    FundingBillType
    | Literal[
        "buy",
        "sell",
        "fee",
        "deduction_handling_fee",
        "fee_return",
        "withholding_tax",
        "interest",
        "dividend",
        "rebase_in",
        "rebase_out",
        "deposit",
        "inner_transfer_recharge",
        "inner_chain_recharge",
        "recharge_receive",
        "pre_recharge",
        "withdraw",
        "inner_withdraw",
        "inner_addr_withdraw",
        "withdraw_transfer",
        "transfer_in",
        "transfer_out",
        "cross_site_transfer_in",
        "cross_site_transfer_out",
        "pay",
        "pay_refund",
        "strategy_open",
        "robot_close",
        "robot_account_transfer_in",
        "robot_account_transfer_out",
        "robot_buy_expense",
        "robot_refund",
        "robot_subscribe_expense",
        "robot_subscribe_refund",
        "robot_expert_income",
        "robot_trace_profit_income",
        "trace_profit_expense",
        "trace_profit_income",
        "trace_profit_return",
        "dual_invest_subscribe",
        "discount_subscribe",
        "discount_allocate",
        "savings_flexible_subscribe",
        "savings_flexible_redeem",
        "savings_flexible_profit",
        "flexible_interest",
        "savings_fixed_subscribe",
        "savings_fixed_redeem",
        "trend_subscribe",
        "trend_settle",
        "range_subscribe",
        "range_settle",
        "snowball_subscribe",
        "snowball_settle",
        "wealth_subscribe",
        "wealth_redeem",
        "spot_dca_subscribe",
        "spot_dca_redeem",
        "on_chain_earn_stake",
        "on_chain_earn_redeem",
        "bgb_stake",
        "bgb_redeem",
        "hodler_yield",
        "finance_recycle",
        "loan_disburse",
        "loan_repay",
        "pledge_deduct",
        "supplement_pledge_deduct",
        "pledge_return",
        "release_pledge",
        "pledge_rollback",
        "collateral_repay_loan_return",
        "collateral_repay_pledge_return",
        "liquidation_return",
        "liquidation_loan_return",
        "liquidation_pledge_return",
        "convert_consume",
        "convert_gain",
        "exchange_expense",
        "exchange_income",
        "exchange_decrease",
        "exchange_increase",
        "ipo_prime_trade_in",
        "ipo_prime_trade_pay",
        "ipo_prime_subscribe_expense",
        "ipo_prime_subscribe_income",
        "pre_delivery_in",
        "pre_delivery_deduct",
        "pre_margin_compensate_in",
        "pre_margin_compensate_deduct",
        "pre_fee_deduct",
        "pre_fee_return",
        "rebate_rewards",
        "channel_invite_reward",
        "airdrop_rewards",
        "vip_airdrop_reward",
        "activity_grant",
        "red_packet_expense",
        "red_packet_income",
        "coupon_return",
        "contract_gift_expense",
        "contract_gift_expire_income",
        "contract_gift_freeze_income",
        "cs_lock",
        "cs_unlock",
        "depth_quote_subscribe",
        "on_chain_trade_transfer_in",
        "on_chain_buy",
        "on_chain_sell",
        "on_chain_network_fee",
        "on_chain_trade_fee",
        "on_chain_withdraw_fee",
        "on_chain_buy_freeze",
        "on_chain_buy_freeze_return",
        "cfd_transfer_in",
        "cfd_transfer_out",
        "cfd_transfer_out_fail_refund",
        "cfd_trade_rebate",
        "stock_deposit",
        "stock_deposit_fail_return",
        "stock_withdraw",
    ]
)


class GridType(OpenEnum, aliases={"netural": "neutral"}):
    """Which way a futures grid bot leans."""

    LONG = "long"
    """Long."""
    SHORT = "short"
    """Short."""
    NEUTRAL = "neutral"
    """Neither."""


GridTypeLike = GridType | Literal["long", "short", "neutral"]


class GridSpacing(OpenEnum):
    """How the steps of a grid are spaced."""

    ARITHMETIC = "arithmetic"
    """By equal differences."""
    GEOMETRIC = "geometric"
    """By equal ratios."""


GridSpacingLike = GridSpacing | Literal["arithmetic", "geometric"]


class GridCondition(OpenEnum):
    """What starts or stops a grid bot."""

    INSTANT = "instant"
    """Nothing; it starts at once."""
    PRICE = "price"
    """A price."""
    RSI = "rsi"
    """The relative strength index."""
    BOLL = "boll"
    """Bollinger bands."""


GridConditionLike = GridCondition | Literal["instant", "price", "rsi", "boll"]


class GridAdjustment(OpenEnum):
    """A change to a futures grid bot's margin."""

    INCREASE = "increase"
    """Put more in."""
    DECREASE = "decrease"
    """Take some out."""


GridAdjustmentLike = GridAdjustment | Literal["increase", "decrease"]


class GridBotStatus(OpenEnum):
    """Where a grid bot stands."""

    INIT = "init"
    """Being set up."""
    WAITING = "waiting"
    """Waiting for its start."""
    RUNNING = "running"
    """Trading."""
    TERMINATING = "terminating"
    """Stopping."""
    TERMINATED = "terminated"
    """Stopped."""


GridBotStatusLike = GridBotStatus | Literal["init", "waiting", "running", "terminating", "terminated"]


class GridEndReason(OpenEnum):
    """Why a grid bot stopped."""

    NEW_WAIT = "NEW_WAIT"
    """It has not started yet."""
    MANUAL_END = "MANUAL_END"
    """The user stopped it."""
    CANCEL_END = "CANCEL_END"
    """It was cancelled."""
    HANDLE_SUB_POSITION_END = "HANDLE_SUB_POSITION_END"
    """The user shrank its position."""
    STOP_PROFIT_END = "STOP_PROFIT_END"
    """Its take-profit fired."""
    STOP_LOSS_END = "STOP_LOSS_END"
    """Its stop-loss fired."""
    STOP_PRICE_ACHIEVE = "STOP_PRICE_ACHIEVE"
    """Its stop price was reached."""
    HIGHEST_PRICE_END = "HIGHEST_PRICE_END"
    """Its highest price was reached."""
    BOTTOM_PRICE_END = "BOTTOM_PRICE_END"
    """Its lowest price was reached."""
    CONDITION_TRIGGER_END = "CONDITION_TRIGGER_END"
    """Its condition for stopping held."""
    BASIS_RATE_TRIGGER = "BASIS_RATE_TRIGGER"
    """The basis reached its limit."""
    EXPIRE_TIME_END = "EXPIRE_TIME_END"
    """Its time ran out."""
    FOLLOW_END = "FOLLOW_END"
    """The bot that it copied stopped."""
    SUBSCRIBE_STOP_PROFIT_END = "SUBSCRIBE_STOP_PROFIT_END"
    """Its subscription's take-profit fired."""
    SUBSCRIBE_STOP_LOSS_END = "SUBSCRIBE_STOP_LOSS_END"
    """Its subscription's stop-loss fired."""
    ACCOUNT_BALANCE_LACKING_END = "ACCOUNT_BALANCE_LACKING_END"
    """Funds ran short."""
    SUB_ACCOUNT_TRANSFER_FAIL = "SUB_ACCOUNT_TRANSFER_FAIL"
    """Its funds could not be transferred."""
    EARN_REDEEM_FAIL = "EARN_REDEEM_FAIL"
    """Its funds could not be taken from Earn."""
    SYSTEM_END = "SYSTEM_END"
    """An order failed."""
    PLACE_ORDER_FAIL_END = "PLACE_ORDER_FAIL_END"
    """Several orders in a row failed."""
    MOVE_GRID_FAIL = "MOVE_GRID_FAIL"
    """Its range could not be moved."""
    BURST_END = "BURST_END"
    """It was liquidated."""
    ADL_END = "ADL_END"
    """It was auto-deleveraged."""
    ADL_CONVERT_END = "ADL_CONVERT_END"
    """Auto-deleveraging shrank it."""
    AUTO_CONVERT_END = "AUTO_CONVERT_END"
    """Its coins were converted by Bitget."""
    SYMBOL_DOWN_END = "SYMBOL_DOWN_END"
    """Its pair was delisted."""
    CANCEL_DELIVERY_ORDER = "CANCEL_DELIVERY_ORDER"
    """Its contract was delivered."""
    SYMBOL_RSTOCK_SPLIT = "SYMBOL_RSTOCK_SPLIT"
    """Its stock was split."""
    SYSTEM_CANCEL = "SYSTEM_CANCEL"
    """Bitget cancelled it."""


GridEndReasonLike = (
    GridEndReason
    | Literal[
        "NEW_WAIT",
        "MANUAL_END",
        "CANCEL_END",
        "HANDLE_SUB_POSITION_END",
        "STOP_PROFIT_END",
        "STOP_LOSS_END",
        "STOP_PRICE_ACHIEVE",
        "HIGHEST_PRICE_END",
        "BOTTOM_PRICE_END",
        "CONDITION_TRIGGER_END",
        "BASIS_RATE_TRIGGER",
        "EXPIRE_TIME_END",
        "FOLLOW_END",
        "SUBSCRIBE_STOP_PROFIT_END",
        "SUBSCRIBE_STOP_LOSS_END",
        "ACCOUNT_BALANCE_LACKING_END",
        "SUB_ACCOUNT_TRANSFER_FAIL",
        "EARN_REDEEM_FAIL",
        "SYSTEM_END",
        "PLACE_ORDER_FAIL_END",
        "MOVE_GRID_FAIL",
        "BURST_END",
        "ADL_END",
        "ADL_CONVERT_END",
        "AUTO_CONVERT_END",
        "SYMBOL_DOWN_END",
        "CANCEL_DELIVERY_ORDER",
        "SYMBOL_RSTOCK_SPLIT",
        "SYSTEM_CANCEL",
    ]
)


class ClientType(OpenEnum):
    """How an institution trades, which sets its risk controls."""

    HEDGE = "Hedge"
    """It hedges."""
    HFT = "HFT"
    """It trades at high frequency."""


ClientTypeLike = ClientType | Literal["Hedge", "HFT"]


class InstrumentStatus(OpenEnum):
    """Whether a trading pair can be traded."""

    LISTED = "listed"
    """Listed, but not yet open."""
    ONLINE = "online"
    """Open."""
    LIMIT_OPEN = "limit_open"
    """Positions cannot be opened."""
    LIMIT_CLOSE = "limit_close"
    """Positions cannot be closed."""
    OFFLINE = "offline"
    """Delisted or under maintenance."""
    RESTRICTED_API = "restrictedAPI"
    """Closed to the API."""

    @property
    def can_open(self) -> bool:
        """Whether orders that open a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_OPEN_BY_INSTRUMENT_STATUS.get(self, True)

    @property
    def can_close(self) -> bool:
        """Whether orders that close a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_CLOSE_BY_INSTRUMENT_STATUS.get(self, True)


InstrumentStatusLike = (
    InstrumentStatus | Literal["listed", "online", "limit_open", "limit_close", "offline", "restrictedAPI"]
)
_CAN_OPEN_BY_INSTRUMENT_STATUS: dict[str, bool] = {
    "listed": False,
    "limit_open": False,
    "offline": False,
    "restrictedAPI": False,
}
_CAN_CLOSE_BY_INSTRUMENT_STATUS: dict[str, bool] = {
    "listed": False,
    "limit_close": False,
    "offline": False,
    "restrictedAPI": False,
}


class AssetClass(OpenEnum):
    """What kind of asset a trading pair is on."""

    CRYPTO = "crypto"
    """A cryptocurrency."""
    METAL = "metal"
    """A precious metal."""
    ENERGY = "energy"
    """An energy commodity."""
    COMMODITY = "commodity"
    """A commodity."""
    STOCK = "stock"
    """A stock."""
    ETF = "etf"
    """An exchange-traded fund."""


AssetClassLike = AssetClass | Literal["crypto", "metal", "energy", "commodity", "stock", "etf"]


class FeeGroupName(OpenEnum):
    """A group of trading pairs with the same fee rates."""

    GROUP_A = "GROUP_A"
    """The largest pairs."""
    GROUP_B = "GROUP_B"
    """Growing pairs."""
    GROUP_C = "GROUP_C"
    """New futures, such as those on stocks and metals."""
    DEFAULT = "DEFAULT"
    """The rest."""


FeeGroupNameLike = FeeGroupName | Literal["GROUP_A", "GROUP_B", "GROUP_C", "DEFAULT"]


class FeeLevel(OpenEnum):
    """The level of a market maker or a professional."""

    MM1 = "MM1"
    """Market maker 1."""
    MM2 = "MM2"
    """Market maker 2."""
    MM3 = "MM3"
    """Market maker 3."""
    MM4 = "MM4"
    """Market maker 4."""
    MM5 = "MM5"
    """Market maker 5."""
    PRO1 = "PRO1"
    """Professional 1."""
    PRO2 = "PRO2"
    """Professional 2."""
    PRO3 = "PRO3"
    """Professional 3."""
    PRO4 = "PRO4"
    """Professional 4."""
    PRO5 = "PRO5"
    """Professional 5."""
    PRO6 = "PRO6"
    """Professional 6."""


FeeLevelLike = FeeLevel | Literal["MM1", "MM2", "MM3", "MM4", "MM5", "PRO1", "PRO2", "PRO3", "PRO4", "PRO5", "PRO6"]


class PositionStatus(OpenEnum):
    """Whether a position is open. REST says `normal` where the socket says `opening`."""

    NORMAL = "normal"
    """Open."""
    OPENING = "opening"
    """Open."""
    ENDED = "ended"
    """Closed."""


PositionStatusLike = PositionStatus | Literal["normal", "opening", "ended"]


class PositionMoveStatus(OpenEnum):
    """Where the move of a position stands."""

    PROCESSING = "processing"
    """Under way."""
    COMPLETED = "completed"
    """Done."""
    FAILED = "failed"
    """Failed."""


PositionMoveStatusLike = PositionMoveStatus | Literal["processing", "completed", "failed"]


class AccountMode(OpenEnum):
    """Which kind of account it is."""

    UNIFIED = "unified"
    """Unified."""
    CLASSIC = "classic"
    """Classic."""
    HYBRID = "hybrid"
    """Hybrid."""
    UPGRADING = "upgrading"
    """On its way to unified."""
    SWITCHING = "switching"
    """On its way to Classic."""


AccountModeLike = AccountMode | Literal["unified", "classic", "hybrid", "upgrading", "switching"]


class AccountLevel(OpenEnum):
    """What counts as margin in a unified account."""

    BASIC = "basic"
    """Stablecoins."""
    ADVANCED = "advanced"
    """Many coins."""
    ISOLATED = "isolated"
    """Spot with isolated margin only."""
    DELTA = "delta"
    """Delta-neutral. Bitget has replaced it by advanced with the delta switch."""


AccountLevelLike = AccountLevel | Literal["basic", "advanced", "isolated", "delta"]


class AssetMode(OpenEnum, aliases={"union": "multi_assets"}):
    """How coins are pooled as margin."""

    MULTI_ASSETS = "multi_assets"
    """Several coins back all positions."""


AssetModeLike = AssetMode | Literal["multi_assets"]


class RepayMode(OpenEnum):
    """How loans are paid back."""

    AUTO = "auto"
    """By Bitget."""
    MANUAL = "manual"
    """By the user."""


RepayModeLike = RepayMode | Literal["auto", "manual"]


class MarginOperation(OpenEnum):
    """A change to an isolated position's margin."""

    ADD = "add"
    """Put more in."""
    REMOVE = "remove"
    """Take some out."""


MarginOperationLike = MarginOperation | Literal["add", "remove"]


class CollateralType(OpenEnum):
    """Which coins count as collateral."""

    MAINSTREAM = "mainstream"
    """The major ones, such as USDT, BTC and ETH."""
    ALL = "all"
    """All that can."""
    CUSTOM = "custom"
    """Those that the user lists."""


CollateralTypeLike = CollateralType | Literal["mainstream", "all", "custom"]


class DividendStatus(OpenEnum):
    """Whether a dividend has been paid."""

    PENDING = "pending"
    """Not yet."""
    PAID = "paid"
    """It has."""


DividendStatusLike = DividendStatus | Literal["pending", "paid"]


class SplitType(OpenEnum):
    """Which way the number of shares changes."""

    SPLIT = "split"
    """It grows."""
    REVERSE_SPLIT = "reverse_split"
    """It shrinks."""


SplitTypeLike = SplitType | Literal["split", "reverse_split"]


class SplitStatus(OpenEnum):
    """Where a split stands."""

    PENDING = "pending"
    """Coming."""
    ONGOING = "ongoing"
    """Under way."""
    COMPLETED = "completed"
    """Done."""


SplitStatusLike = SplitStatus | Literal["pending", "ongoing", "completed"]


class ActivationType(OpenEnum):
    """The price that starts a trailing stop."""

    MARKET = "market"
    """The last traded price."""
    MARK = "mark"
    """The mark price."""
    INDEX = "index"
    """The index price. Only replies have it."""

    @property
    def watches(self) -> meanings.WatchedPrice | None:
        """The price that is watched, in the same words for both kinds of account."""
        return _WATCHES_BY_ACTIVATION_TYPE.get(self)


ActivationTypeLike = ActivationType | Literal["market", "mark", "index"]
_WATCHES_BY_ACTIVATION_TYPE: dict[str, meanings.WatchedPrice | None] = {
    "market": "last",
    "mark": "mark",
    "index": "index",
}


class TrailType(OpenEnum):
    """How a trailing stop's retreat is measured. Bitget has two words for a price difference, and each is sent as
    given.
    """

    RATIO = "ratio"
    """In percent of the best price."""
    DISTANCE = "distance"
    """As a price difference, in the word documented for requests."""
    SPREAD = "spread"
    """As a price difference, in the word documented for replies."""


TrailTypeLike = TrailType | Literal["ratio", "distance", "spread"]


class SplitMode(OpenEnum):
    """How an iceberg order is cut into slices."""

    QUANTITY = "quantity"
    """By the amount of a slice."""
    ORDER = "order"
    """By the number of slices."""


SplitModeLike = SplitMode | Literal["quantity", "order"]


class OrderPreference(OpenEnum):
    """How an iceberg order's slices are priced."""

    FASTER_EXECUTION = "faster_execution"
    """At the top of the book."""
    FIXED_DISTANCE = "fixed_distance"
    """At a distance from the market."""
    FIXED_PRICE = "fixed_price"
    """At one price."""


OrderPreferenceLike = OrderPreference | Literal["faster_execution", "fixed_distance", "fixed_price"]


class OffsetType(OpenEnum):
    """How a slice's distance from the market is measured."""

    PERCENTAGE = "percentage"
    """Relative to the price."""
    SPREAD = "spread"
    """As a price difference."""


OffsetTypeLike = OffsetType | Literal["percentage", "spread"]


class SubaccountType(OpenEnum, aliases={"COMMON": "normal", "VIRTUAL_CHILD": "virtual", "ENTRUST_CHILD": "custodian"}):
    """Kind of subaccount."""

    NORMAL = "normal"
    """An ordinary one."""
    VIRTUAL = "virtual"
    """One with a made-up email address."""
    CUSTODIAN = "custodian"
    """One for trading in custody."""
    FUND_MANAGEMENT = "fund_management"
    """One for managed funds."""
    AGENT = "agent"
    """One for an AI agent."""
    OTHER = "other"
    """Any other."""


SubaccountTypeLike = SubaccountType | Literal["normal", "virtual", "custodian", "fund_management", "agent", "other"]


class FreezeOperation(OpenEnum):
    """A change to whether a subaccount can be used."""

    FREEZE = "freeze"
    """Stop its use."""
    UNFREEZE = "unfreeze"
    """Allow it again."""


FreezeOperationLike = FreezeOperation | Literal["freeze", "unfreeze"]


class StrategyType(OpenEnum):
    """Kind of strategy order."""

    TPSL = "tpsl"
    """A take-profit, a stop-loss or both."""
    TRIGGER = "trigger"
    """Places an order when a price is reached."""
    TRAILING_STOP = "trailing_stop"
    """Follows the price and fires when it turns."""
    OCO = "oco"
    """A limit order and a trigger order, of which one cancels the other."""
    ICEBERG = "iceberg"
    """Shows a large order one slice at a time."""
    TWAP = "twap"
    """Spreads an order over time."""

    @property
    def kind(self) -> meanings.TriggerKind:
        """What the trigger order is for."""
        return _KIND_BY_STRATEGY_TYPE.get(self, "strategy")


StrategyTypeLike = StrategyType | Literal["tpsl", "trigger", "trailing_stop", "oco", "iceberg", "twap"]
_KIND_BY_STRATEGY_TYPE: dict[str, meanings.TriggerKind] = {
    "tpsl": "tpsl",
    "trigger": "trigger",
    "trailing_stop": "trailing_stop",
}


class StrategyStatus(OpenEnum, aliases={"canceled": "cancelled"}):
    """Where a strategy order stands."""

    PENDING = "pending"
    """Waiting to fire."""
    SUBMITTING = "submitting"
    """Its order is being placed."""
    SUCCESS = "success"
    """It fired. Its order need not have filled."""
    FAILED = "failed"
    """It could not place its order."""
    CANCELLED = "cancelled"
    """Cancelled."""

    @property
    def state(self) -> meanings.OrderState:
        """Where the order stands, in the same words for every kind of order and account."""
        return _STATE_BY_STRATEGY_STATUS.get(self, "unknown")

    @property
    def is_final(self) -> bool:
        """Whether the order has ended. One with an unknown status counts as open, which is the safe side."""
        return _IS_FINAL_BY_STRATEGY_STATUS.get(self, False)


StrategyStatusLike = StrategyStatus | Literal["pending", "submitting", "success", "failed", "cancelled"]
_STATE_BY_STRATEGY_STATUS: dict[str, meanings.OrderState] = {
    "pending": "live",
    "submitting": "firing",
    "success": "fired",
    "failed": "failed",
    "cancelled": "cancelled",
}
_IS_FINAL_BY_STRATEGY_STATUS: dict[str, bool] = {"success": True, "failed": True, "cancelled": True}


class TriggeredOrderStatus(OpenEnum, aliases={"canceled": "cancelled"}):
    """How an order that a strategy order placed has ended."""

    FILLED = "filled"
    """Wholly filled."""
    CANCELLED = "cancelled"
    """Cancelled, perhaps after a partial fill."""
    FAILED = "failed"
    """Refused."""

    @property
    def state(self) -> meanings.OrderState:
        """Where the order stands, in the same words for every kind of order and account."""
        return _STATE_BY_TRIGGERED_ORDER_STATUS.get(self, "unknown")

    @property
    def is_final(self) -> bool:
        """Whether the order has ended. One with an unknown status counts as open, which is the safe side."""
        return _IS_FINAL_BY_TRIGGERED_ORDER_STATUS.get(self, False)


TriggeredOrderStatusLike = TriggeredOrderStatus | Literal["filled", "cancelled", "failed"]
_STATE_BY_TRIGGERED_ORDER_STATUS: dict[str, meanings.OrderState] = {
    "filled": "filled",
    "cancelled": "cancelled",
    "failed": "failed",
}
_IS_FINAL_BY_TRIGGERED_ORDER_STATUS: dict[str, bool] = {"filled": True, "cancelled": True, "failed": True}


class TpslMode(OpenEnum):
    """How much of a position a take-profit or stop-loss closes."""

    FULL = "full"
    """All of it."""
    PARTIAL = "partial"
    """A given amount."""


TpslModeLike = TpslMode | Literal["full", "partial"]


class TpslLeg(OpenEnum):
    """One of a position's two exits."""

    TAKE_PROFIT = "takeProfit"
    """The take-profit."""
    STOP_LOSS = "stopLoss"
    """The stop-loss."""


TpslLegLike = TpslLeg | Literal["takeProfit", "stopLoss"]


class Wallet(OpenEnum, aliases={"unified": "uta"}):
    """One of a unified user's accounts, as deposits, withdrawals and bots name it."""

    FUNDING = "funding"
    """The funding account."""
    UTA = "uta"
    """The unified trading account."""
    OTC = "otc"
    """The OTC account."""


WalletLike = Wallet | Literal["funding", "uta", "otc"]


class AddressType(OpenEnum):
    """What an entry of the address book is good for."""

    REGULAR = "regular"
    """One coin on one chain."""
    UNIVERSAL = "universal"
    """Any coin on one chain."""
    EVM = "EVM"
    """EVM chains."""
    INTERNAL = "internal"
    """Another Bitget user."""


AddressTypeLike = AddressType | Literal["regular", "universal", "EVM", "internal"]
