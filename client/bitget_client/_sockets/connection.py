"""One open socket: login, limits, keep-alive and decoding. It knows nothing of reconnecting.

A ping goes out every `ping_interval`, after three seconds of silence, and each second while a quiet book shares a busy
connection. If nothing comes back within `timeout`, the socket counts as lost.
"""

import asyncio
import contextlib
import math
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Coroutine
from typing import Any, Literal, NoReturn

import aiohttp
import msgspec

from bitget_client._core.aiohttp_internals import Backlog, transport_of, was_redirected
from bitget_client._core.context import Context
from bitget_client._core.moments import moment
from bitget_client._core.session import NETWORK_ERRORS, reset_connection
from bitget_client._core.tasks import start_task
from bitget_client._core.waiting import wait_at_most
from bitget_client._limits.limiter import LocalRateLimiter, NoRateLimiter, bucket, wait_for_turn
from bitget_client._limits.shares import PRIVATE_CONNECT, PUBLIC_CONNECT
from bitget_client._limits.turn import Turn
from bitget_client._tracebacks import drop_frames
from bitget_protocol import Event, Frame, Push, api, decode_frame
from bitget_protocol.errors import ApiError, BitgetError, DecodeError, TimestampError, TransportError
from bitget_protocol.internal import MAX_BYTES, decode_run

MessageKind = Literal["ping", "login", "subscribe", "unsubscribe"]
LearnClock = Callable[[float], Awaitable[bool]]

BUCKETS = {kind: [bucket(f"socket.{kind}", limit) for limit in limits] for kind, limits in api.SOCKET_LIMITS.items()}
_CLOSE_SECONDS = 0.5
_IDLE_SECONDS = 3.0  # a quiet socket is pinged early, to tell it from a dead one
_PROBE_SECONDS = 0.9  # about half of the pings that Bitget allows
_NEVER_BLOCKS = 16_384  # bytes, well under what asyncio buffers before it has a writer wait
_TEXT = aiohttp.WSMsgType.TEXT
_DATA = (_TEXT, aiohttp.WSMsgType.BINARY)


@contextlib.asynccontextmanager
async def open_connection(
    context: Context, generation: api.Generation, *, private: bool, learn_clock: LearnClock
) -> AsyncIterator["Connection"]:
    """Connect and, for the private socket, log in. Raises `TransportError`, or the `ApiError` of a refused login."""
    context.options.check_host("ws_url")
    url = context.options.ws_url + (generation.private_path if private else generation.public_path)
    for may_retry in (True, False):
        socket = await _connect(context, url, private=private)
        try:
            signed_at = moment()
            try:
                if private:
                    await socket.log_in()
            except TimestampError:
                if may_retry and await learn_clock(signed_at):
                    continue  # on a new connection: Bitget closes this one
                raise
            yield socket
            return
        finally:
            await socket.close()


async def _connect(context: Context, url: str, *, private: bool) -> "Connection":
    """An attempt counts against the limit on new connections only if Bitget may have seen it."""
    turn = Turn(is_urgent=private, heeds_bans=False)
    try:
        try:
            # The window is five minutes, and an order must not leave that late.
            async with asyncio.timeout(context.options.timeout):
                await wait_for_turn(context.limiter, PRIVATE_CONNECT if private else PUBLIC_CONNECT, turn)
        except TimeoutError:
            raise TransportError(f"could not connect to {url}: the limit on new connections is used up") from None
        return await _shake_hands(context, url, turn)
    finally:
        turn.give_back()


async def _shake_hands(context: Context, url: str, turn: Turn) -> "Connection":
    try:
        async with asyncio.timeout(context.options.timeout):
            connection = await context.session.http().ws_connect(
                url,
                proxy=context.options.ws_proxy,
                timeout=aiohttp.ClientWSTimeout(ws_close=_CLOSE_SECONDS),
                max_msg_size=MAX_BYTES,
                decode_text=False,
            )
        turn.count()
        try:
            # aiohttp cannot be told not to follow them here, and a login would hand the key to another host.
            if not was_redirected(connection):
                return Connection(context, connection)
            cause = "redirects are not followed"
        except TransportError as error:
            cause = str(error)
        await _close(connection)
    except NETWORK_ERRORS as error:
        if isinstance(error, aiohttp.WSServerHandshakeError):
            turn.count()
        cause = context.redactor.describe(error)
    except BaseException as error:
        turn.count()
        drop_frames(error)  # aiohttp's hold the proxy's password
        raise
    raise TransportError(f"could not connect to {url}: {cause}")


