"""Sandboxes behind a relay, in a process of their own, so that their work is no part of a client's.

The process reads commands, each a JSON list of an `Exchange` method and its arguments, and prints each result.
"""

import asyncio
import contextlib
import json
import sys
import time
from functools import partial

from bitget_client import NoRateLimiter, OrderTracker
from bitget_client.sandbox import Sandbox
from tests.benchmarks.lab import CREDENTIALS
from tests.benchmarks.payloads import MARKET
from tests.benchmarks.relay import start_relay
from tests.benchmarks.server import port_of
from tests.benchmarks.stopwatch import Stopwatch

PRICE = 100


def symbols(count):
    return [f"COIN{number}USDT" for number in range(count)]


class DistantSandbox:
    """The near side. It has the methods of `Exchange`, which block."""

    def __init__(self, lab):
        self._process = lab.start_server(__name__)

    def __getattr__(self, name):
        return partial(self._call, name)

    def _call(self, *words):
        print(json.dumps(words), file=self._process.stdin)
        return json.loads(self._process.stdout.readline())


class Exchange:
    def __init__(self):
        self._stack, self._stopwatch = contextlib.AsyncExitStack(), Stopwatch()

    async def open(self, account, round_trip, contracts=1, positions=0, orders=0):
        """Start afresh, with a stop on each position and the orders spread over the contracts. Returns the URLs.

        Without a `round_trip`, a stopwatch takes the relay's place.
        """
        await self._stack.aclose()
        age = 20  # seconds, so that what is held is not news of the last `max_lag`
        self._sandbox = sandbox = Sandbox(account=account, credentials=CREDENTIALS, clock=lambda: time.time() - age)
        await self._stack.enter_async_context(sandbox)
        names = symbols(contracts)
        for symbol in names:
            sandbox.add_contract(symbol, price=PRICE)
        async with (
            sandbox.client(rate_limiter=NoRateLimiter()) as client,
            OrderTracker(client, product_type=MARKET, margin_mode="crossed") as tracker,
        ):
            for symbol in names[:positions]:
                await tracker.wait((await tracker.open_position(symbol, "long", size=1)).order_id)
                await tracker.place_stop_loss(symbol, "long", trigger_price=PRICE // 2)
            entries = (
                tracker.open_position(names[n % contracts], "long", size=1, price=PRICE - 1) for n in range(orders)
            )
            await asyncio.gather(*entries)
        age = 0
        # Bitget has two hosts, so a socket cannot take over a connection of REST's.
        rest, socket = [await self._listen(round_trip) for _ in range(2)]
        return {"rest_url": f"http://127.0.0.1:{rest}", "ws_url": f"ws://127.0.0.1:{socket}"}

    async def _listen(self, round_trip):
        port = int(self._sandbox.rest_url.rpartition(":")[2])
        listener = await (start_relay(port, round_trip) if round_trip else self._stopwatch.listen(port))
        self._stack.callback(listener.close)
        return port_of(listener)

    async def holdings(self):
        """The open orders by id, with their prices, the sizes of the open trigger orders, and those of positions."""
        ledger = self._sandbox.ledger
        orders = {key: str(each.price) for key, each in ledger.orders.items() if each.status == "live"}
        triggers = [str(each.size or 0) for each in ledger.trigger_orders.values() if each.status == "live"]
        return orders, triggers, [str(each.size) for each in ledger.positions]

    async def fill(self, order_id):
        self._sandbox.fill(order_id)

    async def push_after(self, pause, control, *arguments):
        """Call one of the sandbox's controls. Once the client has answered its pushes, `reaction` has the time."""
        self._stopwatch.push_after(pause, partial(getattr(self._sandbox, control), *arguments))

    async def reaction(self):
        return self._stopwatch.microseconds


async def main():
    exchange = Exchange()
    while line := await asyncio.to_thread(sys.stdin.readline):
        command, *arguments = json.loads(line)
        print(json.dumps(await getattr(exchange, command)(*arguments)), flush=True)


if __name__ == "__main__":
    asyncio.run(main())
