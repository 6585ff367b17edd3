"""The tracker's state, and the one function that changes it."""

import math
from collections.abc import Container, Iterable, Sequence
from typing import Protocol, TypeVar

from msgspec.structs import replace

from bitget_client.account._holdings import TrackedFill, TrackedPosition
from bitget_client.account._order import Change, Direction, TrackedOrder
from bitget_client.tracker._state import events
from bitget_client.tracker._state.client_ids import PastClientIds
from bitget_client.tracker._state.coverage import Coverage
from bitget_client.tracker._state.declarations import Declarations
from bitget_client.tracker._state.events import Effects, Event
from bitget_client.tracker._state.exits import Exits
from bitget_client.tracker._state.fills import FillBook
from bitget_client.tracker._state.holdings import Holdings
from bitget_client.tracker._state.now import Now
from bitget_client.tracker._state.orders import OrderMeanings, Orders
from bitget_client.tracker._state.positions import DIRECTIONS, Holding
from bitget_client.tracker._state.questions import Need, Question, Questions
from bitget_client.tracker._state.store import Store
from bitget_client.tracker._state.writes import Amend, Placement, Writes
from bitget_protocol.enums import PosMode

Row = TypeVar("Row", TrackedOrder, TrackedFill, TrackedPosition)
T = TypeVar("T")

_ABOUT_POSITIONS = ("fills", "order of a fill", "positions")
_FAR_BACK = 600_000
_CLOCK_TOLERANCE = 60_000  # twice what Bitget allows a signed request


class Meanings(OrderMeanings, Protocol):
    """What the rows of one kind of account mean."""

    @property
    def lists(self) -> Sequence[str]: ...

    @property
    def exit_list(self) -> str | None: ...

    def mode_in(self, row: TrackedOrder) -> PosMode | None: ...


