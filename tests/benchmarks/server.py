"""The other end, in a process of its own: canned REST replies, and pushes on command. It checks nothing.

It prints its port, then reads lines of `CLIENT COUNT PAUSE`. A client names itself in the first part of its path.
"""

import asyncio
import functools
import itertools
import json
import sys
import time
from collections import defaultdict

from aiohttp import web

from tests.benchmarks.payloads import Wire, compact, push, reply

PLACED = reply({"orderId": "1000000000000000001", "clientOid": "1000000000000000002"})
PENDING = Wire().page(Wire().pending_order, 1)
_STAMP = b"#" * 19


def framed(message):
    return b"\x81\x7e" + len(message).to_bytes(2) + message


@functools.cache
def frames(count, symbols):
    """Tickers for the symbols, or orders with room for a stamp that makes their ids new."""
    wire = Wire()
    if symbols != ("default",):
        cycle = itertools.islice(itertools.cycle(symbols), count)
        return [framed(push("ticker", [wire.ticker(symbol, "BTCUSDT")], symbol)) for symbol in cycle]
    ids = ({"orderId": f"{_STAMP.decode()}{number}", "clientOid": _STAMP.decode()} for number in range(count))
    return [framed(push("orders", [wire.order_update() | each])) for each in ids]


def stamped(data):
    return data.replace(_STAMP, b"%019d" % time.monotonic_ns())


class Server:
    def __init__(self):
        self.symbols = defaultdict(lambda: defaultdict(list))  # by client and transport

    async def rest(self, request):
        await request.read()
        return web.Response(body=PLACED if request.method == "POST" else PENDING, content_type="application/json")

    async def socket(self, request):
        socket, transport = web.WebSocketResponse(compress=False), request.transport
        await socket.prepare(request)
        symbols = self.symbols[request.match_info["client"]]
        async for message in socket:
            if message.data == "ping":
                await socket.send_str("pong")
                continue
            sent = json.loads(message.data)
            for arg in sent["args"]:
                if sent["op"] == "subscribe":
                    symbols[transport].append(arg["instId"])
                answer = {"code": 0} if sent["op"] == "login" else {"arg": arg}
                await socket.send_str(compact({"event": sent["op"]} | answer).decode())
        symbols.pop(transport, None)
        return socket

    async def send(self, client, count, pause):
        while not self.symbols[client]:  # noqa: ASYNC110 - only until a peer's first subscription
            await asyncio.sleep(0.001)
        total = sum(map(len, self.symbols[client].values()))
        for transport, symbols in self.symbols[client].items():
            share = frames(count * len(symbols) // total, tuple(symbols))
            # One write, so that how much a client reads at once does not depend on who is scheduled.
            for data in share if pause else [b"".join(share)]:
                await asyncio.sleep(pause)
                transport.write(stamped(data))


async def main():
    server, app = Server(), web.Application()
    app.router.add_get("/{client}/v2/ws/{access}", server.socket)
    app.router.add_route("*", "/api/{path:.*}", server.rest)
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=0)
    await runner.setup()
    await web.TCPSite(runner, "127.0.0.1", 0).start()
    print(runner.addresses[0][1], flush=True)
    while line := await asyncio.to_thread(sys.stdin.readline):
        client, count, pause = line.split()
        await server.send(client, int(count), float(pause))
    await runner.cleanup()


if __name__ == "__main__":
    asyncio.run(main())
