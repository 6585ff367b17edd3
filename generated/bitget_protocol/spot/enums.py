# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the spot namespace."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from bitget_protocol._enum import OpenEnum

if TYPE_CHECKING:
    from bitget_protocol import meanings


class Authority(OpenEnum, aliases={"p2pw": "p2p"}):
    """A right of an API key."""

    COOR = "coor"
    """Read futures orders."""
    COOW = "coow"
    """Read and write futures orders."""
    CPOR = "cpor"
    """Read futures positions."""
    CPOW = "cpow"
    """Read and write futures positions."""
    STOR = "stor"
    """Read spot trading."""
    STOW = "stow"
    """Read and write spot trading."""
    SMOR = "smor"
    """Read margin trading."""
    SMOW = "smow"
    """Read and write margin trading."""
    TTOR = "ttor"
    """Read copy trading."""
    TTOW = "ttow"
    """Read and write copy trading."""
    WTOR = "wtor"
    """Read transfers."""
    WTOW = "wtow"
    """Read and make transfers."""
    WWOW = "wwow"
    """Withdraw."""
    CHOR = "chor"
    """Read subaccounts."""
    CHOW = "chow"
    """Manage subaccounts."""
    P2PR = "p2pr"
    """Read P2P."""
    P2P = "p2p"
    """Read and write P2P."""
    PLLR = "pllr"
    """Read loans."""
    PLLW = "pllw"
    """Read and write loans."""
    TAXR = "taxr"
    """Read tax records."""
    TAXW = "taxw"
    """Read and write tax records."""


AuthorityLike = (
    Authority
    | Literal[
        "coor",
        "coow",
        "cpor",
        "cpow",
        "stor",
        "stow",
        "smor",
        "smow",
        "ttor",
        "ttow",
        "wtor",
        "wtow",
        "wwow",
        "chor",
        "chow",
        "p2pr",
        "p2p",
        "pllr",
        "pllw",
        "taxr",
        "taxw",
    ]
)


class BillGroup(OpenEnum, aliases={"fiat": "fait"}):
    """The area that a bill comes from."""

    DEPOSIT = "deposit"
    """Deposits."""
    WITHDRAW = "withdraw"
    """Withdrawals."""
    TRANSACTION = "transaction"
    """Trades."""
    TRANSFER = "transfer"
    """Transfers."""
    LOAN = "loan"
    """Loans against collateral."""
    FINANCIAL = "financial"
    """Earn products."""
    FIAT = "fait"
    """Fiat money. Bitget spells it `fait`."""
    CONVERT = "convert"
    """Conversions."""
    C2C = "c2c"
    """Coin trades between users."""
    PRE_C2C = "pre_c2c"
    """Pre-market trades."""
    ON_CHAIN = "on_chain"
    """On-chain trades."""
    STRATEGY = "strategy"
    """Trading bots."""
    OTHER = "other"
    """Anything else."""

    @property
    def entry_kind(self) -> meanings.EntryKind:
        """What kind of change to a balance it is, in the same words for every bill and tax record."""
        return _ENTRY_KIND_BY_BILL_GROUP.get(self, "other")


BillGroupLike = (
    BillGroup
    | Literal[
        "deposit",
        "withdraw",
        "transaction",
        "transfer",
        "loan",
        "financial",
        "fait",
        "convert",
        "c2c",
        "pre_c2c",
        "on_chain",
        "strategy",
        "other",
    ]
)
_ENTRY_KIND_BY_BILL_GROUP: dict[str, meanings.EntryKind] = {
    "deposit": "deposit",
    "withdraw": "withdrawal",
    "transaction": "trade",
    "transfer": "transfer",
    "loan": "loan",
    "convert": "conversion",
}


