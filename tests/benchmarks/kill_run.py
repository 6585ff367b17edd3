"""Kills a trading bot again and again with SIGKILL, then holds all that it logged against the sandbox's ledger."""

import argparse
import asyncio
import json
import multiprocessing
import os
import random
import signal
import statistics
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from bitget_client import NoRateLimiter, OrderTracker
from bitget_client.sandbox import Sandbox
from tests.benchmarks.fault_run.accounts import (
    ACCOUNTS,
    add_reading_options,
    chosen_readings,
    draw_readings,
    report_each,
    with_flags,
)
from tests.benchmarks.kill_bot import MIDDLE, STEP, SYMBOL, nursery
from tests.benchmarks.kill_checks import BALANCE, Checks

MARKET = {"product_type": "USDT-FUTURES", "margin_mode": "crossed"}
TRACKER = {"interval": 0.2, "max_lag": 0.1, "confirm_timeout": 2, "keep_finished": 50}
CASES = [*ACCOUNTS, ("classic", "spot"), ("unified", "spot")]
CALM_EVERY = 10
"""After so many kills one bot lives to its end, and what it leaves is checked."""


class Run:
    def __init__(self, sandbox, folder, connection, seed, *, with_journal, is_spot):
        self.sandbox, self.connection, self.random = sandbox, connection, random.Random(seed)
        self.log = folder / "log"
        self.log.touch()
        self.unread, self.step, self.starts = self.log.open("r+b"), 0, 0
        self.counts, self.problems = Counter(), []
        memory = {"journal": folder / "journal.db"} if with_journal else {}
        client = {"credentials": sandbox.credentials, "rest_url": sandbox.rest_url, "ws_url": sandbox.ws_url}
        via = (
            random.Random(f"{seed} {sandbox.account} {is_spot}").choice(["rest", "socket"]) if with_journal else "rest"
        )
        tracker = TRACKER | memory | {"via": via} | ({} if is_spot else MARKET)
        self.life = {"client": client, "tracker": tracker, "log": self.log, "seed": seed, "is_spot": is_spot}
        self.checks = Checks(sandbox.ledger, self.log, is_spot=is_spot)

    def follow_log(self):
        """A write that crosses a page of the file can be seen half done, so only whole lines are taken."""
        *lines, unfinished = self.unread.read().split(b"\n")
        self.unread.seek(-len(unfinished), os.SEEK_CUR)
        for kind, *rest in map(json.loads, lines):
            self.starts += kind == "ready"
            self.step = rest[0] + 1 if kind == "step" else self.step

    def begin_life(self, *, is_last):
        self.follow_log()
        self.unread.truncate()  # a line that the kill cut short
        self.connection.send(self.life | {"step": self.step, "is_last": is_last})

    async def until(self, condition, seconds):
        deadline = time.monotonic() + seconds
        while not condition() and time.monotonic() < deadline:  # noqa: ASYNC110
            await asyncio.sleep(0.002)
        return condition()

    async def answer(self):
        if not await self.until(self.connection.poll, 120):
            raise TimeoutError("the bot did not end")
        return self.connection.recv()

    def move_market(self):
        self.sandbox.set_price(SYMBOL, MIDDLE + self.random.randint(-100, 100))
        resting = [row for row in self.checks.orders.values() if row.is_open and row.remaining > 60 * STEP]
        if resting and self.random.random() < 0.5:
            self.sandbox.fill(self.random.choice(resting).order_id, STEP * self.random.randint(10, 50))

    async def kill_one(self, aimed):
        """A fifth die while they start, a quarter between a write and its reply, and the rest at any time."""
        faults, roll = self.sandbox.faults, 0.3 if aimed else self.random.random()
        self.begin_life(is_last=False)
        starts = self.starts
        if roll < 0.2:
            await asyncio.sleep(self.random.uniform(0, 0.08))
        else:
            await self.until(lambda: self.follow_log() or self.starts > starts, 30)
            getattr(faults, self.random.choice(["drop_push", "duplicate_push", "drop_reply", "outcome_unknown"]))()
            self.move_market()
            if roll < 0.45:
                delays = faults.fired["delay"]
                for path in ("place_order", "place_orders", "place_order_via_socket"):
                    faults.delay(0.05, path, applied=self.random.random() < 0.7)
                self.counts["kills before a reply"] += await self.until(lambda: faults.fired["delay"] > delays, 1)
            else:
                await asyncio.sleep(self.random.uniform(0, 0.2))
        self.connection.send("kill")
        if (code := await self.answer()) != -signal.SIGKILL:
            self.problems.append(f"the bot ended by itself, with code {code}")
        self.counts["kills"] += 1
        faults.clear()
        if aimed:  # or Bitget's lists would mostly show the order to the next bot
            faults.lag_lists(times=None, seconds=5)
        self.move_market()

    async def live_calmly(self):
        await asyncio.sleep(0.1)  # for a request that is still held back
        self.begin_life(is_last=True)
        self.connection.send("wait")
        if code := await self.answer():
            self.problems.append(f"a bot that was left alone ended with code {code}")
        self.problems += self.checks.differences()


