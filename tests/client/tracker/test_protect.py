"""Declared exits, held against the sandbox's ledger."""

import asyncio
import contextlib
import time
from decimal import Decimal

import pytest
from msgspec.structs import replace

from bitget_client import ApiError, InvalidRequest, NoPosition, TriggerOnWrongSide
from bitget_client.sandbox._engine.account import Account
from tests.client.tracker.ledger_exits import always_guarded, refusing, settled, standing
from tests.client.tracker.rig import BTC, MODES, Rig, enter, until

pytestmark = pytest.mark.usefixtures("short_pauses")

LADDER = {25_000: "0.5", 26_000: "0.25"}
WHOLE_BRACKETS = {"attached_exits": "whole_position"}
UNIFIED = pytest.mark.parametrize("account", ["unified"])


@MODES
@pytest.mark.parametrize(("direction", "up"), [("long", 1), ("short", -1)])
async def test_the_exits_follow_the_position_until_it_closes(rig, direction, up):
    tracker = await rig.start()
    stop, near, far = 24_000 - 1000 * up, 24_000 + 1000 * up, 24_000 + 2000 * up
    await tracker.open_position(BTC, direction, size=4)
    exits = await tracker.protect(BTC, direction, stop_loss=stop, take_profits={far: "0.25", near: "0.5"})
    assert {order.status for order in exits} == {"live"}

    def has(*rungs):
        return standing(rig, "take_profit") == sorted(rungs) and standing(rig, "stop_loss") == [(stop, 0)]

    assert has((near, 2), (far, 1))
    await tracker.open_position(BTC, direction, size=4)
    await until(lambda: has((near, 4), (far, 2)))
    rig.sandbox.set_price(BTC, near)
    await tracker.open_position(BTC, direction, size=2)  # the rung that is left keeps half of the 6
    await until(lambda: has((far, 3)))
    await tracker.close_position(BTC, direction, size=4)
    await until(lambda: has((far, 1)))
    await tracker.close_position(BTC, direction)
    await enter(tracker, direction)
    await settled(tracker)
    assert tracker.open_orders == []


async def test_a_repeat_sends_nothing_and_leaves_spent_rungs_spent(rig):
    tracker = await rig.start()
    await enter(tracker, size=4)
    declare = {"stop_loss": 23_000, "take_profits": LADDER, "trailing_percent": 9}
    await tracker.protect(BTC, "long", **declare)
    for price in (25_000, 24_500):
        rig.sandbox.set_price(BTC, price)
    await until(lambda: tracker.positions[0].size == 2)
    await settled(tracker)
    before = len(rig.writes())
    await asyncio.gather(*(tracker.protect(BTC, "long", **declare) for _ in range(3)))
    assert (len(rig.writes()), standing(rig, "take_profit")) == (before, [(26_000, 1)])
    await tracker.protect(BTC, "long", take_profits={25_000: "0.4"})
    assert standing(rig, "take_profit") == [(25_000, Decimal("0.8"))]


READINGS = [
    ("classic", {}),
    ("classic", {"second_position_exit": "refused", "attached_exits": "whole_position"}),
    ("classic", {"second_position_exit": "replaces", "socket_plan_types": "p_is_partial"}),
    ("classic", {"one_way_exit_side": "position", "exits_after_close": "kept"}),
    ("unified", {}),
    ("unified", {"second_unified_exit": "moves"}),
    ("unified", {"whole_position_exits": "shared", "attached_exits": "whole_position"}),
    ("unified", {"second_unified_exit": "moves", "whole_exit_qty": "position", "attached_exits": "whole_position"}),
    ("unified", {"second_unified_exit": "refused", "whole_exit_qty": "position", "attached_exits": "whole_position"}),
    ("unified", {"second_unified_exit": "replaces", "one_way_tpsl": "reduce_only"}),
]


