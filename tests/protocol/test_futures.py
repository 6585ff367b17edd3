import json
from decimal import Decimal

import pytest

from bitget_protocol import ApiError, InvalidRequest, decode_frame, decode_response, futures
from bitget_protocol.enums import MarginMode, OrderStatus, TriggerType
from bitget_protocol.futures import requests
from bitget_protocol.futures.blocking import BlockingFuturesApi

FAMILY = {"product_type": "USDT-FUTURES"}
CONTRACT = {"symbol": "BTCUSDT", "margin_coin": "USDT", **FAMILY}
HOUR = 3_600_000


def reply(path, data):
    return decode_response("GET", f"/api/v2/mix/{path}", envelope(data))


def envelope(data):
    return json.dumps({"code": "00000", "msg": "success", "data": data}).encode()


def pushed(channel, row):
    arg = {"instType": "USDT-FUTURES", "channel": channel, "instId": "BTCUSDT"}
    return decode_frame(json.dumps({"action": "update", "arg": arg, "data": [row], "ts": 1})).data[0]


@pytest.fixture(params=["single", "batch", "socket"])
def sent_order(request):
    def build(**order):
        order = {"size": "0.01", "side": "buy", **order}
        if request.param == "single":
            return json.loads(requests.place_order(**CONTRACT, margin_mode="crossed", **order).body)
        if request.param == "batch":
            batch = requests.place_orders(**CONTRACT, margin_mode="crossed", order_list=[order])
            return json.loads(batch.body)["orderList"][0]
        call = requests.place_order_via_socket(
            inst_type="USDT-FUTURES", inst_id="BTCUSDT", margin_coin="USDT", margin_mode="crossed", **order
        )
        return json.loads(call.frame("1"))["args"][0]["params"]

    return build


def test_every_way_to_place_an_order_spells_reduce_only_in_capitals_and_sends_a_client_id(sent_order):
    sent = sent_order(order_type="market", reduce_only=True)
    assert sent["reduceOnly"] == "YES"
    assert len(sent["clientOid"]) == 32


def test_a_limit_order_needs_a_price_but_no_time_in_force(sent_order):
    sent = sent_order(order_type="limit", price="24000")
    assert (sent["price"], sent.get("force", "gtc")) == ("24000", "gtc")
    with pytest.raises(InvalidRequest, match="price is required"):
        sent_order(order_type="limit")


def test_a_modified_order_is_found_by_its_new_client_id():
    request = requests.modify_order(**CONTRACT, client_oid="old", new_price="1", new_size="2")
    assert request.params["clientOid"] == "old"
    assert request.client_oids == (request.params["newClientOid"], "old")


@pytest.mark.parametrize("cancel", [requests.cancel_orders, requests.cancel_trigger_orders])
@pytest.mark.parametrize(
    ("params", "cause"),
    [
        ({"symbol": "BTCUSDT", "order_id_list": []}, "order_id_list"),
        ({"symbol": "BTCUSDT", "order_id_list": [{"order_id": ""}]}, "client_oid"),
        ({"order_id_list": [{"order_id": "1"}]}, "symbol is required"),
    ],
)
def test_a_list_that_names_no_order_never_becomes_cancel_all(cancel, params, cause):
    with pytest.raises(InvalidRequest, match=cause):
        cancel(**FAMILY, **params)


def tpsl(plan_type, **params):
    return requests.place_tpsl_order(**CONTRACT, plan_type=plan_type, hold_side="buy", trigger_price="9", **params)


def test_a_whole_position_needs_no_size_to_place_and_a_blank_one_to_modify():
    assert "size" not in tpsl("pos_loss").params
    assert json.loads(requests.modify_tpsl_order(**CONTRACT, order_id="1", trigger_price="9").body)["size"] == ""


@pytest.mark.parametrize(
    ("plan_type", "params", "cause"),
    [
        ("loss_plan", {}, "size is required"),
        ("profit_plan", {"size": 0}, "size is required"),
        ("moving_plan", {"size": 1}, "range_rate is required"),
        ("moving_plan", {"size": 1, "range_rate": "10.01"}, "range_rate"),
        ("moving_plan", {"size": 1, "range_rate": 1, "execute_price": 5}, "execute_price must be left out"),
    ],
)
def test_a_take_profit_or_stop_loss_is_checked_by_its_kind(plan_type, params, cause):
    with pytest.raises(InvalidRequest, match=cause):
        tpsl(plan_type, **params)


