"""The rounds again, with the exits declared through `protect` while the positions grow, shrink and flip."""

import asyncio
from collections import defaultdict
from decimal import Decimal

from bitget_client import BitgetError, OutcomeUnknown
from tests.benchmarks.fault_run.promises import guarded
from tests.benchmarks.fault_run.rounds import MARGIN_MODES, Rounds, play

SHARES = Decimal("0.5"), Decimal("0.25")


async def protection(stage, **options):
    await play(stage, Protection, **options)


class Protection(Rounds):
    def __init__(self, stage, patience):
        super().__init__(stage, patience)
        self.declared = defaultdict(dict)  # by the id of a position, what calls of `protect` are known to have set
        self.turns = defaultdict(asyncio.Lock)

    def own_call(self, symbol):
        tracker, dice, (direction, size, losing, winning) = self.tracker, self.dice, self.choose_terms(symbol)
        where, entry = (symbol, direction), {"size": size, "margin_mode": MARGIN_MODES[symbol]}
        gain = winning - self.prices[symbol]
        exits = {
            "stop_loss": losing - gain,
            "take_profits": dict(zip([winning, winning + gain], SHARES, strict=True)),
            "trailing_percent": "1",
        }
        calls = [
            lambda: tracker.open_position(*where, **entry),
            lambda: tracker.open_position(*where, **entry, stop_loss=losing, take_profit=winning),
            lambda: tracker.open_position(*where, **entry, price=losing),
            lambda: tracker.close_position(*where, size="0.5"),
            *[lambda: self.protect(where, dict(dice.sample(list(exits.items()), dice.randint(1, 3))))] * 3,
        ]
        return dice.choice(calls)()

    async def protect(self, where, exits):
        async with self.turns[where]:
            position = self.position_id(where)
            try:
                with self.promises.on_trial(where):
                    await self.tracker.protect(*where, **exits)
            except BitgetError as error:
                self.stage.counts[f"protect raised {type(error).__name__}"] += 1
                if isinstance(error, OutcomeUnknown) or position != self.position_id(where):
                    self.declared.pop(self.position_id(where), None)
            else:
                self.stage.counts["positions protected"] += 1
                if position == self.position_id(where):
                    self.declared[position] |= exits
                else:  # it is open which of the two the call was for
                    self.declared.pop(self.position_id(where), None)

    def position_id(self, where):
        return next(
            (each.position_id for each in self.ledger.positions if (each.symbol, each.direction) == where), None
        )

    async def flatten(self, symbol):
        """First the exits must come to be as they were declared, while the lists and channels still lag."""
        stage = self.stage
        await stage.until(lambda: not stage.busy, 60)
        await stage.until(lambda: not any(self.shortcomings()), self.patience)
        stage.counts["declarations checked"] += sum(each.position_id in self.declared for each in self.ledger.positions)
        stage.problems += [f"{each}, with the doubts {self.tracker.doubts}" for each in self.shortcomings()]
        if self.dice.random() < 0.4:
            await super().flatten(symbol)

    def is_known_to_be_passed(self, where, price, *, is_stop):
        """The market can pass a declared exit while a bracket has replaced it. Bitget then refuses to have it."""
        is_passed = (self.prices[where[0]] - price) * (1 if (where[1] == "long") == is_stop else -1) <= 0
        return is_passed and any(f"exits of {' '.join(where)} are not" in doubt for doubt in self.tracker.doubts)

    def shortcomings(self):
        for position in self.ledger.positions:
            declared, where = self.declared.get(position.position_id, {}), (position.symbol, position.direction)
            exits = [row for row in self.ledger.trigger_orders.values() if (row.symbol, row.direction) == where]
            waiting, name = [row for row in exits if row.is_open and row.protects_position], f"{where} {position.size}"
            if (price := declared.get("stop_loss")) and not self.is_known_to_be_passed(where, price, is_stop=True):
                stops = [row for row in waiting if row.stop_loss]
                if {row.stop_loss.trigger_price for row in stops} != {price} or guarded(
                    position, stops
                ) < position.size:
                    yield f"{name} has not a stop at {price}, but {[(row.size, row.stop_loss) for row in stops]}"
            ladder = declared.get("take_profits")
            if ladder and not any(self.is_known_to_be_passed(where, price, is_stop=False) for price in ladder):
                rungs = sorted((row.take_profit.trigger_price, row.size) for row in waiting if row.take_profit)
                fired = (
                    row for row in exits if row.fired_exit == "take_profit" and row.updated_at >= position.created_at
                )
                if not ladder.keys() & {row.take_profit.trigger_price for row in fired} and not (
                    [price for price, _ in rungs] == sorted(ladder)
                    and all(abs(size - ladder[price] * position.size) < Decimal("0.01") for price, size in rungs)
                ):
                    yield f"{name} has not the take-profits {ladder}, but {rungs}"
            if "trailing_percent" in declared:
                trailing = self.ledger.trigger_orders.values()
                sizes = [
                    row.size for row in trailing if row.is_open and row.trails and (row.symbol, row.direction) == where
                ]
                if sum(sizes) < position.size:
                    yield f"{name} has trailing stops for only {sizes}"
