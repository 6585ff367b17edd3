"""Owns the tracker's tasks, and wakes the callers who wait for something."""

import asyncio
import contextlib
from collections.abc import Coroutine, Iterable, Iterator
from typing import Any, TypeVar

from bitget_client._core.log import log
from bitget_client._core.tasks import start_task
from bitget_protocol.errors import InvalidRequest

T = TypeVar("T")

TASK_NAME = "bitget-tracker"
ANYTHING = "*"


class Watch(asyncio.Event):
    """`names` collects those that it was woken for."""

    def __init__(self) -> None:
        super().__init__()
        self.names: set[str] = set()


class Lifetime:
    """If one of its tasks fails, all stop and every waiter gets the error."""

    def __init__(self) -> None:
        self.watches: dict[str | None, set[Watch]] = {}
        self.stopped = False
        self.failure: Exception | None = None
        self.has_reports = asyncio.Event()
        self._tasks: set[asyncio.Task[Any]] = set()

    @contextlib.contextmanager
    def watch(self, *names: str) -> Iterator[Watch]:
        """An event that a stop sets, and any news of an order id, a client id or a symbol among these names."""
        watch = Watch()
        for name in names:
            self.watches.setdefault(name, set()).add(watch)
        try:
            yield watch
        finally:
            for name in set(names):
                self.watches[name].remove(watch)
                if not self.watches[name]:
                    del self.watches[name]

    def wake(self, names: Iterable[str | None]) -> None:
        for name in names:
            for watch in self.watches.get(name, ()):
                watch.set()

    def wake_symbols(self, symbols: Iterable[str]) -> None:
        for watch in self.watches.get(ANYTHING, ()):
            watch.names.update(symbols)
            watch.set()
        self.wake(symbols)

    def check_running(self) -> None:
        if self.stopped:
            raise self.failure or InvalidRequest("the tracker is closed")

    def spawn(self, work: Coroutine[Any, Any, T]) -> asyncio.Task[T]:
        task = start_task(work, name=TASK_NAME)
        self._tasks.add(task)
        task.add_done_callback(self._reap)
        if self.stopped:
            task.cancel()
        return task

    def dismiss(self, task: asyncio.Task[Any]) -> None:
        """End one task without stopping the rest."""
        if not task.done():
            task.remove_done_callback(self._reap)
            task.add_done_callback(self._tasks.discard)
            task.cancel()

    def stop(self, failure: Exception | None = None) -> None:
        if self.stopped:
            return
        self.stopped, self.failure = True, failure
        if failure:
            log.error("The order tracker has stopped", exc_info=failure)
        for task in self._tasks:
            task.cancel()
        self.wake(self.watches)
        self.has_reports.set()

    async def join(self) -> None:
        if self._tasks:
            await asyncio.wait(self._tasks)

    def _reap(self, task: asyncio.Task[Any]) -> None:
        self._tasks.discard(task)
        if task.cancelled():
            self.stop()
        elif isinstance(error := task.exception(), Exception):
            self.stop(error)
