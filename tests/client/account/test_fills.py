import decimal
import json
import random
import time
from decimal import Decimal as D
from functools import partial

import pytest

from bitget_client import DecodeError, InvalidRequest
from bitget_client.account import IncompleteHistory, TrackedFill
from bitget_client.account._sizes import filled_dollars
from bitget_protocol import decode_frame
from tests.client.account.desk import COIN, DAY, HOUR, USDT, answer_by_path, open_desk
from tests.shared import SHARED, needs_shared


async def test_futures_fills_are_the_same_on_both_kinds(desk):
    for direction in ("long", "short"):
        await desk.trade(direction, "1", client_oid=f"open-{direction}")
        desk.sandbox.set_price("BTCUSDT", 25000 if direction == "long" else 24000)
        await desk.trade(direction, "1", close=True, client_oid=f"close-{direction}")
    fills = (await desk.fills())[::-1]
    assert [(each.client_oid, each.side, each.fee, each.realized_profit) for each in fills] == [
        ("open-long", "buy", D("14.4"), 0),
        ("close-long", "sell", 15, 1000),
        ("open-short", "sell", 15, 0),
        ("close-short", "buy", D("14.4"), 1000),
    ]
    assert [each.pos_side for each in fills] == (["long"] * 2 + ["short"] * 2 if desk.is_hedged else ["net"] * 4)
    assert {(each.size_in, each.base_size, each.fee_coin, each.is_maker) for each in fills} == {
        ("base", 1, "USDT", False)
    }


async def test_spot_fills_are_the_same_on_both_kinds(kind):
    async with open_desk(kind) as desk:
        await desk.trade_spot("buy", "2000", client_oid="in")
        await desk.trade_spot("sell", "0.5", client_oid="out")
        fills = (await desk.fills("SPOT"))[::-1]
    assert [(each.client_oid, each.side, each.size, each.quote_size, each.fee, each.fee_coin) for each in fills] == [
        ("in", "buy", 1, 2000, D("0.001"), "ETH"),
        ("out", "sell", D("0.5"), 1000, 1, "USDT"),
    ]
    assert {each.pos_side for each in fills} == {None}


@pytest.mark.parametrize(("kind", "reading"), [("classic", "quote"), ("unified", "quote"), ("unified", "base")])
async def test_a_coin_future_has_the_same_sizes_under_every_reading(kind, reading):
    async with open_desk(kind, readings={"coin_fill_unit": reading, "unified_coin_symbols": "cm_only"}) as desk:
        await desk.trade("long", "240", market=COIN)
        (fill,) = await desk.fills(COIN, symbol="BTCUSD")
        (position,) = await (await desk.account._futures(COIN)).read_positions()
    for row in (fill, position):
        assert (row.base_size, row.quote_size) == (D("0.01"), 240)
        assert (row.size, row.size_in) == ((240, "quote") if kind == "unified" else (D("0.01"), "base"))


def test_the_dollars_of_a_fill_are_found_whichever_member_has_them():
    chance = random.Random(1)
    for _ in range(2000):
        dollars, price = D(chance.randrange(1, 10**6)), D(chance.randrange(1000, 10**6)).scaleb(-chance.randrange(8))
        coins = round(dollars / price, 8)
        readings = [(dollars, coins), (coins, dollars), (coins, coins * price), (dollars, dollars), (dollars, None)]
        for quantity, value in readings + [(coins, coins), (coins, None)] * bool(coins % 1):
            assert filled_dollars(quantity, value, price, D(1)) == dollars, (quantity, value, price)


def test_sizes_do_not_depend_on_the_callers_decimal_context():
    fill = TrackedFill(trade_id="1", order_id="1", symbol="BTCUSDT", price=D("24000.5"), size=D("0.1234"))
    with decimal.localcontext(prec=2):
        assert fill.quote_size == D("2961.6617")


