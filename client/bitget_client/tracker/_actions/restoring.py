"""Places again the exits that a cancel of all orders has ended, for the positions that have outlasted their close."""

import asyncio
import functools
import itertools
import math
from collections.abc import Iterable

from msgspec.structs import replace

from bitget_client._core.log import log
from bitget_client._instruments.steps import exact_sum
from bitget_client.account._holdings import TrackedPosition
from bitget_client.account._order import TrackedOrder
from bitget_client.account._orders.guards import would_close
from bitget_client.account._orders.intent import Intent
from bitget_client.account._terms import trade_direction
from bitget_client.tracker._actions.placing import Placer, intent_like
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._runner.sweeper import Sweeper
from bitget_client.tracker._state.now import Now
from bitget_protocol.errors import BitgetError, TriggerOnWrongSide


class Restorer:
    """Whether such a cancel spares trigger orders is not documented, so every exit is at stake, seen or not."""

    def __init__(self, runner: Runner, sweeper: Sweeper, placer: Placer) -> None:
        self._runner, self._sweeper, self._placer = runner, sweeper, placer
        self._state, self._store = runner.state, runner.store
        self._sent: Now | None = None
        self._answered: Now | None = None
        self._at_stake: dict[str, TrackedOrder] = {}
        self._given_up: set[str] = set()
        self._placed_as: dict[str, str] = {}  # the client id of the latest attempt to restore each
        self._placing: set[str] = set()

    def note_sent(self, exits: Iterable[TrackedOrder]) -> None:
        self._sent, self._answered = self._sent or self._runner.clock.now(), None
        self._at_stake |= {order.order_id: order for order in exits}

    def note_answered(self) -> None:
        self._answered = self._runner.clock.now()

    def give_up(self, order: TrackedOrder) -> None:
        """It is being cancelled on purpose."""
        self._given_up.add(order.order_id)

    def lost(self) -> list[tuple[TrackedOrder, TrackedPosition]]:
        """The exits that must be placed now, each with its position."""
        if (sent := self._sent) is None:
            return []
        newest_first = reversed(self._store.triggers.entries.values())
        until = self._answered.time + self._runner.timing.lag_ms if self._answered else math.inf
        for entry in itertools.takewhile(lambda entry: entry.first_seen > sent.moment, newest_first):
            order = entry.order
            if order.is_exit and (order.created_at or 0) <= until and order.client_oid not in self._placed_as.values():
                self._at_stake.setdefault(order.order_id, order)
        orders = (self._store.current(order) for order in self._at_stake.values())
        cancelled = (order for order in orders if order.status == "cancelled" and not self._is_settled(order, sent))
        return [(order, position) for order in cancelled if (position := self._position_of(order, sent))]

    async def restore(self, order: TrackedOrder, position: TrackedPosition) -> None:
        intent = self._intent_for(order, position)
        self._placed_as[order.order_id] = intent.client_oid
        self._placing.add(order.order_id)
        try:
            await self._placer.place(intent)
        except TriggerOnWrongSide:
            if intent.kind != "trailing_stop" or intent.starts_at_once:
                raise
            await self._placer.place(replace(intent, trigger_price=None))
        finally:
            self._placing.remove(order.order_id)

    async def keep_restoring(self) -> None:
        """That an exit was cancelled, or that its position is there, can show as late as `max_lag` afterwards."""
        if (last := self._sent and (self._answered or self._runner.clock.now())) is None:
            return
        failures: dict[str, BitgetError] = {}
        tries_left = 3  # once the lists have caught up
        while tries_left:
            await asyncio.sleep(self._runner.timing.pause)
            await self._sweeper.sweep(with_settings=False)
            tries_left -= self._state.coverage.covers(last.moment)
            failures = {}
            for order, position in self.lost():
                try:
                    await self.restore(order, position)
                except BitgetError as error:
                    failures[order.order_id] = error
        for order_id, failure in failures.items():
            log.error("The exit %s was cancelled by flatten, and could not be placed again: %s", order_id, failure)

    def _is_settled(self, order: TrackedOrder, sent: Now) -> bool:
        """Whether it was meant to end, or another exit stands for it or may do so."""
        order_id, client_oid = order.order_id, self._placed_as.get(order.order_id, "")
        was_gone = (order.updated_at or sent.earliest) < sent.earliest - self._runner.timing.lag_ms
        is_replaced = order.replaced_by or order_id in self._placing or self._store.with_client_oid(client_oid)
        return bool(
            was_gone or is_replaced or order_id in self._given_up or client_oid in self._state.writes.placements
        )

    def _position_of(self, order: TrackedOrder, sent: Now) -> TrackedPosition | None:
        """None if that has closed, even if another has taken its place."""
        holdings, is_side_unsure = self._state.holdings, self._runner.adapter.side_may_name_position(order)
        for position in self._state.positions(order.symbol):
            ending = holdings and holdings.ending(position.symbol, position.direction)
            if (is_side_unsure or would_close(order, position)) and not (ending and ending.time >= sent.earliest):
                return position
        return None

    def _intent_for(self, order: TrackedOrder, position: TrackedPosition) -> Intent:
        size = order.size and min(order.size, position.size)
        if size and order.order_id in self._placed_as:  # Bitget may have added it up with the others, and refused it
            alike = (each for each in self._store.open_orders(order.symbol) if would_close(each, position))
            taken = (each.size for each in alike if each.size and each.exit_prices.keys() & order.exit_prices.keys())
            room = functools.reduce(exact_sum, (each.copy_negate() for each in taken), position.size)
            size = min(size, room) if room > 0 else size
        was_trailing = order.kind == "trailing_stop" and order.acts_as == "stop_loss"
        start = None if was_trailing else order.trigger_price
        side = order.side if order.kind == "trigger" else trade_direction(position.direction, closes=True)
        return intent_like(
            replace(order, reduce_only=True, side=side, size=size, trigger_price=start), position.margin_mode
        )
