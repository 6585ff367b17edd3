"""Keeps Bitget's rate limits on our side."""

import asyncio
import time
from collections import defaultdict, deque
from collections.abc import Sequence
from typing import Literal, NamedTuple, Protocol

from bitget_protocol.api import RateLimit


class Bucket(NamedTuple):
    """At most `requests` in any `seconds`. Bitget counts them for each account (`uid`), IP address or connection."""

    name: str
    requests: int
    seconds: float
    scope: Literal["uid", "ip", "connection"]


def bucket(name: str, limit: RateLimit) -> Bucket:
    return Bucket(name, *limit)


class RateLimiter(Protocol):
    """Decides when a request may leave. Give one limiter to all clients of an account."""

    async def acquire(self, buckets: Sequence[Bucket]) -> None:
        """Wait until every bucket has room, and count one request in each. The narrowest comes first."""


class NoRateLimiter:
    """Lets everything through: for tests, or where something else keeps the limits."""

    async def acquire(self, buckets: Sequence[Bucket]) -> None:
        return


class LocalRateLimiter:
    """Sliding windows in this process. Requests to one endpoint leave in the order in which they came.

    `margin` seconds are added to each window, since the network can bring requests closer together.
    """

    def __init__(self, *, margin: float = 0.05) -> None:
        self._margin = margin
        self._sent: defaultdict[Bucket, deque[float]] = defaultdict(deque)
        self._turns: defaultdict[Bucket, asyncio.Lock] = defaultdict(asyncio.Lock)

    async def acquire(self, buckets: Sequence[Bucket]) -> None:
        async with self._turns[buckets[0]]:
            while (delay := self.delay(buckets)) > 0:  # noqa: ASYNC110 - waits for time, not for an event
                await asyncio.sleep(delay)
            now = time.monotonic()
            for each in buckets:
                sent = self._sent[each]
                sent.append(now)
                if len(sent) > each.requests:
                    sent.popleft()

    def delay(self, buckets: Sequence[Bucket]) -> float:
        """Seconds until every bucket has room."""
        free_at = 0.0
        for each in buckets:
            sent = self._sent[each]
            if len(sent) >= each.requests:
                free_at = max(free_at, sent[0] + each.seconds + self._margin)
        return max(free_at - time.monotonic(), 0.0) if free_at else 0.0
