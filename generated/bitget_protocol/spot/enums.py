# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Enums of the spot namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum, spellings


@spellings()
class AssetType(OpenEnum):
    """Which coins a list of balances covers."""

    HOLD_ONLY = "hold_only"
    """Those that you hold."""
    ALL = "all"
    """All coins."""


AssetTypeLike = AssetType | Literal["hold_only", "all"]


@spellings()
class TraderType(OpenEnum):
    """Whether others can copy a user's trades."""

    TRADER = "trader"
    """An elite trader."""
    NOT_TRADER = "not_trader"
    """Not an elite trader."""

    def __bool__(self) -> bool:
        return self is not TraderType.NOT_TRADER

    @classmethod
    def _from_bool(cls, value: bool) -> TraderType:
        return cls.TRADER if value else cls.NOT_TRADER


TraderTypeLike = TraderType | Literal["trader", "not_trader"] | bool


@spellings()
class UpgradeStatus(OpenEnum):
    """Where an upgrade to a unified account stands."""

    PROCESS = "process"
    """Under way."""
    SUCCESS = "success"
    """Done."""
    FAIL = "fail"
    """Failed."""


UpgradeStatusLike = UpgradeStatus | Literal["process", "success", "fail"]


@spellings({"p2pw": "p2p"})
class Authority(OpenEnum):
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
    """Read sub-accounts."""
    CHOW = "chow"
    """Manage sub-accounts."""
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


@spellings({"fiat": "fait"})
class BillGroup(OpenEnum):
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


@spellings({"transfer-in": "TRANSFER_IN", "transfer-out": "TRANSFER_OUT"})
class BusinessType(OpenEnum):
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


