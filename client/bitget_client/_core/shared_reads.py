"""Lets callers that need the same thing at the same time share one read."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Coroutine, Hashable
from typing import Any, TypeVar, cast

from bitget_client._core.tasks import start_task

T = TypeVar("T")
W = TypeVar("W")


class SharedReads:
    def __init__(self) -> None:
        self._reads: dict[Hashable, asyncio.Task[Any]] = {}

    async def once(self, key: Hashable, read: Callable[[], Coroutine[Any, Any, T]]) -> T:
        """Callers at the same time share one read and its outcome. One who is cancelled leaves it to the others."""

        def forget(task: asyncio.Task[T]) -> None:
            if self._reads.get(key) is task:
                del self._reads[key]
            if not task.cancelled():
                task.exception()  # every caller may have left

        loop, task = asyncio.get_running_loop(), self._reads.get(key)
        if task is None or task.done() or task.get_loop() is not loop:
            task = self._reads[key] = start_task(read(), name="bitget-shared-read")
            task.add_done_callback(forget)
        await asyncio.wait([task])
        return cast(T, task.result())

    async def wait_until_idle(self) -> None:
        """Closing the transport ends the reads, which may have outlived their callers."""
        if reads := [read for read in self._reads.values() if read.get_loop() is asyncio.get_running_loop()]:
            await asyncio.wait(reads)


class FreshReads:
    """Callers in the same turn of the loop share one read. It begins after each has asked, so none gets old news."""

    def __init__(self) -> None:
        self._unbegun: dict[Hashable, tuple[asyncio.Task[Any], list[Any]]] = {}
        self._callers: Counter[asyncio.Task[Any]] = Counter()

    async def once(self, key: Hashable, wish: W, read: Callable[[list[W]], Awaitable[T]]) -> T:
        """`read` is told every caller's wish. It ends when the last of them has left."""

        async def begin() -> T:
            return await read(self._unbegun.pop(key)[1])

        if key not in self._unbegun:
            self._unbegun[key] = start_task(begin(), name="bitget-shared-read"), []
        task, wishes = shared = self._unbegun[key]
        wishes.append(wish)
        self._callers[task] += 1
        try:
            await asyncio.wait([task])
            return cast(T, task.result())
        finally:
            self._callers[task] -= 1
            if not self._callers[task]:
                del self._callers[task]
                if self._unbegun.get(key) is shared:
                    del self._unbegun[key]
                if task.cancel():
                    await asyncio.gather(task, return_exceptions=True)
                elif not task.cancelled():
                    task.exception()  # or asyncio would log one that a cancellation has overtaken


async def together(*reads: Coroutine[Any, Any, T]) -> list[T]:
    """Like `asyncio.gather`, but the first failure ends the other reads, so that none outlives its caller."""
    tasks = [asyncio.ensure_future(read) for read in reads]
    try:
        # Not `gather`, which swallows a cancellation that coincides with a failure.
        done = (await asyncio.wait(tasks, return_when=asyncio.FIRST_EXCEPTION))[0] if tasks else set()
        return [task.result() for task in tasks if task in done]
    except BaseException:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
        raise
