# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the stocks namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


class RiskLevel(OpenEnum):
    """How close an account is to liquidation."""

    SAFE = "0"
    """Safe."""
    MEDIUM = "1"
    """At some risk."""
    WARNING = "2"
    """Warned."""
    DANGER = "3"
    """In danger."""


RiskLevelLike = RiskLevel | Literal["0", "1", "2", "3", 0, 1, 2, 3]


class BillAsset(OpenEnum):
    """The kind of asset that a bill is about."""

    CASH = "Cash"
    """Cash."""
    STOCK = "Stock"
    """A stock."""
    FUND = "Fund"
    """A fund."""
    UNKNOWN = "Unknown"
    """Only in replies: Bitget does not say."""


BillAssetLike = BillAsset | Literal["Cash", "Stock", "Fund", "Unknown"]


class StockInterval(OpenEnum):
    """Length of a candle."""

    MINUTE_1 = "Min_1"
    """1 minute."""
    MINUTE_2 = "Min_2"
    """2 minutes."""
    MINUTE_3 = "Min_3"
    """3 minutes."""
    MINUTE_5 = "Min_5"
    """5 minutes."""
    MINUTE_10 = "Min_10"
    """10 minutes."""
    MINUTE_15 = "Min_15"
    """15 minutes."""
    MINUTE_20 = "Min_20"
    """20 minutes."""
    MINUTE_30 = "Min_30"
    """30 minutes."""
    MINUTE_45 = "Min_45"
    """45 minutes."""
    HOUR_1 = "Min_60"
    """1 hour."""
    HOUR_2 = "Min_120"
    """2 hours."""
    HOUR_3 = "Min_180"
    """3 hours."""
    HOUR_4 = "Min_240"
    """4 hours."""
    DAY_1 = "Day"
    """One day."""
    WEEK_1 = "Week"
    """One week."""
    MONTH_1 = "Month"
    """One month."""
    MONTH_3 = "Quarter"
    """One quarter."""
    YEAR_1 = "Year"
    """One year."""


StockIntervalLike = (
    StockInterval
    | Literal[
        "Min_1",
        "Min_2",
        "Min_3",
        "Min_5",
        "Min_10",
        "Min_15",
        "Min_20",
        "Min_30",
        "Min_45",
        "Min_60",
        "Min_120",
        "Min_180",
        "Min_240",
        "Day",
        "Week",
        "Month",
        "Quarter",
        "Year",
    ]
)


class PriceAdjustment(OpenEnum):
    """Whether past prices allow for splits and dividends."""

    NO_ADJUST = "NoAdjust"
    """They are as traded."""
    FORWARD_ADJUST = "ForwardAdjust"
    """They are restated to match today's."""


PriceAdjustmentLike = PriceAdjustment | Literal["NoAdjust", "ForwardAdjust"]


class TickDirection(OpenEnum):
    """Which way a trade moved the price."""

    UP = "Up"
    """Up."""
    DOWN = "Down"
    """Down."""
    NEUTRAL = "Neutral"
    """Neither way."""


TickDirectionLike = TickDirection | Literal["Up", "Down", "Neutral"]


class InstrumentStatus(
    OpenEnum,
    aliases={
        "0": "Normal",
        "1": "Suspended",
        "2": "Delisted",
        "3": "CircuitBreaker",
        "4": "PendingListing",
        "5": "CodeChange",
        "6": "PreMarket",
        "7": "RebaseSuspension",
        "8": "Expired",
        "10": "Terminated",
    },
):
    """Whether a security trades. The numbers of the options page give the same members."""

    NORMAL = "Normal"
    """It trades."""
    SUSPENDED = "Suspended"
    """Suspended."""
    DELISTED = "Delisted"
    """Delisted."""
    CIRCUIT_BREAKER = "CircuitBreaker"
    """Halted by a circuit breaker."""
    PENDING_LISTING = "PendingListing"
    """About to be listed."""
    CODE_CHANGE = "CodeChange"
    """Its ticker is changing."""
    PRE_MARKET = "PreMarket"
    """About to open."""
    REBASE_SUSPENSION = "RebaseSuspension"
    """Halted for a split."""
    EXPIRED = "Expired"
    """A derivative that has expired."""
    WARRANT_PENDING_LISTING = "9"
    """A warrant that is about to be listed."""
    TERMINATED = "Terminated"
    """Its trading has ended."""


InstrumentStatusLike = (
    InstrumentStatus
    | Literal[
        "Normal",
        "Suspended",
        "Delisted",
        "CircuitBreaker",
        "PendingListing",
        "CodeChange",
        "PreMarket",
        "RebaseSuspension",
        "Expired",
        "9",
        "Terminated",
        9,
    ]
)


class OptionType(OpenEnum):
    """The right that an option gives."""

    CALL = "C"
    """To buy."""
    PUT = "P"
    """To sell."""


OptionTypeLike = OptionType | Literal["C", "P"]


class OptionStyle(OpenEnum):
    """When an option can be exercised."""

    AMERICAN = "A"
    """At any time."""
    EUROPEAN = "U"
    """Only when it expires."""


OptionStyleLike = OptionStyle | Literal["A", "U"]


class StockOrderType(OpenEnum):
    """How an order is priced, and what sets it off."""

    LIMIT = "LO"
    """A limit order."""
    MARKET = "MO"
    """A market order."""
    LIMIT_IF_TOUCHED = "LIT"
    """A limit order, once the trigger price is reached."""
    MARKET_IF_TOUCHED = "MIT"
    """A market order, once the trigger price is reached."""
    TRAILING_AMOUNT = "TSLPAMT"
    """A limit order, once the price turns back by an amount."""
    TRAILING_PERCENT = "TSLPPCT"
    """A limit order, once the price turns back by a percentage."""


