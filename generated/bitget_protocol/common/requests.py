# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Builders that check and encode the requests of the common namespace. None of them does I/O."""

from __future__ import annotations

from bitget_protocol.common import operations
from bitget_protocol.common.types import ServerTime
from bitget_protocol.operations import Params, Request


def get_server_time() -> Request[ServerTime]:
    """Read Bitget's clock."""
    params: Params = {}
    return Request(operations.GET_SERVER_TIME, params)
