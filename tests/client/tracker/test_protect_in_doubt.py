"""`protect` leaves no moment without a stop, even while its view has a stop that Bitget has ended."""

import asyncio

import pytest

from bitget_client import ApiError
from bitget_client.sandbox._engine.triggers import Triggers
from bitget_client.tracker._actions.exit_writer import ExitWriter
from bitget_client.tracker._state.protection import Remove
from tests.client.tracker.ledger_exits import always_guarded, refusing, settled, standing
from tests.client.tracker.rig import BTC, MODES, UNIFIED, enter, until

pytestmark = pytest.mark.usefixtures("short_pauses")


@UNIFIED
@MODES
@pytest.mark.parametrize("readings", [{"attached_exits": "whole_position"}])
async def test_a_stop_that_a_bracket_has_replaced_unseen_is_no_stand_in(rig, monkeypatch):
    tracker, cancel, stops_left = await rig.start(), Triggers.cancel, []

    def cancel_and_count(self, trigger):
        cancel(self, trigger)
        stops_left.append(sum(bool(row.stop_loss) for row in self._state.triggers.open.values()))

    await enter(tracker, size=2)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits={25_000: "0.5"})
    await tracker.reconcile()
    monkeypatch.setattr(Triggers, "cancel", cancel_and_count)
    rig.faults.drop_push("watch_trigger_orders")
    await enter(tracker, size=2, stop_loss=22_000, take_profit=26_000)
    await until(lambda: stops_left)
    assert stops_left[0] > 0


WHOLE_THAT_SHOWS_A_SIZE = pytest.mark.parametrize(
    "readings",
    [
        {"attached_exits": "whole_position", "whole_exit_qty": "position"}
        | {"second_unified_exit": second, "whole_position_exits": sharing}
        for second in ("refused", "replaces", "moves")
        for sharing in ("apart", "shared")
    ],
    ids=lambda readings: "-".join(list(readings.values())[2:]),
)


@UNIFIED
@WHOLE_THAT_SHOWS_A_SIZE
@pytest.mark.parametrize("growth", [0, 3])
async def test_a_brackets_stop_for_the_whole_position_stays_one_when_its_take_profit_goes(rig, growth, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=2, stop_loss=23_000, take_profit=27_000)
    await settled(tracker)
    rig.faults.lag_lists(times=None, seconds=0.1)
    if growth:
        await enter(tracker, size=growth)
    with always_guarded(rig, monkeypatch):
        await tracker.protect(BTC, "long", take_profits={25_000: 1})
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_000, 0)], [(25_000, 2 + growth)])
    assert len(rig.waiting()) == 2


@UNIFIED
@WHOLE_THAT_SHOWS_A_SIZE
async def test_a_brackets_take_profit_for_the_whole_position_outlives_a_new_stop(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, stop_loss=23_000, take_profit=27_000)
    await settled(tracker)
    rig.faults.lag_lists(times=None, seconds=0.1)
    await enter(tracker)
    with always_guarded(rig, monkeypatch):
        await tracker.protect(BTC, "long", stop_loss=23_500)
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_500, 0)], [(27_000, 0)])


@UNIFIED
@WHOLE_THAT_SHOWS_A_SIZE
@pytest.mark.parametrize("take_profit", [None, 27_000])
async def test_a_brackets_stop_that_has_replaced_the_declared_one_unseen_is_not_removed(rig, take_profit, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=2)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits={25_000: 1})
    await settled(tracker)
    with always_guarded(rig, monkeypatch):
        async with tracker._protector._turns.setdefault((BTC, "long"), asyncio.Lock()):
            rig.faults.drop_push("watch_trigger_orders")
            await enter(tracker, size=2, stop_loss=22_000, take_profit=take_profit)
            await enter(tracker, size=2)  # so the bracket's stop shows less than the position
        await until(
            lambda: (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_000, 0)], [(25_000, 6)])
        )


@UNIFIED
@WHOLE_THAT_SHOWS_A_SIZE
@pytest.mark.parametrize("stop", [{}, {"stop_loss": 23_500}], ids=str)
async def test_after_a_refusal_a_brackets_exits_are_for_the_whole_position_again(rig, stop, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=4, stop_loss=23_000, take_profit=27_000)
    await settled(tracker)
    with always_guarded(rig, monkeypatch), refusing("take_profit", 25_000, monkeypatch), pytest.raises(ApiError):
        await tracker.protect(BTC, "long", take_profits={25_000: 1}, **stop)
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_000, 0)], [(27_000, 0)])


async def test_a_stop_that_cannot_be_kept_holds_up_no_other_exit(rig, monkeypatch):
    monkeypatch.setattr("bitget_client.tracker._actions.protecting.backoff", lambda *_: 3600)
    tracker = await rig.start()
    await enter(tracker, size=2)
    exits = await tracker.protect(BTC, "long", stop_loss=23_000, take_profits={25_000: 1}, trailing_percent=1)
    with refusing("stop_loss", 23_000, monkeypatch):
        await tracker.cancel(next(each.order_id for each in exits if each.kind == "stop_loss"))
        await until(lambda: any("triggerPrice" in doubt for doubt in tracker.doubts))
        await enter(tracker, size=2)
        await until(lambda: standing(rig, "take_profit") == [(25_000, 4)] and len(standing(rig, "trailing")) == 2)
        assert standing(rig, "stop_loss") == []


@pytest.mark.parametrize("account", ["classic", "unified"])
async def test_a_brackets_stop_stays_if_the_declared_one_ends_just_before_its_removal(rig, monkeypatch):
    tracker, take, stops_left = await rig.start(), ExitWriter.take, []
    await enter(tracker)
    [declared] = await tracker.protect(BTC, "long", stop_loss=23_000)

    async def once_the_stop_has_ended(self, declaration, step, undo):
        if isinstance(step, Remove) and not stops_left:
            await tracker.cancel(declared.order_id)
            await take(self, declaration, step, undo)
            return stops_left.append(standing(rig, "stop_loss"))
        return await take(self, declaration, step, undo)

    monkeypatch.setattr(ExitWriter, "take", once_the_stop_has_ended)
    await enter(tracker, stop_loss=22_000)
    await until(lambda: stops_left and standing(rig, "stop_loss") == [(23_000, 0)])
    assert stops_left == [[(22_000, 1)]]
