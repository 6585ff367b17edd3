"""The exits that stand in the sandbox's ledger."""

import contextlib

from bitget_client.sandbox import _refusal as refusal
from bitget_client.sandbox._engine.triggers import Triggers
from tests.client.tracker.rig import until


def standing(rig, leg):
    """The trigger price and size of each open exit of this kind. A size of 0 is the whole position."""
    rows = [row for row in rig.ledger.trigger_orders.values() if row.is_open]
    if leg == "trailing":
        return sorted((row.callback_ratio, row.size) for row in rows if row.trails)
    return sorted((getattr(row, leg).trigger_price, row.size) for row in rows if getattr(row, leg) and not row.trails)


def is_guarded(rig):
    rows = [row for row in rig.ledger.trigger_orders.values() if row.is_open and not row.trails]
    stops = [row for row in rows if row.stop_loss or (row.kind == "trigger" and row.reduce_only)]
    return all(sum(row.size or held.size for row in stops) >= held.size for held in rig.ledger.positions)


@contextlib.contextmanager
def always_guarded(rig, monkeypatch):
    """Looks at the ledger after every change of a trigger order."""
    state, bare = rig.sandbox._state, []
    save = state.save

    def save_and_look(table, row):
        saved = save(table, row)
        if table is state.triggers and not is_guarded(rig):
            bare.append(saved)
        return saved

    def cancel_rivals(trigger):
        """The exit that replaces them is saved in the same step."""
        count = len(bare)
        type(state).cancel_rivals(state, trigger)
        del bare[count:]

    with monkeypatch.context() as patch:
        patch.setattr(state, "save", save_and_look)
        patch.setattr(state, "cancel_rivals", cancel_rivals)
        yield
    assert bare == []


@contextlib.contextmanager
def refusing(leg, price, monkeypatch):
    check = Triggers._check

    def check_or_refuse(self, trigger):
        if getattr(trigger, leg) and getattr(trigger, leg).trigger_price == price:
            raise refusal.Refusal(refusal.BAD_PARAMETER, "triggerPrice")
        check(self, trigger)

    with monkeypatch.context() as patch:
        patch.setattr(Triggers, "_check", check_or_refuse)
        yield


async def settled(tracker):
    await tracker.reconcile()
    await until(lambda: tracker.is_reconciled)
