import asyncio
import re
from decimal import Decimal

import pytest

from bitget_client.tracker import _settings
from tests.client.tracker.rig import BTC, UNIFIED, enter, until


async def test_a_long_run_of_fills_is_no_failure_of_protect(rig, monkeypatch, caplog):
    """Each resizing is overtaken by another fill."""

    async def take_and_fill(*arguments):
        await take(*arguments)
        if not tracker.get(entry).is_final:
            held = tracker.positions[0].size
            rig.sandbox.fill(entry, 1)
            await until(
                lambda: tracker.positions[0].size > held and tracker._session.runner.state.is_position_current(BTC)
            )

    tracker = await rig.start()
    await enter(tracker)
    await tracker.protect(BTC, "long", take_profits={30_000: "0.5"})
    entry = (await tracker.open_position(BTC, "long", size=12, price=23_500)).order_id
    take = tracker._exits.take
    monkeypatch.setattr(tracker._exits, "take", take_and_fill)
    rig.sandbox.fill(entry, 1)
    await until(lambda: [order.size for order in tracker.open_orders] == [Decimal("6.5")])
    assert "could not be kept" not in caplog.text


async def test_flatten_closes_just_once_where_nothing_is_held(rig):
    tracker = await rig.start()
    await tracker.open_position(BTC, "long", size=1, price=23_500)
    await tracker.flatten()
    assert (rig.count("close-positions"), tracker.open_orders) == (1, [])


@pytest.mark.slow
@UNIFIED
async def test_a_close_that_is_still_taking_effect_is_not_repeated(rig, monkeypatch):
    async def close_one_by_one():
        for symbol in symbols:
            await asyncio.sleep(0.15)
            await close(symbol)

    async def accept(_):
        held_at_closes.append(len(rig.ledger.positions))
        closing.append(closing[0] if closing else asyncio.create_task(close_one_by_one()))
        return []

    monkeypatch.setattr(_settings, "LONGEST_PAUSE", 4.0)
    symbols = list_contracts(rig, 10)
    tracker = await rig.start()
    await open_in_each(tracker, symbols)
    held_at_closes, closing, close = [], [], tracker._adapter.close_positions
    monkeypatch.setattr(tracker._adapter, "close_positions", accept)
    await tracker.flatten()
    await closing[0]
    assert (held_at_closes, rig.left()) == ([10, 0], [])


@pytest.mark.parametrize(("contracts", "reads"), [(1, 1), (3, 3), (30, 1)])
async def test_calls_together_share_their_readings_of_the_price(rig, contracts, reads):
    symbols = list_contracts(rig, contracts)
    tracker = await rig.start()
    await open_in_each(tracker, symbols)
    before = rig.count("ticker", "tickers")
    stops = [
        tracker.close_position(symbol, "long", size=1, trigger_price=100 + number + above)
        for number, symbol in enumerate(symbols)
        for above in (Decimal("0.5"), 1)
    ]
    refusals = await asyncio.gather(*stops, return_exceptions=True)
    markets = [re.search(r"the market, (\d+)", str(each))[1] for each in refusals]
    assert markets == [str(100 + number) for number in range(contracts) for _ in range(2)]
    assert rig.count("ticker", "tickers") - before == reads


async def test_ladders_that_are_declared_together_after_a_restart_share_the_history(rig):
    def protect_each(tracker):
        return asyncio.gather(*(tracker.protect(symbol, "long", take_profits=ladder) for symbol in symbols))

    def walks():
        first_pages = (each for each in rig.sandbox.requests if not each.params.keys() & {"idLessThan", "cursor"})
        return sum(each.path.endswith(("orders-plan-history", "history-strategy-orders")) for each in first_pages)

    symbols, ladder = list_contracts(rig, 3), {110: "0.5", 120: "0.25"}
    rig.age(20)
    async with rig.tracker() as earlier:
        await open_in_each(earlier, symbols[2:])
        await earlier.protect(symbols[2], "long", take_profits=ladder)
        rig.sandbox.set_price(symbols[2], 111)
        rig.sandbox.set_price(symbols[2], 100)
        rig.age(10)
        await open_in_each(earlier, symbols[:2])
    rig.age(0)
    tracker = await rig.start()
    await tracker.open_position(BTC, "long", size=1, price=20_000, client_oid="waits-for-the-first-histories")
    before = walks()
    exits = await protect_each(tracker)
    assert [sorted(each.trigger_price for each in some) for some in exits] == [[110, 120], [110, 120], [120]]
    assert walks() - before == 1


def list_contracts(rig, count):
    symbols = [f"COIN{number}USDT" for number in range(count)]
    for number, symbol in enumerate(symbols):
        rig.sandbox.add_contract(symbol, price=100 + number)
    return symbols


async def open_in_each(tracker, symbols):
    await asyncio.gather(*(tracker.open_position(symbol, "long", size=1) for symbol in symbols))
    await until(lambda: {each.symbol for each in tracker.positions} >= set(symbols))
