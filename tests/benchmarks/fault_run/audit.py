"""Holds all that a tracker has reported, and what it shows at the end, against the ledger."""

from collections import Counter

from bitget_client import OrderTracker
from tests.benchmarks.fault_run.stage import BALANCE


def in_ledger(row):
    """What must be equal, from a record of the sandbox."""
    terms = {"client_oid": row.client_oid, "side": row.side, "pos_side": row.pos_side, "size": row.size or None}
    if hasattr(row, "filled_size"):
        terms |= {name: getattr(row, name) for name in ("price", "filled_size", "average_price", "fee", "trigger_id")}
    else:
        terms["trigger_price"] = ((row.stop_loss or row.take_profit) if row.kind == "tpsl" else row).trigger_price
        terms["fired_order_ids"] = (row.fired_order_id,) if row.fired_order_id else ()
    return terms | {"status": row.status.replace("executed", "fired")}


def in_tracker(order):
    names = ["status", "client_oid", "side", "pos_side", "size"]
    if order.is_trigger:
        trigger_price = order.stop_loss if order.kind == "tpsl" else order.trigger_price
        terms = {"trigger_price": trigger_price, "fired_order_ids": order.fired_order_ids}
    else:
        names += ["price", "filled_size", "average_price", "trigger_id"]
        terms = {"fee": order.fee or 0}
    return terms | {name: getattr(order, name) for name in names}


