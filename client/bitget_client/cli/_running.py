"""Runs a coroutine so that SIGTERM ends it as Ctrl-C does."""

import asyncio
import signal
from collections.abc import Coroutine
from typing import Any, TypeVar

T = TypeVar("T")


def run(work: Coroutine[Any, Any, T]) -> T:
    """Either signal cancels the work, lets it clean up, and raises `KeyboardInterrupt`."""

    async def until_terminated() -> T:
        loop, task = asyncio.get_running_loop(), asyncio.current_task()
        assert task
        previous = signal.signal(signal.SIGTERM, lambda *_: loop.call_soon_threadsafe(task.cancel))
        try:
            return await work
        finally:
            signal.signal(signal.SIGTERM, previous)

    try:
        return asyncio.run(until_terminated())
    except asyncio.CancelledError:
        raise KeyboardInterrupt from None
