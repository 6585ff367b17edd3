import json
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bitget_protocol import ApiError, DecodeError, InvalidRequest, decode_frame, spot
from bitget_protocol.audit import audit_frame, audit_response
from bitget_protocol.spot import requests
from bitget_protocol.spot.blocking import BlockingSpotApi
from tests.shared import ALL_DOCS, WIRE, needs_shared

HOUR = 3_600_000
BUY = {"symbol": "BTCUSDT", "side": "buy", "order_type": "market", "size": "10"}
CHANGE = {"symbol": "BTCUSDT", "order_id": "1", "price": "2", "size": "3"}
MOVE = {"coin": "USDT", "amount": "1"}
PAYOUT = {"coin": "USDT", "size": "1", "address": "somewhere"}


def body(data):
    return json.dumps({"code": "00000", "msg": "success", "data": data}).encode()


def frame(channel, row):
    arg = {"instType": "SPOT", "channel": channel, "instId": "ETHBTC"}
    return json.dumps({"action": "update", "arg": arg, "data": [row], "ts": 1})


@pytest.mark.parametrize(
    ("build", "arguments", "cause"),
    [
        (requests.place_order, BUY | {"order_type": "limit"}, "price"),
        (requests.place_order, BUY | {"tpsl_type": "tpsl"}, "trigger_price"),
        (requests.place_order, BUY | {"trigger_price": "9"}, "tpsl_type"),
        (requests.place_order, BUY | {"trigger_price": "9", "tpsl_type": "normal"}, "tpsl_type"),
        (requests.place_orders, {"order_list": [BUY]}, "symbol"),
        (requests.place_orders, {"order_list": [BUY], "batch_mode": "single"}, "symbol"),
        (requests.cancel_order, {"order_id": "1"}, "symbol"),
        (requests.cancel_order, {"client_oid": "a", "tpsl_type": "tpsl"}, "order_id"),
        (requests.cancel_all_trigger_orders, {"symbol_list": []}, "blank or empty"),
        (requests.transfer, MOVE | {"from_type": "isolated_margin", "to_type": "spot"}, "symbol"),
        (requests.withdraw, PAYOUT | {"transfer_type": "on_chain"}, "chain"),
        (requests.withdraw, PAYOUT | {"transfer_type": "internal_transfer", "inner_to_type": "mobile"}, "area_code"),
        (requests.get_candles, {"symbol": "BTCUSDT", "granularity": "7H"}, "granularity"),
    ],
)
def test_a_broken_rule_is_refused_by_name(build, arguments, cause):
    with pytest.raises(InvalidRequest, match=cause):
        build(**arguments)


@pytest.mark.parametrize(
    ("build", "arguments", "sent"),
    [
        (requests.place_order, BUY, {"force": "gtc"}),
        (requests.place_order, BUY | {"trigger_price": 9, "tpsl_type": "tpsl"}, {"triggerPrice": "9"}),
        (requests.place_orders, {"order_list": [BUY], "batch_mode": "multiple"}, {"batchMode": "multiple"}),
        (requests.cancel_order, {"order_id": "1", "tpsl_type": "tpsl"}, {"orderId": "1"}),
        (requests.transfer, MOVE | {"from_type": "spot", "to_type": "usdt_futures"}, {"toType": "usdt_futures"}),
        (requests.get_candles, {"symbol": "BTCUSDT", "granularity": "1m"}, {"granularity": "1min"}),
        (requests.get_candles, {"symbol": "BTCUSDT", "granularity": "1M"}, {"granularity": "1M"}),
        (requests.get_candles, {"symbol": "BTCUSDT", "granularity": "4H"}, {"granularity": "4h"}),
        (requests.get_candles, {"symbol": "BTCUSDT", "granularity": "1Dutc"}, {"granularity": "1Dutc"}),
    ],
)
def test_a_valid_request_is_sent_in_spots_spelling(build, arguments, sent):
    assert sent.items() <= build(**arguments).params.items()


def test_a_modified_order_is_known_by_its_new_id():
    request = requests.modify_order(**CHANGE, client_oid="old")
    assert request.params["clientOid"] == "old"
    assert request.client_oids == (request.params["newClientOid"], "old")


def test_each_modified_order_reports_its_own_failure_even_without_a_reason():
    rows = [("success", None), ("success", "done"), ("failure", "too late"), ("failure", None), ("odd", "why")]
    results = requests.modify_orders(order_list=[CHANGE]).decode(body([{"success": s, "msg": m} for s, m in rows]))
    assert [row.error and row.error.message for row in results] == [None, None, "too late", "failure", "why"]


def test_a_failed_cancel_beside_a_success_code_is_not_hidden():
    with pytest.raises(ApiError, match="failure"):
        requests.cancel_trigger_order(order_id="1").decode(body({"result": "failure"}))
    with pytest.raises(ApiError, match="fail"):
        requests.cancel_withdrawal(order_id="1").decode(body("fail"))


def order_with(fees):
    row = {"orderId": "1", "symbol": "BTCUSDT", "status": "filled", "feeDetail": fees}
    return requests.get_order(order_id="1").decode(body([row]))


def test_fees_inside_a_string_keep_every_digit_under_any_coin():
    fees = order_with('{"newFees":{"c":0,"t":-0.12345678901234567890123},"$ALT":{"totalFee":-1.0E-9}}').fee_detail
    assert fees == {
        "newFees": spot.OrderFee(by_coupon=Decimal(0), total=Decimal("-0.12345678901234567890123")),
        "$ALT": spot.OrderFee(total_fee=Decimal("-0.000000001")),
    }


