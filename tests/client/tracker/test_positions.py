"""Positions and fills, held against the sandbox's ledger and against published payloads."""

import json
from decimal import Decimal

import pytest

from bitget_client import InvalidRequest, PermissionDenied
from bitget_client.account._markets import classic_futures
from bitget_client.account._orders import classic_rows, unified_rows
from bitget_protocol import decode_frame, decode_response
from tests.client.tracker.rig import BTC, MODES, drain, enter, until
from tests.shared import WIRE, needs_shared


def held(positions):
    return sorted((each.symbol, each.direction, each.size, each.entry_price) for each in positions)


def published(name):
    message = json.loads((WIRE.parent / "field" / "wire" / f"{name}.json").read_text())
    body = json.dumps(message["payload"])
    return decode_frame(body).data if message["kind"] == "ws" else decode_response(*message["operation"].split(), body)


@MODES
@pytest.mark.parametrize("fault", ["duplicate_push", "drop_push"])
async def test_positions_fills_and_fees_equal_the_ledger(rig, fault):
    tracker = await rig.start(positions=True)
    getattr(rig.faults, fault)(times=None)
    resting = await tracker.open_position(BTC, "long", size=2, price=23_900)
    for size in ("0.5", "1.5"):
        rig.sandbox.fill(resting.order_id, size)
    for place in (tracker.close_position(BTC, "long", size=1), tracker.open_position(BTC, "short", size=3)):
        await place
        await tracker.reconcile()
        await until(lambda: held(tracker.positions) == held(rig.ledger.positions))
    await tracker.close_position(BTC, "short", size=3)
    await tracker.reconcile()
    await until(lambda: tracker.is_reconciled)
    assert held(tracker.positions) == held(rig.ledger.positions)
    assert {order.order_id: order.fee for order in tracker.orders} == {k: v.fee for k, v in rig.ledger.orders.items()}
    fills = await drain(tracker.fills(), tracker)
    if fault == "drop_push":  # a list gives only their times, which tie or cross within a millisecond
        fills.sort(key=lambda fill: fill.trade_id)
    assert [(f.trade_id, f.side, f.pos_side, f.price, f.size, f.fee, f.realized_profit, f.is_maker) for f in fills] == [
        (f.trade_id, f.order.side, f.order.pos_side, f.price, f.size, f.fee, f.profit, f.maker)
        for f in rig.ledger.fills.values()
    ]


@pytest.mark.parametrize("denied", ["get_positions", "get_fills"])
async def test_they_are_kept_by_default_only_if_the_key_may_read_them(rig, denied):
    rig.faults.error("40014", denied, times=None)
    with pytest.raises(PermissionDenied):
        await rig.start(positions=True)
    tracker = await rig.start()
    assert ((await enter(tracker)).status, await tracker.reconcile()) == ("filled", True)
    with pytest.raises(InvalidRequest, match="the key may not read them"):
        assert tracker.positions


async def test_on_request_neither_is_read(rig):
    tracker = await rig.start(positions=False)
    await enter(tracker)
    for use in (tracker.fills, lambda: tracker.positions):
        with pytest.raises(InvalidRequest, match="positions=False"):
            use()
    assert not [
        each.path for each in rig.sandbox.requests if "position" in each.path or each.path.endswith(("fill", "fills"))
    ]


async def test_a_fill_or_position_whose_push_alone_is_lost_is_fetched(rig):
    tracker = await rig.start(positions=True, interval=0.4)
    async with tracker._session.sweeper._sweeping:  # so that no reading of the lists finds them
        rig.faults.drop_push("watch_fills")
        rig.faults.drop_push("watch_positions", times=None)
        order = await enter(tracker)
        assert not tracker.is_reconciled
        assert (await anext(tracker.fills())).order_id == order.order_id
        await until(lambda: tracker.is_reconciled)
    assert held(tracker.positions) == held(rig.ledger.positions)


async def test_a_list_that_differs_is_a_doubt_and_hides_no_position(rig, monkeypatch):
    async def lagging():
        return []

    tracker = await rig.start(positions=True)
    await enter(tracker)
    await until(lambda: tracker.positions)
    monkeypatch.setattr(tracker._session.runner.adapter.market, "read_positions", lagging)
    assert not await tracker.reconcile()
    assert tracker.doubts[0].startswith("the position BTCUSDT long is 1")
    assert len(tracker.positions) == 1
    monkeypatch.undo()
    assert await tracker.reconcile()