@pytest.mark.parametrize(("account", "readings"), READINGS)
@pytest.mark.parametrize("named", ["stop_loss", "take_profits", "both", "no stop", "no take-profit"])
async def test_a_named_kind_replaces_a_brackets_and_the_other_survives(account, readings, named, monkeypatch):
    declare = {
        "stop_loss": {"stop_loss": 23_500},
        "take_profits": {"take_profits": LADDER},
        "both": {"stop_loss": 23_500, "take_profits": LADDER},
        "no stop": {"stop_loss": None},
        "no take-profit": {"take_profits": None},
    }[named]
    async with Rig(account, "one_way_mode", readings=readings) as rig:
        tracker = await rig.start()
        for _ in range(2):
            await enter(tracker, size=2, stop_loss=23_000, take_profit=27_000)
        await tracker.reconcile()
        with contextlib.nullcontext() if named == "no stop" else always_guarded(rig, monkeypatch):
            await tracker.protect(BTC, "long", **declare)
        stops, profits, before = standing(rig, "stop_loss"), standing(rig, "take_profit"), len(rig.writes())
        assert {price for price, _ in stops} == {declare.get("stop_loss", 23_000)} - {None}
        if declare.get("stop_loss"):
            assert (23_500, 0) in stops  # so it covers what fills while the program is down
        else:
            assert sum(size or 4 for _, size in stops) == (0 if named == "no stop" else 4)
        if "take_profits" in declare:
            assert profits == ([(25_000, 2), (26_000, 1)] if declare["take_profits"] else [])
        else:
            assert ({price for price, _ in profits}, sum(size or 4 for _, size in profits)) == ({27_000}, 4)
        await tracker.protect(BTC, "long", **declare)
        assert len(rig.writes()) == before


async def test_a_later_brackets_stop_gives_way_and_a_cancelled_stop_comes_back(rig):
    tracker = await rig.start()
    await enter(tracker)
    [stop] = await tracker.protect(BTC, "long", stop_loss=23_500)
    await enter(tracker, stop_loss=23_000)
    await until(lambda: standing(rig, "stop_loss") == [(23_500, 0)])
    with pytest.raises(InvalidRequest, match="protect"):
        await tracker.amend(stop.order_id, trigger_price=23_600)
    with pytest.raises(InvalidRequest, match="protect"):
        await tracker.place_stop_loss(BTC, "long", trigger_price=23_600)
    async with rig.tracker() as other:
        await other.cancel(stop.order_id)
    await until(lambda: standing(rig, "stop_loss") == [(23_500, 0)])


async def test_the_next_position_takes_a_stop_by_hand(rig):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.protect(BTC, "long", stop_loss=23_500)
    await tracker.wait((await tracker.close_position(BTC, "long")).order_id)
    await enter(tracker)
    await tracker.place_stop_loss(BTC, "long", trigger_price=22_000)
    await settled(tracker)
    assert standing(rig, "stop_loss") == [(22_000, 0)]


async def test_a_stop_moves_in_place_and_none_removes_it(rig):
    tracker = await rig.start()
    await enter(tracker)
    [first] = await tracker.protect(BTC, "long", stop_loss=23_000)
    [moved] = await tracker.protect(BTC, "long", stop_loss="23500.04", trigger_by="mark")
    assert (moved.order_id, moved.trigger_price, moved.trigger_by) == (first.order_id, 23_500, "mark")
    assert await tracker.protect(BTC, "long", stop_loss=None) == []
    await tracker.place_stop_loss(BTC, "long", trigger_price=22_000)
    await settled(tracker)
    assert standing(rig, "stop_loss") == [(22_000, 0)]


async def test_if_a_second_stop_is_refused_the_first_is_changed_and_kept_at_the_positions_size(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=2, stop_loss=23_000)
    await tracker.reconcile()
    rig.faults.error("43023" if rig.classic else "25595", "place_tpsl_order" if rig.classic else "place_trigger_order")
    with always_guarded(rig, monkeypatch):
        await tracker.protect(BTC, "long", stop_loss=23_500)
    assert (standing(rig, "stop_loss"), len(rig.ledger.trigger_orders)) == ([(23_500, 2)], 1)
    await enter(tracker)
    await until(lambda: standing(rig, "stop_loss") == [(23_500, 3)])
    rig.faults.drop_push("watch_fills", times=None)
    rig.faults.lag_lists("get_fills", times=None)
    await tracker.close_position(BTC, "long", size=2)
    await until(lambda: tracker.positions[0].size == 1)
    assert (await tracker.reconcile(), standing(rig, "stop_loss")) == (False, [(23_500, 3)])
    rig.faults.clear()
    await tracker.reconcile()
    await until(lambda: standing(rig, "stop_loss") == [(23_500, 1)])


