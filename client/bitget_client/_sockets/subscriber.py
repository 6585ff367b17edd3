"""Keeps a set of subscriptions alive on one connection after another."""

import asyncio
import contextlib
import time
from typing import Any

import msgspec

from bitget_client._core.context import Context
from bitget_client._core.log import log
from bitget_client._core.tasks import start_task
from bitget_client._sockets.connection import Connection, LearnClock, open_connection
from bitget_client._sockets.kind import SocketKind
from bitget_client._sockets.negotiator import Negotiator
from bitget_client._sockets.reconnects import Reconnects
from bitget_client._sockets.refusals import HICCUPS, Refusals, can_pass
from bitget_client._sockets.stream import PushStream
from bitget_client._sockets.topics import Topic, Topics, split
from bitget_client._sockets.unmatched import UnmatchedPushes
from bitget_protocol import Arg, Event, Frame, Push, Reply
from bitget_protocol.errors import ApiError, BitgetError, DecodeError, TransportError
from bitget_protocol.internal import parse
from bitget_protocol.transport import Gap


class _Addressed(msgspec.Struct):
    arg: Arg
    data: msgspec.Raw = msgspec.Raw()


_NOT_PUSHES = frozenset((Event, Reply, DecodeError))
_read_address = msgspec.json.Decoder(_Addressed).decode


