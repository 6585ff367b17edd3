"""A local order book that is either right or unreadable."""

import asyncio
import time
from collections.abc import AsyncIterator, Callable
from typing import Any, Protocol, Self

from bitget_client._book.levels import Depth, Levels, OutOfStep
from bitget_client._book.liveness import Liveness
from bitget_client._book.push_clock import PushClock
from bitget_client._core.log import log
from bitget_client._core.tasks import start_task
from bitget_client._core.waiting import wait_at_most
from bitget_protocol import Push
from bitget_protocol.enums import Action
from bitget_protocol.errors import BitgetError, InvalidRequest
from bitget_protocol.transport import Gap, Stream
from bitget_protocol.types import BookLevel

_FIRST_PAUSE, _LONGEST_PAUSE = 0.02, 24.0
_STEADY_SECONDS = 5.0


class StaleBook(BitgetError):
    """The local book is not known to be current, so it cannot be read."""


class _Link(Protocol):
    """The connection under a stream."""

    @property
    def lag(self) -> float: ...

    def is_behind(self, seconds: float) -> bool: ...

    def probe(self) -> None: ...


class LocalBook:
    """A local order book, kept up to date from any product's `watch_order_book` stream.

    The book enters and consumes the stream itself. `async with` returns once the first snapshot has arrived. After any
    gap the book subscribes again, and every read raises `StaleBook` until the next snapshot arrives. `async for book in
    book` wakes at each change while the book is current.

    A book that has been changing asks for a snapshot after about three seconds of silence, and a quiet one after at
    most 27. Quiet books share at most 150 such requests an hour. A book that has needed three early snapshots in an
    hour waits for those, but after missed changes it is still stale after `max_silence`. Lateness is measured from
    round trips and from the differences between Bitget's timestamps, so your clock need not be right.

    Args:
        stream: The stream that `watch_order_book` returned.
        max_silence: How many seconds the book may be behind, because no push comes or because pushes come late. Before
            that time is up, the book asks for a fresh snapshot, so it stays current in a quiet market.
        max_quiet: Replaces `max_silence` once a market has proved to be quiet, because Bitget limits how often one may
            subscribe. The connection itself must still answer within `max_silence`.
        timeout: Seconds to wait for a snapshot.
    """

    def __init__(
        self, stream: Stream[Push], *, max_silence: float = 5.0, max_quiet: float = 30.0, timeout: float = 10.0
    ) -> None:
        for name, seconds in (("max_silence", max_silence), ("max_quiet", max_quiet)):
            if not seconds > 0:
                raise InvalidRequest(f"{name} must be a number of seconds above 0, not {seconds!r}")
        self._stream, self._max_silence, self._timeout = stream, max_silence, timeout
        self._levels: Levels | None = None
        self._why_stale = "it has not been entered with `async with`"
        self._liveness = Liveness(max_silence, max_quiet)
        self._clock, self._has_timestamps = PushClock(None, 0.0), False
        self._link: Callable[[], _Link | None] = lambda: None
        self._tasks: list[asyncio.Task[None]] = []
        self._changed = asyncio.Event()
        self._changes = 0
        self._ended = False
        self._error: Exception | None = None
        self._restarting = self._resubscribed = self._proving = False
        self._pause, self._current_since = 0.0, 0.0

    @property
    def is_current(self) -> bool:
        """Whether the book can be read now. While this is false, every read raises `StaleBook`."""
        if self._levels is None or not (self._stream.connected or self._proving):
            return False
        age = time.monotonic() - self._liveness.heard_at
        if age <= self._max_silence:
            return True
        # A quiet market proves nothing if its next change would be stuck on the way.
        if (link := self._link()) and link.is_behind(self._max_silence):
            return False
        return age <= self._liveness.trusted_for and self._stream.silence <= self._max_silence

    @property
    def best_bid(self) -> BookLevel | None:
        """The highest bid, or None if there is none."""
        return self._current().bids.highest()

    @property
    def best_ask(self) -> BookLevel | None:
        """The lowest ask, or None if there is none."""
        return self._current().asks.lowest()

    def bids(self, depth: int | None = None) -> list[BookLevel]:
        """Return a copy of the best `depth` bids, or of all, highest first. Raises `StaleBook` if it is not current."""
        return self._current().bids.falling(_checked(depth))

    def asks(self, depth: int | None = None) -> list[BookLevel]:
        """Return a copy of the best `depth` asks, or of all, lowest first. Raises `StaleBook` if it is not current."""
        return self._current().asks.rising(_checked(depth))

    @property
    def seq(self) -> int | None:
        """Bitget's sequence number of the last change."""
        return self._current().seq

    @property
    def ts(self) -> int | None:
        """When the book last changed at Bitget, in Unix milliseconds."""
        return self._current().ts

    async def wait_until_current(self) -> None:
        """Return once the book can be read. Raises the stream's error, or `StaleBook` if the book is closed."""
        while not self.is_current:
            if self._error is not None:
                raise self._error
            if self._ended or not self._tasks:
                raise self._stale()
            self._changed.clear()
            await wait_at_most(self._changed, 0.1)  # a pong ends a silence without waking us

    async def __aenter__(self) -> Self:
        if feed_book := getattr(self._stream, "_feed_book", None):  # another transport's stream lacks it
            self._link = feed_book()
        await self._stream.__aenter__()
        self._why_stale = "no snapshot has arrived"
        self._tasks = [start_task(job, name="bitget-book") for job in (self._follow(), self._prove_when_due())]
        try:
            try:
                async with asyncio.timeout(2 * self._timeout):  # time for one more subscription
                    await self.wait_until_current()
            except TimeoutError:
                raise self._stale() from None
        except BaseException:
            await self.__aexit__()
            raise
        return self

    async def __aexit__(self, *exc_info: object) -> None:
        self._end("it is closed")
        for task in self._tasks:
            task.cancel()
        await self._stream.__aexit__(*exc_info)
        if self._tasks:
            await asyncio.wait(self._tasks)

    async def __aiter__(self) -> AsyncIterator[Self]:
        seen = None
        while not self._ended or self._error:
            if not self.is_current:
                try:
                    await self.wait_until_current()
                except StaleBook:
                    if self._ended:
                        return
                    raise
            if seen == self._changes:
                self._changed.clear()
                await self._changed.wait()
            else:
                seen = self._changes
                yield self

    def __repr__(self) -> str:
        return f"<LocalBook {self.best_bid} {self.best_ask}>" if self.is_current else "<LocalBook stale>"

    @property
    def _link_lag(self) -> float:
        link = self._link()
        return link.lag if link else 0.0

    def _current(self) -> Levels:
        if self._levels is None or not self.is_current:
            raise self._stale()
        return self._levels

    def _stale(self) -> StaleBook:
        why = self._why_stale if self._levels is None else "its channel or connection is down, silent or behind"
        return StaleBook(f"the book is not current: {why}")

    async def _follow(self) -> None:
        try:
            while not self._ended:
                try:
                    await self._read()
                except OutOfStep as fault:
                    await self._restart(str(fault))
        except Exception as error:
            self._error = error
            self._end(str(error))

    async def _read(self) -> None:
        items = self._stream.with_gaps()
        while True:
            if self._levels is None:
                try:
                    async with asyncio.timeout(self._timeout):
                        item = await anext(items, None)
                except TimeoutError:
                    if not self._stream.connected:
                        return None  # an outage is no fault of the book's, and must not lengthen its pauses
                    raise OutOfStep("no snapshot has arrived") from None
            else:
                item = await anext(items, None)
            if item is None:
                return self._end("its stream has ended")
            if isinstance(item, Gap):
                self._handle_gap(item)
            elif not self._restarting:
                for row in item.data:
                    self._apply(row, item)
            self._changed.set()

    async def _prove_when_due(self) -> None:
        liveness, check_every = self._liveness, min(self._max_silence / 5, 1.0)
        while not self._ended:
            wait = check_every
            is_timed = self._has_timestamps and time.monotonic() - liveness.heard_at < check_every
            if not is_timed and (link := self._link()):
                link.probe()
            if self._levels is not None and not self._proving:
                wait = min(liveness.proof_at - time.monotonic(), wait)
            elif self._proving and time.monotonic() - liveness.heard_at > liveness.allowance:
                self._drop("its channel is silent or behind, and has sent no fresh snapshot")
                log.warning("Subscribing afresh to %r: %s", self._stream, self._why_stale)
                await self._stream.resubscribe()
            if wait > 0:
                await asyncio.sleep(wait)
            else:
                self._proving = True
                await self._stream.resubscribe()

    def _handle_gap(self, gap: Gap) -> None:
        if gap.reason in ("disconnected", "resubscribed"):
            if self._levels is not None and (gap.error or not self._proving):
                self._drop("the subscription was interrupted")
            self._restarting = gap.reason == "disconnected"
            self._resubscribed = not self._restarting
        elif not self._restarting:
            cause = "came under another name" if gap.reason == "unmatched" else f"were lost ({gap.reason})"
            raise OutOfStep(f"pushes {cause}")

    def _apply(self, row: Depth, push: Push) -> None:
        levels = self._levels
        if levels is None or self._resubscribed:
            self._start_from(row, push)
            return
        now = time.monotonic()
        sent_at = self._clock.sent_at(push.ts, now)
        self._has_timestamps = sent_at is not None
        self._liveness.hear_change(now, self._link_lag if sent_at is None else now - sent_at)
        if levels.has_seen(row):
            return
        if _is_snapshot(row, push.action):
            self._levels = Levels(row)
        else:
            levels.update(row)
        self._changes += 1

    def _start_from(self, row: Depth, push: Push) -> None:
        """Take the first push of a subscription."""
        _check_is_depth(row)
        if not _is_snapshot(row, push.action):
            raise OutOfStep("an update came before any snapshot")
        old, fresh, now, lag = self._levels, Levels(row), time.monotonic(), self._link_lag
        self._clock = PushClock(push.ts, now - lag)
        self._levels, self._proving, self._resubscribed = fresh, False, False
        if old is None:
            self._current_since = now
            self._liveness.hear_change(now, lag)
        else:
            self._liveness.hear_proof(now, lag)
            if (old.asks.rising(), old.bids.rising()) == (fresh.asks.rising(), fresh.bids.rising()):
                log.info("%r was silent, and a fresh snapshot shows no change", self._stream)
                return
            log.warning("%r was behind, or silent while its book changed; it has a fresh snapshot", self._stream)
            self._liveness.hear_missed_changes(now, lag)
        self._changes += 1

    async def _restart(self, why: str) -> None:
        log.warning("Subscribing afresh to %r: %s", self._stream, why)
        now = time.monotonic()
        steady = self._levels is not None and now - self._current_since > _STEADY_SECONDS
        self._drop(why)
        self._restarting = True
        self._pause = 0.0 if steady else min(max(2 * self._pause, _FIRST_PAUSE), _LONGEST_PAUSE)
        # Books that keep failing ask at the same moments, and so share their requests.
        await asyncio.sleep(self._pause if self._pause < _LONGEST_PAUSE else -now % _LONGEST_PAUSE)
        await self._stream.resubscribe()

    def _drop(self, why: str) -> None:
        self._levels, self._why_stale, self._proving = None, why, False

    def _end(self, why: str) -> None:
        self._drop(why)
        self._ended = True
        self._changed.set()


def _is_snapshot(row: Depth, action: Action | None) -> bool:
    return action is not Action.UPDATE and (action is Action.SNAPSHOT or not row.pseq)


def _checked(depth: int | None) -> int | None:
    if depth is not None and depth < 0:
        raise InvalidRequest(f"depth must not be negative, not {depth}")
    return depth


def _check_is_depth(row: Any) -> None:
    if not all(hasattr(row, name) for name in ("asks", "bids", "seq", "pseq", "checksum", "ts")):
        raise InvalidRequest(f"LocalBook needs a stream from watch_order_book, not one of {type(row).__name__}")