@MODES
async def test_a_resize_never_loosens_a_trailing_stop(rig):
    tracker = await rig.start()
    await enter(tracker, size=2)
    await tracker.protect(BTC, "long", trailing_percent=2)
    for price in (25_000, 24_600):
        rig.sandbox.set_price(BTC, price)
    await tracker.close_position(BTC, "long", size=1)
    await enter(tracker, size=2)
    await until(lambda: standing(rig, "trailing") == [(2, 1), (2, 2)])
    rig.sandbox.set_price(BTC, 24_490)  # 2% under the high that only the first has seen
    assert [each.size for each in rig.ledger.positions] == [1]
    await settled(tracker)
    await tracker.protect(BTC, "long", trailing_percent=1)
    assert standing(rig, "trailing") == [(1, 1)]


async def test_a_trailing_stop_that_cannot_have_started_is_started_at_the_market(rig):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.place_trailing_stop(BTC, "long", size=1, trigger_price=26_000, callback_percent=1)
    await tracker.protect(BTC, "long", trailing_percent=1)
    rig.sandbox.set_price(BTC, 23_700)
    assert rig.ledger.positions == []


async def test_what_bitget_cannot_hold_changes_nothing(rig):
    tracker = await rig.start()
    with pytest.raises(NoPosition):
        await tracker.protect(BTC, "long", stop_loss=23_000)
    await enter(tracker, size="0.001")
    await tracker.protect(BTC, "long", stop_loss=23_000)
    before = len(rig.writes())
    for declare, error, complaint in [
        ({"stop_loss": 24_100}, TriggerOnWrongSide, "must be below"),
        ({"stop_loss": 23_500, "take_profits": {23_900: 1}}, TriggerOnWrongSide, "must be above"),
        ({"take_profits": {25_000: "0.7", 26_000: "0.4"}}, InvalidRequest, "add up to 1.1"),
        ({"take_profits": {25_000: "0.01"}}, InvalidRequest, "less than the smallest order"),
        ({"take_profits": {25_000: "0.1", "25000.0": "0.1"}}, InvalidRequest, "twice"),
        ({"take_profits": [25_000]}, InvalidRequest, "mapping"),
        ({"stop_loss": 0}, InvalidRequest, "above 0"),
        ({"trigger_by": "index", "stop_loss": 1}, InvalidRequest, "trigger_by"),
        ({}, InvalidRequest, "needs a"),
    ]:
        with pytest.raises(error, match=complaint):
            await tracker.protect(BTC, "long", **declare)
    assert (len(rig.writes()), standing(rig, "stop_loss")) == (before, [(23_000, 0)])


async def test_after_a_refusal_the_old_exits_stand(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=4)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits={27_000: "0.5"})
    rig.faults.error("40889", "place_tpsl_order" if rig.classic else "place_trigger_order")
    with always_guarded(rig, monkeypatch), pytest.raises(ApiError, match="40889"):
        await tracker.protect(BTC, "long", stop_loss=23_500, take_profits=LADDER)
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_000, 0)], [(27_000, 2)])
    await enter(tracker, size=2)
    await until(lambda: standing(rig, "take_profit") == [(27_000, 3)])


async def test_what_cannot_be_kept_is_a_doubt_until_it_can(rig):
    tracker = await rig.start()
    await enter(tracker, size=2)
    await tracker.protect(BTC, "long", take_profits={25_000: "0.5"})
    rig.faults.error("40889", "modify_tpsl_order" if rig.classic else "modify_trigger_order", times=None)
    await enter(tracker, size=2)
    await until(lambda: any("not as they were declared" in doubt and "40889" in doubt for doubt in tracker.doubts))
    rig.faults.clear()
    await until(lambda: tracker.is_reconciled)
    assert standing(rig, "take_profit") == [(25_000, 2)]


async def test_a_flip_ends_the_declaration(rig):
    tracker = await rig.start()
    await enter(tracker)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits=LADDER)
    await enter(tracker, "short", size=2)
    await enter(tracker, size=2)
    await settled(tracker)
    assert (tracker.positions[0].direction, tracker.open_orders) == ("long", [])


@pytest.mark.parametrize("is_reopened", [False, True])
async def test_a_restart_keeps_the_declaration_for_as_long_as_its_position(rig, tmp_path, is_reopened):
    options = {"journal": tmp_path / "bot.db", "positions": False}
    async with rig.tracker(**options) as tracker:
        await enter(tracker, size=4)
        await tracker.protect(BTC, "long", stop_loss=23_000, take_profits=LADDER)
    for price in (25_000, 22_900 if is_reopened else 24_500, 24_000):
        rig.sandbox.set_price(BTC, price)
    await asyncio.sleep(0.002)  # a later millisecond
    await rig.buy(4)
    await settled(await rig.start(**options))
    expected = ([], []) if is_reopened else ([(23_000, 0)], [(26_000, 3)])
    assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == expected


