"""What each open exit does, and whether its position is still there."""

from collections.abc import Iterator
from decimal import Decimal

from bitget_client.account._holdings import TrackedPosition
from bitget_client.account._order import Change, Direction, ExitRole, TrackedOrder, TriggerBy
from bitget_client.account._orders.guards import guarded_size, needs_price, role_at
from bitget_client.account._orders.sides import role_of, wrong_side
from bitget_client.tracker._state.holdings import Holdings
from bitget_client.tracker._state.now import Now
from bitget_client.tracker._state.positions import DIRECTIONS, STAMP_TOLERANCE
from bitget_client.tracker._state.questions import Need, Question, Questions
from bitget_client.tracker._state.store import Store
from bitget_client.tracker._state.tally import Ending
from bitget_client.tracker._state.writes import Amend, Writes


class Exits:
    def __init__(self, store: Store, writes: Writes, questions: Questions) -> None:
        self.warnings: list[str] = []
        self.prices: dict[str, Decimal] = {}
        """The price that was last read of each contract."""
        self._store, self._writes, self._questions = store, writes, questions
        self._set_at: dict[str, tuple[int | None, float]] = {}  # when each was placed or moved, and that was heard
        self._unchecked: dict[str, dict[str, float]] = {}  # by symbol, those that await a price read after a moment
        self._meant_as: dict[str, ExitRole] = {}
        self._decided_at: dict[str, tuple[int, float]] = {}

    def note_change(self, change: Change, now: Now, *, is_amended_here: bool, checks_all: bool) -> None:
        """With `checks_all`, exits that were placed elsewhere are checked against the price too."""
        order, before = change.order, change.previous
        if order.is_final or not order.is_exit:
            return self.drop(order, now)
        order_id = order.order_id
        has_moved = before is not None and before.is_exit and _trigger_prices(before) != _trigger_prices(order)
        if order_id in self._set_at and not has_moved:
            if self._set_at[order_id][0] is None and order.created_at:
                self._set_at[order_id] = order.created_at, self._set_at[order_id][1]
            return None
        self._set_at[order_id] = order.updated_at or (now.time if has_moved else order.created_at), now.moment
        self._decided_at.pop(order_id, None)
        if order.acts_as and order.placed_here:
            self._meant_as[order_id] = order.acts_as
        if has_moved and not (is_amended_here and order.kind == "trigger"):
            self._store.annotate(order, acts_as=None)
        is_fresh = before is None or has_moved or order.kind == "trigger"  # an earlier run may not have checked it
        if (order.placed_here and is_fresh) or (needs_price(self._store.current(order)) and checks_all):
            self._unchecked.setdefault(order.symbol, {})[order_id] = now.moment
            self._review(order.symbol, now)
        return None

    def note_adopted(self, order: TrackedOrder, now: Now) -> None:
        """The user has placed this exit again, so it is meant for the position as it is now."""
        self._set_at[order.order_id] = now.time, now.moment
        self._decided_at.pop(order.order_id, None)

    def note_decided(self, order_id: str, held_at: int, moment: float) -> None:
        """Its position may have closed while it was on its way. Then it has outlived that, though it is newer."""
        if order_id in self._set_at and (order := self._store.triggers.get(order_id)):
            self._decided_at.setdefault(order_id, (held_at, moment))
            self._questions.settled_symbols.add(order.symbol)

    def drop(self, order: TrackedOrder, now: Now) -> None:
        self._set_at.pop(order.order_id, None)
        self._meant_as.pop(order.order_id, None)
        self._decided_at.pop(order.order_id, None)
        if self._unchecked.get(order.symbol, {}).pop(order.order_id, None):
            self._review(order.symbol, now)

    def recheck(self, now: Now) -> None:
        """A trailing stop may have started since its price was last read."""
        for entry in self._store.triggers.open.values():
            if needs_price(entry.order):
                self._unchecked.setdefault(entry.order.symbol, {}).setdefault(entry.order.order_id, now.moment)
        for symbol in list(self._unchecked):
            self._review(symbol, now)

    def is_unchecked(self, order: TrackedOrder) -> bool:
        """Whether it is a closing trigger that the market may have passed before Bitget took it.

        It would then wait for the price to come back. Bitget refuses or fires any other exit on the wrong side.
        """
        return order.kind == "trigger" and order.order_id in self._unchecked.get(order.symbol, ())

    def watched_prices(self, symbol: str) -> set[TriggerBy]:
        return {order.trigger_by or "last" for order in self._awaiting_price(symbol)}

    def take_price(self, symbol: str, trigger_by: TriggerBy, price: Decimal, asked: Now, now: Now) -> None:
        self.prices[symbol] = price
        self._questions.settled_symbols.add(symbol)
        for order in list(self._awaiting_price(symbol)):
            if (order.trigger_by or "last") == trigger_by and self._unchecked[symbol][order.order_id] < asked.moment:
                del self._unchecked[symbol][order.order_id]
                self._check(order, price)
        self._review(symbol, now)

    def rename(self, old: str, new: str, now: Now) -> None:
        self._unchecked.setdefault(new, {}).update(self._unchecked.pop(old, {}))
        for symbol in (old, new):
            self._review(symbol, now)

    def guarded_size(self, position: TrackedPosition, holdings: Holdings) -> Decimal:
        symbol, triggers = position.symbol, self._store.triggers.entries
        orders = [
            order
            for order in self._store.open_orders(symbol)
            if order.reduce_only and (order.kind == "order" or not triggers[order.order_id].is_missed)
        ]
        ending = holdings.ending(symbol, position.direction)
        if ending or symbol in self._unchecked or any(self._writes):
            orders = [counted for order in orders if (counted := self._at_worst(order, position, ending))]
        return guarded_size(position, orders)

    def of_position(self, symbol: str, direction: Direction) -> list[TrackedOrder]:
        """Its open exits, without the closing triggers that belong to an entry which still waits."""
        orders = [order for order in self._store.open_orders(symbol) if order.direction in (direction, None)]
        entries = [order for order in orders if not order.reduce_only]
        exits = [order for order in orders if order.is_exit]
        return [each for each in exits if each.kind != "trigger" or not any(_is_exit_of(each, it) for it in entries)]

    def is_older_than(self, order: TrackedOrder, ending: Ending | None) -> bool:
        """Whether the exit was placed or decided on, and last moved, before this close."""
        decided = self._decided_at.get(order.order_id)
        if ending and decided and ending.time >= decided[0] and ending.heard > decided[1]:
            return True
        time, heard = self._set_at.get(order.order_id, (None, 0))
        if ending is None or time is None or time > ending.time:
            return False
        entry = self._store.orders.get(order.entry_id or "")
        if entry and (entry.updated_at or 0) >= ending.time and ending.time - time <= STAMP_TOLERANCE:
            return False  # a bracket's exit can be stamped just before the fill that has made it
        reopening = self._store.orders.entries.get(ending.reopened_by or "")
        return time < ending.time or heard < min(ending.heard, reopening.first_seen if reopening else ending.heard)

    def has_outlived(self, order: TrackedOrder, ending: Ending | None) -> bool:
        """Whether it is one of the tracker's own exits, and the position that it was for has closed."""
        if not (ending and order.placed_here and self.is_older_than(order, ending)):
            return False
        return order.kind != "trigger" or not any(_is_exit_of(order, each) for each in self._entries_at(order, ending))

    def has_no_position(self, order: TrackedOrder, holdings: Holdings, now: Now) -> bool:
        """Whether fills prove that its position has gone, or a list does after `max_lag`."""
        time, heard = self._set_at.get(order.order_id, (None, now.moment))
        placed = min(heard, now.moment_of(time)) if time else heard
        directions = _directions_of(order)
        if any(holdings.book.held(order.symbol, each).rows for each in directions):
            return False
        is_proven = any(self.is_older_than(order, holdings.ending(order.symbol, each)) for each in directions)
        return is_proven or all(holdings.is_listed_flat(order.symbol, each, placed) for each in directions)

    def _at_worst(self, order: TrackedOrder, position: TrackedPosition, ending: Ending | None) -> TrackedOrder | None:
        """An exit counts only as it would be after any of the writes to it that are in flight."""
        if not order.is_trigger:
            return order
        if self.is_unchecked(order) or self.has_outlived(order, ending):
            return None
        for each in self._writes.of(order):
            if each.sent:
                if not isinstance(each, Amend):
                    return None
                order = min(order, each.amendment.applied_to(order), key=lambda it: guarded_size(position, [it]))
        return order

    def _entries_at(self, order: TrackedOrder, ending: Ending) -> Iterator[TrackedOrder]:
        """The entries that were waiting when its position closed, and still do or have opened the next one."""
        reopening = self._store.orders.get(ending.reopened_by or "")
        if reopening and reopening.trigger_id:
            reopening = self._store.triggers.get(reopening.trigger_id)
        for entry in (*self._store.open_orders(order.symbol), *filter(None, [reopening])):
            first = self._store.table(entry.is_trigger).get(entry.original_id or "") or entry
            is_entry = not entry.reduce_only and entry.direction == order.direction
            if is_entry and (first.created_at or ending.time + 1) <= ending.time:
                yield entry

    def _awaiting_price(self, symbol: str) -> Iterator[TrackedOrder]:
        return filter(None, map(self._store.triggers.get, self._unchecked.get(symbol, ())))

    def _review(self, symbol: str, now: Now) -> None:
        question = Question("price", symbol)
        if not self._unchecked.get(symbol):
            self._unchecked.pop(symbol, None)
            return self._questions.put(question, None)
        unsure = next(filter(self.is_unchecked, self._awaiting_price(symbol)), None)
        doubt = f"trigger order {unsure.order_id} has not been checked against the price" if unsure else None
        return self._questions.put(question, Need(now.moment, symbol, doubt, may_hide=False, is_urgent=True))

    def _check(self, order: TrackedOrder, price: Decimal) -> None:
        meant = order.exit_prices
        if order.kind in ("trigger", "trailing_stop"):
            self._store.annotate(order, acts_as=role_at(order, price) or order.acts_as)
            role = self._meant_as.get(order.order_id, "stop_loss")
            meant = {role: order.trigger_price} if order.kind == "trigger" and order.trigger_price else {}
        if order.placed_here and (direction := order.direction):
            complaints = (wrong_side(role, direction, at, price, "the market") for role, at in meant.items())
            if complaint := next(filter(None, complaints), None):
                self.warnings.append(f"Check the exit for {order.symbol}: {complaint}")
            self._store.annotate(order, warning=complaint)


def _trigger_prices(order: TrackedOrder) -> object:
    return order.exit_prices if order.kind not in ("trigger", "trailing_stop") else order.trigger_price


def _directions_of(order: TrackedOrder) -> tuple[Direction, ...]:
    """In one-way mode a row's side may name either the trade or the position."""
    return (order.direction,) if order.direction and order.pos_side != "net" else DIRECTIONS


def _is_exit_of(order: TrackedOrder, entry: TrackedOrder) -> bool:
    """Whether the closing trigger makes sense as an exit that was placed ahead of this entry."""
    price = entry.trigger_price or entry.price
    if not (price and order.trigger_price and order.direction):
        return False
    return order.acts_as in (None, role_of(order.direction, order.trigger_price, price))
