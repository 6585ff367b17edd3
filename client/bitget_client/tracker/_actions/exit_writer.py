"""Places exits, and carries out the steps of `protect`."""

import asyncio
import contextlib
import math
from collections.abc import Coroutine
from typing import Any

from bitget_client._core.tasks import start_task
from bitget_client.account._order import TrackedOrder
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.guards import role_at
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import FuturesOrders
from bitget_client.tracker._actions.amending import Amender
from bitget_client.tracker._actions.cancelling import Canceller
from bitget_client.tracker._actions.completing import Completer
from bitget_client.tracker._actions.exit_copies import ExitCopies, Undo
from bitget_client.tracker._actions.placing import Placer
from bitget_client.tracker._actions.shared_exits import SharedExits
from bitget_client.tracker._actions.undoing import Undoer
from bitget_client.tracker._actions.whole_stops import WholeStops
from bitget_client.tracker._runner.lifetime import TASK_NAME
from bitget_client.tracker._runner.reader import Reader
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._state.events import Learnt
from bitget_client.tracker._state.protection import Alter, Declaration, Place, Remove, Split, Step, is_still_needed
from bitget_protocol import wire
from bitget_protocol.errors import ApiError, TransportError

_MOST_RESTARTS = 3


class ExitWriter:
    def __init__(
        self,
        runner: Runner,
        adapter: FuturesOrders,
        reader: Reader,
        completer: Completer,
        placer: Placer,
        amender: Amender,
        canceller: Canceller,
    ) -> None:
        self._runner, self._adapter, self._completer = runner, adapter, completer
        self._placer, self._amender, self._canceller = placer, amender, canceller
        self._state, self._store = runner.state, runner.store
        self._whole_stops = WholeStops(runner, reader)
        self._copies = ExitCopies(runner, placer, amender)
        self._shared = SharedExits(runner, reader, placer, amender, canceller, self._copies)
        self.place, self.undo = self._copies.place, Undoer(runner, canceller, self._copies, self._shared).undo

    async def check(self, declared: Declaration) -> None:
        """Raise if this contract has no such exits."""
        if (
            value := declared.stop_loss
            or declared.trailing_percent
            or next((each.price for each in declared.ladder), None)
        ):
            await self._adapter.complete(await self._intent(declared, Place("stop_loss", value, None)))

    async def take(self, declared: Declaration, step: Step, undo: Undo) -> None:
        for each in self._exits_of(declared):
            if each.order_id not in undo.placed:
                undo.found.setdefault(each.order_id, each)
        match step:
            case Place("stop_loss", _, None) if "take_profit" not in declared.kinds:
                await _uninterrupted(self._shared.place_beside(await self._intent(declared, step), undo))
            case Place():
                undo.note_placed(order := await self.place(await self._intent(declared, step)))
                undo.note_placed(await self.started(order))
            case Alter(order, amendment):
                self._runner.apply(Learnt(order, {"placed_here": True}))  # so that it ends with the position
                undo.note_placed(order := await self._amender.amend(order, amendment, round_to_steps=True))
                undo.note_placed(await self.started(order))
            case Remove(order) | Split(order) if await self._whole_stops.has_taken_over(order):
                pass  # the next round goes by that
            case Remove(order) if is_still_needed(order, declared, self._exits_of(declared)):
                pass
            case Remove(order):
                undo.removed.add(order.order_id)
                await self._canceller.cancel_one(order)
            case Split(order, keep):
                await _uninterrupted(self._shared.split(order, keep, undo))

    async def started(self, order: TrackedOrder) -> TrackedOrder:
        """Make sure that a trailing stop which was just set to start at once does trail. Other exits pass through.

        If the market has turned back since its start was chosen, it waits there and guards nothing. It is too new to
        have a best price that a new start would lose.
        """
        if order.kind != "trailing_stop":
            return order
        current = self._store.current
        for _ in range(_MOST_RESTARTS):
            price = None if current(order).acts_as else await self._placer.prices.read(order.symbol, order.trigger_by)
            if not price or (order := current(order)).acts_as or order.is_final:
                break
            if role := role_at(order, price):
                self._runner.apply(Learnt(order, {"acts_as": role}))
                break
            start = (await self._adapter.market.listing.get(order.symbol, math.inf)).round_price(price, order.side)
            with contextlib.suppress(ApiError, TransportError):  # it stands, and counts once it is seen to start
                order = await self._amender.amend(order, Amendment(trigger_price=start))
        return current(order)

    def _exits_of(self, declared: Declaration) -> list[TrackedOrder]:
        return self._state.exits.of_position(declared.symbol, declared.direction)

    async def _intent(self, declared: Declaration, step: Place) -> Intent:
        is_trailing = step.kind == "trailing_stop"
        intent = Intent(
            kind=step.kind,
            symbol=declared.symbol,
            direction=declared.direction,
            closes=True,
            size=step.size,
            trigger_price=None if is_trailing else step.value,
            callback_percent=step.value if is_trailing else None,
            trigger_by=declared.trigger_by or "last",
            margin_mode=None,
            client_oid=wire.new_client_oid(),
        )
        return await self._completer.intent(intent, declared.symbol, self._adapter.market.size_in)


async def _uninterrupted(work: Coroutine[Any, Any, None]) -> None:
    """Stopping halfway would lose the exit that is to stay."""
    task = start_task(work, name=TASK_NAME)
    try:
        await asyncio.shield(task)
    except asyncio.CancelledError:
        await asyncio.gather(task, return_exceptions=True)
        raise