async def kill_run(account, mode, *, kills, seed, readings=None, with_journal=True, aimed=False):
    """Returns what went wrong, and counts of what happened. It stops early once an order has been doubled.

    `mode` is a position mode, or `spot`. With `aimed`, most kills fall between a write and its reply. Lists lag.
    """
    readings = draw_readings(account, mode, seed) if readings is None else readings
    options = {"balance": BALANCE, "readings": readings} | ({} if mode == "spot" else {"position_mode": mode})
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe()
    process = context.Process(target=nursery, args=[theirs], daemon=True)
    with tempfile.TemporaryDirectory() as folder:
        async with Sandbox(account=account, **options) as sandbox:
            run = Run(sandbox, Path(folder), ours, seed, with_journal=with_journal, is_spot=mode == "spot")
            process.start()
            try:
                run.begin_life(is_last=True)
                await run.answer()
                while run.counts["kills"] < kills and not (run.problems or run.checks.doubled()):
                    # A bot that always dies at its first write never gets past a step whose order rests.
                    await run.kill_one(aimed and run.counts["kills"] % 4 != 3)
                    if with_journal and run.counts["kills"] % CALM_EVERY == 0:
                        await run.live_calmly()
                await run.live_calmly()
                ours.send(None)
            finally:
                run.unread.close()
                process.terminate()
                process.join()
            counts = {"via": run.life["tracker"]["via"], **run.counts, **run.checks.counts, "steps": run.step}
            return with_flags(run.problems, seed, readings), counts | {"orders": len(run.checks.orders)}


async def consume(feed):
    async for _ in feed:
        pass


async def journal_cost(orders=1000):
    """The median time to place a market order on the sandbox, in ms, and the file's growth in bytes for each."""
    with tempfile.TemporaryDirectory() as folder:
        path, medians = Path(folder) / "journal.db", []
        for journal in (None, path):
            async with (
                Sandbox(balance=10**9) as sandbox,
                sandbox.client(rate_limiter=NoRateLimiter()) as client,
                OrderTracker(client, **MARKET, journal=journal, positions=True) as tracker,
            ):
                times, feeds = [], [asyncio.create_task(consume(each)) for each in (tracker.changes(), tracker.fills())]
                for number in range(orders):
                    began = time.perf_counter()
                    order = await tracker.open_position(SYMBOL, "long", size="0.01", client_oid=f"{number:032}")
                    times.append(time.perf_counter() - began)
                    await tracker.wait(order.order_id)
                medians.append(statistics.median(times) * 1000)
            await asyncio.gather(*feeds)
        return *medians, path.stat().st_size / orders


def run_one(account, mode, seed, arguments):
    options = {"kills": -(-arguments.kills // len(CASES)), "with_journal": not arguments.no_journal}
    options |= {"seed": seed, "readings": chosen_readings(account, mode, seed, arguments)}
    began = time.monotonic()
    problems, counts = asyncio.run(kill_run(account, mode, **options))
    return problems, counts | {"seconds": round(time.monotonic() - began)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=1_000, help="for each seed, shared among the accounts and modes")
    add_reading_options(parser)
    parser.add_argument("--no-journal", action="store_true", help="show that the run then fails")
    arguments = parser.parse_args()
    failed = report_each(run_one, [(*case, seed) for seed in arguments.seed for case in CASES], arguments, workers=2)
    plain, journalled, size = asyncio.run(journal_cost())
    print(f"Placing takes {plain:.2f} ms without a journal and {journalled:.2f} ms with one; {size:.0f} bytes an order")
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