async def test_a_period_a_symbol_and_many_orders(kind):
    async with open_desk(kind, "hedge_mode", days_ago=80) as desk:
        times = []
        for number in range(130):
            desk.wait(DAY // 2 if number % 10 == 0 else 1000)
            times.append(desk.now)
            await desk.trade("long", "0.01", close=number % 2 == 1, client_oid=f"order-{number}")
        fills = await desk.fills(symbol="btcusdt")
        assert [(each.client_oid, each.side) for each in fills[::-1]] == [
            (f"order-{number}", ["buy", "sell"][number % 2]) for number in range(130)
        ]
        assert not desk.requests("/detail") + desk.requests("/order-info")
        middle = fills[60].created_at
        assert await desk.fills(start_time=middle) + await desk.fills(end_time=middle) == fills
        assert await desk.fills(symbol="ETHUSDT") == await desk.fills(start_time=desk.now + DAY) == []
        with pytest.raises(InvalidRequest, match="Did you mean BTCUSDT"):
            await desk.fills(symbol="BTC/USDT")
        for period in ({"start_time": desk.now - 91 * DAY}, {"end_time": desk.now - 91 * DAY}):
            with pytest.raises(IncompleteHistory, match="Start at"):
                await anext(desk.account.iter_fills(market=USDT, **period))


@pytest.mark.parametrize("market", [USDT, "SPOT"])
@pytest.mark.parametrize("rested", [HOUR, 20 * DAY])
async def test_orders_that_rested_for_long_are_not_asked_for_one_by_one(kind, market, rested):
    async with open_desk(kind, days_ago=30) as desk:
        trade = partial(desk.trade, "long") if market == USDT else partial(desk.trade_spot, "buy")
        orders = [await trade("0.01", price=1500, client_oid=f"order-{number}") for number in range(20)]
        desk.wait(rested)
        for order in orders:
            desk.sandbox.fill(order.order_id)
        assert [each.client_oid for each in await desk.fills(market)] == [each.client_oid for each in orders[::-1]]
        assert not desk.requests("/detail") + desk.requests("/order-info") + desk.requests("/orderInfo")


async def test_a_slow_reader_loses_no_fill_to_the_search_for_their_orders(kind):
    """Orders that are still open are in no history, so the search goes back to a start that has since expired."""
    async with open_desk(kind, days_ago=3) as desk:
        start = desk.now
        resting = [await desk.trade("long", "0.1", price=1500, client_oid=f"order-{number}") for number in range(30)]
        for order in resting:
            desk.sandbox.fill(order.order_id, "0.01")
        desk.wait(HOUR)
        latest = await desk.trade("long", "1", price=1500)
        for _ in range(100):
            desk.sandbox.fill(latest.order_id, "0.01")
        fills = desk.account.iter_fills(market=USDT, start_time=start)
        await anext(fills)
        desk.wait(2 * HOUR)
        assert [each.client_oid async for each in fills][99:] == [each.client_oid for each in resting[::-1]]


async def test_the_orders_of_other_symbols_are_not_read_for_the_fills_of_one(kind):
    async with open_desk(kind) as desk:
        for _ in range(5):
            await desk.trade("long", "0.01")
        assert len(await desk.fills(symbol="BTCUSDT")) == 5
        (read,) = desk.requests("/orders-history") + desk.requests("/history-orders")
        assert read.params["symbol"] == "BTCUSDT"


async def test_a_liquidation_is_marked(desk):
    await desk.account.set_leverage(symbol="BTCUSDT", market=USDT, leverage=20, margin_mode="isolated")
    await desk.trade("long", "1", margin_mode="isolated")
    desk.sandbox.set_price("BTCUSDT", 20000)
    assert [(each.side, each.forced_by) for each in await desk.fills()] == [("sell", "liquidation"), ("buy", None)]
    assert (await desk.ledger())[0].kind == "liquidation"


@pytest.mark.parametrize(
    ("scope", "coin", "deduction", "stated", "paid"),
    [
        ("taker", "AXS", "no", "-0.01", "0.01"),
        ("taker", "BGB", "yes", "0.004", "0.004"),
        ("maker", "BGB", "yes", "0.004", "0.004"),
        ("maker", "BGB", "", "-0.004", "0.004"),
        ("maker", "USDT", "no", "0.002", "-0.002"),
    ],
)
async def test_the_sign_of_a_classic_spot_fee(peer, scope, coin, deduction, stated, paid):
    fee = {"feeCoin": coin, "deduction": deduction, "totalFee": stated}
    row = {
        "tradeId": "1",
        "symbol": "AXSUSDT",
        "priceAvg": "1.115",
        "size": "10",
        "tradeScope": scope,
        "feeDetail": fee,
    }
    answer_by_path(peer, "classic", {"/fills": [row]})
    async with peer.client() as client:
        fill = await anext(client.account.iter_fills(market="SPOT", start_time=int(time.time() * 1000) - DAY))
    assert (fill.fee, fill.fee_coin) == (D(paid), coin)


async def test_a_bad_row_is_reported_to_the_tracker_and_raised_to_the_user(peer):
    good = {"execId": "1", "orderId": "10", "symbol": "BTCUSDT", "execPrice": "1", "execQty": "1"}
    rows = [
        good | {"execId": "3", "orderId": "30", "execPrice": "x"},
        good | {"execId": "2", "orderId": "20", "execQty": ""},
    ]
    answer_by_path(peer, "unified", {"/fills": {"list": [*rows, good]}})
    async with peer.client() as client:
        listed = await (await client.account._futures(USDT)).read_fills()
        assert ([each.trade_id for each in listed.rows], set(listed.unreadable)) == (["1"], {"20", "30"})
        with pytest.raises(DecodeError):
            await anext(client.account.iter_fills(market=USDT))


@needs_shared
async def test_published_unified_payloads(peer):
    def payload(name):
        return json.loads((SHARED / "field" / "wire" / f"{name}.json").read_text())["payload"]

    answer_by_path(peer, "unified", {"/current-position": payload("uta-positions-isolated-shorts")["data"]})
    async with peer.client() as client:
        market, other = await client.account._futures(USDT), await client.account._futures(COIN)
        zec = (await market.read_positions())[0]
    fill_row, position_row = (
        decode_frame(json.dumps(payload(f"uta-ws-{name}"))).data[0] for name in ("fill", "position")
    )
    fill, (position,) = market.pushed_fill(fill_row), market.pushed_positions(position_row)
    assert (zec.direction, zec.size, zec.quote_size, zec.margin_mode) == (
        "short",
        D("0.035"),
        D("30.94945"),
        "isolated",
    )
    assert (fill.side, fill.pos_side, fill.fee, fill.quote_size) == ("sell", "short", D("0.00819462"), D("23.41322"))
    assert (position.direction, position.size) == ("short", D("0.0002"))
    assert (other.pushed_fill(fill_row), other.pushed_positions(position_row)) == (None, [])


async def test_a_renamed_contract_is_known_under_each_of_its_names(kind):
    async with open_desk(kind) as desk:
        await desk.trade("long", "1")
        listing = (await desk.account._futures(USDT)).listing
        await listing.load()
        for old, new in (("BTCUSDT", "XBTUSDT"), ("XBTUSDT", "SATUSDT")):
            desk.sandbox.rename_contract(old, new)
            await listing.renew()
        assert {listing.current_name(name) for name in ("BTCUSDT", "XBTUSDT", "SATUSDT")} == {"SATUSDT"}
        assert sorted(listing.former_names("SATUSDT")) == ["BTCUSDT", "XBTUSDT"]
        desk.sandbox.rename_contract("SATUSDT", "BITUSDT")  # the cache does not know of this one
        assert [each.symbol for each in await desk.fills(symbol="BTCUSDT")] == ["BITUSDT"]
        assert (await desk.account.set_leverage(symbol="XBTUSDT", market=USDT, leverage=3)).symbol == "BITUSDT"
        async with desk.sandbox.client() as restarted:
            assert (await restarted.instrument("BTCUSDT", USDT)).symbol == "BITUSDT"
            assert await (await restarted.account._futures(USDT)).read_price("BTCUSDT", "last") == 24000
