"""Classic market data."""

from bitget_client.sandbox._call import Call, Handler, Json, plain
from bitget_client.sandbox._engine.market import MAKER_FEE, MAX_LEVERAGE, TAKER_FEE, Market, places


def ticker(market: Market, now: int) -> Json:
    (bid, bid_size), (ask, ask_size) = market.best()
    return dict.fromkeys(("change24h", "baseVolume", "quoteVolume", "fundingRate", "holdingAmount"), "0") | {
        "symbol": market.symbol,
        **dict.fromkeys(("lastPr", "open24h", "high24h", "low24h", "openUtc"), plain(market.last)),
        "bidPr": bid,
        "bidSz": bid_size,
        "askPr": ask,
        "askSz": ask_size,
        "markPrice": plain(market.mark),
        "indexPrice": plain(market.mark),
        "ts": str(now),
    }


def list_tickers(call: Call) -> list[Json]:
    delivery = {"deliveryStartTime": None, "deliveryTime": None, "deliveryStatus": ""}
    return [ticker(market, call.now) | delivery for market in call.markets().values()]


def get_prices(call: Call) -> list[Json]:
    row = ticker(call.market(), call.now)
    return [{"price": row["lastPr"]} | {key: row[key] for key in ("symbol", "indexPrice", "markPrice", "ts")}]


def get_order_book(call: Call) -> Json:
    market = call.market()
    bids, asks = market.top_as_numbers(None if call.word("limit") == "max" else int(call.digits("limit") or 100))
    scale = {"scale": plain(market.price_step), "precision": "scale0", "isMaxPrecision": "NO"}
    return {"asks": asks, "bids": bids, "ts": str(call.now)} | scale


def contract(market: Market) -> Json:
    return {
        "symbol": market.symbol,
        "baseCoin": market.base_coin,
        "quoteCoin": market.quote_coin,
        "supportMarginCoins": [market.margin_coin],
        "makerFeeRate": plain(MAKER_FEE),
        "takerFeeRate": plain(TAKER_FEE),
        "minTradeNum": plain(market.size_step),
        "minTradeUSDT": "0",
        "sizeMultiplier": plain(market.size_step),
        "volumePlace": str(places(market.size_step)),
        "pricePlace": str(places(market.price_step)),
        "priceEndStep": plain(market.price_step.scaleb(places(market.price_step))),
        "symbolType": "perpetual",
        "symbolStatus": "normal",
        "offTime": "-1",
        "limitOpenTime": "-1",
        **dict.fromkeys(("deliveryTime", "deliveryStartTime", "launchTime", "maintainTime"), ""),
        "fundInterval": "8",
        "minLever": "1",
        "maxLever": str(MAX_LEVERAGE),
        "isRwa": "NO",
    }


ENDPOINTS: dict[str, Handler] = {
    "GET /api/v2/public/time": lambda call: {"serverTime": str(call.now)},
    "GET /api/v2/mix/market/contracts": lambda call: [contract(market) for market in call.markets().values()],
    "GET /api/v2/mix/market/ticker": list_tickers,
    "GET /api/v2/mix/market/tickers": list_tickers,
    "GET /api/v2/mix/market/symbol-price": get_prices,
    "GET /api/v2/mix/market/merge-depth": get_order_book,
}
