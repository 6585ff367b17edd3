# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the uta_copy_trading namespace."""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from bitget_protocol._enum import OpenEnum

if TYPE_CHECKING:
    from bitget_protocol import meanings


class CopyType(OpenEnum):
    """How a copied order is sized."""

    FIXED_RATIO = "fixed_ratio"
    """It takes the same part of the account as the lead trader's order does."""
    FIXED_MARGIN = "fixed_margin"
    """It takes a fixed margin."""


CopyTypeLike = CopyType | Literal["fixed_ratio", "fixed_margin"]


class CloseType(OpenEnum):
    """What becomes of open positions when a follower leaves."""

    FOLLOW_CLOSE = "follow_close"
    """They close when the lead trader's do."""
    INSTANT_CLOSE = "instant_close"
    """They close at once."""


CloseTypeLike = CloseType | Literal["follow_close", "instant_close"]


class StatsPeriod(OpenEnum):
    """Time that a lead trader's figures cover."""

    DAY_7 = "7D"
    """Seven days."""
    DAY_30 = "30D"
    """30 days."""
    DAY_90 = "90D"
    """90 days."""
    DAY_180 = "180D"
    """180 days."""


StatsPeriodLike = StatsPeriod | Literal["7D", "30D", "90D", "180D"]


class TransferAccount(OpenEnum, aliases={"spot": "funding"}):
    """An account at one end of a copy trading transfer."""

    FUNDING = "funding"
    """The funding account, or a Classic user's spot account."""
    UTA = "uta"
    """The unified trading account."""
    OTC = "otc"
    """The OTC account."""
    LEAD = "lead"
    """A lead trader's account."""
    COPY = "copy"
    """A follower's account."""


TransferAccountLike = TransferAccount | Literal["funding", "uta", "otc", "lead", "copy"]


class SettlementReason(OpenEnum):
    """Why shared profit was settled."""

    PERIOD = "period"
    """The period ended."""
    UNFOLLOW = "unfollow"
    """The follower left."""


SettlementReasonLike = SettlementReason | Literal["period", "unfollow"]


class TransferDirection(OpenEnum):
    """Which way funds move, seen from the product's own account."""

    IN = "in"
    """Into it."""
    OUT = "out"
    """Out of it."""


TransferDirectionLike = TransferDirection | Literal["in", "out"]


class Wallet(OpenEnum, aliases={"unified": "uta"}):
    """One of a unified user's accounts, as deposits, withdrawals and bots name it."""

    FUNDING = "funding"
    """The funding account."""
    UTA = "uta"
    """The unified trading account."""
    OTC = "otc"
    """The OTC account."""


WalletLike = Wallet | Literal["funding", "uta", "otc"]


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
