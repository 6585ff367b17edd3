"""`protect`, when the market, a limit or its caller gets in the way of a call."""

import asyncio
from decimal import Decimal

import pytest

from bitget_client import InvalidRequest, NoPosition, OutcomeUnknown
from bitget_client.sandbox._engine.triggers import Triggers
from tests.client.tracker.ledger_exits import always_guarded, settled, standing
from tests.client.tracker.rig import BTC, UNIFIED, enter, until

pytestmark = pytest.mark.usefixtures("short_pauses")


async def held_at(name, call, rig, monkeypatch):
    """The call as a task whose first write of this name is waiting, and what lets that go."""
    waiting, release = rig.hold_writes(monkeypatch, name)
    task = asyncio.create_task(call)
    await until(lambda: waiting)
    return task, release


@pytest.mark.parametrize("reopens_meanwhile", [False, True])
async def test_a_position_that_closes_during_a_call_leaves_nothing_to_the_next(rig, reopens_meanwhile, monkeypatch):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits={26_000: "0.5"})
    moving, release = await held_at("modify_t", tracker.protect(BTC, "long", stop_loss=23_500), rig, monkeypatch)
    for price in (22_900, 24_000):
        rig.sandbox.set_price(BTC, price)
    await until(lambda: not (tracker.positions or tracker.open_orders))
    await settled(tracker)
    if reopens_meanwhile:
        await enter(tracker, stop_loss=22_000)
    release.set()
    with pytest.raises(NoPosition):
        await moving
    if not reopens_meanwhile:
        await enter(tracker, stop_loss=22_000)
    await settled(tracker)
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(22_000, 1)], [])


@pytest.mark.parametrize("event", ["close", "rung"])
async def test_what_happens_while_a_call_reads_the_price_is_not_forgotten(rig, event, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=4)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits={25_000: "0.5", 26_000: "0.25"})
    await settled(tracker)
    moving, release = await held_at("get_ticker", tracker.protect(BTC, "long", stop_loss=23_500), rig, monkeypatch)
    for price in (22_900 if event == "close" else 25_000, 24_000):
        rig.sandbox.set_price(BTC, price)
    await until(lambda: len(tracker.open_orders) == (0 if event == "close" else 2) and tracker.is_reconciled)
    release.set()
    await asyncio.gather(moving, return_exceptions=True)
    await enter(tracker, size=2)
    await settled(tracker)
    expected = ([], []) if event == "close" else ([(23_500, 0)], [(26_000, 2)])
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == expected


@pytest.mark.parametrize("reopens", [False, True])
@pytest.mark.parametrize("in_a_call", [False, True])
async def test_an_exit_that_arrives_after_its_position_has_closed_is_cancelled(rig, reopens, in_a_call, monkeypatch):
    tracker = await rig.start()
    await enter(tracker)
    call = tracker.protect(BTC, "long", trailing_percent=1)
    if not in_a_call:
        await call
        call = enter(tracker)
    placing, release = await held_at("place_t", call, rig, monkeypatch)
    await tracker.wait((await tracker.close_position(BTC, "long")).order_id)
    if reopens:
        await enter(tracker, size=2)
    await asyncio.sleep(0.002)  # a later millisecond
    writes = rig.count("place-tpsl-order", "place-strategy-order")
    release.set()
    await asyncio.gather(placing, return_exceptions=True)
    await until(lambda: rig.count("place-tpsl-order", "place-strategy-order") > writes)
    await until(lambda: not rig.waiting())


@UNIFIED
async def test_a_position_that_shrinks_during_a_call_does_not_fail_it(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=4)
    call, release = await held_at("place_t", tracker.protect(BTC, "long", take_profits={25_000: 1}), rig, monkeypatch)
    await tracker.wait((await tracker.close_position(BTC, "long", size=1)).order_id)
    release.set()
    await call
    assert standing(rig, "take_profit") == [(25_000, 3)]


async def test_the_next_run_finishes_a_call_that_was_left_halfway(rig, tmp_path, monkeypatch):
    async with rig.tracker(journal=tmp_path / "bot.db") as tracker:
        await enter(tracker, stop_loss=22_000)
        await tracker.protect(BTC, "long", take_profits={25_000: 1})
        declaring = tracker.protect(BTC, "long", stop_loss=23_000, take_profits={26_000: 1})
        call, release = await held_at("modify_t", declaring, rig, monkeypatch)
    with pytest.raises(OutcomeUnknown):
        await call
    release.set()
    await settled(await rig.start(journal=tmp_path / "bot.db"))
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_000, 0)], [(26_000, 1)])


async def test_a_removal_whose_caller_gave_up_spares_a_later_brackets_stop(rig):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.protect(BTC, "long", stop_loss=23_000)
    rig.faults.delay(0.3, "cancel_trigger_orders" if rig.classic else "cancel_trigger_order")
    removing = asyncio.create_task(tracker.protect(BTC, "long", stop_loss=None))
    await until(lambda: not rig.waiting())
    removing.cancel()
    await asyncio.gather(removing, return_exceptions=True)
    await settled(tracker)
    await enter(tracker, stop_loss=22_000)
    await settled(tracker)
    assert standing(rig, "stop_loss") == [(22_000, 1)]


async def test_a_removal_that_a_restart_cut_short_spares_a_later_brackets_stop(rig, tmp_path, monkeypatch):
    async with rig.tracker(journal=tmp_path / "bot.db") as tracker:
        await enter(tracker, stop_loss=23_000)
        await tracker.open_position(BTC, "long", size=1, price=23_900, stop_loss=22_000)
        removing, release = await held_at("cancel_tr", tracker.protect(BTC, "long", stop_loss=None), rig, monkeypatch)
        removing.cancel()
    await asyncio.gather(removing, return_exceptions=True)
    release.set()
    rig.sandbox.set_price(BTC, 23_900)
    await settled(await rig.start(journal=tmp_path / "bot.db"))
    assert (22_000, 1) in standing(rig, "stop_loss")


