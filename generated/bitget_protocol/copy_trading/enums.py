# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the copy_trading namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


class SettingType(OpenEnum):
    """A change to the pairs that one leads."""

    ADD = "add"
    """Start to lead it."""
    DELETE = "delete"
    """Stop leading it."""
    UPDATE = "update"
    """Change its take-profit or stop-loss. For futures."""


SettingTypeLike = SettingType | Literal["add", "delete", "update"]


class StopType(OpenEnum):
    """The kind of stop that closed an order."""

    PROFIT = "profit"
    """A take-profit."""
    LOSS = "loss"
    """A stop-loss."""


StopTypeLike = StopType | Literal["profit", "loss"]


class ApiKeyPermission(OpenEnum):
    """What a lead trader's API key may do."""

    CONTRACT_TRADE = "contract_trade"
    """Trade futures."""
    COPYTRADING_TRADE = "copytrading_trade"
    """Use copy trading."""


ApiKeyPermissionLike = ApiKeyPermission | Literal["contract_trade", "copytrading_trade"]


class CertificationType(OpenEnum):
    """Whether Bitget has certified a lead trader. CERTIFIED is true in a condition."""

    CERTIFIED = "certified"
    """Certified."""
    UNCERTIFIED = "uncertified"
    """Not certified."""

    def __bool__(self) -> bool:
        return self is not CertificationType.UNCERTIFIED

    @classmethod
    def _from_bool(cls, value: bool) -> CertificationType:
        return cls.CERTIFIED if value else cls.UNCERTIFIED


CertificationTypeLike = CertificationType | Literal["certified", "uncertified"] | bool


class CopyMode(OpenEnum):
    """Which of a follower's settings count."""

    BASIC = "basic"
    """The settings of margin, leverage and trace type are ignored. New pairs can be copied automatically."""
    ADVANCED = "advanced"
    """Margin, leverage and trace type are set for each pair."""


CopyModeLike = CopyMode | Literal["basic", "advanced"]


class TraceType(OpenEnum, aliases={"FIXED_AMOUNT": "amount"}):
    """How a follower's orders are sized."""

    PERCENT = "percent"
    """A multiple of the trader's order, despite the name. 1 is as much and 2 is twice as much."""
    AMOUNT = "amount"
    """A fixed amount."""
    COUNT = "count"
    """A fixed quantity."""


TraceTypeLike = TraceType | Literal["percent", "amount", "count"]


class MarginType(OpenEnum):
    """Whose choice of margin a copy uses."""

    TRADER = "trader"
    """The lead trader's."""
    SPECIFY = "specify"
    """The follower's own."""


MarginTypeLike = MarginType | Literal["trader", "specify"]


class LeverType(OpenEnum):
    """Where the leverage of a copy comes from."""

    POSITION = "position"
    """The follower's position."""
    SPECIFY = "specify"
    """The long and short leverage of these settings."""
    TRADER = "trader"
    """The lead trader."""


LeverTypeLike = LeverType | Literal["position", "specify", "trader"]


class CopyMarginMode(OpenEnum):
    """What backs the positions of a proportional copy."""

    FOLLOW_TRADER = "follow_trader"
    """The same as for the lead trader."""
    CROSSED_MARGIN = "crossed_margin"
    """Cross margin."""
    ISOLATED_MARGIN = "isolated_margin"
    """Isolated margin."""


CopyMarginModeLike = CopyMarginMode | Literal["follow_trader", "crossed_margin", "isolated_margin"]


class CopyLeverageMode(OpenEnum):
    """Where the leverage of a proportional copy comes from."""

    FOLLOW_TRADER = "follow_trader"
    """The lead trader."""
    FIXED_LEVERAGE = "fixed_leverage"
    """The follower's own multiple."""


CopyLeverageModeLike = CopyLeverageMode | Literal["follow_trader", "fixed_leverage"]


class EquityGuardianMode(OpenEnum):
    """How the loss that sets off equity protection is measured."""

    AMOUNT = "amount"
    """As a fixed amount."""
    PERCENTAGE = "percentage"
    """In percent."""


EquityGuardianModeLike = EquityGuardianMode | Literal["amount", "percentage"]