async def _close(connection: "aiohttp.ClientWebSocketResponse[Literal[False]]") -> None:
    # aiohttp's own limit restarts with every frame, so a busy peer could hold it open.
    with contextlib.suppress(*NETWORK_ERRORS):
        async with asyncio.timeout(_CLOSE_SECONDS):
            await connection.close()


def check_notice(error: ApiError) -> None:
    """An error that announces the end of the connection refuses nothing, whatever was just asked."""
    if error.code in api.RECONNECT_CODES:
        raise TransportError(f"Bitget is closing the connection: {error}")


class Connection:
    def __init__(self, context: Context, connection: "aiohttp.ClientWebSocketResponse[Literal[False]]") -> None:
        self._context = context
        self._connection, self._transport = connection, transport_of(connection)
        # These limits count for each connection, so they are never shared.
        self._limiter = LocalRateLimiter()
        self._limited = not isinstance(context.limiter, NoRateLimiter)
        self._pong, self._probe = asyncio.Event(), asyncio.Event()
        self.heard_at = self._pinged_at = self._asked_at = self._answered_at = time.monotonic()
        self._round_trip, self._unanswered_since = 0.0, math.inf
        self.decode_binary: Callable[[bytes], Frame] = decode_frame
        self.handle_run: Callable[[list[Push]], bool] | None = None
        """Offered pushes of one subscription that came together. If it returns False, `handle` gets each."""

    @property
    def is_open(self) -> bool:
        return not self._connection.closed

    @property
    def lag(self) -> float:
        """How far behind its frames are. An answer queues behind the pushes, so this needs no clock of Bitget's."""
        return max(self._round_trip, time.monotonic() - self._unanswered_since)

    def is_behind(self, seconds: float) -> bool:
        """Whether a frame that Bitget sent so long ago may still be on its way. Call `probe` often beforehand."""
        proof_age = time.monotonic() - self._asked_at
        return self.lag > seconds or proof_age > max(seconds, _IDLE_SECONDS + 1)  # pings are no more frequent

    def note_answer(self, asked_at: float) -> None:
        self._asked_at, self._answered_at = max(asked_at, self._asked_at), time.monotonic()
        self._round_trip = self._answered_at - asked_at
        if asked_at >= self._unanswered_since:
            self._unanswered_since = math.inf

    def probe(self) -> None:
        """Measure `lag` again, if there has been traffic that could have added to it."""
        is_due = time.monotonic() - self._pinged_at >= _PROBE_SECONDS and self._unanswered_since == math.inf
        if is_due and self.heard_at > self._answered_at:
            self._probe.set()

    def is_exhausted(self, kind: MessageKind) -> bool:
        """Whether such a message would have to wait so long that another connection is the better way."""
        return self._limiter._delay(BUCKETS[kind]) > max(self._context.options.timeout, 10)

    def delay_of(self, kind: MessageKind) -> float:
        """Seconds for which such a message would now have to wait."""
        return self._limiter._delay([*BUCKETS[kind], *BUCKETS["message"]])

    async def wait_for_turn(self, kind: MessageKind) -> None:
        if self._limited:
            await self._limiter.acquire([*BUCKETS[kind], *BUCKETS["message"]])

    async def send_now(self, frame: bytes) -> None:
        try:
            if len(frame) < _NEVER_BLOCKS and not self._transport.get_write_buffer_size():
                return await self._connection.send_frame(frame, aiohttp.WSMsgType.TEXT)  # an order needs no timer
            async with asyncio.timeout(self._context.options.timeout):
                return await self._connection.send_frame(frame, aiohttp.WSMsgType.TEXT)
        except NETWORK_ERRORS as error:
            cause = self._context.redactor.describe(error)
        raise TransportError(f"the socket failed: {cause}")

    def drop_if_clogged(self) -> None:
        """Cut the connection if frames are stuck in its buffer, so that none of them leaves later."""
        if self._transport.get_write_buffer_size():
            reset_connection(self._transport, self._transport.get_extra_info("socket"))

    async def log_in(self) -> None:
        try:
            await self._log_in()
        except BaseException as error:
            drop_frames(error)  # they hold the login, and any echo of it
            raise

    async def _log_in(self) -> None:
        credentials = self._context.keys_for("the private socket")
        await self.wait_for_turn("login")
        # Seconds, as in the docs' examples and on the real wire; their prose says milliseconds.
        timestamp = str(self._context.clock.now() // 1000)
        login = {
            "apiKey": credentials.key,
            "passphrase": credentials.passphrase,
            "timestamp": timestamp,
            "sign": credentials.sign(timestamp, "GET", api.LOGIN_PATH),
        }
        await self.send_now(msgspec.json.encode({"op": "login", "args": [login]}))
        try:
            async with asyncio.timeout(self._context.options.timeout):
                answer = await self._login_answer()
        except TimeoutError:
            raise TransportError(f"the login was not answered in {self._context.options.timeout} s") from None
        if answer.error:
            check_notice(self._context.redactor.error(answer.error))
            raise self._context.redactor.error(answer.error)

    async def serve(self, handle: Callable[[Frame | DecodeError], bool], *jobs: Coroutine[Any, Any, None]) -> NoReturn:
        """Read, ping and run `jobs` until one of them fails. `handle` returns True to give other tasks a turn."""
        # Not a TaskGroup: before Python 3.13 it swallows a cancellation that coincides with a failure.
        tasks = [start_task(job) for job in (self._read(handle), self._keep_alive(), *jobs)]
        try:
            await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        finally:
            for task in tasks:
                task.cancel()
            outcomes = await asyncio.gather(*tasks, return_exceptions=True)
        errors = [outcome for outcome in outcomes if isinstance(outcome, Exception)]
        unexpected = [error for error in errors if not isinstance(error, BitgetError)]
        if unexpected:
            raise unexpected[0]
        # The frames that read the socket can hold an echo of the login.
        raise drop_frames(errors[0]) if errors else TransportError("the socket's tasks were cancelled")

    async def check_alive(self) -> None:
        """Ping, and raise `TransportError` if nothing at all comes back: a pong can be stuck behind pushes."""
        await self.wait_for_turn("ping")
        self._pong.clear()
        heard_at, self._pinged_at = self.heard_at, time.monotonic()
        self._unanswered_since = min(self._unanswered_since, self._pinged_at)
        await self.send_now(api.PING.encode())
        await wait_at_most(self._pong, self._context.options.timeout)
        if not self._pong.is_set() and self.heard_at == heard_at:
            raise TransportError(f"a ping was not answered in {self._context.options.timeout} s")

    async def close(self) -> None:
        await _close(self._connection)

    async def _login_answer(self) -> Event:
        while True:
            message = await self._connection.receive()
            if message.type not in _DATA:
                raise self._ended(message)
            with contextlib.suppress(DecodeError):
                frame = decode_frame(message.data)
                if isinstance(frame, Event) and frame.event in ("login", "error"):
                    return frame

    async def _read(self, handle: Callable[[Frame | DecodeError], bool]) -> None:
        receive, on_frame = self._connection.receive, self._context.options.on_frame
        backlog = Backlog(self._connection)
        while True:
            message = await receive()
            if message.type not in _DATA:
                raise self._ended(message)
            self.heard_at = time.monotonic()
            decode, frames = decode_frame if message.type is _TEXT else self.decode_binary, [message.data]
            if backlog.messages:
                frames += await backlog.take(message.type)
                if self.handle_run and not on_frame and (run := decode_run(frames)) and self.handle_run(run):
                    await asyncio.sleep(0)
                    continue
            for data in frames:
                frame: Frame | DecodeError
                try:
                    frame = decode(data)
                except DecodeError as error:
                    frame = self._context.redactor.error(error)
                if on_frame is not None:
                    on_frame(self._context.redactor.frame(data, is_push=isinstance(frame, Push)))
                if type(frame) is Event and frame.event == api.PONG:
                    if not self._pong.is_set():
                        self.note_answer(self._pinged_at)
                    self._pong.set()
                elif handle(frame):
                    await asyncio.sleep(0)

    async def _keep_alive(self) -> None:
        while True:
            pinged_at = self._pinged_at
            due = min(pinged_at + self._context.options.ping_interval, max(pinged_at, self.heard_at) + _IDLE_SECONDS)
            if due > time.monotonic() and not self._probe.is_set():
                await wait_at_most(self._probe, due - time.monotonic())
            else:
                await self.check_alive()
                self._probe.clear()

    def _ended(self, message: Any) -> TransportError:
        if message.type is aiohttp.WSMsgType.ERROR:
            return TransportError(f"the socket failed: {self._context.redactor.describe(message.data)}")
        return TransportError(f"the socket was closed (code {self._connection.close_code})")
