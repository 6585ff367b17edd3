"""Chooses the position mode in whose terms an order is written, with no more reading than is safe."""

import asyncio
import contextlib

from bitget_client._core.tasks import start_task
from bitget_client.account._order import ZERO
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import FuturesOrders
from bitget_client.tracker._runner.lifetime import TASK_NAME
from bitget_client.tracker._runner.pushes import Pushes
from bitget_client.tracker._runner.reader import Reader
from bitget_client.tracker._state.core import State
from bitget_protocol.enums import PosMode
from bitget_protocol.errors import BitgetError

_PATIENCE = 0.5
"""Seconds for which a close waits for the account's settings alone."""


class ModeChooser:
    """One-way mode can take a close in hedge terms for an opening. Any other exit in the wrong terms is refused.

    The mode cannot change while a position or order is open, so one in hedge terms is as good as the settings.
    """

    def __init__(self, adapter: FuturesOrders, state: State, reader: Reader, pushes: Pushes) -> None:
        self._adapter, self._state, self._reader, self._pushes = adapter, state, reader, pushes

    async def mode_for(self, intent: Intent) -> PosMode | None:
        adapter, state = self._adapter, self._state
        if not intent.closes:
            return await self._read(intent) if state.is_mode_in_doubt else state.position_mode
        if state.position_mode != PosMode.HEDGE_MODE:
            return state.position_mode
        if adapter.list_of(adapter.expected(intent, hedged=True)) == adapter.exit_list:
            return state.position_mode
        held = state.positions(intent.symbol) if self._pushes.is_connected and not state.coverage.has_gap else ()
        if not state.is_mode_in_doubt and any(each.position_mode == PosMode.HEDGE_MODE for each in held):
            return PosMode.HEDGE_MODE
        return await self._first_evidence(intent)

    async def has_changed_from(self, mode: PosMode | None, intent: Intent) -> bool:
        """After an exit was refused. The caller must hear of that soon, so a slow read counts as no change."""
        with contextlib.suppress(BitgetError, TimeoutError):
            async with asyncio.timeout(4 * _PATIENCE):
                return await self._read(intent) != mode
        return False

    async def _read(self, intent: Intent) -> PosMode:
        return await self._reader.read_position_mode(intent.symbol, intent.margin_coin)

    async def _first_evidence(self, intent: Intent) -> PosMode | None:
        settings = start_task(self._read(intent), name=TASK_NAME)
        tasks: list[asyncio.Task[PosMode | None]] = [settings]
        try:
            await asyncio.wait(tasks, timeout=_PATIENCE)
            if not settings.done() or settings.exception():
                if not self._state.is_mode_in_doubt and self._is_pinned_by_orders(intent):
                    return PosMode.HEDGE_MODE
                tasks.append(start_task(self._mode_of_positions(), name=TASK_NAME))
            for reading in asyncio.as_completed(tasks):
                with contextlib.suppress(BitgetError):
                    if mode := await reading:
                        return mode
            return settings.result()
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)

    def _is_pinned_by_orders(self, intent: Intent) -> bool:
        """Whether the view has an open hedge-mode order, or the fills of a position that is still open."""
        store = self._state.store
        if any(order.pos_side in ("long", "short") for order in store.open_orders()):
            return True
        orders = [order for order in store if (order.symbol, order.pos_side) == (intent.symbol, intent.direction)]
        return sum((-order.filled_size if order.reduce_only else order.filled_size for order in orders), ZERO) > 0

    async def _mode_of_positions(self) -> PosMode | None:
        listed = await self._adapter.market.read_positions()
        modes = (PosMode(each.position_mode) for each in listed if each.size and each.position_mode)
        return next((mode for mode in modes if mode.is_known), None)
