"""Reads all of Bitget's lists: at the start, after each gap in the pushes, `max_lag` later, and at intervals."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any, TypeVar

from bitget_client._core.log import log
from bitget_client._core.waiting import wait_at_most
from bitget_client.account._orders.interface import ORDERS, Orders
from bitget_client.tracker._runner.names import Names
from bitget_client.tracker._runner.pushes import Pushes, is_denial, is_lasting
from bitget_client.tracker._runner.reader import Reader
from bitget_client.tracker._runner.runner import Runner
from bitget_client.tracker._settings import backoff
from bitget_client.tracker._state import events
from bitget_protocol.errors import BitgetError

T = TypeVar("T")

FILLS, POSITIONS, CONTRACTS = "the fills", "the positions", "the contracts"


def open_list(name: str) -> str:
    return f"the open list of {name}"


class Failures(dict[str, BitgetError]):
    """What could not be read in one sweep. `could_hide` says whether that may hold an open order or a position."""

    could_hide = False

    async def noting(self, what: str, read: Callable[[], Awaitable[T]], *, could_hide: bool = False) -> T | None:
        """It takes a function, since a task that is cancelled before it starts would leave a coroutine unawaited."""
        try:
            return await read()
        except BitgetError as error:
            self.add(what, error, could_hide=could_hide)
            return None

    def add(self, what: str, error: BitgetError, *, could_hide: bool) -> None:
        self[what] = error
        self.could_hide |= could_hide


class Sweeper:
    def __init__(self, runner: Runner, reader: Reader, pushes: Pushes, names: Names, *, is_behind: bool) -> None:
        """If it `is_behind`, it also finds the orders that were created before the start and ended after it."""
        self.failures = Failures()
        self._runner, self._reader, self._pushes, self._names = runner, reader, pushes, names
        self._adapter, self._state, self._timing = runner.adapter, runner.state, runner.timing
        self._behind = set(self._adapter.lists if is_behind else ())
        # The lists that are likely to have a second page go first, and so get the connections that are open already.
        self._lists = sorted(self._adapter.lists, key=lambda name: name not in (ORDERS, self._adapter.exit_list))
        self._sweeping = asyncio.Lock()
        self._swept_at = 0.0

    async def sweep(self, *, with_settings: bool = True) -> None:
        """Read every list once. What fails does not hold up the rest."""
        runner, failures = self._runner, Failures()
        async with self._sweeping:
            asked = runner.clock.now()
            async with asyncio.TaskGroup() as group:
                if with_settings:
                    group.create_task(failures.noting("Bitget's clock", runner.clock.measure))
                    group.create_task(failures.noting(CONTRACTS, self._names.refresh))
                    if self._state.position_mode:
                        group.create_task(failures.noting("the account's settings", self._reader.read_position_mode))
                lists = [group.create_task(self._sweep_list(name, failures)) for name in self._lists]
                if self._state.holdings:
                    group.create_task(self._sweep_holdings(lists, failures))
            if fresh := [what for what in failures if what not in self.failures]:
                others = f" and {len(fresh) - 1} more" * (len(fresh) > 1)
                log.warning("The order tracker could not read %s%s: %s", fresh[0], others, failures[fresh[0]])
            errors = [each.get(open_list(ORDERS)) for each in (self.failures, failures)]
            self.failures, self._swept_at = failures, asked.moment
            runner.apply(
                events.Swept(asked, {what: str(error) for what, error in failures.items()}, not failures.could_hide)
            )
            self.note_checkpoints()
            if all(map(is_lasting, errors)):  # twice in a row, so the key or the account is no longer what it was
                runner.lifetime.stop(errors[1])

    def note_checkpoints(self) -> None:
        if journal := self._runner.journal:
            journal.note_checkpoint("orders", self._state.coverage.history_from - self._timing.lag_ms)
            if self._state.holdings and self._runner.reports_fills:
                journal.note_checkpoint("fills", self._state.holdings.fills_from)

    async def keep_sweeping(self) -> None:
        timing, has_gap, started = self._timing, self._pushes.has_gap, time.monotonic()
        troubles = floods = 0
        while True:
            is_well = not self.failures and self._pushes.is_connected
            wait = timing.interval if is_well else backoff(troubles, timing.pause, timing.interval)
            troubles, rested = 0 if is_well else troubles + 1, time.monotonic()
            caught_up = max(started, self._state.coverage.last_gap) + timing.max_lag  # the lists may lag until then
            await wait_at_most(has_gap, min(wait, caught_up - rested) if self._swept_at < caught_up else wait)
            # A flood of gaps, as from pushes that cannot be decoded, must not become a flood of requests.
            floods = floods + 1 if has_gap.is_set() and time.monotonic() - rested < 2 * timing.pause else 0
            has_gap.clear()
            await self.sweep()
            await asyncio.sleep(backoff(max(floods - 1, 0), timing.pause / 4, 2 * timing.pause))

    async def _sweep_list(self, name: str, failures: Failures) -> None:
        adapter, runner, asked = self._adapter, self._runner, self._runner.clock.now()
        history = partial(adapter.read_history, name, self._reader.within_reach(self._state.coverage.window(name)))
        async with asyncio.TaskGroup() as group:
            past = group.create_task(self._read(name, f"the history of {name}", history, failures))
            listed = await self._read(
                name, open_list(name), partial(adapter.read_open, name), failures, could_hide=True
            )
        if name in self._behind and await failures.noting(
            f"the older history of {name}", partial(self._catch_up, name)
        ):
            self._behind.remove(name)
        if past.result() is not None:
            runner.apply(events.HistoryRead(name, asked))
        if listed is not None:
            runner.apply(events.OpenListRead(name, {row.order_id for row in listed.rows}, asked))

    async def _read(
        self,
        name: str,
        what: str,
        read: Callable[[], Awaitable[Orders]],
        failures: Failures,
        *,
        could_hide: bool = False,
    ) -> Orders | None:
        listed = await failures.noting(what, lambda: self._reader.read(read()), could_hide=could_hide)
        for order_id, cause in listed.unreadable.items() if listed else ():
            if order_id is None:
                failures.add(f"a row of {what}", cause, could_hide=could_hide)
            else:
                self._runner.apply(events.OrderNamed(order_id, name != ORDERS))
        return listed

    async def _sweep_holdings(self, lists: list[asyncio.Task[None]], failures: Failures) -> None:
        """Orders tell what some fills do not, and fills explain positions, so they are taken in that order."""
        reader, asked = self._reader, self._runner.clock.now()
        readings: list[Awaitable[Any]] = [failures.noting(FILLS, reader.read_fills)]
        if self._state.position_mode:
            readings.append(failures.noting(POSITIONS, self._runner.futures.read_positions, could_hide=True))
        fills, *positions = await asyncio.gather(*readings)
        await asyncio.wait(lists, timeout=self._timing.pause)
        if fills is not None:
            await failures.noting(FILLS, partial(reader.take_fills, fills, asked))
        for rows in positions:
            if rows is not None:
                await reader.take_positions(rows, asked)

    async def _catch_up(self, name: str) -> bool:
        """History is listed by creation time. Its latest pages have most such orders, and fills name the traded."""
        since = self._state.news_from
        await self._reader.read(self._adapter.read_history(name, None), lambda row: (row.updated_at or 0) >= since)
        if name != ORDERS or self._state.holdings:
            return True
        try:
            fills = await self._adapter.market.read_fills(since=since)
        except BitgetError as error:
            if not is_denial(error):
                raise  # the next sweep tries again
            log.warning("Bitget refuses to list fills, so the fill of a very old order may be missed: %s", error)
            return True
        for fill in fills.rows:
            if fill.order_id and not self._runner.store.knows(fill.order_id, False):
                self._runner.apply(events.OrderNamed(fill.order_id, False, fill.symbol))
        return True