class BillType(OpenEnum, aliases={"transfer-in": "TRANSFER_IN", "transfer-out": "TRANSFER_OUT"}):
    """The cause of a bill. Replies hold more causes than one can filter by."""

    DEPOSIT = "DEPOSIT"
    """A deposit."""
    WITHDRAW = "WITHDRAW"
    """A withdrawal."""
    BUY = "BUY"
    """A buy."""
    SELL = "SELL"
    """A sell."""
    DEDUCTION_HANDLING_FEE = "DEDUCTION_HANDLING_FEE"
    """A trading fee's deduction."""
    TRANSFER_IN = "TRANSFER_IN"
    """A transfer in."""
    TRANSFER_OUT = "TRANSFER_OUT"
    """A transfer out."""
    REBATE_REWARDS = "REBATE_REWARDS"
    """A rebate."""
    AIRDROP_REWARDS = "AIRDROP_REWARDS"
    """An airdrop."""
    USDT_CONTRACT_REWARDS = "USDT_CONTRACT_REWARDS"
    """A reward from a USDT futures promotion."""
    MIX_CONTRACT_REWARDS = "MIX_CONTRACT_REWARDS"
    """A reward from a mixed futures promotion."""
    SYSTEM_LOCK = "SYSTEM_LOCK"
    """Locked by Bitget."""
    USER_LOCK = "USER_LOCK"
    """Locked by the user."""
    STRATEGY_TRANSFER_IN = "STRATEGY_TRANSFER_IN"
    """A trading bot closed its position."""
    BATCH_INTEREST_USER_IN = "BATCH_INTEREST_USER_IN"
    """Interest from an earn product."""

    @property
    def entry_kind(self) -> meanings.EntryKind:
        """What kind of change to a balance it is, in the same words for every bill and tax record."""
        return _ENTRY_KIND_BY_BILL_TYPE.get(self, "other")


BillTypeLike = (
    BillType
    | Literal[
        "DEPOSIT",
        "WITHDRAW",
        "BUY",
        "SELL",
        "DEDUCTION_HANDLING_FEE",
        "TRANSFER_IN",
        "TRANSFER_OUT",
        "REBATE_REWARDS",
        "AIRDROP_REWARDS",
        "USDT_CONTRACT_REWARDS",
        "MIX_CONTRACT_REWARDS",
        "SYSTEM_LOCK",
        "USER_LOCK",
        "STRATEGY_TRANSFER_IN",
        "BATCH_INTEREST_USER_IN",
    ]
)
_ENTRY_KIND_BY_BILL_TYPE: dict[str, meanings.EntryKind] = {
    "DEPOSIT": "deposit",
    "WITHDRAW": "withdrawal",
    "BUY": "trade",
    "SELL": "trade",
    "DEDUCTION_HANDLING_FEE": "fee",
    "TRANSFER_IN": "transfer",
    "TRANSFER_OUT": "transfer",
    "REBATE_REWARDS": "reward",
    "AIRDROP_REWARDS": "reward",
    "USDT_CONTRACT_REWARDS": "reward",
    "MIX_CONTRACT_REWARDS": "reward",
    "STRATEGY_TRANSFER_IN": "transfer",
    "BATCH_INTEREST_USER_IN": "interest",
}


class InstrumentStatus(OpenEnum):
    """Whether a trading pair trades."""

    ONLINE = "online"
    """It trades."""
    GRAY = "gray"
    """It is being rolled out."""
    HALT = "halt"
    """Trading is suspended."""
    OFFLINE = "offline"
    """It is delisted."""

    @property
    def can_open(self) -> bool:
        """Whether orders that open a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_OPEN_BY_INSTRUMENT_STATUS.get(self, True)

    @property
    def can_close(self) -> bool:
        """Whether orders that close a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_CLOSE_BY_INSTRUMENT_STATUS.get(self, True)


InstrumentStatusLike = InstrumentStatus | Literal["online", "gray", "halt", "offline"]
_CAN_OPEN_BY_INSTRUMENT_STATUS: dict[str, bool] = {"halt": False, "offline": False}
_CAN_CLOSE_BY_INSTRUMENT_STATUS: dict[str, bool] = {"halt": False, "offline": False}


