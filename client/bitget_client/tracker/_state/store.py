"""Holds the merged orders, the links between them, and a bounded memory of the finished ones."""

import math
from collections import deque
from collections.abc import Container, Iterator
from dataclasses import dataclass
from typing import Any, Literal

from msgspec.structs import replace

from bitget_client.account._order import Change, TrackedOrder
from bitget_client.tracker._state.merge import Version, merge, version

Verdict = Literal["merged", "forgotten", "suspect"]
"""A `suspect` row may be the echo of an order that is long forgotten. Only a fresh look-up can tell."""

REMEMBERED_IDS = 100_000


@dataclass(slots=True, eq=False)
class Entry:
    """`order` is the merged version with its links. `named` holds the orders that Bitget says a trigger placed."""

    version: Version
    order: TrackedOrder
    first_seen: float
    named: tuple[str, ...] = ()
    is_missed: bool = False
    """Whether a list or a look-up has failed to show it, and nothing has been heard of it since."""
    was_looked_up: bool = False
    """Whether a look-up has shown it since it last changed."""
    origin_sought: bool = False


class Table:
    """Orders and trigger orders have one each, since Bitget does not promise that their ids differ."""

    def __init__(self) -> None:
        self.entries: dict[str, Entry] = {}
        self.open: dict[str, Entry] = {}
        self.evicted: set[str] = set()
        self.by_client_oid: dict[str, dict[str, Entry]] = {}

    def get(self, order_id: str) -> TrackedOrder | None:
        entry = self.entries.get(order_id)
        return entry.order if entry else None

    def rename(self, entry: Entry, old: str | None, new: str | None) -> None:
        order_id = entry.order.order_id
        if old:
            del self.by_client_oid[old][order_id]
            if not self.by_client_oid[old]:
                del self.by_client_oid[old]
        if new:
            self.by_client_oid.setdefault(new, {})[order_id] = entry

    def remove(self, entry: Entry) -> None:
        del self.entries[entry.order.order_id]
        self.open.pop(entry.order.order_id, None)
        self.rename(entry, entry.order.client_oid, None)


