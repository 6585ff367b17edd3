"""Leaves a contract, or all of them, with no position and no open order."""

import asyncio
import contextlib
import functools
import math
import time
from collections.abc import Awaitable, Callable, Sequence
from typing import Any

from bitget_client._core.moments import moment
from bitget_client._core.tasks import start_task
from bitget_client._core.waiting import wait_at_most
from bitget_client.account._holdings import TrackedPosition
from bitget_client.account._order import TrackedOrder
from bitget_client.account._orders.guards import would_close
from bitget_client.account._orders.intent import Intent
from bitget_client.account._orders.interface import FuturesOrders
from bitget_client.account._orders.writes import Outcome
from bitget_client.tracker._actions.cancelling import Canceller
from bitget_client.tracker._actions.outbox import Outbox
from bitget_client.tracker._actions.placing import Placer
from bitget_client.tracker._actions.restoring import Restorer
from bitget_client.tracker._errors import NotFlat
from bitget_client.tracker._runner.lifetime import ANYTHING, TASK_NAME
from bitget_client.tracker._runner.names import Names
from bitget_client.tracker._runner.pushes import Pushes
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._runner.sweeper import Sweeper
from bitget_client.tracker._settings import backoff
from bitget_client.tracker._state.events import OrderNamed
from bitget_client.tracker._state.writes import Placement
from bitget_protocol import wire
from bitget_protocol.enums import MarginMode, PosMode
from bitget_protocol.errors import BitgetError, NoPosition

_PATIENCE = 1.0
"""Seconds for which cancels and reads can hold up the close."""
_FEW_ENTRIES = 10
"""So many are cancelled as quickly by id, which puts no stop at stake. The cancel of all orders then comes last."""
_CANCEL_ALL, _CLOSE, _SWEEP, _HOLDINGS = "cancelling all orders", "the close", "the sweep", "reading the positions"