@pytest.mark.parametrize("fault", ["drop_reply", "drop_push"])
async def test_a_lost_reply_or_push_doubles_no_exit(rig, fault):
    tracker = await rig.start()
    await enter(tracker, size=4)
    getattr(rig.faults, fault)(times=3)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits=LADDER)
    assert len(rig.ledger.trigger_orders) == 3


@UNIFIED
async def test_a_contract_without_exits_is_refused(rig):
    tracker = await rig.start(product_type="COIN-FUTURES")
    await tracker.open_position("BTCUSD_CM", "long", size=100, size_in="quote")
    with pytest.raises(InvalidRequest, match="offers no"):
        await tracker.protect("BTCUSD_CM", "long", stop_loss=23_000)


@pytest.mark.parametrize("reading", ["apart", "shared"])
async def test_whole_exits_that_must_share_an_order_are_placed_one_by_one(reading):
    async with Rig("unified", "one_way_mode", readings={"whole_position_exits": reading}) as rig:
        tracker = await rig.start()
        await enter(tracker)
        await tracker.place_take_profit(BTC, "long", trigger_price=25_000)
        for price in (23_000, 23_500):
            await tracker.place_stop_loss(BTC, "long", trigger_price=price)
        assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_500, 0)], [(25_000, 0)])


@pytest.mark.parametrize(
    ("account", "readings"),
    [*READINGS, ("unified", {"second_unified_exit": "replaces", "whole_exit_qty": "position"} | WHOLE_BRACKETS)],
)
@pytest.mark.parametrize("stop", [{}, {"stop_loss": 23_500}, {"stop_loss": None}])
async def test_after_a_refusal_a_brackets_exits_stand_again(account, readings, stop, monkeypatch):
    async with Rig(account, "one_way_mode", readings=readings) as rig:
        tracker = await rig.start()
        await enter(tracker, size=4, stop_loss=23_000, take_profit=27_000)
        await tracker.reconcile()
        guard = contextlib.nullcontext() if None in stop.values() else always_guarded(rig, monkeypatch)
        with guard, refusing("take_profit", 26_000, monkeypatch), pytest.raises(ApiError):
            await tracker.protect(BTC, "long", take_profits=LADDER, **stop)
        for leg, price in (("stop_loss", 23_000), ("take_profit", 27_000)):
            assert [(at, size or 4) for at, size in standing(rig, leg)] == [(price, 4)]


@UNIFIED
async def test_a_refusal_puts_back_a_stop_that_the_new_one_has_replaced(account, monkeypatch):
    readings = {"second_unified_exit": "replaces", "whole_exit_qty": "position"} | WHOLE_BRACKETS
    async with Rig(account, "one_way_mode", readings=readings) as rig:
        tracker = await rig.start()
        await enter(tracker, size=4, stop_loss=23_000)
        with always_guarded(rig, monkeypatch), refusing("take_profit", 26_000, monkeypatch), pytest.raises(ApiError):
            await tracker.protect(BTC, "long", stop_loss=23_500, take_profits=LADDER)
        assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(23_000, 0)], [])


async def test_a_ladder_that_cannot_be_kept_does_not_hold_up_the_stop(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, size=2)
    await tracker.protect(BTC, "long", stop_loss=23_000, take_profits={26_000: "0.5"})
    with refusing("take_profit", 26_000, monkeypatch):
        await enter(tracker, size=2)
        await tracker.protect(BTC, "long", stop_loss=23_500)
        assert standing(rig, "stop_loss") == [(23_500, 0)]
        assert any("not as they were declared" in doubt for doubt in tracker.doubts)


@pytest.mark.parametrize("count", [3, 11])
async def test_floats_that_are_meant_to_add_up_to_one_close_it_all(rig, count):
    tracker = await rig.start()
    await enter(tracker, size="3.3")
    await tracker.protect(BTC, "long", take_profits={25_000 + 100 * n: 1 / count for n in range(count)})
    assert [size for _, size in standing(rig, "take_profit")] == [Decimal("3.3") / count] * count


async def test_a_new_percent_trails_at_once_and_fits_the_position(rig):
    tracker = await rig.start()
    await enter(tracker, size=2)
    await tracker.protect(BTC, "long", trailing_percent=3)
    await until(lambda: tracker.positions[0].guarded_size)
    rig.sandbox.set_price(BTC, 23_900)
    await tracker.close_position(BTC, "long", size=1)
    await tracker.protect(BTC, "long", trailing_percent=2)
    assert standing(rig, "trailing") == [(2, 1)]
    rig.sandbox.set_price(BTC, 23_400)
    assert rig.ledger.positions == []


