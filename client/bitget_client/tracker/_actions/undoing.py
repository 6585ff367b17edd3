"""Takes back the steps of a call of `protect` that Bitget has refused."""

from typing import get_args

from msgspec.structs import replace

from bitget_client.account._order import TrackedOrder
from bitget_client.tracker._actions.cancelling import Canceller
from bitget_client.tracker._actions.exit_copies import ExitCopies, Undo, only
from bitget_client.tracker._actions.shared_exits import SharedExits
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._state.protection import ExitKind, may_be_whole
from bitget_protocol.errors import BitgetError, NoPosition, OutcomeUnknown


class Undoer:
    def __init__(self, runner: Runner, canceller: Canceller, copies: ExitCopies, shared: SharedExits) -> None:
        self._state, self._store = runner.state, runner.store
        self._canceller, self._copies, self._shared = canceller, copies, shared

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

    async def _restore(self, kind: ExitKind, undo: Undo) -> None:
        """New stops go once the old ones stand again. New take-profits go first, to make room."""
        current = self._store.current
        new = [each for each in map(current, undo.placed.values()) if _kind_of(each) == kind and not each.is_final]
        pairs, missing = [], []
        for old in undo.found.values():
            if not current(old).is_final:
                pairs += [(current(old), old)] if _kind_of(old) == kind else []
            elif current(old).status == "cancelled":
                for part in (each for each in _parts(self._as_it_was(old, undo)) if _kind_of(each) == kind):
                    if twin := next((each for each in new if (each.kind, each.size) == (part.kind, part.size)), None):
                        new.remove(twin)
                        pairs.append((twin, part))
                    else:
                        missing.append(part)
        while new and kind == "take_profit":
            await self._canceller.cancel_one(new.pop())
        for order, old in pairs:
            if (order.kind, old.kind) == ("tpsl", "take_profit"):  # it has gained a stop
                await self._shared.split(order, "take_profit", Undo())
            else:
                await self._copies.put_back(order, old)
        restored = [copy.order_id for each in missing if (copy := await self._copies.place_like(each))]
        for each in new:
            if each.order_id not in restored and not self._may_be_a_brackets_stop(each):
                await self._canceller.cancel_one(each)

    def _as_it_was(self, old: TrackedOrder, undo: Undo) -> TrackedOrder:
        """An exit that showed a size was for the whole position if Bitget has moved it, or ended it unasked."""
        was_whole = self._store.current(old).size is None or (may_be_whole(old) and old.order_id not in undo.removed)
        return replace(old, size=None) if was_whole else old

    def _may_be_a_brackets_stop(self, stop: TrackedOrder) -> bool:
        """Bitget may make one order of a stop for the whole position and a bracket's, which is then the only stop."""
        if _kind_of(stop) != "stop_loss" or stop.kind == "trigger" or (stop.size and stop.covers_position is False):
            return False
        opened = min((each.created_at or 0 for each in self._state.positions(stop.symbol)), default=0)
        exits = self._state.exits.of_position(stop.symbol, stop.direction) if stop.direction else []
        sized = (each.size or 0 for each in exits if each.order_id != stop.order_id and "stop_loss" in each.exit_prices)
        return sum(sized) < self._copies.size_held(stop) and any(
            (each.symbol, each.direction) == (stop.symbol, stop.direction)
            and each.stop_loss
            and not each.is_trigger
            and (not each.is_final or (each.filled_size and (each.updated_at or opened) >= opened))
            for each in self._store
        )


def _kind_of(order: TrackedOrder) -> str | None:
    return {"trigger": order.acts_as, "tpsl": "stop_loss"}.get(order.kind, order.kind)


def _parts(order: TrackedOrder) -> list[TrackedOrder]:
    return [only(order, role) for role in order.exit_prices] if order.kind == "tpsl" else [order]