@pytest.mark.parametrize(("direction", "up"), [("long", 1), ("short", -1)])
@pytest.mark.parametrize("by_hand", [False, True])
async def test_a_trailing_stop_trails_though_the_market_has_left_its_start(rig, direction, up, by_hand, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, direction)
    if by_hand:
        call = tracker.place_trailing_stop(BTC, direction, size=1, callback_percent=1)
    else:
        call = tracker.protect(BTC, direction, trailing_percent=1)
    placing, release = await held_at("place_t", call, rig, monkeypatch)
    rig.sandbox.set_price(BTC, 24_000 - up)
    release.set()
    await placing
    assert [order.acts_as for order in tracker.open_orders] == ["stop_loss"]
    rig.sandbox.set_price(BTC, 24_000 - 250 * up)
    assert rig.ledger.positions == []


async def test_a_trailing_stop_that_has_not_been_seen_to_start_is_a_doubt(rig):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.place_trailing_stop(BTC, "long", size=1, trigger_price=24_100, callback_percent=1)
    await tracker.protect(BTC, "long", trailing_percent=1)
    assert any("has not been seen to start" in doubt for doubt in tracker.doubts)
    rig.sandbox.set_price(BTC, 24_100)
    await settled(tracker)


@UNIFIED
async def test_a_rate_limit_in_the_middle_of_a_split_leaves_no_stand_in(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=2)
    await tracker.protect(BTC, "long", take_profits={25_000: "0.5"})
    entering, release = await held_at(
        "cancel_tr", enter(tracker, stop_loss=23_500, take_profit=26_000), rig, monkeypatch
    )
    await until(lambda: (25_000, Decimal("1.5")) in standing(rig, "take_profit"))
    rig.faults.rate_limit("place_trigger_order", times=2)
    release.set()
    await entering
    await until(lambda: not rig.faults.pending)
    await until(lambda: standing(rig, "stop_loss") == [(23_500, 1)])


@UNIFIED
async def test_a_call_that_cannot_put_the_old_exits_back_says_so(rig, monkeypatch):
    tracker, cancel = await rig.start(), Triggers.cancel

    def cancel_and_refuse_more(self, trigger):
        cancel(self, trigger)
        rig.faults.error("40017", path="place_trigger_order", times=None)

    await enter(tracker, stop_loss=23_000, take_profit=26_000)
    monkeypatch.setattr(Triggers, "cancel", cancel_and_refuse_more)
    with pytest.raises(OutcomeUnknown, match="the old take_profit could not be restored"):
        await tracker.protect(BTC, "long", take_profits={25_000: 1})
    assert standing(rig, "stop_loss") == [(23_000, 0)]


@UNIFIED
@pytest.mark.parametrize(
    "readings",
    [{"whole_exit_qty": "position", "second_unified_exit": each} for each in ("refused", "replaces", "moves")],
    ids=lambda readings: readings["second_unified_exit"],
)
async def test_a_stand_in_spares_a_whole_stop_from_elsewhere(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, stop_loss=22_000, take_profit=26_000)
    await enter(tracker)
    await rig.other.place_stop_loss(BTC, trigger_price=23_000)
    await settled(tracker)
    with always_guarded(rig, monkeypatch):
        await tracker.protect(BTC, "long", take_profits={25_000: "0.5"})
    assert standing(rig, "stop_loss") == [(22_000, 1), (23_000, 0)]


@UNIFIED
async def test_a_shared_order_stays_if_its_stand_in_has_been_cancelled(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, stop_loss=23_000, take_profit=26_000)
    await settled(tracker)
    rig.faults.lag_lists(times=None)  # so the split waits for a list that shows its stand-in
    with always_guarded(rig, monkeypatch):
        call = asyncio.create_task(tracker.protect(BTC, "long", take_profits={25_000: 1}))
        await until(lambda: len(tracker.open_orders) == 2)
        stand_in = next(row for row in rig.waiting() if not row.size)
        await rig.other.cancel(stand_in)
        await until(lambda: tracker.get(stand_in.order_id).is_final)
        rig.faults.clear()
        await call
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_000, 1)], [(25_000, 1)])


@pytest.mark.parametrize("readings", [{"exits_after_close": "kept"}])
@pytest.mark.parametrize("do_fills_lag", [False, True])
async def test_a_call_after_an_unseen_close_and_reopening_holds_for_the_new_position(rig, do_fills_lag):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits={26_000: 1})
    await settled(tracker)
    for channel in ("watch_orders", "watch_fills"):
        rig.faults.drop_push(channel, times=None)
    if do_fills_lag:
        rig.faults.lag_lists("get_fills", times=None)
    rig.faults.drop_push("watch_positions")
    await rig.other.close(BTC)
    await rig.other.open(BTC, size=2)
    await until(lambda: [each.size for each in tracker.positions] == [2])
    await tracker.protect(BTC, "long", stop_loss=23_000)
    rig.faults.clear()
    await settled(tracker)
    await until(lambda: standing(rig, "stop_loss") == [(23_000, 0)])
    with pytest.raises(InvalidRequest, match="is kept as `protect` has declared"):
        await tracker.place_stop_loss(BTC, "long", trigger_price=22_000)
    if not do_fills_lag:
        await until(lambda: not standing(rig, "take_profit"))
