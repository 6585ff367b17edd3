"""Holds `guarded_size`, `flatten` and each stop that the tracker cancels against the ledger, while the run goes on."""

import asyncio
import contextlib
import copy
from decimal import Decimal
from unittest import mock

from msgspec.structs import replace

from bitget_client.sandbox._engine.state import State
from bitget_client.sandbox._engine.triggers import Triggers
from bitget_client.tracker._actions.shared_exits import SharedExits
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._state import events
from bitget_client.tracker._state.writes import Cancel, Phase

OTHERS_MARK = Decimal("0.5")
"""The other program's trigger prices end in this, since not every trigger order keeps a client id."""


def stops(trigger, position):
    """Whether this record of the sandbox would close the position, or a part of it, when the price turns against it."""
    aim = trigger.symbol, trigger.direction, trigger.reduce_only, trigger.is_open
    if aim != (position.symbol, position.direction, True, True):
        return False
    if not trigger.protects_position and trigger.margin_mode != position.margin_mode:
        return False
    if trigger.trails:
        return trigger.best_price is not None
    sign, leg = 1 if position.direction == "long" else -1, trigger.stop_loss if trigger.kind == "tpsl" else trigger
    if leg is None or (trigger.kind == "trigger" and trigger.rising == (sign > 0)):
        return False
    return leg.price is None or sign * leg.price <= sign * leg.trigger_price


def guarded(position, triggers):
    return min(position.size, sum(each.size or position.size for each in triggers if stops(each, position)))


