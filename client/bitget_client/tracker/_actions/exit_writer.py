"""Places exits, and carries out the steps of `protect`, and takes them back if one is refused."""

import asyncio
import contextlib
import dataclasses
import itertools
import math
import time
import weakref
from collections.abc import Awaitable, Callable, Coroutine
from decimal import Decimal
from typing import Any, get_args

from msgspec.structs import replace

from bitget_client.account._order import ZERO, ExitRole, TrackedOrder
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.guards import role_at
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import FuturesOrders
from bitget_client.tracker._actions.amending import Amender
from bitget_client.tracker._actions.cancelling import Canceller
from bitget_client.tracker._actions.completing import Completer
from bitget_client.tracker._actions.outbox import Ticket
from bitget_client.tracker._actions.placing import Placer, intent_like
from bitget_client.tracker._actions.whole_stops import WholeStops
from bitget_client.tracker._runner.lifetime import TASK_NAME
from bitget_client.tracker._runner.reader import Reader
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._settings import backoff
from bitget_client.tracker._state.events import Learnt
from bitget_client.tracker._state.protection import (
    Alter,
    Declaration,
    ExitKind,
    Place,
    Remove,
    Split,
    Step,
    may_be_whole,
    whole_stop,
)
from bitget_protocol import wire
from bitget_protocol.enums import MarginMode
from bitget_protocol.errors import (
    ApiError,
    BitgetError,
    Blocked,
    ExitExists,
    InsufficientPosition,
    NoPosition,
    OutcomeUnknown,
    RateLimited,
    TransportError,
)

_MOST_RESTARTS = 3


