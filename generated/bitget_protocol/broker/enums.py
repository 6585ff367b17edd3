# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Enums of the broker namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum, spellings


@spellings()
class SubaccountStatus(OpenEnum):
    """Whether a subaccount can be used."""

    NORMAL = "normal"
    """In use."""
    FREEZE = "freeze"
    """Frozen."""
    DELETED = "del"
    """Deleted."""


SubaccountStatusLike = SubaccountStatus | Literal["normal", "freeze", "del"]


@spellings()
class SubaccountPermission(OpenEnum):
    """Something that a subaccount may do."""

    READ = "read"
    """Read its data."""
    SPOT_TRADE = "spot_trade"
    """Trade spot."""
    MARGIN_TRADE = "margin_trade"
    """Trade on spot margin."""
    CONTRACT_TRADE = "contract_trade"
    """Trade futures."""
    TRANSFER = "transfer"
    """Transfer funds."""
    DEPOSIT = "deposit"
    """Deposit."""
    WITHDRAW = "withdraw"
    """Withdraw."""


SubaccountPermissionLike = (
    SubaccountPermission
    | Literal["read", "spot_trade", "margin_trade", "contract_trade", "transfer", "deposit", "withdraw"]
)


@spellings()
class Language(OpenEnum):
    """A subaccount's language."""

    EN_US = "en_US"
    """English."""
    ZH_CN = "zh_CN"
    """Simplified Chinese."""
    ZH_TW = "zh_TW"
    """Traditional Chinese."""
    JA_JP = "ja_JP"
    """Japanese."""
    VI_VN = "vi_VN"
    """Vietnamese."""
    RU_RU = "ru_RU"
    """Russian."""
    ES_ES = "es_ES"
    """Spanish."""
    TR_TR = "tr_TR"
    """Turkish."""
    FR_FR = "fr_FR"
    """French."""
    DE_DE = "de_DE"
    """German."""
    PT_PT = "pt_PT"
    """Portuguese."""
    TH_TH = "th_TH"
    """Thai."""


LanguageLike = (
    Language
    | Literal[
        "en_US", "zh_CN", "zh_TW", "ja_JP", "vi_VN", "ru_RU", "es_ES", "tr_TR", "fr_FR", "de_DE", "pt_PT", "th_TH"
    ]
)


@spellings()
class ApiKeyAccess(OpenEnum):
    """Whether an API key may change anything."""

    READONLY = "readonly"
    """It may only read."""
    READ_AND_WRITE = "read_and_write"
    """It may read and write."""


ApiKeyAccessLike = ApiKeyAccess | Literal["readonly", "read_and_write"]


@spellings()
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


@spellings()
class AssetType(OpenEnum):
    """Which coins a list of balances covers."""

    HOLD_ONLY = "hold_only"
    """Those that are held."""
    ALL = "all"
    """All of them."""


AssetTypeLike = AssetType | Literal["hold_only", "all"]


@spellings()
class AccountType(OpenEnum):
    """An account that deposits can be moved to."""

    SPOT = "spot"
    """Spot."""
    USDT_FUTURES = "usdt-futures"
    """USDT futures."""
    COIN_FUTURES = "coin-futures"
    """Coin futures."""
    USDC_FUTURES = "usdc-futures"
    """USDC futures."""


AccountTypeLike = AccountType | Literal["spot", "usdt-futures", "coin-futures", "usdc-futures"]


@spellings({"withdraw": "withdrawal"})
class MovementType(OpenEnum):
    """Whether funds came in or went out."""

    DEPOSIT = "deposit"
    """A deposit."""
    WITHDRAWAL = "withdrawal"
    """A withdrawal."""
    ALL = "all"
    """Only in queries: both."""


MovementTypeLike = MovementType | Literal["deposit", "withdrawal", "all"]


@spellings({"onchain": "on_chain", "internal": "internal_transfer"})
class MovementRoute(OpenEnum):
    """How a deposit or withdrawal travels."""

    ON_CHAIN = "on_chain"
    """Over a blockchain."""
    INTERNAL_TRANSFER = "internal_transfer"
    """Between Bitget users."""
    FAST = "fast"
    """By Bitget's fast deposit or withdrawal."""


MovementRouteLike = MovementRoute | Literal["on_chain", "internal_transfer", "fast"]


@spellings()
class MovementStatus(OpenEnum):
    """Where a deposit or withdrawal stands."""

    PENDING = "pending"
    """Not yet confirmed."""
    SUCCESS = "success"
    """Done."""
    FAIL = "fail"
    """Failed."""


MovementStatusLike = MovementStatus | Literal["pending", "success", "fail"]


@spellings()
class BizType(OpenEnum):
    """The market that a commission comes from."""

    SPOT = "spot"
    """Spot and spot margin."""
    FUTURES = "futures"
    """Futures."""


BizTypeLike = BizType | Literal["spot", "futures"]


@spellings()
class SubBizType(OpenEnum):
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


@spellings()
class AffiliationType(OpenEnum):
    """How a user came to Bitget."""

    AFFILIATE = "affiliate"
    """Through an affiliate."""
    OFFICIAL = "official"
    """Through Bitget's own site."""


AffiliationTypeLike = AffiliationType | Literal["affiliate", "official"]


@spellings()
class UserLevel(OpenEnum):
    """A user's fee level."""

    VIP0 = "VIP0"
    """No VIP level."""
    VIP1 = "VIP1"
    """VIP level 1."""
    VIP2 = "VIP2"
    """VIP level 2."""
    VIP3 = "VIP3"
    """VIP level 3."""
    VIP4 = "VIP4"
    """VIP level 4."""
    VIP5 = "VIP5"
    """VIP level 5."""
    VIP6 = "VIP6"
    """VIP level 6."""
    VIP7 = "VIP7"
    """VIP level 7."""
    PRO1 = "PRO1"
    """Professional level 1."""
    PRO2 = "PRO2"
    """Professional level 2."""
    PRO3 = "PRO3"
    """Professional level 3."""
    PRO4 = "PRO4"
    """Professional level 4."""
    PRO5 = "PRO5"
    """Professional level 5."""
    PRO6 = "PRO6"
    """Professional level 6."""


UserLevelLike = (
    UserLevel
    | Literal[
        "VIP0", "VIP1", "VIP2", "VIP3", "VIP4", "VIP5", "VIP6", "VIP7", "PRO1", "PRO2", "PRO3", "PRO4", "PRO5", "PRO6"
    ]
)