class State:
    """Read its parts freely, but change it only through `apply`.

    `in_use` holds the ids and client ids of the orders that someone waits for, which are not evicted.
    """

    def __init__(
        self,
        meanings: Meanings,
        *,
        max_lag: float,
        keep_finished: int,
        has_positions: bool = True,
        in_use: Container[str | None] = (),
    ) -> None:
        self.store = store = Store(keep_finished=keep_finished, in_use=in_use)
        self.questions, self.writes, self.past_client_ids = Questions(), Writes(), PastClientIds()
        self.orders = Orders(
            store, self.writes, self.questions, self.past_client_ids, meanings, max_lag, has_margin=has_positions
        )
        self.exits = Exits(store, self.writes, self.questions)
        self.declarations = Declarations()
        self.coverage = Coverage(meanings.lists, max_lag)
        self.holdings: Holdings | None = None
        self.position_mode: PosMode | None = None
        self.news_from = 0
        self.last_entries: dict[tuple[str, Direction | None], TrackedOrder] = {}
        """For each position, the latest order that was to open it."""
        self.last_openings: dict[str, float] = {}
        """For each symbol, when an order that can open a position was last heard to have filled."""
        self._meanings, self._max_lag, self._has_positions = meanings, max_lag, has_positions
        self._time = 0
        self._mode_read = self._mode_doubted = -math.inf
        self._new_names: dict[str, str] = {}
        self._warnings: list[str] = []

    def apply(self, event: Event, now: Now) -> Effects:
        store, questions = self.store, self.questions
        if self.holdings and now.time < self._time - _FAR_BACK:
            self._start_holdings_afresh(self.holdings, now)
        self._time, store.latest_time = now.time, now.time + _CLOCK_TOLERANCE
        self._take(event, now)
        changes: list[Change] = []
        symbols: set[str] = set()
        while True:
            while store.changes:
                changes.append(change := store.changes.popleft())
                self._follow(change, now, symbols)
            self._review_positions(symbols, now)
            if not store.changes:
                break
        for order in store.evicted:
            self.orders.drop(order)
        if store.evicted:
            self.past_client_ids.add(store.evicted)
        symbols |= questions.settled_symbols
        questions.settled_symbols.clear()
        if self.orders.ended_writes:
            symbols.update(write.symbol for write in self.orders.ended_writes if write.symbol)
        if self.declarations.current and self.holdings:
            for symbol in symbols:
                is_declared = any((symbol, each) in self.declarations.current for each in DIRECTIONS)
                if is_declared and not self.hiding_doubts(symbol):
                    self.declarations.end_closed(symbol, self.holdings, now)
        fills = _taken(self.holdings.news) if self.holdings else ()
        warnings = _taken(self._warnings) + _taken(self.orders.warnings) + _taken(self.exits.warnings)
        ended, evicted = _taken(self.orders.ended_writes), _taken(store.evicted)
        return Effects(
            changes,
            fills,
            _taken(questions.changed),
            ended,
            evicted,
            symbols,
            _taken(self.declarations.changed),
            warnings,
        )

    # What can be asked of it.

    @property
    def is_mode_in_doubt(self) -> bool:
        return self._mode_doubted > self._mode_read

    def positions(self, symbol: str | None = None) -> list[TrackedPosition]:
        """Without their `guarded_size`."""
        if self.holdings is None:
            return []
        book = self.holdings.book
        return [row for each in DIRECTIONS for row in book.held(symbol, each).rows] if symbol else list(book)

    def held(self, symbol: str, direction: Direction | None) -> Holding:
        """One side of a contract. It is empty if that is not known."""
        return self.holdings.book.held(symbol, direction) if self.holdings and direction else Holding()

    def guarded_positions(self) -> list[TrackedPosition]:
        holdings = self.holdings
        assert holdings is not None
        return [replace(each, guarded_size=self.exits.guarded_size(each, holdings)) for each in holdings.book]

    def hiding_doubts(self, symbol: str | None, *, until: float = math.inf) -> list[str]:
        """Why an order or a position in this symbol, or in any, could be missing from the view.

        No doubt can hide what lists that were read `max_lag` after it do not show. A gap that lasts counts only `until`
        this moment.
        """
        coverage = self.coverage
        doubts = [] if coverage.is_whole else coverage.failed_readings()
        if not coverage.covers(min(until, math.inf if coverage.down else coverage.last_gap)):
            doubts.append("pushes may have been missed, and the lists have not had max_lag to show them")
        return doubts + [
            need.doubt
            for question, need in self.questions.doubts(symbol)
            if need.doubt and need.may_hide and (question.topic == "positions" or not coverage.covers(need.since))
        ]

    def is_position_current(self, symbol: str) -> bool:
        """Whether the positions include every order that is known to have traded, or was sent to trade at once."""
        expected = (each.expected for each in self.writes.about(symbol) if isinstance(each, Placement) and each.sent)
        for order in (*self.store.open_orders(symbol), *expected):
            if order is None or order.status == "firing" or (not order.is_trigger and order.price is None):
                return False
        doubts = (question.topic for question, _ in self.questions.doubts(symbol))
        return self.holdings is not None and not any(topic in _ABOUT_POSITIONS for topic in doubts)

    def are_exits_current(self, symbol: str) -> bool:
        """Whether Bitget has shown every write to this contract's exits, and what became of each that has fired."""
        for write in self.writes.about(symbol):
            order = write.expected if isinstance(write, Placement) else getattr(write, "order", None)
            if order is None or order.is_exit:
                return False
        for order in self.store.open_orders(symbol):
            has_fired = order.order_id in self.store.orders.by_client_oid
            if order.is_exit and (has_fired or order.status != "live"):
                return False
        return not any(
            (question.is_trigger or question.topic == "fired order")
            and need.may_hide
            and not self.coverage.covers(need.since)
            for question, need in self.questions.doubts(symbol)
        )

    def outlived_exits(self, symbol: str) -> list[TrackedOrder]:
        """The tracker's own exits whose position is proven to have closed. There are none during a doubt."""
        if self.holdings is None:
            return []
        exits = [order for order in self.store.open_orders(symbol) if order.placed_here and order.is_exit]
        endings = {each: self.holdings.ending(symbol, each) for each in {order.direction for order in exits} if each}
        outlived = [order for order in exits if self.exits.has_outlived(order, endings.get(order.direction or "long"))]
        if not outlived or self.hiding_doubts(symbol) or self.orders.may_adopt_an_exit(symbol):
            return []
        return [order for order in outlived if not self.writes.of(order)]

    # Taking an event.

    def _take(self, event: Event, now: Now) -> None:
        orders, holdings = self.orders, self.holdings
        match event:
            case events.OrdersPushed(rows):
                for row in self._renamed(rows):
                    orders.take(row, now)
                    self._check_mode(row, now)
            case events.WriteMoved(write, phase, order_id, cause):
                orders.move(write, phase, now, order_id, cause)
            case events.OrdersRead(rows, asked, is_look_up, others):
                for row in self._renamed(rows):
                    orders.take(row, now, asked, is_look_up=is_look_up)
                    if not row.is_final:
                        self._check_mode(row, now)
                for row in self._renamed(others):
                    if self.store.entry(row) or orders.placement_with_terms_of(row):
                        orders.take(row, now, asked)
            case events.FillsSeen(fills, is_pushed, asked) if holdings:
                holdings.take_fills(self._renamed(fills), now, is_pushed=is_pushed, asked=asked)
            case events.PositionsPushed(positions, told_at, is_whole) if holdings:
                holdings.book.apply_push(self._renamed(positions), told_at, now.moment, whole=is_whole)
                holdings.note_sizes(now)
            case events.PositionsRead(positions, asked) if holdings:
                holdings.take_reading(self._renamed(positions), asked, now, hedged=self._is_hedged)
                holdings.book.touched.update(self.store.open_symbols())
            case events.PriceRead(symbol, trigger_by, price, asked):
                self.exits.take_price(symbol, trigger_by, price, asked, now)
            case events.OpenListRead(name, order_ids, asked):
                orders.note_open_list(name, order_ids, asked, now)
                self.coverage.note_open_list(name, asked, now)
            case events.HistoryRead(name, asked):
                self.coverage.note_history(name, asked)
            case events.Asked(question, asked):
                self._note_asked(question, asked, now)
            case events.OrderNamed(order_id, is_trigger, symbol, may_be_false):
                orders.seek(order_id, is_trigger, symbol, now, may_be_false=may_be_false)
            case events.Learnt(order, facts):
                self.store.annotate(order, **facts)
            case events.Gap(channel, kind):
                self.coverage.note_gap(channel, kind, now)
            case events.Swept(asked, failures, is_whole):
                self.coverage.note_sweep(asked, failures, is_whole=is_whole)
                self.questions.settled_symbols.update(self.store.open_symbols(), self._held_symbols())
                if holdings:
                    self.exits.recheck(now)
            case _:
                self._take_rare(event, now)

    def _take_rare(self, event: Event, now: Now) -> None:
        match event:
            case events.Started(news_from, saved, ended):
                self.news_from = news_from
                self.coverage.start(news_from)
                self.questions.put(Question("client ids"), Need(now.moment))
                self.orders.restore(saved, ended, now)
            case events.HoldingsKept(fills_from, reported):
                fills = FillBook(fills_from, reported)
                self.holdings = Holdings(
                    self.store, self.questions, fills, self._max_lag, has_positions=self._has_positions
                )
            case events.HoldingsDropped():
                self.holdings = None
                for question in list(self.questions.open):
                    if question.topic in _ABOUT_POSITIONS:
                        self.questions.put(question, None)
            case events.ClientIdsRead(rows):
                self.past_client_ids.add(row for row in reversed(rows) if row.is_final)
            case events.ModeRead(mode, asked):
                if self.position_mode not in (None, mode):
                    self._warnings.append(f"The account's position mode has changed to {mode}")
                self.position_mode, self._mode_read = mode, max(self._mode_read, asked.moment)
            case events.ModeDoubted():
                self._mode_doubted = now.moment
            case events.Declared(position, declaration):
                self.declarations.put(position, declaration, now)
                self.questions.settled_symbols.add(position[0])
            case events.ExitDecided(order_id, held_at, moment):
                self.exits.note_decided(order_id, held_at, moment)
            case events.Renamed(old, new):
                self._rename(old, new, now)
            case events.Forgotten(name):
                for order in filter(None, [self.store.get(name)]):
                    self.exits.drop(order, now)
                self.orders.forget(name, now)

    def _start_holdings_afresh(self, holdings: Holdings, now: Now) -> None:
        """Bitget's clock was set far back, as by a replay, so nothing that is known can be put in order with news."""
        holdings.start_afresh(now)
        self.questions.put(
            Question("positions"), Need(now.moment, doubt="the positions are being read", is_urgent=True)
        )

    def _note_asked(self, question: Question, asked: Now, now: Now) -> None:
        if question in (Question("client ids"), Question("positions")):
            self.questions.put(question, None)
        elif question.topic == "order of a fill":
            if self.holdings and (need := self.questions.open.get(question)):
                self.holdings.stop_waiting_for(question.name, now)
                self.orders.seek(question.name, False, need.symbol, now, is_urgent=False)
        else:
            self.orders.note_asked(question, asked, now, self.holdings)

    def _rename(self, old: str, new: str, now: Now) -> None:
        self._new_names = {key: new if name == old else name for key, name in self._new_names.items() if key != new}
        self._new_names[old] = new
        for order in [order for order in self.store if order.symbol == old]:
            self.store.annotate(order, symbol=new)
        for direction in DIRECTIONS:
            if entry := self.last_entries.pop((old, direction), None):
                self.last_entries.setdefault((new, direction), entry)
        self.writes.rename(old, new)
        self.questions.rename(old, new)
        self.orders.brackets.rename(old, new)
        self.exits.rename(old, new, now)
        self.declarations.rename(old, new, now)
        if self.holdings:
            self.holdings.rename(old, new, now, hedged=self._is_hedged)

    def _renamed(self, rows: Sequence[Row]) -> Sequence[Row]:
        """A late push or a lagging list can still have a symbol's old name."""
        if not (names := self._new_names):
            return rows
        return [replace(row, symbol=names[row.symbol]) if row.symbol in names else row for row in rows]

    def _check_mode(self, row: TrackedOrder, now: Now) -> None:
        if self._meanings.mode_in(row) not in (None, self.position_mode):
            self._mode_doubted = now.moment

    # Following a change up.

    def _follow(self, change: Change, now: Now, symbols: set[str]) -> None:
        order, before, holdings = change.order, change.previous, self.holdings
        symbols.add(order.symbol)
        if order.is_trigger:
            is_amended = any(isinstance(each, Amend) and each.is_shown_by(order) for each in self.writes.of(order))
            self.exits.note_change(change, now, is_amended_here=is_amended, checks_all=holdings is not None)
            if change.finished and order.status == "fired":
                self.declarations.note_fired(order, now)
        if not order.reduce_only:
            if (
                order.margin_mode
                and (before is None or change.newly_filled)
                and not (order.is_final and not order.filled_size)
            ):
                self.last_entries[order.symbol, order.direction] = order
            if order.filled_size and change.newly_filled:
                self.last_openings[order.symbol] = now.moment
        if holdings and not order.is_trigger:
            holdings.release(order.order_id, now)
            if order.filled_size:
                holdings.review_order(order, now)
        self.orders.follow(change, now, holdings)
        if holdings and order.is_trigger:
            holdings.book.touched.add(order.symbol)

    def _review_positions(self, symbols: set[str], now: Now) -> None:
        for order in _taken(self.orders.adopted):
            self.exits.note_adopted(order, now)
        if not ((holdings := self.holdings) and (touched := holdings.book.touched)):
            return
        symbols |= touched
        for symbol in touched if self._has_positions else ():
            question, need = Question("positions", symbol), None
            doubt = holdings.doubt(symbol) or self._exit_without_position(symbol, holdings, now)
            if doubt or not holdings.is_explained(symbol):
                due = max(holdings.last_change(symbol), now.moment if doubt else 0) + self._max_lag
                if (before := self.questions.open.get(question)) and before.due > now.moment:
                    due = before.due
                need = Need(now.moment, symbol, doubt, due=due)
            self.questions.put(question, need)
            self.orders.review_brackets(symbol, now, holdings)
        touched.clear()

    def _exit_without_position(self, symbol: str, holdings: Holdings, now: Now) -> str | None:
        """Such an exit cannot be placed without its position, so it shows one that the view may lack."""
        if all(sizes := holdings.book.sizes(symbol).values()) or (any(sizes) and not self._is_hedged):
            return None
        for order in self.store.open_orders(symbol):
            if order.is_exit and self._meanings.list_of(order) == self._meanings.exit_list:
                is_held = order.direction and holdings.book.held(symbol, order.direction).rows
                if not (is_held or self.exits.has_no_position(order, holdings, now)):
                    return f"trigger order {order.order_id} is the exit of a position that has not been seen"
        return None

    def _held_symbols(self) -> Iterable[str]:
        return self.holdings.book.symbols() if self.holdings else ()

    @property
    def _is_hedged(self) -> bool:
        return self.position_mode == PosMode.HEDGE_MODE


def _taken(collected: list[T]) -> list[T]:
    taken = collected[:]
    collected.clear()
    return taken
