"""Spot orders and trigger orders, alone and in batches. The fills that are reported must add up to the balances."""

import asyncio
import contextlib
import itertools
from collections import Counter
from decimal import Decimal

from bitget_client import BitgetError, OutcomeUnknown
from bitget_client.tracker import SpotTracker
from tests.benchmarks.fault_run.faults import KINDS, LEAST_MAX_LAG, arm, lag_apart

SYMBOL, MIDDLE, STEP = "ETHUSDT", 2_000, Decimal("0.0001")


async def spot(stage, *, count, patience=60):
    stage.sandbox.set_spot_balance("ETH", 10**6)
    await stage.start_tracker(SpotTracker, interval=0.4, confirm_timeout=1, max_lag=LEAST_MAX_LAG)
    run = Spot(stage)
    for _ in range(count):
        await run.play_round()
    await stage.calm_down()
    await stage.until(lambda: not any(run.differences()), patience)
    stage.problems += [*run.differences(), *run.misplacements()]
    stage.counts.update({"orders": len(run.ledger.spot_orders), "trigger orders": len(run.ledger.spot_trigger_orders)})


def add_to_balances(balances, side, size, quote_size, fee, fee_coin):
    sign = 1 if side == "buy" else -1
    balances["ETH"] += sign * size
    balances["USDT"] -= sign * quote_size
    balances[fee_coin] -= fee


class Spot:
    def __init__(self, stage):
        self.stage, self.tracker, self.dice, self.ledger = stage, stage.tracker, stage.dice, stage.ledger
        self.price, self.serials = MIDDLE, itertools.count(100)
        self.balances, self.endings, self.outcomes = self.ledger.spot_balances, Counter(), {}
        self.finished = {}  # as they were last reported, since a long run has more than the tracker keeps
        stage.start(self.listen(), may_wait=True)
        stage.start(self.listen_to_fills(), may_wait=True)

    async def listen(self):
        async for change in self.stage.changes:
            self.endings[change.order.order_id] += change.finished
            if change.order.is_final:
                self.finished[change.order.order_id] = change.order

    async def listen_to_fills(self):
        async for fill in self.tracker.fills():
            add_to_balances(self.balances, fill.side, fill.size, fill.quote_size, fill.fee, fill.fee_coin)

    async def play_round(self):
        stage, dice = self.stage, self.dice
        stage.faults.clear()
        lag_apart(stage.faults, dice)
        for _ in range(30):
            if dice.random() < 0.2:
                arm(stage.faults, dice, dice.choice([kind for kind in KINDS if kind != "lag_lists"]))
            for _ in range(dice.choice([1, 1, 1, 4])):
                stage.start(self.place(next(self.serials)))
            self.disturb()
            await asyncio.sleep(dice.choice([0.002, 0.01, 0.05]))

    def disturb(self):
        stage, dice, roll = self.stage, self.dice, self.dice.random()
        target = dice.choice(self.tracker.open_orders or [None])
        if roll < 0.2:
            self.price = MIDDLE + dice.randint(-20, 20)
            stage.sandbox.set_price(SYMBOL, self.price)
        elif roll < 0.25:
            stage.start(self.cancel(self.tracker.cancel_all(SYMBOL)))
        elif target and roll < 0.45:
            stage.start(self.cancel(asyncio.gather(self.tracker.cancel(target.order_id))))
        elif target and roll < 0.7:
            stage.start(self.amend(target))
        elif (row := target and self.ledger.spot_orders.get(target.order_id)) and row.is_open:
            stage.sandbox.fill(row.order_id, min(row.remaining, STEP * dice.randint(1, 60)))

    async def place(self, serial):
        dice, side = self.dice, self.dice.choice(["buy", "sell"])
        away, size = dice.randint(1, 20) * (1 if side == "buy" else -1), {"size": serial * STEP}
        at_market = {"spend": 50} if side == "buy" else size
        resting = size | {"price": self.price - away}
        terms = dice.choice([size, at_market, resting, resting, at_market | {"trigger_price": self.price + away}])
        client_oid = f"own-{serial}"
        try:
            self.outcomes[client_oid] = (
                await getattr(self.tracker, side)(SYMBOL, **terms, client_oid=client_oid)
            ).order_id
        except OutcomeUnknown:
            self.stage.counts["not found so far"] += 1
        except BitgetError as error:
            self.stage.counts[f"placing raised {type(error).__name__}"] += 1
            self.outcomes[client_oid] = None

    async def cancel(self, cancelling):
        with contextlib.suppress(BitgetError):
            for order in await cancelling:
                self.stage.counts["cancels"] += 1
                if (row := self.records()[order.order_id]).is_open or order.status != status_of(row):
                    self.stage.problems.append(f"cancelling gave {order}, but the ledger has {row}")

    async def amend(self, order):
        name = "trigger_price" if order.is_trigger else "price"
        price = (getattr(order, name) or MIDDLE) + self.dice.choice([-1, 1])
        with contextlib.suppress(BitgetError):
            changed = await self.tracker.amend(order.order_id, **{name: price})
            self.stage.counts["amends"] += 1
            if not changed.is_final and getattr(changed, name) != price:
                self.stage.problems.append(f"amending to {price} gave {changed}")

    def records(self):
        return {**self.ledger.spot_orders, **self.ledger.spot_trigger_orders}

    def differences(self):
        for order_id, row in self.records().items():
            order = self.tracker.get(order_id) or self.finished.get(order_id)
            true = status_of(row), getattr(row, "filled_size", 0)
            if order is None or (order.status, order.filled_size) != true:
                yield f"the ledger has {row}, but the view has {order}"
            elif self.endings[order_id] != (not row.is_open):
                yield f"{order} was reported as finished {self.endings[order_id]} times"
        if self.balances != self.ledger.spot_balances:
            yield f"the balances are {self.ledger.spot_balances}, but the fills add up to {self.balances}"
        yield from self.tracker.doubts

    def misplacements(self):
        placed = {}
        for row in self.records().values():
            if not getattr(row, "trigger_id", None) and placed.setdefault(row.client_oid, row.order_id) != row.order_id:
                yield f"{row.client_oid} was placed twice"
        for client_oid, order_id in self.outcomes.items():
            if placed.get(client_oid) != order_id:
                yield f"placing {client_oid} gave {order_id}, but the ledger has {placed.get(client_oid)}"


def status_of(row):
    return row.status.replace("executed", "fired")
