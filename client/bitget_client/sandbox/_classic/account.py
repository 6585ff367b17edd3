"""Classic balances, positions and settings."""

from collections.abc import Iterable

from bitget_client.sandbox import _refusal as refusal
from bitget_client.sandbox._call import Call, Handler, Json, plain
from bitget_client.sandbox._engine.market import Market, margin_coins
from bitget_client.sandbox._engine.records import POSITION_MODES, Position
from bitget_client.sandbox._engine.state import State
from bitget_client.sandbox._refusal import Refusal


def position_update(state: State, position: Position) -> Json:
    market, frozen = state.markets[position.symbol], state.frozen(position)
    return _position(state, position) | {
        "posId": position.position_id,
        "instId": position.symbol,
        "frozen": plain(frozen),
        "available": plain(position.size - frozen),
        "leverage": int(market.leverage),
        "unrealizedPLR": plain(state.account.return_on_margin(position)),
    }


def balance_updates(state: State, markets: Iterable[Market]) -> list[Json]:
    updates = []
    for coin in margin_coins(markets):
        funds = state.account.funds(coin)
        extra = {"frozen": plain(funds.order_margin), "maxOpenPosAvailable": plain(funds.available)}
        updates.append(_balance(state, coin) | extra | {"equity": plain(funds.equity)})
    return updates


def list_positions(call: Call) -> list[Json]:
    state, listed = call.state, []
    for position in call.positions():
        frozen = state.frozen(position)
        row = _position(state, position) | {
            "symbol": position.symbol,
            "locked": plain(frozen),
            "available": plain(position.size - frozen),
            "leverage": plain(state.markets[position.symbol].leverage),
        }
        whole = [trigger for trigger in state.exits(position) if not trigger.size]
        for key, name in (("takeProfit", "take_profit"), ("stopLoss", "stop_loss")):
            trigger = next((trigger for trigger in whole if getattr(trigger, name)), None)
            row[key] = plain(getattr(trigger, name).trigger_price) if trigger else ""
            row[f"{key}Id"] = trigger.order_id if trigger else ""
        listed.append(row)
    return listed


def list_balances(call: Call) -> list[Json]:
    return [_balance_row(call.state, coin) for coin in margin_coins(call.markets().values())]


def get_account(call: Call) -> Json:
    market = call.market()
    leverages = ("crossedMarginLeverage", "isolatedLongLever", "isolatedShortLever")
    settings = {"marginMode": market.margin_mode, "posMode": call.state.account.position_mode}
    return _balance_row(call.state, market.margin_coin) | dict.fromkeys(leverages, int(market.leverage)) | settings


def set_position_mode(call: Call) -> Json:
    call.exchange.set_position_mode(call.choice("posMode", POSITION_MODES))
    return {"posMode": call.state.account.position_mode}


def set_leverage(call: Call) -> Json:
    market = call.set_leverage()
    return _settings(market) | {"crossMarginLeverage": plain(market.leverage)}


def set_margin_mode(call: Call) -> Json:
    market, mode = call.market(), call.choice("marginMode", ("crossed", "isolated"))
    if mode != market.margin_mode and call.state.in_use(lambda other: other is market):
        raise Refusal(refusal.MARGIN_MODE_IN_USE)
    market.margin_mode = mode
    return _settings(market)


def _settings(market: Market) -> Json:
    leverages = dict.fromkeys(("longLeverage", "shortLeverage"), plain(market.leverage))
    return {"symbol": market.symbol, "marginCoin": market.margin_coin, "marginMode": market.margin_mode} | leverages


def _position(state: State, position: Position) -> Json:
    market = state.markets[position.symbol]
    return {
        "marginCoin": market.margin_coin,
        "marginSize": plain(state.account.margin(position)),
        "marginMode": position.margin_mode,
        "holdSide": position.direction,
        "posMode": position.position_mode,
        "total": plain(position.size),
        "openPriceAvg": plain(position.entry_price),
        "achievedProfits": plain(position.profit),
        "unrealizedPL": plain(state.account.unrealized(position)),
        "markPrice": plain(market.mark),
        "liquidationPrice": "0",
        "totalFee": "",
        "deductedFee": plain(position.fee),
        "assetMode": "single",
        "cTime": str(position.created_at),
        "uTime": str(position.updated_at),
    }


def _balance(state: State, coin: str) -> Json:
    funds = state.account.funds(coin)
    return {
        "marginCoin": coin,
        "available": plain(funds.balance - funds.position_margin),
        "maxTransferOut": plain(funds.available),
        "usdtEquity": plain(funds.equity * state.dollar_price(coin)),
        "unrealizedPL": plain(funds.unrealized),
        "crossedRiskRate": "0",
    }


def _balance_row(state: State, coin: str) -> Json:
    funds = state.account.funds(coin)
    return _balance(state, coin) | {
        "locked": plain(funds.order_margin),
        "crossedMaxAvailable": plain(funds.available),
        "isolatedMaxAvailable": plain(funds.available),
        "accountEquity": plain(funds.equity),
        "btcEquity": plain(funds.equity * state.dollar_price(coin) / state.dollar_price("BTC")),
        "coupon": "0",
        "assetMode": "single",
    }


ENDPOINTS: dict[str, Handler] = {
    "GET /api/v2/mix/position/all-position": list_positions,
    "GET /api/v2/mix/position/single-position": list_positions,
    "GET /api/v2/mix/account/accounts": list_balances,
    "GET /api/v2/mix/account/account": get_account,
    "POST /api/v2/mix/account/set-position-mode": set_position_mode,
    "POST /api/v2/mix/account/set-leverage": set_leverage,
    "POST /api/v2/mix/account/set-margin-mode": set_margin_mode,
}
