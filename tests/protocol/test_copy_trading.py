import json
from decimal import Decimal

import pytest

from bitget_protocol import decode_response
from bitget_protocol.copy_trading import requests
from bitget_protocol.copy_trading.blocking import BlockingCopyTradingApi
from bitget_protocol.errors import ApiError, InvalidRequest

USDT = "USDT-FUTURES"


def reply(data):
    return json.dumps({"code": "00000", "msg": "success", "data": data}).encode()


def change_symbol(**change):
    request = requests.set_futures_lead_symbols(setting_list=[{"symbol": "BTCUSDT", "product_type": USDT, **change}])
    return request.params["settingList"][0]


def test_a_zero_price_is_sent_to_remove_a_stop():
    request = requests.set_spot_lead_tpsl(tracking_no="7", stop_loss_price=0)
    assert json.loads(request.body) == {"trackingNo": "7", "stopLossPrice": "0"}
    with pytest.raises(InvalidRequest, match="stop_surplus_price"):
        requests.set_spot_lead_tpsl(tracking_no="7")


@pytest.mark.parametrize("word", ["fail", "failure", "FAIL"])
def test_a_stop_loss_that_failed_beside_a_success_code_raises(word):
    request = requests.set_futures_copy_tpsl(tracking_no="7", product_type=USDT, stop_loss_price="60000")
    with pytest.raises(ApiError, match=word):
        request.decode(reply(word))


@pytest.mark.parametrize("data", ["success", "", None, True, {"fail": 0}, ["fail"]])
def test_any_other_data_of_a_plain_write_is_a_success(data):
    assert requests.unfollow_futures_trader(trader_id="7").decode(reply(data)) is None


def test_each_endpoint_gets_its_own_spelling():
    assert change_symbol(setting_type="add")["settingType"] == "ADD"
    assert requests.set_spot_lead_symbols(symbol_list=["BTCUSDT"], setting_type="ADD").params["settingType"] == "add"
    assert requests.set_futures_lead_settings(show_tpsl=False).params == {"showTpsl": "NO"}
    assert requests.close_futures_copy_orders(product_type=USDT, margin_mode="crossed").params["marginMode"] == "cross"
    follow = requests.follow_futures_trader(trader_id="7", copy_amount=50, copy_all_positions=True)
    assert follow.params["copyAllPostions"] == "yes"


def test_an_update_of_a_lead_symbol_needs_a_ratio_and_takes_zero():
    assert change_symbol(setting_type="update", stop_loss_ratio=0)["stopLossRatio"] == "0"
    with pytest.raises(InvalidRequest, match="stop_loss_ratio"):
        change_symbol(setting_type="update")


def test_equity_protection_needs_a_threshold_that_fits_its_unit():
    def follow(**protection):
        return requests.follow_futures_trader(trader_id="7", copy_amount=500, equity_guardian=True, **protection)

    assert follow(equity=150).params["equity"] == "150"
    with pytest.raises(InvalidRequest, match="equity"):
        follow()
    with pytest.raises(InvalidRequest, match="100"):
        follow(equity=150, equity_guardian_mode="percentage")


def test_a_new_key_and_its_passphrase_stay_out_of_text():
    with pytest.raises(InvalidRequest) as refusal:
        requests.create_futures_lead_api_key(passphrase="has a space")
    assert "has a space" not in str(refusal.value)
    request = requests.create_futures_lead_api_key(passphrase="Passphrase1")
    (key,) = request.decode(reply([{"apikey": "bg_1", "secret": "hush"}]))
    assert (key.api_key, key.secret) == ("bg_1", "hush")
    assert "hush" not in repr(key)


@pytest.mark.parametrize("key", ["openPriceAvg", "openAvgPrice"])
@pytest.mark.parametrize("paged", [False, True])
def test_open_copy_orders_decode_in_each_documented_shape(key, paged):
    rows = [{"trackingNo": "7", key: "61000.5"}]
    body = reply({"trackingList": rows, "endId": "7"} if paged else rows)
    (order,) = decode_response("GET", "/api/v2/copy/mix-follower/query-current-orders", body)
    assert order.open_price_avg == Decimal("61000.5")


def test_copy_history_walks_on_past_a_blank_end_id():
    class OneRowPages:
        def send(self, request):
            rows = {None: [{"trackingNo": "7"}], "7": [{"trackingNo": "6"}], "6": []}
            return request.decode(reply({"trackingList": rows[request.params.get("idLessThan")], "endId": ""}))

    orders = BlockingCopyTradingApi(OneRowPages()).iter_futures_copy_order_history(product_type=USDT, limit=1)
    assert [order.tracking_no for order in orders] == ["7", "6"]
