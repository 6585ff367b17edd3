# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the common namespace."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from bitget_protocol._enum import OpenEnum

if TYPE_CHECKING:
    from bitget_protocol import meanings


class BusinessType(OpenEnum, aliases={"futures": "mix"}):
    """A market with its own fees."""

    SPOT = "spot"
    """Spot."""
    MARGIN = "margin"
    """Margin."""
    MIX = "mix"
    """Futures."""


BusinessTypeLike = BusinessType | Literal["spot", "margin", "mix"]


class AccountGroup(OpenEnum):
    """One of a Classic user's accounts."""

    SPOT = "spot"
    """Spot."""
    FUTURES = "futures"
    """Futures."""
    MARGIN = "margin"
    """Margin."""
    FUNDING = "funding"
    """Funding."""
    EARN = "earn"
    """Earn products."""
    BOTS = "bots"
    """Trading bots."""


AccountGroupLike = AccountGroup | Literal["spot", "futures", "margin", "funding", "earn", "bots"]


class P2pAdStatus(OpenEnum):
    """Where an advertisement stands."""

    ONLINE = "online"
    """Published."""
    OFFLINE = "offline"
    """Withdrawn."""
    EDITING = "editing"
    """Being edited."""
    COMPLETED = "completed"
    """Wholly filled."""


P2pAdStatusLike = P2pAdStatus | Literal["online", "offline", "editing", "completed"]


class P2pAdSource(OpenEnum, aliases={"competitor": "competitior", "ownerAndCompetitor": "ownerAndCompetitior"}):
    """Whose advertisements to list. The wire misspells competitor."""

    OWNER = "owner"
    """Your own."""
    COMPETITOR = "competitior"
    """Other merchants'."""
    OWNER_AND_COMPETITOR = "ownerAndCompetitior"
    """Everyone's."""


P2pAdSourceLike = P2pAdSource | Literal["owner", "competitior", "ownerAndCompetitior"]


class P2pAdSort(OpenEnum):
    """What advertisements are sorted by."""

    CREATE_TIME = "createTime"
    """When they were created."""
    PRICE = "price"
    """Their price."""


P2pAdSortLike = P2pAdSort | Literal["createTime", "price"]


class P2pOrderStatus(OpenEnum):
    """Where a P2P order stands."""

    PENDING_PAY = "pending_pay"
    """Awaiting payment."""
    PAID = "Paid"
    """Paid; the coins are yet to be released."""
    APPEAL = "Appeal"
    """Under appeal."""
    COMPLETED = "Completed"
    """Done."""
    CANCELLED = "cancelled"
    """Cancelled."""


P2pOrderStatusLike = P2pOrderStatus | Literal["pending_pay", "Paid", "Appeal", "Completed", "cancelled"]


