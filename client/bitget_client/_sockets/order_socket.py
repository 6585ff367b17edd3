"""Orders over the private socket, matched to their replies by id.

They have a connection of their own, and fail unsent if opening it takes too long. They count against the matching REST
endpoint's limit. They are not held to 10 messages a second, since the docs do not say that they count.
"""

import asyncio
import contextlib
import copy
import functools
import itertools
import os
import time
from typing import Any, TypeVar

from bitget_client._core.context import Context
from bitget_client._core.dispatch import Dispatch
from bitget_client._core.log import log
from bitget_client._core.tasks import start_task
from bitget_client._core.waiting import cancel_and_wait
from bitget_client._rest.clock_keeper import ClockKeeper
from bitget_client._sockets.connection import Connection, LearnClock, open_connection
from bitget_client._tracebacks import drop_frames
from bitget_protocol import CallRequest, Event, Frame, Reply, api
from bitget_protocol.errors import (
    ApiError,
    AuthenticationError,
    BitgetError,
    DecodeError,
    InvalidRequest,
    RateLimited,
    ServerError,
    TransportError,
)
from bitget_protocol.internal import Record
from bitget_protocol.operations import Call

T = TypeVar("T")

_STEADY_SECONDS = 60.0  # after which the end of a connection is no longer part of a run of failures


class OrderSocket:
    """Has a connection of its own, opened by the first call, so that no reply queues behind pushes."""

    def __init__(self, context: Context, generation: api.Generation, clock: ClockKeeper) -> None:
        self._context, self._generation, self._clock = context, generation, clock
        self._connection: _OrderConnection | None = None
        self._tasks: set[asyncio.Task[None]] = set()
        self._opened: asyncio.Event | None = None
        self._request_ids = map("{:032x}".format, itertools.count(int.from_bytes(os.urandom(15))))
        context.session.on_new_loop.append(self._forget)

    async def call(self, request: CallRequest[T]) -> T:
        context = self._context
        try:
            context.keys_for(request.call.name)
            result = await context.sequencer.send(
                Dispatch(context.dispatcher, request), functools.partial(self._send, request)
            )
        except BitgetError as error:
            error.operation = request.call.name
            raise
        if request.call.has_row_errors:
            context.dispatcher.request_log.add_failed_rows(result)
        return result

    async def _send(self, request: CallRequest[T], dispatch: Dispatch) -> T:
        context, call, window = self._context, request.call, dispatch.receive_window
        request_id = next(self._request_ids)
        frame = request.frame(request_id, broker_code=context.options.broker_code)
        with dispatch:
            dispatch.waits_for = "its socket: for the limit on new connections, the handshake or the login"
            if window:
                self._clock.refresh()
            if self._ready() is None:
                await self._connect()
            if window:
                await self._clock.wait_until_settled(dispatch)
            if call.shares_limit_with:
                await dispatch.take_turn(call.shares_limit_with)
            connection, socket = self._ready() or await self._connect()  # it may have closed while we waited
            if window:
                stamped = CallRequest(call, self._clock.with_window(window, request.params, dispatch))
                frame = stamped.frame(request_id, broker_code=context.options.broker_code)
            dispatch.leave()
            answer = await connection.ask(socket, request_id, frame)
            if isinstance(answer, Reply):
                if window:
                    self._clock.check_against(answer.ts, dispatch)
                try:
                    if answer.error is None:
                        return request.result(_typed(call, answer.data))
                    answer = context.redactor.error(answer.error)
                except DecodeError as error:
                    answer = context.redactor.error(drop_frames(error))
                if isinstance(answer, RateLimited):
                    dispatch.learn_from(answer)
                if not isinstance(answer, ServerError | DecodeError):
                    raise answer
            raise dispatch.unclear(answer)

    async def keep_open(self) -> None:
        """Open the connection before any call needs it, and again whenever it ends."""
        failures = 0
        while True:
            began_at = time.monotonic()
            try:
                connection, _ = await self._connect()
                await connection.retired.wait()
            except (TransportError, RateLimited, ServerError) as error:
                log.info("Could not keep the %s order socket warm: %s", self._generation.name, error)
            except BitgetError as error:
                # Such as a key of the other kind of account. Trying again would only use up connects.
                log.info("The %s order socket stays closed until a call opens it: %s", self._generation.name, error)
                self._opened = asyncio.Event()
                await self._opened.wait()
                continue
            failures = 1 if time.monotonic() - began_at > _STEADY_SECONDS else failures + 1
            await asyncio.sleep(self._context.options.pause(failures))

    async def close(self) -> None:
        await cancel_and_wait(self._tasks)

    def _forget(self) -> None:
        self._connection = self._opened = None
        self._tasks.clear()

    def _ready(self) -> tuple["_OrderConnection", Connection] | None:
        connection = self._connection
        if connection and connection.socket and connection.socket.is_open and not connection.retired.is_set():
            return connection, connection.socket
        return None

    async def _connect(self) -> tuple["_OrderConnection", Connection]:
        self._context.session.check_open()
        connection = self._connection
        if connection is None or connection.retired.is_set() or (connection.socket and not connection.socket.is_open):
            connection = self._connection = _OrderConnection(self._context)
            task = start_task(connection.run(self._generation, self._clock.correct), name="bitget-calls")
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)
            task.add_done_callback(lambda _: connection.end(InvalidRequest("the client is closed")))
        await connection.settled.wait()
        if connection.ended or connection.socket is None:
            ended = connection.ended or TransportError("the socket is closed")
            raise copy.copy(ended) if isinstance(ended, BitgetError) else ended  # each call puts its name on it
        if self._opened is not None:
            self._opened.set()
        return connection, connection.socket


