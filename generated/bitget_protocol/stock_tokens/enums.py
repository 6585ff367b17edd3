# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the stock_tokens namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


class DividendType(OpenEnum):
    """What holders of a stock receive."""

    CASH_DIVIDEND = "cash_dividend"
    """Cash."""
    STOCK_DIVIDEND = "stock_dividend"
    """More shares."""
    STOCK_SPLIT = "stock_split"
    """Their shares, split."""


DividendTypeLike = DividendType | Literal["cash_dividend", "stock_dividend", "stock_split"]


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


class DaylightType(OpenEnum):
    """The clock that a market is on."""

    STANDARD = "standard"
    """Winter time."""
    DST = "dst"
    """Summer time."""


DaylightTypeLike = DaylightType | Literal["standard", "dst"]


class InsiderTradeType(OpenEnum):
    """The kind of an insider's trade."""

    PURCHASE = "P"
    """A purchase."""
    SALE = "S"
    """A sale."""
    AWARD = "A"
    """An award from the company."""
    TAX_WITHHOLDING = "F"
    """Shares withheld for tax."""
    EXEMPT = "M"
    """An exempt transaction."""
    CONVERSION = "C"
    """A conversion."""
    GIFT = "G"
    """A gift."""
    OTHER = "J"
    """Anything else."""


InsiderTradeTypeLike = InsiderTradeType | Literal["P", "S", "A", "F", "M", "C", "G", "J"]


class HoldingChange(OpenEnum):
    """Which way a holding changed."""

    ADD = "add"
    """It grew."""
    DECREASE = "decrease"
    """It shrank."""


HoldingChangeLike = HoldingChange | Literal["add", "decrease"]


class HoldingType(OpenEnum):
    """How shares are held."""

    DIRECT = "direct"
    """By the holder."""
    INDIRECT = "indirect"
    """Through someone else."""


HoldingTypeLike = HoldingType | Literal["direct", "indirect"]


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