class Store:
    """A finished order is kept whole, then as a bare id, and at last only by `horizon`.

    `horizon` is the latest creation time among the orders of which no id is left. An unknown order that was created
    after it is new for sure. `in_use` holds the ids and client ids that must not be evicted now, and
    `latest_time` is a time that Bitget's clock has not passed. `changes` and `evicted` grow until they are taken.
    """

    def __init__(
        self, *, keep_finished: int, remembered_ids: int = REMEMBERED_IDS, in_use: Container[str | None] = ()
    ) -> None:
        self.orders, self.triggers = Table(), Table()
        self.horizon, self.latest_time = -1, math.inf
        self.changes: deque[Change] = deque()
        self.evicted: list[TrackedOrder] = []
        self._in_use = in_use
        self._open_by_symbol: dict[str, dict[Entry, None]] = {}
        self._keep_finished, self._remembered_ids = keep_finished, remembered_ids
        self._finished: deque[Entry] = deque()
        self._evicted: deque[tuple[Table, str, int]] = deque()
        self._named_by: dict[str, str] = {}
        self._replacements: dict[str, str] = {}  # the latest one, by original id

    def __iter__(self) -> Iterator[TrackedOrder]:
        return (entry.order for table in (self.orders, self.triggers) for entry in table.entries.values())

    def table(self, is_trigger: bool) -> Table:
        return self.triggers if is_trigger else self.orders

    def get(self, order_id: str) -> TrackedOrder | None:
        return self.orders.get(order_id) or self.triggers.get(order_id)

    def entry(self, order: TrackedOrder) -> Entry | None:
        return self.table(order.is_trigger).entries.get(order.order_id)

    def current(self, order: TrackedOrder) -> TrackedOrder:
        """The order as it is now, or as it was given if it is no longer kept."""
        return self.table(order.is_trigger).get(order.order_id) or order

    def knows(self, order_id: str, is_trigger: bool) -> bool:
        table = self.table(is_trigger)
        return order_id in table.entries or order_id in table.evicted

    def open_symbols(self) -> list[str]:
        return list(self._open_by_symbol)

    def open_orders(self, symbol: str | None = None) -> list[TrackedOrder]:
        if symbol:
            return [entry.order for entry in self._open_by_symbol.get(symbol, ())]
        return [entry.order for table in (self.orders, self.triggers) for entry in table.open.values()]

    def with_client_oid(self, client_oid: str) -> list[Entry]:
        tables = self.orders, self.triggers
        return [entry for table in tables for entry in table.by_client_oid.get(client_oid, {}).values()]

    def latest(self, order: TrackedOrder) -> TrackedOrder:
        """The order that now stands for this one, after any replacements."""
        table = self.table(order.is_trigger)
        latest = table.get(self._replacements.get(order.original_id or order.order_id, order.order_id)) or order
        before = table.get(latest.replaces or "")
        if before is None:
            return latest
        came_too_late = before.status in ("filled", "fired")
        did_not_stand = before.is_trigger and not before.is_final and latest.status in ("cancelled", "failed")
        return before if came_too_late or did_not_stand else latest

    def apply(self, row: TrackedOrder, *, as_of: int = 0, seen: float = 0, verified: bool = False) -> Verdict:
        """Merge a row. `verified` says that it answers a look-up of this very order."""
        table, new = self.table(row.is_trigger), version(row, as_of)
        entry = table.entries.get(row.order_id)
        if entry is None:
            if row.order_id in table.evicted:
                return "forgotten"
            if (row.created_at or 0) <= self.horizon:
                if row.is_final and (row.created_at or verified):
                    return "forgotten"
                if not verified:
                    return "suspect"
            previous, entry = None, Entry(new, row, seen)
            table.entries[row.order_id] = entry
        else:
            previous, entry.version = entry.order, merge(entry.version, new)
        client_oid = entry.version.order.client_oid
        if previous is None or previous.client_oid != client_oid:
            table.rename(entry, previous.client_oid if previous else None, client_oid)
        if row.is_trigger:
            if row.fired_order_ids:
                entry.named = tuple(sorted({*entry.named, *row.fired_order_ids}))
                self._named_by.update(dict.fromkeys(entry.named, row.order_id))
            self._show_trigger(entry, previous)
        else:
            self._show_order(entry, previous)
            if trigger := self.triggers.entries.get(client_oid or ""):
                self._show_trigger(trigger, trigger.order)
        if entry.order.replaces and not (previous and previous.replaces):
            self._link_replacement(entry.order)
        if not entry.order.is_final:
            table.open[row.order_id] = entry
        elif previous is None or not previous.is_final:
            table.open.pop(row.order_id, None)
            self._finished.append(entry)
            self._make_room()
        return "merged"

    def annotate(self, order: TrackedOrder, **facts: Any) -> None:
        """Set what the tracker knows of an order, and Bitget's rows do not say."""
        if entry := self.table(order.is_trigger).entries.get(order.order_id):
            entry.version = replace(entry.version, order=replace(entry.version.order, **facts))
            self._show(entry, entry.order, replace(entry.order, **facts))

    def discard(self, order_id: str) -> None:
        """Drop an open order without a trace, so that it is new if it shows up again."""
        for table in (self.orders, self.triggers):
            if entry := table.open.get(order_id):
                self._remove(table, entry)

    def remember(self, order_id: str, is_trigger: bool, created_at: int) -> None:
        """Keep the bare id of a finished order."""
        table = self.table(is_trigger)
        table.evicted.add(order_id)
        self._evicted.append((table, order_id, created_at))
        if len(self._evicted) > self._remembered_ids:
            table, order_id, created_at = self._evicted.popleft()
            table.evicted.remove(order_id)
            if self.horizon < created_at <= self.latest_time:  # one false date must not hide all later orders
                self.horizon = created_at

    def _link_replacement(self, order: TrackedOrder) -> None:
        if order.original_id and not order.replaced_by:
            self._replacements[order.original_id] = order.order_id
        if before := self.table(order.is_trigger).get(order.replaces or ""):
            self.annotate(before, replaced_by=order.order_id)

    def _show_order(self, entry: Entry, previous: TrackedOrder | None) -> None:
        order = entry.version.order
        trigger_id = self._named_by.get(order.order_id)
        if trigger_id is None:
            if trigger := self.triggers.entries.get(order.client_oid or ""):
                trigger_id = order.client_oid if _hints_at(order, trigger) else None
            elif previous is not None:
                trigger_id = previous.trigger_id  # the link outlives its trigger order
        self._show(entry, previous, replace(order, trigger_id=trigger_id) if trigger_id else order)

    def _show_trigger(self, entry: Entry, previous: TrackedOrder | None) -> None:
        trigger = entry.version.order
        same_client_oid = self.orders.by_client_oid.get(trigger.order_id, {})
        hinted = {key for key, other in same_client_oid.items() if _hints_at(other.version.order, entry)}
        fired = entry.named or tuple(sorted(hinted.union(previous.fired_order_ids if previous else ())))
        self._show(entry, previous, replace(trigger, fired_order_ids=fired))
        for order_id in (*fired, *same_client_oid):
            if other := self.orders.entries.get(order_id):
                self._show_order(other, other.order)

    def _show(self, entry: Entry, previous: TrackedOrder | None, order: TrackedOrder) -> None:
        entry.order = order
        if previous is None or order.is_final or order.symbol != previous.symbol:
            self._unlist(entry, previous)
            if not order.is_final:
                self._open_by_symbol.setdefault(order.symbol, {})[entry] = None
        if previous is None or (order is not previous and replace(order, raw=previous.raw) != previous):
            self.changes.append(Change(order, previous))

    def _unlist(self, entry: Entry, as_it_was: TrackedOrder | None) -> None:
        if as_it_was and (listed := self._open_by_symbol.get(as_it_was.symbol)):
            listed.pop(entry, None)
            if not listed:
                del self._open_by_symbol[as_it_was.symbol]

    def _make_room(self) -> None:
        # Two turns for each arrival work off what had to be passed over, at a constant cost.
        for _ in range(min(2, len(self._finished) - self._keep_finished)):
            entry = self._finished.popleft()
            if self._is_needed(entry.order):
                self._finished.append(entry)
            else:
                self._evict(entry)

    def _is_needed(self, order: TrackedOrder) -> bool:
        names = order.order_id, order.client_oid, order.trigger_id
        return (
            any(name in self._in_use for name in (*names, order.original_id))
            or any(order_id in self.orders.open for order_id in order.fired_order_ids)
            or self._replacements.get(order.order_id) in self.table(order.is_trigger).entries
        )

    def _evict(self, entry: Entry) -> None:
        order = entry.order
        self._remove(self.table(order.is_trigger), entry)
        self.remember(order.order_id, order.is_trigger, order.created_at or order.updated_at or 0)
        self.evicted.append(order)

    def _remove(self, table: Table, entry: Entry) -> None:
        table.remove(entry)
        self._unlist(entry, entry.order)
        self._replacements.pop(entry.order.order_id, None)
        if self._replacements.get(entry.order.original_id or "") == entry.order.order_id:
            del self._replacements[entry.order.original_id or ""]
        for order_id in entry.named:
            self._named_by.pop(order_id, None)


def _hints_at(order: TrackedOrder, trigger: Entry) -> bool:
    """Users report that a fired order's client id is its trigger's id. What Bitget itself names goes first."""
    fired = trigger.version.order
    return not trigger.named and fired.status == "fired" and fired.symbol == order.symbol
