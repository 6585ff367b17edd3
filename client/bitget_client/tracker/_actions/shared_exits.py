"""Replaces one exit of an order that has both a stop-loss and a take-profit, and keeps the other."""

import asyncio
import contextlib
import weakref

from msgspec.structs import replace

from bitget_client.account._order import ZERO, ExitRole, TrackedOrder
from bitget_client.account._orders.intent import Intent
from bitget_client.tracker._actions.amending import Amender
from bitget_client.tracker._actions.cancelling import Canceller
from bitget_client.tracker._actions.exit_copies import ExitCopies, Undo, only
from bitget_client.tracker._actions.placing import Placer
from bitget_client.tracker._actions.whole_stops import WholeStops
from bitget_client.tracker._runner.reader import Reader
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._state.protection import may_be_whole, whole_stop
from bitget_protocol.errors import ExitExists, InsufficientPosition, NoPosition, OutcomeUnknown


class SharedExits:
    def __init__(
        self, runner: Runner, reader: Reader, placer: Placer, amender: Amender, canceller: Canceller, copies: ExitCopies
    ) -> None:
        self._reader, self._placer, self._amender, self._canceller = reader, placer, amender, canceller
        self._state, self._store, self._copies = runner.state, runner.store, copies
        self._whole_stops = WholeStops(runner, reader)
        self._splitting: weakref.WeakValueDictionary[str, asyncio.Lock] = weakref.WeakValueDictionary()

    async def place_beside(self, stop: Intent, undo: Undo) -> None:
        """A stop for the whole position may replace an order whose take-profit is to stay, which is then put back."""
        exits = self._state.exits.of_position(stop.symbol, stop.direction)
        shared = [await self._amender.with_all_terms(each) for each in exits if each.kind == "tpsl"]
        undo.note_placed(placed := await self._copies.place(stop))
        for order in filter(may_be_whole, shared):
            with contextlib.suppress(OutcomeUnknown):
                if await self._whole_stops.has_replaced(placed, order):
                    undo.note_placed(await self._copies.place_like(replace(only(order, "take_profit"), size=None)))

    async def split(self, order: TrackedOrder, keep: ExitRole, undo: Undo) -> None:
        """No request is known to remove one of its exits, and Bitget may have no room for a copy beside it.

        So the copy comes afterwards, and another stop stands in meanwhile.
        """
        async with self._splitting.setdefault(order.symbol, asyncio.Lock()):  # or two could rely on one stand-in
            order = self._store.current(order)
            if keep == "take_profit" and may_be_whole(order):  # then its size has grown with the position
                await self._reader.look_up(order.order_id, True)
            order = await self._amender.with_all_terms(self._store.current(order))
            if order.is_final:
                return
            part = only(order, keep)
            copy, stand_in = await self._stand_in(part, undo) if keep == "stop_loss" else (part, None)
            if stand_in and self._store.current(stand_in).is_final and not self._store.current(order).is_final:
                return  # the stand-in has ended already, so the next round begins again
            if copy and copy.size:
                undo.removed.add(order.order_id)
            if (await self._canceller.cancel_one(order)).status == "cancelled":
                if copy is None:
                    return
                undo.note_placed(placed := await self._place_copy(copy, part))
                if stand_in and placed and placed.order_id == stand_in.order_id:
                    return
            if stand_in:
                await self._canceller.cancel_one(stand_in)

    async def _stand_in(self, stop: TrackedOrder, undo: Undo) -> tuple[TrackedOrder | None, TrackedOrder | None]:
        """The copy that is still to be placed, and a stop that holds until then, unless a whole one stands already.

        That stop has the other form, whole or sized, or else is a closing trigger. Bitget's answer to a whole one shows
        whether the shared order is whole too, so that its copy must be.
        """
        assert stop.direction is not None
        exits = self._state.exits.of_position(stop.symbol, stop.direction)
        if (whole := whole_stop(exits)) and whole.order_id != stop.order_id:
            return stop, None
        others = [each for each in exits if may_be_whole(each) and each.order_id != stop.order_id and stop.size]
        try:
            size = None if stop.size else self._copies.size_held(stop) or None
            placed = await self._placer.place(replace(self._copies.like(stop), size=size))
        except NoPosition:
            raise
        except (ExitExists, InsufficientPosition) as refusal:
            is_whole = isinstance(refusal, ExitExists) and all(each.size for each in exits)
        else:
            if not (is_whole := placed.order_id == stop.order_id):
                undo.note_placed(placed)
                try:
                    for other in others:
                        if placed.order_id == other.order_id or await self._whole_stops.has_replaced(placed, other):
                            await self._copies.put_back(self._store.current(placed), other)  # that was the whole stop
                            return stop, None
                    is_replaced = may_be_whole(stop) and await self._whole_stops.has_replaced(placed, stop)
                except OutcomeUnknown:  # a stop that is too large is the safer error
                    is_replaced = True
                return None if is_replaced else stop, placed
        copy = replace(stop, size=None) if is_whole and may_be_whole(stop) else stop
        size = copy.size or max(self._copies.size_held(stop), stop.size or ZERO)
        trigger = replace(self._copies.like(stop), kind="trigger", size=size, acts_as="stop_loss")
        undo.note_placed(placed := await self._placer.place(trigger))
        return copy, placed

    async def _place_copy(self, copy: TrackedOrder, part: TrackedOrder) -> TrackedOrder | None:
        """If a whole stop is still refused, it was another order that left no room for one, and that must stay."""
        if copy.size == part.size:
            return await self._copies.place_like(copy)
        try:
            return await self._copies.insisting(
                lambda: self._placer.place(self._copies.like(copy), round_to_steps=True)
            )
        except ExitExists:
            return await self._copies.place_like(part)
