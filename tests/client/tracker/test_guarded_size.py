"""`guarded_size` never counts a stop that would not work, and an exit takes its position's margin mode."""

import asyncio

import pytest

from bitget_client import InvalidRequest
from tests.client.tracker.rig import BTC, MODES, UNIFIED, enter, under_each_reading, until

SIDES = pytest.mark.parametrize(("direction", "sign"), [("long", 1), ("short", -1)])


async def guarded(tracker):
    await tracker.reconcile()
    return [each.guarded_size for each in tracker.positions]


@MODES
@pytest.mark.parametrize("knows", ["its entry", "the position", "neither"])
async def test_an_exit_takes_the_margin_mode_of_its_position(rig, knows):
    if knows != "its entry":
        await rig.other.open(BTC, size=3, margin_mode="isolated")
    tracker = await rig.start(positions=knows != "neither")
    if knows == "its entry":
        rig.lose_pushes()
        await tracker.open_position(BTC, "long", size=3, margin_mode="isolated")
    await tracker.close_position(BTC, "long", size=1, trigger_price=23_900, margin_mode="crossed")
    await tracker.place_stop_loss(BTC, "long", size=1, trigger_price=23_900)
    await tracker.close_position(BTC, "long", size=1)
    rig.sandbox.set_price(BTC, 23_900)
    assert rig.left() == []


@MODES
@SIDES
@pytest.mark.parametrize("margin_mode", ["isolated", "crossed"])
async def test_only_a_closing_trigger_that_would_work_counts(rig, direction, sign, margin_mode):
    other_mode = "crossed" if margin_mode == "isolated" else "isolated"
    tracker = await rig.start(margin_mode=margin_mode)
    await enter(tracker, direction, size=10)
    losing, winning, terms = 24_000 - sign * 500, 24_000 + sign * 500, {"margin_mode": margin_mode}
    await rig.other.close(BTC, direction, trigger_price=losing, margin_mode=other_mode)
    await rig.other.close(BTC, direction, trigger_price=winning, **terms)
    await rig.other.close(BTC, direction, trigger_price=losing, price=losing + sign * 100, **terms)  # it would rest
    await rig.other.close(BTC, "short" if sign > 0 else "long", trigger_price=losing, **terms)
    await rig.other.open(BTC, direction, trigger_price=losing, **terms)
    await until(lambda: len(tracker.open_orders) == 5 and tracker.positions)
    assert tracker.positions[0].guarded_size == 0
    assert await guarded(tracker) == [0]
    await tracker.close_position(BTC, direction, size=2, trigger_price=losing)
    await tracker.close_position(BTC, direction, size=3, trigger_price=losing, price=losing - sign * 100)
    assert await guarded(tracker) == [5]
    rig.sandbox.set_price(BTC, losing)
    assert rig.ledger.positions[0].size <= 10 - 5 + 1  # the trigger entry has added one


@pytest.mark.parametrize("call", ["place", "amend"])
@pytest.mark.parametrize(("price", "counted"), [(23_600, 1), (23_400, 0)])
async def test_a_closing_trigger_that_the_market_passes_on_its_way_never_counts(rig, monkeypatch, call, price, counted):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.reconcile()
    if call == "amend":
        order = await tracker.close_position(BTC, "long", trigger_price=23_000)
    waiting, release = rig.hold_writes(monkeypatch, "_trigger_order'")
    moving = asyncio.create_task(
        tracker.amend(order.order_id, trigger_price=23_500)
        if call == "amend"
        else tracker.close_position(BTC, "long", trigger_price=23_500)
    )
    await until(lambda: waiting)
    rig.sandbox.set_price(BTC, price)
    release.set()
    assert bool((await moving).warning) != counted
    assert (tracker.positions[0].guarded_size, tracker.doubts) == (counted, [])


@MODES
@SIDES
async def test_a_stop_beyond_the_liquidation_price_does_not_count(rig, direction, sign):
    tracker = await rig.start(margin_mode="isolated")
    await enter(tracker, direction)
    stop = await tracker.place_stop_loss(BTC, direction, trigger_price=24_000 - sign * 3_000)
    assert await guarded(tracker) == [0]
    await tracker.amend(stop.order_id, trigger_price=24_000 - sign * 1_000)
    assert await guarded(tracker) == [1]


@MODES
async def test_a_trailing_stop_counts_once_it_trails(rig):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.place_trailing_stop(BTC, "long", size=1, trigger_price=25_000, callback_percent=5)
    assert await guarded(tracker) == [0]
    rig.sandbox.set_price(BTC, 25_100)
    assert await guarded(tracker) == [1]


