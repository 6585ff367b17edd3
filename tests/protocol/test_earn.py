import json
from decimal import Decimal

import pytest

from bitget_protocol.earn import requests
from bitget_protocol.earn.enums import LoanTerm, SharkfinStatus
from bitget_protocol.errors import InvalidRequest

PERIOD = {"start_time": 1_700_000_000_000, "end_time": 1_700_000_001_000}


def reply(data):
    return json.dumps({"code": "00000", "msg": "success", "data": data}).encode()


def test_a_loan_needs_one_of_its_amounts():
    terms = {"loan_coin": "USDT", "pledge_coin": "BTC", "daily": "SEVEN"}
    assert requests.borrow(**terms, pledge_amount="0.1").params["pledgeAmount"] == "0.1"
    with pytest.raises(InvalidRequest, match="loan_amount"):
        requests.borrow(**terms)


def test_only_a_partial_repayment_needs_an_amount():
    assert requests.repay(order_id="7", repay_all=True).params == {"orderId": "7", "repayAll": "yes"}
    with pytest.raises(InvalidRequest, match="amount"):
        requests.repay(order_id="7", repay_all=False)


def test_history_gives_the_term_that_borrow_takes():
    (loan,) = requests.get_loan_history(**PERIOD).decode(reply([{"orderId": "7", "daily": "30"}]))
    assert loan.daily is LoanTerm.THIRTY


def test_a_failed_subscription_is_false():
    request = requests.get_savings_subscription_result(order_id="7", period_type="fixed")
    assert request.decode(reply({"result": "success", "msg": ""})).result
    assert not request.decode(reply({"result": "fail", "msg": "sold out"})).result


def test_the_tiers_of_a_holding_read_like_those_of_a_product():
    row = {"productId": "7", "period": "", "apy": [{"minApy": "0", "maxApy": "500", "currentApy": "4.5"}]}
    (asset,) = requests.get_savings_assets(period_type="flexible").decode(reply({"resultList": [row]})).result_list
    (tier,) = asset.apy
    assert (tier.min_step_val, tier.max_step_val, tier.current_apy) == (0, 500, Decimal("4.5"))


def test_a_sharkfin_product_may_be_unlimited():
    rows = [{"productId": "7", "limitAmount": "unlimited"}]
    (product,) = requests.get_sharkfin_products(coin="BTC").decode(reply({"resultList": rows})).result_list
    assert product.limit_amount == "unlimited"


def test_sharkfin_holdings_default_to_running_and_share_the_status_of_products():
    request = requests.get_sharkfin_assets()
    assert request.params == {"status": "subscribed"}
    (asset,) = request.decode(reply({"resultList": [{"productId": "7", "productStatus": "sell_out"}]})).result_list
    assert asset.product_status is SharkfinStatus.SOLD_OUT
