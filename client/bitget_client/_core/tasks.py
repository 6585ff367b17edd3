"""Starts the client's tasks."""

import asyncio
from collections.abc import Coroutine
from typing import Any, TypeVar

T = TypeVar("T")


def start_task(work: Coroutine[Any, Any, T], *, name: str | None = None) -> asyncio.Task[T]:
    """It begins in the next turn of the loop, even where the program has set `asyncio.eager_task_factory`.

    Batches and shared reads collect their callers until then, and a task's owner registers it before it can end.
    """
    return asyncio.Task(work, loop=asyncio.get_running_loop(), name=name)