class SpotTaxType(OpenEnum):
    """The cause of an entry in the spot account. Bitget has some sixty rarer labels too."""

    BUY = "Buy"
    """A buy."""
    SELL = "Sell"
    """A sell."""
    TRANSACTION_FEE_DEDUCT = "Transaction fee deduct"
    """A trading fee paid in BGB."""
    USER_FEES = "User fees"
    """A fee."""
    SYSTEM_CHARGES_FEES = "System charges fees"
    """A fee that Bitget charged."""
    FAST_WITHDRAWAL_FEE = "Fast withdrawal fee"
    """The fee for a fast withdrawal."""
    TRADING_FEE_REBATE = "Trading fee rebate"
    """A trading fee given back."""
    DEPOSIT = "Deposit"
    """A deposit."""
    AUTOMATIC_DEPOSIT = "Automatic deposit"
    """An automatic deposit."""
    FIAT_DEPOSIT = "Fiat deposit"
    """A deposit of fiat money."""
    WITHDRAWAL = "Withdrawal"
    """A withdrawal."""
    ORDINARY_WITHDRAWAL = "Ordinary Withdrawal"
    """An ordinary withdrawal."""
    AUTOMATIC_WITHDRAWAL = "Automatic withdrawal"
    """An automatic withdrawal."""
    TRANSFER_IN = "Transfer in"
    """A transfer in."""
    TRANSFER_OUT = "Transfer out"
    """A transfer out."""
    DEPOSIT_FROM_STRATEGY_ACCOUNT = "Deposit from strategy account"
    """A transfer from a trading bot."""
    WITHDRAW_TO_STRATEGY_ACCOUNT = "Withdraw to strategy account"
    """A transfer to a trading bot."""
    SUBSCRIBE = "Subscribe"
    """A transfer to an earn product."""
    REDEMPTION = "Redemption"
    """A transfer from an earn product."""
    EXCHANGE_SPENDING = "Exchange spending"
    """Coins spent in a conversion."""
    EXCHANGE_INCOME = "Exchange income"
    """Coins received from a conversion."""
    INTEREST = "Interest"
    """Interest from an earn product."""
    REBATE_REWARDS = "Rebate rewards"
    """A rebate."""
    AIRDROP_REWARD_A = "Airdrop Reward-A"
    """An airdrop."""
    AIRDROP_REWARD_B = "Airdrop Reward-B"
    """An airdrop."""
    CHANNEL_REFERRAL_REWARDS = "Channel referral rewards"
    """A reward for referrals."""
    LOTTO_REWARDS = "Lotto rewards"
    """A lottery prize."""

    @property
    def entry_kind(self) -> meanings.EntryKind:
        """What kind of change to a balance it is, in the same words for every bill and tax record."""
        return _ENTRY_KIND_BY_SPOT_TAX_TYPE.get(self, "other")


SpotTaxTypeLike = (
    SpotTaxType
    | Literal[
        "Buy",
        "Sell",
        "Transaction fee deduct",
        "User fees",
        "System charges fees",
        "Fast withdrawal fee",
        "Trading fee rebate",
        "Deposit",
        "Automatic deposit",
        "Fiat deposit",
        "Withdrawal",
        "Ordinary Withdrawal",
        "Automatic withdrawal",
        "Transfer in",
        "Transfer out",
        "Deposit from strategy account",
        "Withdraw to strategy account",
        "Subscribe",
        "Redemption",
        "Exchange spending",
        "Exchange income",
        "Interest",
        "Rebate rewards",
        "Airdrop Reward-A",
        "Airdrop Reward-B",
        "Channel referral rewards",
        "Lotto rewards",
    ]
)
_ENTRY_KIND_BY_SPOT_TAX_TYPE: dict[str, meanings.EntryKind] = {
    "Buy": "trade",
    "Sell": "trade",
    "Transaction fee deduct": "fee",
    "User fees": "fee",
    "System charges fees": "fee",
    "Fast withdrawal fee": "fee",
    "Trading fee rebate": "fee",
    "Deposit": "deposit",
    "Automatic deposit": "deposit",
    "Fiat deposit": "deposit",
    "Withdrawal": "withdrawal",
    "Ordinary Withdrawal": "withdrawal",
    "Automatic withdrawal": "withdrawal",
    "Transfer in": "transfer",
    "Transfer out": "transfer",
    "Deposit from strategy account": "transfer",
    "Withdraw to strategy account": "transfer",
    "Subscribe": "transfer",
    "Redemption": "transfer",
    "Exchange spending": "conversion",
    "Exchange income": "conversion",
    "Interest": "interest",
    "Rebate rewards": "reward",
    "Airdrop Reward-A": "reward",
    "Airdrop Reward-B": "reward",
    "Channel referral rewards": "reward",
    "Lotto rewards": "reward",
}