class Subscriber:
    """Its task runs until it is cancelled or the login is refused for good."""

    _negotiator: Negotiator
    _unmatched: UnmatchedPushes

    def __init__(self, context: Context, kind: SocketKind, learn_clock: LearnClock, reconnects: Reconnects) -> None:
        self.kind = kind
        self.topics = Topics()
        self.last_error: BaseException | None = None
        self._context, self._learn_clock, self._reconnects = context, learn_clock, reconnects
        self.socket: Connection | None = None
        self._has_worked = False
        self._refused_logins = Refusals()
        self.task = start_task(self._run(), name="bitget-feed")

    @property
    def in_use(self) -> bool:
        return any(topic.streams for topic in self.topics)

    @property
    def can_subscribe(self) -> bool:
        return not (self.socket and self.socket.is_exhausted("subscribe"))

    @property
    def delay(self) -> float:
        """Seconds for which Bitget's limits would hold up a new subscription."""
        return self.socket.delay_of("subscribe") if self.socket else 0.0

    def add(self, stream: PushStream[Any]) -> None:
        self._has_worked |= stream._is_interrupted  # it has moved here, and keeps its claim to patience
        self.topics.add(stream.subscription.arg).add(stream)
        self.topics.changed.set()

    def remove(self, stream: PushStream[Any]) -> None:
        if (topic := self.topics.get(stream.subscription.arg)) and stream in topic.streams:
            topic.streams.remove(stream)
            self.topics.changed.set()

    async def _run(self) -> None:
        options, failures = self._context.options, 0
        try:
            while True:
                opened_at = None
                try:
                    async with contextlib.AsyncExitStack() as stack:
                        socket = await self._connect(stack)
                        opened_at = time.monotonic()
                        await self._serve(socket)
                except (TransportError, ApiError) as error:
                    # A connection that dies at once counts as a failure, or the pauses would never grow.
                    lasted = opened_at is not None and time.monotonic() - opened_at > 20 * options.backoff
                    failures = 1 if lasted else failures + 1
                    self._note_failure(error, failures)
                    if opened_at is None and isinstance(error, TransportError) and self._has_worked:
                        failures = min(failures, options.retries)
                        continue  # `Reconnects` sets the pace in an outage
                # The jitter takes off half of a pause at most, so halving it puts private sockets first.
                await asyncio.sleep(options.pause(failures) / (2 if self.kind.private and failures == 1 else 1))
        except Exception as error:
            for topic in self.topics:
                topic.fail(error)

    async def _connect(self, stack: contextlib.AsyncExitStack) -> Connection:
        generation, private = self.kind.generation, self.kind.private
        opening = open_connection(self._context, generation, private=private, learn_clock=self._learn_clock)
        try:
            async with self._reconnects.turn(self.kind.path, private=private, waits=self._has_worked):
                socket = await stack.enter_async_context(opening)
        except TransportError:
            # An outage must not count towards the time for which refusals are retried.
            self._refused_logins.clear()
            for topic in self.topics:
                topic.refusals.clear()
            raise
        self._has_worked = True
        self._refused_logins.clear()
        return socket

    def _note_failure(self, error: BitgetError, failures: int) -> None:
        """Raises the error if it is a refused login that is not worth another try."""
        self.last_error, retries = error, self._context.options.retries
        is_refusal = not isinstance(error, HICCUPS)
        if is_refusal:
            refusals = self._refused_logins
            refusals.add()
            if not self._has_worked or (refusals.have_lasted if can_pass(error) else refusals.count > retries):
                raise error
        log.warning("Reconnecting the %s socket: %s", self.kind.generation.name, error)
        if is_refusal or failures > retries:
            for topic in self.topics:
                topic.fail(error, only_waiting=True)

    async def _serve(self, socket: Connection) -> None:
        self.socket, self.last_error = socket, None
        self._negotiator = Negotiator(self._context, socket, self.topics, private=self.kind.private)
        self._unmatched = UnmatchedPushes(self.topics, self._context.options.timeout, private=self.kind.private)
        socket.decode_binary, socket.handle_run = self.kind.binary_decoder(), self._handle_run
        lost = None
        try:
            await socket.serve(self._handle, self._negotiator.run())
        except HICCUPS as error:
            lost = error
            raise
        finally:
            self.socket = None
            self.topics.lose_connection(lost)

    def _handle(self, frame: Frame | DecodeError) -> bool:
        """Returns whether a consumer should get a turn."""
        if type(frame) in _NOT_PUSHES:  # faster than `isinstance`
            if isinstance(frame, DecodeError):
                self._report(frame)
            elif isinstance(frame, Event):
                self._negotiator.handle(frame)
            return False
        push: Push = frame  # type: ignore[assignment]
        topic = self.topics.routes.get(push.arg)
        if topic is None or not topic.subscribed:
            return self._route(push)
        topic.pushes += 1
        topic.latest = push
        crowded = False
        for stream in topic.streams:
            if stream._put(push):
                crowded = True
        return crowded

    def _handle_run(self, pushes: list[Push]) -> bool:
        topic = self.topics.routes.get(pushes[0].arg)
        if not (topic and topic.subscribed and all(stream._has_room_for(len(pushes)) for stream in topic.streams)):
            return False
        topic.pushes += len(pushes)
        topic.latest = pushes[-1]
        for stream in topic.streams:
            stream._put_all(pushes)
        return True

    def _route(self, push: Push) -> bool:
        topics, crowded = self.topics.route(push.arg), False
        if not topics:
            self._unmatched.note(push)
        elif len(topics) > 1 and (parts := split(push, topics)):
            return sum(map(self._handle, parts)) > 0
        for topic in filter(self._expects_data, topics):
            topic.pushes += 1
            topic.latest = push
            for stream in topic.streams:
                crowded |= stream._put(push)
        return crowded

    def _expects_data(self, topic: Topic) -> bool:
        """False if it is left over from before an unsubscribe. Otherwise data is as good as an acknowledgement."""
        if not topic.subscribed and topic.requested and not topic.restarting:
            self._negotiator.acknowledge(topic)
        return topic.subscribed

    def _report(self, error: DecodeError) -> None:
        log.warning("Skipping a frame that could not be decoded: %s", error)
        topics = list(self.topics)
        with contextlib.suppress(DecodeError):
            frame = parse(error.raw, _read_address)
            if not (topics := self.topics.named_by(frame.arg)):
                self._unmatched.note_undecodable(frame.arg)
            elif frame.data:
                topics = list(filter(self._expects_data, topics))
        for topic in topics:
            topic.mark(Gap("undecodable", error=error))
