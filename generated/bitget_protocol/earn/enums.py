# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the earn namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


class EliteStatus(OpenEnum):
    """Where a movement in an On-chain Elite product stands."""

    PENDING = "pending"
    """Under way."""
    SETTLED = "settled"
    """Done."""
    REJECTED = "rejected"
    """Refused."""


EliteStatusLike = EliteStatus | Literal["pending", "settled", "rejected"]


class EliteRecordType(OpenEnum):
    """A kind of movement in an On-chain Elite product."""

    SUBSCRIBE = "subscribe"
    """A subscription."""
    REDEEM = "redeem"
    """A redemption."""
    INTEREST = "interest"
    """A payment of interest."""


EliteRecordTypeLike = EliteRecordType | Literal["subscribe", "redeem", "interest"]


class RedeemType(OpenEnum):
    """How quickly a redemption is paid."""

    FAST = "fast"
    """Sooner, from a smaller quota."""
    STANDARD = "standard"
    """After the usual delay."""


RedeemTypeLike = RedeemType | Literal["fast", "standard"]


class LoanTerm(OpenEnum, aliases={"7": "SEVEN", "30": "THIRTY"}):
    """How long a loan runs."""

    SEVEN = "SEVEN"
    """Seven days."""
    THIRTY = "THIRTY"
    """Thirty days."""
    FLEXIBLE = "FLEXIBLE"
    """No fixed term."""


LoanTermLike = LoanTerm | Literal["SEVEN", "THIRTY", "FLEXIBLE"]


class LoanStatus(OpenEnum):
    """How a loan ended."""

    REPAY = "REPAY"
    """It was repaid."""
    FORCE = "FORCE"
    """It was liquidated."""
    ROLLBACK = "ROLLBACK"
    """It failed."""


LoanStatusLike = LoanStatus | Literal["REPAY", "FORCE", "ROLLBACK"]


class LiquidationStatus(OpenEnum):
    """Where the liquidation of a loan stands."""

    WAIT = "WAIT"
    """Under way."""
    COMPLETE = "COMPLETE"
    """Done."""


LiquidationStatusLike = LiquidationStatus | Literal["WAIT", "COMPLETE"]


class ReviseType(OpenEnum):
    """Which way collateral is to move."""

    IN = "IN"
    """Add it to the loan."""
    OUT = "OUT"
    """Take it out of the loan."""


ReviseTypeLike = ReviseType | Literal["IN", "OUT"]


class PeriodType(OpenEnum):
    """Whether savings have a term."""

    FLEXIBLE = "flexible"
    """They have none."""
    FIXED = "fixed"
    """They run for a fixed number of days."""


PeriodTypeLike = PeriodType | Literal["flexible", "fixed"]


class SavingsFilter(OpenEnum):
    """A choice of savings products."""

    AVAILABLE = "available"
    """Those open for subscription."""
    HELD = "held"
    """Those that you hold."""
    AVAILABLE_AND_HELD = "available_and_held"
    """Those open for subscription and those that you hold."""
    ALL = "all"
    """All, even those withdrawn."""


SavingsFilterLike = SavingsFilter | Literal["available", "held", "available_and_held", "all"]


class SavingsProductStatus(OpenEnum):
    """Where a savings product stands."""

    NOT_STARTED = "not_started"
    """Not open yet."""
    IN_PROGRESS = "in_progress"
    """Open for subscription."""
    PAUSED = "paused"
    """Paused."""
    COMPLETED = "completed"
    """Ended."""
    SOLD_OUT = "sold_out"
    """Sold out."""
    OFF_LINE = "off_line"
    """Withdrawn."""


SavingsProductStatusLike = (
    SavingsProductStatus | Literal["not_started", "in_progress", "paused", "completed", "sold_out", "off_line"]
)


class SavingsAssetStatus(OpenEnum):
    """Where a savings holding stands."""

    IN_PROGRESS = "in_progress"
    """Being subscribed."""
    IN_HOLDING = "in_holding"
    """Held."""
    IN_REDEMPTION = "in_redemption"
    """Being redeemed."""


SavingsAssetStatusLike = SavingsAssetStatus | Literal["in_progress", "in_holding", "in_redemption"]


class SavingsRecordType(OpenEnum):
    """A kind of movement in savings."""

    SUBSCRIBE = "subscribe"
    """A subscription."""
    REDEEM = "redeem"
    """A redemption."""
    PAY_INTEREST = "pay_interest"
    """A payment of interest."""
    DEDUCTION = "deduction"
    """An interest penalty, on a fixed term."""


SavingsRecordTypeLike = SavingsRecordType | Literal["subscribe", "redeem", "pay_interest", "deduction"]


class ProductLevel(OpenEnum):
    """Whom a savings product is for."""

    BEGINNER = "beginner"
    """Beginners."""
    NORMAL = "normal"
    """Everyone."""
    VIP = "VIP"
    """VIP users."""


ProductLevelLike = ProductLevel | Literal["beginner", "normal", "VIP"]


class ApyType(OpenEnum):
    """How the rate of a savings product is set."""

    SINGLE = "single"
    """One rate for any amount."""
    LADDER = "ladder"
    """A rate for each band of the amount."""


ApyTypeLike = ApyType | Literal["single", "ladder"]


class SettleMethod(OpenEnum):
    """When savings pay interest."""

    DAILY = "daily"
    """Every day."""
    MATURITY = "maturity"
    """With the principal, when the term ends."""


SettleMethodLike = SettleMethod | Literal["daily", "maturity"]


class SharkfinStatus(
    OpenEnum,
    aliases={
        "running": "in_progress",
        "pause": "paused",
        "sell_out": "sold_out",
        "wait_interest": "interest_pending",
        "wait_settle": "settle_pending",
        "settle": "settled",
        "redeem": "redeemed",
    },
):
    """Where a Shark Fin product stands. The list of products and that of holdings spell it differently."""

    NOT_STARTED = "not_started"
    """Not open yet."""
    IN_PROGRESS = "in_progress"
    """Open for subscription."""
    PAUSED = "paused"
    """Paused."""
    SOLD_OUT = "sold_out"
    """Sold out."""
    INTEREST_PENDING = "interest_pending"
    """Its interest is pending."""
    SETTLE_PENDING = "settle_pending"
    """Waiting to be settled."""
    SETTLED = "settled"
    """Settled."""
    REDEEMED = "redeemed"
    """Redeemed."""


SharkfinStatusLike = (
    SharkfinStatus
    | Literal[
        "not_started", "in_progress", "paused", "sold_out", "interest_pending", "settle_pending", "settled", "redeemed"
    ]
)


class SharkfinFilter(OpenEnum):
    """A choice of one's Shark Fin subscriptions."""

    SUBSCRIBED = "subscribed"
    """Those not yet settled."""
    SETTLED = "settled"
    """Those settled."""


SharkfinFilterLike = SharkfinFilter | Literal["subscribed", "settled"]


class SharkfinRecordType(OpenEnum):
    """A kind of movement in Shark Fin."""

    SUBSCRIPTION = "subscription"
    """A subscription."""
    REDEMPTION = "redemption"
    """A redemption."""
    INTEREST = "interest"
    """A payment of interest."""


SharkfinRecordTypeLike = SharkfinRecordType | Literal["subscription", "redemption", "interest"]


class Direction(OpenEnum):
    """Which way a price or a ratio moves."""

    UP = "up"
    """A rise."""
    DOWN = "down"
    """A fall."""


DirectionLike = Direction | Literal["up", "down"]
