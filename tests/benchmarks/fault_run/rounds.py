"""Small positions that open, flip and are stopped out in two contracts, while another program trades there too.

In each round every list and channel lags by a time of its own. Each round ends with `flatten`.
"""

import asyncio
import contextlib
import itertools
from collections import Counter

from bitget_client import BitgetError, OrderTracker
from bitget_client.tracker import NotFlat
from tests.benchmarks.fault_run.audit import Audit
from tests.benchmarks.fault_run.faults import KINDS, LEAST_MAX_LAG, arm, lag_apart
from tests.benchmarks.fault_run.promises import OTHERS_MARK, Promises, guarded
from tests.client.tracker.other_program import OtherProgram

MARGIN_MODES = {"BTCUSDT": "crossed", "NEWUSDT": "isolated"}
MIDDLE = 24_000
SETTINGS = {"product_type": "USDT-FUTURES", "margin_mode": "crossed", "interval": 0.4, "confirm_timeout": 1}
_FLATTENS_FAULTS = ("server_error", "rate_limit", "outcome_unknown", "drop_reply", "delay")


async def rounds(stage, **options):
    await play(stage, Rounds, **options)


async def play(stage, kind, *, count, patience=60, stop_at=None):
    """With `stop_at`, it ends early once a problem has those words."""
    stage.sandbox.add_contract("NEWUSDT", price=MIDDLE, price_step="0.1")
    await stage.start_tracker(OrderTracker, **SETTINGS, max_lag=LEAST_MAX_LAG)
    run = kind(stage, patience)
    for _ in range(count):
        await run.play_round()
        if stop_at and any(stop_at in problem for problem in stage.problems):
            return
    await run.audit.finish(patience)
    placings = Counter(row.client_oid for row in run.audit.records().values() if not getattr(row, "trigger_id", None))
    stage.problems += [f"{name} was placed {times} times" for name, times in placings.items() if times > 1]


