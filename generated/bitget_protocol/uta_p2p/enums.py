# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the uta_p2p namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


class MerchantLevel(OpenEnum):
    """A P2P user's rank."""

    STARTER = "starter"
    """An ordinary user."""
    ADVANCED = "advanced"
    """An advanced merchant."""
    MASTER = "master"
    """A top merchant."""


MerchantLevelLike = MerchantLevel | Literal["starter", "advanced", "master"]


class AdStatus(OpenEnum):
    """Where an advertisement stands."""

    PUBLISH = "publish"
    """Published."""
    DELIST = "delist"
    """Withdrawn."""
    REMOVE = "remove"
    """Deleted."""


AdStatusLike = AdStatus | Literal["publish", "delist", "remove"]


class PriceType(OpenEnum):
    """How an advertisement is priced."""

    FIXED = "fixed"
    """At a set price."""
    FLOATING = "floating"
    """At a premium on the exchange rate."""


PriceTypeLike = PriceType | Literal["fixed", "floating"]


class AdMarket(OpenEnum):
    """Who can see an advertisement."""

    PUBLIC = "public"
    """Everyone."""
    PRIVATE = "private"
    """Not everyone."""


AdMarketLike = AdMarket | Literal["public", "private"]


class P2pOrderStatus(
    OpenEnum,
    aliases={"0": "pending_payment", "1": "pending_release", "2": "completed", "3": "cancelled", "4": "in_appeal"},
):
    """Where a P2P order stands."""

    PENDING_PAYMENT = "pending_payment"
    """Awaiting payment."""
    PENDING_RELEASE = "pending_release"
    """Paid; the coins are yet to be released."""
    COMPLETED = "completed"
    """Done."""
    CANCELLED = "cancelled"
    """Cancelled."""
    IN_APPEAL = "in_appeal"
    """Under appeal."""


P2pOrderStatusLike = (
    P2pOrderStatus | Literal["pending_payment", "pending_release", "completed", "cancelled", "in_appeal"]
)