StockOrderTypeLike = StockOrderType | Literal["LO", "MO", "LIT", "MIT", "TSLPAMT", "TSLPPCT"]


class StockOrderStatus(OpenEnum, aliases={"Cancelled": "Canceled"}):
    """Where an order stands."""

    NOT_REPORTED = "NotReported"
    """Not yet sent to the exchange."""
    REPLACED_NOT_REPORTED = "ReplacedNotReported"
    """Modified, and not yet sent."""
    PROTECTED_NOT_REPORTED = "ProtectedNotReported"
    """A protected order that is not yet sent."""
    VARIETIES_NOT_REPORTED = "VarietiesNotReported"
    """Of another kind that is not yet sent."""
    WAIT_TO_NEW = "WaitToNew"
    """On its way to the exchange."""
    NEW = "New"
    """Open."""
    WAIT_TO_REPLACE = "WaitToReplace"
    """A change is waiting to be sent."""
    PENDING_REPLACE = "PendingReplace"
    """A change is under way."""
    REPLACED = "Replaced"
    """Changed."""
    PARTIALLY_FILLED = "PartialFilled"
    """Open and partly filled."""
    FILLED = "Filled"
    """Wholly filled."""
    WAIT_TO_CANCEL = "WaitToCancel"
    """A cancel is waiting to be sent."""
    PENDING_CANCEL = "PendingCancel"
    """A cancel is under way."""
    CANCELLED = "Canceled"
    """Cancelled."""
    PARTIAL_WITHDRAWAL = "PartialWithdrawal"
    """Partly cancelled."""
    REJECTED = "Rejected"
    """Refused."""
    EXPIRED = "Expired"
    """Its time ran out."""


StockOrderStatusLike = (
    StockOrderStatus
    | Literal[
        "NotReported",
        "ReplacedNotReported",
        "ProtectedNotReported",
        "VarietiesNotReported",
        "WaitToNew",
        "New",
        "WaitToReplace",
        "PendingReplace",
        "Replaced",
        "PartialFilled",
        "Filled",
        "WaitToCancel",
        "PendingCancel",
        "Canceled",
        "PartialWithdrawal",
        "Rejected",
        "Expired",
    ]
)


class OrderValidity(OpenEnum):
    """How long an order stays open."""

    DAY = "Day"
    """Until the day ends."""
    GOOD_TIL_CANCELED = "GoodTilCanceled"
    """Until it is cancelled."""
    GOOD_TIL_DATE = "GoodTilDate"
    """Until a given day."""


OrderValidityLike = OrderValidity | Literal["Day", "GoodTilCanceled", "GoodTilDate"]


class TradingHours(OpenEnum):
    """The sessions in which an order may trade."""

    RTH_ONLY = "RTHOnly"
    """Only the regular session."""
    ANY_TIME = "AnyTime"
    """Also before the open and after the close."""
    OVERNIGHT = "Overnight"
    """The overnight session."""
    UNKNOWN_OUTSIDE_RTH = "UnknownOutsideRth"
    """Only in replies: it is not for a US security."""


TradingHoursLike = TradingHours | Literal["RTHOnly", "AnyTime", "Overnight", "UnknownOutsideRth"]


class OrderTag(OpenEnum):
    """Whether an order outlasts the day."""

    NORMAL = "Normal"
    """It does not."""
    GTC = "GTC"
    """It does."""


OrderTagLike = OrderTag | Literal["Normal", "GTC"]


class TriggerStatus(OpenEnum):
    """Where an order's trigger stands."""

    NOT_USED = "NOT_USED"
    """Not in use."""
    DEACTIVE = "DEACTIVE"
    """Switched off."""
    ACTIVE = "ACTIVE"
    """Watching the price."""
    RELEASED = "RELEASED"
    """Fired."""


TriggerStatusLike = TriggerStatus | Literal["NOT_USED", "DEACTIVE", "ACTIVE", "RELEASED"]


class FeeWaiverStatus(OpenEnum):
    """Where the waiver of a commission stands."""

    NONE = "None"
    """There is none."""
    CALCULATED = "Calculated"
    """Yet to be worked out, despite the name."""
    PENDING = "Pending"
    """Yet to be granted."""
    READY = "Ready"
    """Granted."""


FeeWaiverStatusLike = FeeWaiverStatus | Literal["None", "Calculated", "Pending", "Ready"]


class RebateStatus(OpenEnum):
    """Where a rebate stands."""

    NONE = "None"
    """There is none, or it is not yet settled."""
    PENDING = "Pending"
    """Settled, and yet to be paid."""
    DONE = "Done"
    """Paid."""


RebateStatusLike = RebateStatus | Literal["None", "Pending", "Done"]


class TransferDirection(OpenEnum):
    """Which way funds move, seen from the product's own account."""

    IN = "in"
    """Into it."""
    OUT = "out"
    """Out of it."""


TransferDirectionLike = TransferDirection | Literal["in", "out"]


class TradingSession(OpenEnum, aliases={"Pre": "pre_market", "Intraday": "regular", "Post": "after_hours"}):
    """A part of the US trading day. The hours are New York's."""

    PRE_MARKET = "pre_market"
    """From 04:00 to 09:30."""
    REGULAR = "regular"
    """From 09:30 to 16:00."""
    AFTER_HOURS = "after_hours"
    """From 16:00 to 20:00."""
    OVERNIGHT = "overnight"
    """From 20:00 to 04:00."""


TradingSessionLike = TradingSession | Literal["pre_market", "regular", "after_hours", "overnight"]
