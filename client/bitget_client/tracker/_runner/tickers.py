"""Follows the prices of the contracts that brackets are placed on, so that the next bracket need not ask."""

import asyncio
import contextlib
import math
import time
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from bitget_client._core.log import log
from bitget_client.account._order import TriggerBy
from bitget_client.account._orders.interface import FuturesOrders
from bitget_client.tracker._runner.runner import Runner
from bitget_protocol.errors import BitgetError, printable
from bitget_protocol.transport import Gap

# Together these stay far below the 50 channels that Bitget advises, and its 240 requests an hour for a connection.
MOST_FOLLOWED, IDLE_SECONDS = 20, 1800.0
RECENT_SECONDS = 2.0


@dataclass
class _Ticker:
    expiry: asyncio.Timeout | None = None
    row: Any = None
    heard: float = -math.inf


class Tickers:
    def __init__(self, runner: Runner) -> None:
        self._runner = runner
        self._followed: dict[str, _Ticker] = {}

    def recent_price(self, symbol: str, trigger_by: TriggerBy) -> Decimal | None:
        """The price in a recent push, if there is one. Asking has the contract followed for a while."""
        if (ticker := self._followed.get(symbol)) is None:
            if len(self._followed) < MOST_FOLLOWED:
                ticker = self._followed[symbol] = _Ticker()
                self._runner.lifetime.spawn(self._follow(symbol, ticker))
            return None
        if ticker.expiry and not ticker.expiry.expired():
            ticker.expiry.reschedule(asyncio.get_running_loop().time() + IDLE_SECONDS)
        is_recent = time.monotonic() - ticker.heard < RECENT_SECONDS
        return self._adapter.market.price_in(ticker.row, trigger_by) if is_recent else None

    @property
    def _adapter(self) -> FuturesOrders:
        assert isinstance(self._runner.adapter, FuturesOrders)
        return self._runner.adapter

    async def _follow(self, symbol: str, ticker: _Ticker) -> None:
        """A subscription that has failed keeps its place, so that it is not tried again with each order."""
        try:
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(IDLE_SECONDS) as ticker.expiry, self._adapter.watch_ticker(symbol) as pushes:
                    async for push in pushes.with_gaps():
                        if isinstance(push, Gap):
                            ticker.heard = -math.inf
                        elif push.data:
                            ticker.row, ticker.heard = push.data[-1], time.monotonic()
        except BitgetError as error:
            log.info("Each bracket on %s reads the price, since it cannot be followed: %s", printable(symbol), error)
            ticker.expiry, ticker.heard = None, -math.inf
            await asyncio.sleep(IDLE_SECONDS)
        finally:
            del self._followed[symbol]
