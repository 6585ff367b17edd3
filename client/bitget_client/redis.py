"""A rate limiter that several processes share through Redis. It needs the `redis` extra."""

import asyncio
import contextlib
import functools
import math
import random
import time
from collections import defaultdict
from collections.abc import Callable, Coroutine, Sequence
from typing import Any, Literal, NamedTuple, Self, TypeVar

from bitget_client._core.log import log
from bitget_client._core.loops import close_with_loop
from bitget_client._core.options import checked_seconds
from bitget_client._core.tasks import start_task
from bitget_client._limits import scripts
from bitget_client._limits.limiter import Bucket, LocalRateLimiter, wait_for_turn
from bitget_client._limits.queue import Queue
from bitget_client._limits.turn import Place, Turn, banned, waiting_turn
from bitget_client._tracebacks import drop_frames, hides_locals
from bitget_protocol.errors import InvalidRequest, TransportError

try:
    from redis import RedisError, ResponseError
    from redis.asyncio import ConnectionPool, Redis, RedisCluster
except ImportError as missing:
    raise ImportError("bitget_client.redis needs the `redis` extra of bitget-client") from missing

__all__ = ["RedisRateLimiter"]

T = TypeVar("T")

_SECONDS_BETWEEN_PROBES = 1.0
_URGENT_PATIENCE = 0.05  # seconds for which a cancel waits for a Redis that has been quick so far
_SLOW_SECONDS = 0.1
_SECONDS_BETWEEN_WARNINGS = 60.0
_MARGIN = 0.05  # as in `LocalRateLimiter`
_PREFIX = "{bitget}"  # a cluster keeps keys with the same tag on one node, which a script needs


class _Answer(NamedTuple):
    """With "taken" comes the stamp under which Redis counts the request, and otherwise the seconds to wait."""

    outcome: str
    value: str


