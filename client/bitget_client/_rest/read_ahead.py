"""Fetches the later windows of a long period while its iterator waits for a page of the present one.

Until a second page is wanted, windows start one at a time and use at most a third of the rate limit, so a wrong symbol
or a consumer who wants one row wastes few requests.
"""

import asyncio
import contextlib
from collections import deque
from collections.abc import Callable, Coroutine, Iterator
from typing import Any, Generic, Protocol, Self, TypeVar

from bitget_client._core.tasks import start_task
from bitget_client._core.waiting import cancel_and_wait
from bitget_protocol import BitgetError, Request
from bitget_protocol.api import RateLimit
from bitget_protocol.paging import Pager

# Enough for 20 requests a second at a round trip of half a second.
_MOST_WINDOWS = 10
_MOST_PAGES = 10  # that are held for one window
_USUAL_LIMIT = RateLimit(20, 1, "ip")
# The first requests set the beat for all that wait for the limit. A lead makes up for the round trip of the last.
_LEAD = 1.25


class _Call(Protocol):
    def result(self) -> Any: ...

    def cancel(self) -> object: ...


class BlockingCall(_Call, Protocol):
    def ends_within(self, seconds: float) -> bool: ...

    def has_succeeded(self) -> bool: ...


C = TypeVar("C", bound=_Call)


class _Window(Generic[C]):
    """A pager that walks one window early, and its calls. The iterator's own pager later makes the same requests."""

    def __init__(self, pager: Pager[Any]) -> None:
        self.pager, self.first_request = pager, pager.request
        self.calls: deque[tuple[Request[Any], C]] = deque()

    def begins_with(self, request: Request[Any] | None) -> bool:
        return bool(request and self.first_request and request.params == self.first_request.params)


class _Pipeline(Generic[C]):
    """It starts calls only while the consumer asks for a page, so one who has stopped costs no more."""

    def __init__(
        self, pager: Pager[Any], start: Callable[[Request[Any]], C], has_succeeded: Callable[[C], bool]
    ) -> None:
        self._pager, self._start, self._has_succeeded = pager, start, has_succeeded
        self._present: deque[tuple[Request[Any], C]] = deque()
        self._later: deque[_Window[C]] = deque()
        limit = (pager.request and pager.request.endpoint.rate_limit) or _USUAL_LIMIT
        self._most = min(limit.requests, _MOST_WINDOWS)
        self._width, self._most_at_first = 0, min(limit.requests // 3, self._most)
        self.pace = limit.seconds / limit.requests / _LEAD

    def call_for(self, request: Request[Any]) -> C:
        """The call for the pager's request. What was fetched ahead is used only if the pager asks for just that."""
        if self._present:  # it begins with the call that was last returned
            self._present.popleft()
            self._width = self._most
        if self._later and self._later[0].begins_with(request):
            _cancel(self._present)
            self._present = self._later.popleft().calls
        if not self._present or self._present[0][0].params != request.params:
            _cancel(self._present)
            self._present.append((request, self._start(request)))
        following = self._pager.window_ahead(1)
        if self._later and not self._later[0].begins_with(following.request if following else None):
            self._cancel_later()
        self.go_on()
        return self._present[0][1]

    def go_on(self) -> None:
        """Ask for the next page of each window whose last has come, and begin as many more as there is room for."""
        for window in self._later:
            last_request, last = window.calls[-1]
            if window.pager.request is last_request and len(window.calls) < _MOST_PAGES and self._has_succeeded(last):
                try:
                    window.pager.feed(last.result())
                except BitgetError:  # the iterator raises it when it gets there
                    window.pager.request = None
                self._ask(window)
        if self._width < self._most_at_first:
            self._width += 1
        while len(self._later) + 1 < self._width and (pager := self._pager.window_ahead(len(self._later) + 1)):
            self._later.append(_Window(pager))
            self._ask(self._later[-1])

    def close(self) -> None:
        _cancel(self._present)
        self._cancel_later()

    def _ask(self, window: _Window[C]) -> None:
        if request := window.pager.request:
            window.calls.append((request, self._start(request)))

    def _cancel_later(self) -> None:
        while self._later:
            _cancel(self._later.pop().calls)


def _cancel(calls: deque[tuple[Request[Any], C]]) -> None:
    while calls:
        calls.pop()[1].cancel()


class ReadAhead:
    """Inside `async with`, it stands in for `send`. It is no generator, since its owner is one and closes it."""

    def __init__(self, send: Callable[[Request[Any]], Coroutine[Any, Any, Any]], pager: Pager[Any]) -> None:
        self._send = send
        self._running: set[asyncio.Task[Any]] = set()
        self._pipeline = _Pipeline(pager, self._start, _has_succeeded)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *exc_info: object) -> None:
        await cancel_and_wait(list(self._running))

    async def __call__(self, request: Request[Any]) -> Any:
        call = self._pipeline.call_for(request)
        if call.done():
            await asyncio.sleep(0)  # so that the new calls begin now, and not after the consumer has stopped
        while not call.done() and not (await asyncio.wait([call], timeout=self._pipeline.pace))[0]:
            self._pipeline.go_on()
        return call.result()

    def _start(self, request: Request[Any]) -> asyncio.Task[Any]:
        task = start_task(self._send(request), name="bitget-read-ahead")
        self._running.add(task)
        task.add_done_callback(self._running.discard)
        task.add_done_callback(_has_succeeded)  # so that the failure of a page that nobody reaches is not logged
        return task


def _has_succeeded(task: asyncio.Task[Any]) -> bool:
    return task.done() and not task.cancelled() and task.exception() is None


@contextlib.contextmanager
def read_ahead_blocking(
    start: Callable[[Request[Any]], BlockingCall], pager: Pager[Any]
) -> Iterator[Callable[[Request[Any]], Any]]:
    def send(request: Request[Any]) -> Any:
        call = pipeline.call_for(request)
        while not call.ends_within(pipeline.pace):
            pipeline.go_on()
        return call.result()

    pipeline = _Pipeline(pager, start, lambda call: call.has_succeeded())
    try:
        yield send
    finally:
        pipeline.close()
