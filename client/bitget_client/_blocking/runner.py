"""Runs async code on a blocking client's thread, for callers on any other."""

import asyncio
import contextvars
import functools
import inspect
import threading
import weakref
from collections import deque
from collections.abc import AsyncIterable, AsyncIterator, Awaitable, Callable, Coroutine, Iterator
from contextlib import AbstractAsyncContextManager, AsyncExitStack, suppress
from typing import Any, Generic, Self, TypeVar

from bitget_client._blocking.loop_thread import LoopThread
from bitget_client._blocking.threads import Latch
from bitget_client._core.outcome import mark_interrupted, unknown_outcome
from bitget_client._core.paged import Paged
from bitget_client._core.write_handle import WriteHandle
from bitget_protocol.errors import InvalidRequest, OutcomeUnknown, TransportError

T = TypeVar("T")

_WIND_DOWN_SECONDS = 2.0


class Job(Generic[T]):
    """One piece of async work. It runs once however often it is posted, and may be withdrawn at any moment."""

    is_withdrawn = False
    error: BaseException | None = None
    value: T

    def __init__(self, thread: LoopThread, work: Callable[[], Awaitable[T]]) -> None:
        self.ended = Latch()
        self._thread, self._work = thread, work
        self._context = contextvars.copy_context()
        self._task: asyncio.Task[None] | None = None

    def post(self) -> None:
        self._thread.post(self._begin)

    def withdraw(self) -> None:
        self.is_withdrawn = True
        if not self.ended.is_set:
            self._thread.post(lambda: self._task and self._task.cancel())

    def ends_within(self, seconds: float) -> bool:
        return self._thread.wait(self.ended, seconds)

    def wind_down(self, interrupt: BaseException, find_unknown: Callable[[], OutcomeUnknown | None]) -> None:
        """Withdraw it and let it end, so that nothing more leaves. Mark the interrupt if a write has left."""
        try:
            self.withdraw()
            self.ends_within(_WIND_DOWN_SECONDS)
        except BaseException as second:
            interrupt = second
            raise
        finally:
            if unknown := find_unknown():
                if isinstance(interrupt, TransportError):  # which would say that nothing was done
                    raise unknown from interrupt
                mark_interrupted(interrupt, unknown)

    def wait(self) -> bool:
        """Whether the work came to its own end. If not, the client was closed first."""
        self._thread.wait_for(self.ended)
        return self.ended.is_set and not isinstance(self.error, asyncio.CancelledError)

    def _begin(self) -> None:
        if self._task is None:
            self._task = asyncio.get_running_loop().create_task(self._run(), context=self._context)
            self._task.add_done_callback(self._end)

    async def _run(self) -> None:
        try:
            if self.is_withdrawn:
                raise asyncio.CancelledError
            self.value = await self._work()
        except BaseException as error:
            self.error = error
        self.ended.set()

    def _end(self, task: asyncio.Task[None]) -> None:
        self._thread.ended_tasks.append(task)
        if not self.ended.is_set:  # it was cancelled before its first step
            self.error = asyncio.CancelledError()
            self.ended.set()


class Runner:
    """The thread lives until `stop`, or for as long as anything holds the runner."""

    def __init__(self, on_stop: Callable[[], Coroutine[Any, Any, None]]) -> None:
        self.entered: dict[AbstractAsyncContextManager[Any], None] = {}
        """What is open on the thread, such as a tracker. If the client is closed first, they end as after a failure."""
        self.thread = LoopThread(functools.partial(_exit_all, self.entered, on_stop))
        # Not at exit, where an `atexit` handler or a daemon thread may still need the client.
        weakref.finalize(self, self.thread.stop).atexit = False

    def run(self, work: Callable[[], Awaitable[T]]) -> T:
        """Wait for `work`. An exception from a signal handler cancels it, and says so if one of its writes had left."""
        writes = WriteHandle()

        async def followed() -> T:
            with writes:
                return await work()

        self.thread.check_usable()
        job = Job(self.thread, followed)
        try:
            job.post()
            if job.wait() and job.error is None:
                return job.value
        except BaseException as error:
            job.is_withdrawn = True  # before any call, where the next signal could strike
            job.wind_down(error, lambda: _unknown_outcome(job, writes))
            raise
        if job.error is None or isinstance(job.error, asyncio.CancelledError):
            raise _unknown_outcome(job, writes) or self.thread.closed_error()
        raise job.error

    def read(self, get: Callable[[], T]) -> T:
        """Call a plain function on the client's thread, where it sees the state of async objects whole."""

        async def work() -> T:
            return get()

        return self.run(work)

    def iterate(self, make: Callable[[], AsyncIterable[T]]) -> Iterator[T]:
        """The items of an async iterable, which is made on the client's thread, at once."""
        return _Items(self, self.read(lambda: aiter(make())))

    def stop(self) -> None:
        self.thread.stop()


class _Items(Generic[T]):
    """Unlike a generator it can go on after it has raised, and it keeps an item that an interrupt has overtaken.

    Threads that share it each get different items.
    """

    def __init__(self, runner: Runner, items: AsyncIterator[T]) -> None:
        self._runner, self._get_next = runner, functools.partial(_next_of, items, asyncio.Lock())
        # Cancelling would end an async generator, and lose its other items. Any other must stop waiting, or a tracker
        # would count a later change as received.
        self._may_cancel = not (inspect.isasyncgen(items) or isinstance(items, Paged))
        self._ready: deque[T] = items.ready if isinstance(items, Paged) else deque()
        self._pending: dict[int, Job[T]] = {}

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> T:
        thread, caller = self._runner.thread, threading.get_ident()
        thread.check_usable()
        if self._ready and caller not in self._pending:
            with suppress(IndexError):  # another thread took the last
                return self._ready.popleft()
        while True:
            job = self._pending[caller] = self._pending.get(caller) or Job(thread, self._get_next)
            try:
                job.post()
                has_ended = job.wait()
            except BaseException:
                if self._may_cancel:
                    job.withdraw()
                raise
            if has_ended:
                break
            if thread.is_stopped or not job.is_withdrawn:
                raise thread.closed_error()
            del self._pending[caller]
        error = job.error
        del self._pending[caller]
        if error is None:
            return job.value
        raise StopIteration if isinstance(error, StopAsyncIteration) else error

    def __del__(self) -> None:
        for job in self._pending.values():
            job.withdraw()


async def _next_of(items: AsyncIterator[T], turn: asyncio.Lock) -> T:
    async with turn:
        return await anext(items)


async def _exit_all(
    entered: dict[AbstractAsyncContextManager[Any], None], close: Callable[[], Coroutine[Any, Any, None]]
) -> None:
    error = InvalidRequest("the client is closed")
    async with AsyncExitStack() as stack:
        stack.push_async_callback(close)
        for context in entered:
            stack.push_async_callback(context.__aexit__, type(error), error, None)
        entered.clear()


def _unknown_outcome(job: Job[Any], writes: WriteHandle) -> OutcomeUnknown | None:
    unknown = unknown_outcome(job.error) if job.error else None
    return unknown or (OutcomeUnknown("a write was interrupted", sent_at=writes.sent_at) if writes.has_left else None)