def test_fees_that_are_cut_off_are_not_taken_for_a_reply_that_is():
    with pytest.raises(DecodeError, match="the JSON in a string is unreadable"):
        order_with('{"BTC":{"totalFee":"-1"}')


@pytest.mark.parametrize("blank", ["", None, "{}", "null", {}, []])
def test_an_order_without_fees_has_an_empty_map(blank):
    assert order_with(blank).fee_detail == {}


@pytest.mark.parametrize("shape", [lambda fee: fee, lambda fee: [fee], json.dumps])
def test_a_fills_fee_may_be_an_object_a_list_or_a_string(shape):
    fee = {"deduction": "no", "feeCoin": "BTC", "totalDeductionFee": "", "totalFee": "-0.07"}
    row = {"orderId": "1", "tradeId": "2", "symbol": "BTCUSDT", "feeDetail": shape(fee)}
    listed = requests.get_fills().decode(body([row]))[0].fee_detail
    assert (listed.fee_coin, listed.total_fee) == ("BTC", Decimal("-0.07"))
    assert decode_frame(frame("fill", row)).data[0].fee_detail == [listed]


@needs_shared
def test_a_published_history_row_loses_nothing():
    row = json.loads((WIRE / "rest-spot-history-fee-string-row.json").read_text())["payload"]
    assert audit_response("GET", "/api/v2/spot/trade/history-orders", body([row])) == []
    fees = requests.get_order_history().decode(body([row]))[0].fee_detail
    assert fees["newFees"].total == fees["USDT"].total_fee == Decimal("-0.0070005")


@needs_shared
def test_the_mislabelled_trigger_order_example_decodes_as_spot():
    page = (ALL_DOCS / "spot/websocket/private/Plan-Order-Channel.md").read_text()
    push, _ = json.JSONDecoder().raw_decode(page[page.rindex("{", 0, page.index('"action"')) :])
    assert audit_frame(frame("orders-algo", push["data"][0])) == []


def test_rest_and_socket_candles_swap_their_last_volumes():
    row = ["1", "2", "3", "1", "2", "5", "60", "70"]
    listed = requests.get_candles(symbol="ETHBTC", granularity="1m").decode(body([row]))[0]
    pushed = decode_frame(frame("candle1m", row)).data[0]
    assert (listed.usdt_volume, listed.quote_volume) == (pushed.quote_volume, pushed.usdt_volume) == (60, 70)


@pytest.mark.parametrize("depth", ["books", "books1", "books5", "books15"])
@pytest.mark.parametrize("check", [{"checksum": -7}, {"pseq": "4"}])
def test_every_depth_decodes_with_or_without_a_checksum(depth, check):
    assert requests.watch_order_book(inst_id="ETHBTC", depth=depth).arg["channel"] == depth
    book = decode_frame(frame(depth, {"asks": [["1.50", "0"]], "bids": [], "seq": 5, **check})).data[0]
    assert (book.seq, book.checksum, book.pseq) == ((5, -7, None) if "checksum" in check else (5, None, 4))
    assert str(book.asks[0].price) == "1.50"


def test_a_socket_order_names_its_market_beside_the_order():
    call = requests.place_order_via_socket(inst_id="ETHBTC", side="sell", order_type="market", size=1, client_oid="a")
    assert json.loads(call.frame("7"))["args"] == [
        {
            "id": "7",
            "instType": "SPOT",
            "instId": "ETHBTC",
            "channel": "place-order",
            "params": {"side": "sell", "orderType": "market", "force": "gtc", "size": "1", "clientOid": "a"},
        }
    ]


class CandleHistory:
    """Answers with the last candles before `endTime`. The docs leave open where exactly that cuts."""

    def __init__(self, opens, lag=0):
        self.opens, self.lag = opens, lag

    def send(self, request):
        assert request.params.keys() == {"symbol", "granularity", "endTime", "limit"}
        earlier = [ts for ts in self.opens if ts + self.lag <= int(request.params["endTime"])]
        return request.decode(body([[ts, 1, 1, 1, 1, 0, 0, 0] for ts in earlier[-int(request.params["limit"]) :]]))

    def walk(self, granularity, start, end):
        api = BlockingSpotApi(self)
        candles = api.iter_candle_history(symbol="BTCUSDT", granularity=granularity, start_time=start, end_time=end)
        return [candle.ts for candle in candles]


@given(
    start=st.integers(400_000 * HOUR, 400_700 * HOUR),
    length=st.integers(0, 700 * HOUR),
    halt=st.tuples(st.integers(0, 900), st.integers(0, 450)),
    lag=st.sampled_from([0, 1, HOUR]),
)
def test_candle_history_has_no_gap_or_repeat(start, length, halt, lag):
    opens = [(400_000 + hour) * HOUR for hour in range(50, 1200) if not halt[0] <= hour < sum(halt)]
    walked = CandleHistory(opens, lag).walk("1H", start, start + length)
    assert walked == [ts for ts in opens if start <= ts < start + length]


def test_candle_history_keeps_months_that_overflow_a_page():
    months = [datetime(year, month, 1, tzinfo=UTC) for year in range(1980, 2020) for month in range(1, 13)]
    opens = [int(month.timestamp()) * 1000 for month in months]
    assert CandleHistory(opens).walk("1Mutc", months[0], months[-1]) == opens[:-1]


def test_candle_history_refuses_a_bad_period_by_name():
    with pytest.raises(InvalidRequest, match="start_time"):
        CandleHistory([]).walk("1H", datetime(2024, 1, 1), None)
    with pytest.raises(InvalidRequest, match="before its start"):
        CandleHistory([]).walk("1H", 2, 1)
