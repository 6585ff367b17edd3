"""Building and signing a request, and a whole REST call."""

import base64
import contextlib
import hmac
import json
import time
from functools import partial

import aiohttp
import msgspec

from bitget_client import Client, LocalRateLimiter
from bitget_protocol import api, futures
from tests.benchmarks.harness import OURS, Case, Contender, Target, calling, expect, fastest_pass
from tests.benchmarks.lab import CREDENTIALS, KEYS
from tests.benchmarks.payloads import MARKET, TRIGGER_ORDER
from tests.benchmarks.server import PENDING, PLACED

BARE = "bare aiohttp"
BY_HAND = "aiohttp, signing and parsing"
TIMEOUT = aiohttp.ClientTimeout(total=10)
PATH = "/api/v2/mix/order/place-plan-order"
ORDER = {
    "plan_type": "normal_plan",
    "symbol": "BTCUSDT",
    "product_type": MARKET,
    "margin_mode": "isolated",
    "margin_coin": "USDT",
    "size": "0.01",
    "price": "24000",
    "trigger_price": "24100",
    "trigger_type": "mark_price",
    "side": "buy",
    "trade_side": "open",
    "order_type": "limit",
}
QUERY = {"product_type": MARKET, "symbol": "BTCUSDT"}


def signed_order(body, headers):
    """The order in a body, provided that its signature is right."""
    message = f"{headers[api.TIMESTAMP_HEADER]}POST{PATH}".encode() + body
    expect(headers[api.SIGNATURE_HEADER], base64.b64encode(hmac.digest(KEYS[1].encode(), message, "sha256")).decode())
    return {key: value for key, value in json.loads(body).items() if key != "clientOid"}


def signer():
    return Client(CREDENTIALS)._aiohttp.rest.headers


def signing_contenders(lab):
    count, headers = 10 if lab.small else 200, signer()

    def build(order):
        request = futures.requests.place_trigger_order(**order)
        return request.body, headers(request)

    yield calling(OURS, build, [ORDER] * count, lambda _, built: signed_order(*built), lambda _: TRIGGER_ORDER)
    if lab.peers:
        exchange, _ = lab.start(lab.peers.ccxt_exchange())
        yield calling(
            "ccxt",
            partial(exchange.sign, PATH.removeprefix("/api/"), ["private", "mix"], "POST"),
            [TRIGGER_ORDER] * count,
            lambda _, built: signed_order(built["body"].encode(), built["headers"]),
            lambda _: TRIGGER_ORDER,
        )


def our_client(url):
    # With this margin the limiter keeps all its books, and never has to wait.
    return Client(CREDENTIALS, rest_url=url, rate_limiter=LocalRateLimiter(margin=-3600))


@contextlib.asynccontextmanager
async def our_placing(url):
    async def place():
        return (await client.futures.place_trigger_order(**ORDER)).order_id

    async with our_client(url) as client:
        yield place


@contextlib.asynccontextmanager
async def our_reading(url):
    async def read():
        return (await client.futures.get_pending_orders(**QUERY)).end_id

    async with our_client(url) as client:
        yield read


@contextlib.asynccontextmanager
async def bare_calling(request, url):
    """Sends the same bytes and headers, made once beforehand, and reads the reply without parsing it."""
    target, headers, body = url + request.target, signer()(request), request.body or None

    async def call():
        async with session.request(request.method, target, data=body, headers=headers) as response:
            return await response.read()

    async with aiohttp.ClientSession(timeout=TIMEOUT) as session:
        yield call


@contextlib.asynccontextmanager
async def calling_by_hand(request, url):
    """The least that a working client does: encode, sign and parse, with no checks and no types."""
    target, constant, secret = url + request.target, signer()(request), KEYS[1].encode()

    async def call():
        body = msgspec.json.encode(request.params) if request.body else b""
        timestamp = str(time.time_ns() // 1_000_000)
        digest = hmac.digest(secret, f"{timestamp}{request.method}{request.signed_target}".encode() + body, "sha256")
        headers = constant | {api.TIMESTAMP_HEADER: timestamp, api.SIGNATURE_HEADER: base64.b64encode(digest).decode()}
        async with session.request(request.method, target, data=body or None, headers=headers) as response:
            return msgspec.json.decode(await response.read())

    async with aiohttp.ClientSession(timeout=TIMEOUT) as session:
        yield call


def baselines(lab, request, reply):
    yield caller(lab, BARE, partial(bare_calling, request), reply)
    yield caller(lab, BY_HAND, partial(calling_by_hand, request), json.loads(reply))


def caller(lab, name, context, expected, loop_factory=None):
    call, run = lab.start(context(lab.rest_url), loop_factory)
    count = 2 if lab.small else 20

    async def call_often():
        for _ in range(count):
            await call()

    return Contender(
        name, lambda: expect(run(call()), expected), partial(fastest_pass, lambda: run(call_often()), count)
    )


def placing_contenders(lab):
    order_id = json.loads(PLACED)["data"]["orderId"]
    yield caller(lab, OURS, our_placing, order_id)
    if lab.peers:
        yield caller(lab, f"{OURS} on uvloop", our_placing, order_id, lab.peers.new_uvloop)
    yield from baselines(lab, futures.requests.place_trigger_order(**ORDER), PLACED)
    if lab.peers:
        yield caller(lab, "ccxt", lab.peers.ccxt_placing, order_id)
        yield caller(lab, "typed-bitget", lab.peers.typed_placing, order_id)
        yield caller(lab, "pybotters", lab.peers.pybotters_placing, order_id)


def reading_contenders(lab):
    yield caller(lab, OURS, our_reading, json.loads(PENDING)["data"]["endId"])
    yield from baselines(lab, futures.requests.get_pending_orders(**QUERY), PENDING)


NEAR_BARE = (Target(BARE, within=1.25), Target(BY_HAND, within=1.25))
CASES = [
    Case(
        "sign",
        "Validate, build and sign a trigger order",
        "µs an order",
        signing_contenders,
        (Target("ccxt", faster=1),),
        rounds=100,
        charted=True,
    ),
    Case("post", "Place a trigger order over REST", "µs a call", placing_contenders, NEAR_BARE, 100, charted=True),
    Case("get", "Read one pending order over REST", "µs a call", reading_contenders, NEAR_BARE, rounds=200),
]