class FuturesTaxType(OpenEnum):
    """The cause of an entry in a futures account."""

    TRANSFER_IN = "TRANSFER_IN"
    """A transfer in."""
    TRANSFER_OUT = "TRANSFER_OUT"
    """A transfer out."""
    ORDER_DEALT_IN = "ORDER_DEALT_IN"
    """Coins received from a fill."""
    ORDER_DEALT_FROZEN_OUT = "ORDER_DEALT_FROZEN_OUT"
    """Coins paid for a fill."""
    ORDER_PLF_FEE_OUT = "ORDER_PLF_FEE_OUT"
    """A fee's deduction."""
    EXCHANGE_SOURCE_TOKEN_USER_OUT = "EXCHANGE_SOURCE_TOKEN_USER_OUT"
    """Coins spent in a conversion."""
    EXCHANGE_TARGET_TOKEN_USER_IN = "EXCHANGE_TARGET_TOKEN_USER_IN"
    """Coins received from a conversion."""
    OPEN_LONG = "OPEN_LONG"
    """Opening a long."""
    OPEN_SHORT = "OPEN_SHORT"
    """Opening a short."""
    CLOSE_LONG = "CLOSE_LONG"
    """Closing a long."""
    CLOSE_SHORT = "CLOSE_SHORT"
    """Closing a short."""
    BUY_DEAL = "BUY_DEAL"
    """A buy."""
    SELL_DEAL = "SELL_DEAL"
    """A sell."""
    FORCE_CLOSE_LONG = "FORCE_CLOSE_LONG"
    """Partial liquidation of a long."""
    FORCE_CLOSE_SHORT = "FORCE_CLOSE_SHORT"
    """Partial liquidation of a short."""
    BURST_CLOSE_LONG = "BURST_CLOSE_LONG"
    """Liquidation of a long."""
    BURST_CLOSE_SHORT = "BURST_CLOSE_SHORT"
    """Liquidation of a short."""
    OFFSET_REDUCE_CLOSE_LONG = "OFFSET_REDUCE_CLOSE_LONG"
    """Forced netting of a long."""
    OFFSET_REDUCE_CLOSE_SHORT = "OFFSET_REDUCE_CLOSE_SHORT"
    """Forced netting of a short."""
    FORCE_BUY_SSM = "FORCE_BUY_SSM"
    """Partial liquidation by a buy."""
    FORCE_SELL_SSM = "FORCE_SELL_SSM"
    """Partial liquidation by a sell."""
    BURST_BUY_SSM = "BURST_BUY_SSM"
    """Liquidation by a buy."""
    BURST_SELL_SSM = "BURST_SELL_SSM"
    """Liquidation by a sell."""
    RISK_LIQ_USER_IN = "RISK_LIQ_USER_IN"
    """Coins received when a debt is settled by force."""
    RISK_LIQ_USER_OUT = "RISK_LIQ_USER_OUT"
    """Coins taken when a debt is settled by force."""
    INTEREST_SETTLEMENT_OUT = "INTEREST_SETTLEMENT_OUT"
    """Interest paid."""
    CONTRACT_MAIN_SETTLE_FEE_USER_IN = "CONTRACT_MAIN_SETTLE_FEE_USER_IN"
    """Funding received."""
    CONTRACT_MAIN_SETTLE_FEE_USER_OUT = "CONTRACT_MAIN_SETTLE_FEE_USER_OUT"
    """Funding paid."""
    CONTRACT_MAIN_SETTLE_FEE = "contract_main_settle_fee"
    """Funding of a cross position."""
    CONTRACT_MARGIN_SETTLE_FEE = "contract_margin_settle_fee"
    """Funding of an isolated position."""
    TRANS_FROM_EXCHANGE = "trans_from_exchange"
    """A transfer from spot."""
    TRANS_TO_EXCHANGE = "trans_to_exchange"
    """A transfer to spot."""
    TRANS_FROM_CROSS = "trans_from_cross"
    """A transfer from cross margin."""
    TRANS_TO_CROSS = "trans_to_cross"
    """A transfer to cross margin."""
    TRANS_FROM_ISOLATED = "trans_from_isolated"
    """A transfer from isolated margin."""
    TRANS_TO_ISOLATED = "trans_to_isolated"
    """A transfer to isolated margin."""
    TRANS_FROM_STRATEGY = "trans_from_strategy"
    """A transfer from a trading bot."""
    TRANS_TO_STRATEGY = "trans_to_strategy"
    """A transfer to a trading bot."""
    ADJUST_MARGIN_IFM = "adjust_margin_ifm"
    """Margin added to a position or taken from it."""
    ADJUST_DOWN_LEVERAGE = "adjust_down_leverage"
    """Margin moved because the leverage was lowered."""
    ADJUST_UP_LEVERAGE = "adjust_up_leverage"
    """Margin moved because the leverage was raised."""
    RISK_CAPITAL_USER_TRANSFER = "risk_captital_user_transfer"
    """A transfer with the insurance fund."""
    USER_GRANTS_ISSUE = "user_grants_issue"
    """A grant given."""
    USER_GRANTS_RECYCLE = "user_grants_recycle"
    """A grant taken back."""
    BONUS_ISSUE = "bonus_issue"
    """A bonus granted."""
    BONUS_RECYCLE = "bonus_recycle"
    """A bonus taken back."""

    @property
    def entry_kind(self) -> meanings.EntryKind:
        """What kind of change to a balance it is, in the same words for every bill and tax record."""
        return _ENTRY_KIND_BY_FUTURES_TAX_TYPE.get(self, "other")


