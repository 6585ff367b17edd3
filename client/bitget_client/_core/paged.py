"""Rows that are read a page at a time."""

from collections import deque
from collections.abc import AsyncGenerator, Awaitable
from typing import Generic, Self, TypeVar

T = TypeVar("T")


class Paged(Generic[T]):
    """An async iterator over the rows of `pages`. Another thread may take those in `ready` without the event loop."""

    def __init__(self, pages: AsyncGenerator[list[T], None]) -> None:
        self.pages = pages
        self.ready: deque[T] = deque()

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> T:
        while True:
            try:
                return self.ready.popleft()
            except IndexError:
                pass  # read outside this block, so that an error does not chain this one
            self.ready.extend(await anext(self.pages))

    def aclose(self) -> Awaitable[None]:
        self.ready.clear()
        return self.pages.aclose()
