"""Places exits like those that a position has had, within the room that Bitget leaves."""

import asyncio
import dataclasses
import itertools
import time
from collections.abc import Awaitable, Callable
from decimal import Decimal

from msgspec.structs import replace

from bitget_client.account._order import ExitRole, TrackedOrder
from bitget_client.account._orders.amendment import Amendment
from bitget_client.account._orders.intent import Intent
from bitget_client.tracker._actions.amending import Amender
from bitget_client.tracker._actions.outbox import Ticket
from bitget_client.tracker._actions.placing import Placer, intent_like
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._settings import backoff
from bitget_protocol import wire
from bitget_protocol.enums import MarginMode
from bitget_protocol.errors import Blocked, ExitExists, InsufficientPosition, RateLimited, TransportError


@dataclasses.dataclass
class Undo:
    """The exits that a call has found, as they were then, and what it has done since."""

    found: dict[str, TrackedOrder] = dataclasses.field(default_factory=dict)
    placed: dict[str, TrackedOrder] = dataclasses.field(default_factory=dict)
    removed: set[str] = dataclasses.field(default_factory=set)
    """Those that it has ended itself, unless they have turned out to be for the whole position."""

    def note_placed(self, order: TrackedOrder | None) -> None:
        if order and order.order_id not in self.found:  # or Bitget has moved an old one
            self.placed[order.order_id] = order


class ExitCopies:
    def __init__(self, runner: Runner, placer: Placer, amender: Amender) -> None:
        self._runner, self._state, self._placer, self._amender = runner, runner.state, placer, amender

    async def place(self, intent: Intent, *, round_to_steps: bool = True, ticket: Ticket | None = None) -> TrackedOrder:
        """If Bitget has room for just one exit of the whole position, that one is changed instead."""
        try:
            return await self._placer.place(intent, round_to_steps=round_to_steps, ticket=ticket)
        except ExitExists:
            if (changed := await self._amender.take_over(intent)) is None:
                raise
            return changed

    async def place_like(self, order: TrackedOrder) -> TrackedOrder | None:
        """Bitget leaves exits too large after a partial close, but refuses new ones so. None if others cover it all."""
        intent = self.like(order)
        if order.acts_as and order.kind == "trailing_stop":
            intent = replace(intent, trigger_price=None)

        def place(size: Decimal | None) -> Awaitable[TrackedOrder]:
            return self.insisting(lambda: self.place(replace(intent, size=size, client_oid=wire.new_client_oid())))

        try:
            return await place(order.size)
        except InsufficientPosition:
            exits = self._state.exits.of_position(intent.symbol, intent.direction)
            room = self.size_held(order) - sum(each.size or 0 for each in exits if order.kind in each.exit_prices)
            if order.size is None or room >= order.size:
                raise
        return await place(room) if room > 0 else None

    async def put_back(self, order: TrackedOrder, old: TrackedOrder) -> None:
        """Give an open exit the terms that an old one had."""
        if old.kind in ("stop_loss", "take_profit", "tpsl") or old.callback_percent:
            terms = Amendment(
                trigger_price=None if old.callback_percent else old.trigger_price or old.stop_loss,
                price=old.price,
                size=order.size and old.size,
                callback_percent=old.callback_percent,
                trigger_by=old.trigger_by,
            )
            await self.insisting(lambda: self._amender.amend(order, terms))

    async def insisting(self, write: Callable[[], Awaitable[TrackedOrder]]) -> TrackedOrder:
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

    def size_held(self, order: TrackedOrder) -> Decimal:
        return self._state.held(order.symbol, order.direction).size

    def like(self, order: TrackedOrder) -> Intent:
        held = (each.margin_mode for each in self._state.held(order.symbol, order.direction).rows)
        return intent_like(order, next(held, None) or MarginMode.CROSSED)


def only(order: TrackedOrder, keep: ExitRole) -> TrackedOrder:
    """One of the two exits of a shared order, as an order of its own."""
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
