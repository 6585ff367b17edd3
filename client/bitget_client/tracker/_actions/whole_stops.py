"""Finds out whether a stop that shows a size is for the whole position, where that matters.

A position has room for one such stop. So a second one either ends the first, or is listed beside it, which proves that
one of the two is of a given size.
"""

import contextlib

from bitget_client.account._order import TrackedOrder
from bitget_client.tracker._actions.cancelling import question_about
from bitget_client.tracker._runner.reader import Reader
from bitget_client.tracker._runner.runner import Expired, Runner
from bitget_client.tracker._state.events import Learnt
from bitget_client.tracker._state.protection import may_be_whole, placed_at, whole_stop
from bitget_protocol.errors import BitgetError, OutcomeUnknown


class WholeStops:
    def __init__(self, runner: Runner, reader: Reader) -> None:
        self._runner, self._reader, self._current = runner, reader, runner.store.current

    async def has_taken_over(self, order: TrackedOrder) -> bool:
        """Whether the position's older whole stop has ended, so that this one may be all that it has."""
        if not (may_be_whole(order) and order.direction):
            return False
        older = whole_stop(self._runner.state.exits.of_position(order.symbol, order.direction))
        return older is not None and placed_at(older) <= placed_at(order) and await self.has_replaced(order, older)

    async def has_replaced(self, new: TrackedOrder, old: TrackedOrder) -> bool:
        """One of the two is known to be whole. Raises `OutcomeUnknown` if Bitget does not show which is the case."""

        def answer() -> bool | None:
            pair = self._current(new), self._current(old)
            if pair[1].is_final:
                return pair[1].status == "cancelled" and not pair[0].is_final
            return None if any(map(may_be_whole, pair)) and not pair[0].is_final else False

        if answer() is None:  # no push will bring the proof, so there is no reason to wait for one
            with contextlib.suppress(BitgetError):
                await self._read(old)
        try:
            return await self._runner.confirm(question_about(old), answer, ask=lambda: self._read(old))
        except Expired as expired:
            text = (
                f"Bitget has not shown whether stop {new.order_id} stands beside stop {old.order_id}, or in its place"
            )
            raise OutcomeUnknown(text) from expired.cause

    async def _read(self, old: TrackedOrder) -> None:
        adapter = self._runner.adapter
        assert adapter.exit_list is not None
        listed = (await self._reader.read(adapter.read_open(adapter.exit_list))).rows
        exits = [
            each for each in map(self._current, listed) if (each.symbol, each.direction) == (old.symbol, old.direction)
        ]
        if whole_stop(exits):
            for order in filter(may_be_whole, exits):
                self._runner.apply(Learnt(order, {"covers_position": False}))
        if all(each.order_id != old.order_id for each in listed):
            await self._reader.look_up(old.order_id, True)
