# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Enums of the institutional_loans namespace."""

from __future__ import annotations

from typing import Literal

from bitget_protocol._enum import OpenEnum, spellings


@spellings()
class LoanStatus(OpenEnum):
    """Whether a loan is paid off."""

    NOT_PAID_OFF = "not_paid_off"
    """Something is still owed."""
    PAID_OFF = "paid_off"
    """Nothing is owed."""


LoanStatusLike = LoanStatus | Literal["not_paid_off", "paid_off"]


@spellings()
class RepayType(OpenEnum):
    """How much of a loan a repayment covers."""

    ALL = "all"
    """All of it."""
    PART = "part"
    """Part of it."""


RepayTypeLike = RepayType | Literal["all", "part"]


@spellings()
class RepayCause(OpenEnum):
    """What made a repayment."""

    NORMAL = "normal"
    """An ordinary repayment."""
    LIQUIDATION = "liquidation"
    """A liquidation."""


RepayCauseLike = RepayCause | Literal["normal", "liquidation"]


@spellings()
class BindAction(OpenEnum):
    """A change to the members of a risk unit."""

    BIND = "bind"
    """Add the subaccount."""
    UNBIND = "unbind"
    """Remove the subaccount."""


BindActionLike = BindAction | Literal["bind", "unbind"]