@dataclasses.dataclass
class Undo:
    """The exits that a call has found, as they were then, and those that it has placed."""

    found: dict[str, TrackedOrder] = dataclasses.field(default_factory=dict)
    placed: dict[str, TrackedOrder] = dataclasses.field(default_factory=dict)

    def note_placed(self, order: TrackedOrder | None) -> None:
        if order and order.order_id not in self.found:  # or Bitget has moved an old one
            self.placed[order.order_id] = order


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
        self._runner, self._adapter, self._reader, self._completer = runner, adapter, reader, completer
        self._placer, self._amender, self._canceller = placer, amender, canceller
        self._state, self._store = runner.state, runner.store
        self._whole_stops = WholeStops(runner, reader)
        self._splitting: weakref.WeakValueDictionary[str, asyncio.Lock] = weakref.WeakValueDictionary()

    async def check(self, declared: Declaration) -> None:
        """Raise if this contract has no such exits."""
        if (
            value := declared.stop_loss
            or declared.trailing_percent
            or next((each.price for each in declared.ladder), None)
        ):
            await self._adapter.complete(await self._intent(declared, Place("stop_loss", value, None)))

    async def take(self, declared: Declaration, step: Step, undo: Undo) -> None:
        for each in self._state.exits.of_position(declared.symbol, declared.direction):
            if each.order_id not in undo.placed:
                undo.found.setdefault(each.order_id, each)
        match step:
            case Place("stop_loss", _, None) if "take_profit" not in declared.kinds:
                await _uninterrupted(self._place_beside_shared(await self._intent(declared, step), undo))
            case Place():
                undo.note_placed(order := await self.place(await self._intent(declared, step)))
                undo.note_placed(await self.started(order))
            case Alter(order, amendment):
                self._runner.apply(Learnt(order, {"placed_here": True}))  # so that it ends with the position
                undo.note_placed(order := await self._amender.amend(order, amendment, round_to_steps=True))
                undo.note_placed(await self.started(order))
            case Remove(order) | Split(order) if await self._whole_stops.has_taken_over(order):
                pass  # the next round goes by that
            case Remove(order):
                await self._canceller.cancel_one(order)
            case Split(order, keep):
                await _uninterrupted(self._split(order, keep, undo))

    async def undo(self, undo: Undo, refusal: BitgetError) -> None:
        """It goes by what became of each old exit, since Bitget may also have moved or cancelled one by itself.

        Raises `OutcomeUnknown` if that fails, since any other error says that the old exits stand.
        """
        failures = []
        for kind in get_args(ExitKind):
            try:
                await self._restore(kind, undo)
            except NoPosition:
                return
            except BitgetError as error:
                failures.append(f"the old {kind} could not be restored ({error})")
        if failures:
            raise OutcomeUnknown(f"protect failed ({refusal}), and {', and '.join(failures)}") from refusal

    async def place(self, intent: Intent, *, round_to_steps: bool = True, ticket: Ticket | None = None) -> TrackedOrder:
        """If Bitget has room for just one exit of the whole position, that one is changed instead."""
        try:
            return await self._placer.place(intent, round_to_steps=round_to_steps, ticket=ticket)
        except ExitExists:
            if (changed := await self._amender.take_over(intent)) is None:
                raise
            return changed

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

    async def _place_beside_shared(self, stop: Intent, undo: Undo) -> None:
        """A stop for the whole position may replace an order whose take-profit is to stay, which is then put back."""
        exits = self._state.exits.of_position(stop.symbol, stop.direction)
        shared = [await self._amender.with_all_terms(each) for each in exits if each.kind == "tpsl"]
        undo.note_placed(placed := await self.place(stop))
        for order in filter(may_be_whole, shared):
            with contextlib.suppress(OutcomeUnknown):
                if await self._whole_stops.has_replaced(placed, order):
                    undo.note_placed(await self._place_like(replace(_only(order, "take_profit"), size=None)))

    async def _restore(self, kind: ExitKind, undo: Undo) -> None:
        """New stops go once the old ones stand again. New take-profits go first, to make room."""
        current = self._store.current
        new = [each for each in map(current, undo.placed.values()) if _kind_of(each) == kind and not each.is_final]
        pairs, missing = [], []
        for old in undo.found.values():
            if not current(old).is_final:
                pairs += [(current(old), old)] if _kind_of(old) == kind else []
            elif current(old).status == "cancelled":
                for part in (each for each in _parts(old) if _kind_of(each) == kind):
                    if twin := next((each for each in new if (each.kind, each.size) == (part.kind, part.size)), None):
                        new.remove(twin)
                        pairs.append((twin, part))
                    else:
                        missing.append(part)
        while new and kind == "take_profit":
            await self._canceller.cancel_one(new.pop())
        for pair in pairs:
            await self._put_back(*pair)
        restored = [order.order_id for each in missing if (order := await self._place_like(each))]
        for each in new:
            if each.order_id not in restored and not self._may_be_a_brackets_stop(each):
                await self._canceller.cancel_one(each)

    def _may_be_a_brackets_stop(self, stop: TrackedOrder) -> bool:
        """Bitget may make one order of a stop for the whole position and a bracket's, which is then the only stop."""
        if _kind_of(stop) != "stop_loss" or stop.kind == "trigger" or (stop.size and stop.covers_position is False):
            return False
        opened = min((each.created_at or 0 for each in self._state.positions(stop.symbol)), default=0)
        exits = self._state.exits.of_position(stop.symbol, stop.direction) if stop.direction else []
        sized = (each.size or 0 for each in exits if each.order_id != stop.order_id and "stop_loss" in each.exit_prices)
        return sum(sized) < self._size_held(stop) and any(
            (each.symbol, each.direction) == (stop.symbol, stop.direction)
            and each.stop_loss
            and not each.is_trigger
            and (not each.is_final or (each.filled_size and (each.updated_at or opened) >= opened))
            for each in self._store
        )

    async def _split(self, order: TrackedOrder, keep: ExitRole, undo: Undo) -> None:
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
            part = _only(order, keep)
            copy, stand_in = await self._stand_in(part, undo) if keep == "stop_loss" else (part, None)
            if stand_in and self._store.current(stand_in).is_final and not self._store.current(order).is_final:
                return  # the stand-in has ended already, so the next round begins again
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
            size = None if stop.size else self._size_held(stop) or None
            placed = await self._placer.place(replace(self._like(stop), size=size))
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
                            await self._put_back(self._store.current(placed), other)  # that was the whole stop
                            return stop, None
                    is_replaced = may_be_whole(stop) and await self._whole_stops.has_replaced(placed, stop)
                except OutcomeUnknown:  # a stop that is too large is the safer error
                    is_replaced = True
                return None if is_replaced else stop, placed
        copy = replace(stop, size=None) if is_whole and may_be_whole(stop) else stop
        size = copy.size or max(self._size_held(stop), stop.size or ZERO)
        trigger = replace(self._like(stop), kind="trigger", size=size, acts_as="stop_loss")
        undo.note_placed(placed := await self._placer.place(trigger))
        return copy, placed

    async def _place_copy(self, copy: TrackedOrder, part: TrackedOrder) -> TrackedOrder | None:
        """If a whole stop is still refused, it was another order that left no room for one, and that must stay."""
        if copy.size == part.size:
            return await self._place_like(copy)
        try:
            return await self._insisting(lambda: self._placer.place(self._like(copy), round_to_steps=True))
        except ExitExists:
            return await self._place_like(part)

    async def _place_like(self, order: TrackedOrder) -> TrackedOrder | None:
        """Bitget leaves exits too large after a partial close, but refuses new ones so. None if others cover it all."""
        intent = self._like(order)
        if order.acts_as and order.kind == "trailing_stop":
            intent = replace(intent, trigger_price=None)

        def place(size: Decimal | None) -> Awaitable[TrackedOrder]:
            return self._insisting(lambda: self.place(replace(intent, size=size, client_oid=wire.new_client_oid())))

        try:
            return await place(order.size)
        except InsufficientPosition:
            exits = self._state.exits.of_position(intent.symbol, intent.direction)
            room = self._size_held(order) - sum(each.size or 0 for each in exits if order.kind in each.exit_prices)
            if order.size is None or room >= order.size:
                raise
        return await place(room) if room > 0 else None

    async def _insisting(self, write: Callable[[], Awaitable[TrackedOrder]]) -> TrackedOrder:
        """For an exit that is to stay but is not declared, so that nothing would bring it back later."""
        timing = self._runner.timing
        deadline = time.monotonic() + timing.confirm_timeout
        for failures in itertools.count():
            try:
                return await write()
            except (RateLimited, Blocked, TransportError):
                if time.monotonic() >= deadline:
                    raise
            await asyncio.sleep(backoff(failures, timing.pause / 8, timing.pause))
        raise AssertionError

    def _size_held(self, order: TrackedOrder) -> Decimal:
        return sum(
            (each.size for each in self._state.positions(order.symbol) if each.direction == order.direction), ZERO
        )

    def _like(self, order: TrackedOrder) -> Intent:
        held = (each.margin_mode for each in self._state.positions(order.symbol) if each.direction == order.direction)
        return intent_like(order, next(held, None) or MarginMode.CROSSED)

    async def _put_back(self, order: TrackedOrder, old: TrackedOrder) -> None:
        if (order.kind, old.kind) == ("tpsl", "take_profit"):  # it has gained a stop
            await self._split(order, "take_profit", Undo())
        elif old.kind in ("stop_loss", "take_profit", "tpsl") or old.callback_percent:
            terms = Amendment(
                trigger_price=None if old.callback_percent else old.trigger_price or old.stop_loss,
                price=old.price,
                size=order.size and old.size,
                callback_percent=old.callback_percent,
                trigger_by=old.trigger_by,
            )
            await self._insisting(lambda: self._amender.amend(order, terms))


async def _uninterrupted(work: Coroutine[Any, Any, None]) -> None:
    """Stopping halfway would lose the exit that is to stay."""
    task = asyncio.create_task(work, name=TASK_NAME)
    try:
        await asyncio.shield(task)
    except asyncio.CancelledError:
        await asyncio.gather(task, return_exceptions=True)
        raise


def _kind_of(order: TrackedOrder) -> str | None:
    return {"trigger": order.acts_as, "tpsl": "stop_loss"}.get(order.kind, order.kind)


def _parts(order: TrackedOrder) -> list[TrackedOrder]:
    return [_only(order, role) for role in order.exit_prices] if order.kind == "tpsl" else [order]


def _only(order: TrackedOrder, keep: ExitRole) -> TrackedOrder:
    is_stop = keep == "stop_loss"
    return replace(
        order,
        kind=keep,
        trigger_price=order.exit_prices[keep],
        price=order.stop_loss_limit if is_stop else order.take_profit_limit,
        trigger_by=order.trigger_by if is_stop else order.take_profit_by,
        stop_loss_limit=None,
        take_profit_limit=None,
    )
