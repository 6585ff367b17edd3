"""Talks to the sandbox without our client, to see the wire as it is."""

import base64
import contextlib
import hmac
import json
import time

import aiohttp
import yarl

from bitget_client.sandbox import Sandbox

ORDERS = {"instType": "USDT-FUTURES", "channel": "orders", "instId": "default"}
NEW_ORDER = {
    "symbol": "BTCUSDT",
    "productType": "usdt-futures",
    "marginMode": "crossed",
    "marginCoin": "USDT",
    "size": "1",
    "price": "23000",
    "side": "buy",
    "orderType": "limit",
}


class Raw:
    def __init__(self, sandbox, session):
        self.sandbox, self.session = sandbox, session

    def sign(self, text):
        return base64.b64encode(hmac.digest(self.sandbox.credentials.secret.encode(), text.encode(), "sha256")).decode()

    async def send(self, method, target, body="", *, signed=None, age=0, headers=()):
        timestamp, keys = str(int((time.time() - age) * 1000)), self.sandbox.credentials
        body = body if isinstance(body, str) else json.dumps(body)
        headers = {
            "ACCESS-KEY": keys.key,
            "ACCESS-PASSPHRASE": keys.passphrase,
            "ACCESS-TIMESTAMP": timestamp,
            "ACCESS-SIGN": self.sign(f"{timestamp}{method}{signed or target}{body}"),
            "Content-Type": "application/json",
            **dict(headers),
        }
        url = yarl.URL(self.sandbox.rest_url + target, encoded=True)
        async with self.session.request(method, url, data=body or None, headers=headers) as self.response:
            return await self.response.json()

    async def get(self, target, **options):
        return await self.send("GET", target, **options)

    async def place(self, **changes):
        return await self.send("POST", "/api/v2/mix/order/place-order", NEW_ORDER | changes)

    def login_frame(self, **changes):
        timestamp, keys = str(int(time.time())), self.sandbox.credentials
        arg = {"apiKey": keys.key, "passphrase": keys.passphrase, "timestamp": timestamp}
        return {"op": "login", "args": [arg | {"sign": self.sign(f"{timestamp}GET/user/verify")} | changes]}

    async def connect(self, path="/v2/ws/private", *, login=True, subscribe=None):
        socket = await self.session.ws_connect(self.sandbox.ws_url + path)
        if login and path.endswith("private"):
            assert (await ask(socket, self.login_frame()))["code"] == 0
        if subscribe:
            assert (await ask(socket, {"op": "subscribe", "args": [subscribe]}))["event"] == "subscribe"
        return socket


async def ask(socket, frame):
    await socket.send_str(frame if isinstance(frame, str) else json.dumps(frame))
    return await socket.receive_json()


async def drain(socket):
    """All that was sent so far: a pong cannot overtake it."""
    await socket.send_str("ping")
    frames = []
    while (text := await socket.receive_str()) != "pong":
        frames.append(json.loads(text))
    return frames


@contextlib.asynccontextmanager
async def talking(**options):
    async with Sandbox(**options) as sandbox, aiohttp.ClientSession() as session:
        yield Raw(sandbox, session)