async def test_a_position_says_how_much_has_a_stop(rig):
    tracker = await rig.start(positions=True)
    await enter(tracker, size=3)
    await until(lambda: tracker.positions)
    await tracker.place_take_profit(BTC, "long", trigger_price=25_000)
    await tracker.place_stop_loss(BTC, "long", trigger_price=23_000, size=1)
    assert [(each.guarded_size, each.unguarded_size) for each in tracker.positions] == [(1, 2)]
    whole = await tracker.place_stop_loss(BTC, "long", trigger_price=22_000)
    assert tracker.positions[0].guarded_size == 3
    await tracker.cancel(whole.order_id)
    assert tracker.positions[0].guarded_size == 1


@MODES
async def test_a_liquidation_is_marked(rig, position_mode):
    tracker = await rig.start(positions=True, margin_mode="isolated")
    fills = tracker.fills()
    await enter(tracker)
    rig.sandbox.set_price(BTC, 12_000)
    opening, forced = await anext(fills), await anext(fills)
    order = await tracker.wait(forced.order_id)
    pos_side = "long" if position_mode == "hedge_mode" else "net"
    assert (opening.forced_by, forced.forced_by, forced.side, forced.pos_side) == (
        None,
        "liquidation",
        "sell",
        pos_side,
    )
    assert (order.forced_by, order.side, order.pos_side, order.reduce_only) == ("liquidation", "sell", pos_side, True)
    await until(lambda: not tracker.positions)


async def test_a_cancel_carries_its_reason(rig):
    tracker = await rig.start()
    order = await tracker.open_position(BTC, "long", size=1, price=20_000)
    assert (await tracker.cancel(order.order_id)).cancel_reason == "normal_cancel"


@needs_shared
@pytest.mark.parametrize("account", ["unified"])
async def test_published_rows(rig):
    market = await rig.client.account._futures("USDT-FUTURES")
    page = published("rest-orders-history-liquidation-and-fired-tp")
    liquidation, profit = map(classic_rows.order_from, page.entrusted_list)
    assert (liquidation.pos_side, liquidation.side, liquidation.forced_by) == ("long", "sell", "liquidation")
    assert (profit.pos_side, profit.side, profit.forced_by, profit.fee) == ("short", "buy", None, Decimal("0.00474216"))

    fill = market.pushed_fill(*published("uta-ws-fill"))
    assert (fill.side, fill.pos_side, fill.fee, fill.fee_coin) == ("sell", "short", Decimal("0.00819462"), "USDT")
    [position] = market.pushed_positions(*published("uta-ws-position"))
    assert held([position]) == [(BTC, "short", Decimal("0.0002"), Decimal("117066.1"))]

    entry = unified_rows.order_from(*published("uta-history-orders-with-tp").list, market)
    assert (entry.exit_prices, entry.fee) == ({"take_profit": Decimal("84980.8")}, Decimal("0.02543493"))


@pytest.mark.parametrize(
    ("trade_side", "side", "expected"),
    [
        ("burst_close_short", "sell", ("buy", "short", "liquidation")),
        ("reduce_close_long", "buy", ("sell", "long", "liquidation")),
        ("dte_sys_adl_close_long", "sell", ("sell", "long", "deleveraging")),
        ("offset_close_short", "buy", ("buy", "short", "netting")),
        ("delivery_close_long", "sell", ("sell", "long", "delivery")),
        ("burst_sell_single", "sell", ("sell", "net", "liquidation")),
        ("dte_sys_adl_buy_in_single_side_mode", "buy", ("buy", "net", "deleveraging")),
        ("open_short", "sell", ("sell", "short", None)),
    ],
)
def test_a_trade_side_alone_tells_the_position_and_the_reason(trade_side, side, expected):
    row = {"orderId": "1", "tradeId": "2", "symbol": BTC, "status": "filled", "tradeSide": trade_side, "side": side}
    row |= {"price": "1", "baseVolume": "1", "feeDetail": [{"feeCoin": "USDT", "totalFee": "0.5"}]}
    body = json.dumps({"code": "00000", "data": {"entrustedList": [row], "fillList": [row]}})
    order = classic_rows.order_from(*decode_response("GET", "/api/v2/mix/order/orders-history", body).entrusted_list)
    fill = classic_futures._fill_from(*decode_response("GET", "/api/v2/mix/order/fills", body).fill_list)
    assert (order.side, order.pos_side, order.forced_by) == (fill.side, fill.pos_side, fill.forced_by) == expected
    assert fill.fee == Decimal("-0.5")  # a rebate


@pytest.mark.parametrize("account", ["unified"])
async def test_a_fill_takes_its_reason_from_an_order_whose_push_is_lost(rig, monkeypatch):
    tracker = await rig.start(positions=True)
    rig.rewrite(monkeypatch, lambda row: row.update(execType="liquidation"))
    rig.faults.drop_push("watch_orders", times=None)
    await rig.buy()
    assert (await anext(tracker.fills())).forced_by == "liquidation"
