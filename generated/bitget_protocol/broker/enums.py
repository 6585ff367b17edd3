# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the broker namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


class KycStatus(OpenEnum, aliases={"verified": "passed", "not_verified": "not_passed"}):
    """Whether a user passed an identity check. PASSED is true in a condition and NOT_PASSED is false."""

    PASSED = "passed"
    """The user did."""
    NOT_PASSED = "not_passed"
    """The user did not."""

    def __bool__(self) -> bool:
        return self is not KycStatus.NOT_PASSED

    @classmethod
    def _from_bool(cls, value: bool) -> KycStatus:
        return cls.PASSED if value else cls.NOT_PASSED


KycStatusLike = KycStatus | Literal["passed", "not_passed"] | bool


class TraderKind(OpenEnum):
    """Whose orders earned a commission."""

    USER = "user"
    """An ordinary user's."""
    TRADER = "trader"
    """A lead trader's."""


TraderKindLike = TraderKind | Literal["user", "trader"]


class OrderChannel(OpenEnum):
    """How the orders that earned a commission were placed."""

    API = "api"
    """By API."""
    NON_API = "non_api"
    """In another way."""


OrderChannelLike = OrderChannel | Literal["api", "non_api"]


class CommissionStatus(OpenEnum):
    """Where a commission stands."""

    UNSETTLED = "unsettled"
    """Not yet settled."""
    SETTLED = "settled"
    """Settled."""
    NOT_ISSUED = "notIssued"
    """Not paid out."""


CommissionStatusLike = CommissionStatus | Literal["unsettled", "settled", "notIssued"]


class RebateType(OpenEnum):
    """A kind of trading that has its own rebate."""

    SPOT = "spot"
    """Spot."""
    SPOT_API = "spot_api"
    """Spot, by API."""
    SPOT_TRADER = "spot_trader"
    """Spot, of lead traders."""
    SPOT_TRADER_API = "spot_trader_api"
    """Spot, of lead traders by API."""
    FUTURES = "futures"
    """Futures."""
    FUTURES_API = "futures_api"
    """Futures, by API."""
    FUTURES_TRADER = "futures_trader"
    """Futures, of lead traders."""
    FUTURES_TRADER_API = "futures_trader_api"
    """Futures, of lead traders by API."""
    ONCHAIN = "onchain"
    """On-chain trades."""
    ONCHAIN_API = "onchain_api"
    """On-chain trades, by API."""
    ONCHAIN_TRADER = "onchain_trader"
    """On-chain trades, of lead traders."""
    ONCHAIN_TRADER_API = "onchain_trader_api"
    """On-chain trades, of lead traders by API."""
    CFD = "cfd"
    """CFDs."""
    CFD_API = "cfd_api"
    """CFDs, by API."""
    CFD_TRADER = "cfd_trader"
    """CFDs, of lead traders."""
    CFD_TRADER_API = "cfd_trader_api"
    """CFDs, of lead traders by API."""
    STOCK = "stock"
    """Stocks."""
    STOCK_API = "stock_api"
    """Stocks, by API."""
    STOCK_TRADER = "stock_trader"
    """Stocks, of lead traders."""
    STOCK_TRADER_API = "stock_trader_api"
    """Stocks, of lead traders by API."""


RebateTypeLike = (
    RebateType
    | Literal[
        "spot",
        "spot_api",
        "spot_trader",
        "spot_trader_api",
        "futures",
        "futures_api",
        "futures_trader",
        "futures_trader_api",
        "onchain",
        "onchain_api",
        "onchain_trader",
        "onchain_trader_api",
        "cfd",
        "cfd_api",
        "cfd_trader",
        "cfd_trader_api",
        "stock",
        "stock_api",
        "stock_trader",
        "stock_trader_api",
    ]
)


class ApiKeyPermission(OpenEnum):
    """An area that an API key may use."""

    CONTRACT_ORDER = "contract_order"
    """Futures orders."""
    CONTRACT_POSITION = "contract_position"
    """Futures positions."""
    SPOT_TRADE = "spot_trade"
    """Spot trading."""
    MARGIN_TRADE = "margin_trade"
    """Spot margin trading."""
    COPYTRADING_TRADE = "copytrading_trade"
    """Copy trading."""
    WALLET_TRANSFER = "wallet_transfer"
    """Transfers. Only for a key that may write."""


ApiKeyPermissionLike = (
    ApiKeyPermission
    | Literal[
        "contract_order", "contract_position", "spot_trade", "margin_trade", "copytrading_trade", "wallet_transfer"
    ]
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
