# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Enums of the futures namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum, spellings


@spellings(
    {
        "pl": "normal_plan",
        "track": "track_plan",
        "tp": "profit_plan",
        "sl": "loss_plan",
        "ptp": "pos_profit",
        "psl": "pos_loss",
        "mtpsl": "moving_plan",
    }
)
class PlanType(OpenEnum):
    """Kind of trigger order. The socket's short names give the same members as REST's long ones."""

    NORMAL_PLAN = "normal_plan"
    """Places an order when a price is reached."""
    TRACK_PLAN = "track_plan"
    """A trailing stop."""
    PROFIT_PLAN = "profit_plan"
    """Take-profit for part of a position."""
    LOSS_PLAN = "loss_plan"
    """Stop-loss for part of a position."""
    POS_PROFIT = "pos_profit"
    """Take-profit for a whole position."""
    POS_LOSS = "pos_loss"
    """Stop-loss for a whole position."""
    MOVING_PLAN = "moving_plan"
    """Trailing take-profit and stop-loss of a position."""
    PROFIT_LOSS = "profit_loss"
    """Only in queries: all five kinds that belong to a position."""


PlanTypeLike = (
    PlanType
    | Literal[
        "normal_plan", "track_plan", "profit_plan", "loss_plan", "pos_profit", "pos_loss", "moving_plan", "profit_loss"
    ]
)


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
class OrderSource(OpenEnum):
    """What created an order."""

    NORMAL = "normal"
    """An ordinary order."""
    MARKET = "market"
    """A market order."""
    PROFIT_MARKET = "profit_market"
    """A take-profit, at market."""
    LOSS_MARKET = "loss_market"
    """A stop-loss, at market."""
    TRADER_DELEGATE = "Trader_delegate"
    """An elite trader's order."""
    TRADER_PROFIT = "trader_profit"
    """An elite trader's take-profit."""
    TRADER_LOSS = "trader_loss"
    """An elite trader's stop-loss."""
    TRADER_REVERSE = "trader_reverse"
    """An elite trader's reversal."""
    PROFIT_LIMIT = "profit_limit"
    """A take-profit with a limit price."""
    LOSS_LIMIT = "loss_limit"
    """A stop-loss with a limit price."""
    DELIVERY_CLOSE_SHORT = "delivery_close_short"
    """Delivery of a short."""
    POS_PROFIT_LIMIT = "pos_profit_limit"
    """A whole position's take-profit with a limit price."""
    POS_PROFIT_MARKET = "pos_profit_market"
    """A whole position's take-profit, at market."""
    POS_LOSS_LIMIT = "pos_loss_limit"
    """A whole position's stop-loss with a limit price."""
    POS_LOSS_MARKET = "pos_loss_market"
    """A whole position's stop-loss, at market."""


OrderSourceLike = (
    OrderSource
    | Literal[
        "normal",
        "market",
        "profit_market",
        "loss_market",
        "Trader_delegate",
        "trader_profit",
        "trader_loss",
        "trader_reverse",
        "profit_limit",
        "loss_limit",
        "delivery_close_short",
        "pos_profit_limit",
        "pos_profit_market",
        "pos_loss_limit",
        "pos_loss_market",
    ]
)