@MODES
@pytest.mark.parametrize("is_reopened", [False, True])
@pytest.mark.parametrize("keeps_its_time", [False, True])
async def test_without_a_journal_the_history_shows_the_spent_rungs(
    account, position_mode, is_reopened, keeps_its_time, monkeypatch
):
    if keeps_its_time:
        grown, first = Account._grown, int(time.time() * 1000) - 60_000
        monkeypatch.setattr(Account, "_grown", lambda *arguments: replace(grown(*arguments), created_at=first))
    declare = {"stop_loss": 23_000, "take_profits": LADDER}
    async with Rig(account, position_mode, readings={"exits_after_close": "kept"}) as rig:
        async with rig.tracker() as tracker:
            await enter(tracker, size=4)
            await tracker.protect(BTC, "long", **declare)
            for price in (25_000, 24_500):
                rig.sandbox.set_price(BTC, price)
            if is_reopened:
                await tracker.flatten(BTC)
                await enter(tracker, size=4)
        tracker, before = await rig.start(), len(rig.writes())
        await tracker.protect(BTC, "long", **declare)
        assert standing(rig, "take_profit") == [(25_000, 2)] * is_reopened + [(26_000, 1)]
        assert len(rig.writes()) - before == 3 * is_reopened
        await tracker.close_position(BTC, "long")
        await until(lambda: not tracker.open_orders)


@UNIFIED
async def test_a_call_that_is_cancelled_halfway_loses_no_exit_of_a_shared_order(rig, monkeypatch):
    tracker = await rig.start()
    await enter(tracker, stop_loss=23_000, take_profit=27_000)
    waiting, release = rig.hold_writes(monkeypatch, "place_trigger_order")
    call = asyncio.create_task(tracker.protect(BTC, "long", stop_loss=None))
    await until(lambda: waiting)
    call.cancel()
    asyncio.get_running_loop().call_later(0.01, release.set)
    await asyncio.wait([call])
    assert (call.cancelled(), standing(rig, "stop_loss"), standing(rig, "take_profit")) == (True, [], [(27_000, 1)])


@pytest.mark.parametrize("stop", [23_000, 23_500])
async def test_a_shared_order_that_has_grown_unseen_keeps_its_take_profit(stop):
    readings = {"second_unified_exit": "replaces", "whole_exit_qty": "position"} | WHOLE_BRACKETS
    async with Rig("unified", "one_way_mode", readings=readings) as rig:
        tracker = await rig.start()
        await enter(tracker, stop_loss=23_000, take_profit=27_000)
        await enter(tracker)
        await tracker.protect(BTC, "long", stop_loss=stop)
        assert (standing(rig, "stop_loss"), standing(rig, "take_profit")) == ([(stop, 0)], [(27_000, 0)])


@UNIFIED
@pytest.mark.parametrize("closed", [1, 3])
@pytest.mark.parametrize(("named", "kept"), [("take_profits", "stop_loss"), ("stop_loss", "take_profit")])
async def test_shared_orders_that_exceed_what_is_left_of_the_position_can_be_split(rig, closed, named, kept):
    tracker = await rig.start()
    for _ in range(2):
        await enter(tracker, size=2, stop_loss=23_000, take_profit=27_000)
    await tracker.close_position(BTC, "long", size=closed)
    exits = await tracker.protect(BTC, "long", **{named: None})
    assert ({each.kind for each in exits}, sum(size for _, size in standing(rig, kept))) == ({kept}, 4 - closed)


@UNIFIED
@pytest.mark.parametrize(
    "readings", [{"attached_exits": "whole_position", "second_unified_exit": "moves", "strategy_terms": "object"}]
)
async def test_a_refused_call_leaves_a_brackets_stop_that_it_took_for_its_own(rig):
    tracker = await rig.start()
    await enter(tracker)
    place = tracker._exits._copies.place

    async def after_a_bracket(intent, **options):
        if intent.kind == "stop_loss":
            await enter(tracker, stop_loss=23_000)
        return await place(intent, **options)

    tracker._exits._copies.place = after_a_bracket
    with pytest.raises(ApiError):
        await tracker.protect(BTC, "long", stop_loss=23_100, trailing_percent=1)
    assert standing(rig, "stop_loss")