BusinessTypeLike = (
    BusinessType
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


@spellings()
class Outcome(OpenEnum):
    """Whether a change was made. SUCCESS is true in a condition and FAILURE is false."""

    SUCCESS = "success"
    """It was made."""
    FAILURE = "failure"
    """It was not made."""

    def __bool__(self) -> bool:
        return self is not Outcome.FAILURE

    @classmethod
    def _from_bool(cls, value: bool) -> Outcome:
        return cls.SUCCESS if value else cls.FAILURE


OutcomeLike = Outcome | Literal["success", "failure"] | bool


@spellings()
class AccountType(OpenEnum):
    """One of the accounts between which a Classic user's coins move."""

    SPOT = "spot"
    """Spot."""
    P2P = "p2p"
    """The funding account, which P2P trades use."""
    COIN_FUTURES = "coin_futures"
    """Futures settled in coins such as BTC."""
    USDT_FUTURES = "usdt_futures"
    """Futures settled in USDT."""
    USDC_FUTURES = "usdc_futures"
    """Futures settled in USDC."""
    CROSSED_MARGIN = "crossed_margin"
    """Cross margin."""
    ISOLATED_MARGIN = "isolated_margin"
    """Isolated margin of one trading pair."""


AccountTypeLike = (
    AccountType
    | Literal["spot", "p2p", "coin_futures", "usdt_futures", "usdc_futures", "crossed_margin", "isolated_margin"]
)


@spellings()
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


InstrumentStatusLike = InstrumentStatus | Literal["online", "gray", "halt", "offline"]


@spellings()
class Congestion(OpenEnum):
    """Load on a network."""

    NORMAL = "normal"
    """Normal."""
    CONGESTED = "congested"
    """Congested."""


CongestionLike = Congestion | Literal["normal", "congested"]


@spellings()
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


@spellings()
class BookPrecision(OpenEnum):
    """How far an order book's prices are merged."""

    SCALE0 = "scale0"
    """Not at all."""
    SCALE1 = "scale1"
    """Usually by 10 price steps."""
    SCALE2 = "scale2"
    """Usually by 100 price steps."""
    SCALE3 = "scale3"
    """Usually by 1000 price steps."""


BookPrecisionLike = BookPrecision | Literal["scale0", "scale1", "scale2", "scale3"]


@spellings()
class BookLimit(OpenEnum):
    """Number of levels on each side of a merged order book."""

    TOP_1 = "1"
    """One."""
    TOP_5 = "5"
    """Five."""
    TOP_15 = "15"
    """Fifteen."""
    TOP_50 = "50"
    """Fifty."""
    TOP_100 = "100"
    """A hundred."""
    MAX = "max"
    """As many as the trading pair allows."""


BookLimitLike = BookLimit | Literal["1", "5", "15", "50", "100", "max", 1, 5, 15, 50, 100]


@spellings()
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


@spellings()
class TpslType(OpenEnum):
    """Whether an order waits for a trigger price."""

    NORMAL = "normal"
    """An ordinary order."""
    TPSL = "tpsl"
    """A take-profit or stop-loss order."""


TpslTypeLike = TpslType | Literal["normal", "tpsl"]


@spellings()
class BatchMode(OpenEnum):
    """Where a batch names its trading pair."""

    SINGLE = "single"
    """Once for the batch. The orders' own are ignored."""
    MULTIPLE = "multiple"
    """In each order. The batch's is ignored."""


BatchModeLike = BatchMode | Literal["single", "multiple"]


@spellings()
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


@spellings()
class ExecutionType(OpenEnum):
    """Where an order trades."""

    EXCHANGE = "exchange"
    """In Bitget's order book."""


ExecutionTypeLike = ExecutionType | Literal["exchange"]


@spellings()
class BookDepth(OpenEnum):
    """How much of an order book a channel sends."""

    BOOKS = "books"
    """All levels: a snapshot, then changes every 200 ms."""
    BOOKS1 = "books1"
    """The best level, as a snapshot every 10 ms."""
    BOOKS5 = "books5"
    """The best 5 levels, as a snapshot every 200 ms."""
    BOOKS15 = "books15"
    """The best 15 levels, as a snapshot every 200 ms."""


BookDepthLike = BookDepth | Literal["books", "books1", "books5", "books15"]


@spellings()
class PlanType(OpenEnum):
    """The coin that a trigger order's size is in."""

    AMOUNT = "amount"
    """The base coin."""
    TOTAL = "total"
    """The quote coin."""


PlanTypeLike = PlanType | Literal["amount", "total"]


@spellings({"not_trigger": "live", "canceled": "cancelled"})
class PlanStatus(OpenEnum):
    """Where a trigger order stands."""

    LIVE = "live"
    """Waiting for its price."""
    EXECUTING = "executing"
    """Fired; its order is being placed."""
    EXECUTED = "executed"
    """Fired, and its order was placed. That order may still be unfilled."""
    FAIL_EXECUTE = "fail_execute"
    """Fired, but its order was refused."""
    CANCELLED = "cancelled"
    """Cancelled before it fired."""


PlanStatusLike = PlanStatus | Literal["live", "executing", "executed", "fail_execute", "cancelled"]


@spellings()
class TriggerResult(OpenEnum):
    """How placing a trigger order's order went."""

    SUCCESS = "success"
    """It was placed."""
    FAIL = "fail"
    """It was refused."""
    CANCELLED = "cancelled"
    """It was cancelled."""
    IN_PROGRESS = "in_progress"
    """It is being placed."""
    IN_PROGRESS_TRACKING = "in_progress_tracking"
    """The trigger is trailing the price."""


TriggerResultLike = TriggerResult | Literal["success", "fail", "cancelled", "in_progress", "in_progress_tracking"]


@spellings()
class TransferStatus(OpenEnum):
    """Where a transfer stands."""

    PROCESSING = "Processing"
    """Under way."""
    SUCCESSFUL = "Successful"
    """Done."""
    FAILED = "Failed"
    """Failed."""


TransferStatusLike = TransferStatus | Literal["Processing", "Successful", "Failed"]


@spellings()
class TransferRole(OpenEnum):
    """An account's part in a transfer."""

    INITIATOR = "initiator"
    """It sent."""
    RECEIVER = "receiver"
    """It received."""


TransferRoleLike = TransferRole | Literal["initiator", "receiver"]


@spellings()
class WalletStatus(OpenEnum):
    """Where a deposit or withdrawal stands."""

    PENDING = "pending"
    """Awaiting confirmation or review."""
    SUCCESS = "success"
    """Done."""
    FAIL = "fail"
    """Failed."""


WalletStatusLike = WalletStatus | Literal["pending", "success", "fail"]


@spellings()
class Route(OpenEnum):
    """How a deposit or withdrawal travels."""

    ON_CHAIN = "on_chain"
    """On a blockchain."""
    INTERNAL_TRANSFER = "internal_transfer"
    """Between Bitget users."""


RouteLike = Route | Literal["on_chain", "internal_transfer"]


@spellings()
class RecipientType(OpenEnum):
    """How a Bitget user is addressed."""

    UID = "uid"
    """By user id."""
    EMAIL = "email"
    """By email address."""
    MOBILE = "mobile"
    """By phone number."""


RecipientTypeLike = RecipientType | Literal["uid", "email", "mobile"]


@spellings()
class KoreanExchange(OpenEnum):
    """A Korean exchange that asks who receives a withdrawal."""

    BITHUMB = "bithumb"
    """Bithumb."""
    KORBIT = "korbit"
    """Korbit."""
    COINONE = "coinone"
    """Coinone."""


KoreanExchangeLike = KoreanExchange | Literal["bithumb", "korbit", "coinone"]


@spellings()
class IdentityType(OpenEnum):
    """A kind of account holder."""

    USER = "user"
    """A person."""
    COMPANY = "company"
    """A company."""


IdentityTypeLike = IdentityType | Literal["user", "company"]


@spellings()
class DepositAccount(OpenEnum):
    """An account to which deposits can be credited."""

    SPOT = "spot"
    """Spot."""
    FUNDING = "funding"
    """Funding."""
    COIN_FUTURES = "coin-futures"
    """Futures settled in coins such as BTC."""
    USDT_FUTURES = "usdt-futures"
    """Futures settled in USDT."""
    USDC_FUTURES = "usdc-futures"
    """Futures settled in USDC."""


DepositAccountLike = DepositAccount | Literal["spot", "funding", "coin-futures", "usdt-futures", "usdc-futures"]
