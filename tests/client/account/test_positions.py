from decimal import Decimal as D

import pytest

from bitget_client import InvalidRequest, PermissionDenied, to_columns
from tests.client.account.desk import COIN, USDT, open_desk
from tests.client.sandbox.trader import Trader


async def test_positions_of_every_family_are_the_same_on_both_kinds(desk):
    assert await desk.account.get_positions() == []
    await desk.trade("long", "0.5")
    await desk.trade("short", "240", market=COIN)
    positions = await desk.account.get_positions()
    assert [(each.direction, each.base_size, each.quote_size, each.margin_coin) for each in positions] == [
        ("long", D("0.5"), 12000, "USDT"),
        ("short", D("0.01"), 240, "BTC"),
    ]
    assert await desk.account.get_positions(market=COIN) == positions[1:]
    assert to_columns(positions)["guarded_size"] == [0, 0]
    with pytest.raises(InvalidRequest, match="family of futures"):
        await desk.account.get_positions(market="SPOT")


async def test_only_stops_that_would_work_guard_a_position(desk):
    async def guarded():
        (position,) = await desk.account.get_positions(market=USDT)
        return position.guarded_size

    trader = Trader(desk.sandbox, desk.client, desk.is_hedged)
    await trader.place("buy", "1")
    await trader.protect_long("take_profit", 26000, "0.5")
    await trader.place_trigger("sell", 25000, size="0.1", close=True)
    await trader.place_trigger("buy", 23000, size="0.1")
    assert await guarded() == 0
    await trader.protect_long("stop_loss", 23000, "0.25")
    assert await guarded() == D("0.25")
    await trader.protect_long("stop_loss", 22000)
    assert await guarded() == 1


async def test_a_closing_trigger_on_the_losing_side_is_a_stop(kind):
    async with open_desk(kind, "hedge_mode") as desk:
        trader = Trader(desk.sandbox, desk.client, hedged=True)
        await trader.place("buy", "1")
        await trader.place_trigger("sell", 23000, size="0.4", close=True)
        assert [each.unguarded_size for each in await desk.account.get_positions()] == [D("0.6")]


async def test_one_request_reads_the_prices_that_many_triggers_are_judged_by(kind):
    async with open_desk(kind, "hedge_mode") as desk:
        trader = Trader(desk.sandbox, desk.client, hedged=True)
        terms = trader.terms
        for number in range(12):
            symbol = f"COIN{number:02}USDT"
            desk.sandbox.add_contract(symbol, price=100 + 10 * number)
            trader.terms = lambda *given, symbol=symbol: terms(*given) | {"symbol": symbol}
            await trader.place("buy", "1")
            await trader.place_trigger("sell", 145, close=True, mark=number % 2)
        positions = sorted(await desk.account.get_positions(), key=lambda each: each.symbol)
        assert [each.guarded_size for each in positions] == [0] * 5 + [1] * 7
        assert len(desk.requests("/ticker") + desk.requests("/tickers")) == 1


async def test_no_guarded_size_is_given_if_the_stops_cannot_be_read(kind):
    async with open_desk(kind) as desk:
        await desk.trade("long", "1")
        desk.sandbox.faults.error("40014", path="get_pending_trigger_orders", times=100)
        with pytest.raises(PermissionDenied):
            await desk.account.get_positions()