class _OrderConnection:
    """One connection and the calls that wait on it. It is not reopened: the next call makes a new one."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self.socket: Connection | None = None
        self.settled = asyncio.Event()
        self.suspect = asyncio.Event()
        self.retired = asyncio.Event()
        self.ended: Exception | None = None
        self.unclaimed_error: BitgetError | None = None
        self.waiting: dict[str, asyncio.Future[Reply | Exception]] = {}

    async def run(self, generation: api.Generation, learn_clock: LearnClock) -> None:
        try:
            async with open_connection(self._context, generation, private=True, learn_clock=learn_clock) as socket:
                self.socket = socket
                self.settled.set()
                try:
                    await socket.serve(self._handle, self._check_when_suspect(socket), self._end_when_retired())
                except BitgetError as error:
                    self.end(error)  # before the wait for a clean close
        except Exception as error:
            self.end(error)

    async def ask(self, socket: Connection, request_id: str, frame: bytes) -> Reply | Exception:
        """Send the frame, and return its reply or the reason for which there is none."""
        self.waiting[request_id] = asyncio.get_running_loop().create_future()
        waiting = self.waiting[request_id]
        try:
            await socket.send_now(frame)
            async with asyncio.timeout(self._context.options.timeout):
                return await waiting
        except TimeoutError:
            self.suspect.set()
            return self.unclaimed_error or TransportError("timed out")
        except TransportError as error:
            return error
        finally:
            del self.waiting[request_id]
            if not waiting.done() or waiting.cancelled():
                socket.drop_if_clogged()

    def end(self, error: Exception) -> None:
        self.ended = self.ended or error
        self.retired.set()
        self.settled.set()
        for waiting in self.waiting.values():
            _answer(waiting, self.ended)

    async def _check_when_suspect(self, socket: Connection) -> None:
        while await self.suspect.wait():
            self.suspect.clear()
            await socket.check_alive()

    async def _end_when_retired(self) -> None:
        """It gets no new calls, but those that wait can still get their replies."""
        await self.retired.wait()
        while self.waiting:
            await asyncio.wait(self.waiting.values(), timeout=self._context.options.timeout)
        raise TransportError("Bitget is closing the connection, or has ended its login")

    def _handle(self, frame: Frame | DecodeError) -> bool:
        error = frame if isinstance(frame, DecodeError) else frame.error if isinstance(frame, Event | Reply) else None
        if isinstance(error, ApiError) and (error.code in api.RECONNECT_CODES or type(error) is AuthenticationError):
            self.retired.set()
        if isinstance(frame, Reply) and frame.id in self.waiting:
            _answer(self.waiting[frame.id], frame)
            self.unclaimed_error = None
            return False
        if error is not None:
            # It names no call that waits, so it settles none: each may still get its own reply.
            self.unclaimed_error = self._context.redactor.error(error)
            log.warning("An answer on the order socket belongs to no known call: %s", self.unclaimed_error)
            if isinstance(error, AuthenticationError):
                raise TransportError(f"Bitget ended the login: {self.unclaimed_error}")
        return False


def _typed(call: Call[T], data: Any) -> T:
    """A reply that names its id but not its channel is still plain JSON."""
    sample = data[0] if isinstance(data, list) and data else data
    return data if isinstance(sample, Record) else call.convert(data, b"")


def _answer(waiting: asyncio.Future[Reply | Exception], answer: Reply | Exception) -> None:
    with contextlib.suppress(asyncio.InvalidStateError):
        waiting.set_result(answer)
