# Generated from spec/ and codegen/templates/ by `nox -s generate`. Do not edit.
"""Blocking methods of the common namespace."""

from __future__ import annotations

from bitget_protocol.common import requests
from bitget_protocol.common.types import ServerTime
from bitget_protocol.transport import BlockingTransport


class BlockingCommonApi:
    """What belongs to no single market: time, fees, sub-accounts, conversion, tax records and P2P."""

    def __init__(self, transport: BlockingTransport) -> None:
        self._transport = transport

    def get_server_time(self) -> ServerTime:
        """Read Bitget's clock.

        `GET /api/v2/public/time`, public, limit 20/s/ip.
        https://www.bitget.com/api-doc/common/public/Get-Server-Time
        """
        return self._transport.send(requests.get_server_time())