FuturesTaxTypeLike = (
    FuturesTaxType
    | Literal[
        "TRANSFER_IN",
        "TRANSFER_OUT",
        "ORDER_DEALT_IN",
        "ORDER_DEALT_FROZEN_OUT",
        "ORDER_PLF_FEE_OUT",
        "EXCHANGE_SOURCE_TOKEN_USER_OUT",
        "EXCHANGE_TARGET_TOKEN_USER_IN",
        "OPEN_LONG",
        "OPEN_SHORT",
        "CLOSE_LONG",
        "CLOSE_SHORT",
        "BUY_DEAL",
        "SELL_DEAL",
        "FORCE_CLOSE_LONG",
        "FORCE_CLOSE_SHORT",
        "BURST_CLOSE_LONG",
        "BURST_CLOSE_SHORT",
        "OFFSET_REDUCE_CLOSE_LONG",
        "OFFSET_REDUCE_CLOSE_SHORT",
        "FORCE_BUY_SSM",
        "FORCE_SELL_SSM",
        "BURST_BUY_SSM",
        "BURST_SELL_SSM",
        "RISK_LIQ_USER_IN",
        "RISK_LIQ_USER_OUT",
        "INTEREST_SETTLEMENT_OUT",
        "CONTRACT_MAIN_SETTLE_FEE_USER_IN",
        "CONTRACT_MAIN_SETTLE_FEE_USER_OUT",
        "contract_main_settle_fee",
        "contract_margin_settle_fee",
        "trans_from_exchange",
        "trans_to_exchange",
        "trans_from_cross",
        "trans_to_cross",
        "trans_from_isolated",
        "trans_to_isolated",
        "trans_from_strategy",
        "trans_to_strategy",
        "adjust_margin_ifm",
        "adjust_down_leverage",
        "adjust_up_leverage",
        "risk_captital_user_transfer",
        "user_grants_issue",
        "user_grants_recycle",
        "bonus_issue",
        "bonus_recycle",
    ]
)
_ENTRY_KIND_BY_FUTURES_TAX_TYPE: dict[str, meanings.EntryKind] = {
    "TRANSFER_IN": "transfer",
    "TRANSFER_OUT": "transfer",
    "ORDER_DEALT_IN": "trade",
    "ORDER_DEALT_FROZEN_OUT": "trade",
    "ORDER_PLF_FEE_OUT": "fee",
    "EXCHANGE_SOURCE_TOKEN_USER_OUT": "conversion",
    "EXCHANGE_TARGET_TOKEN_USER_IN": "conversion",
    "OPEN_LONG": "trade",
    "OPEN_SHORT": "trade",
    "CLOSE_LONG": "trade",
    "CLOSE_SHORT": "trade",
    "BUY_DEAL": "trade",
    "SELL_DEAL": "trade",
    "FORCE_CLOSE_LONG": "liquidation",
    "FORCE_CLOSE_SHORT": "liquidation",
    "BURST_CLOSE_LONG": "liquidation",
    "BURST_CLOSE_SHORT": "liquidation",
    "OFFSET_REDUCE_CLOSE_LONG": "liquidation",
    "OFFSET_REDUCE_CLOSE_SHORT": "liquidation",
    "FORCE_BUY_SSM": "liquidation",
    "FORCE_SELL_SSM": "liquidation",
    "BURST_BUY_SSM": "liquidation",
    "BURST_SELL_SSM": "liquidation",
    "RISK_LIQ_USER_IN": "liquidation",
    "RISK_LIQ_USER_OUT": "liquidation",
    "INTEREST_SETTLEMENT_OUT": "interest",
    "CONTRACT_MAIN_SETTLE_FEE_USER_IN": "funding",
    "CONTRACT_MAIN_SETTLE_FEE_USER_OUT": "funding",
    "contract_main_settle_fee": "funding",
    "contract_margin_settle_fee": "funding",
    "trans_from_exchange": "transfer",
    "trans_to_exchange": "transfer",
    "trans_from_cross": "transfer",
    "trans_to_cross": "transfer",
    "trans_from_isolated": "transfer",
    "trans_to_isolated": "transfer",
    "trans_from_strategy": "transfer",
    "trans_to_strategy": "transfer",
    "adjust_margin_ifm": "margin",
    "adjust_down_leverage": "margin",
    "adjust_up_leverage": "margin",
    "risk_captital_user_transfer": "liquidation",
    "user_grants_issue": "reward",
    "user_grants_recycle": "reward",
    "bonus_issue": "reward",
    "bonus_recycle": "reward",
}