class Flattening:
    """One call of `flatten`. After each piece of news it starts whatever the state calls for, and waits for none of it.

    Bitget's own close needs no size, and is not answered from a list that lags. So it is always sent, and is sent
    again after anything that may have opened a position. The same holds for the cancel of all orders in a whole family.
    While Bitget accepts neither, only lists that have had `max_lag` can show that nothing is left.
    """

    def __init__(
        self,
        symbol: str | None,
        runner: Runner,
        adapter: FuturesOrders,
        names: Names,
        pushes: Pushes,
        sweeper: Sweeper,
        outbox: Outbox,
        canceller: Canceller,
        placer: Placer,
    ) -> None:
        self._given_symbol, self._runner, self._adapter, self._names = symbol, runner, adapter, names
        self._pushes, self._sweeper, self._outbox = pushes, sweeper, outbox
        self._canceller, self._restorer = canceller, Restorer(runner, sweeper, placer)
        self._state, self._store, self._timing = runner.state, runner.store, runner.timing
        self._began = moment()
        self._jobs: dict[str, asyncio.Task[Any]] = {}
        self._resting: dict[str, tuple[int, float]] = {}  # how often each job has run, and when it may again
        self._refusals: dict[str, BitgetError] = {}
        self._closed_at = self._closing_ended = -math.inf  # when the last close began, and when it ended
        self._was_close_accepted = False
        self._positions_seen = 0
        self._quiet_since, self._swept_at = math.inf, -math.inf
        self._may_have_unseen_orders = symbol is None  # which the cancel of all orders would end
        self._all_cancelled_at = -math.inf

    async def run(self, keep_holdings: Callable[[], Awaitable[None]]) -> None:
        """It gives up once `confirm_timeout` has passed with nothing gained."""
        fewest, deadline, is_flat = math.inf, math.inf, False
        with self._outbox.barring_trades(self._symbol), self._runner.lifetime.watch(ANYTHING) as self._news:
            try:
                await self._begin(keep_holdings)
                while not (is_flat := self._act(keep_holdings)):
                    self._runner.lifetime.check_running()
                    now = time.monotonic()
                    if (left := len(self._orders()) + len(self._positions())) < fewest:
                        fewest, deadline = left, now + self._timing.confirm_timeout + _PATIENCE
                    if now >= deadline:
                        break
                    self._news.clear()
                    await wait_at_most(
                        self._news, min(deadline, *(at for _, at in self._resting.values() if at > now), math.inf) - now
                    )
                else:
                    return
            finally:
                await self._end(is_flat=is_flat)
        cause = next(reversed(self._refusals.values()), None)
        doubts = [f"{what} failed: {error}" for what, error in self._refusals.items()] + self._doubts(self._symbol)
        positions = [each for each in self._state.guarded_positions() if self._symbol in (None, each.symbol)]
        raise NotFlat(positions, self._orders(), doubts or self._unexplained()) from cause

    async def _begin(self, keep_holdings: Callable[[], Awaitable[None]]) -> None:
        """Get the entries off the book first. In hedge mode a resting close would also cut Bitget's close short."""
        replies: list[asyncio.Task[Any]] = []
        if self._state.holdings is None:
            replies.append(self._start(_HOLDINGS, keep_holdings))
        entries = [order for order in self._orders() if self._is_entry(order)]
        # A cancel of all orders that comes last needs a second close, and a Classic account has one a second.
        has_no_stake = not self._positions() and len(entries) == len(self._orders())
        if self._symbol is None and (has_no_stake or len(entries) > _FEW_ENTRIES) and not self._doubts(None):
            replies.append(self._start(_CANCEL_ALL, self._cancel_everything))
        sent = [self._cancel(order) for order in entries]
        replies += [self._start(f"waiting {index}", each.wait) for index, each in enumerate(filter(None, sent))]
        if replies:
            await asyncio.wait(replies, timeout=_PATIENCE)

    def _act(self, keep_holdings: Callable[[], Awaitable[None]]) -> bool:
        """Returns whether nothing is left, by lists that were read since anything last was."""
        state, orders, positions = self._state, self._orders(), self._positions()
        if state.holdings is None and self._may_start(_HOLDINGS):
            self._start(_HOLDINGS, keep_holdings)
        if len(positions) < self._positions_seen and self._was_close_accepted:
            self._defer(_CLOSE)  # it is still taking effect, which takes a while with many positions
        self._positions_seen = len(positions)
        is_due = self._closed_at < self._last_opening()
        is_listed = state.coverage.covers(self._began)
        is_needed = self._may_be_held() or not (self._was_close_accepted or is_listed)
        if not self._is_running(_CLOSE) and (is_due or (is_needed and self._may_start(_CLOSE))):
            self._start(_CLOSE, self._close)
        is_clear = not (positions or self._doubts(self._symbol))
        self._may_have_unseen_orders &= not is_listed
        if self._may_have_unseen_orders and is_clear and self._was_close_accepted and self._may_start(_CANCEL_ALL):
            self._start(_CANCEL_ALL, self._cancel_everything)
        cleared = {symbol for symbol in {order.symbol for order in orders} if self._is_cleared(symbol)}
        for order in orders:
            if self._is_entry(order) or (order.symbol in cleared and self._has_no_position(order)):
                self._cancel(order)
        self._restore_exits(at_once=False)
        may_hide = self._may_have_unseen_orders or not (
            is_listed or (self._was_close_accepted and not self._unexplained())
        )
        is_busy = is_due or self._is_running(_CANCEL_ALL) or self._is_running(_CLOSE)
        if is_clear and not (orders or is_busy or may_hide):
            self._outbox.withdraw(self._symbol, "exit")
            self._quiet_since = min(self._quiet_since, moment())
            if self._swept_at < self._quiet_since:
                self._resting.pop(_SWEEP, None)
            if state.coverage.read_whole > self._quiet_since and state.holdings:
                return True
        else:
            self._quiet_since = math.inf
            self._resting.setdefault(_SWEEP, (1, time.monotonic() + self._timing.pause / 4))
        if self._may_start(_SWEEP):
            self._swept_at = moment()
            self._start(_SWEEP, functools.partial(self._sweeper.sweep, with_settings=False))
        return False

    async def _end(self, *, is_flat: bool) -> None:
        """Exits are restored by the tracker's own tasks, so that a caller who gives up cannot prevent it."""
        restoring = [task for what, task in self._jobs.items() if what.startswith("restoring")]
        others = [task for task in self._jobs.values() if task not in restoring]
        for task in others:
            task.cancel()
        restoring += self._restore_exits(at_once=True)
        if not is_flat:
            self._runner.lifetime.spawn(self._restorer.keep_restoring())
        if others or restoring:
            await asyncio.wait(others + restoring)

    # What is left.

    @property
    def _symbol(self) -> str | None:
        return self._given_symbol and self._names.current(self._given_symbol)

    def _orders(self) -> list[TrackedOrder]:
        return self._store.open_orders(self._symbol)

    def _positions(self) -> list[TrackedPosition]:
        return self._state.positions(self._symbol)

    def _last_opening(self) -> float:
        """The last moment at which a position may have opened. An unseen order can fill until all are cancelled."""
        openings = (at for symbol, at in self._state.last_openings.items() if self._symbol in (None, symbol))
        return max(self._began, self._all_cancelled_at, *openings)

    def _unexplained(self) -> list[str]:
        """Such fills show a position that the view has lacked, and Bitget's close may have left a part of it."""
        symbols = (each.name for each in self._state.questions.open if each.topic == "positions")
        return [
            f"the fills in {each} do not add up to its positions" for each in symbols if self._symbol in (None, each)
        ]

    def _may_be_held(self) -> bool:
        holdings = self._state.holdings
        return holdings is None or any(self._symbol in (None, symbol) for symbol in holdings.book.symbols())

    def _doubts(self, symbol: str | None) -> list[str]:
        """Why an order or a position could be there that the view lacks."""
        state = self._state
        doubts = state.hiding_doubts(symbol, until=self._began)
        if not (self._pushes.is_connected or state.coverage.covers(self._began)):
            doubts.append("the socket is down")
        if state.holdings is None or state.holdings.last_reading is None:
            doubts.append("the positions have not been read")
        unanswered = (each for each in state.writes.about(symbol) if each.sent and not each.is_awaited)
        return doubts + [
            f"the order with client id {each.subject} is on its way"
            for each in unanswered
            if isinstance(each, Placement)
        ]

    def _is_entry(self, order: TrackedOrder) -> bool:
        """Whether it can go first, because it guards nothing. Not every row says whether it is reduce-only."""
        if not order.is_trigger or order.reduce_only is not None:
            return not order.is_exit
        held = self._state.positions(order.symbol)
        return bool(held) and not any(would_close(order, each) for each in held) and not self._doubts(order.symbol)

    def _is_cleared(self, symbol: str) -> bool:
        """Whether the contract has no position, and nothing that could open or hide one."""
        state, orders = self._state, self._store.open_orders(symbol)
        is_closed = self._closing_ended > self._closed_at > state.last_openings.get(symbol, 0)
        return is_closed and not (state.positions(symbol) or any(map(self._is_entry, orders)) or self._doubts(symbol))

    def _has_no_position(self, order: TrackedOrder) -> bool:
        """A trigger order that needs no position shows none. Bitget's close, and fills that add up, settle that."""
        state, holdings = self._state, self._state.holdings
        assert holdings is not None
        is_free = self._adapter.list_of(order) != self._adapter.exit_list
        if is_free and self._was_close_accepted and holdings.is_explained(order.symbol):
            return True
        return state.exits.has_no_position(order, holdings, self._runner.clock.now())

    # The jobs.

    def _cancel(self, order: TrackedOrder) -> asyncio.Event | None:
        what = f"cancelling {order.order_id}"
        if not self._may_start(what) or (self._is_running(_CANCEL_ALL) and not order.is_trigger):
            return None
        self._restorer.give_up(order)
        sent = asyncio.Event()
        self._start(what, lambda: self._canceller.cancel_one(order, sent)).add_done_callback(lambda _: sent.set())
        return sent

    async def _cancel_everything(self) -> None:
        """The orders that it has named get a moment to show as cancelled, before they are cancelled by id."""
        self._restorer.note_sent(order for order in self._orders() if not self._is_entry(order))
        try:
            outcomes = self._noted(await self._adapter.cancel_everything())
        finally:
            self._restorer.note_answered()
        self._may_have_unseen_orders, self._all_cancelled_at = False, moment()
        for outcome in outcomes:
            if not outcome.error:
                self._resting[f"cancelling {outcome.order_id}"] = 0, time.monotonic() + self._timing.pause

    async def _close(self) -> None:
        """Sized orders are the second way."""
        is_repeat, self._closed_at = self._closed_at > self._last_opening(), moment()
        self._was_close_accepted = False
        try:
            with contextlib.suppress(NoPosition):
                failures = [each.error for each in self._noted(await self._adapter.close_positions(self._symbol))]
                if error := next((each for each in failures if each and not isinstance(each, NoPosition)), None):
                    raise error
            self._was_close_accepted = True
        finally:
            self._closing_ended = moment()
            for position in self._positions() if is_repeat or not self._was_close_accepted else ():
                if self._may_start(what := f"closing {position.symbol} {position.direction} {position.margin_mode}"):
                    self._start(what, functools.partial(self._close_by_order, position))

    async def _close_by_order(self, position: TrackedPosition) -> None:
        """It passes the journal by, so that a full disk cannot keep a position open."""
        intent = Intent(
            kind="order",
            symbol=position.symbol,
            direction=position.direction,
            closes=True,
            size=position.size,
            margin_mode=MarginMode(position.margin_mode or MarginMode.CROSSED),
            margin_coin=position.margin_coin,
            client_oid=wire.new_client_oid(),
        )
        hedged = (position.position_mode or self._state.position_mode) == PosMode.HEDGE_MODE
        with contextlib.suppress(NoPosition):
            await self._adapter.placing(await self._adapter.complete(intent), hedged=hedged).send()

    def _restore_exits(self, *, at_once: bool) -> list[asyncio.Task[None]]:
        """Place again the exits that were cancelled with all orders, if their position has outlasted its close."""
        is_overdue = self._closing_ended > self._closed_at and (
            not self._was_close_accepted or time.monotonic() > self._closing_ended + self._timing.pause / 4
        )
        started = []
        for order, position in self._restorer.lost() if at_once or is_overdue else ():
            what = f"restoring order {order.order_id}"
            if self._may_start(what) or (at_once and not self._is_running(what)):
                restore = functools.partial(self._restorer.restore, order, position)
                self._jobs[what] = self._runner.lifetime.spawn(self._noting(what, restore))
                started.append(self._jobs[what])
        return started

    def _noted(self, outcomes: Sequence[Outcome]) -> Sequence[Outcome]:
        """An order that a reply names and the view lacks shows that the view is behind."""
        for each in outcomes:
            if each.order_id and not each.error and not self._store.knows(each.order_id, True):
                self._runner.apply(OrderNamed(each.order_id, False, self._symbol, may_be_false=True))
        return outcomes

    def _is_running(self, what: str) -> bool:
        return what in self._jobs

    def _may_start(self, what: str) -> bool:
        return what not in self._jobs and time.monotonic() >= self._resting.get(what, (0, 0))[1]

    def _defer(self, what: str) -> None:
        runs, due = self._resting.get(what, (0, 0))
        self._resting[what] = runs, max(due, time.monotonic() + self._timing.pause / 4)

    def _start(self, what: str, work: Callable[[], Awaitable[object]]) -> asyncio.Task[None]:
        task = self._jobs[what] = start_task(self._noting(what, work), name=TASK_NAME)
        return task

    async def _noting(self, what: str, work: Callable[[], Awaitable[object]]) -> None:
        try:
            await work()
            self._refusals.pop(what, None)
        except BitgetError as error:
            self._refusals[what] = error
        finally:
            runs, pause = self._resting.get(what, (0, 0))[0], self._timing.pause
            self._resting[what] = runs + 1, time.monotonic() + backoff(runs, pause / 4, pause)
            del self._jobs[what]
            self._news.set()
