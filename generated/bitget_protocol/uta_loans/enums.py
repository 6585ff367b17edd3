# Generated from spec/ and codegen/ by `nox -s generate`. Do not edit.
"""Enums of the uta_loans namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum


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


class ReviseType(OpenEnum):
    """Which way collateral is to move."""

    IN = "IN"
    """Add it to the loan."""
    OUT = "OUT"
    """Take it out of the loan."""


ReviseTypeLike = ReviseType | Literal["IN", "OUT"]


class Direction(OpenEnum):
    """Which way a price or a ratio moves."""

    UP = "up"
    """A rise."""
    DOWN = "down"
    """A fall."""


DirectionLike = Direction | Literal["up", "down"]


class LiquidationStatus(OpenEnum):
    """Where the liquidation of a loan stands."""

    WAIT = "WAIT"
    """Under way."""
    COMPLETE = "COMPLETE"
    """Done."""


LiquidationStatusLike = LiquidationStatus | Literal["WAIT", "COMPLETE"]
