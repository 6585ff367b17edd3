"""A server that does exactly what a test scripts, however wrong. The sandbox is the well-behaved one."""

import asyncio
import json
import time
from dataclasses import dataclass, field

from aiohttp import WSMsgType, web

from bitget_client import Client, Credentials, NoRateLimiter

KEY, SECRET, PASSPHRASE = "bg_key_0123456789", "secret-0123456789", "passphrase-0123456789"
CREDENTIALS = Credentials(KEY, SECRET, PASSPHRASE)

TRIGGER = {
    "plan_type": "normal_plan",
    "symbol": "BTCUSDT",
    "product_type": "USDT-FUTURES",
    "margin_mode": "isolated",
    "margin_coin": "USDT",
    "size": "0.01",
    "side": "buy",
    "order_type": "market",
    "trigger_price": "24100",
    "trigger_type": "mark_price",
}
PENDING = {"plan_type": "normal_plan", "product_type": "USDT-FUTURES"}


def ok(data=None):
    return lambda request: web.json_response({"code": "00000", "msg": "success", "data": data})


def refuse(code, status=400, msg="refused", **extra):
    return lambda request: web.json_response({"code": code, "msg": msg, "data": None, **extra}, status=status)


def raw(body, status=200, **headers):
    return lambda request: web.Response(body=body, status=status, headers=headers)


def drop(request):
    request.transport.abort()
    return web.Response()


async def stall(request):
    await asyncio.Event().wait()


async def until(condition):
    async with asyncio.timeout(30):
        while not condition():  # noqa: ASYNC110
            await asyncio.sleep(0.005)


def order_push(order_id, inst_id="default", **row):
    return {
        "action": "snapshot",
        "arg": {"instType": "USDT-FUTURES", "channel": "orders", "instId": inst_id},
        "data": [{"orderId": str(order_id), "instId": "BTCUSDT", "status": "live", **row}],
        "ts": 1,
    }


@dataclass
class Seen:
    method: str
    target: str
    headers: dict
    body: bytes
    at: float


@dataclass
class Line:
    path: str
    socket: web.WebSocketResponse
    request: web.Request
    frames: list = field(default_factory=list)
    sizes: list = field(default_factory=list)
    open: bool = True

    def ops(self, op):
        return [frame for frame in self.frames if isinstance(frame, dict) and frame["op"] == op]

    async def send(self, frame):
        await self.socket.send_str(frame if isinstance(frame, str) else json.dumps(frame, separators=(",", ":")))

    def cut(self):
        self.request.transport.abort()


class Peer:
    """`replies` answer REST requests in turn; the last one repeats. `on[op]` replaces the answer to a socket op."""

    def __init__(self):
        self.replies = [ok()]
        self.clock = None
        self.requests = []
        self.lines = []
        self.on = {}

    async def __aenter__(self):
        app = web.Application()
        app.router.add_get("/{generation}/ws/{access}", self._socket)
        app.router.add_route("*", "/{tail:.*}", self._rest)
        self._runner = web.AppRunner(app, handler_cancellation=True, shutdown_timeout=0.1)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        return self

    async def __aexit__(self, *exc_info):
        await self._runner.cleanup()

    def client(self, credentials=CREDENTIALS, **options):
        defaults = {"backoff": 0.005, "rate_limiter": NoRateLimiter(), "rest_url": self.url}
        return Client(credentials, **defaults | {"ws_url": self.url.replace("http", "ws")} | options)

    async def _rest(self, request):
        if request.path == "/api/v2/public/time" and self.clock:
            return self.clock(request)
        seen = Seen(request.method, request.raw_path, request.headers, await request.read(), time.monotonic())
        self.requests.append(seen)
        response = (self.replies.pop(0) if len(self.replies) > 1 else self.replies[0])(request)
        return await response if asyncio.iscoroutine(response) else response

    async def _socket(self, request):
        socket = web.WebSocketResponse()
        await socket.prepare(request)
        line = Line(request.path, socket, request)
        self.lines.append(line)
        try:
            async for message in socket:
                assert message.type is WSMsgType.TEXT
                frame = message.data if message.data == "ping" else json.loads(message.data)
                line.frames.append(frame)
                line.sizes.append(len(message.data))
                await self.on.get("ping" if frame == "ping" else frame["op"], answer)(line, frame)
        finally:
            line.open = False
        return socket


async def answer(line, frame):
    if frame == "ping":
        await line.send("pong")
    elif frame["op"] == "login":
        await line.send({"event": "login", "code": 0})
    else:
        for arg in frame["args"]:
            await line.send({"event": frame["op"], "arg": arg})


async def ignore(line, frame):
    pass


def error(code, msg="refused"):
    return lambda line, frame: line.send({"event": "error", "code": code, "msg": msg})