class Rounds:
    def __init__(self, stage, patience):
        self.patience = patience
        self.stage, self.tracker, self.dice, self.ledger = stage, stage.tracker, stage.dice, stage.ledger
        self.audit, self.promises = Audit(stage), Promises(stage)
        self.other = OtherProgram(stage.calm_client, stage.account, stage.position_mode)
        self.prices = dict.fromkeys(MARGIN_MODES, MIDDLE)
        self.client_oids = (f"own-{serial}" for serial in itertools.count())

    async def play_round(self):
        stage, dice = self.stage, self.dice
        stage.faults.clear()
        lag_apart(stage.faults, dice)
        for _ in range(dice.randint(4, 24)):
            symbol, roll = dice.choice(list(MARGIN_MODES)), dice.random()
            if dice.random() < 0.2:
                arm(stage.faults, dice, dice.choice([kind for kind in KINDS if kind != "lag_lists"]))
            if roll < 0.15:
                self.move_market()
            elif roll < 0.4:
                await unless_refused(self.others_call(symbol))
            else:
                stage.start(unless_refused(self.own_call(symbol)))
            await asyncio.sleep(dice.choice([0, 0.002, 0.01, 0.05]))
        if dice.random() < 0.5:  # so that the tracker has had no time to hear of it
            await unless_refused(self.others_call(dice.choice(list(MARGIN_MODES))))
        await self.flatten(dice.choice([None, None, *MARGIN_MODES]))

    def move_market(self):
        for symbol in self.prices:
            self.prices[symbol] = MIDDLE + self.dice.randint(-60, 60)
            self.stage.sandbox.set_price(symbol, self.prices[symbol])

    def choose_terms(self, symbol):
        """Mostly the direction of a position that is there. Gives a price at a loss for it, and one at a profit."""
        held = [each.direction for each in self.ledger.positions if each.symbol == symbol]
        direction = self.dice.choice(["long", "short", *held, *held])
        gain = self.dice.randint(10, 150) * (1 if direction == "long" else -1)
        return direction, self.dice.randint(1, 3), self.prices[symbol] - gain, self.prices[symbol] + gain

    def own_call(self, symbol):
        tracker, dice, (direction, size, losing, winning) = self.tracker, self.dice, self.choose_terms(symbol)
        where, sized = (symbol, direction), {"size": size, "client_oid": dice.choice([None, next(self.client_oids)])}
        entry = sized | {"margin_mode": MARGIN_MODES[symbol]}
        calls = [
            lambda: tracker.open_position(*where, **entry),
            lambda: tracker.open_position(*where, **entry, stop_loss=losing),
            lambda: tracker.open_position(*where, **entry, stop_loss=losing, take_profit=winning),
            lambda: tracker.open_position(*where, **entry, price=losing, stop_loss=2 * losing - self.prices[symbol]),
            lambda: tracker.open_position(*where, **entry, trigger_price=winning),
            lambda: tracker.close_position(*where, size=dice.choice([None, size])),
            lambda: tracker.close_position(*where, **sized, price=winning),
            lambda: tracker.close_position(*where, **sized, trigger_price=losing),
            lambda: tracker.close_position(*where, **sized, trigger_price=winning, acts_as="take_profit"),
            lambda: tracker.place_stop_loss(*where, trigger_price=losing, size=dice.choice([None, size])),
            lambda: tracker.place_stop_loss(*where, trigger_price=losing, price=dice.choice([winning, losing])),
            lambda: tracker.place_trailing_stop(
                *where, **sized, trigger_price=dice.choice([None, winning]), callback_percent="0.3"
            ),
            lambda: self.quote(*where, losing),
            lambda: self.change_an_order(symbol),
            lambda: tracker.cancel_all(symbol),
        ]
        return dice.choice(calls)()

    async def quote(self, symbol, direction, price):
        """Enough for a batch, and for `flatten` to cancel all orders at once."""
        terms = {"size": "0.1", "price": price, "margin_mode": MARGIN_MODES[symbol]}
        await asyncio.gather(
            *(unless_refused(self.tracker.open_position(symbol, direction, **terms)) for _ in range(12))
        )

    async def change_an_order(self, symbol):
        if orders := [order for order in self.tracker.open_orders if order.symbol == symbol]:
            order = self.dice.choice(orders)
            if self.dice.random() < 0.4:
                self.promises.given_up.add(order.original_id or order.order_id)
                self.promises.given_up.add(order.order_id)
                self.audit.check_ended(await self.tracker.cancel(order.order_id), "cancel")
            else:
                name = "trigger_price" if order.is_trigger else "price"
                self.promises.given_up.update([order.order_id] if order.kind == "trailing_stop" else [])
                await self.tracker.amend(order.order_id, **{name: MIDDLE + self.dice.randint(-150, 150)})

    async def others_call(self, symbol):
        other, dice, (direction, size, losing, winning) = self.other, self.dice, self.choose_terms(symbol)
        losing, winning = losing + OTHERS_MARK, winning + OTHERS_MARK
        where, terms = (symbol, direction), {"size": size, "margin_mode": MARGIN_MODES[symbol]}
        any_margin = terms | {"margin_mode": dice.choice(["crossed", "isolated"])}
        records = [row for row in self.audit.records().values() if row.is_open]
        calls = [
            lambda: other.open(*where, **terms),
            lambda: other.open(*where, **terms, stop_loss=losing),
            lambda: other.open(*where, **terms, price=losing),
            lambda: other.open(*where, **terms, trigger_price=winning),
            lambda: other.close(*where, **terms),
            lambda: other.close(*where, **any_margin, trigger_price=dice.choice([losing, winning])),
            lambda: other.place_stop_loss(*where, **terms, trigger_price=losing),
            lambda: other.cancel(dice.choice(records)) if records else asyncio.sleep(0),
        ]
        await dice.choice(calls)()

    async def flatten(self, symbol):
        """In one round of eight Bitget refuses every close, and the positions must keep their stops."""
        stage, dice, is_stuck = self.stage, self.dice, self.dice.random() < 1 / 8
        if is_stuck:
            # A split's stand-in covers more than the stop that it stands in for, and is not meant to stay.
            await stage.until(lambda: not (stage.busy or self.tracker._exits._shared._splitting), 60)
            for path in ("close_positions", "place_order", "place_order_via_socket"):
                stage.faults.error("25101", path, times=None)
        elif dice.random() < 0.4:
            arm(
                stage.faults, dice, dice.choice(_FLATTENS_FAULTS), dice.choice(["close_positions", "cancel_all_orders"])
            )
        if not is_stuck and dice.random() < 0.5:
            asyncio.get_running_loop().call_later(dice.uniform(0, 0.05), self.move_market)
        before, fills = self.promises.guarded_by_own_stops(), len(self.ledger.fills)
        try:
            await self.tracker.flatten(symbol)
        except NotFlat:
            stage.counts["flattens that were stuck" if is_stuck else "flattens that gave up"] += 1
        else:
            stage.counts["flattens"] += 1
            self.promises.check_flat(symbol)
            self.promises.check_no_position(symbol, fills)
        if is_stuck:
            await stage.until(lambda: not self.lost_stops(before), self.patience)
            stage.problems += self.lost_stops(before)
        await stage.until(lambda: not stage.busy, 60)

    def lost_stops(self, before):
        triggers = self.ledger.trigger_orders.values()
        return [
            f"a flatten that failed left a stop for {guarded(each, triggers)} and not for {size} of {each}"
            for each in self.ledger.positions
            if guarded(each, triggers) < (size := min(each.size, before.get(each.position_id, 0)))
        ]


async def unless_refused(call):
    with contextlib.suppress(BitgetError):
        await call
