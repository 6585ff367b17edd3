"""The sandbox against a client that we did not write."""

import asyncio
from urllib.parse import urlsplit

from bitget_client.sandbox import Sandbox

SYMBOL = "BTC/USDT:USDT"


def pointed_at(sandbox, urls):
    if isinstance(urls, dict):
        return {key: pointed_at(sandbox, value) for key, value in urls.items()}
    if isinstance(urls, list):
        return [pointed_at(sandbox, value) for value in urls]
    return urls and (sandbox.ws_url + urlsplit(urls).path if urls.startswith("ws") else sandbox.rest_url)


async def test_ccxt_places_lists_watches_and_cancels_a_trigger_order():
    import ccxt.pro  # slow, and it swaps aiohttp's zlib: not for runs that skip this test

    async with Sandbox() as sandbox:
        keys = sandbox.credentials
        urls = pointed_at(sandbox, ccxt.pro.bitget().urls)
        exchange = ccxt.pro.bitget(
            {
                "apiKey": keys.key,
                "secret": keys.secret,
                "password": keys.passphrase,
                "urls": urls,
                "enableRateLimit": False,
            }
        )
        assert exchange.urls == urls
        trigger = {"trigger": True}
        try:
            await exchange.load_markets()
            watching = asyncio.ensure_future(exchange.watch_orders(SYMBOL, params=trigger))
            while not watching.done() and not any(request.method == "subscribe" for request in sandbox.requests):
                await asyncio.wait([watching], timeout=0.01)

            placed = await exchange.create_order(SYMBOL, "limit", "buy", 0.01, 24000, {"triggerPrice": 24100})
            (pushed,) = await watching
            (listed,) = await exchange.fetch_open_orders(SYMBOL, params=trigger)
            for order in (pushed, listed):
                seen = [order[key] for key in ("id", "status", "side", "amount", "triggerPrice")]
                assert seen == [placed["id"], "open", "buy", 0.01, 24100]
            assert listed["price"] == 24000

            watching = asyncio.ensure_future(exchange.watch_orders(SYMBOL, params=trigger))
            await exchange.cancel_order(placed["id"], SYMBOL, trigger)
            assert (await watching)[-1]["status"] == "canceled"
            assert await exchange.fetch_open_orders(SYMBOL, params=trigger) == []
        finally:
            await exchange.close()
        assert sandbox.ledger.trigger_orders[placed["id"]].status == "cancelled"
