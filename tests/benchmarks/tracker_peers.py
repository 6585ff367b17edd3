"""What ccxt does for the tracker's jobs."""

import asyncio
import contextlib

from tests.benchmarks.distant_sandbox import symbols
from tests.benchmarks.peers import _ccxt_market, ccxt_exchange

_SYMBOL = "COIN0/USDT:USDT"
_TERMS = {"classic": {"marginMode": "cross", "oneWayMode": True}, "unified": {"oneWayMode": True}}


@contextlib.asynccontextmanager
async def _exchange(account, urls, is_limited=True):
    async with ccxt_exchange(**urls, enableRateLimit=is_limited) as exchange:
        exchange.options["uta"] = account == "unified"
        for access in ("public", "private"):
            exchange.urls["api"]["ws"][f"uta{access.title()}"] = f"{urls['ws_url']}/v3/ws/{access}"
        exchange.set_markets([_ccxt_market(symbol) for symbol in symbols(1)])
        yield exchange


@contextlib.asynccontextmanager
async def ccxt_requoting(account, urls):
    """With as few batch calls as Bitget's sizes allow, and those of one step at the same time."""
    most = 50 if account == "classic" else 20

    def batches(rows):
        return [rows[start : start + most] for start in range(0, len(rows), most)]

    async def requote(order_ids, prices):
        await asyncio.gather(*(exchange.cancel_orders(each, _SYMBOL) for each in batches(order_ids)))
        terms = {"symbol": _SYMBOL, "type": "limit", "side": "buy", "amount": 1, "params": _TERMS[account]}
        placed = await asyncio.gather(*map(exchange.create_orders, batches([terms | {"price": at} for at in prices])))
        return [order["id"] for batch in placed for order in batch]

    async with _exchange(account, urls) as exchange:
        await asyncio.gather(exchange.fetch_time(), exchange.fetch_time())
        yield requote


@contextlib.asynccontextmanager
async def ccxt_answering(is_limited, push, account, urls, price):
    """It follows the channels that the tracker does, and orders over REST, since it has no socket for that.

    Its limiter refills only while a request waits, so it holds up each order by 100 ms, however long ago the one before
    it was.
    """

    async def after_fill(filled_size):
        while not any(order["filled"] == float(filled_size) for order in await exchange.watch_orders(_SYMBOL)):
            pass
        return await order()

    async def after_ticker(last_price):
        while (await exchange.watch_ticker(_SYMBOL))["last"] != last_price:
            pass
        return await order()

    async def order():
        return (await exchange.create_order(_SYMBOL, "limit", "buy", 1, price, _TERMS[account]))["id"]

    async with _exchange(account, urls, is_limited) as exchange:
        watches = [exchange.watch_orders(_SYMBOL), exchange.watch_my_trades(_SYMBOL), exchange.watch_positions()]
        watches += [exchange.watch_ticker(_SYMBOL)] if push == "ticker" else []
        with contextlib.suppress(TimeoutError):  # it subscribes while it first waits for a push
            await asyncio.wait_for(asyncio.gather(*watches), 0.5)
        yield after_fill if push == "fill" else after_ticker
