# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Endpoints, channels and socket calls of the common namespace."""

from __future__ import annotations

from bitget_protocol.api import RateLimit
from bitget_protocol.common.types import ServerTime
from bitget_protocol.operations import Endpoint

GET_SERVER_TIME: Endpoint[ServerTime] = Endpoint(
    "common.get_server_time",
    "GET",
    "/api/v2/public/time",
    "public",
    returns=ServerTime,
    rate_limit=RateLimit(20, 1, "ip"),
)
