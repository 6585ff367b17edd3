"""The order tracker's jobs on a distant sandbox, with default options and each client's own rate limiter on."""

import asyncio
import contextlib
import importlib
import statistics
import tempfile
import time
from decimal import Decimal
from functools import partial
from pathlib import Path

from bitget_client import Client, LocalRateLimiter, NoRateLimiter, OrderTracker
from bitget_client.sandbox import Sandbox
from tests.benchmarks.distant_sandbox import PRICE, DistantSandbox, symbols
from tests.benchmarks.harness import OURS, Case, Contender, Target, calling, expect
from tests.benchmarks.lab import CREDENTIALS
from tests.benchmarks.payloads import MARKET

ROUND_TRIP = 0.05
JOURNAL, GOAL = "with a journal", "goal"
POSITIONS_GOAL = 2000  # µs: a third of what version 0.2.0 takes on the machine of the manual's figures
[SYMBOL] = symbols(1)


def client_at(urls):
    """With a limiter of its own, since each sample starts on a new sandbox."""
    return Client(CREDENTIALS, **urls, rate_limiter=LocalRateLimiter())


@contextlib.asynccontextmanager
async def tracking(urls, **options):
    async with (
        client_at(urls) as client,
        OrderTracker(client, product_type=MARKET, margin_mode="crossed", **options) as tracker,
    ):
        yield tracker


async def until(tracker, condition):
    changes = tracker.changes()
    while not condition():
        await anext(changes)


class Job:
    """One case's sandbox. Each sample opens it afresh, and checks what it holds afterwards."""

    def __init__(self, account, lab):
        self.account, self.sandbox, self.small = account, DistantSandbox(lab), lab.small
        self.round_trip = 0.001 if lab.small else ROUND_TRIP
        self.peers = lab.peers and importlib.import_module("tests.benchmarks.tracker_peers")
        self._folder = lab.enter_context(tempfile.TemporaryDirectory())

    def open(self, contracts=1, positions=0, orders=0):
        return self.sandbox.open(self.account, self.round_trip, contracts, positions, orders)

    def new_journal(self):
        return Path(tempfile.mkdtemp(dir=self._folder), "journal.db")

    def since(self, started):
        return (time.monotonic() - started) / self.round_trip

    async def rest(self):
        """So that no rate limit still counts the requests of the preparation."""
        await asyncio.sleep(0 if self.small else 1.1)

    def contender(self, name, work, *arguments):
        return Contender(name, lambda: None, lambda: asyncio.run(asyncio.wait_for(work(self, *arguments), 60)))


@contextlib.asynccontextmanager
async def our_requoting(new_journal, _, urls):
    async def requote(order_ids, prices):
        await asyncio.gather(*map(tracker.cancel, order_ids))
        placed = await asyncio.gather(*(tracker.open_position(SYMBOL, "long", size=1, price=at) for at in prices))
        return [order.order_id for order in placed]

    async with tracking(urls, journal=new_journal()) as tracker:
        yield requote


async def requote(job, requoting):
    prices = list(range(50, 90))
    async with requoting(job.account, job.open(orders=len(prices))) as work:
        old = list(job.sandbox.holdings()[0])
        await asyncio.sleep(4 * job.round_trip)
        started = time.monotonic()
        new = await work(old, prices)
        round_trips = job.since(started)
    expect({key: Decimal(at) for key, at in job.sandbox.holdings()[0].items()}, dict(zip(new, prices, strict=True)))
    return round_trips


def requoters(job):
    yield job.contender(OURS, requote, partial(our_requoting, lambda: None))
    yield job.contender(JOURNAL, requote, partial(our_requoting, job.new_journal))
    if job.peers:
        yield job.contender("ccxt", requote, job.peers.ccxt_requoting)


async def flatten(job):
    """Until the tracker has seen every entry end, and until the call returns."""

    async def entries_gone():
        await until(tracker, lambda: all(order.is_trigger for order in tracker.open_orders))
        return job.since(started)

    count = 2 if job.small else 20
    async with tracking(job.open(count, count, 5 * count)) as tracker:
        expect((len(tracker.positions), len(tracker.open_orders)), (count, 6 * count))
        await job.rest()
        started, watching = time.monotonic(), asyncio.create_task(entries_gone())
        await tracker.flatten()
        done = job.since(started)
        expect(job.sandbox.holdings(), [{}, [], []])
        return await watching, done