class MarginTaxType(OpenEnum):
    """The cause of an entry in a margin account."""

    TRANSFER_IN = "transfer_in"
    """A transfer in."""
    TRANSFER_OUT = "transfer_out"
    """A transfer out."""
    BORROW = "borrow"
    """A loan."""
    REPAY = "repay"
    """A repayment."""
    INTEREST_REPAY = "interest_repay"
    """Interest paid."""
    DEAL_IN = "deal_in"
    """Coins received from a fill."""
    DEAL_OUT = "deal_out"
    """Coins paid for a fill."""
    LIQUIDATION_FEE = "liquidation_fee"
    """The fee of a liquidation."""
    COMPENSATE = "compensate"
    """A shortfall covered by the risk fund."""
    CONFISCATED = "confiscated"
    """Coins taken to cover a shortfall."""
    EXCHANGE_IN = "exchange_in"
    """Coins received from a conversion."""
    EXCHANGE_OUT = "exchange_out"
    """Coins spent in a conversion."""


MarginTaxTypeLike = (
    MarginTaxType
    | Literal[
        "transfer_in",
        "transfer_out",
        "borrow",
        "repay",
        "interest_repay",
        "deal_in",
        "deal_out",
        "liquidation_fee",
        "compensate",
        "confiscated",
        "exchange_in",
        "exchange_out",
    ]
)


class P2pTaxType(OpenEnum, aliases={"transfer-in": "transfer_in", "transfer-out": "transfer_out"}):
    """The cause of an entry in the P2P account."""

    TRANSFER_IN = "transfer_in"
    """A transfer in."""
    TRANSFER_OUT = "transfer_out"
    """A transfer out."""
    BUY = "buy"
    """A buy."""
    SELL = "sell"
    """A sell."""


P2pTaxTypeLike = P2pTaxType | Literal["transfer_in", "transfer_out", "buy", "sell"]
