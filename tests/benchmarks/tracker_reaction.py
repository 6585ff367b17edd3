"""From the sandbox's push to the arrival of the order with which a tracker answers it."""

import contextlib
import importlib
import itertools
from decimal import Decimal
from functools import partial

from bitget_client import OrderTracker
from tests.benchmarks.distant_sandbox import PRICE, DistantSandbox
from tests.benchmarks.harness import OURS, Contender, Target, expect, percentile
from tests.benchmarks.payloads import MARKET
from tests.benchmarks.tracker_jobs import SYMBOL, client_at, on_both

_PAUSE = 0.06  # the contenders take turns, so each stays within Bitget's ten orders a second
_UNLIMITED = "ccxt, limiter off"
_FILL, _BID = Decimal("0.002"), PRICE // 2

# An answerer is an async context that gives `answer(sign)`. That awaits the push with this filled size or last price,
# places an order, and returns the order's id.


@contextlib.asynccontextmanager
async def our_answering(push, account, urls, price):
    async def after_fill(filled_size):
        while (await anext(changes)).order.filled_size != filled_size:
            pass
        return await order()

    async def after_ticker(last_price):
        while getattr((await anext(tickers)).data[0], last) != last_price:
            pass
        return await order()

    async def order():
        return (await tracker.open_position(SYMBOL, "long", size=1, price=price)).order_id

    async with (
        client_at(urls) as client,
        OrderTracker(client, product_type=MARKET, margin_mode="crossed", via="socket") as tracker,
    ):
        if push == "fill":
            changes = tracker.changes()
            yield after_fill
            return
        if account == "classic":
            stream, last = client.futures.watch_ticker(inst_type=MARKET, inst_id=SYMBOL), "last_pr"
        else:
            stream, last = client.uta.watch_ticker(inst_type=MARKET, symbol=SYMBOL), "last_price"
        async with stream as tickers:
            yield after_ticker


def reactor(name, answering, push, account, lab):
    """Each has a sandbox of its own. Its clock starts once the sandbox has done its work."""
    sandbox, rounds = DistantSandbox(lab), itertools.count(1)
    urls = sandbox.open(account, None, 1, 0, 1)
    [entry] = sandbox.holdings()[0]
    answer, run = lab.start(answering(push, account, urls, _BID))

    def microseconds(pause):
        number = next(rounds)
        if push == "fill":
            sandbox.push_after(pause, "fill", entry, str(_FILL))
        else:
            sandbox.push_after(pause, "set_price", SYMBOL, PRICE + number)
        order_id = run(answer(number * _FILL if push == "fill" else PRICE + number))
        took = sandbox.reaction()
        expect(Decimal(sandbox.holdings()[0][order_id]), _BID)
        return [took]

    def warm_up():
        for _ in range(1 if lab.small else 10):
            microseconds(0.01)

    return Contender(name, warm_up, partial(microseconds, 0.01 if lab.small else _PAUSE))


def contenders(push, account, lab):
    yield reactor(OURS, our_answering, push, account, lab)
    if lab.peers:
        peers = importlib.import_module("tests.benchmarks.tracker_peers")
        for name, is_limited in (("ccxt", True), (_UNLIMITED, False)):
            yield reactor(name, partial(peers.ccxt_answering, is_limited), push, account, lab)


def cases(name, title, push):
    targets, median = (Target("ccxt", within=0.5), Target(_UNLIMITED, within=0.5)), partial(percentile, 50)
    return on_both(name, title, "µs at p50", partial(contenders, push), targets, summary=median)


CASES = [
    *cases("react-tracker", 'From a fill\'s pushes to an order with `via="socket"`', "fill"),
    *cases("react-ticker", "From a ticker's push to such an order", "ticker"),
]
