# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Types of the common namespace."""

from __future__ import annotations

from bitget_protocol._record import Record


class ServerTime(Record, frozen=True, kw_only=True):
    """Bitget's clock."""

    server_time: int
    """The time now. In Unix milliseconds."""