class RedisRateLimiter:
    """A rate limiter that several processes share, through sliding windows in Redis or in a Redis cluster.

    Pass it as `Client(rate_limiter=…)`. Use it with `async with`, or call `close` when you are done. Clients in any
    thread can share one, including blocking clients. Once an answer takes over 50 ms, cancels, closes and stops go by
    the limits of their own process, and do not wait for Redis until it is quick again.

    A Redis that is down is tried again every second. Other processes can lose count of a request if Redis's clock is
    set, or if the request's handshake outlasts its limit's window. After use with a `BlockingClient`, close the limiter
    with `asyncio.run(limiter.close())`.

    Args:
        url: The address of Redis or of any node of a cluster, such as `redis://127.0.0.1:6379/0`.
        account: A name of your choice, for an account that has several API keys. All clients whose limiters have this
            name count as one account. By default each API key counts as an account.
        host: A name of your choice. Limiters with the same `host` share the limits of one IP address.
        when_down: What to do while Redis is down. With `local`, each process keeps the limits by itself and logs a
            warning. With `raise`, requests that are not urgent fail with `TransportError` before they are sent.
        timeout: Seconds after which a silent Redis counts as down.
    """

    @hides_locals
    def __init__(
        self,
        url: str,
        *,
        account: str | None = None,
        host: str = "default",
        when_down: Literal["local", "raise"] = "local",
        timeout: float = 0.5,
    ) -> None:
        if when_down not in ("local", "raise"):
            raise InvalidRequest(f"when_down must be local or raise, not {when_down!r}")
        try:
            ConnectionPool.from_url(url)
        except (ValueError, AttributeError):
            # The library's message could show a password.
            raise InvalidRequest("url must be a Redis URL that starts with redis://, rediss:// or unix://") from None
        self._account, self._host = account, host
        self._when_down, self._timeout = when_down, checked_seconds("timeout", timeout)
        self._new_link = functools.partial(_Link, url, self._timeout)
        # It counts all along, so that it is right from the moment that Redis fails.
        self._local = LocalRateLimiter()
        self._links: dict[asyncio.AbstractEventLoop, _Link] = {}
        self._is_down = self._is_slow = False
        self._asked_at = self._warned_at = -math.inf

    async def acquire(self, buckets: Sequence[Bucket]) -> None:
        """Wait until every bucket has room, and count one request in each.

        Raises `TransportError` if Redis is down and `when_down` is `raise`.
        """
        if self._account is not None:
            buckets = [each._replace(account=self._account) if each.scope == "uid" else each for each in buckets]
        given = waiting_turn()
        turn = Turn(is_urgent=bool(given and given.is_urgent), heeds_bans=bool(given and given.heeds_bans))
        place = _SharedPlace(self._link(), turn, buckets, self._host)
        try:
            if turn.is_urgent:  # in no queue but the local one, so that they wait for Redis side by side
                await wait_for_turn(self._local, buckets, turn)
                await self._take(place, turn)
            else:
                await self._take_in_order(place, turn, buckets)
        except BaseException:
            place.give_back()
            raise
        if given is None:
            place.count()
        else:
            given.place = place

    async def close(self) -> None:
        """Close the connections to Redis. It can be called from any event loop."""
        for loop, link in list(self._links.items()):
            if loop is asyncio.get_running_loop():
                await link.close()
            elif loop.is_running():
                # If that loop stops first, it closes the link as it winds down.
                closing = asyncio.wrap_future(asyncio.run_coroutine_threadsafe(link.close(), loop))
                await asyncio.wait([closing], timeout=self._timeout * 2)
            self._links.pop(loop, None)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *exc_info: object) -> None:
        await self.close()

    def _link(self) -> "_Link":
        loop = asyncio.get_running_loop()
        link = self._links.get(loop)
        if link is None:
            for earlier in [each for each in list(self._links) if each.is_closed()]:
                self._links.pop(earlier, None)
            link = self._links[loop] = self._new_link()
        return link

    async def _take_in_order(self, place: "_SharedPlace", turn: Turn, buckets: Sequence[Bucket]) -> None:
        queue = place.link.queues[buckets[0]]
        ticket = queue.join()
        try:
            await ticket
            # Redis first, so that a request that waits for it keeps no local place from an urgent one.
            await self._take(place, turn)
            if self._is_down and self._when_down == "raise":
                raise TransportError("the rate limiter cannot reach Redis, so the request was not sent")
            await wait_for_turn(self._local, buckets, turn)
        finally:
            queue.leave(ticket)

    async def _take(self, place: "_SharedPlace", turn: Turn) -> None:
        """Returns once Redis has counted the request, or when its answer is no longer worth waiting for."""
        while not self._is_down or time.monotonic() - self._asked_at >= _SECONDS_BETWEEN_PROBES:
            self._asked_at = time.monotonic()
            # In a task of its own, so that trouble is noticed even if the request gives up first.
            asked = place.asked = place.link.start(self._ask(place, turn))
            if not turn.is_urgent:
                if not self._is_down or self._when_down == "raise":
                    await asyncio.wait([asked])
            elif not (self._is_down or self._is_slow):
                await asyncio.wait([asked], timeout=_URGENT_PATIENCE)
                self._is_slow |= not asked.done()
            if not asked.done() or (answer := asked.result()) is None:
                return
            if answer.outcome == "taken":
                place.counted_at = time.monotonic()
                return
            if answer.outcome == "banned":
                raise banned(float(answer.value))
            # Jitter, so that no process always wins the free place. One can also be given back at any time.
            await asyncio.sleep(min(float(answer.value), _SECONDS_BETWEEN_PROBES) + random.uniform(0.001, 0.02))

    async def _ask(self, place: "_SharedPlace", turn: Turn) -> _Answer | None:
        began_at = time.monotonic()
        try:
            reply = await place.run(scripts.TAKE, int(turn.is_urgent), int(turn.heeds_bans))
            outcome, value = (each.decode() if isinstance(each, bytes) else each for each in reply)
            float(value)
        except Exception as error:  # whatever it is, it must not stop an order
            if not self._is_down:
                log.warning("Redis is down (%s): rate limits are not shared until it is back", type(error).__name__)
            self._is_down, self._asked_at = True, time.monotonic()
            return None
        now = time.monotonic()
        self._is_slow = now - began_at > _URGENT_PATIENCE
        if self._is_down:
            self._is_down = False
            log.warning("Redis is back: rate limits are shared again")
        if now - began_at > _SLOW_SECONDS and now - self._warned_at > _SECONDS_BETWEEN_WARNINGS:
            self._warned_at = now
            log.warning("Redis took %.2f s to answer, which delays all but urgent requests", now - began_at)
        return _Answer(outcome, value)