@MODES
@pytest.mark.parametrize(("start", "counted"), [(25_000, 0), (24_000, 1)])
async def test_a_trailing_stop_that_only_a_push_has_shown_counts_only_if_it_is_seen_to_trail(rig, start, counted):
    tracker, other = await rig.start(), await rig.start()
    await enter(tracker)
    await until(lambda: other.positions)
    before = rig.count("ticker", "tickers")
    await other.place_trailing_stop(BTC, "long", size=1, trigger_price=start, callback_percent=5)
    await until(lambda: tracker.open_orders and rig.count("ticker", "tickers") > before)
    await until(lambda: not tracker._session.runner.state.exits.watched_prices(BTC))
    assert tracker.positions[0].guarded_size <= counted
    assert await guarded(tracker) == [counted]


@pytest.mark.parametrize("position_mode", ["hedge_mode"])
async def test_a_closing_trigger_counts_only_for_what_resting_closes_leave_free(rig):
    tracker = await rig.start()
    await enter(tracker, size=3)
    await tracker.close_position(BTC, "long", size=3, trigger_price=23_000)
    await tracker.close_position(BTC, "long", size=2, price=25_000)
    assert await guarded(tracker) == [1]


@pytest.mark.parametrize("change", ["cancel", "shrink"])
async def test_a_stop_stops_counting_when_its_change_leaves(rig, change):
    tracker = await rig.start()
    await enter(tracker, size=3)
    stop = await tracker.place_stop_loss(BTC, "long", size=3, trigger_price=23_000)
    assert await guarded(tracker) == [3]
    rig.lose_pushes()
    rig.faults.lag_lists(times=None)
    before = len(rig.writes())
    call = tracker.cancel(stop.order_id) if change == "cancel" else tracker.amend(stop.order_id, size=1)
    changing = asyncio.create_task(call)
    await until(lambda: len(rig.writes()) > before)
    changing.cancel()
    assert await guarded(tracker) == [0 if change == "cancel" else 1]


async def test_a_stop_that_the_list_no_longer_has_does_not_count(rig):
    tracker = await rig.start()
    await enter(tracker)
    stop = await tracker.place_stop_loss(BTC, "long", trigger_price=23_000)
    assert await guarded(tracker) == [1]
    rig.lose_pushes()
    rig.faults.lag_lists("get_trigger_order_history", times=None)
    await rig.other.cancel(rig.ledger.trigger_orders[stop.order_id])
    assert (await guarded(tracker), tracker.get(stop.order_id).is_final) == ([0], False)


@UNIFIED
@MODES
@under_each_reading("whole_exit_qty")
@pytest.mark.parametrize("restarts", [False, True])
async def test_a_stop_for_the_whole_position_stays_one_whatever_its_row_lacks(rig, tmp_path, restarts):
    tracker = await rig.start(journal=tmp_path / "bot.db")
    await enter(tracker)
    stop = await tracker.place_stop_loss(BTC, "long", trigger_price=23_000)
    await tracker.reconcile()
    if restarts:
        await tracker.__aexit__(None, None, None)
        tracker = await rig.start(journal=tmp_path / "bot.db")
    moved = await tracker.amend(stop.order_id, trigger_price=23_500)
    await enter(tracker, size=2)
    assert (moved.size, moved.covers_position, await guarded(tracker)) == (None, True, [3])
    rig.sandbox.set_price(BTC, 23_500)
    assert rig.left() == []


@MODES
@pytest.mark.parametrize("readings", [{"attached_exits": "whole_position", "whole_exit_qty": "position"}])
async def test_a_bracket_that_becomes_a_stop_for_the_whole_position_is_linked(rig):
    tracker = await rig.start()
    await enter(tracker, size=5)
    entry = await enter(tracker, stop_loss=23_000)
    assert (await guarded(tracker), tracker.doubts) == ([6], [])
    assert tracker.get(entry.order_id).exit_ids == tuple(rig.ledger.trigger_orders)


@pytest.mark.parametrize("size", [1, 2, 3])
async def test_a_one_way_bracket_that_nets_the_opposite_position_is_no_doubt(rig, caplog, size):
    tracker = await rig.start()
    await enter(tracker, size=2)
    await enter(tracker, "short", size=size, stop_loss=25_000)
    assert (await guarded(tracker), tracker.doubts) == ({1: [0], 2: [], 3: [1]}[size], [])
    assert "no stop_loss" not in caplog.text


@MODES
@pytest.mark.parametrize("positions", [True, False])
@pytest.mark.parametrize(("trigger_price", "across"), [(23_000, 25_000), (25_000, 23_000)])
async def test_after_a_restart_a_closing_trigger_is_not_moved_across_the_market(rig, positions, trigger_price, across):
    await rig.other.open(BTC)
    order_id = await rig.other.close(BTC, trigger_price=trigger_price)
    tracker = await rig.start(positions=positions)
    with pytest.raises(InvalidRequest, match="nothing was sent"):
        await tracker.amend(order_id, trigger_price=across)
    assert (await tracker.amend(order_id, trigger_price=trigger_price + 10)).trigger_price == trigger_price + 10