class Audit:
    def __init__(self, stage):
        self.stage, self.tracker, self.ledger, self.readings = stage, stage.tracker, stage.ledger, stage.readings
        self.told, self.endings, self.filled, self.trades = {}, Counter(), Counter(), Counter()
        self.outcomes, self.on_ending = {}, lambda order: None
        stage.start(self._listen(), may_wait=True)
        stage.start(self._listen_to_fills(), may_wait=True)

    def record(self, order_id):
        return self.ledger.orders.get(order_id) or self.ledger.trigger_orders.get(order_id)

    def records(self):
        return {**self.ledger.orders, **self.ledger.trigger_orders}

    def await_outcome(self, order_id):
        async def wait():
            self.outcomes[order_id] = await self.tracker.wait(order_id)

        self.outcomes[order_id] = None
        self.stage.start(wait(), may_wait=True)

    def check_ended(self, order, call):
        record = self.record(order.order_id)
        if order.status != in_ledger(record)["status"] or not order.is_final:
            self.stage.problems.append(f"{call} gave {order}, but the ledger has {record}")

    async def finish(self, patience):
        """Give the tracker time to catch up, and note what still differs then, also in a new tracker."""
        stage = self.stage
        await stage.calm_down()
        self._end_fired_orders()
        await stage.until(lambda: not any(self.differences()), patience)
        stage.problems += self.differences()
        stage.counts.update({"orders": len(self.ledger.orders), "trigger orders": len(self.ledger.trigger_orders)})
        async with OrderTracker(stage.calm_client, product_type="USDT-FUTURES", max_lag=0.5) as restarted:
            stage.problems += [f"after a restart, {each}" for each in self._view_differences(restarted)]

    def differences(self):
        records = self.records()
        for order_id in records.keys() | self.told.keys():
            row, told = records.get(order_id), self.told.get(order_id)
            if difference := self._difference(row, told):
                yield f"the ledger has {difference}: the tracker told of {told}"
            elif self.endings[order_id] != (not row.is_open):
                yield f"{told} was reported as finished {self.endings[order_id]} times"
            elif self.filled[order_id] != told.filled_size:
                yield f"the fills of {told} add up to {self.filled[order_id]}"
            if row and order_id in self.outcomes:
                end, outcome = records.get(row.fired_order_id, row), self.outcomes[order_id]
                expected = None if end.is_open else (end.order_id, end.status)
                if (outcome and (outcome.order_id, outcome.status)) != expected:
                    yield f"waiting for {order_id} gave {outcome}, but the ledger has {end}"
        fills = self.ledger.fills.values()
        trades = Counter((self._trade_name(f.trade_id), f.order.side, f.price, f.size, f.fee, f.profit) for f in fills)
        for trade in (trades - self.trades) + (self.trades - trades):
            yield f"the fill {trade} was reported {self.trades[trade]} times, not {trades[trade]}"
        funding = sum(bill.amount for bill in self.ledger.bills if bill.kind == "funding")
        gain = sum((profit - fee) * times for (*_, fee, profit), times in self.trades.items())
        if (balance := self.ledger.balances["USDT"]) != BALANCE + funding + gain:
            yield f"the balance is {balance}, but the fills add up to {BALANCE + funding + gain}"
        yield from self._view_differences(self.tracker)
        is_short = self.stage.max_lag > 60
        readings = self.stage.readings  # under some, Bitget holds no trailing stop, and a declared one stays a doubt
        refusals = {"trailingStop": readings.get("strategy_terms") == "object"}
        refusals |= dict.fromkeys(("reduceOnly", "could open a position"), "strategy_reduce_only" in readings)
        for doubt in self.tracker.doubts:
            if "has not been seen to start" in doubt:  # only a move of the market could end that
                continue
            if "as they were declared" in doubt and any(
                applies and text in doubt for text, applies in refusals.items()
            ):
                continue
            if not (is_short and self._lasts_for_max_lag(doubt)):
                yield doubt

    async def _listen(self):
        async for change in self.stage.changes:
            order, before = change.order, self.told.get(change.order.order_id)
            if change.previous is not None and before is not None:
                chained = in_tracker(change.previous) == in_tracker(before)
            else:
                chained = change.previous is before
            if not chained or change.newly_filled < 0 or (before and before.is_final and order.status != before.status):
                self.stage.problems.append(f"{before} became {order}")
            self.told[order.order_id] = order
            self.endings[order.order_id] += change.finished
            self.filled[order.order_id] += change.newly_filled
            if change.finished:
                self.on_ending(order)

    async def _listen_to_fills(self):
        async for fill in self.tracker.fills():
            name = self._trade_name(fill.trade_id)
            self.trades[name, fill.side, fill.price, fill.size, fill.fee, fill.realized_profit] += 1

    def _trade_name(self, trade_id):
        """Where the sandbox gives a fill two ids, they differ in their first digit."""
        return trade_id[1:] if "fill_trade_id" in self.readings else trade_id

    def _end_fired_orders(self):
        """A unified account names a fired order only once it has finished. With no hint, no link can come sooner."""
        if self.tracker.account == "unified" and "fired_client_oid" in self.readings:
            for row in list(self.ledger.orders.values()):
                if row.trigger_id and self.record(row.order_id).is_open:
                    self.stage.sandbox.fill(row.order_id, row.remaining)

    def _lasts_for_max_lag(self, doubt):
        """A write that took no effect, or a bracket's entry that only closed a position and so got no exits."""
        if doubt.endswith("whose exits have not been seen yet"):
            entry = self.record(doubt.split()[1])
            legs = entry.stop_loss, entry.take_profit
            exits = [row for row in self.ledger.trigger_orders.values() if (row.stop_loss, row.take_profit) == legs]
            return sum(row.size or entry.filled_size for row in exits) < entry.filled_size
        return "may have been placed" in doubt or "has not been seen to take effect" in doubt

    def _view_differences(self, tracker):
        view = {order.order_id: order for order in tracker.open_orders}
        truth = {order_id: row for order_id, row in self.records().items() if row.is_open}
        for order_id in view.keys() | truth.keys():
            row, order = truth.get(order_id), view.get(order_id)
            if difference := self._difference(row, order, is_restarted=tracker is not self.tracker):
                yield f"the ledger has {difference}, but the view has {order}"
        held, true_held = (
            sorted((each.symbol, each.direction, each.size, _as_shown(each.entry_price)) for each in holder.positions)
            for holder in (tracker, self.ledger)
        )
        if held != true_held:
            yield f"the positions are {true_held}, but the view has {held}"

    def _difference(self, row, order, *, is_restarted=False):
        """What the ledger has that the order has not, leaving out what no row of Bitget's tells."""
        if row is None or order is None:
            return row or "no such order"
        true, seen = in_ledger(row), in_tracker(order)
        if getattr(row, "protects_position", False):
            if "one_way_exit_side" in self.readings and (is_restarted or not order.placed_here):
                seen["side"] = true["side"]
            has_size_in_rows = "whole_exit_qty" in self.readings or not row.is_open
            is_attached = order.entry_id or row.client_oid == row.order_id  # `protect` may have taken it over
            if has_size_in_rows and not row.size and (is_attached or not order.placed_here):
                seen["size"] = None
        if order.is_trigger and order.placed_here and "strategy_client_oid" in self.readings:
            seen["client_oid"] = true["client_oid"]  # the tracker keeps the one that it gave
        if order.is_trigger and order.is_final and order.side is None and self.tracker.account == "unified":
            seen["side"] = true["side"]  # it was seen only in the history
        return {name: value for name, value in true.items() if value != seen[name]}


def _as_shown(price):
    """The sandbox's rows have eight decimals, so the ledger's price must be rounded in the same two steps."""
    return round(round(price, 8), 6)