class _Link:
    """The connections of one event loop."""

    @hides_locals
    def __init__(self, url: str, timeout: float) -> None:
        self._timeout = timeout
        self._pool = ConnectionPool.from_url(url)
        self._server = Redis(connection_pool=self._pool)
        # With a timeout of its own it notices that a node has failed, and looks for the one that took over.
        self._new_cluster: Callable[[], Any] = lambda: RedisCluster.from_url(url, socket_timeout=timeout * 0.8)
        self._redis: Any = self._server if url.startswith("unix:") else None
        self.queues: defaultdict[Bucket, Queue] = defaultdict(Queue)
        self._errands: set[asyncio.Task[Any]] = set()
        self._closer = close_with_loop(self._disconnect)

    async def run(self, script: str, keys: list[str], *args: Any) -> Any:
        try:
            async with asyncio.timeout(self._timeout):
                if self._redis is None:
                    await self._choose_client()
                return await self._redis.eval(script, len(keys), *keys, *args)
        except BaseException as error:
            failure = drop_frames(error)  # those of a login hold the password
        raise failure

    def start(self, errand: Coroutine[Any, Any, T]) -> asyncio.Task[T]:
        task = start_task(errand, name="bitget-redis")
        self._errands.add(task)
        task.add_done_callback(self._errands.discard)
        return task

    async def close(self) -> None:
        if self._errands:
            await asyncio.wait(self._errands)
        await self._disconnect()

    async def _choose_client(self) -> None:
        try:
            await self._server.execute_command("CLUSTER", "KEYSLOT", _PREFIX)  # type: ignore[no-untyped-call]
        except ResponseError:
            self._redis = self._server
        else:
            self._redis = self._new_cluster() if self._redis is None else self._redis

    async def _disconnect(self) -> None:
        with contextlib.suppress(RedisError, OSError):
            await self._pool.disconnect()
            if isinstance(self._redis, RedisCluster):
                await self._redis.aclose()


class _SharedPlace:
    """A request's place in the local limits and in Redis. Corrections go there in the background, so none waits."""

    def __init__(self, link: _Link, turn: Turn, buckets: Sequence[Bucket], host: str) -> None:
        self.link, self._turn = link, turn
        self.asked: asyncio.Task[_Answer | None] | None = None
        self.counted_at = -math.inf
        self._keys = [f"{_PREFIX}:ban/{host}"]
        self._limits: list[float] = []
        for each in buckets:
            owner = each.account if each.scope == "uid" else host
            window = f"{_PREFIX}:{each.scope}/{owner}/{each.name}/{each.requests}/{each.seconds:g}"
            self._keys += [window, f"{window}/hold"]
            self._limits += [math.ceil(each.requests), each.seconds + _MARGIN]
        self._stamp = ""
        self._is_held = True
        self._moving = asyncio.Lock()

    def run(self, script: str, *args: Any) -> Coroutine[Any, Any, Any]:
        return self.link.run(script, self._keys, *args, *self._limits)

    def count(self) -> None:
        self._turn.count()
        self._is_held = False
        if self.asked and time.monotonic() - self.counted_at > _MARGIN / 2:
            self.counted_at = time.monotonic()
            self.link.start(self._move(self.asked, counts=True))

    def give_back(self) -> None:
        self._turn.give_back()
        if self._is_held and self.asked:
            self._is_held = False
            self.link.start(self._move(self.asked, counts=False))

    def slow_down(self, seconds: float) -> None:
        self._local.slow_down(seconds)
        self.link.start(self._hold_back(self._keys[2], seconds))

    def ban(self, seconds: float) -> None:
        self._local.ban(seconds)
        self.link.start(self._hold_back(self._keys[0], seconds))

    @property
    def _local(self) -> Place:
        assert self._turn.place is not None
        return self._turn.place

    async def _move(self, asked: asyncio.Task[_Answer | None], *, counts: bool) -> None:
        async with self._moving:
            if (answer := await asked) is not None and (counts or answer.outcome == "taken"):
                with contextlib.suppress(Exception):  # the next request notices and logs it
                    self._stamp = await self.run(scripts.MOVE, self._stamp or answer.value, int(counts))

    async def _hold_back(self, key: str, seconds: float) -> None:
        with contextlib.suppress(Exception):
            await self.link.run(scripts.HOLD_BACK, [key], seconds)