class BookStep(OpenEnum):
    """Step of an order book. The docs do not say how wide each is."""

    STEP0 = "step0"
    """The default."""
    STEP1 = "step1"
    """Step 1."""
    STEP2 = "step2"
    """Step 2."""
    STEP3 = "step3"
    """Step 3."""
    STEP4 = "step4"
    """Step 4."""
    STEP5 = "step5"
    """Step 5."""


BookStepLike = BookStep | Literal["step0", "step1", "step2", "step3", "step4", "step5"]


class AuctionStage(OpenEnum):
    """Where an opening auction stands."""

    PRE_MARKET = "pre_market"
    """Not begun."""
    STAGE_1 = "stage_1"
    """First stage."""
    STAGE_2 = "stage_2"
    """Second stage."""
    STAGE_3 = "stage_3"
    """Third stage."""
    SUCCESS = "success"
    """It succeeded."""
    FAILURE = "failure"
    """It failed."""


AuctionStageLike = AuctionStage | Literal["pre_market", "stage_1", "stage_2", "stage_3", "success", "failure"]


class TpslType(OpenEnum):
    """Whether an order waits for a trigger price."""

    NORMAL = "normal"
    """An ordinary order."""
    TPSL = "tpsl"
    """A take-profit or stop-loss order."""


TpslTypeLike = TpslType | Literal["normal", "tpsl"]


class BatchMode(OpenEnum):
    """Where a batch names its trading pair."""

    SINGLE = "single"
    """Once for the batch. The orders' own are ignored."""
    MULTIPLE = "multiple"
    """In each order. The batch's is ignored."""


BatchModeLike = BatchMode | Literal["single", "multiple"]


class OrderSource(OpenEnum):
    """What created an order."""

    NORMAL = "normal"
    """An ordinary order."""
    MARKET = "market"
    """A market order."""
    SPOT_TRADER_BUY = "spot_trader_buy"
    """An elite trader's buy."""
    SPOT_TRADER_SELL = "spot_trader_sell"
    """An elite trader's sell."""
    SPOT_FOLLOWER_BUY = "spot_follower_buy"
    """A buy that copies an elite trader."""
    SPOT_FOLLOWER_SELL = "spot_follower_sell"
    """A sell that copies an elite trader."""
    STRATEGY_OCO_LIMIT = "strategy_oco_limit"
    """The limit leg of a one-cancels-the-other order."""

    @property
    def origin(self) -> meanings.Origin | None:
        """What placed the order."""
        return _ORIGIN_BY_ORDER_SOURCE.get(self)

    @property
    def forced_by(self) -> meanings.ForcedBy | None:
        """Why Bitget itself shrank or closed the position, if it did."""
        return _FORCED_BY_BY_ORDER_SOURCE.get(self)


OrderSourceLike = (
    OrderSource
    | Literal[
        "normal",
        "market",
        "spot_trader_buy",
        "spot_trader_sell",
        "spot_follower_buy",
        "spot_follower_sell",
        "strategy_oco_limit",
    ]
)
_ORIGIN_BY_ORDER_SOURCE: dict[str, meanings.Origin | None] = {
    "normal": "user",
    "market": "user",
    "spot_trader_buy": "copy_trading",
    "spot_trader_sell": "copy_trading",
    "spot_follower_buy": "copy_trading",
    "spot_follower_sell": "copy_trading",
    "strategy_oco_limit": "trigger",
}
_FORCED_BY_BY_ORDER_SOURCE: dict[str, meanings.ForcedBy | None] = {}


class ExecutionType(OpenEnum):
    """Where an order trades."""

    EXCHANGE = "exchange"
    """In Bitget's order book."""


ExecutionTypeLike = ExecutionType | Literal["exchange"]


class PlanType(OpenEnum):
    """The coin that a trigger order's size is in."""

    AMOUNT = "amount"
    """The base coin."""
    TOTAL = "total"
    """The quote coin."""


PlanTypeLike = PlanType | Literal["amount", "total"]
