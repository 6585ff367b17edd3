"""Unified market data."""

from bitget_client.sandbox._call import Call, Handler, Json, plain
from bitget_client.sandbox._engine.market import MAKER_FEE, MAX_LEVERAGE, TAKER_FEE, Market, places


def ticker(market: Market) -> Json:
    bid, ask = market.best()
    return {
        **dict.fromkeys(("lastPrice", "openPrice24h", "highPrice24h", "lowPrice24h"), plain(market.last)),
        **dict.fromkeys(("markPrice", "indexPrice"), plain(market.mark)),
        **dict(zip(("bid1Price", "bid1Size", "ask1Price", "ask1Size"), bid + ask, strict=True)),
        **dict.fromkeys(("price24hPcnt", "volume24h", "turnover24h", "fundingRate", "openInterest"), "0"),
        **dict.fromkeys(("deliveryStartTime", "deliveryTime", "deliveryStatus"), ""),
    }


def list_tickers(call: Call) -> list[Json]:
    return [
        {"category": market.product_type, "symbol": symbol, "ts": str(call.now)} | ticker(market)
        for symbol, market in call.markets().items()
    ]


def get_order_book(call: Call) -> Json:
    bids, asks = call.market().top_as_numbers(int(call.digits("limit") or 5))
    return {"a": asks, "b": bids, "ts": str(call.now)}


def instrument(market: Market) -> Json:
    return {
        "symbol": market.symbol,
        "category": market.product_type,
        "baseCoin": market.base_coin,
        "quoteCoin": market.quote_coin,
        "status": "online",
        "type": "perpetual",
        "pricePrecision": str(places(market.price_step)),
        "quantityPrecision": str(places(market.size_step)),
        "priceMultiplier": plain(market.price_step),
        **dict.fromkeys(("quantityMultiplier", "minOrderQty"), plain(market.size_step)),
        "minOrderAmount": "0",
        "makerFeeRate": plain(MAKER_FEE),
        "takerFeeRate": plain(TAKER_FEE),
        "minLeverage": "1",
        "maxLeverage": str(MAX_LEVERAGE),
        "fundInterval": "8",
        **dict.fromkeys(("offTime", "limitOpenTime"), "-1"),
        **dict.fromkeys(("maxOrderQty", "quotePrecision", "deliveryTime", "deliveryPeriod", "launchTime"), ""),
    }


ENDPOINTS: dict[str, Handler] = {
    "GET /api/v3/market/time": lambda call: {"serverTime": str(call.now)},
    "GET /api/v3/market/instruments": lambda call: [instrument(market) for market in call.markets().values()],
    "GET /api/v3/market/tickers": list_tickers,
    "GET /api/v3/market/orderbook": get_order_book,
}
