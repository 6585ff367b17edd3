# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the cfd namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


class TransferDirection(OpenEnum):
    """Which way funds move, seen from the product's own account."""

    IN = "in"
    """Into it."""
    OUT = "out"
    """Out of it."""


TransferDirectionLike = TransferDirection | Literal["in", "out"]


class InstrumentStatus(OpenEnum):
    """What can be done in an instrument."""

    DISABLED = "0"
    """Nothing."""
    CLOSE_ONLY = "1"
    """Positions can only be closed."""
    ENABLED = "2"
    """It trades freely."""

    @property
    def can_open(self) -> bool:
        """Whether orders that open a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_OPEN_BY_INSTRUMENT_STATUS.get(self, True)

    @property
    def can_close(self) -> bool:
        """Whether orders that close a position are taken. An unknown status bars nothing, so that it cannot stop a bot."""
        return _CAN_CLOSE_BY_INSTRUMENT_STATUS.get(self, True)


InstrumentStatusLike = InstrumentStatus | Literal["0", "1", "2", 0, 1, 2]
_CAN_OPEN_BY_INSTRUMENT_STATUS: dict[str, bool] = {"0": False, "1": False}
_CAN_CLOSE_BY_INSTRUMENT_STATUS: dict[str, bool] = {"0": False}


class MarginModel(OpenEnum):
    """How an instrument's margin is worked out."""

    FOREX = "Forex"
    """As for a currency pair."""
    CFD = "CFD"
    """As for any other contract for difference."""


MarginModelLike = MarginModel | Literal["Forex", "CFD"]


class CommissionType(OpenEnum):
    """How a commission is charged."""

    PER_LOT = "0"
    """As an amount for each lot."""
    PERCENT = "1"
    """As a percentage of the value traded."""


CommissionTypeLike = CommissionType | Literal["0", "1", 0, 1]


class Wallet(OpenEnum, aliases={"unified": "uta"}):
    """One of a unified user's accounts, as deposits, withdrawals and bots name it."""

    FUNDING = "funding"
    """The funding account."""
    UTA = "uta"
    """The unified trading account."""
    OTC = "otc"
    """The OTC account."""


WalletLike = Wallet | Literal["funding", "uta", "otc"]