class Promises:
    """It taps what reaches the tracker from Bitget, so that it excuses only what the tracker had no sign of.

    `given_up` has the ids of the stops that the run itself has asked to cancel or change.
    """

    def __init__(self, stage):
        self.stage, self.tracker, self.ledger, self.given_up = stage, stage.tracker, stage.ledger, set()
        self._heard = {}  # for each id, the latest time of change that a row has shown
        self._cancels = {}  # the tracker's own that have left, by order id
        self._set_for = {}  # for each trigger order, the position that it was placed or last moved for
        self._on_trial = {}  # for each position that `protect` is called for, the trigger orders from before
        self._stood_in_for = {}  # for each stop that bridges the splitting of a shared order, that order
        self._split_at = {}  # for each shared order, the size that the position was known to have when it was split
        self._watch_stand_ins()
        self._spy(Runner, "apply", self._note_event)
        self._spy(State, "save_stamped", self._note_record)
        self._spy(Triggers, "cancel", self._check_cancel)
        stage.start(self._keep_checking(), may_wait=True)

    @contextlib.contextmanager
    def on_trial(self, where):
        """A call of `protect` that is refused takes back the stops that it has placed."""
        self._on_trial[where] = set(self.ledger.trigger_orders)
        try:
            yield
        finally:
            del self._on_trial[where]

    def check_guarded_sizes(self):
        records = self.ledger.trigger_orders
        waiting = [records[order.order_id] for order in self.tracker.open_orders if order.is_trigger]
        for position in self.tracker.positions:
            self.stage.counts["guarded sizes checked"] += bool(position.guarded_size)
            unsure = [row for row in waiting if row.symbol == position.symbol and self._is_changing(row)]
            unsure += [row for row in waiting if row.trails and not row.reduce_only]  # it would close, and open too
            most = guarded(position, waiting) + sum(row.size or position.size for row in unsure)
            if position.guarded_size > most:
                self.stage.problems.append(f"guarded_size is too high, since at most {most} has a stop: {position}")

    def check_flat(self, symbol):
        """Call it as `flatten` returns, with the other program at rest since before that began."""
        records = [*self.ledger.orders.values(), *self.ledger.trigger_orders.values()]
        left = [row for row in records if row.is_open and symbol in (None, row.symbol)]
        unknowable = [row for row in left if self._is_unknowable(row, symbol)]
        self.stage.counts["orders that flatten had no sign of"] += len(unknowable)
        self.stage.problems += [f"flatten({symbol}) left {row}" for row in left if row not in unknowable]

    def check_no_position(self, symbol, fills_before):
        """An order that `flatten` had no sign of can have filled since it began."""
        orders = [fill.order for fill in list(self.ledger.fills.values())[fills_before:]]
        excused = {order.symbol for order in orders if self._is_unknowable(order, symbol)}
        for position in self.ledger.positions:
            if symbol in (None, position.symbol) and position.symbol not in excused:
                self.stage.problems.append(f"flatten({symbol}) left {position}")

    def guarded_by_own_stops(self):
        """For each position, how much of it has stops that were set for it and that the run has not given up."""
        waiting = [row for row in self.ledger.trigger_orders.values() if row.order_id not in self.given_up]
        return {
            each.position_id: guarded(each, [row for row in waiting if self._set_for[row.order_id] == each.position_id])
            for each in self.ledger.positions
        }

    def _is_unknowable(self, row, symbol):
        """Bitget can cancel the resting orders of a whole family unnamed, but not those of a symbol, nor triggers."""
        if row.order_id in self._heard:
            return False
        if trigger_id := getattr(row, "trigger_id", None):
            return self._is_unknowable(self.ledger.trigger_orders[trigger_id], symbol)
        if hasattr(row, "kind"):
            return (row.stop_loss or row).trigger_price % 1 == OTHERS_MARK
        return row.client_oid.startswith("other-") and symbol is not None

    def _is_changing(self, row):
        """Whether a change that the tracker has not asked for is still on its way to it."""
        is_own = row.status == "cancelled" and self._is_cancelled_here(row)
        return not is_own and row.updated_at > max(row.created_at, self._heard.get(row.order_id, 0))

    def _is_cancelled_here(self, row):
        cancels = self._cancels.get(row.order_id, ())
        return any(each.phase in (Phase.SENT, Phase.ACCEPTED, Phase.UNKNOWN) for each in cancels)

    def _spy(self, owner, name, note):
        original = getattr(owner, name)

        def spy(*arguments):
            note(*arguments)
            return original(*arguments)

        self.stage.enter_context(mock.patch.object(owner, name, spy))

    def _watch_stand_ins(self):
        original = SharedExits._stand_in

        async def noting(shared_exits, stop, undo):
            shared = copy.copy(self.ledger.trigger_orders[stop.order_id])
            self._split_at[stop.order_id] = shared_exits._copies.size_held(stop)
            left, stand_in = await original(shared_exits, stop, undo)
            if stand_in:
                self._stood_in_for[stand_in.order_id] = shared
            return left, stand_in

        self.stage.enter_context(mock.patch.object(SharedExits, "_stand_in", noting))

    def _note_event(self, runner, event):
        if runner is not self.tracker._session.runner:
            return
        if isinstance(event, events.OrdersPushed | events.OrdersRead):
            for row in event.rows:
                self._heard[row.order_id] = max(self._heard.get(row.order_id, 0), row.updated_at or 0)
        elif isinstance(event, events.FillsSeen):
            for fill in event.fills:
                self._heard.setdefault(fill.order_id, 0)
        elif isinstance(event, events.ExitDecided):
            held = (each for each in self.ledger.positions if each.position_id == self._set_for.get(event.order_id))
            if any(each.created_at > event.held_at for each in held):  # it was meant for an earlier position
                self._set_for[event.order_id] = None
        elif isinstance(event, events.WriteMoved) and isinstance(event.write, Cancel) and event.phase is Phase.SENT:
            self._cancels.setdefault(event.write.subject, []).append(event.write)

    def _note_record(self, state, table, row):
        if table is state.triggers and row.status == "live":
            position = state.account.closed_by(row)
            self._set_for[row.order_id] = position and position.position_id

    def _check_cancel(self, triggers, row):
        state = triggers._state
        position = state.account.closed_by(row)
        if not (position and self._is_cancelled_here(row)) or row.order_id in self.given_up:
            return
        if row.order_id not in self._on_trial.get((row.symbol, row.direction), [row.order_id]):
            return
        others = [each for each in state.triggers.open.values() if each.order_id != row.order_id]
        if row.size:  # it cannot have replaced another, so nothing tells the tracker of an end that is still on its way
            known = (self.ledger.trigger_orders[each.order_id] for each in self.tracker.open_orders if each.is_trigger)
            others += [replace(each, status="live") for each in known if not each.is_open and self._is_changing(each)]
        is_its_own = self._set_for.get(row.order_id) == position.position_id
        needed = guarded(position, [self._stood_in_for.get(row.order_id, row)])
        if not row.size:  # a stand-in has a size, so growth waits for the copy
            needed = min(needed, self._split_at.get(row.order_id, needed))
        if is_its_own and guarded(position, others) < needed:
            self.stage.problems.append(f"the tracker cancelled the stop {row} of the open {position}")

    async def _keep_checking(self):
        while True:
            self.check_guarded_sizes()
            await asyncio.sleep(0.01)
