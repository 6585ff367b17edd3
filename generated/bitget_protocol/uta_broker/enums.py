# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the uta_broker namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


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


class SubBizType(OpenEnum, aliases={"spot": "spot_trade", "margin": "spot_margin"}):
    """The product that a commission comes from."""

    SPOT_TRADE = "spot_trade"
    """Spot."""
    SPOT_MARGIN = "spot_margin"
    """Spot margin."""
    USDT_FUTURES = "usdt_futures"
    """USDT futures."""
    COIN_FUTURES = "coin_futures"
    """Coin futures."""
    USDC_FUTURES = "usdc_futures"
    """USDC futures."""


SubBizTypeLike = SubBizType | Literal["spot_trade", "spot_margin", "usdt_futures", "coin_futures", "usdc_futures"]


class AffiliationType(OpenEnum):
    """How a user came to Bitget."""

    AFFILIATE = "affiliate"
    """Through an affiliate."""
    OFFICIAL = "official"
    """Through Bitget's own site."""


AffiliationTypeLike = AffiliationType | Literal["affiliate", "official"]