def test_zero_is_sent_to_remove_a_stop_loss():
    request = requests.modify_trigger_order(**FAMILY, order_id="1", new_stop_loss_trigger_price=0)
    assert request.params["newStopLossTriggerPrice"] == "0"


def test_the_detail_and_the_lists_give_the_same_order():
    row = {"orderId": "1", "symbol": "BTCUSDT"}
    detail = reply("order/detail", row | {"state": "canceled", "presetStopLossType": "mark_price"})
    listed = row | {"status": "canceled", "presetStopLossTriggerType": "mark_price"}
    assert reply("order/orders-pending", {"entrustedList": [listed]}).entrusted_list == [detail]
    assert (detail.status, detail.preset_stop_loss_type) == (OrderStatus.CANCELLED, TriggerType.MARK_PRICE)


def test_a_position_that_failed_to_close_carries_its_error():
    failure = {"symbol": "BTCUSDT", "errorCode": "43012", "errorMsg": "no funds"}
    result = requests.close_positions(**FAMILY).decode(
        envelope({"successList": [{"orderId": "1"}], "failureList": [failure]})
    )
    assert result.success_list[0].error is None
    assert (result.failure_list[0].symbol, result.failure_list[0].error.code) == ("BTCUSDT", "43012")


def test_setting_all_leverage_raises_when_it_failed():
    with pytest.raises(ApiError, match="'failure'"):
        requests.set_all_leverage(**FAMILY, leverage=5).decode(envelope("failure"))


@pytest.mark.parametrize("legs", [("stopSurplus",), ("stopLoss",), ("stopSurplus", "stopLoss")])
def test_each_leg_that_is_present_gets_a_client_id(legs):
    names = {"stopSurplus": "stop_surplus_trigger_price", "stopLoss": "stop_loss_trigger_price"}
    request = requests.place_position_tpsl(**CONTRACT, hold_side="long", **{names[leg]: 1 for leg in legs})
    assert request.client_oids == tuple(request.params[f"{leg}ClientOid"] for leg in legs)
    assert len(set(request.client_oids)) == len(legs)


def test_the_depth_of_a_book_can_be_an_int():
    assert requests.get_order_book(**FAMILY, symbol="BTCUSDT", limit=5).params["limit"] == "5"


def test_the_sockets_own_spellings_give_the_members_of_rest():
    for code in (2, "2"):
        assert pushed("ticker", {"instId": "BTCUSDT", "symbolType": code}).symbol_type is futures.ContractType.DELIVERY
    closed = pushed("positions-history", {"instId": "BTCUSDT", "marginMode": "fixed"})
    assert closed.margin_mode is MarginMode.ISOLATED
    for key in ("usdtUnrealized", "unrealizedPL"):
        assert pushed("equity", {key: "1.5"}).usdt_unrealized == Decimal("1.5")


@pytest.mark.parametrize("depth", ["books", "books1", "books5", "books15"])
def test_each_depth_is_a_channel_of_the_order_book(depth):
    subscription = requests.watch_order_book(inst_type="USDT-FUTURES", inst_id="BTCUSDT", depth=depth)
    assert subscription.arg == {"instType": "USDT-FUTURES", "channel": depth, "instId": "BTCUSDT"}
    book = pushed(depth, {"asks": [["0.5000", "0"]], "bids": [], "seq": 8, "pseq": "7"})
    assert (str(book.asks[0].price), book.seq, book.pseq, book.checksum) == ("0.5000", 8, 7, None)


def test_candle_history_has_no_gap_or_repeat_when_bitget_adds_an_earlier_candle():
    class Exchange:
        def send(self, request):
            start, end, limit = (int(request.params[key]) for key in ("startTime", "endTime", "limit"))
            return request.decode(envelope([[str(ts), *"111111"] for ts in range(start - HOUR, end, HOUR)][-limit:]))

    period = range(400_000 * HOUR, 400_500 * HOUR, HOUR)
    candles = BlockingFuturesApi(Exchange()).iter_candle_history(
        symbol="BTCUSDT", **FAMILY, granularity="1H", start_time=period.start, end_time=period.stop
    )
    assert [candle.ts for candle in candles] == list(period)