async def bracket(job):
    async def enter():
        started = time.monotonic()
        await tracker.open_position(SYMBOL, "long", size=1, price=PRICE - 1, stop_loss=90, take_profit=110)
        return job.since(started)

    async with tracking(job.open()) as tracker:
        await enter()
        await asyncio.sleep(4 * job.round_trip)
        round_trips = [await enter() for _ in range(5)]
    expect(len(job.sandbox.holdings()[0]), 6)
    return statistics.median(round_trips)


async def enter(job):
    """With a new client, which has yet to connect and to learn the kind of account."""
    urls = job.open(3, 3, 10)
    started = time.monotonic()
    async with tracking(urls) as tracker:
        round_trips = job.since(started)
        expect(([each.guarded_size for each in tracker.positions], len(tracker.open_orders)), ([1] * 3, 13))
    return round_trips


async def protect(job):
    def sizes():
        return [order.size for order in tracker.open_orders if order.kind == "take_profit"]

    async with tracking(job.open(positions=1, orders=1)) as tracker:
        [entry] = job.sandbox.holdings()[0]
        await tracker.protect(SYMBOL, "long", stop_loss=90, take_profits={110: "0.5", 120: "0.25"})
        await asyncio.sleep(4 * job.round_trip)
        changes = tracker.changes()
        job.sandbox.fill(entry)
        await anext(changes)
        started = time.monotonic()
        await until(tracker, lambda: sorted(sizes()) == [Decimal("0.5"), 1])
        round_trips = job.since(started)
    expect(sorted(map(Decimal, job.sandbox.holdings()[1])), [0, Decimal("0.5"), 1])
    return round_trips


@contextlib.asynccontextmanager
async def tracker_with_triggers(account, positions, stops):
    async with (
        Sandbox(account=account) as sandbox,
        sandbox.client(rate_limiter=NoRateLimiter()) as client,
    ):
        for symbol in symbols(positions):
            sandbox.add_contract(symbol, price=PRICE)
        async with OrderTracker(client, product_type=MARKET, margin_mode="crossed") as tracker:
            for symbol in symbols(positions):
                await tracker.wait((await tracker.open_position(symbol, "long", size=stops)).order_id)
                stop = partial(tracker.place_stop_loss, symbol, "long", size=1, trigger_price=90)
                await asyncio.gather(*(stop() for _ in range(stops)))
            await tracker.reconcile()
            yield tracker


def position_readers(account, lab):
    positions, stops = (2, 3) if lab.small else (100, 16)
    tracker, _ = lab.start(tracker_with_triggers(account, positions, stops))

    def guarded(_, held):
        return [each.guarded_size for each in held]

    yield calling(OURS, lambda _: tracker.positions, [None], guarded, lambda _: [stops] * positions)
    yield Contender(GOAL, lambda: None, lambda: POSITIONS_GOAL)


def on_both(name, title, unit, contenders, targets, **more):
    return [
        Case(name, f"{title}, Classic", unit, partial(contenders, "classic"), targets, **more),
        Case(f"{name}-unified", "The same, unified", unit, partial(contenders, "unified"), targets, **more),
    ]


def in_round_trips(name, title, contenders, goal, unit="round trips", **more):
    def with_goal(account, lab):
        return [*contenders(Job(account, lab)), Contender(GOAL, lambda: None, lambda: goal)]

    targets = Target(GOAL, within=1), Target(GOAL, within=1, ours=JOURNAL)
    return on_both(name, title, unit, with_goal, targets, rounds=2, **more)


def alone(work):
    return lambda job: [job.contender(OURS, work)]


def least(index, samples):
    return min(each[index] for each in samples)


CASES = [
    *in_round_trips("requote", "Cancel 40 orders and place 40", requoters, 4),
    *in_round_trips(
        "flatten",
        "`flatten()` of 20 positions, 100 orders and 20 stops",
        alone(flatten),
        (3, 30),
        "round trips until the entries are gone",
        summary=partial(least, 0),
        more_summaries={"round trips in all": partial(least, 1)},
    ),
    *in_round_trips("bracket", "An entry with a bracket, after the first", alone(bracket), 1.2),
    *in_round_trips("enter", "Entering a tracker, with positions", alone(enter), 9),
    *in_round_trips("protect", "From a fill's push until `protect` has resized", alone(protect), 2),
    *on_both(
        "positions",
        "`tracker.positions`: 100, with 1,600 triggers",
        "µs",
        position_readers,
        (Target(GOAL, within=1),),
        rounds=20,
    ),
]
